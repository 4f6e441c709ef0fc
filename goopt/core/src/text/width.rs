//! How much room text takes, and which characters belong together.

use unicode_width::UnicodeWidthChar;

/// The number of terminal cells that `text` fills.
///
/// Characters are counted one by one, as terminals do. The width of a whole string, as
/// `unicode-width` defines it, lets Arabic lam and alef share a cell, which they do not get.
#[inline(never)]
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

#[inline]
pub(super) fn char_width(c: char) -> usize {
    #[inline(never)]
    fn look_up(c: char) -> usize {
        c.width().unwrap_or(0)
    }
    if c < '\u{300}' { 1 } else { look_up(c) }
}

/// Follows a text, and tells where one visible character ends and the next begins.
///
/// It needs no table of its own, and errs towards keeping characters together.
#[derive(Default)]
pub(super) struct Clusters {
    /// The last character was a joiner or a virama.
    joining: bool,
    /// The last character was the first half of a flag emoji.
    half_flag: bool,
}

impl Clusters {
    /// Whether `c`, the next character, starts a new cluster.
    pub(super) fn starts(&mut self, c: char) -> bool {
        // The Indic blocks share one layout, with vowel signs and the virama at the same places.
        let indic = matches!(c, '\u{900}'..='\u{d7f}').then_some(u32::from(c) & 0x7f);
        let is_flag_letter = matches!(c, '\u{1f1e6}'..='\u{1f1ff}');
        let second_half = is_flag_letter && self.half_flag;
        let attached = self.joining
            || second_half
            || char_width(c) == 0
            || matches!(indic, Some(0..=3 | 0x3a..=0x4f | 0x51..=0x57))
            // The vowel signs of Sinhala, Thai, Lao, Myanmar and Khmer, and skin tones.
            || matches!(c, '\u{dca}'..='\u{ddf}' | '\u{e33}' | '\u{eb3}' | '\u{102b}'..='\u{103e}'
                | '\u{17b4}'..='\u{17d3}' | '\u{1f3fb}'..='\u{1f3ff}');
        self.joining = c == '\u{200d}' || indic == Some(0x4d);
        self.half_flag = is_flag_letter && !second_half;
        !attached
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
    fn clusters_hold_marks_emoji_and_conjuncts() {
        let count = |text: &str| {
            let mut clusters = Clusters::default();
            text.chars().filter(|&c| clusters.starts(c)).count()
        };
        assert_eq!(
            ["u\u{308}x", "👩\u{200d}👧👍🏽", "🇩🇪🇫🇷", "क्षि", "น้ำ"].map(count),
            [2, 2, 2, 1, 1]
        );
    }
}
