//! Slips in a translation that users see, and keys that translation platforms mistake.

use goopt_catalog::plural::{self, Style};

use crate::model::{Source, Translation, is_goopt_key};
use crate::report::{Problem, Report};

pub fn check_texts(translation: &Translation<'_>, report: &mut Report) {
    // Its brackets and padding stand after every text.
    if translation.locale.tag.is_pseudo() {
        return;
    }
    for (message, own) in translation.source.messages.iter().zip(&translation.texts) {
        for (slot, entry) in own.slots() {
            let problem =
                entry.translation().and_then(|text| slip(message.texts.nearest(slot), text));
            if let Some(problem) = problem {
                report.add(translation.locale.site(entry).advice(problem).about(entry.key()));
            }
        }
    }
}

fn slip(original: &str, text: &str) -> Option<Problem> {
    if text.trim_start().is_empty() {
        (!original.trim().is_empty()).then_some(Problem::Blank)
    } else if looks_marked(text) && !original.starts_with(OPENERS) && !looks_marked(original) {
        Some(Problem::MistypedMark)
    } else if original.ends_with('\n') && !text.ends_with('\n') {
        Some(Problem::LostLineEnd)
    } else if original.ends_with(' ') && !text.ends_with(leaves_a_gap) {
        Some(Problem::LostSpace)
    } else {
        None
    }
}

const OPENERS: [char; 6] = ['[', '(', '{', '<', '【', '［'];
const CLOSERS: [char; 6] = [']', ')', '}', '>', '】', '］'];

/// Whether a text starts with something like `[TODO]`. "Todo" alone is a Spanish word.
fn looks_marked(text: &str) -> bool {
    let text = text.trim_start();
    let inside = text.strip_prefix(OPENERS).map(str::trim_start);
    let start = inside.unwrap_or(text);
    ["TODO", "TO DO", "TO-DO"].into_iter().any(|mark| {
        let Some((word, rest)) = start.split_at_checked(mark.len()) else { return false };
        let is_closed = || rest.trim_start().starts_with(CLOSERS);
        match inside {
            Some(_) if word == mark => !rest.starts_with(char::is_alphanumeric),
            Some(_) => word.eq_ignore_ascii_case(mark) && is_closed(),
            None => word == mark && (rest.starts_with(':') || is_closed()),
        }
    })
}

/// Chinese and Japanese punctuation has its own room after it.
fn leaves_a_gap(last: char) -> bool {
    last.is_whitespace() || "、。，．：；！？）」』】".contains(last)
}

/// i18next's format takes any key with the suffix of a form for a part of a plural.
pub fn check_suffixes(source: &Source<'_>, report: &mut Report) {
    for (_, message) in source.required().filter(|(_, message)| !is_goopt_key(message.key)) {
        if let (Some(entry), Some((stem, _, Style::Suffix))) =
            (message.texts.plain, plural::split(message.key))
        {
            let problem = Problem::PluralSuffix { suffix: message.key[stem.len()..].into() };
            report.add(source.locale.site(entry).advice(problem).about(message.key));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_told_from_a_word() {
        for text in [
            "[todo] a",
            " [TODO] a",
            "[ TODO ]",
            "[TODO a",
            "TODO] a",
            "TODO: a",
            "(To do) a",
            "【TODO】",
        ] {
            assert!(looks_marked(text), "{text}");
        }
        for text in
            ["Todo bien", "TODO", "TODO EL TEXTO", "(todo el texto)", "[TODOS]", "Todo: 3", "[é"]
        {
            assert!(!looks_marked(text), "{text}");
        }
    }
}
