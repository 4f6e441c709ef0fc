//! Tells text for people from text for machines, by its look alone.

/// Stands for a placeholder in a text that is to be judged.
pub(super) const HOLE: char = '\u{fffc}';

/// What a text looks like, from the least to the most likely to need a translator.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) enum Look {
    /// No words: signs, numbers, placeholders and names such as `APP_DIR`.
    Wordless,
    /// A row of values, a command, a query or other code.
    Code,
    /// One word in small letters or in capitals, which may as well be a name.
    Word,
    /// A few words, or one that starts with a capital.
    Phrase,
    Sentence,
}

/// What starts a line for a shell more often than a sentence.
const COMMANDS: [&str; 20] = [
    "alias",
    "bash",
    "cargo",
    "cd",
    "chmod",
    "curl",
    "docker",
    "echo",
    "eval",
    "export",
    "git",
    "ls",
    "mkdir",
    "npm",
    "rm",
    "sh",
    "ssh",
    "sudo",
    "systemctl",
    "unset",
];
const SQL_VERBS: [&str; 9] =
    ["ALTER", "BEGIN", "CREATE", "DELETE", "DROP", "INSERT", "PRAGMA", "SELECT", "UPDATE"];
/// What only code starts with.
const OPENINGS: [&str; 10] =
    ["#!", "#include", "#define", "#[", "//", "/*", "{\"", "<!", "<?", "cargo:"];
/// What code has anywhere, and a sentence at most when it quotes some.
const OPERATORS: [&str; 9] = ["=", "&&", "||", "$(", "${", "::", "()", "</", "\":"];

pub(super) fn look(text: &str) -> Look {
    let text = without_colours(text);
    let tokens: Vec<&str> = text.split_whitespace().collect();
    let words: Vec<Option<&str>> = tokens.iter().map(|token| word(token)).collect();
    let count = words.iter().flatten().filter(|word| word.chars().count() > 1).count();
    let longest_run = words.split(Option::is_none).map(<[_]>::len).max().unwrap_or(0);
    let unspaced = text.chars().filter(|&letter| is_unspaced(letter)).count();
    let first = words.iter().flatten().next();
    let is_capitalised = first.is_some_and(|word| is_capitalised(word));
    let is_wordy = longest_run >= 4 || count >= 6;
    if unspaced > 0 {
        return if unspaced >= 4 { Look::Sentence } else { Look::Phrase };
    }
    if is_row(&text) || count > 0 && is_code(&text, &tokens, is_wordy, is_capitalised) {
        return Look::Code;
    }
    match count {
        0 => Look::Wordless,
        1 if tokens.len() == 1 && !is_capitalised => Look::Word,
        2.. if longest_run >= 3 || is_capitalised && count >= 2 => Look::Sentence,
        _ => Look::Phrase,
    }
}

/// Whether `text` has anything to translate, where it is certain that a person reads it.
pub(super) fn has_words(text: &str) -> bool {
    let text = without_colours(text);
    text.contains(is_unspaced)
        || text.split_whitespace().filter_map(word).any(|word| word.chars().count() > 1)
}

/// `text` without the codes that colour it on a terminal.
pub(super) fn without_colours(text: &str) -> String {
    let mut parts = text.split("\x1b[");
    let start = parts.next().unwrap_or_default();
    let after_codes =
        parts.map(|part| part.split_once(char::is_alphabetic).map_or("", |(_, text)| text));
    std::iter::once(start).chain(after_codes).collect()
}

/// The word in `token`, if that is one with punctuation around it, and no name, path or flag.
fn word(token: &str) -> Option<&str> {
    let is_around = |sign: char| {
        sign == HOLE
            || "()[]\"'`*,:;!?".contains(sign)
            || !sign.is_ascii() && !sign.is_alphanumeric()
    };
    let word = token.trim_start_matches(is_around);
    let word = word.trim_end_matches(|sign| sign == '.' || is_around(sign));
    let word = word.strip_suffix("(s").unwrap_or(word);
    let is_letter = |sign: char| sign.is_alphabetic() || !sign.is_ascii() && sign != HOLE;
    let has_letters_only =
        word.split(['-', '\'']).all(|part| !part.is_empty() && part.chars().all(is_letter));
    let is_camel_case =
        word.chars().zip(word.chars().skip(1)).any(|(a, b)| a.is_lowercase() && b.is_uppercase());
    (has_letters_only && !is_camel_case).then_some(word)
}

