//! The rows for goopt's own flags and its `help` command.

use std::sync::Arc;

use goopt_rules::{Builtin, HELP_COMMAND};

use super::{Entry, Reader, Section, Style};
use crate::definition::{Command, is_taken};
use crate::text::{Role, Styled};

impl Reader<'_> {
    /// Adds the built-in flags, and if the help is `refinable`, `--style` and `--search` too.
    pub(crate) fn built_in_flags(
        &self,
        path: &[Arc<Command>],
        refinable: bool,
        entries: &mut Vec<Entry>,
    ) {
        let is_free = |dashes: &str, name: &str| !is_taken(path, &[dashes, name].concat());
        let has_help = is_free("--", "help");
        for (builtin, short, is_listed) in [
            (Builtin::Language, "", self.settings.languages.is_translated()),
            (Builtin::Help, "h", true),
            (Builtin::Style, "", refinable && has_help),
            (Builtin::Search, "", refinable && has_help),
            (Builtin::Version, "V", true),
        ] {
            if !is_listed || !Command::has_builtin(path, self.settings, builtin) {
                continue;
            }
            let long = match builtin.name() {
                name if is_free("--", name) => name,
                _ if builtin == Builtin::Language && is_free("--", "lang") => "lang",
                _ => "",
            };
            let label = Entry::flag_label(if is_free("-", short) { short } else { "" }, long);
            if !label.is_empty() {
                let points_on =
                    builtin == Builtin::Help && has_help && !self.long && has_more(path);
                entries.push(self.built_in_flag(builtin, label, points_on));
            }
        }
    }

    /// The row of `-h` `points_on` to `--help` if that has more to show.
    fn built_in_flag(&self, builtin: Builtin, mut label: Styled, points_on: bool) -> Entry {
        let name = builtin.name();
        if !matches!(builtin, Builtin::Help | Builtin::Version) {
            let value = self.messages.get(&[name, "_value"].concat());
            label.separate(" ");
            label.append(&Entry::value_label(&value, true, false));
        }
        let key = if points_on { "help_short" } else { name };
        let description = self.messages.get(&[key, "_description"].concat());
        let mut entry = Entry::new(Section::Options, name, label, &description);
        entry.built_in = true;
        if builtin == Builtin::Style {
            for style in Style::NAMES {
                entry.choices.push((style.into(), String::new()));
            }
        }
        entry
    }

    /// The row for `help`, where there are other commands and the word is not a positional.
    pub(super) fn help_command(&self, path: &[Arc<Command>]) -> Option<Entry> {
        let command = &path[path.len() - 1];
        let is_listed = Command::has_help_command(path)
            && command.commands().any(|child| !child.label.hidden)
            && command.find_command(HELP_COMMAND).is_none()
            && !command.flags().iter().any(|flag| flag.slot().is_some() && flag.is_required());
        is_listed.then(|| {
            let label = Styled::new(Role::Literal, HELP_COMMAND);
            let description = self.messages.get("help_command_description");
            let mut entry = Entry::new(Section::Commands, HELP_COMMAND, label, &description);
            entry.built_in = true;
            entry
        })
    }
}

/// Whether the long help of the last command of `path` has flags or paragraphs that the short lacks.
fn has_more(path: &[Arc<Command>]) -> bool {
    let own = std::iter::once(&path[path.len() - 1].label);
    let flags = path.iter().flat_map(|command| command.flags()).map(|flag| &flag.label);
    own.chain(flags).filter(|label| !label.hidden).any(|label| {
        label.is_hidden_in(false)
            || label.long_desc().is_some()
            || label.desc.as_bytes().contains(&b'\n')
    })
}
