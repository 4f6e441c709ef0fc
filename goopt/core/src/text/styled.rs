//! Text whose parts have roles.

use std::ops::Range;

use super::blocks::Block;
use super::canvas::Cell;
use super::escape::{is_bidi_control, push_visible};

/// Spare bytes, which save most names and descriptions from being moved as they grow.
const HEADROOM: usize = 40;

/// What a piece of text is. It decides the colour, and the font in a man page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Heading,
    Subheading,
    /// To be typed as it stands.
    Literal,
    /// To be replaced by a value.
    Placeholder,
    /// A remark in brackets, best kept on one line.
    Note,
    Error,
    Warning,
    Emphasis,
    Strong,
    /// The words of a link. Its [`Url`](Self::Url) follows.
    Link,
    Url,
    /// Quotation marks around code and brackets around a URL, which stand in for markup.
    Decoration,
    /// The bullet or number of a list item, with the space after it.
    Marker,
    /// A whole line that is never wrapped.
    Example,
    /// A look that only the screen's [`Colors`](super::Colors) know.
    #[cfg(feature = "clap")]
    Custom(u8),
}

/// Text with roles. It contains no bidi mark, and no control character but the line feed and the
/// tab that [starts a table's cell](Self::start_cell).
#[derive(Clone, Debug, Default)]
pub(crate) struct Styled {
    text: String,
    /// Where the role changes, in order. The text starts plain.
    changes: Vec<(usize, Role)>,
    /// The code that sets the text's tables. Only a program that can have one links it.
    pub(super) set_table: Option<SetTable>,
}

pub(super) type SetTable = for<'a> fn(&'a Styled, &[Block], usize, usize, &mut Vec<Vec<Cell<'a>>>);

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
                '\t' if role == Role::Example => clean.push_str("    "),
                '\t' => clean.push(' '),
                _ if c == '\r' || is_bidi_control(c) => {}
                _ => push_visible(&mut clean, c),
            }
        }
        self.push_clean(role, &clean);
    }

    // Help calls the methods that are marked like this from many places. Inlined, they add over
    // 10 KiB to a small program.
    #[inline(never)]
    fn push_clean(&mut self, role: Role, text: &str) {
        if text.is_empty() {
            return;
        }
        if self.text.is_empty() {
            self.text.reserve(text.len() + HEADROOM);
        }
        if role != self.changes.last().map_or(Role::Plain, |change| change.1) {
            self.changes.push((self.text.len(), role));
        }
        self.text.push_str(text);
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

    /// Starts a cell. A line that starts with one is a row of a table.
    pub(super) fn start_cell(&mut self, set_table: SetTable) {
        self.set_table = Some(set_table);
        self.push_clean(Role::Plain, "\t");
    }

    #[inline(never)]
    pub(crate) fn append(&mut self, other: &Self) {
        self.extend(other.pieces());
    }

    #[inline(never)]
    pub(crate) fn extend(&mut self, pieces: Pieces<'_>) {
        self.set_table = self.set_table.or(pieces.set_table);
        for (role, text) in pieces {
            self.push_clean(role, text);
        }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.text
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub(crate) fn has_line_break(&self) -> bool {
        self.text.as_bytes().contains(&b'\n')
    }

    pub(crate) fn has_several_paragraphs(&self) -> bool {
        self.text.as_bytes().windows(2).any(|two| two == b"\n\n")
    }

    /// The whole text, in pieces of one role each.
    pub(crate) fn pieces(&self) -> Pieces<'_> {
        self.pieces_of(0..self.text.len())
    }

    #[inline(never)]
    pub(crate) fn pieces_of(&self, range: Range<usize>) -> Pieces<'_> {
        let passed = self.changes.partition_point(|change| change.0 <= range.start);
        let (before, changes) = self.changes.split_at(passed);
        let role = before.last().map_or(Role::Plain, |change| change.1);
        Pieces { text: &self.text, range, role, changes, set_table: self.set_table }
    }
}

/// See [`Styled::pieces`].
#[derive(Clone)]
pub(crate) struct Pieces<'a> {
    text: &'a str,
    range: Range<usize>,
    role: Role,
    changes: &'a [(usize, Role)],
    set_table: Option<SetTable>,
}

impl<'a> Pieces<'a> {
    /// One piece of the program's own text.
    pub(super) fn plain(text: &'static str) -> Self {
        Self { text, range: 0..text.len(), role: Role::Plain, changes: &[], set_table: None }
    }

    /// The pieces that are left, as one text.
    pub(crate) fn as_str(&self) -> &'a str {
        &self.text[self.range.clone()]
    }

    /// The paragraph that the pieces are part of.
    #[cfg(feature = "rtl")]
    pub(super) fn paragraph(&self) -> &'a str {
        let start = self.text[..self.range.start].rfind('\n').map_or(0, |at| at + 1);
        self.text[start..].split('\n').next().unwrap_or_default()
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = (Role, &'a str);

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
