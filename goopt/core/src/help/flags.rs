//! Words the flags and positionals of a definition.

use std::sync::Arc;

use super::{Entry, Reader, Section};
use crate::definition::{Arity, Command, Flag, Label, Place, is_taken, variables};
use crate::text::{Role, Styled};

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
#[inline(never)]
pub(super) fn is_required(flag: &Flag) -> bool {
    flag.required && flag.default.is_none() && flag.elements().is_empty()
}

/// Whether the name `dashes` + `name` means a flag of a command after the one at `depth`.
#[inline(never)]
fn is_shadowed(path: &[Arc<Command>], depth: usize, dashes: &str, name: &str) -> bool {
    depth + 1 < path.len() && is_taken(&path[depth + 1..], &[dashes, name].concat())
}

/// Whether a flag of the command at `depth` is listed for the last command of `path`.
#[inline(never)]
fn is_listed(path: &[Arc<Command>], depth: usize, flag: &Flag) -> bool {
    !flag.label.hidden && !flag.is_positional() && !is_shadowed(path, depth, "--", flag.name())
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

    /// The usage line spells out the flags that have to be typed.
    pub(super) fn belongs_in_usage(
        &self,
        path: &[Arc<Command>],
        depth: usize,
        flag: &Flag,
    ) -> bool {
        is_required(flag) && !flag.is_prompted() && is_listed(path, depth, flag)
    }

    #[inline(never)]
    pub(super) fn flag_label(&self, path: &[Arc<Command>], flag: &Flag, short: &str) -> Styled {
        let translator = self.words.translator;
        let name = flag.spelled_in(path, translator);
        let mut label = Entry::flag_label(short, &name);
        if flag.negatable {
            label.separate(", ");
            label.push_between(Role::Literal, "--no-", &name, "");
        }
        if matches!(flag.arity, Arity::One | Arity::List) && !flag.is_prompted() {
            let (before, after) = match flag.bare_value() {
                Some(_) => ("[=<", ">]"),
                None => {
                    label.separate(" ");
                    ("<", ">")
                }
            };
            label.push_between(Role::Placeholder, before, &flag.placeholder(translator), after);
        }
        if matches!(flag.arity, Arity::Count | Arity::List) {
            label.push(Role::Placeholder, "...");
        }
        label
    }

    #[inline(never)]
    pub(super) fn positional_label(&self, flag: &Flag) -> Styled {
        let name = flag.placeholder(self.words.translator);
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
        let (words, translator) = (self.words, self.words.translator);
        let mut entry = self.entry(section, &flag.label, label, "--");
        entry.variables = variables(self.settings, path, flag);
        if is_required(flag) {
            entry.key_note(&words.get("required"));
        } else if flag.is_positional() && flag.default.is_none() {
            entry.key_note(&words.get("optional"));
        }
        if flag.is_prompted() {
            entry.note(&words.get("secret"));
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
            entry.note(&words.with_list("formats", formats));
        }
        let choices = flag.choices();
        for choice in choices.iter().filter(|choice| !choice.hidden) {
            let name = choice.spelled_among(&choices, translator).into_owned();
            entry.choices.push((name, choice.description(translator).into_owned()));
        }
        let default = flag.default.as_deref();
        if let Some(default) =
            default.filter(|&text| flag.arity != Arity::Switch || text != "false")
        {
            let localized = self.localized(flag, &choices, default);
            let typed = if default.is_empty() { "\"\"" } else { default };
            entry.key_note(&words.with("default", localized.as_deref().unwrap_or(typed)));
        }
        entry
    }

    /// A choice, a long whole number or a date as the locale has it. Anything else stands as typed,
    /// since a float shown as `10.000` would be misread when typed back.
    fn localized(&self, flag: &Flag, choices: &[Label], default: &str) -> Option<String> {
        match choices.iter().find(|choice| choice.name == default && !flag.raw_default) {
            Some(choice) => Some(choice.spelled_among(choices, self.words.translator).into_owned()),
            None => flag.localized_default(self.words.translator),
        }
    }
}
