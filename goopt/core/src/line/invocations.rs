//! The commands that a line invokes, and what it says of their flags.

use std::ops::{Deref, Range};
use std::sync::Arc;

use super::{Outside, Source};
use crate::definition::{Command, Flag};
use crate::outlined::Outlined;
use crate::value::Stored;

/// In the order typed, so the root is first and each command precedes its subcommands.
#[derive(Default)]
pub(crate) struct Invocations(Outlined<Vec<Invocation>>);

/// One use of a command.
pub(crate) struct Invocation {
    pub(crate) command: Arc<Command>,
    pub(crate) parent: Option<usize>,
    /// The index of the word that names it.
    pub(crate) position: usize,
    /// One for each of the command's flags.
    pub(crate) entries: Vec<Entry>,
    pub(crate) occurrences: Vec<Occurrence>,
    pub(crate) bare: Vec<Bare>,
}

/// A flag in one invocation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FlagRef {
    pub(crate) invocation: usize,
    pub(crate) flag: usize,
}

/// What is known of one flag.
#[derive(Default)]
pub(crate) struct Entry {
    /// The index of its last occurrence.
    pub(crate) last: Option<usize>,
    pub(crate) source: Option<Source>,
    pub(crate) outside: Option<Box<dyn Outside>>,
    pub(crate) stored: Stored,
    /// The user tried to give it and got an error for that, so it is not also missing.
    pub(crate) is_excused: bool,
    /// Another flag or a command on the line has lifted the need for it.
    pub(crate) is_waived: bool,
    /// Its negation came last, so it has its default whatever a variable or a file says.
    pub(crate) is_reset: bool,
    /// It belongs to an optional group that is not given, or to an element of an indexed group
    /// past the highest index given.
    pub(crate) is_dormant: bool,
}

/// One mention of a flag on the command line.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence {
    pub(crate) flag: usize,
    /// The index of the word that names it, or for a positional holds it.
    pub(crate) position: usize,
    pub(crate) form: Form,
    pub(crate) value: Option<Span>,
    /// How many whole words after `value` are its values too.
    pub(crate) more_words: usize,
    /// Whether a later flag has overridden or reset it.
    pub(crate) is_dropped: bool,
}

impl Occurrence {
    pub(crate) fn new(flag: usize, position: usize, form: Form, value: Option<Span>) -> Self {
        Self { flag, position, form, value, more_words: 0, is_dropped: false }
    }

    /// Its place in the line, which also orders the letters of one word.
    pub(crate) fn order(&self) -> (usize, usize) {
        (self.position, if let Form::Letter { offset } = self.form { offset } else { 0 })
    }

    /// The values that were typed with it.
    pub(crate) fn spans(&self) -> impl Iterator<Item = Span> + use<> {
        let next = |span: &Span| Some(Span { word: span.word + 1, offset: 0 });
        std::iter::successors(self.value, next).take(1 + self.more_words)
    }
}

/// How a flag was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// By a name that fills its word up to any `=`.
    Whole,
    Negated,
    /// As the letter at this offset in a word that it may share with others.
    Letter {
        offset: usize,
    },
    /// By the switch for the choice with this index.
    Choice(usize),
    /// As a positional.
    Placed,
}

/// The end of a word, from a byte offset on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) word: usize,
    pub(crate) offset: usize,
}

/// A word that is neither flag nor command.
#[derive(Clone, Copy)]
pub(crate) struct Bare {
    pub(crate) position: usize,
    pub(crate) is_after_dashes: bool,
    pub(crate) slot: usize,
    pub(crate) flag: Option<usize>,
}

impl Invocation {
    pub(crate) fn new(command: Arc<Command>, parent: Option<usize>) -> Self {
        let entries = command.flags().iter().map(|_| Entry::default()).collect();
        Self { command, parent, position: 0, entries, occurrences: Vec::new(), bare: Vec::new() }
    }

    pub(crate) fn record(&mut self, occurrence: Occurrence) {
        /// Enough for most lines, so that the list is allocated once.
        const USUAL: usize = 12;
        if let Some(entry) = self.entries.get_mut(occurrence.flag) {
            entry.last = Some(self.occurrences.len());
        }
        if self.occurrences.is_empty() {
            self.occurrences = Vec::with_capacity(USUAL);
        }
        self.occurrences.push(occurrence);
    }

    pub(crate) fn last_occurrence(&self, flag: usize) -> Option<&Occurrence> {
        self.occurrences.get(self.entries.get(flag)?.last?)
    }
}

