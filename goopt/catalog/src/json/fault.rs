//! Why a locale file cannot be read.

use std::path::PathBuf;
use std::{fmt, io};

use super::{MAX_DEPTH, MAX_FILE_SIZE, Position};

/// A cause and its place. The caller knows the file.
///
/// `Display` gives English, for compile errors. Everyone else looks up [`Cause::key`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// What is wrong.
    pub cause: Cause,
    /// Where, unless it concerns the whole file.
    pub position: Option<Position>,
}

/// What is wrong with a locale file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The system refused to read it.
    Unreadable {
        /// The kind of refusal.
        kind: io::ErrorKind,
        /// The system's own words.
        reason: String,
    },
    /// It is over 64 MiB, or its keys are once written in full.
    TooLarge,
    /// It nests deeper than [`MAX_DEPTH`].
    TooDeep,
    /// It is neither UTF-8 nor UTF-16.
    Encoding,
    /// No entry follows a comma.
    TrailingComma,
    /// No comma stands between two entries.
    MissingComma,
    /// It holds a comment.
    Comment,
    /// This typographic quote stands where `"` belongs.
    CurlyQuote(char),
    /// A key or text has no quotes, or single ones.
    Unquoted,
    /// A `"` inside a text has no backslash.
    InnerQuote,
    /// A text does not end on its line.
    UnclosedText,
    /// This backslash sequence means nothing.
    BadEscape(String),
    /// It holds an array.
    Array,
    /// This character is out of place.
    Unexpected(char),
    /// It ends inside an object.
    UnclosedObject,
    /// It holds a line that a merge has left, such as `<<<<<<< HEAD`.
    ConflictMarker,
    /// A key is given twice.
    DuplicateKey {
        /// The dotted key.
        key: String,
        /// Where it stands first.
        first: Position,
        /// Where it stands again.
        second: Position,
    },
    /// This other file has the same language tag.
    SameLanguage(PathBuf),
}

impl Cause {
    /// The key of the message that explains it.
    pub fn key(&self) -> &'static str {
        match self {
            Self::Unreadable { .. } => "goopt.locale.unreadable",
            Self::TooLarge => "goopt.locale.too_large",
            Self::TooDeep => "goopt.locale.too_deep",
            Self::Encoding => "goopt.locale.encoding",
            Self::TrailingComma => "goopt.locale.trailing_comma",
            Self::MissingComma => "goopt.locale.missing_comma",
            Self::Comment => "goopt.locale.comment",
            Self::CurlyQuote(_) => "goopt.locale.curly_quote",
            Self::Unquoted => "goopt.locale.unquoted",
            Self::InnerQuote => "goopt.locale.inner_quote",
            Self::UnclosedText => "goopt.locale.unclosed_text",
            Self::BadEscape(_) => "goopt.locale.bad_escape",
            Self::Array => "goopt.locale.array",
            Self::Unexpected(_) => "goopt.locale.unexpected",
            Self::UnclosedObject => "goopt.locale.unclosed_object",
            Self::ConflictMarker => "goopt.locale.conflict_marker",
            Self::DuplicateKey { .. } => "goopt.locale.duplicate_key",
            Self::SameLanguage(_) => "goopt.locale.same_language",
        }
    }

    /// The arguments of that message. They quote the file, so escape them for a terminal.
    pub fn arguments(&self) -> Vec<String> {
        match self {
            Self::Unreadable { reason: text, .. } | Self::BadEscape(text) => vec![text.clone()],
            Self::TooLarge => vec![(MAX_FILE_SIZE >> 20).to_string()],
            Self::TooDeep => vec![MAX_DEPTH.to_string()],
            Self::CurlyQuote(quote) => vec![quote.to_string()],
            Self::Unexpected(character) => vec![visible(*character)],
            Self::DuplicateKey { key, first, second } => {
                vec![key.clone(), first.line.to_string(), second.line.to_string()]
            }
            Self::SameLanguage(other) => vec![other.display().to_string()],
            _ => Vec::new(),
        }
    }
}

/// Anything but plain ASCII may be invisible or a look-alike, so it goes by its code point.
fn visible(character: char) -> String {
    if character.is_ascii_graphic() {
        character.to_string()
    } else {
        format!("U+{:04X}", u32::from(character))
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let summary = match self {
            Self::Unreadable { .. } => "cannot be read",
            Self::TooLarge => "larger than the limit in MiB",
            Self::TooDeep => "nested deeper than the limit",
            Self::Encoding => "the encoding is neither UTF-8 nor UTF-16; save the file as UTF-8",
            Self::TrailingComma => "no entry follows this comma; remove it",
            Self::MissingComma => "a comma is missing after this entry",
            Self::Comment => "JSON cannot hold a comment; remove it",
            Self::CurlyQuote(_) => "write a straight double quote for this curly quote",
            Self::Unquoted => "keys and texts need straight double quotes",
            Self::InnerQuote => "write \\\" for a quote inside a text",
            Self::UnclosedText => "this text has no closing quote on its line",
            Self::BadEscape(_) => "write \\\\ for a backslash; this is not a valid escape",
            Self::Array => "an array cannot stand in a locale file; write {\"key\": \"text\"}",
            Self::Unexpected(_) => "this character does not belong here",
            Self::UnclosedObject => "the file ends before this brace is closed",
            Self::ConflictMarker => "this is a conflict marker; finish the merge",
            Self::DuplicateKey { key, first, second } => {
                let (first, second) = (first.line, second.line);
                return write!(out, "`{key}` is given twice, on line {first} and on line {second}");
            }
            Self::SameLanguage(_) => "another file is for the same language",
        };
        out.write_str(summary)?;
        self.arguments().iter().try_for_each(|argument| write!(out, ": {argument}"))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position {
            write!(out, "{line}:{column}: ")?;
        }
        self.cause.fmt(out)
    }
}

impl std::error::Error for Fault {}

impl From<Cause> for Fault {
    fn from(cause: Cause) -> Self {
        Self { cause, position: None }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Cause::Unreadable { kind: error.kind(), reason: error.to_string() }.into()
    }
}
