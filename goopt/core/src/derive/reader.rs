//! Filling a derived type from the values of a line.

use std::fmt;

use super::{Derived, Variants};
use crate::line::{Entry, Invocations};

/// Hands out the values of one command, in the order of its flags.
///
/// `None` means that the values do not fit the type, which only a faulty edit can cause.
pub struct Reader<'a> {
    invocations: &'a mut Invocations,
    /// Whether the line is dropped afterwards, so that values can be moved instead of cloned.
    consumes: bool,
    invocation: usize,
    next: usize,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(invocations: &'a mut Invocations, consumes: bool) -> Self {
        Self { invocations, consumes, invocation: 0, next: 0 }
    }

    #[inline(never)]
    fn entry(&mut self) -> Option<&mut Entry> {
        self.next += 1;
        self.invocations.at_mut(self.invocation).entries.get_mut(self.next - 1)
    }

    /// A `T` or a `bool`.
    pub fn value<T: Clone + 'static>(&mut self) -> Option<T> {
        self.optional()
    }

    /// An `Option<T>`.
    #[inline(never)]
    pub fn optional<T: Clone + 'static>(&mut self) -> Option<T> {
        let consumes = self.consumes;
        let stored = &mut self.entry()?.stored;
        if consumes { stored.take() } else { stored.get().cloned() }
    }

    /// An `Option<bool>`: `None` where a `bool` would be false only for want of a value.
    pub fn optional_switch(&mut self) -> Option<bool> {
        self.entry().filter(|entry| entry.source.is_some())?.stored.get().copied()
    }

    /// An `Option<Vec<T>>`: a list that was given empty is not `None`.
    pub fn optional_list<T: Clone + 'static>(&mut self) -> Option<Vec<T>> {
        let entries = &self.invocations.at(self.invocation).entries;
        let is_given = entries.get(self.next).is_some_and(|entry| entry.source.is_some());
        Some(self.list()).filter(|_| is_given)
    }

    /// A `Vec<T>`.
    #[inline(never)]
    pub fn list<T: Clone + 'static>(&mut self) -> Vec<T> {
        self.optional().unwrap_or_default()
    }

    /// A `Vec<T>` group, up to the highest index given.
    pub fn elements<T: Derived>(&mut self, capacity: usize) -> Option<Vec<T>> {
        let (start, mut elements) = (self.next, Vec::new());
        for index in 0..capacity {
            let entries = &self.invocations.at(self.invocation).entries;
            if entries.get(self.next..self.next + T::FLAGS)?.iter().all(|entry| entry.is_dormant) {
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
        match self.variant_after(self.invocation) {
            Some((variant, mut reader)) => E::fill_variant(variant, &mut reader).map(Some),
            None => Some(None),
        }
    }

    /// A `Vec<E>`.
    pub fn chain<E: Variants>(&mut self) -> Option<Vec<E>> {
        let (mut commands, mut last) = (Vec::new(), self.invocation);
        while let Some((variant, mut reader)) = self.variant_after(last) {
            last = reader.invocation;
            commands.push(E::fill_variant(variant, &mut reader)?);
        }
        Some(commands)
    }

    /// The first derived subcommand after the invocation `last`: its variant, and its reader.
    fn variant_after(&mut self, last: usize) -> Option<(usize, Reader<'_>)> {
        let own = Some(self.invocation);
        let (invocation, variant) = (self.invocations.iter().enumerate().skip(last + 1))
            .take_while(|(_, one)| one.parent >= own)
            .find_map(|(index, one)| {
                Some((index, one.command.variant.filter(|_| one.parent == own)?))
            })?;
        Some((variant, Reader { invocation, ..Reader::new(self.invocations, self.consumes) }))
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}
