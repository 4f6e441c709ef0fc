//! Cuts text into lines.

use std::ops::Range;

use super::styled::{Role, Styled};
use super::width::{Clusters, char_width, width};

/// One line of a wrapped text.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    /// The indentation of the paragraph, which its later lines keep.
    pub(crate) indent: usize,
    pub(crate) range: Range<usize>,
}

/// How good a place is for a line to end. A worse one is used only on a line with no better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Break {
    Never,
    /// Between any two visible characters.
    Anywhere,
    /// Inside a flag or a path, after a hyphen or a slash.
    InToken,
    /// Between words that are better together.
    InPhrase,
    Good,
}

/// The lines of `text`, none wider than `room` cells.
pub(crate) fn wrap(text: &Styled, room: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut start = 0;
    for paragraph in text.as_str().split_terminator('\n') {
        let body = paragraph.trim_ascii_start();
        let spaces = paragraph.len() - body.len();
        let body = body.trim_ascii_end();
        let range = start + spaces..start + spaces + body.len();
        let indent = spaces.min(room / 2);
        // No character is wider than its bytes are many, so most texts need no measuring.
        if body.len() <= room - indent || width(body) <= room - indent {
            lines.push(Line { indent, range });
        } else {
            fill(text, range, indent, room - indent, &mut lines);
        }
        start += paragraph.len() + 1;
    }
    lines
}

fn fill(text: &Styled, range: Range<usize>, indent: usize, room: usize, lines: &mut Vec<Line>) {
    let paragraph = &text.as_str()[range.clone()];
    let breaks = breaks(text, range.clone());
    let mut start = 0;
    while start < paragraph.len() {
        let (mut end, mut best, mut used) = (paragraph.len(), Break::Never, 0);
        let mut overflows = false;
        for (offset, c) in paragraph[start..].char_indices() {
            let here = breaks[start + offset];
            if offset > 0 && here != Break::Never && here >= best {
                (end, best) = (start + offset, here);
            }
            used += char_width(c);
            overflows = used > room && c != ' ';
            if overflows && best == Break::Never && offset > 0 {
                // A single cluster is wider than the line.
                end = start + offset;
            }
            if overflows && offset > 0 {
                break;
            }
        }
        if !overflows {
            end = paragraph.len();
        }
        let length = paragraph[start..end].trim_ascii_end().len();
        lines.push(Line { indent, range: range.start + start..range.start + start + length });
        start = end;
    }
}

/// For each byte of a paragraph, how good it is to start a line there.
fn breaks(text: &Styled, range: Range<usize>) -> Vec<Break> {
    let paragraph = &text.as_str()[range.clone()];
    let mut breaks = vec![Break::Never; paragraph.len() + 1];
    for (at, _) in unicode_linebreak::linebreaks(paragraph) {
        breaks[at] = Break::InToken;
    }
    let mut clusters = Clusters::default();
    let (mut at, mut previous, mut last_visible, mut in_token) = (0, ' ', ' ', false);
    for (role, piece) in text.pieces_of(range) {
        for (offset, c) in piece.char_indices() {
            let kept = offset > 0 && matches!(role, Role::Literal | Role::Placeholder | Role::Note);
            let good = if kept { Break::InPhrase } else { Break::Good };
            in_token &= !ends_token(c);
            breaks[at] = if !clusters.starts(c) || c == ' ' {
                Break::Never
            } else if previous == ' ' {
                let spaced = last_visible == '«' || is_spaced_punctuation(&paragraph[at..]);
                if spaced { Break::InToken } else { good }
            } else if c == '-' && !in_token && matches!(previous, 'ぁ'..='\u{9fff}') {
                // Unicode takes it for a hyphen, but here it starts a flag.
                good
            } else if breaks[at] == Break::Never {
                Break::Anywhere
            } else if !in_token && (needs_no_space(previous) || needs_no_space(c)) {
                good
            } else {
                Break::InToken
            };
            in_token |= match c {
                '-' | '<' => !previous.is_ascii_alphanumeric(),
                '/' | '\\' => !needs_no_space(previous),
                _ => false,
            };
            if c != ' ' {
                last_visible = c;
            }
            (at, previous) = (at + c.len_utf8(), c);
        }
    }
    breaks
}

/// Chinese and Japanese break between characters. Korean is as wide, but has spaces.
fn needs_no_space(c: char) -> bool {
    c == '\u{200b}' || (char_width(c) == 2 && !matches!(c, '\u{ac00}'..='\u{d7a3}'))
}

/// With no space after it, a flag or a path ends at punctuation or at a Japanese particle.
fn ends_token(c: char) -> bool {
    matches!(c, ' ' | '>' | '‘'..='‟' | '\u{3000}'..='\u{303f}' | '！'..='／' | '：'..='？')
        || matches!(c, 'を' | 'は' | 'が' | 'の' | 'に' | 'と' | 'で')
}

/// French puts a space before some punctuation, which must not start a line.
fn is_spaced_punctuation(rest: &str) -> bool {
    rest.starts_with('»')
        || matches!(
            rest.as_bytes(),
            [b':' | b';' | b'!' | b'?'] | [b':' | b';' | b'!' | b'?', b' ', ..]
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &Styled, room: usize) -> Vec<String> {
        let line = |line: Line| " ".repeat(line.indent) + &text.as_str()[line.range];
        wrap(text, room).into_iter().map(line).collect()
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
