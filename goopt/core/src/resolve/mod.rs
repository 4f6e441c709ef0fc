//! The parse loop: which flag, command or positional each word is. No value is looked at here.

mod builtin;
mod commands;
mod flags;
mod names;
mod positionals;
mod registry;
mod stray_words;
mod unknown_flags;

use std::cell::Cell;
use std::ffi::{OsStr, OsString};
use std::sync::Arc;

pub(crate) use builtin::Builtin;
use builtin::Requests;
use positionals::Demand;
pub(crate) use positionals::next_positional;
pub(crate) use registry::Registry;
#[cfg(feature = "clap")]
pub(crate) use {builtin::unknown_language, registry::Members};

use crate::definition::{Command, Flag, Settings};
use crate::error::Report;
use crate::i18n::Translator;
use crate::lex::{self, Token};
use crate::line::{FlagRef, Invocation, Invocations};

/// What the words of a line stand for.
pub(crate) struct Resolution {
    pub(crate) invocations: Invocations,
    pub(crate) report: Report,
    pub(crate) requests: Requests,
    /// What the last word asks a value for, if the line ends before that value.
    pub(crate) awaited: Option<Target>,
    /// Whether the line has passed `--` or a greedy command.
    pub(crate) flags_ended: bool,
}

/// What a flag's name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Flag(FlagRef),
    /// `--no-<name>`
    Negated(FlagRef),
    Builtin(Builtin),
}

/// Resolves `words`, program name first, in the language that they or the environment choose.
pub(crate) fn resolve(
    settings: &Settings,
    root: &Arc<Command>,
    words: &[OsString],
) -> (Resolution, Translator) {
    let (mut resolution, translator) = resolve_in(None, settings, root, words);
    // The language also governs the words before it, so they are read again.
    match resolution.requests.language.take() {
        Some(language) => resolve_in(Some(language), settings, root, words),
        None => (resolution, translator),
    }
}

#[inline(never)]
fn resolve_in(
    language: Option<String>,
    settings: &Settings,
    root: &Arc<Command>,
    words: &[OsString],
) -> (Resolution, Translator) {
    let translator = settings.translator(language);
    let mut out = Resolution {
        invocations: Invocations::default(),
        report: Report::new(&translator),
        requests: Requests::default(),
        awaited: None,
        flags_ended: false,
    };
    let registry = Registry::new(&settings.languages, &translator);
    Resolver {
        settings,
        words,
        translator: &translator,
        registry,
        next: 1,
        is_lost: false,
        demand: Cell::new(None),
        out: &mut out,
    }
    .run(root);
    (out, translator)
}

struct Resolver<'a> {
    settings: &'a Settings,
    words: &'a [OsString],
    translator: &'a Translator,
    registry: Registry<'a>,
    /// The index of the word to read next.
    next: usize,
    /// A command was not recognised, so what follows may be right for the one that was meant.
    is_lost: bool,
    /// That of the last command, from when it is asked for until a flag or command changes it.
    demand: Cell<Option<Demand>>,
    out: &'a mut Resolution,
}

impl<'a> Resolver<'a> {
    fn run(&mut self, root: &Arc<Command>) {
        self.enter(root.clone(), None);
        while let Some(word) = self.words.get(self.next) {
            let position = self.next;
            self.next += 1;
            match if self.out.flags_ended { Token::Bare } else { lex::token(word) } {
                Token::Terminator => self.out.flags_ended = true,
                Token::Long(named) => self.long(position, &named),
                Token::Short(named) => self.short(position, &named),
                Token::Bare if self.prefixed(position) => {}
                Token::Bare => self.bare(position),
            }
        }
        for invocation in 0..self.out.invocations.len() {
            self.place_positionals(invocation);
            self.require_subcommand(invocation);
        }
        self.require_help_for_its_flags();
    }

    #[inline(never)]
    fn enter(&mut self, command: Arc<Command>, parent: Option<usize>) {
        // Help about a greedy command is no word for that command.
        self.out.flags_ended |= command.greedy && !self.out.requests.wants_help;
        self.demand.set(None);
        self.out.invocations.push(Invocation::new(command, parent));
    }

    fn word(&self, position: usize) -> &'a OsStr {
        self.words.get(position).map_or("".as_ref(), |word| word)
    }

    fn invocation(&self) -> &Invocation {
        self.out.invocations.at(self.out.invocations.last_index())
    }

    fn flag(&self, at: FlagRef) -> &Flag {
        self.out.invocations.flag(at)
    }
}
