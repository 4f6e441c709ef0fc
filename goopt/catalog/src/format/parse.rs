//! Splits a message into text and placeholders.

use super::{Limit, MAX_INDEX, MAX_WIDTH, placeholders};

/// How a placeholder shows its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    /// `%s`: text, or a number or date in the locale's format.
    Localized,
    /// `%d`.
    Decimal,
    /// `%f`.
    Fixed,
    /// `%x`.
    Hexadecimal,
    /// `%v`: what `Display` gives.
    Raw,
    /// `%q`: in the language's quotation marks.
    Quoted,
}

impl Verb {
    /// Whether the verb is meant for numbers alone.
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Decimal | Self::Fixed | Self::Hexadecimal)
    }
}

/// One placeholder, such as `%[2]-10s`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placeholder<'a> {
    /// The placeholder as written.
    pub written: &'a str,
    /// Its argument, counted from 0.
    pub index: usize,
    /// Its last letter.
    pub verb: Verb,
    /// The least number of characters to give.
    pub width: usize,
    /// The number after the dot.
    pub precision: Option<usize>,
    /// The flag `-`.
    pub left_aligned: bool,
    /// The flag `0`.
    pub zero_padded: bool,
    /// The flag `+`.
    pub signed: bool,
}

/// A part of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    /// Text to copy. `%%` gives `%`.
    Text(&'a str),
    /// A percent sign that starts no placeholder, and the whole text from there on. Only the sign
    /// belongs to this piece.
    LonePercent(&'a str),
    /// A placeholder.
    Placeholder(Placeholder<'a>),
    /// What would be a placeholder if it kept to the limits, as written.
    OverLimit(&'a str, Limit),
}

/// The iterator of [`pieces`].
#[derive(Clone, Debug)]
pub struct Pieces<'a> {
    rest: &'a str,
    next_index: usize,
    /// Whether `%w` is a placeholder.
    reads_go_errors: bool,
}

/// Splits a message. A placeholder with no index takes the argument after the last one used.
pub fn pieces(text: &str) -> Pieces<'_> {
    Pieces { rest: text, next_index: 0, reads_go_errors: false }
}

/// Splits a message for a call with this many arguments. It differs from [`pieces`] only in Go's
/// `%w`, which is `%v` if the call has more arguments than the other placeholders take.
///
/// ```
/// # use goopt_catalog::format::{Piece, pieces_for_call};
/// assert!(matches!(pieces_for_call("%w %s", 2).next(), Some(Piece::Placeholder(_))));
/// assert!(matches!(pieces_for_call("%w %s", 1).next(), Some(Piece::LonePercent(_))));
/// ```
pub fn pieces_for_call(text: &str, argument_count: usize) -> Pieces<'_> {
    let taken = || placeholders(text).fold(0_u128, |taken, found| taken | 1 << found.index);
    let reads_go_errors = text.contains('w') && argument_count > taken().count_ones() as usize;
    Pieces { reads_go_errors, ..pieces(text) }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let rest = self.rest;
        let (piece, length) = match rest.as_bytes() {
            [] => return None,
            [b'%', b'%', ..] => (Piece::Text("%"), 2),
            [b'%', ..] => match (Scanner { text: rest, at: 1 }).placeholder(self) {
                Some(found) => (self.within_limits(found), found.written.len()),
                None => (Piece::LonePercent(rest), 1),
            },
            bytes => {
                let length = bytes.iter().position(|&byte| byte == b'%').unwrap_or(bytes.len());
                (Piece::Text(&rest[..length]), length)
            }
        };
        self.rest = &rest[length..];
        Some(piece)
    }
}

impl<'a> Pieces<'a> {
    fn within_limits(&mut self, placeholder: Placeholder<'a>) -> Piece<'a> {
        if placeholder.index >= MAX_INDEX {
            return Piece::OverLimit(placeholder.written, Limit::Index);
        }
        self.next_index = placeholder.index + 1;
        if placeholder.width.max(placeholder.precision.unwrap_or(0)) > MAX_WIDTH {
            return Piece::OverLimit(placeholder.written, Limit::Width);
        }
        Piece::Placeholder(placeholder)
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    fn placeholder(mut self, pieces: &Pieces<'_>) -> Option<Placeholder<'a>> {
        let leading_index = self.index(Some(b'['), b']').or_else(|| self.index(None, b'$'));
        let (mut left_aligned, mut zero_padded, mut signed) = (false, false, false);
        loop {
            match self.peek()? {
                b'-' => left_aligned = true,
                b'0' => zero_padded = true,
                b'+' => signed = true,
                _ => break,
            }
            self.at += 1;
        }
        let width = self.number();
        let precision = if self.eat(b'.') { Some(self.number()) } else { None };
        // Go puts the index last: `%6.2[1]f`.
        let index =
            leading_index.or_else(|| self.index(Some(b'['), b']')).unwrap_or(pieces.next_index);
        let verb = match self.peek()? {
            b's' => Verb::Localized,
            b'd' => Verb::Decimal,
            b'f' => Verb::Fixed,
            b'x' => Verb::Hexadecimal,
            b'v' => Verb::Raw,
            b'w' if pieces.reads_go_errors => Verb::Raw,
            b'q' => Verb::Quoted,
            _ => return None,
        };
        let written = &self.text[..=self.at];
        Some(Placeholder {
            written,
            index,
            verb,
            width,
            precision,
            left_aligned,
            zero_padded,
            signed,
        })
    }

    /// Reads `[2]` or `2$` as 1, or else stays where it is.
    fn index(&mut self, open: Option<u8>, close: u8) -> Option<usize> {
        let start = self.at;
        if open.is_none_or(|open| self.eat(open))
            && let Some(index) = self.number().checked_sub(1)
            && self.eat(close)
        {
            return Some(index);
        }
        self.at = start;
        None
    }

    fn number(&mut self) -> usize {
        let mut number = 0_usize;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            number = number.saturating_mul(10).saturating_add(usize::from(digit - b'0'));
            self.at += 1;
        }
        number
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }
}