impl Deref for Invocations {
    type Target = [Invocation];

    fn deref(&self) -> &[Invocation] {
        &self.0
    }
}

impl Invocations {
    pub(crate) fn push(&mut self, invocation: Invocation) {
        self.0.push(invocation);
    }

    pub(crate) fn last_index(&self) -> usize {
        self.len() - 1
    }

    pub(crate) fn at(&self, index: usize) -> &Invocation {
        &self.0[index]
    }

    pub(crate) fn at_mut(&mut self, index: usize) -> &mut Invocation {
        &mut self.0[index]
    }

    pub(crate) fn flag(&self, at: FlagRef) -> &Flag {
        &self.at(at.invocation).command.flags()[at.flag]
    }

    pub(crate) fn entry(&self, at: FlagRef) -> &Entry {
        &self.at(at.invocation).entries[at.flag]
    }

    pub(crate) fn entry_mut(&mut self, at: FlagRef) -> &mut Entry {
        &mut self.at_mut(at.invocation).entries[at.flag]
    }

    /// The invocation `from`, then those above it up to the root, each with its index.
    pub(crate) fn ancestry(&self, from: usize) -> impl Iterator<Item = (usize, &Invocation)> {
        let mut next = Some(from);
        std::iter::from_fn(move || {
            let (index, invocation) = (next?, self.get(next?)?);
            next = invocation.parent;
            Some((index, invocation))
        })
    }

    /// The invocations whose subcommands can come next, nearest first. Those of a command further
    /// up can only in a chain, or where a line can have commands of several sets.
    pub(crate) fn command_parents(&self) -> impl Iterator<Item = (usize, &Command)> {
        let last = self.last_index();
        self.ancestry(last).filter_map(move |(index, one)| {
            let body = one.command.body();
            let is_open = index == last || body.need.chain || body.commands.mixes_sets();
            (is_open && !body.commands.is_empty()).then_some((index, &*one.command))
        })
    }

    /// The commands from the root down to the invocation `to`.
    pub(crate) fn path(&self, to: usize) -> Outlined<Vec<Arc<Command>>> {
        let mut path = Outlined::<Vec<_>>::default();
        self.ancestry(to).for_each(|(_, one)| path.insert(0, one.command.clone()));
        path
    }

    /// Whether no subcommand of it is invoked.
    pub(crate) fn is_leaf(&self, index: usize) -> bool {
        self.get(index + 1).is_none_or(|next| next.parent != Some(index))
    }

    pub(crate) fn descendants(&self, of: usize) -> Range<usize> {
        let later = self.iter().skip(of + 1);
        of + 1..of + 1 + later.take_while(|other| other.parent >= Some(of)).count()
    }

    /// Every flag of one invocation.
    pub(crate) fn flags_of(&self, invocation: usize) -> impl Iterator<Item = FlagRef> + use<> {
        (0..self.at(invocation).entries.len()).map(move |flag| FlagRef { invocation, flag })
    }

    /// Every flag of every invocation.
    pub(crate) fn all_flags(&self) -> Vec<FlagRef> {
        (0..self.len()).flat_map(|invocation| self.flags_of(invocation)).collect()
    }

    /// The invocation `of`, those above it and those below it.
    pub(crate) fn related(&self, of: usize) -> Vec<usize> {
        let mut related: Vec<usize> = self.ancestry(of).map(|(index, _)| index).collect();
        related.reverse();
        related.extend(self.descendants(of));
        related
    }

    /// The invocation's own flag with this canonical name or alias.
    pub(crate) fn own_flag(&self, invocation: usize, name: &str) -> Option<FlagRef> {
        self.flags_of(invocation).find(|&at| self.flag(at).label.answers_to(name))
    }

    /// The nearest flag with this name, in the invocation or above it.
    pub(crate) fn find_flag(&self, from: usize, name: &str) -> Option<FlagRef> {
        self.ancestry(from).find_map(|(invocation, _)| self.own_flag(invocation, name))
    }

    /// Like [`find_flag`](Self::find_flag), and failing that by a short name.
    pub(crate) fn find_flag_or_short(&self, from: usize, name: &str) -> Option<FlagRef> {
        let mut in_scope =
            self.ancestry(from).flat_map(|(invocation, _)| self.flags_of(invocation));
        self.find_flag(from, name).or_else(|| in_scope.find(|&at| self.flag(at).has_short(name)))
    }
}
