//! Text whose parts have roles.

use std::ops::Range;

use super::escape::{is_bidi_control, push_visible};
use crate::lean::Outlined;

/// Spare bytes, which save most names and descriptions from being moved as they grow.
const HEADROOM: usize = 40;

/// What a piece of text is. It decides the colour, and the font in a man page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Heading,
    /// To be typed as it stands.
    Literal,
    /// To be replaced by a value.
    Placeholder,
    /// A remark in brackets, best kept on one line.
    Note,
    Error,
    Warning,
}

impl Role {
    /// The terminal sequence that starts this role's look, if it has one.
    pub(super) fn sequence(self) -> Option<&'static str> {
        match self {
            Self::Heading => Some("\x1b[1;4m"),
            Self::Literal => Some("\x1b[1m"),
            Self::Error => Some("\x1b[1;31m"),
            Self::Warning => Some("\x1b[1;33m"),
            Self::Plain | Self::Placeholder | Self::Note => None,
        }
    }
}

/// Text with roles. It holds no control character but the line feed, and no bidi mark.
#[derive(Clone, Debug, Default)]
pub(crate) struct Styled(Outlined<Parts>);

#[derive(Clone, Debug, Default)]
struct Parts {
    text: String,
    /// Where the role changes, in order. The text starts plain.
    changes: Vec<(usize, Role)>,
}

impl Styled {
    #[inline(never)]
    pub(crate) fn new(role: Role, text: &str) -> Self {
        let mut styled = Self::default();
        styled.push(role, text);
        styled
    }

    pub(crate) fn plain(text: &str) -> Self {
        Self::new(Role::Plain, text)
    }

    /// Appends anyone's text. Bidi marks are dropped, since the layout sets its own.
    #[inline(never)]
    pub(crate) fn push(&mut self, role: Role, text: &str) {
        // Every character that needs care starts with one of these bytes. Not stopping at the
        // first lets the compiler test many at once.
        let needs_care = |byte| byte < b' ' || matches!(byte, 0x7f | 0xc2 | 0xd8 | 0xe2);
        if !text.bytes().fold(false, |found, byte| found | needs_care(byte)) {
            return self.push_clean(role, text);
        }
        let mut clean = String::with_capacity(text.len());
        for c in text.chars() {
            match c {
                '\n' | '\u{2028}' | '\u{2029}' => clean.push('\n'),
                '\t' => clean.push(' '),
                _ if c == '\r' || is_bidi_control(c) => {}
                _ => push_visible(&mut clean, c),
            }
        }
        self.push_clean(role, &clean);
    }

    #[inline(never)]
    fn push_clean(&mut self, role: Role, text: &str) {
        if text.is_empty() {
            return;
        }
        let parts = &mut *self.0;
        if parts.text.is_empty() {
            parts.text = String::with_capacity(text.len() + HEADROOM);
        }
        if role != parts.changes.last().map_or(Role::Plain, |change| change.1) {
            parts.changes.push((parts.text.len(), role));
        }
        parts.text.push_str(text);
    }

    /// Appends `text` in a pair of brackets.
    #[inline(never)]
    pub(crate) fn push_between(
        &mut self,
        role: Role,
        before: &'static str,
        text: &str,
        after: &'static str,
    ) {
        self.push_clean(role, before);
        self.push(role, text);
        self.push_clean(role, after);
    }

    /// Appends `separator`, unless the text is still empty.
    #[inline(never)]
    pub(crate) fn separate(&mut self, separator: &'static str) {
        if !self.is_empty() {
            self.push_clean(Role::Plain, separator);
        }
    }

    #[inline(never)]
    pub(crate) fn append(&mut self, other: &Self) {
        for (role, text) in other.pieces() {
            self.push_clean(role, text);
        }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0.text
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.text.is_empty()
    }

    #[inline(never)]
    pub(crate) fn has_line_break(&self) -> bool {
        self.0.text.as_bytes().contains(&b'\n')
    }

    /// The whole text, in pieces of one role each.
    pub(crate) fn pieces(&self) -> Pieces<'_> {
        self.pieces_of(0..self.0.text.len())
    }

    #[inline(never)]
    pub(crate) fn pieces_of(&self, range: Range<usize>) -> Pieces<'_> {
        let (before, changes) = self
            .0
            .changes
            .split_at(self.0.changes.partition_point(|change| change.0 <= range.start));
        let role = before.last().map_or(Role::Plain, |change| change.1);
        Pieces { text: &self.0.text, range, role, changes }
    }
}

/// See [`Styled::pieces`].
pub(crate) struct Pieces<'a> {
    text: &'a str,
    range: Range<usize>,
    role: Role,
    changes: &'a [(usize, Role)],
}

impl<'a> Iterator for Pieces<'a> {
    type Item = (Role, &'a str);

    #[inline(never)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.range.is_empty() {
            return None;
        }
        let (role, start) = (self.role, self.range.start);
        self.range.start = self.range.end;
        if let Some((&(at, next), rest)) = self.changes.split_first() {
            (self.range.start, self.role, self.changes) = (at.min(self.range.end), next, rest);
        }
        Some((role, &self.text[start..self.range.start]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_author_cannot_reach_the_terminal() {
        let text = Styled::plain("a\x1b]0;title\x07\tb\r\n\u{202e}c\u{61c}\u{9b}");
        assert_eq!(text.as_str(), "a\\x1B]0;title\\x07 b\nc\\u{009B}");
    }

    #[test]
    fn pieces_are_cut_to_a_range() {
        let mut text = Styled::new(Role::Literal, "--port");
        text.push(Role::Plain, " ");
        text.push(Role::Placeholder, "<N>");
        let pieces: Vec<_> = text.pieces_of(2..9).collect();
        assert_eq!(
            pieces,
            [(Role::Literal, "port"), (Role::Plain, " "), (Role::Placeholder, "<N")]
        );
    }
}
