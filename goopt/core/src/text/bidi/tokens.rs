//! Finds the flags, paths, numbers and Latin phrases in a right-to-left sentence.
//!
//! Left alone, the bidirectional algorithm gives the dashes of `--flag` and the first slash of a
//! path to the sentence around them, and they land at the wrong end.

use std::ops::Range;

use super::{is_arabic_punctuation, is_rtl, mirrored};

/// The stretches of `text` that read from left to right, in order.
pub(super) fn left_to_right(text: &[char]) -> Vec<Range<usize>> {
    let is_letter = |at: usize| text.get(at).is_some_and(|&c| is_rtl(c));
    let is_the_sentences = |at: usize| {
        is_letter(at)
            || is_arabic_punctuation(text[at])
            || (is_quote(text[at]) && (is_letter(at.wrapping_sub(1)) || is_letter(at + 1)))
    };
    let mut inside = vec![true; text.len()];
    for (at, inside) in inside.iter_mut().enumerate() {
        *inside = !is_the_sentences(at);
    }
    let mut start = 0;
    for word in text.split(|&c| c == ' ' || is_quote(c) || is_arabic_punctuation(c)) {
        if is_flag_or_path(word) {
            inside[start..start + word.len()].fill(true);
        }
        start += word.len() + 1;
    }
    include_quoted_lines(text, &mut inside);
    exclude_lone_brackets(text, &mut inside);

    let mut tokens = Vec::new();
    let mut start = 0;
    for end in 0..=text.len() {
        if inside.get(end) != Some(&true) || separates_items(text, start, end) {
            tokens.extend(trim(text, start..end));
            start = end + 1;
        }
    }
    tokens
}

/// Whether a word is one to type even though it may have right-to-left letters.
fn is_flag_or_path(word: &[char]) -> bool {
    let bracket = usize::from(matches!(word.first(), Some('(' | '[')));
    matches!(word[bracket..], ['-' | '/', _, ..] | ['.' | '~', '/' | '.' | '\\', ..])
        || word.windows(3).any(|three| match *three {
            // A tatweel ends a prefix that is written onto a foreign word.
            [a, '.' | '/' | '\\', b] if is_rtl(a) && a != 'ـ' => b.is_ascii_alphabetic(),
            [a, '/' | '\\' | '=', b] => a.is_ascii_alphanumeric() && is_rtl(b),
            _ => false,
        })
}

/// A quotation that opens with a Latin word is a line to type, such as a call of the program with
/// a translated command.
fn include_quoted_lines(text: &[char], inside: &mut [bool]) {
    let mut opened = None;
    for at in (0..text.len()).filter(|&at| is_quote(text[at]) && !matches!(text[at], '\'' | '’'))
    {
        match opened.take() {
            Some(start) => inside[start..at].fill(true),
            None => {
                opened =
                    Some(at).filter(|_| text.get(at + 1).is_some_and(char::is_ascii_alphabetic))
            }
        }
    }
}

/// A bracket whose partner lies outside the stretch belongs to the sentence.
fn exclude_lone_brackets(text: &[char], inside: &mut [bool]) {
    let mut open: Vec<usize> = Vec::new();
    for at in 0..=text.len() {
        match text.get(at).filter(|_| inside[at]) {
            Some('(' | '[' | '{' | '<') => open.push(at),
            Some(&c @ (')' | ']' | '}' | '>')) => {
                if open.pop_if(|start| text[*start] == mirrored(c)).is_none() {
                    inside[at] = false;
                }
            }
            Some(_) => {}
            None => {
                while let Some(start) = open.pop() {
                    inside[start] = false;
                }
            }
        }
    }
}

/// Whether the space at `at` stands between two items, as in `--json, --yaml`, and not inside a
/// Latin phrase. Items follow each other in the direction of the sentence.
fn separates_items(text: &[char], start: usize, at: usize) -> bool {
    text[at] == ' '
        && matches!(text[start..at], [.., '.' | ',' | ':' | ';'])
        && text.get(at + 1).is_some_and(|next| !next.is_ascii_alphabetic())
        && !text[start..at].iter().rev().skip_while(|&&c| c != ' ').any(|&c| is_content(c))
}

