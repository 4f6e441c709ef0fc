//! The flags that every program has, unless it uses their names itself.

use std::sync::Arc;

use super::Resolver;
use crate::definition::{Command, Label};
use crate::error::{Error, ErrorKind};
use crate::help::{self, Style};
use crate::i18n::{Argument, Languages, Message, Translator};
use crate::lex::{self, Named};
use crate::line::Span;
use crate::text::escape_os;
use crate::value::explain_choices;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builtin {
    /// `--help`
    Help,
    /// `-h`
    ShortHelp,
    Version,
    Language,
    Style,
    Search,
}

impl Builtin {
    /// The long names, split by spaces.
    pub(crate) const NAMES: &str = "help version language lang style search";

    pub(crate) fn long(name: &str) -> Option<Self> {
        Some(match name {
            "help" => Self::Help,
            "version" => Self::Version,
            "language" | "lang" => Self::Language,
            "style" => Self::Style,
            "search" => Self::Search,
            _ => return None,
        })
    }

    pub(crate) fn short(name: &str) -> Option<Self> {
        match name {
            "h" => Some(Self::ShortHelp),
            "V" => Some(Self::Version),
            _ => None,
        }
    }

    pub(crate) fn takes_value(self) -> bool {
        matches!(self, Self::Language | Self::Style | Self::Search)
    }
}

/// Whether the application has a flag typed as `name`, dashes included, in the last command of
/// `path`. A built-in flag of that name yields to it.
pub(crate) fn is_taken(path: &[Arc<Command>], name: &str) -> bool {
    path.iter().enumerate().any(|(depth, command)| {
        let in_scope = |flag: &&crate::Flag| depth + 1 == path.len() || !flag.is_positional();
        command.flags().iter().filter(in_scope).any(|flag| match name.strip_prefix("--") {
            Some(long) => flag.label.answers_to(long),
            None => name.strip_prefix('-') == Some(&flag.short),
        })
    })
}

/// The error for a `--language` that is not available. `tag` is already escaped.
pub(crate) fn unknown_language(
    tag: String,
    languages: &Languages,
    translator: &Translator,
) -> Error {
    let headline = Message::new("goopt.error.unknown_language").arg(tag);
    let mut error = Error::new(ErrorKind::UnknownLanguage, "language", headline, translator);
    let available = Argument::list(languages.available());
    error.hint(Some(Message::new("goopt.hint.languages").arg(available)));
    error
}

/// What the built-in flags ask for.
#[derive(Default)]
pub(crate) struct Requests {
    pub(crate) wants_help: bool,
    pub(crate) help: help::Request,
    pub(crate) wants_version: bool,
    /// Set only if the language is available.
    pub(crate) language: Option<String>,
    /// Help cannot be shown as it was asked for, so the errors are shown instead.
    pub(crate) is_refused: bool,
    /// The position of `--style` or `--search`.
    help_flag: Option<usize>,
}

impl Resolver<'_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, position: usize, value: Option<Span>) {
        let value = value.map(|span| escape_os(&span.text(self.words))).unwrap_or_default();
        let requests = &mut self.out.requests;
        match builtin {
            Builtin::Help | Builtin::ShortHelp => {
                requests.wants_help = true;
                requests.help.long |= builtin == Builtin::Help;
            }
            Builtin::Version => requests.wants_version = true,
            Builtin::Language => self.choose_language(position, value),
            Builtin::Style => {
                requests.help_flag = Some(position);
                self.choose_style(position, &value);
            }
            Builtin::Search => {
                requests.help_flag = Some(position);
                requests.help.search = Some(value);
            }
        }
    }

    fn choose_language(&mut self, position: usize, tag: String) {
        let languages = &self.settings.languages;
        if languages.offers(&tag) {
            self.out.requests.language = Some(tag);
            return;
        }
        self.out.report.add(position, unknown_language(tag, languages, self.translator));
        self.out.requests.is_refused = true;
    }

    fn choose_style(&mut self, position: usize, name: &str) {
        self.out.requests.help.style = Style::from_name(name);
        if self.out.requests.help.style.is_some() {
            return;
        }
        let headline =
            Message::new("goopt.error.invalid_value").arg(name).arg(self.typed(position));
        let mut error = self.error(ErrorKind::InvalidValue, "style", headline);
        let styles: Vec<Label> =
            Style::NAMES.split(' ').map(|name| Label::new(name.into())).collect();
        for reason in explain_choices(&styles, name, self.settings, self.translator) {
            error.hint(Some(reason));
        }
        self.out.report.add(position, error);
        self.out.requests.is_refused = true;
    }

    /// A script with a stray `--search` must not succeed by printing help.
    pub(super) fn require_help_for_its_flags(&mut self) {
        let requests = &self.out.requests;
        let Some(position) = requests.help_flag.filter(|_| !requests.wants_help) else { return };
        let typed = self.typed(position);
        let headline =
            Message::new("goopt.error.flag_needs_help").arg(typed.as_str()).arg("--help");
        let error = self.error(ErrorKind::MisplacedFlag, typed.trim_start_matches('-'), headline);
        self.out.report.errors.retain(|other| other.name() != error.name());
        self.out.report.add(position, error);
    }

    /// The word at `position` up to any `=`, so that no value is echoed with it.
    pub(super) fn typed(&self, position: usize) -> String {
        let word = &self.words[position];
        let end = Named::at(word, 0).value.map_or(word.len(), |value| value - 1);
        escape_os(&lex::slice(word, 0..end))
    }
}
