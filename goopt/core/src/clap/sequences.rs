//! The colours that an application writes into its texts as terminal sequences.
//!
//! A catalog has the texts without them. A translation gets them back where it is clear what
//! they belong to.

use std::fmt::Write;

use crate::text::escape;

const RESET: &str = "\x1b[0m";

/// A piece of text, and the sequences that are in force for it.
pub(super) struct Span<'a> {
    pub(super) style: String,
    pub(super) text: &'a str,
}

/// Cuts a text at its sequences. Those that set no style, such as links, are dropped.
pub(super) fn spans(text: &str) -> Vec<Span<'_>> {
    let (mut spans, mut active) = (Vec::new(), Vec::<&str>::new());
    let mut rest = text;
    while !rest.is_empty() {
        let (text, sequence) = rest.split_at(rest.find('\x1b').unwrap_or(rest.len()));
        if !text.is_empty() {
            let style = active.iter().map(|codes| format!("\x1b[{codes}m")).collect();
            spans.push(Span { style, text });
        }
        let (sequence, after) = sequence.split_at(sequence_length(sequence));
        if let Some(codes) = sequence.strip_prefix("\x1b[").and_then(|s| s.strip_suffix('m')) {
            apply(codes, &mut active);
        }
        rest = after;
    }
    spans
}

/// The length of the sequence that `text` starts with.
fn sequence_length(text: &str) -> usize {
    let length = if let Some(rest) = text.strip_prefix("\x1b[") {
        rest.find(|c| matches!(c, '@'..='~')).map(|end| end + 3)
    } else if let Some(rest) = text.strip_prefix("\x1b]") {
        let ends = ["\x07", "\x1b\\"].into_iter();
        ends.filter_map(|end| Some(2 + rest.find(end)? + end.len())).min()
    } else {
        None
    };
    length.unwrap_or(text.len().min(1))
}

/// Brings the list of the sequences that are in force up to date with one more.
fn apply<'a>(codes: &'a str, active: &mut Vec<&'a str>) {
    let first = |codes: &str| codes.split([';', ':']).next()?.parse::<u8>().ok();
    let ended_by = |code| match code {
        Some(1 | 2) => Some(22),
        Some(code @ 3..=9) => Some(code + 20),
        Some(30..=38 | 90..=97) => Some(39),
        Some(40..=48 | 100..=107) => Some(49),
        _ => None,
    };
    match first(codes) {
        None | Some(0) => active.clear(),
        code => active.retain(|other| ended_by(first(other)) != code),
    }
    if ended_by(first(codes)).is_some() || codes.contains(';') {
        active.push(codes);
    }
}

/// A text without its sequences.
pub(super) fn plain(text: &str) -> String {
    spans(text).iter().map(|span| span.text).collect()
}

/// `text` in a style, if that is one.
pub(super) fn painted(style: &str, text: &str) -> String {
    if style.is_empty() { text.to_owned() } else { [style, text, RESET].concat() }
}

/// `translation` with the styles of `source`. A styled phrase that it repeats, such as the name of
/// a variable, keeps its style. If both have as many lines, so does a line that is styled whole.
pub(super) fn restyled(source: &str, translation: &str) -> String {
    let mut lines: Vec<Vec<Span<'_>>> = vec![Vec::new()];
    for Span { style, text } in spans(source) {
        for (index, part) in text.split('\n').enumerate() {
            lines.extend((index > 0).then(Vec::new));
            let text = part.trim();
            if let Some(line) = lines.last_mut().filter(|_| !text.is_empty()) {
                line.push(Span { style: style.clone(), text });
            }
        }
    }
    let is_parallel = translation.split('\n').count() == lines.len();
    let restyle = |(index, line): (usize, &str)| {
        // A translator's text must not reach the terminal as a sequence.
        let line = line.split('\t').map(escape).collect::<Vec<_>>().join("\t");
        let model = if is_parallel { &lines[index..=index] } else { &lines[..] };
        match model {
            [only] if is_parallel && only.len() == 1 => {
                let (indent, text) = line.split_at(line.len() - line.trim_start().len());
                [indent, &painted(&only[0].style, text)].concat()
            }
            _ => with_phrases(&line, model.iter().flatten().filter(|s| !s.style.is_empty())),
        }
    };
    translation.lines().enumerate().map(restyle).collect::<Vec<_>>().join("\n")
}

fn with_phrases<'a>(line: &str, phrases: impl Iterator<Item = &'a Span<'a>> + Clone) -> String {
    let (mut out, mut at) = (String::new(), 0);
    while let Some(c) = line[at..].chars().next() {
        let found = phrases.clone().filter(|phrase| stands_at(line, at, phrase.text));
        match found.max_by_key(|phrase| phrase.text.len()) {
            Some(Span { style, text }) => {
                let _infallible = write!(out, "{style}{text}{RESET}");
                at += text.len();
            }
            None => {
                out.push(c);
                at += c.len_utf8();
            }
        }
    }
    out
}

/// Whether `phrase` starts at `at`, and is not just a part of a word or a flag.
pub(super) fn stands_at(line: &str, at: usize, phrase: &str) -> bool {
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
    !phrase.is_empty()
        && line[at..].strip_prefix(phrase).is_some_and(|rest| !rest.starts_with(is_in_word))
        && !line[..at].ends_with(is_in_word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_style_ends_with_its_own_code_or_a_reset() {
        let text = "\x1b[1m\x1b[4ma\x1b[24mb\x1b[22mc\x1b[38;5;9md\x1b[me";
        let styles: Vec<_> = spans(text).into_iter().map(|span| span.style).collect();
        assert_eq!(styles, ["\x1b[1m\x1b[4m", "\x1b[1m", "", "\x1b[38;5;9m", ""]);
    }

    #[test]
    fn links_and_broken_sequences_lose_no_text() {
        assert_eq!(plain("\x1b]8;;https://example.org\x1b\\a\x1b]8;;\x07 \x1bé\x1b"), "a é");
    }

    #[test]
    fn a_translation_gets_the_styles_of_whole_lines_and_of_repeated_phrases() {
        let source = "\x1b[4mVariables:\x1b[0m\n  \x1b[1mDIR\x1b[0m  Where";
        assert_eq!(
            restyled(source, "Variablen:\n  DIR  Wo DIREKT"),
            "\x1b[4mVariablen:\x1b[0m\n  \x1b[1mDIR\x1b[0m  Wo DIREKT"
        );
        assert_eq!(restyled(source, "Nur DIR\x1b[2J"), "Nur \x1b[1mDIR\x1b[0m\\x1B[2J");
    }
}
