//! Turns one literal into a message and the edits that use it.

use super::Reason;
use super::arguments::Arguments;
use super::site::{Format, Value};
use super::template::{self, Piece};
use goopt_attrs::Word;
use goopt_catalog::format;
use goopt_catalog::table::is_untranslated;
use std::ops::Range;

/// A replacement of some bytes of the source.
pub(super) struct Edit {
    pub(super) bytes: Range<usize>,
    pub(super) text: String,
}

impl Edit {
    pub(super) fn insertion(at: usize, text: impl Into<String>) -> Self {
        Self { bytes: at..at, text: text.into() }
    }
}

/// How a literal is converted, once its message has a key.
pub(super) struct Plan {
    /// The text for the source locale.
    pub(super) message: String,
    /// The bytes that the key replaces, and what stands before and after it there.
    replaced: Range<usize>,
    around: (String, &'static str),
    others: Vec<Edit>,
}

impl Plan {
    pub(super) fn of_value(literal: &Word, value: &Value) -> Result<Self, Reason> {
        let opening = if value.is_borrowed { "&goopt::t!(" } else { "goopt::t!(" };
        Self {
            message: without_arguments(&literal.text),
            replaced: value.replaced.clone(),
            around: (opening.into(), ")"),
            others: Vec::new(),
        }
        .checked()
    }

    /// The arguments stay where they are, so they are evaluated in the same order, and comments
    /// between them stay too.
    pub(super) fn of_format(literal: &Word, call: &Format, code: &str) -> Result<Self, Reason> {
        let pieces = template::parse(&literal.text);
        let has_arguments = pieces.len() > 1;
        let (mut arguments, mut message) = (Arguments::new(call, &pieces, code), String::new());
        for piece in &pieces {
            message += &match piece {
                Piece::Text(text) if has_arguments => text.replace('{', "{{").replace('}', "}}"),
                Piece::Text(text) => without_arguments(text),
                Piece::Placeholder(placeholder) => arguments.placeholder(placeholder)?,
            };
        }
        let (mut others, appended) = arguments.finish()?;
        let literal = literal.span.byte_range();
        let end = call.arguments.last().map_or(literal.end, |last| last.bytes.end);
        let (before, message, after) = without_layout(&message);
        let opening = match &call.macro_path {
            Some(path) if before.is_empty() && after.is_empty() => {
                others.push(Edit { bytes: path.clone(), text: "goopt::t".into() });
                others.push(Edit::insertion(end, appended));
                String::new()
            }
            _ => {
                others.push(Edit::insertion(end, appended + ")"));
                format!("\"{}{{}}{}\", goopt::t!(", before.escape_default(), after.escape_default())
            }
        };
        let message = message.to_owned();
        Self { message, replaced: literal, around: (opening, ""), others }.checked()
    }

    fn checked(self) -> Result<Self, Reason> {
        if is_untranslated(&self.message) { Err(Reason::LooksUntranslated) } else { Ok(self) }
    }

    /// The edits for a message with this `key`, in the `domain` with this path if it has one.
    pub(super) fn into_edits(mut self, key: &str, domain: Option<&str>) -> Vec<Edit> {
        let domain = domain.map(|path| format!("{path} => ")).unwrap_or_default();
        let text = format!("{}{domain}{key:?}{}", self.around.0, self.around.1);
        self.others.push(Edit { bytes: self.replaced, text });
        self.others
    }
}

/// A call without arguments reads braces as text, but still looks for `%s` and `%%`.
fn without_arguments(text: &str) -> String {
    let stays = |piece| match piece {
        format::Piece::Text(text) => text != "%",
        other => matches!(other, format::Piece::LonePercent(_)),
    };
    if format::pieces(text).all(stays) { text.to_owned() } else { text.replace('%', "%%") }
}

/// A translator would overlook blank lines and indentation, so they stay in the source. The space
/// after a question is part of its text, as some languages have none.
fn without_layout(text: &str) -> (&str, &str, &str) {
    let blank = [' ', '\t', '\r', '\n'];
    let (before, rest) = text.split_at(text.len() - text.trim_start_matches(blank).len());
    let (words, after) = rest.split_at(rest.trim_end_matches(blank).len());
    if after == " " { (before, rest, "") } else { (before, words, after) }
}

/// `code` with `edits`, which do not overlap. Insertions at one place keep their order.
pub(super) fn apply(code: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| (edit.bytes.start, edit.bytes.end));
    let (mut rewritten, mut done) = (String::new(), 0);
    for Edit { bytes, text } in edits {
        rewritten.push_str(&code[done..bytes.start]);
        rewritten.push_str(&text);
        done = bytes.end;
    }
    rewritten + &code[done..]
}
