//! Puts one cell of one line in order.
//!
//! A cell is first given the marks that make the bidirectional algorithm order it rightly. In the
//! visual mode that algorithm is then run here, for a terminal that does not run it.

use super::{Bidi, Flow, Setup, arabic, has_rtl, marks, visual};
use crate::text::screen::{Screen, starts};
use crate::text::styled::{Pieces, Role};

/// What `screen` needs, or `None` if it gets plain text.
pub(super) fn set_up(screen: &Screen) -> Option<Setup> {
    let Screen { environment, terminal, preferences, .. } = screen;
    let mode = Bidi::choose(environment, *terminal, preferences.bidi);
    let turns_brackets = !terminal || !starts(environment, "KONSOLE_VERSION", "");
    (mode != Bidi::Plain).then_some(Setup { mode, turns_brackets, arrange })
}

/// What to send to the terminal for a cell, or `None` if that is the cell as it stands.
fn arrange(
    setup: &Setup,
    pieces: Pieces<'_>,
    flow: Flow,
    is_mirrored: bool,
) -> Option<Vec<(Role, String)>> {
    let is_needed = match (flow, is_mirrored) {
        (Flow::Drawing, true) => true,
        // A line of Latin words still has the direction of its paragraph.
        (Flow::Prose, true) => has_rtl(pieces.paragraph()),
        _ => has_rtl(pieces.as_str()),
    };
    if !is_needed {
        return None;
    }
    let mut glyphs = Vec::new();
    for (role, text) in pieces {
        glyphs.extend(text.chars().map(|c| (c, role)));
    }
    let mut glyphs = match (flow, is_mirrored) {
        (Flow::Drawing, true) => glyphs.iter().rev().map(|&(c, role)| (turned(c), role)).collect(),
        (Flow::Prose, true) => marks::right_to_left(&glyphs, setup.turns_brackets),
        (Flow::Prose, false) => marks::left_to_right(&glyphs),
        _ => marks::syntax(&glyphs),
    };
    if setup.mode == Bidi::Visual {
        glyphs = visual::reorder(&arabic::shape(&glyphs));
    }
    let mut runs: Vec<(Role, String)> = Vec::new();
    for (c, role) in glyphs {
        match runs.last_mut() {
            Some((last, text)) if *last == role => text.push(c),
            _ => runs.push((role, c.into())),
        }
    }
    Some(runs)
}

/// The other of a pair, if `c` is in one of `pairs`.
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
pub(super) fn mirrored(c: char) -> char {
    partner("()[]{}<>«»‹›≤≥⟨⟩", c).unwrap_or(c)
}

/// A part of a drawing, seen in a mirror.
fn turned(c: char) -> char {
    partner("├┤└┘┌┐╰╯╭╮┣┫┗┛╠╣╚╝╟╢╙╜╞╡╘╛→←▶◀▸◂/\\`'", c).unwrap_or_else(|| mirrored(c))
}
