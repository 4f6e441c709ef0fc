//! A string literal of the program, with what its place says about it.

use super::Reason;
use super::prose::{self, Look};
use super::template;
use goopt_attrs::Word;
use std::collections::BTreeMap;
use std::ops::Range;

/// One string literal.
pub(super) struct Site {
    pub(super) literal: Word,
    pub(super) audience: Audience,
    pub(super) shape: Shape,
    /// The call that it stands in, or else itself: what a comment `i18n-skip` has to be beside.
    pub(super) extent: Range<usize>,
    /// The inline modules around it.
    pub(super) modules: Vec<String>,
}

/// Who reads a text.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Audience {
    /// The user does, as it is the text of an error.
    Error,
    /// It is printed, for the user or for another program.
    Screen,
    /// It is coloured, which no text for a program is.
    Coloured,
    /// Whoever reads the variable with this number. Only the search itself sees this.
    Variable(usize),
    Unknown,
    /// Probably not the user. A sentence is listed with this reason.
    Other(Reason),
    /// It is translated in another way or not at all, and is not listed.
    Nobody,
}

/// How a literal is used, and so how a call of `t!` can take its place.
pub(super) enum Shape {
    Format(Format),
    Value(Value),
    /// A call cannot take its place.
    Fixed(Reason),
}

/// A format string.
pub(super) struct Format {
    pub(super) arguments: Vec<Argument>,
    /// The path of `format!`, which `t!` can replace, as both give a `String`.
    pub(super) macro_path: Option<Range<usize>>,
    /// What the placeholders of thiserror's `#[error]` can name.
    pub(super) fields: Vec<Field>,
    /// What the variables that it names are.
    pub(super) captured: BTreeMap<String, Kind>,
}

/// An argument after a format string.
pub(super) struct Argument {
    /// The name of `name = value`.
    pub(super) label: Option<String>,
    /// Its value's bytes.
    pub(super) bytes: Range<usize>,
    /// A name that tells a translator what it is.
    pub(super) name: String,
    /// Whether it is a variable or a field, which can be evaluated twice.
    pub(super) is_place: bool,
    pub(super) kind: Kind,
}

/// A field of an error.
pub(super) struct Field {
    /// Its name or its number.
    pub(super) member: String,
    /// A name that tells a translator what it is.
    pub(super) name: String,
    /// Whether its type depends on a type parameter.
    pub(super) is_generic: bool,
    pub(super) kind: Kind,
}

/// What a value is, as far as the way that it is written tells.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    /// The standard output or the standard error, perhaps locked or buffered.
    StandardStream,
    /// Neither a number nor a plain text. Its `Display` decides what a width or precision means.
    OwnFormat,
    /// The compiler may learn its type only further down, which is too late for `t!`.
    Undecided,
    #[default]
    Other,
}

/// A literal that is no format string.
pub(super) struct Value {
    /// The literal, with any call that makes a `String` of it.
    pub(super) replaced: Range<usize>,
    /// Whether a `&str` is wanted here.
    pub(super) is_borrowed: bool,
    /// The number that it shares with the other results of one `if` or `match`.
    pub(super) choice: Option<usize>,
}

/// What to do about a literal.
pub(super) enum Verdict {
    Convert,
    List(Reason),
    PassOver,
}

impl Site {
    /// The literal's text, with a sign for each placeholder.
    pub(super) fn prose(&self) -> String {
        match self.shape {
            Shape::Value(_) => self.literal.text.clone(),
            _ => template::prose(&template::parse(&self.literal.text)),
        }
    }

    /// The surer it is that the user reads a text, the less it has to look like a sentence.
    pub(super) fn verdict(&self) -> Verdict {
        let (text, is_format) = (self.prose(), matches!(self.shape, Shape::Format(_)));
        let look = prose::look(&text);
        let is_for_user = match &self.audience {
            Audience::Error => prose::has_words(&text),
            Audience::Coloured => look >= Look::Word,
            Audience::Screen => look >= if is_format { Look::Word } else { Look::Phrase },
            Audience::Unknown | Audience::Variable(_) => look == Look::Sentence,
            Audience::Other(reason) if look == Look::Sentence => {
                return Verdict::List(reason.clone());
            }
            Audience::Other(_) | Audience::Nobody => false,
        };
        match &self.shape {
            _ if !is_for_user => Verdict::PassOver,
            Shape::Fixed(reason) => Verdict::List(reason.clone()),
            _ => Verdict::Convert,
        }
    }
}
