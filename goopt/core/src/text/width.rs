//! How much room text takes.

use unicode_width::UnicodeWidthChar;

/// Marks the end of a word in a script that has no spaces. A line may end there, and it is never
/// shown: some terminals would give it a cell.
pub(crate) const WORD_BOUNDARY: char = '\u{200b}';

/// The number of terminal cells that `text` fills.
///
/// Characters are counted one by one, as terminals do. The width of a whole string, as
/// `unicode-width` defines it, lets Arabic lam and alef share a cell, which they do not get.
pub(crate) fn width(text: &str) -> usize {
    if !is_latin(text.as_bytes()) {
        return text.chars().map(char_width).sum();
    }
    if text.is_ascii() { text.len() } else { text.chars().count() }
}

/// Whether all of `text` is below the combining accents, so that each character fills one cell.
pub(super) fn is_latin(text: &[u8]) -> bool {
    text.iter().fold(0, |highest, &byte| byte.max(highest)) < 0xcc
}

pub(super) fn char_width(c: char) -> usize {
    match c {
        ..'\u{300}' => 1,
        // `unicode-width` gives these signs of Bengali, Odia, Tamil, Kannada, Malayalam and Sinhala
        // no cell, because they extend a cluster. glibc, VTE and tmux give each one.
        '\u{9be}' | '\u{9d7}' | '\u{b3e}' | '\u{b57}' | '\u{bbe}' | '\u{bd7}' => 1,
        '\u{cc0}' | '\u{cc2}' | '\u{cc7}' | '\u{cc8}' | '\u{cca}' | '\u{ccb}' => 1,
        '\u{cd5}' | '\u{cd6}' | '\u{d3e}' | '\u{d4e}' | '\u{d57}' | '\u{dcf}' | '\u{ddf}' => 1,
        // It gives these two Khmer signs several.
        '\u{17a4}' | '\u{17d8}' => 1,
        _ => c.width().unwrap_or(0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn width_is_what_a_terminal_gives() {
        assert_eq!(["abc", "出力", "u\u{308}", "لا"].map(width), [3, 4, 1, 2]);
    }

    #[test]
    fn a_spacing_vowel_sign_fills_a_cell() {
        assert_eq!(["কা", "கா", "ಕೀ", "കാ", "କା", "කා", "ก\u{200b}ข"].map(width), [2; 7]);
    }
}
