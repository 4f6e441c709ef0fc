//! Joins Arabic, Persian and Urdu letters, for a terminal that draws each character by itself.

use super::Glyph;
use crate::text::escape::is_bidi_control;
use crate::text::width::char_width;

const LAM: char = '\u{644}';
const TATWEEL: char = '\u{640}';
const NON_JOINER: char = '\u{200c}';
const JOINER: char = '\u{200d}';

/// A letter, its first presentation form in Unicode, and how many it has. They stand in the order
/// isolated, final, initial, medial; a letter with two does not join the one after it.
#[rustfmt::skip]
static FORMS: [(u16, u16, u8); 74] = [
    (0x622, 0xfe81, 2), (0x623, 0xfe83, 2), (0x624, 0xfe85, 2), (0x625, 0xfe87, 2),
    (0x626, 0xfe89, 4), (0x627, 0xfe8d, 2), (0x628, 0xfe8f, 4), (0x629, 0xfe93, 2),
    (0x62a, 0xfe95, 4), (0x62b, 0xfe99, 4), (0x62c, 0xfe9d, 4), (0x62d, 0xfea1, 4),
    (0x62e, 0xfea5, 4), (0x62f, 0xfea9, 2), (0x630, 0xfeab, 2), (0x631, 0xfead, 2),
    (0x632, 0xfeaf, 2), (0x633, 0xfeb1, 4), (0x634, 0xfeb5, 4), (0x635, 0xfeb9, 4),
    (0x636, 0xfebd, 4), (0x637, 0xfec1, 4), (0x638, 0xfec5, 4), (0x639, 0xfec9, 4),
    (0x63a, 0xfecd, 4), (0x641, 0xfed1, 4), (0x642, 0xfed5, 4), (0x643, 0xfed9, 4),
    (0x644, 0xfedd, 4), (0x645, 0xfee1, 4), (0x646, 0xfee5, 4), (0x647, 0xfee9, 4),
    (0x648, 0xfeed, 2), (0x649, 0xfeef, 2), (0x64a, 0xfef1, 4), (0x671, 0xfb50, 2),
    (0x679, 0xfb66, 4), (0x67a, 0xfb5e, 4), (0x67b, 0xfb52, 4), (0x67e, 0xfb56, 4),
    (0x67f, 0xfb62, 4), (0x680, 0xfb5a, 4), (0x683, 0xfb76, 4), (0x684, 0xfb72, 4),
    (0x686, 0xfb7a, 4), (0x687, 0xfb7e, 4), (0x688, 0xfb88, 2), (0x68c, 0xfb84, 2),
    (0x68d, 0xfb82, 2), (0x68e, 0xfb86, 2), (0x691, 0xfb8c, 2), (0x698, 0xfb8a, 2),
    (0x6a4, 0xfb6a, 4), (0x6a6, 0xfb6e, 4), (0x6a9, 0xfb8e, 4), (0x6ad, 0xfbd3, 4),
    (0x6af, 0xfb92, 4), (0x6b1, 0xfb9a, 4), (0x6b3, 0xfb96, 4), (0x6ba, 0xfb9e, 2),
    (0x6bb, 0xfba0, 4), (0x6be, 0xfbaa, 4), (0x6c0, 0xfba4, 2), (0x6c1, 0xfba6, 4),
    (0x6c5, 0xfbe0, 2), (0x6c6, 0xfbd9, 2), (0x6c7, 0xfbd7, 2), (0x6c8, 0xfbdb, 2),
    (0x6c9, 0xfbe2, 2), (0x6cb, 0xfbde, 2), (0x6cc, 0xfbfc, 4), (0x6d0, 0xfbe4, 4),
    (0x6d2, 0xfbae, 2), (0x6d3, 0xfbb0, 2),
];

/// Replaces each letter by the form that it takes between its neighbours.
pub(super) fn shape(cell: &[Glyph]) -> Vec<Glyph> {
    let mut out = Vec::with_capacity(cell.len());
    let mut after_joining = false;
    let mut merged = None;
    for (at, &(c, role)) in cell.iter().enumerate() {
        if is_transparent(c) {
            out.push((c, role));
            continue;
        }
        if merged == Some(at) {
            continue;
        }
        let next = (at + 1..cell.len()).find(|&next| !is_transparent(cell[next].0));
        let next_letter = next.map_or(' ', |next| cell[next].0);
        let joined = u32::from(after_joining);
        after_joining = joins_next(c);
        let form = match (lam_alef(next_letter).filter(|_| c == LAM), forms(c)) {
            (Some(ligature), _) => {
                (merged, after_joining) = (next, false);
                ligature + joined
            }
            (None, Some((first, _))) if after_joining && joins_previous(next_letter) => {
                first + 2 + joined
            }
            (None, Some((first, _))) => first + joined,
            // Their work is done, and some terminals would draw them.
            (None, None) if matches!(c, JOINER | NON_JOINER) => continue,
            (None, None) => c.into(),
        };
        out.push((char::from_u32(form).unwrap_or(c), role));
    }
    out
}

fn forms(c: char) -> Option<(u32, u8)> {
    let &(_, first, count) = FORMS.iter().find(|entry| u32::from(entry.0) == u32::from(c))?;
    Some((first.into(), count))
}

/// The ligature that lam must form with this alef.
fn lam_alef(alef: char) -> Option<u32> {
    match alef {
        '\u{622}' => Some(0xfef5),
        '\u{623}' => Some(0xfef7),
        '\u{625}' => Some(0xfef9),
        '\u{627}' => Some(0xfefb),
        _ => None,
    }
}

/// Vowel signs do not part the letters around them.
fn is_transparent(c: char) -> bool {
    char_width(c) == 0 && !matches!(c, JOINER | NON_JOINER) && !is_bidi_control(c)
}

fn joins_next(c: char) -> bool {
    matches!(c, TATWEEL | JOINER) || forms(c).is_some_and(|(_, count)| count == 4)
}

/// Urdu's two further forms of heh join too, though Unicode has no presentation forms for them.
fn joins_previous(c: char) -> bool {
    matches!(c, TATWEEL | JOINER | '\u{6c2}' | '\u{6c3}') || forms(c).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Role;

    fn shaped(text: &str) -> String {
        let glyphs: Vec<_> = text.chars().map(|c| (c, Role::Plain)).collect();
        shape(&glyphs).iter().map(|glyph| glyph.0).collect()
    }

    #[test]
    fn letters_take_the_form_of_their_place() {
        assert_eq!(shaped("ملف دب"), "\u{fee3}\u{fee0}\u{fed2} \u{fea9}\u{fe8f}");
        assert_eq!(shaped("بَب"), "\u{fe91}\u{64e}\u{fe90}");
    }

    #[test]
    fn lam_and_alef_become_one() {
        assert_eq!(shaped("سلام"), "\u{feb3}\u{fefc}\u{fee1}");
    }

    #[test]
    fn persian_and_urdu_letters_join() {
        assert_eq!(shaped("می\u{200c}پز"), "\u{fee3}\u{fbfd}\u{fb58}\u{feb0}");
        assert_eq!(shaped("ہے"), "\u{fba8}\u{fbaf}");
    }
}
