//! Writes the answer to one Tab for a shell's script.
//!
//! The first line is `paths:<lead>` if the shell is to add paths after that start of the word, and
//! else `words`. Each further line is one candidate, in fields split by tabs:
//!
//! | Shell | Fields |
//! |---|---|
//! | bash | quoted text to insert, row to list |
//! | zsh | word, row to list |
//! | fish | word, description |
//! | PowerShell, Nushell | quoted text to insert, name to list, description |
//! | Elvish | word, row to list, text to insert after the word |

use std::path::{MAIN_SEPARATOR_STR, Path};

use super::offers::Offers;
use super::paths::{directory_length, expand};
use super::quoting::{for_nushell, for_powershell, for_readline};
use super::split::{Typed, split};
use super::{Candidate, Shell};
use crate::text::width;

/// No space follows a candidate that ends in one of these, as more is to be typed. fish has this
/// rule built in.
pub(super) const UNFINISHED: [char; 3] = ['/', '=', ':'];

/// Names wider than this do not push every description to the right.
const WIDEST_COLUMN: usize = 30;

/// `replaced` is the end of `line` that bash will replace.
pub(super) fn write(
    shell: Shell,
    mut offers: Offers,
    typed: &Typed,
    line: &str,
    replaced: Option<&str>,
) -> String {
    if typed.current.contains(char::is_control) {
        return "words\n".to_owned();
    }
    let value_so_far = &typed.current[offers.lead.len()..];
    if offers.wants_paths && !can_add_paths(shell, &offers) {
        super::paths(value_so_far).into_iter().for_each(|path| offers.add(path));
        // PowerShell may still find something, as it knows its own drives and variables.
        offers.wants_paths =
            shell == Shell::PowerShell && offers.candidates.is_empty() && offers.lead.is_empty();
    }
    let Offers { lead, candidates, wants_paths } = &offers;
    let mut reply = if *wants_paths { ["paths:", lead, "\n"].concat() } else { "words\n".into() };

    // A list leaves out the directory that all candidates share.
    let directory = &value_so_far[..directory_length(value_so_far)];
    let names: Vec<&str> = candidates.iter().map(|one| name_in(directory, one)).collect();
    let widths = names.iter().map(|name| width(name));
    let column = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
    let readline = Readline::new(line, replaced);
    // Where a whole word is quoted, the shell would not expand `~` or a variable in it.
    let expanded = expand(directory);
    let expanded = if expanded.contains(char::is_control) { directory } else { &expanded };

    for (Candidate { value, description }, name) in candidates.iter().zip(names) {
        let word = [lead.as_str(), value].concat();
        let expanded_value = [expanded, &value[directory.len()..]].concat();
        let row = row(name, description, column);
        let space = if value.ends_with(UNFINISHED) { "" } else { " " };
        let fields = match shell {
            Shell::Bash => {
                let Some(inserted) = readline.replacement(&word) else { continue };
                [inserted, row].join("\t")
            }
            Shell::Zsh => [word, row].join("\t"),
            Shell::Fish => [word.as_str(), description].join("\t"),
            Shell::PowerShell => {
                let separator = separator_after(&expanded_value);
                let native = |text: &str| match (text.strip_suffix('/'), separator) {
                    (Some(text), Some(separator)) => [text, separator].concat(),
                    _ => text.to_owned(),
                };
                let word = [lead.as_str(), &native(&expanded_value)].concat();
                let Some(word) = for_powershell(&word, &typed.current[..typed.settled]) else {
                    continue;
                };
                // PowerShell refuses an empty tooltip.
                let tip = if description.is_empty() { value } else { description };
                [word.as_str(), &native(name), tip].join("\t")
            }
            Shell::Nushell => {
                let inserted = for_nushell(&[lead.as_str(), &expanded_value].concat()) + space;
                [inserted.as_str(), name, description].join("\t")
            }
            Shell::Elvish => [word.as_str(), &row, space].join("\t"),
        };
        reply.push_str(&fields);
        reply.push('\n');
    }
    reply
}

/// Whether the shell can add paths to these offers. It does so in the way that its user has set up,
/// so goopt lists them only where the shell cannot.
fn can_add_paths(shell: Shell, Offers { lead, candidates, .. }: &Offers) -> bool {
    match shell {
        Shell::Zsh | Shell::Fish => true,
        Shell::Bash => candidates.is_empty() && (lead.is_empty() || lead.ends_with('=')),
        Shell::Elvish => candidates.is_empty() && lead.is_empty(),
        // PowerShell would put backticks into `a[1].txt`, and then pass them to the program.
        Shell::PowerShell | Shell::Nushell => false,
    }
}

fn name_in<'a>(directory: &str, candidate: &'a Candidate) -> &'a str {
    let name = &candidate.value[directory.len()..];
    if name.is_empty() { &candidate.value } else { name }
}

/// The system's own separator, if `path` is a directory and not only looks like one. PowerShell
/// goes on inside the quotes only after that separator.
fn separator_after(path: &str) -> Option<&'static str> {
    (path.ends_with('/') && Path::new(path).is_dir()).then_some(MAIN_SEPARATOR_STR)
}

fn row(name: &str, description: &str, column: usize) -> String {
    if description.is_empty() {
        return name.to_owned();
    }
    let padding = " ".repeat(column.saturating_sub(width(name)));
    [name, &padding, "  -- ", description].concat()
}

/// The part of the current word that bash's line editor replaces. It starts after the last `=`,
/// `:` or open quote, or else with the word.
struct Readline<'a> {
    /// The directories at its start, which go back in as typed so that `~` and variables work.
    verbatim: &'a str,
    /// The line up to the end of `verbatim`.
    kept: Typed,
}

impl<'a> Readline<'a> {
    fn new(line: &'a str, replaced: Option<&str>) -> Self {
        let Some(before) = replaced.and_then(|replaced| line.strip_suffix(replaced)) else {
            return Self { verbatim: "", kept: Typed::default() };
        };
        let (replaced, outside) = (&line[before.len()..], split(before, Shell::Bash));
        let verbatim = &replaced[..replaced.rfind('/').map_or(0, |index| index + 1)];
        let kept = split(&line[..before.len() + verbatim.len()], Shell::Bash);
        match kept.quote == outside.quote && !verbatim.contains(char::is_control) {
            true => Self { verbatim, kept },
            false => Self { verbatim: "", kept: outside },
        }
    }

    fn replacement(&self, word: &str) -> Option<String> {
        Some(for_readline(self.verbatim, word.strip_prefix(&self.kept.current)?, self.kept.quote))
    }
}
