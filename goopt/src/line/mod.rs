//! A command line, as resolution leaves it and evaluation fills it in.

mod raw;

use std::ffi::OsString;
use std::ops::Range;
use std::sync::Arc;

pub(crate) use raw::{Origin, Raw};

use crate::definition::{Command, ConfigEntry, Flag, Settings};
use crate::i18n::Translator;
use crate::value::Stored;

/// Where a value came from. Each of the first four outranks those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The flag's default, or the `false` or 0 of a switch or count that nothing set.
    Default,
    /// An environment variable.
    Environment,
    /// [`Parser::config`](crate::Parser::config) or a configuration file.
    Config,
    /// The command line.
    CommandLine,
    /// The prompt of a secret.
    Prompt,
    /// [`Parsed::set`](crate::Parsed::set).
    Program,
}

pub(crate) struct Line {
    pub(crate) settings: Arc<Settings>,
    pub(crate) translator: Translator,
    /// The arguments, program name first.
    pub(crate) words: Vec<OsString>,
    /// In the order typed, so the root is first and each command precedes its subcommands.
    pub(crate) invocations: Vec<Invocation>,
}

/// One use of a command.
pub(crate) struct Invocation {
    pub(crate) command: Arc<Command>,
    pub(crate) parent: Option<usize>,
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
    pub(crate) outside: Option<Box<Outside>>,
    pub(crate) stored: Stored,
    /// The user tried to give it and got an error for that, so it is not also missing.
    pub(crate) is_excused: bool,
    /// It belongs to an element of a group past the highest index given.
    pub(crate) is_dormant: bool,
}

/// A value from outside the command line.
pub(crate) enum Outside {
    Variable { name: String, value: OsString },
    Config(Vec<ConfigEntry>),
}

/// One mention of a flag on the command line.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence {
    pub(crate) flag: usize,
    /// The index of the word that names it, or for a positional holds it.
    pub(crate) position: usize,
    pub(crate) form: Form,
    pub(crate) value: Option<Span>,
}

/// How a flag was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// By a name that fills its word up to any `=`.
    Whole,
    Negated,
    /// As a letter that may share its word with others.
    Letter,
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
    pub(crate) slot: usize,
    pub(crate) flag: Option<usize>,
}

impl Invocation {
    pub(crate) fn new(command: Arc<Command>, parent: Option<usize>) -> Self {
        let entries = command.flags().iter().map(|_| Entry::default()).collect();
        Self { command, parent, entries, occurrences: Vec::new(), bare: Vec::new() }
    }

    pub(crate) fn record(&mut self, occurrence: Occurrence) {
        self.entries[occurrence.flag].last = Some(self.occurrences.len());
        self.occurrences.push(occurrence);
    }
}

/// The invocation `from`, then those above it up to the root.
pub(crate) fn ancestry(invocations: &[Invocation], from: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(from), |&index| invocations[index].parent)
}

/// The commands from the root down to the invocation `to`.
pub(crate) fn path(invocations: &[Invocation], to: usize) -> Vec<Arc<Command>> {
    let mut path: Vec<_> =
        ancestry(invocations, to).map(|i| invocations[i].command.clone()).collect();
    path.reverse();
    path
}

impl Line {
    pub(crate) fn last(&self) -> usize {
        self.invocations.len() - 1
    }

    pub(crate) fn path(&self, to: usize) -> Vec<Arc<Command>> {
        path(&self.invocations, to)
    }

    pub(crate) fn descendants(&self, of: usize) -> Range<usize> {
        let later = &self.invocations[of + 1..];
        of + 1..of + 1 + later.iter().take_while(|other| other.parent >= Some(of)).count()
    }

    pub(crate) fn children(&self, of: usize) -> impl Iterator<Item = usize> {
        self.descendants(of).filter(move |&index| self.invocations[index].parent == Some(of))
    }

    pub(crate) fn flag(&self, at: FlagRef) -> &Flag {
        &self.invocations[at.invocation].command.flags()[at.flag]
    }

    pub(crate) fn entry(&self, at: FlagRef) -> &Entry {
        &self.invocations[at.invocation].entries[at.flag]
    }

    pub(crate) fn entry_mut(&mut self, at: FlagRef) -> &mut Entry {
        &mut self.invocations[at.invocation].entries[at.flag]
    }

    /// Every flag of one invocation.
    pub(crate) fn flags_of(&self, invocation: usize) -> impl Iterator<Item = FlagRef> + use<> {
        (0..self.invocations[invocation].entries.len())
            .map(move |flag| FlagRef { invocation, flag })
    }

    /// The invocation's own flag with this canonical name or alias.
    pub(crate) fn own_flag(&self, invocation: usize, name: &str) -> Option<FlagRef> {
        self.flags_of(invocation).find(|&at| self.flag(at).label.answers_to(name))
    }

    /// The nearest flag with this name, in the invocation or above it.
    pub(crate) fn find_flag(&self, from: usize, name: &str) -> Option<FlagRef> {
        ancestry(&self.invocations, from).find_map(|invocation| self.own_flag(invocation, name))
    }
}
