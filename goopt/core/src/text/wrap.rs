//! Cuts text into lines.

use std::ops::Range;

use super::blocks::{Block, Kind};
use super::breaks::{self, Break};
use super::styled::Styled;
use super::width::{char_width, width};

/// One line of a wrapped text.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    /// The indentation of the paragraph, which its later lines keep.
    pub(crate) indent: usize,
    pub(crate) range: Range<usize>,
}

/// The lines of `text`, none but an example wider than `room` cells.
pub(crate) fn wrap(text: &Styled, room: usize) -> std::vec::IntoIter<Line> {
    let mut lines = Vec::new();
    for Block { kind, indent, marker, body } in text.blocks() {
        let range = marker.start..body.end;
        if kind == Kind::Example {
            lines.push(Line { indent, range });
            continue;
        }
        let indent = indent.min(room / 2);
        for range in wrap_paragraph(text, range, room - indent) {
            lines.push(Line { indent, range });
        }
    }
    lines.into_iter()
}

/// Cuts a stretch that has no line break into at least one line.
pub(super) fn wrap_paragraph(text: &Styled, range: Range<usize>, room: usize) -> Vec<Range<usize>> {
    let mut rest = &text.as_str()[range.clone()];
    // No character is wider than its bytes are many, so most texts need no measuring.
    if rest.len() <= room || width(rest) <= room {
        return vec![range];
    }
    let breaks = breaks::find(text, range.clone(), room);
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let length = first_line(rest, &breaks[breaks.len() - rest.len()..], room);
        let start = range.end - rest.len();
        lines.push(start..start + rest[..length].trim_ascii_end().len());
        rest = &rest[length..];
    }
    lines
}

/// The length in bytes of the first line of `text`, with the spaces after it. It is never 0.
fn first_line(text: &str, breaks: &[Break], room: usize) -> usize {
    let mut used = 0;
    for (at, c) in text.char_indices() {
        used += char_width(c);
        if used > room && c != ' ' && at > 0 {
            // Of equals the last wins. With no break at all, one cluster is wider than the line.
            let best = (1..=at).max_by_key(|&end| breaks[end]);
            return best.unwrap_or(at);
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Role;

    fn lines(text: &Styled, room: usize) -> Vec<String> {
        let line = |line: Line| " ".repeat(line.indent) + &text.as_str()[line.range];
        wrap(text, room).map(line).collect()
    }

    #[track_caller]
    fn check(text: &str, room: usize, expected: &[&str]) {
        assert_eq!(lines(&Styled::plain(text), room), expected);
    }

    #[test]
    fn lines_end_between_words() {
        check("one two three four", 9, &["one two", "three", "four"]);
        check("one two   three", 7, &["one two", "three"]);
        check("ends in .txt, .md, .rs", 10, &["ends in", ".txt, .md,", ".rs"]);
    }

    #[test]
    fn paragraphs_keep_their_indentation() {
        check("top\n\n  one two three", 10, &["top", "", "  one two", "  three"]);
    }

    #[test]
    fn flags_and_paths_stay_whole() {
        check("use --max-connections now", 18, &["use", "--max-connections", "now"]);
        check("see /usr/share/doc", 14, &["see", "/usr/share/doc"]);
        check("これは--最大接続数を指定", 14, &["これは", "--最大接続数を", "指定"]);
    }

    #[test]
    fn a_word_wider_than_the_line_breaks_at_its_joints() {
        check("/usr/share/doc", 12, &["/usr/share/", "doc"]);
        check("abcdefgu\u{308}hi", 8, &["abcdefgu\u{308}", "hi"]);
    }

    #[test]
    fn japanese_breaks_between_characters_but_not_before_punctuation() {
        check("書き込みます。上書き", 12, &["書き込みま", "す。上書き"]);
    }

    #[test]
    fn korean_breaks_at_spaces() {
        check("파일에 보고서를 씁니다", 12, &["파일에", "보고서를", "씁니다"]);
    }

    #[test]
    fn thai_breaks_at_a_marked_boundary() {
        check("แสดง\u{200b}รายการ\u{200b}สินค้า", 11, &["แสดง\u{200b}รายการ\u{200b}", "สินค้า"]);
    }

    #[test]
    fn no_line_ends_inside_a_syllable() {
        for syllables in [
            ["เขา", "น้ำ", "มัน", "เมือ", "จะ"].as_slice(),
            &["ເຂົາ", "ໄປ", "ມາ", "ວັນ"],
            &["ខ្មែ", "ស្រ្តី", "ចាប់"],
            &["မြန်", "မာ", "ကမ္ဘာ", "ကျောင်း"],
            &["བོད་", "སྐད་", "ཡིག།"],
        ] {
            let text = Styled::plain(&syllables.concat().repeat(3));
            let mut ends = vec![0];
            for syllable in syllables.repeat(3) {
                ends.push(ends[ends.len() - 1] + syllable.len());
            }
            for room in 6..20 {
                let is_whole = wrap(&text, room).all(|line| ends.contains(&line.range.end));
                assert!(is_whole, "{:?}", lines(&text, room));
            }
        }
    }

    #[test]
    fn french_punctuation_stays_with_its_word() {
        check("une valeur : « abc »", 11, &["une", "valeur :", "« abc »"]);
    }

    #[test]
    fn a_note_moves_to_the_next_line_whole() {
        let mut text = Styled::plain("Port to use ");
        text.push(Role::Note, "[default: 80]");
        assert_eq!(lines(&text, 22), ["Port to use", "[default: 80]"]);
        assert_eq!(lines(&text, 11), ["Port to use", "[default:", "80]"]);
    }
}
