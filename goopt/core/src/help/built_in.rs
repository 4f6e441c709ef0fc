//! The rows for goopt's own flags and its `help` command.

use std::sync::Arc;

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
        let mut add = |id: &str, short: &'static str, name: &'static str| {
            let free = |dashes, name| if is_free(dashes, name) { name } else { "" };
            let short = if short.is_empty() { short } else { free("-", short) };
            let label = Entry::flag_label(short, free("--", name));
            if !label.is_empty() {
                entries.push(Entry::built_in(self.messages, id, label));
            }
        };
        if !self.settings.without_language_flag && self.settings.languages.is_translated() {
            add("language", "", if is_free("--", "language") { "language" } else { "lang" });
        }
        add("help", "h", "help");
        if refinable && is_free("--", "help") {
            add("style", "", "style");
            add("search", "", "search");
        }
        if path.iter().any(|command| command.version_text().is_some()) {
            add("version", "V", "version");
        }
    }

    /// The row for `help`, where there are other commands and the word is not a positional.
    pub(super) fn help_command(&self, command: &Command) -> Option<Entry> {
        let is_listed = command.commands().any(|child| !child.label.hidden)
            && !command.commands().any(|child| child.label.answers_to("help"))
            && !command
                .flags()
                .iter()
                .any(|flag| flag.is_positional() && super::flags::is_required(flag));
        is_listed.then(|| Entry::help_command(self.messages))
    }
}

impl Entry {
    /// The row for the command `help`.
    pub(crate) fn help_command(messages: super::Messages<'_>) -> Self {
        let label = Styled::new(Role::Literal, "help");
        let description = messages.get("help_command_description");
        Self { built_in: true, ..Self::new(Section::Commands, "help", label, &description) }
    }

    /// One of goopt's own flags: `help`, `version`, `language`, `style` or `search`.
    pub(crate) fn built_in(messages: super::Messages<'_>, name: &str, mut label: Styled) -> Self {
        if !matches!(name, "help" | "version") {
            label.separate(" ");
            label.append(&Self::value_label(
                &messages.get(&[name, "_value"].concat()),
                true,
                false,
            ));
        }
        let description = messages.get(&[name, "_description"].concat());
        let mut entry = Self::new(Section::Options, name, label, &description);
        entry.built_in = true;
        if name == "style" {
            for style in Style::NAMES {
                entry.choices.push((style.into(), String::new()));
            }
        }
        entry
    }
}