/// Takes the sentence's own spaces, punctuation and quotation marks off a stretch.
fn trim(text: &[char], Range { mut start, mut end }: Range<usize>) -> Option<Range<usize>> {
    if !text[start..end].iter().any(|&c| is_content(c)) {
        return None;
    }
    // Hebrew joins a prefix to a foreign word with a hyphen. Two hyphens are a flag's own.
    if start > 0
        && matches!(text[start - 1], 'א'..='ת')
        && matches!(text[start..end], ['-', '-', '-', ..] | ['-', '\0'..=',' | '.'.., ..])
    {
        start += 1;
    }
    while let [' ', ..] | ['.' | ',' | ':' | ';' | '!' | '?', ' ', ..] = text[start..end] {
        start += 1;
    }
    // An untranslated sentence that opens the cell keeps its full stop.
    let sentence =
        start == 0 && text[..end - 1].windows(2).any(|two| two[0] == ' ' && is_content(two[1]));
    loop {
        match text[start..end] {
            [.., '.' | '/', '.'] => break,
            [.., '.'] if sentence && text.get(end + 1) == Some(&'[') => break,
            [.., ' ' | '.' | ',' | ':' | ';' | '!' | '?'] => end -= 1,
            _ => break,
        }
    }
    let unpaired = text[start..end].iter().filter(|&&c| is_quote(c)).count() % 2 == 1;
    match (is_quote(text[start]), is_quote(text[end - 1])) {
        (true, true) => Some(start + 1..end - 1),
        (true, false) if unpaired => trim(text, start + 1..end),
        (false, true) if unpaired => trim(text, start..end - 1),
        _ => Some(start..end),
    }
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'' | '`' | '«' | '»' | '‘'..='‟' | '‹' | '›')
}

/// Letters and digits of any script, roughly: what is neither ASCII punctuation nor general.
fn is_content(c: char) -> bool {
    c.is_ascii_alphanumeric() || (c >= 'À' && !matches!(c, '\u{2000}'..='\u{2bff}'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(sentence: &str, expected: &[&str]) {
        let chars: Vec<char> = sentence.chars().collect();
        let found: Vec<String> =
            left_to_right(&chars).into_iter().map(|token| chars[token].iter().collect()).collect();
        assert_eq!(found, expected);
    }

    #[test]
    fn flags_paths_and_numbers_are_found_without_the_sentences_punctuation() {
        check("אב --max-n, גד /etc/app/ הו -7.", &["--max-n", "/etc/app/", "-7"]);
        check("אב: <FILE>... גד ../.. הו *.txt?", &["<FILE>...", "*.txt"]);
        check("אב \"--flag\". גד «a b»", &["--flag", "a b"]);
        check("אב [גד: 10,000] [הו: APP_X]", &["10,000", "APP_X"]);
    }

    #[test]
    fn a_latin_phrase_is_one_token_and_a_list_is_several() {
        check("אב shop --help גד", &["shop --help"]);
        check("Hello, world (twice). [אב]", &["Hello, world (twice)."]);
        check("אב --json, --yaml", &["--json", "--yaml"]);
        check("اب json، yaml", &["json", "yaml"]);
    }

    #[test]
    fn a_prefix_stays_with_the_sentence() {
        check("ל-5 ו---yaml ב-/tmp", &["5", "--yaml", "/tmp"]);
        check("و--yaml و-v بـ/tmp", &["--yaml", "-v", "/tmp"]);
        check("אב ו/או גד", &[]);
    }

    #[test]
    fn names_in_the_sentences_own_script_are_found_too() {
        check("אב \"--פלט\" גד --שם.", &["--פלט", "--שם"]);
        check("אב ”shop הצג --help”. גד ”הו” ”x”", &["shop הצג --help", "x"]);
        check("אב /בית/שלי גד דוח.txt", &["/בית/שלי", "דוח.txt"]);
    }
}
