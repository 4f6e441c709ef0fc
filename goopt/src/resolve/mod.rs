//! The parse loop: which flag, command or positional each word is. No value is looked at here.

mod builtin;
mod commands;
mod flags;
mod mistakes;
mod names;
mod positionals;
mod registry;

use std::ffi::OsString;
use std::sync::Arc;

use builtin::Requests;
pub(crate) use builtin::{Builtin, is_taken};
pub(crate) use positionals::next_positional;
pub(crate) use registry::Registry;
#[cfg(feature = "clap")]
pub(crate) use {builtin::unknown_language, registry::Members};

use crate::definition::{Command, Flag, Settings};
use crate::error::{Error, ErrorKind, Report};
use crate::i18n::{Message, Translator};
use crate::lex::{self, Token};
use crate::line::{FlagRef, Invocation};

/// What the words of a line stand for.
pub(crate) struct Resolution {
    pub(crate) invocations: Vec<Invocation>,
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
    let speaking = |language| {
        let translator = settings.translator(language);
        (Resolver::new(settings, root, words, &translator).run(), translator)
    };
    let (resolution, translator) = speaking(None);
    // The language also governs the words before it, so they are read again.
    match resolution.requests.language {
        Some(language) => speaking(Some(language)),
        None => (resolution, translator),
    }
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
    out: Resolution,
}

impl<'a> Resolver<'a> {
    fn new(
        settings: &'a Settings,
        root: &Arc<Command>,
        words: &'a [OsString],
        translator: &'a Translator,
    ) -> Self {
        let out = Resolution {
            invocations: vec![Invocation::new(root.clone(), None)],
            report: Report::default(),
            requests: Requests::default(),
            awaited: None,
            flags_ended: root.greedy,
        };
        let registry = Registry::new(&settings.languages, translator);
        Self { settings, words, translator, registry, next: 1, is_lost: false, out }
    }

    fn run(mut self) -> Resolution {
        while let Some(word) = self.words.get(self.next) {
            let position = self.next;
            self.next += 1;
            if self.out.flags_ended {
                self.bare(position);
                continue;
            }
            match lex::token(word) {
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
        self.out
    }

    /// The index of the last command so far.
    fn current(&self) -> usize {
        self.out.invocations.len() - 1
    }

    fn invocation(&self) -> &Invocation {
        &self.out.invocations[self.current()]
    }

    fn flag(&self, at: FlagRef) -> &Flag {
        &self.out.invocations[at.invocation].command.flags()[at.flag]
    }

    fn error(&self, kind: ErrorKind, name: &str, headline: Message) -> Error {
        Error::new(kind, name, headline, self.translator)
    }
}
