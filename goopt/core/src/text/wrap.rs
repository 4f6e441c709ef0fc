//! Cuts text into lines.

use std::ops::Range;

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

/// The lines of `text`, none wider than `room` cells.
pub(crate) fn wrap(text: &Styled, room: usize) -> Lines<'_> {
    Lines { text, room, next_paragraph: 0, indent: 0, rest: 0..0, breaks: Vec::new() }
}

/// See [`wrap`].
pub(crate) struct Lines<'a> {
    text: &'a Styled,
    room: usize,
    next_paragraph: usize,
    indent: usize,
    /// What is left of a paragraph that is too wide for one line.
    rest: Range<usize>,
    /// One for each byte of that paragraph.
    breaks: Vec<Break>,
}

impl Iterator for Lines<'_> {
    type Item = Line;

    #[inline(never)]
    fn next(&mut self) -> Option<Line> {
        if self.rest.is_empty() {
            let start = self.next_paragraph;
            let unread = self.text.as_str().get(start..).filter(|unread| !unread.is_empty())?;
            let paragraph = &unread[..unread.find('\n').unwrap_or(unread.len())];
            self.next_paragraph += paragraph.len() + 1;

            let spaces = paragraph.len() - paragraph.trim_ascii_start().len();
            let body = paragraph.trim_ascii();
            let range = start + spaces..start + spaces + body.len();
            self.indent = spaces.min(self.room / 2);
            let room = self.room - self.indent;
            // No character is wider than its bytes are many, so most texts need no measuring.
            if body.len() <= room || width(body) <= room {
                return Some(Line { indent: self.indent, range });
            }
            self.breaks = breaks::find(self.text, range.clone(), room);
            self.rest = range;
        }
        let (start, rest) = (self.rest.start, &self.text.as_str()[self.rest.clone()]);
        let breaks = &self.breaks[self.breaks.len() - rest.len()..];
        let length = first_line(rest, breaks, self.room - self.indent);
        self.rest.start += length;
        Some(Line {
            indent: self.indent,
            range: start..start + rest[..length].trim_ascii_end().len(),
        })
    }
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
