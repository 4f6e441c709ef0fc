//! Puts characters in the order in which they are seen.

use unicode_bidi::{BidiClass, BidiDataSource, Level, ParagraphBidiInfo};

use super::{Glyph, is_rtl, mirrored};
use crate::text::escape::is_bidi_control;
use crate::text::width::char_width;

/// Does to a marked cell what a terminal that reorders would do, and drops the marks.
pub(super) fn reorder(cell: &[Glyph]) -> Vec<Glyph> {
    let mut text = String::new();
    for &(c, _) in cell {
        text.push(c);
    }
    let info = ParagraphBidiInfo::new_with_data_source(&Classes, &text, Some(Level::ltr()));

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

/// The direction of each character, by its block. `unicode-bidi`'s own table would add 18 KiB to
/// every program, and differs only in rare signs.
struct Classes;

impl BidiDataSource for Classes {
    fn bidi_class(&self, c: char) -> BidiClass {
        match c {
            '\u{2066}' => BidiClass::LRI,
            '\u{2067}' => BidiClass::RLI,
            '\u{2069}' => BidiClass::PDI,
            'a'..='z' | 'A'..='Z' | '\u{200e}' => BidiClass::L,
            '0'..='9' | '\u{6f0}'..='\u{6f9}' => BidiClass::EN,
            '\u{660}'..='\u{669}' | '\u{66b}' | '\u{66c}' => BidiClass::AN,
            '+' | '-' | '\u{2212}' => BidiClass::ES,
            '#' | '$' | '%' | '¢'..='¥' | '°' | '\u{66a}' | '\u{20a0}'..='\u{20cf}' => {
                BidiClass::ET
            }
            ',' | '.' | '/' | ':' | '\u{a0}' | '\u{60c}' | '\u{202f}' => BidiClass::CS,
            ' ' => BidiClass::WS,
            _ if char_width(c) == 0 => BidiClass::NSM,
            '\u{600}'..='\u{7bf}'
            | '\u{860}'..='\u{8ff}'
            | '\u{fb50}'..='\u{fdff}'
            | '\u{fe70}'..='\u{fefc}' => BidiClass::AL,
            _ if is_rtl(c) => BidiClass::R,
            ..='¿' | '×' | '÷' | '\u{2000}'..='\u{2bff}' | '\u{1f300}'..='\u{1faff}' => {
                BidiClass::ON
            }
            _ => BidiClass::L,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_classes_are_unicodes_for_the_scripts_in_use() {
        let blocks = [
            ' '..='~',
            'À'..='ʸ',
            'Ѐ'..='ҁ',
            'א'..='ת',
            '\u{5b0}'..='\u{5c7}',
            '\u{61f}'..='\u{6dc}',
            '\u{6ee}'..='\u{6ff}',
            '\u{fb50}'..='\u{fbb1}',
            '\u{fe80}'..='\u{fefc}',
            '‐'..='‧',
            '─'..='╿',
            'ぁ'..='ゖ',
        ];
        for c in
            blocks.into_iter().flatten().chain("«»،؛₪€\u{2066}\u{2067}\u{2069}\u{200e}".chars())
        {
            assert_eq!(Classes.bidi_class(c), unicode_bidi::bidi_class(c), "{c:?}");
        }
    }
}
