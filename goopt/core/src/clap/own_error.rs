//! Errors that the application makes itself, with `Command::error` or `Error::raw`.

use ::clap::error::{ContextKind, ContextValue, ErrorKind as Kind};
use ::clap::{ArgMatches, Command};

use super::errors::Explainer;
use super::route::Route;
use super::sequences::plain;
use super::{Bridge, stop};
use crate::i18n::{Bundle, Message, Translator};
use crate::{Error, ErrorKind, Stop};

/// Translates an error that the application made with clap's `Command::error`, on `command` or one
/// of its subcommands.
///
/// The label `error:`, the usage line and the pointer to the help are translated. The application's
/// own text is not, so take that from [`t!`](crate::t). In the source language, the result prints
/// exactly what `error` would.
///
/// ```
/// use clap::error::ErrorKind;
/// use goopt::i18n::{Bundle, Translator};
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("range.empty", "Der Bereich ist leer.")])?;
/// // After a parse, the user's is `Translator::current()`.
/// let german = Translator::new(&bundle, "de")?;
///
/// let mut command = clap::Command::new("pack");
/// let error = command.error(ErrorKind::ValueValidation, goopt::t!(german => "range.empty"));
/// let stop = goopt::clap::translate_error(&command, error, &german);
/// assert!(stop.to_string().contains("Der Bereich ist leer."));
/// assert_eq!(stop.exit_code(), 2);
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[must_use = "the error is shown by the stop's `exit` or `print`"]
pub fn translate_error(command: &Command, error: ::clap::Error, translator: &Translator) -> Stop {
    let bridge = Bridge::new(Bundle::new());
    let settings = bridge.settings();
    if stop::displayed(&error).is_some() {
        return stop::of_clap(settings, translator, error, Vec::new());
    }
    let mut root = command.clone();
    root.build();
    let usage = usage_in(&error);
    let first_line = usage.as_deref().and_then(|usage| usage.lines().next()?.split_once(':'));
    let route = Route::new(&root).follow(first_line.map_or("", |(_heading, line)| line));

    let matches = &ArgMatches::default();
    let mut explainer = Explainer { settings, translator, route, typed: &[], matches };
    let errors = match OwnText::of(&error) {
        Some(own) => vec![own.into_error(&error, Message::new, translator)],
        None => explainer.errors(&error, None),
    };
    match translator.is_source_language() {
        true => stop::of_clap(settings, translator, error, errors),
        false => {
            stop::with_errors(settings, translator, &explainer.route, errors, usage.as_deref())
        }
    }
}

/// The usage line that clap has put into an error, with its heading.
pub(super) fn usage_in(error: &::clap::Error) -> Option<String> {
    match error.get(ContextKind::Usage) {
        Some(ContextValue::StyledStr(usage)) => Some(usage.to_string()),
        _ => OwnText::of(error)?.usage,
    }
}

/// The nearest of goopt's kinds, for an error that has no facts.
pub(super) fn kind_of(error: &::clap::Error) -> ErrorKind {
    match error.kind() {
        Kind::MissingRequiredArgument => ErrorKind::MissingArgument,
        Kind::InvalidSubcommand => ErrorKind::UnknownCommand,
        Kind::ArgumentConflict => ErrorKind::Conflict,
        _ => ErrorKind::InvalidValue,
    }
}

/// The text of an error, without what clap has put around it. clap gives it only as a whole.
pub(super) struct OwnText {
    text: String,
    usage: Option<String>,
}

impl OwnText {
    /// `None` if clap makes the text from the error's kind and facts.
    pub(super) fn of(error: &::clap::Error) -> Option<Self> {
        let mut bare = ::clap::Error::new(error.kind());
        for (kind, value) in error.context() {
            bare.insert(kind, value.clone());
        }
        let own = Self::split(error);
        let is_value_parsers = error.kind() == Kind::ValueValidation && error.context().count() > 0;
        (!is_value_parsers && own.text != Self::split(&bare).text).then_some(own)
    }

    /// clap writes its label and the text. Once it knows the command, it adds paragraphs for the
    /// usage and for the help flag, as far as there are any, and ends the last line.
    fn split(error: &::clap::Error) -> Self {
        let whole = plain(&error.to_string());
        let body = whole.split_once(": ").map_or(&*whole, |(_label, rest)| rest);
        // The two paragraphs are known by how clap itself starts them.
        let sample = Command::new("a").override_usage("a").error(Kind::Io, "").to_string();
        let mut starts = sample.split("\n\n").skip(1).map(|it| it.split([' ', ',']).next());
        let (usage_start, pointer_start) = (starts.next().flatten(), starts.next().flatten());
        let mut text = body.trim_end();
        let mut cut = |start: Option<&str>| {
            let (before, last) = text.rsplit_once("\n\n").filter(|_| body.ends_with('\n'))?;
            last.starts_with(start?).then(|| {
                text = before;
                last.to_owned()
            })
        };
        cut(pointer_start);
        let usage = cut(usage_start);
        Self { text: text.trim().to_owned(), usage }
    }

    /// `headline` makes a sentence of the first line. The other lines stand below it.
    pub(super) fn into_error(
        self,
        original: &::clap::Error,
        headline: fn(String) -> Message,
        translator: &Translator,
    ) -> Error {
        let mut lines = self.text.lines().map(str::to_owned);
        let first = lines.next().map_or(Message::new("goopt.error.bad_arguments"), headline);
        let mut error = Error::new(kind_of(original), "", first, translator);
        // A key that has no text is shown itself.
        lines.for_each(|line| error.hint(Some(Message::new(line))));
        error
    }
}
