//! Where a line may end.
//!
//! These are the few rules of Unicode's line breaking that help needs. `unicode-linebreak` has them
//! all, at 23 KiB of tables in every program; the tests hold the two against each other.

use std::ops::Range;

use super::clusters::{Clusters, is_syllable_boundary};
use super::styled::{Role, Styled};
use super::width::{WORD_BOUNDARY, char_width, is_latin};

/// How good a place is for a line to end. A worse one is used only on a line with no better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Break {
    Never,
    /// Between any two visible characters.
    Anywhere,
    /// Inside a flag or a path, after a hyphen or a slash; or between two syllables.
    InToken,
    /// Between words that are better together.
    InPhrase,
    Good,
}

/// For each byte of a paragraph, how good it is to start a line of `room` cells there.
pub(super) fn find(text: &Styled, range: Range<usize>, room: usize) -> Vec<Break> {
    let paragraph = &text.as_str()[range.clone()];
    let mut breaks = vec![Break::Never; paragraph.len()];
    let (mut at, mut previous) = (0, &b""[..]);
    for word in paragraph.as_bytes().split(|&byte| byte == b' ') {
        let end = at + word.len();
        if word.len() > room || !is_latin(word) {
            inside_word(&paragraph[at..end], &mut breaks[at..end]);
        }
        if !word.is_empty() {
            // French puts a space before some punctuation, which must not start a line.
            let spaced = matches!(word, [b':' | b';' | b'!' | b'?'])
                || word.starts_with("»".as_bytes())
                || previous.ends_with("«".as_bytes());
            breaks[at] = if spaced { Break::InToken } else { Break::Good };
            previous = word;
        }
        at = end + 1;
    }

    at = 0;
    for (role, piece) in text.pieces_of(range) {
        if matches!(role, Role::Literal | Role::Placeholder | Role::Note) {
            for inner in &mut breaks[at + 1..at + piece.len()] {
                *inner = Break::InPhrase.min(*inner);
            }
        }
        at += piece.len();
    }
    breaks
}

fn inside_word(word: &str, breaks: &mut [Break]) {
    let mut clusters = Clusters::default();
    let (mut previous, mut in_token) = (' ', false);
    for (at, c) in word.char_indices() {
        in_token &= !ends_token(c);
        breaks[at] = if !clusters.starts(c, &word[at + c.len_utf8()..]) {
            Break::Never
        } else if is_closing(c) || is_opening(previous) {
            Break::Anywhere
        } else if needs_no_space(previous) || needs_no_space(c) {
            if in_token { Break::InToken } else { Break::Good }
        } else if (matches!(previous, '-' | '/' | '\\' | '–' | '—') && c != previous)
            || is_syllable_boundary(previous, c)
        {
            Break::InToken
        } else {
            Break::Anywhere
        };
        in_token |= match c {
            '-' | '<' => !previous.is_ascii_alphanumeric(),
            '/' | '\\' => !needs_no_space(previous),
            _ => false,
        };
        previous = c;
    }
}

/// Chinese and Japanese break between characters, and Tibetan after the tsheg that ends a syllable.
/// Korean is as wide as the first two, but has spaces.
fn needs_no_space(c: char) -> bool {
    matches!(c, WORD_BOUNDARY | '་')
        || (char_width(c) == 2 && !matches!(c, '\u{ac00}'..='\u{d7a3}'))
}

/// With no space after it, a flag or a path ends at punctuation or at a Japanese particle.
fn ends_token(c: char) -> bool {
    matches!(c, '>' | '‘'..='‟' | '\u{3000}'..='\u{303f}' | '！'..='／' | '：'..='？')
        || matches!(c, 'を' | 'は' | 'が' | 'の' | 'に' | 'と' | 'で')
}

/// What must not start a line: closing punctuation, small kana, and marks that lengthen or repeat.
fn is_closing(c: char) -> bool {
    is_among(
        c,
        ")]}>,.:;!?%/’”»…‥、。〉》」』】〕〗〙〛〞〟・ー々〻〜゛゜ゝゞヽヾ！％），．：；？］｝｠\
         ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ",
    )
}

/// What must not end a line.
fn is_opening(c: char) -> bool {
    is_among(c, "([{<$‘“«〈《「『【〔〖〘〚〝（［｛｟＄￥")
}

fn is_among(c: char, set: &str) -> bool {
    // Letters and ideographs are the common case, and are in no set.
    !matches!(c, 'a'..='z' | '\u{3400}'..='\u{9fff}') && set.chars().any(|member| member == c)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chinese_and_japanese_break_where_unicode_says() {
        for text in [
            "集計した結果を「report.txt」に書き込みます。ファイルがある場合は、チェックせず（常に）上書き！",
            "将报告写入此文件（默认：標準輸出），最多100个连接；《说明》是否继续？",
            "サーバーの様々なユーザー・グループを10件まで表示…します",
        ] {
            let breaks = find(&Styled::plain(text), 0..text.len(), 80);
            let ours = (1..text.len()).filter(|&at| breaks[at] == Break::Good);
            let unicodes = unicode_linebreak::linebreaks(text).map(|(at, _)| at);
            assert_eq!(ours.chain([text.len()]).collect::<Vec<_>>(), unicodes.collect::<Vec<_>>());
        }
    }
}
