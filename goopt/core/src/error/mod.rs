//! Errors and warnings: a kind plus facts, put into words when they are shown.

mod kind;
mod report;

use std::fmt;

pub use kind::ErrorKind;
pub(crate) use report::{MISSING, OUTSIDE, Report};

use crate::i18n::{Argument, Message, Translator};
use crate::outlined::Outlined;
use crate::text::escape;

/// One mistake in a command line or in a definition, or a warning of one.
///
/// `Display` gives it in the user's language: one sentence, then any reasons and hints, each on a
/// line of its own. Control characters in what the user typed are escaped.
///
/// ```
/// use goopt::{Command, ErrorKind, Flag, Parser};
///
/// let parser = Parser::new(Command::new("app").flag(Flag::value::<u16>("port").short('p')));
/// let stop = parser.try_parse_str("-p 70000").unwrap_err();
/// let error = &stop.errors()[0];
/// assert_eq!((error.kind(), error.name()), (ErrorKind::InvalidValue, "port"));
/// ```
#[derive(Clone)]
pub struct Error(Box<Facts>);

#[derive(Clone)]
struct Facts {
    kind: ErrorKind,
    name: String,
    position: usize,
    headline: Message,
    details: Outlined<Vec<Detail>>,
    translator: Translator,
}

/// Errors or warnings, in order.
pub(crate) type Errors = Outlined<Vec<Error>>;

/// A reason or hint below the first line.
#[derive(Clone)]
pub(crate) struct Detail {
    /// How deep it stands in lists of alternatives.
    pub(crate) depth: usize,
    pub(crate) message: Message,
    pub(crate) role: Role,
}

/// What a detail is.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Role {
    /// Anything not named below. It may quote the value.
    Remark,
    /// A rule that is broken. It tells nothing of the value, so it can be shown for a secret.
    Rule,
    /// The names that the user may have meant.
    Suggestion(Vec<String>),
}

impl Detail {
    pub(crate) fn rule(message: Message) -> Self {
        Self { depth: 0, message, role: Role::Rule }
    }

    pub(crate) fn suggestion(key: &'static str, names: Vec<String>) -> Self {
        Self {
            depth: 0,
            message: Message::common(key, &[]).arg(Argument::list(names.clone())),
            role: Role::Suggestion(names),
        }
    }
}

impl From<Message> for Detail {
    fn from(message: Message) -> Self {
        Self { depth: 0, message, role: Role::Remark }
    }
}

impl Error {
    #[inline(never)]
    pub(crate) fn new(
        kind: ErrorKind,
        name: &str,
        headline: Message,
        translator: &Translator,
    ) -> Self {
        let (name, translator) = (name.to_owned(), translator.clone());
        Self(Box::new(Facts {
            kind,
            name,
            position: 0,
            headline,
            details: Outlined::default(),
            translator,
        }))
    }

    pub(crate) fn hint(&mut self, hint: Option<impl Into<Detail>>) {
        self.0.details.extend(hint.map(Into::into));
    }

    /// What went wrong.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<u16>("port")));
    /// let stop = parser.try_parse_str("--port eighty").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::InvalidValue);
    /// ```
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The [canonical name](crate::Flag::name) of the flag, command or group concerned, without
    /// dashes. For an unknown flag or command, it is the word that was typed.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").short('p');
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("-p eighty").unwrap_err().errors()[0].name(), "port");
    /// ```
    #[must_use]
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether this is only a warning, which stops nothing.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app")).config([("colour", "red")]);
    /// assert!(parser.try_parse_str("")?.warnings()[0].is_warning());
    /// assert!(!parser.try_parse_str("--colour").unwrap_err().errors()[0].is_warning());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn is_warning(&self) -> bool {
        self.0.kind.is_warning()
    }

    /// What the user may have meant to type, best first, with any dashes. For an ambiguous
    /// abbreviation these are the candidates.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::switch("verbose")));
    /// let stop = parser.try_parse_str("--verbos").unwrap_err();
    /// assert_eq!(stop.errors()[0].suggestions(), ["--verbose"]);
    /// ```
    #[must_use]
    pub fn suggestions(&self) -> &[String] {
        let suggested = self.0.details.iter().find_map(|detail| match &detail.role {
            Role::Suggestion(names) => Some(&names[..]),
            _ => None,
        });
        suggested.unwrap_or_default()
    }

    /// Whether it is about something that the line lacks.
    pub(crate) fn is_about_missing(&self) -> bool {
        use ErrorKind::{MissingArgument, MissingCommand, MissingRequirement, MissingValue};
        matches!(self.0.kind, MissingArgument | MissingCommand | MissingRequirement | MissingValue)
    }

    pub(crate) fn position(&self) -> usize {
        self.0.position
    }

    pub(crate) fn translator(&self) -> &Translator {
        &self.0.translator
    }

    /// The text after its label, such as `Error:`.
    pub(crate) fn labelled(&self) -> String {
        let key = if self.is_warning() { "goopt.msg.warning" } else { "goopt.msg.error" };
        let translator = &self.0.translator;
        self.text(&Message::common(key, &[&translator.format_advice(&self.0.headline)]))
    }

    fn text(&self, headline: &Message) -> String {
        let mut text = escape(&self.0.translator.format_advice(headline));
        for detail in self.0.details.iter() {
            text += "\n";
            (0..=detail.depth).for_each(|_| text += "  ");
            text += &escape(&self.0.translator.format_advice(&detail.message));
        }
        text
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(&self.0.headline))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("name", &self.0.name)
            .field("text", &self.to_string())
            .finish()
    }
}

impl std::error::Error for Error {
    /// Why a value or a file was refused: the error of the application's own parser where goopt
    /// could keep that, and otherwise the reason as a [`Message`]. For the application's own usage
    /// error it is the message that the application gave.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        use ErrorKind::{ConfigFile, InvalidDefault, InvalidUtf8, InvalidValue, Rejected};
        let reason = match self.0.kind {
            InvalidValue | InvalidUtf8 | InvalidDefault | ConfigFile => {
                &self.0.details.first()?.message
            }
            Rejected => &self.0.headline,
            _ => return None,
        };
        reason.source().or(Some(reason))
    }
}
