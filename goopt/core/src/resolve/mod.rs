//! The parse loop: which flag, command or positional each word is. No value is looked at here.

mod abbreviations;
mod bare_words;
mod builtin;
mod flags;
mod misplaced_flags;
mod names;
mod positionals;
mod registry;
mod several_words;
mod slots;
mod stray_words;
mod subcommands;
mod unknown_commands;
mod unknown_flags;

use std::cell::Cell;
use std::ffi::{OsStr, OsString};
use std::sync::Arc;

pub(crate) use builtin::Requests;
#[cfg(feature = "clap")]
pub(crate) use builtin::unknown_language;
pub(crate) use goopt_rules::Builtin;
pub(crate) use registry::Registry;
pub(crate) use several_words::CheckCount;
pub use several_words::Words;
use slots::Capacity;
pub(crate) use slots::next_positional;
pub(crate) use subcommands::SUBCOMMAND_CODE;

use crate::definition::{Command, Flag, Settings};
use crate::error::Report;
use crate::i18n::Translator;
use crate::lex::{self, Token};
use crate::line::{FlagRef, Invocation, Invocations};
use crate::outlined::Outlined;

/// What the words of a line stand for.
pub(crate) struct Resolution {
    pub(crate) invocations: Invocations,
    pub(crate) report: Report,
    pub(crate) requests: Requests,
    /// The flag that would take the next word as a value, if the line went on.
    pub(crate) awaited: Option<Target>,
    /// Whether that flag has enough values already, so that a flag can come next as well.
    pub(crate) may_end_values: bool,
    /// Whether the line has passed `--`, a greedy command or the start of a `trailing` list.
    pub(crate) flags_ended: bool,
    /// Whether the line has passed `--` itself.
    pub(crate) has_dashes: bool,
    /// The first invocation whose words would be read differently if a variable or the
    /// configuration set its required positionals.
    pub(crate) doubtful: Cell<Option<usize>>,
}

/// What a flag's name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Flag(FlagRef),
    /// The name that turns the flag off, usually `--no-<name>`.
    Negated(FlagRef),
    Builtin(Builtin),
}

/// Resolves `words`, program name first, in the language that they or the environment choose.
pub(crate) fn resolve(
    settings: &Settings,
    root: &Arc<Command>,
    words: &[OsString],
) -> (Resolution, Translator) {
    resolve_leniently(settings, root, words, &[])
}

/// Like [`resolve`], but no positional of the `lenient` invocations counts as required.
pub(crate) fn resolve_leniently(
    settings: &Settings,
    root: &Arc<Command>,
    words: &[OsString],
    lenient: &[usize],
) -> (Resolution, Translator) {
    /// `--language` can choose German, in which `--sprache` can then choose a third language.
    const MOST_CHANGES: usize = 2;
    let (mut language, mut earlier_languages) = (None, Vec::new());
    loop {
        let translator = settings.translator(language.clone());
        let mut out = Resolution {
            invocations: Invocations::default(),
            report: Report::new(&translator),
            requests: Requests::default(),
            awaited: None,
            may_end_values: false,
            flags_ended: false,
            has_dashes: false,
            doubtful: Cell::new(None),
        };
        Resolver {
            settings,
            words,
            translator: &translator,
            earlier_languages: &earlier_languages,
            lenient,
            registry: Registry::new(&settings.languages, &translator),
            next: 1,
            is_lost: false,
            meant_command: None,
            capacity: Cell::new(None),
            out: &mut out,
        }
        .run(root);
        if out.requests.language == language || earlier_languages.len() == MOST_CHANGES {
            return (out, translator);
        }
        // The language also governs the words before it, so they are read again.
        language = out.requests.language.take();
        earlier_languages.push(translator);
    }
}

struct Resolver<'a> {
    settings: &'a Settings,
    words: &'a [OsString],
    translator: &'a Translator,
    /// The languages in which the line was read before it chose this one.
    earlier_languages: &'a [Translator],
    /// The invocations in which no positional counts as required.
    lenient: &'a [usize],
    registry: Registry<'a>,
    /// The index of the word to read next.
    next: usize,
    /// A command was not recognised, so what follows may be right for the one that was meant.
    is_lost: bool,
    /// The command that was suggested for the one that was not recognised.
    meant_command: Option<Arc<Command>>,
    /// The capacity of the last command, kept until a flag or a command changes it.
    capacity: Cell<Option<Capacity>>,
    out: &'a mut Resolution,
}

impl<'a> Resolver<'a> {
    fn run(&mut self, root: &Arc<Command>) {
        self.enter(root.clone(), None);
        while let Some(word) = self.words.get(self.next) {
            let position = self.next;
            self.next += 1;
            match if self.out.flags_ended { Token::Bare } else { lex::token(word) } {
                Token::Terminator => (self.out.flags_ended, self.out.has_dashes) = (true, true),
                Token::Long(named) => self.long(position, &named),
                Token::Short(named) => self.short(position, &named),
                Token::Bare if self.prefixed(position) => {}
                Token::Bare => self.bare(position),
            }
        }
        let subcommand_code = self.subcommand_code();
        for invocation in 0..self.out.invocations.len() {
            self.place_positionals(invocation);
            if let Some(code) = subcommand_code {
                (code.require)(self, invocation);
            }
        }
        self.require_help_for_its_flags();
    }

    #[inline(never)]
    fn enter(&mut self, command: Arc<Command>, parent: Option<usize>) {
        // In `help run --all`, the words after a greedy `run` are still meant for help.
        self.out.flags_ended |= command.greedy && !self.out.requests.wants_help;
        self.capacity.set(None);
        let position = self.next - 1;
        self.out.invocations.push(Invocation { position, ..Invocation::new(command, parent) });
    }

    fn doubt_required_positionals(&self, invocation: usize) {
        let doubtful = &self.out.doubtful;
        doubtful.set(Some(doubtful.get().map_or(invocation, |other| other.min(invocation))));
    }

    /// The commands from the root down to the last one.
    fn path(&self) -> Outlined<Vec<Arc<Command>>> {
        self.out.invocations.path(self.out.invocations.last_index())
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
