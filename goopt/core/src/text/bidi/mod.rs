//! Right-to-left text.
//!
//! A cell is first given the marks that make the bidirectional algorithm order it rightly. In the
//! visual mode that algorithm is then run here, for a terminal that does not run it.

#[cfg(feature = "rtl")]
mod arabic;
mod marks;
mod mode;
mod tokens;
#[cfg(feature = "rtl")]
mod visual;

pub use mode::Bidi;

use super::screen::Screen;
use super::styled::{Pieces, Role};

/// How the words of a cell follow each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    /// Sentences, in the direction of the page.
    Prose,
    /// Something to type: from left to right on every page, as at a prompt.
    Syntax,
    /// The branches of a tree, which turn around on a mirrored page.
    Drawing,
}

/// A character and its role.
type Glyph = (char, Role);

/// Whether `text` has a letter of a right-to-left script.
#[inline(never)]
pub(crate) fn has_rtl(text: &str) -> bool {
    cfg!(feature = "rtl") && !text.is_ascii() && text.chars().any(is_rtl)
}

/// Unicode reserves these ranges for right-to-left scripts.
#[inline(never)]
fn is_rtl(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
        && !is_arabic_punctuation(c)
        && !matches!(c, '\u{660}'..='\u{66c}' | '\u{6f0}'..='\u{6f9}')
}

fn is_arabic_punctuation(c: char) -> bool {
    matches!(c, '\u{60c}' | '\u{61b}' | '\u{61f}' | '\u{6d4}')
}

/// Whether a cell has to go through [`arrange`].
#[inline]
pub(super) fn applies(mode: Bidi, text: &str, flow: Flow, mirrored: bool) -> bool {
    cfg!(feature = "rtl")
        && mode != Bidi::Plain
        && (has_rtl(text) || (mirrored && flow == Flow::Drawing))
}

/// What to send to the terminal for one cell of one line.
pub(super) fn arrange(
    screen: &Screen,
    pieces: Pieces<'_>,
    flow: Flow,
    mirrored: bool,
) -> Vec<(Role, String)> {
    let mut glyphs = Vec::new();
    for (role, text) in pieces {
        for c in text.chars() {
            glyphs.push((c, role));
        }
    }
    let glyphs = match (flow, mirrored) {
        (Flow::Drawing, true) => {
            glyphs.reverse();
            glyphs.iter_mut().for_each(|glyph| glyph.0 = turned(glyph.0));
            glyphs
        }
        (Flow::Prose, true) => marks::right_to_left(&glyphs, screen.turns_brackets),
        (Flow::Prose, false) => marks::left_to_right(&glyphs),
        _ => marks::syntax(&glyphs),
    };
    let glyphs = match screen.bidi {
        #[cfg(feature = "rtl")]
        Bidi::Visual => visual::reorder(&arabic::shape(&glyphs)),
        _ => glyphs,
    };
    let mut runs: Vec<(Role, String)> = Vec::new();
    for (c, role) in glyphs {
        match runs.last_mut() {
            Some((last, text)) if *last == role => text.push(c),
            _ => runs.push((role, c.into())),
        }
    }
    runs
}

/// The other of a pair, if `c` is in one of `pairs`.
#[inline(never)]
fn partner(pairs: &str, c: char) -> Option<char> {
    let mut chars = pairs.chars();
    while let (Some(left), Some(right)) = (chars.next(), chars.next()) {
        if c == left || c == right {
            return Some(if c == left { right } else { left });
        }
    }
    None
}

/// A bracket as it looks in right-to-left text.
#[inline(never)]
fn mirrored(c: char) -> char {
    partner("()[]{}<>«»‹›≤≥⟨⟩", c).unwrap_or(c)
}

/// A part of a drawing, seen in a mirror.
fn turned(c: char) -> char {
    partner("├┤└┘┌┐╰╯╭╮┣┫┗┛╠╣╚╝╟╢╙╜╞╡╘╛→←▶◀▸◂/\\`'", c).unwrap_or_else(|| mirrored(c))
}
