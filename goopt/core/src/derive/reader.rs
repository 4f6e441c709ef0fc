//! Filling a derived type from the values of a line.

use std::any::TypeId;
use std::fmt;

use super::{Derived, Variants};
use crate::evaluate::items_per_occurrence;
use crate::i18n::Message;
use crate::line::{Entry, FlagRef, Line};

/// Makes a `T` of the values of a line.
pub(crate) type Fill<T> = fn(&mut Reader<'_>) -> Option<T>;

/// How a type is filled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Filling {
    /// The line is dropped afterwards, so its values are moved.
    Move,
    /// The line is kept for `Parsed`, so its values are cloned.
    Copy,
    /// Like `Copy`, after the application has changed a value. No `verify` function runs.
    Refill,
}

/// Hands out the values of one command, in the order of its flags.
///
/// `None` means that a `verify` function has rejected the values, or that they do not fit the
/// type, which only a faulty edit can cause.
pub struct Reader<'a> {
    line: &'a mut Line,
    filling: Filling,
    invocation: usize,
    next: usize,
    /// The invocation that a `verify` function has rejected, and why.
    pub(crate) rejection: Option<(usize, Message)>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(line: &'a mut Line, filling: Filling) -> Self {
        Self { line, filling, invocation: 0, next: 0, rejection: None }
    }

    fn entry(&mut self) -> Option<&mut Entry> {
        self.next += 1;
        self.line.at_mut(self.invocation).entries.get_mut(self.next - 1)
    }

    /// Whether any source has set the next flag.
    fn is_set(&self) -> bool {
        self.line
            .at(self.invocation)
            .entries
            .get(self.next)
            .is_some_and(|entry| entry.source.is_some())
    }

    /// The index of the next flag.
    #[inline]
    pub fn position(&self) -> usize {
        self.next
    }

    /// Passes over flags that fill no field, or that are read by their index.
    #[inline]
    pub fn skip(&mut self, flags: usize) {
        self.next += flags;
    }

    /// Lets the type's `verify` function judge `value`.
    pub fn verified<T>(
        &mut self,
        value: T,
        verify: impl FnOnce(&T) -> Result<(), Message>,
    ) -> Option<T> {
        if self.filling != Filling::Refill
            && let Err(message) = verify(&value)
        {
            self.rejection = Some((self.invocation, message));
            return None;
        }
        Some(value)
    }

    /// Reads the value of the next flag, if it has one.
    pub fn optional<T: Clone + 'static>(&mut self) -> Option<T> {
        self.next += 1;
        self.optional_at(self.next - 1)
    }

    /// Reads the value of the flag with this index, if it has one. Derived code calls it for
    /// most fields, so inlining it would grow with the program.
    #[inline(never)]
    pub fn optional_at<T: Clone + 'static>(&mut self, flag: usize) -> Option<T> {
        let stored = &mut self.line.at_mut(self.invocation).entries.get_mut(flag)?.stored;
        if self.filling == Filling::Move { stored.take() } else { stored.get().cloned() }
    }

    /// Reads a `Vec<T>` from the flag with this index.
    #[inline(never)]
    pub fn list_at<T: Clone + 'static>(&mut self, flag: usize) -> Vec<T> {
        self.optional_at(flag).unwrap_or_default()
    }

    /// Reads an `Option<bool>`, which is `None` unless some source has set the switch.
    pub fn optional_switch(&mut self) -> Option<bool> {
        self.entry().filter(|entry| entry.source.is_some())?.stored.get().copied()
    }

    /// Reads an `Option<Vec<T>>`. A list that was given empty is not `None`.
    pub fn optional_list<T: Clone + 'static>(&mut self) -> Option<Vec<T>> {
        let is_set = self.is_set();
        Some(self.list()).filter(|_| is_set)
    }

    /// Reads an `Option<Option<T>>`, which is `Some(None)` if the flag was given without a value.
    pub fn nested_optional<T: Clone + 'static>(&mut self) -> Option<Option<T>> {
        let is_set = self.is_set();
        Some(self.optional()).filter(|_| is_set)
    }

    /// Reads an `Option<Vec<Vec<T>>>`, with one list for each occurrence.
    pub fn nested_list<T: Clone + 'static>(&mut self) -> Option<Vec<Vec<T>>> {
        let at = FlagRef { invocation: self.invocation, flag: self.next };
        let mut items = self.optional_list()?.into_iter();
        let counts = items_per_occurrence(self.line, at, items.len());
        Some(counts.into_iter().map(|count| items.by_ref().take(count).collect()).collect())
    }

    /// Reads a `Vec<T>`.
    pub fn list<T: Clone + 'static>(&mut self) -> Vec<T> {
        self.optional().unwrap_or_default()
    }

    /// Reads the elements of an indexed group, up to the highest index given.
    pub fn elements<T: Derived>(&mut self, capacity: usize) -> Option<Vec<T>> {
        let (start, mut elements) = (self.next, Vec::new());
        for index in 0..capacity {
            let entries = &self.line.at(self.invocation).entries;
            if entries.get(self.next..self.next + T::FLAGS)?.iter().all(|entry| entry.is_dormant) {
                break;
            }
            elements.push(T::fill(self)?);
            self.next = start + (index + 1) * T::FLAGS;
        }
        self.next = start + capacity * T::FLAGS;
        Some(elements)
    }

    /// Reads an optional struct, which is `None` until one of its members is given.
    pub fn optional_struct<T: Derived>(&mut self) -> Option<Option<T>> {
        const {
            assert!(
                !T::HAS_COMMANDS,
                "a struct with a `command` field cannot be optional; make that field an `Option` instead"
            )
        };
        Some(self.elements(1)?.pop())
    }

    /// Reads a required subcommand.
    pub fn command<E: Variants>(&mut self) -> Option<E> {
        self.optional_command()?
    }

    /// Reads an optional subcommand.
    pub fn optional_command<E: Variants>(&mut self) -> Option<Option<E>> {
        match self.command_after(self.invocation, TypeId::of::<E>()) {
            Some(command) => self.fill_command(command).map(Some),
            None => Some(None),
        }
    }

    /// Reads a chain of subcommands.
    pub fn chain<E: Variants>(&mut self) -> Option<Vec<E>> {
        let (mut commands, mut last) = (Vec::new(), self.invocation);
        while let Some(command) = self.command_after(last, TypeId::of::<E>()) {
            last = command.invocation;
            commands.push(self.fill_command(command)?);
        }
        Some(commands)
    }

    /// The first subcommand after the invocation `last` that is a variant of the enum `id`.
    fn command_after(&self, last: usize, id: TypeId) -> Option<InvokedVariant> {
        let (own, sets) =
            (Some(self.invocation), &self.line.at(self.invocation).command.body().commands.sets);
        let set = sets.iter().position(|set| set.id == id)?;
        let mut below =
            self.line.iter().enumerate().skip(last + 1).take_while(|(_, one)| one.parent >= own);
        below.find_map(|(invocation, one)| {
            let variant =
                one.command.variant.filter(|variant| one.parent == own && variant.set == set)?;
            Some(InvokedVariant {
                invocation,
                index: variant.index,
                is_shared: sets[set].is_shared,
            })
        })
    }

    fn fill_command<E: Variants>(&mut self, command: InvokedVariant) -> Option<E> {
        // A second reader would have to be dropped while the value is held. For the case that this
        // panics, the compiler would add another copy of every command's destructor.
        let outer = (self.invocation, self.next, self.filling);
        (self.invocation, self.next) = (command.invocation, 0);
        if command.is_shared && self.filling == Filling::Move {
            self.filling = Filling::Copy;
        }
        let value = E::fill_variant(command.index, self);
        (self.invocation, self.next, self.filling) = outer;
        value
    }
}

#[derive(Clone, Copy)]
struct InvokedVariant {
    invocation: usize,
    index: usize,
    /// Whether another field reads it too.
    is_shared: bool,
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").finish_non_exhaustive()
    }
}
