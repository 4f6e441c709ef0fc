//! Which characters belong together, so that no line ends between them.

use super::width::char_width;

/// Follows a text, and tells where one written character or syllable ends and the next begins.
///
/// It needs no table of its own, and errs towards keeping characters together.
#[derive(Default)]
pub(super) struct Clusters {
    /// The last character needs the next one.
    joining: bool,
    /// The last character was the first half of a flag emoji.
    half_flag: bool,
}

impl Clusters {
    /// Whether `c`, the next character, starts a new cluster. `after` is the text that follows it.
    pub(super) fn starts(&mut self, c: char, after: &str) -> bool {
        // The Indic blocks share one layout, with vowel signs and the virama at the same places.
        let indic = matches!(c, '\u{900}'..='\u{d7f}').then_some(u32::from(c) & 0x7f);
        let is_flag_letter = matches!(c, '\u{1f1e6}'..='\u{1f1ff}');
        let second_half = is_flag_letter && self.half_flag;
        let attached = self.joining
            || second_half
            || char_width(c) == 0
            || matches!(indic, Some(0..=3 | 0x3a..=0x4f | 0x51..=0x57 | 0x62..=0x65))
            || follows_its_base(c)
            || after.starts_with(makes_a_final_consonant);
        let is_tone_mark = matches!(c, '\u{e48}'..='\u{e4b}' | '\u{ec8}'..='\u{ecb}');
        self.joining = indic == Some(0x4d) || needs_the_next(c) || (self.joining && is_tone_mark);
        self.half_flag = is_flag_letter && !second_half;
        !attached
    }
}

/// Vowel signs and stops that fill a cell of their own.
fn follows_its_base(c: char) -> bool {
    match c {
        // Sinhala.
        '\u{d82}' | '\u{d83}' | '\u{dca}'..='\u{ddf}' | '\u{df2}' | '\u{df3}' => true,
        // Thai and Lao.
        '\u{e2f}'..='\u{e33}' | '\u{e45}' | '\u{e46}' => true,
        '\u{eaf}'..='\u{eb3}' | '\u{ebd}' | '\u{ec6}' => true,
        // Tibetan, from the tsheg on.
        '\u{f0b}'..='\u{f14}' | '\u{f3e}' | '\u{f3f}' | '\u{f7f}' => true,
        // Myanmar, with the signs of Karen and Shan.
        '\u{102b}'..='\u{103e}' | '\u{104a}' | '\u{104b}' | '\u{1056}'..='\u{1059}' => true,
        '\u{1062}'..='\u{1064}' | '\u{1067}'..='\u{106d}' | '\u{1082}'..='\u{108d}' => true,
        '\u{108f}' | '\u{109a}'..='\u{109d}' => true,
        // Khmer, and the skin tones of emoji.
        '\u{17b4}'..='\u{17d7}' | '\u{1f3fb}'..='\u{1f3ff}' => true,
        _ => false,
    }
}

fn needs_the_next(c: char) -> bool {
    match c {
        // The joiner, Myanmar's virama, Khmer's coeng and Tibetan's tsheg that does not break.
        '\u{200d}' | '\u{1039}' | '\u{17d2}' | '\u{f0c}' => true,
        // The Thai and Lao vowels that are written before their consonant.
        '\u{e40}'..='\u{e44}' | '\u{ec0}'..='\u{ec4}' => true,
        // Those that never end a syllable.
        '\u{e31}' | '\u{e37}' | '\u{eb1}' => true,
        _ => false,
    }
}

/// Signs which show that their consonant closes the syllable before it: the silencers of Thai and
/// Lao, Myanmar's dot below, virama and asat, and Khmer's bantoc and silencer.
fn makes_a_final_consonant(c: char) -> bool {
    matches!(
        c,
        '\u{e4c}' | '\u{ecc}' | '\u{1037}' | '\u{1039}' | '\u{103a}' | '\u{17cb}' | '\u{17cd}'
    )
}

/// Whether a syllable surely ends between two clusters of Thai or Lao. Elsewhere only a dictionary
/// could tell.
pub(super) fn is_syllable_boundary(previous: char, next: char) -> bool {
    matches!(previous, '\u{e30}' | '\u{e33}' | '\u{e46}' | '\u{e4c}' | '\u{eb0}' | '\u{eb3}')
        || matches!(next, '\u{e40}'..='\u{e44}' | '\u{ec0}'..='\u{ec4}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clusters_hold_marks_emoji_and_conjuncts() {
        let count = |text: &str| {
            let mut clusters = Clusters::default();
            text.char_indices()
                .filter(|&(at, c)| clusters.starts(c, &text[at + c.len_utf8()..]))
                .count()
        };
        assert_eq!(
            ["u\u{308}x", "👩\u{200d}👧👍🏽", "🇩🇪🇫🇷", "क्षि", "น้ำ", "நாள்"].map(count),
            [2, 2, 2, 1, 1, 2]
        );
    }
}
