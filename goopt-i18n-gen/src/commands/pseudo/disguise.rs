//! Makes a text look foreign, and leaves what a program reads in it as it is.

use std::ops::Range;

use goopt_catalog::format::{Piece, pieces_for_call};
use goopt_catalog::table::is_untranslated;

use crate::check::placeholders_in_braces;

pub(super) struct Disguise {
    pub(super) file_name: &'static str,
    /// What stands for `a` to `z`, and then for `A` to `Z`.
    letters: &'static str,
    /// Whether a text gets brackets, which show where it is cut, and two fifths more length.
    is_padded: bool,
}

pub(super) const DISGUISES: [Disguise; 2] = [
    Disguise {
        file_name: "en-XA.json",
        letters: "áƀçðéƒĝĥíĵķļɱñöþǫŕšţüṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÖÞǪŔŠŢÜṼŴẊÝŽ",
        is_padded: true,
    },
    // Real letters rather than an override, so that joining and reordering are exercised too.
    Disguise {
        file_name: "ar-XB.json",
        letters: "ابثدعفغهيجكلمنوپقرستحڤشخصزآٻٽذۃڦڠھېچگڵݥںۆڀڨڑښطځڥڜڅضژ",
        is_padded: false,
    },
];

impl Disguise {
    /// Placeholders and Markdown keep working, and a name stays one word that can be typed.
    pub(super) fn text(&self, text: &str, is_name: bool) -> String {
        if is_untranslated(text) {
            return text.to_owned();
        }
        let padding = (text.chars().count() * 2).div_ceil(5);
        let mut out = self.with_letters(text);
        if self.is_padded && is_name {
            out.push_str(&"ẋ".repeat(padding));
        } else if let Some(prose) = prose(&out).filter(|_| self.is_padded) {
            out.insert_str(prose.end, &format!(" {}]", "·".repeat(padding)));
            out.insert(prose.start, '[');
        }
        out
    }

    /// JSON has no comment to mark a file as generated, so its texts have to tell: they have the
    /// padding, and no letter that is still to be disguised.
    pub(super) fn could_have_written(&self, text: &str) -> bool {
        let has_padding = text.ends_with('ẋ') || text.contains("·]") || prose(text).is_none();
        (has_padding || !self.is_padded) && self.with_letters(text) == text
    }

    fn with_letters(&self, text: &str) -> String {
        let is_code = code_bytes(text);
        let letter = |(at, plain)| if is_code[at] { plain } else { self.letter(plain) };
        text.char_indices().map(letter).collect()
    }

    fn letter(&self, plain: char) -> char {
        let position = ('a'..='z').chain('A'..='Z').position(|letter| letter == plain);
        position.and_then(|position| self.letters.chars().nth(position)).unwrap_or(plain)
    }
}

/// For each byte of `text`, whether it belongs to a placeholder, the address of a link or a
/// terminal's code for a colour.
fn code_bytes(text: &str) -> Vec<bool> {
    let (mut is_code, mut at) = (vec![false; text.len()], 0);
    for piece in pieces_for_call(text, usize::MAX) {
        let (length, is_placeholder) = match piece {
            Piece::Text("%") => ("%%".len(), false),
            Piece::Text(words) => (words.len(), false),
            Piece::LonePercent(_) => (1, false),
            Piece::Placeholder(found) => (found.written.len(), true),
            Piece::OverLimit(written, _) => (written.len(), true),
        };
        is_code[at..at + length].fill(is_placeholder);
        at += length;
    }
    for (start, written) in placeholders_in_braces(text) {
        is_code[start..start + written.len()].fill(true);
    }
    for (opening, closing) in [("](", ')'), ("<http", '>'), ("\x1b[", 'm')] {
        for (start, _) in text.match_indices(opening) {
            let inside = start + opening.len();
            let ends = |letter: char| {
                letter == closing || letter.is_whitespace() || opening.starts_with(letter)
            };
            if let Some(length) = text[inside..].find(ends)
                && text[inside + length..].starts_with(closing)
            {
                is_code[start..=inside + length].fill(true);
            }
        }
    }
    is_code
}

