//! Puts characters in the order in which they are seen.

use unicode_bidi::{Level, ParagraphBidiInfo};

use super::{Glyph, mirrored};
use crate::text::escape::is_bidi_control;
use crate::text::width::char_width;

/// Does to a marked cell what a terminal that reorders would do, and drops the marks.
pub(super) fn reorder(cell: &[Glyph]) -> Vec<Glyph> {
    let text: String = cell.iter().map(|glyph| glyph.0).collect();
    let info = ParagraphBidiInfo::new(&text, Some(Level::ltr()));

    // A terminal draws an accent onto the character before it, so the two move as one.
    let (mut starts, mut levels) = (Vec::new(), Vec::new());
    for (index, (at, c)) in text.char_indices().enumerate() {
        if char_width(c) > 0 {
            starts.push(index);
            levels.push(info.levels[at]);
        }
    }
    starts.push(cell.len());

    let mut out = Vec::with_capacity(cell.len());
    for cluster in ParagraphBidiInfo::reorder_visual(&levels) {
        for &(c, role) in &cell[starts[cluster]..starts[cluster + 1]] {
            if !is_bidi_control(c) {
                out.push((if levels[cluster].is_rtl() { mirrored(c) } else { c }, role));
            }
        }
    }
    out
}
