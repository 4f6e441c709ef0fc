//! Turns the flags and positionals of a definition into entries.

use std::sync::Arc;

use super::{Entry, Reader, Section};
use crate::definition::{Arity, Command, Flag, Label, Place, is_taken, variables};
use crate::text::{Role, Styled, escape};

/// The visible positionals of a command, in the order of their slots.
pub(super) fn positionals(command: &Command) -> Vec<&Flag> {
    let slot = |flag: &Flag| match flag.place {
        Place::Slot(slot) => slot,
        _ => u32::MAX,
    };
    let mut ordered: Vec<&Flag> = Vec::new();
    for flag in command.flags().iter().filter(|flag| flag.is_positional() && !flag.label.hidden) {
        ordered.insert(ordered.partition_point(|other| slot(other) <= slot(flag)), flag);
    }
    ordered
}

/// Whether a line is wrong without the flag. In a `capacity` group that depends on the line.
pub(super) fn is_required(flag: &Flag) -> bool {
    flag.required && flag.default.is_none() && flag.elements().is_empty()
}

/// Whether the name `dashes` + `name` means a flag of a command after the one at `depth`.
fn is_shadowed(path: &[Arc<Command>], depth: usize, dashes: &str, name: &str) -> bool {
    depth + 1 < path.len() && is_taken(&path[depth + 1..], &[dashes, name].concat())
}

/// Whether a flag of the command at `depth` is listed for the last command of `path`.
pub(super) fn is_listed(path: &[Arc<Command>], depth: usize, flag: &Flag) -> bool {
    !flag.label.hidden && !flag.is_positional() && !is_shadowed(path, depth, "--", flag.name())
}

/// Shows that one word can hold several values of a list: `<TAG>[,...]`.
fn with_delimiter(flag: &Flag, value: String) -> String {
    // A function can only be asked about each character. The usual ones come first.
    let mut candidates = [',', ';', ':', '|'].into_iter().chain(('!'..='~').chain([' ']));
    match flag.is_split().then(|| candidates.find(|&c| flag.splits_at(c))).flatten() {
        None => value,
        // The shell must be kept from splitting the word.
        Some(' ') => ["\"", &value, " ...\""].concat(),
        Some(delimiter) => [&value, "[", delimiter.encode_utf8(&mut [0; 4]), "...]"].concat(),
    }
}

impl Reader<'_> {
    pub(super) fn own_flags(&self, path: &[Arc<Command>], entries: &mut Vec<Entry>) {
        for flag in positionals(&path[path.len() - 1]) {
            entries.push(self.flag_entry(
                path,
                flag,
                Section::Arguments,
                self.positional_label(flag),
            ));
        }
        self.named_flags(path, path.len() - 1, Section::Options, entries);
    }

    /// The flags of the commands above, the nearest first.
    pub(super) fn inherited_flags(&self, path: &[Arc<Command>], entries: &mut Vec<Entry>) {
        for depth in (0..path.len() - 1).rev() {
            self.named_flags(path, depth, Section::GlobalOptions, entries);
        }
    }

    fn named_flags(
        &self,
        path: &[Arc<Command>],
        depth: usize,
        section: Section,
        entries: &mut Vec<Entry>,
    ) {
        for flag in path[depth].flags().iter().filter(|flag| is_listed(path, depth, flag)) {
            let taken = is_shadowed(path, depth, "-", &flag.short);
            let label = self.flag_label(path, flag, if taken { "" } else { &flag.short });
            entries.push(self.flag_entry(&path[..=depth], flag, section, label));
        }
    }

    pub(super) fn flag_label(&self, path: &[Arc<Command>], flag: &Flag, short: &str) -> Styled {
        let translator = self.messages.translator;
        let name = flag.spelled_in(path, translator);
        let mut label = Entry::flag_label(short, &name);
        if flag.negatable {
            label.separate(", ");
            label.push_between(Role::Literal, "--no-", &name, "");
        }
        if matches!(flag.arity, Arity::One | Arity::List) && !flag.is_prompted() {
            let (before, after) = match flag.bare_value() {
                Some(_) => ("[=", "]"),
                None => {
                    label.separate(" ");
                    ("", "")
                }
            };
            let value = with_delimiter(flag, ["<", &flag.placeholder(translator), ">"].concat());
            label.push_between(Role::Placeholder, before, &value, after);
        }
        if flag.arity == Arity::Count {
            label.push(Role::Placeholder, "...");
        }
        label
    }

    pub(super) fn positional_label(&self, flag: &Flag) -> Styled {
        let name = flag.placeholder(self.messages.translator);
        Entry::value_label(&name, is_required(flag), flag.arity == Arity::List)
    }

    /// `path` ends in the command that the flag belongs to.
    fn flag_entry(
        &self,
        path: &[Arc<Command>],
        flag: &Flag,
        section: Section,
        label: Styled,
    ) -> Entry {
        let (messages, translator) = (self.messages, self.messages.translator);
        let mut entry = self.entry(section, &flag.label, label, "--");
        entry.variables = variables(self.settings, path, flag);
        // The brackets of a positional say this already.
        if is_required(flag) && !flag.is_positional() {
            entry.key_note(&messages.get("required"));
        }
        if flag.is_prompted() {
            entry.note(&messages.get("secret"));
        }
        // A secret's default, choices or pattern could give it away.
        if flag.is_secret() {
            return entry;
        }
        let mut formats = Vec::new();
        for validator in flag.validators() {
            formats.append(&mut validator.formats(translator));
        }
        if !formats.is_empty() {
            entry.note(&messages.with_list("formats", formats));
        }
        let choices = flag.choices();
        for choice in choices.iter().filter(|choice| !choice.hidden) {
            let name = choice.spelled_among(&choices, translator).into_owned();
            entry.choices.push((name, choice.description(translator).into_owned()));
        }
        let default = flag.default.as_deref().unwrap_or_default();
        if !default.is_empty() && (flag.arity != Arity::Switch || default != "false") {
            let shown = match self.localized(flag, &choices, default) {
                Some(localized) => localized,
                // Spaces at either end could not be seen otherwise.
                None if default.trim_ascii() != default => ["\"", &escape(default), "\""].concat(),
                None => escape(default),
            };
            entry.key_note(&messages.with("default", &shown));
        }
        entry
    }

    /// A choice, a long whole number or a date as the locale has it. Anything else stands as typed,
    /// since a float shown as `10.000` would be misread when typed back.
    fn localized(&self, flag: &Flag, choices: &[Label], default: &str) -> Option<String> {
        match choices.iter().find(|choice| choice.name == default && !flag.raw_default) {
            Some(choice) => {
                Some(choice.spelled_among(choices, self.messages.translator).into_owned())
            }
            // A comma between digits would read back as the end of an item.
            None if flag.arity == Arity::List => None,
            None => flag.localized_default(self.messages.translator),
        }
    }
}
