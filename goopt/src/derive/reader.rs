//! Filling a derived type from the values of a line.

use std::fmt;

use super::{Derived, Variants};
use crate::line::{Entry, Line};

/// Hands out the values of one command, in the order of its flags.
///
/// `None` means that the values do not fit the type, which only a faulty edit can cause.
pub struct Reader<'a> {
    line: &'a Line,
    invocation: usize,
    next: usize,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(line: &'a Line, invocation: usize) -> Self {
        Self { line, invocation, next: 0 }
    }

    fn peek(&self) -> Option<&'a Entry> {
        self.line.invocations.get(self.invocation)?.entries.get(self.next)
    }

    fn entry(&mut self) -> Option<&'a Entry> {
        let entry = self.peek();
        self.next += 1;
        entry
    }

    /// A `T` or a `bool`.
    pub fn value<T: Clone + 'static>(&mut self) -> Option<T> {
        self.optional()
    }

    /// An `Option<T>`, `Option<Vec<T>>` or `Option<bool>`.
    #[inline(never)]
    pub fn optional<T: Clone + 'static>(&mut self) -> Option<T> {
        self.entry()?.stored.get().cloned()
    }

    /// An `Option<bool>`: `None` where a `bool` would be false only for want of a value.
    pub fn optional_switch(&mut self) -> Option<bool> {
        self.entry().filter(|entry| entry.source.is_some())?.stored.get().copied()
    }

    /// A `Vec<T>`.
    #[inline(never)]
    pub fn list<T: Clone + 'static>(&mut self) -> Vec<T> {
        self.optional().unwrap_or_default()
    }

    /// A `Vec<T>` group, up to the highest index given.
    pub fn elements<T: Derived>(&mut self, capacity: usize) -> Option<Vec<T>> {
        let (start, mut elements) = (self.next, Vec::new());
        let entries = &self.line.invocations.get(self.invocation)?.entries;
        for index in 0..capacity {
            let members = entries.get(self.next..self.next + T::FLAGS)?;
            if members.iter().all(|entry| entry.is_dormant) {
                break;
            }
            elements.push(T::fill(self)?);
            self.next = start + (index + 1) * T::FLAGS;
        }
        self.next = start + capacity * T::FLAGS;
        Some(elements)
    }

    /// An `E`.
    pub fn command<E: Variants>(&mut self) -> Option<E> {
        self.optional_command()?
    }

    /// An `Option<E>`.
    pub fn optional_command<E: Variants>(&mut self) -> Option<Option<E>> {
        match self.variants().next() {
            Some((variant, mut reader)) => E::fill_variant(variant, &mut reader).map(Some),
            None => Some(None),
        }
    }

    /// A `Vec<E>`.
    pub fn chain<E: Variants>(&mut self) -> Option<Vec<E>> {
        self.variants().map(|(variant, mut reader)| E::fill_variant(variant, &mut reader)).collect()
    }

    fn variants(&self) -> impl Iterator<Item = (usize, Self)> {
        let line = self.line;
        line.children(self.invocation).filter_map(move |child| {
            Some((line.invocations[child].command.variant?, Self::new(line, child)))
        })
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}
