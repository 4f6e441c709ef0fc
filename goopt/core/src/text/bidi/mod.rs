//! Right-to-left text.

#[cfg(feature = "rtl")]
mod arabic;
#[cfg(feature = "rtl")]
mod arrange;
#[cfg(feature = "rtl")]
mod marks;
mod mode;
#[cfg(feature = "rtl")]
mod tokens;
#[cfg(feature = "rtl")]
mod visual;

#[cfg(feature = "rtl")]
use arrange::mirrored;
pub use mode::Bidi;

use super::screen::Screen;
use super::styled::{Pieces, Role};

/// The code that reorders and shapes text, if the program can need it.
///
/// Only what can bring a right-to-left language names [`LINKED`](Self::LINKED), so the linker
/// leaves that code out of every other program.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reordering(Option<fn(&Screen) -> Option<Setup>>);

impl Reordering {
    #[cfg(feature = "rtl")]
    pub(crate) const LINKED: Self = Self(Some(arrange::set_up));
    #[cfg(not(feature = "rtl"))]
    pub(crate) const LINKED: Self = Self(None);

    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    pub(super) fn set_up(self, screen: &Screen) -> Option<Setup> {
        self.or(screen.preferences.reordering).0?(screen)
    }
}

/// What the layout needs to know of a language.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Direction {
    /// Whether it is written from right to left.
    pub(crate) rtl: bool,
    pub(crate) reordering: Reordering,
}

impl Direction {
    /// The same for a text that is not mirrored unless it `has_rtl`, as nobody has translated it.
    pub(crate) fn of_text(self, has_rtl: bool) -> Self {
        Self { rtl: self.rtl && has_rtl, ..self }
    }
}

type Arrange = fn(&Setup, Pieces<'_>, Flow, bool) -> Option<Vec<(Role, String)>>;

/// How right-to-left text is sent to one screen.
#[cfg_attr(not(feature = "rtl"), allow(dead_code))]
pub(super) struct Setup {
    mode: Bidi,
    /// Konsole puts right-to-left text in order, but does not turn its brackets around.
    turns_brackets: bool,
    pub(super) arrange: Arrange,
}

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
#[cfg(feature = "rtl")]
type Glyph = (char, Role);

/// Whether `text` has a letter of a right-to-left script.
pub(crate) fn has_rtl(text: &str) -> bool {
    cfg!(feature = "rtl") && !text.is_ascii() && text.chars().any(is_rtl)
}

/// Unicode reserves these ranges for right-to-left scripts.
fn is_rtl(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
        && !is_arabic_punctuation(c)
        && !matches!(c, '\u{660}'..='\u{66c}' | '\u{6f0}'..='\u{6f9}')
}

fn is_arabic_punctuation(c: char) -> bool {
    matches!(c, '\u{60c}' | '\u{61b}' | '\u{61f}' | '\u{6d4}')
}
