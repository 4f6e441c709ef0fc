//! The shapes of words. Nothing here knows which flags exist.

mod slice;

use std::borrow::Cow;
use std::ffi::OsStr;

pub(crate) use slice::slice;

use crate::text::{escape_os, is_bidi_control};

/// What a word looks like.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Token<'a> {
    /// `--`
    Terminator,
    /// `--name` or `--name=value`
    Long(Named<'a>),
    /// `-n`, `-nvalue`, `-n=value` or `-abc`
    Short(Named<'a>),
    /// Anything else, `-` included.
    Bare,
}

/// A word that starts with a flag prefix, split at its first `=`.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Named<'a> {
    /// Invalid bytes are replaced, so it matches no name from there on.
    pub(crate) name: Cow<'a, str>,
    /// The offset of the name in the word.
    pub(crate) start: usize,
    /// The offset of what follows the `=`.
    pub(crate) value: Option<usize>,
}

impl<'a> Named<'a> {
    #[inline(never)]
    pub(crate) fn at(word: &'a OsStr, start: usize) -> Self {
        let bytes = word.as_encoded_bytes().get(start..).unwrap_or_default();
        let end = bytes.iter().position(|&byte| byte == b'=');
        let name = bytes.get(..end.unwrap_or(bytes.len())).unwrap_or_default();
        // The strict check is several times faster than the lossy one.
        let name =
            str::from_utf8(name).map_or_else(|_| String::from_utf8_lossy(name), Cow::Borrowed);
        Self { name, start, value: end.map(|end| start + end + 1) }
    }
}

#[inline(never)]
pub(crate) fn token(word: &OsStr) -> Token<'_> {
    let bytes = word.as_encoded_bytes();
    let start = match bytes.first() {
        Some(0x80..) => leading_marks(bytes),
        _ => 0,
    };
    match bytes.get(start..).unwrap_or_default() {
        b"--" => Token::Terminator,
        [b'-', b'-', ..] => Token::Long(Named::at(word, start + 2)),
        [b'-', _, ..] => Token::Short(Named::at(word, start + 1)),
        _ => Token::Bare,
    }
}

/// Drops the invisible marks that come along when a name is copied from right-to-left text.
#[inline(never)]
pub(crate) fn without_marks(name: &str) -> Cow<'_, str> {
    match name.is_ascii() {
        true => Cow::Borrowed(name),
        false => Cow::Owned(respell(name, &mut |c| (!is_bidi_control(c)).then_some(c))),
    }
}

/// The text with each character replaced or dropped.
pub(crate) fn respell(text: &str, change: &mut dyn FnMut(char) -> Option<char>) -> String {
    let mut changed = String::new();
    text.chars().filter_map(change).for_each(|c| changed.push(c));
    changed
}

/// The first character of a cluster, and the rest.
#[inline(never)]
pub(crate) fn split_letter(cluster: &str) -> Option<(&str, &str)> {
    cluster.split_at_checked(cluster.chars().next()?.len_utf8())
}

/// A flag's word for a message: up to any `=`, so that no value is echoed with it.
#[inline(never)]
pub(crate) fn echo_name(word: &OsStr) -> String {
    let named = Named::at(word, 0);
    match named.name {
        Cow::Borrowed(name) => escape_os(OsStr::new(&*without_marks(name))),
        Cow::Owned(_) => {
            escape_os(&slice(word, 0..named.value.map_or(word.len(), |value| value - 1)))
        }
    }
}

/// The letter at `offset` in a cluster, with a dash before it.
pub(crate) fn echo_letter(word: &OsStr, offset: usize) -> String {
    let rest = Named::at(word, offset).name;
    ["-", split_letter(&rest).map_or("", |(letter, _)| letter)].concat()
}

#[cold]
fn leading_marks(bytes: &[u8]) -> usize {
    let text = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    text.len() - text.trim_start_matches(is_bidi_control).len()
}

/// Whether the text after a dash makes the word a number, as in `-7`, `-.25` and `-2e-3`. Commas
/// count too: `-1,5` is a mistyped number or a list of numbers, and no flag.
#[inline(never)]
pub(crate) fn is_number(after_dash: &str) -> bool {
    /// Drops the digits at the front, and tells whether there were any.
    fn digits(text: &mut &[u8]) -> bool {
        let before = text.len();
        while let [b'0'..=b'9', rest @ ..] = text {
            *text = rest;
        }
        text.len() < before
    }
    let mut text = after_dash.as_bytes();
    loop {
        let mut is_number = digits(&mut text);
        if let [b'.', rest @ ..] = text {
            text = rest;
            is_number |= digits(&mut text);
        }
        if let [b'e' | b'E', b'-' | b'+', rest @ ..] | [b'e' | b'E', rest @ ..] = text {
            text = rest;
            is_number &= digits(&mut text);
        }
        match text {
            [b',', b'-', rest @ ..] | [b',', rest @ ..] if is_number => text = rest,
            _ => return is_number && text.is_empty(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(name: &str, start: usize, value: Option<usize>) -> Named<'_> {
        Named { name: name.into(), start, value }
    }

    #[test]
    fn words_have_shapes() {
        let token = |word| token(OsStr::new(word));
        assert_eq!(token("--"), Token::Terminator);
        assert_eq!(token("-"), Token::Bare);
        assert_eq!(token(""), Token::Bare);
        assert_eq!(token("--a=b=c"), Token::Long(named("a", 2, Some(4))));
        assert_eq!(token("-vo="), Token::Short(named("vo", 1, Some(4))));
        assert_eq!(token("\u{200f}--a"), Token::Long(named("a", 5, None)));
    }

    #[test]
    fn numbers_are_told_from_flags() {
        for number in ["7", ".25", "2e-3", "5.", "1,5", "1,-2"] {
            assert!(is_number(number), "{number}");
        }
        for other in ["", ".", "e", "1e", "inf", "7x", "1,", "-1"] {
            assert!(!is_number(other), "{other}");
        }
    }
}
