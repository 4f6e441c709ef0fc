//! Writes text so that a shell reads exactly that text, and runs no part of it.

use super::Shell;
use super::split::is_parameter;

/// A quoted string.
pub(super) fn literal(text: &str, shell: Shell) -> String {
    // Nushell has no way to put a single quote between single quotes.
    let quote = if shell == Shell::Nushell { '"' } else { '\'' };
    let mut quoted = String::from(quote);
    for c in text.chars() {
        match (shell, c) {
            (Shell::Bash | Shell::Zsh, '\'') => quoted.push_str(r"'\'"),
            (Shell::Fish, '\'' | '\\') | (Shell::Nushell, '"' | '\\') => quoted.push('\\'),
            // PowerShell takes the curly quotes for straight ones.
            (Shell::PowerShell, '\'' | '\u{2018}'..='\u{201b}') | (Shell::Elvish, '\'') => {
                quoted.push(c);
            }
            _ => {}
        }
        quoted.push(c);
    }
    quoted.push(quote);
    quoted
}

fn is_plain(text: &str, signs: &str) -> bool {
    text.chars().all(|c| c.is_alphanumeric() || signs.contains(c))
}

/// A word for Nushell, in quotes unless it is plain. Nushell reads a word of signs alone as an
/// operator, and three dots as a directory two levels up.
pub(super) fn for_nushell(word: &str) -> String {
    let is_word = word.contains(char::is_alphanumeric) || word.ends_with('/');
    match is_word && is_plain(word, "-_.,/:=+@%") && !word.contains("...") {
        true => word.to_owned(),
        // Its line editor expands `!` after a space from the history, even in quotes.
        false => literal(word, Shell::Nushell).replace(" !", r" \u{21}"),
    }
}

/// What follows the `settled` start of `word`. After a comma there is no way to quote: PowerShell 7
/// passes such a list on as it is written.
pub(super) fn for_powershell(word: &str, settled: &str) -> Option<String> {
    let text = word.strip_prefix(settled).filter(|text| !text.is_empty())?;
    match is_plain(text, if is_parameter(text) { "-_=/" } else { "-_=/.:+\\" }) {
        true => Some(text.to_owned()),
        false => (!settled.contains(',')).then(|| literal(text, Shell::PowerShell)),
    }
}

/// Bash inserts a candidate as it stands, so `text` is quoted here to suit the `quote` that is
/// open. It follows `verbatim`, which the user has typed.
pub(super) fn for_readline(verbatim: &str, text: &str, quote: Option<char>) -> String {
    let mut quoted = verbatim.to_owned();
    for c in text.chars() {
        match (quote, c) {
            (Some('\''), '\'') => quoted.push_str(r"'\''"),
            (Some('"'), '!') => quoted.push_str(r#""\!""#),
            (Some('"'), '"' | '\\' | '$' | '`') => quoted.extend(['\\', c]),
            (None, _)
                if c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_.,/:=+@%".contains(c) =>
            {
                quoted.extend(['\\', c]);
            }
            _ => quoted.push(c),
        }
    }
    // Readline takes such a quote at the start for the opening one, and at the end for the closing.
    if let Some(quote) = quote {
        if quoted.ends_with(quote) {
            quoted.push(quote);
        }
        if quoted.starts_with(quote) {
            quoted.insert(0, quote);
        }
    }
    quoted
}