/// Where brackets can go: from the first word of the first line of prose to the end of the last.
/// A bracket anywhere else would break a heading, a list, a table or a block of code.
fn prose(text: &str) -> Option<Range<usize>> {
    let (is_code, is_one_line) = (code_bytes(text), !text.trim().contains('\n'));
    let (mut prose, mut in_fence, mut start) = (None::<Range<usize>>, false, 0);
    let has_table = text.lines().any(|line| line.contains('|') && is_rule(line));
    for line in text.split_inclusive('\n') {
        let words = without_markers(line.trim());
        let is_fence = words.starts_with("```") || words.starts_with("~~~");
        in_fence ^= is_fence;
        let is_word = |(at, letter): (usize, char)| letter.is_alphabetic() && !is_code[start + at];
        let is_prose = line.char_indices().any(is_word)
            && !(is_fence || in_fence || has_table && line.contains('|') || words.contains("]: "));
        if is_prose || is_one_line && !words.is_empty() {
            let end = start + line.trim_end().len();
            prose = Some(prose.map_or(end - words.len(), |earlier| earlier.start)..end);
        }
        start += line.len();
    }
    prose
}

/// Whether `line` is like the one below the head of a table.
fn is_rule(line: &str) -> bool {
    line.contains('-') && line.chars().all(|sign| "|-: \t".contains(sign))
}

/// `line` after the signs that make it a heading, an item of a list or a quotation.
fn without_markers(mut line: &str) -> &str {
    while let Some((marker, rest)) = line.split_once(' ') {
        let is_number = marker.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok());
        if !(is_number
            || matches!(marker, "-" | "*" | "+" | ">")
            || marker.bytes().all(|b| b == b'#'))
        {
            break;
        }
        line = rest.trim_start();
    }
    line
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    /// The text in `en-XA`, with one dot for all of its padding.
    fn accented(text: &str) -> String {
        for disguise in &DISGUISES {
            assert!(disguise.could_have_written(&disguise.text(text, false)), "{text}");
        }
        let mut letters: Vec<_> = DISGUISES[0].text(text, false).chars().collect();
        letters.dedup_by(|one, other| (*one, *other) == ('·', '·'));
        letters.into_iter().collect()
    }

    #[test]
    fn no_two_letters_look_alike_so_no_names_come_to_clash() {
        for disguise in &DISGUISES {
            let letters: HashSet<_> = disguise.letters.chars().filter(|c| !c.is_ascii()).collect();
            assert_eq!(letters.len(), 52, "{}", disguise.file_name);
        }
    }

    #[test]
    fn placeholders_survive() {
        assert_eq!(DISGUISES[0].text("%[2]s at 5%% or 7%", false), "[%[2]s áţ 5%% öŕ 7% ········]");
        assert_eq!(
            accented("a {size:>width$n} {{b}} %{c} {{{d}}} %w? "),
            "[á {size:>width$n} {{b}} %{c} {{{d}}} %w? ·] "
        );
        assert_eq!(
            accented("{before-help}{name}\n\x1b[1ma:\x1b[0m\n  {usage}\n"),
            "{before-help}{name}\n[\x1b[1má:\x1b[0m ·]\n  {usage}\n"
        );
    }

    #[test]
    fn markdown_keeps_its_structure() {
        for (text, expected) in [
            ("# a\n\n- b\n1. c", "# [á\n\n- ƀ\n1. ç ·]"),
            ("a\n```\nb\n```", "[á ·]\n```\nƀ\n```"),
            ("| a |\n|---|\n| b |", "| á |\n|---|\n| ƀ |"),
            ("a [b](http://c.d) <https://e>", "[á [ƀ](http://c.d) <https://e> ·]"),
        ] {
            assert_eq!(accented(text), expected);
        }
    }
}
