//! Words offers for a shell's script.
//!
//! The first line is `paths:<lead>` if the shell is to add paths after that start of the word, and
//! else `words`. Each further line is one candidate, in fields split by tabs:
//!
//! | Shell | Fields |
//! |---|---|
//! | bash | quoted text to insert, row to list |
//! | zsh | word, row to list |
//! | fish | word, description |
//! | PowerShell | quoted text to insert, name to list, description |

use super::Candidate;
use super::offers::Offers;
use super::{Shell, words};
use crate::text::width;

/// Names wider than this do not push every description to the right.
const WIDEST_COLUMN: usize = 30;

/// `replaced` is the end of `line` that bash will replace.
pub(super) fn write(shell: Shell, offers: &Offers, line: &str, replaced: Option<&str>) -> String {
    let Offers { lead, candidates, wants_paths } = offers;
    if lead.contains(char::is_control) {
        return "words\n".to_owned();
    }
    let mut reply = if *wants_paths { ["paths:", lead, "\n"].concat() } else { "words\n".into() };
    // Readline ends a word at `=` and `:` too, and at an open quote. What is before that stays.
    let kept = replaced.and_then(|replaced| line.strip_suffix(replaced));
    let kept = words::split(kept.unwrap_or_default(), shell);
    let typed = words::split(line, shell);
    let widths = candidates.iter().map(|candidate| width(&candidate.value));
    let column = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
    for candidate in candidates {
        let Candidate { value, description } = candidate;
        let word = [lead.as_str(), value].concat();
        let fields = match shell {
            Shell::Bash => {
                let Some(inserted) = word.strip_prefix(&kept.current) else { continue };
                [for_readline(inserted, kept.quote), row(candidate, column)].join("\t")
            }
            Shell::Zsh => [word, row(candidate, column)].join("\t"),
            Shell::Fish => [word.as_str(), description].join("\t"),
            Shell::PowerShell => {
                let Some(word) = for_powershell(&word, &typed.current[..typed.settled]) else {
                    continue;
                };
                // PowerShell refuses an empty tooltip.
                let tip = if description.is_empty() { value } else { description };
                [word.as_str(), value, tip].join("\t")
            }
        };
        reply.push_str(&fields);
        reply.push('\n');
    }
    reply
}

fn row(Candidate { value, description }: &Candidate, column: usize) -> String {
    match description.is_empty() {
        true => value.clone(),
        false => {
            let padding = " ".repeat(column.saturating_sub(width(value)));
            [value, &padding, "  -- ", description].concat()
        }
    }
}

/// What follows the `settled` start of `word`. After a comma there is no way to quote: PowerShell 7
/// passes such a list on as it is written.
fn for_powershell(word: &str, settled: &str) -> Option<String> {
    let text = word.strip_prefix(settled).filter(|text| !text.is_empty())?;
    let signs = if words::is_parameter(text) { "-_=/" } else { "-_=/.:+\\" };
    match text.chars().all(|c| c.is_alphanumeric() || signs.contains(c)) {
        true => Some(text.to_owned()),
        false => (!settled.contains(',')).then(|| Shell::PowerShell.quote(text)),
    }
}

/// Bash inserts a candidate as it stands, so it is quoted here, to suit the `quote` that is open.
fn for_readline(text: &str, quote: Option<char>) -> String {
    let mut quoted = String::new();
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
