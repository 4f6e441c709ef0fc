//! Checks on the length and the letters of text.

use std::borrow::Cow;
use std::cmp::Ordering;

use unicode_ident::{is_xid_continue, is_xid_start};
use unicode_width::UnicodeWidthChar;

use super::Validator;
use super::validator::rule;
use crate::i18n::{Argument, Message};

fn sized(
    measure: fn(&str) -> usize,
    fits: fn(Ordering) -> bool,
    limit: usize,
    key: &'static str,
) -> Validator {
    rule(move |text| fits(measure(text).cmp(&limit)), move || Message::new(key).arg(limit))
}

fn characters(text: &str) -> usize {
    text.chars().count()
}

/// At least this many characters.
pub fn minlength(least: usize) -> Validator {
    sized(characters, Ordering::is_ge, least, "goopt.value.min_length")
}

/// At most this many characters.
pub fn maxlength(most: usize) -> Validator {
    sized(characters, Ordering::is_le, most, "goopt.value.max_length")
}

/// Exactly this many characters.
pub fn length(exactly: usize) -> Validator {
    sized(characters, Ordering::is_eq, exactly, "goopt.value.length")
}

/// At least this many bytes of UTF-8.
pub fn minbytelength(least: usize) -> Validator {
    sized(str::len, Ordering::is_ge, least, "goopt.value.min_bytes")
}

/// At most this many bytes of UTF-8.
pub fn maxbytelength(most: usize) -> Validator {
    sized(str::len, Ordering::is_le, most, "goopt.value.max_bytes")
}

/// Exactly this many bytes of UTF-8.
pub fn bytelength(exactly: usize) -> Validator {
    sized(str::len, Ordering::is_eq, exactly, "goopt.value.bytes")
}

/// A letter or digit, or a mark on one: Hindi and decomposed accents cannot be written without.
pub(super) fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || (is_xid_continue(c) && c.width() == Some(0))
}

/// One or more letters and digits, of any script.
pub fn alphanumeric() -> Validator {
    rule(
        |text| text.starts_with(char::is_alphanumeric) && text.chars().all(is_word_character),
        || Message::new("goopt.value.alphanumeric"),
    )
}

/// A letter or `_`, then letters, digits and `_`, of any script.
pub fn identifier() -> Validator {
    rule(
        |text| {
            text.starts_with(|c| c == '_' || is_xid_start(c)) && text.chars().all(is_xid_continue)
        },
        || Message::new("goopt.value.identifier"),
    )
}

/// No white space of any kind.
pub fn nowhitespace() -> Validator {
    rule(|text| !text.contains(char::is_whitespace), || Message::new("goopt.value.no_whitespace"))
}

/// A file name with one of these extensions, in any letter case. The dot may be left out.
pub fn fileext(extensions: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Validator {
    let dotted = |extension: Cow<'_, str>| [".", extension.trim_start_matches('.')].concat();
    let extensions: Vec<String> = extensions.into_iter().map(|e| dotted(e.into())).collect();
    super::custom(move |text| {
        let name = text.to_lowercase();
        match extensions.iter().any(|extension| name.ends_with(&extension.to_lowercase())) {
            true => Ok(()),
            false => {
                Err(Message::new("goopt.value.extension").arg(Argument::list(extensions.clone())))
            }
        }
    })
}