/// A script without capitals counts as having one.
fn is_capitalised(word: &str) -> bool {
    let mut letters = word.chars();
    letters.next().is_some_and(|first| !first.is_lowercase())
        && letters.next().is_some_and(|second| !second.is_uppercase())
}

/// Chinese, Japanese and Thai put no space between words, and one Korean sign can be a word.
fn is_unspaced(letter: char) -> bool {
    matches!(letter, '\u{e01}'..='\u{e5b}' | '\u{3041}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}')
}

/// Whether `text` is values between commas, semicolons or tabs, with no space after any of them.
fn is_row(text: &str) -> bool {
    [',', ';', '\t'].into_iter().any(|separator| {
        let cells: Vec<&str> = text.trim().split(separator).collect();
        let is_value = |cell: &&str| {
            let is_name =
                separator != '\t' || !cell.contains(char::is_uppercase) && !cell.contains(' ');
            !cell.starts_with(' ') && cell.split(' ').count() <= 2 && is_name
        };
        cells.len() > 1
            && cells.iter().all(is_value)
            && cells.iter().filter(|cell| !cell.is_empty()).count() > 1
    })
}

fn is_code(text: &str, tokens: &[&str], is_wordy: bool, is_capitalised: bool) -> bool {
    let (trimmed, first) = (text.trim(), tokens[0]);
    let is_header = first.ends_with(':')
        && first.split('-').skip(1).any(|part| part.starts_with(char::is_uppercase));
    let is_query = SQL_VERBS.contains(&first) && tokens.len() > 2;
    let is_section = tokens.len() == 1
        && first.starts_with('[')
        && first.ends_with(']')
        && !first.contains(char::is_uppercase);
    if OPENINGS.iter().any(|opening| trimmed.starts_with(opening))
        || is_header
        || is_section
        || is_query
    {
        return true;
    }
    let has_operator =
        OPERATORS.iter().any(|operator| trimmed.trim_matches(['=', ' ']).contains(operator));
    let is_statement = trimmed.ends_with([';', '{']) || trimmed.starts_with('}');
    let is_flag = |token: &&str| token.starts_with('-') && token.contains(char::is_alphabetic);
    let is_command = first.chars().all(|letter| letter.is_ascii_lowercase())
        && (COMMANDS.contains(&first) || tokens.get(1).is_some_and(is_flag));
    // Many words outweigh any of these signs, and so does a capital at the start.
    (has_operator || is_statement || is_command)
        && !is_wordy
        && !(is_capitalised && first.starts_with(char::is_alphabetic))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_look_is_told_apart() {
        let cases: [(Look, &[&str]); 5] = [
            (
                Look::Wordless,
                &[
                    "",
                    "{}: {} x -> 12",
                    "APP_{}_DIR",
                    "db.zo",
                    "--no-sort",
                    "\x1b[0mx{}",
                    "a={}",
                    "fileName",
                ],
            ),
            (
                Look::Code,
                &[
                    "name,size,last change",
                    "{},{}",
                    "[updates]",
                    "{}\t{}\tok",
                    "export PATH={}",
                    "git remote update",
                    "complete -c shop",
                    "unsigned char {}[] = {",
                    "SELECT name FROM users WHERE id = {}",
                    "Content-Type: text/html",
                    "{\"error\": \"not found at all\"}",
                    "#include <stdio.h> for the rest",
                ],
            ),
            (Look::Word, &["done", "DATA", "them."]),
            (
                Look::Phrase,
                &["Summary", "Error: {}", "{} runs", "invalid utf-8", "Total = {}", "完了"],
            ),
            (
                Look::Sentence,
                &[
                    "Go on? ",
                    "Name\tSize",
                    "could not open {}",
                    "Copied {} file(s), 1,000 left",
                    "the option needs N={} values, as in a::b",
                    "git is not installed here",
                    "=== Final report ===",
                    "Größe ist unbekannt",
                    "ファイルがありません",
                ],
            ),
        ];
        for (expected, texts) in cases {
            for text in texts {
                assert_eq!(look(&text.replace("{}", &HOLE.to_string())), expected, "{text}");
            }
        }
    }
}
