//! Turns the flags and positionals of a definition into entries.

use std::sync::Arc;

use super::labels::delimiter;
use super::{Entry, Reader, Section};
use crate::definition::{Arity, Command, Flag, Label, Place, SwitchRole, is_taken, variables};
use crate::text::escape;

/// With more negatable flags than this on a page, the second names would fill the page.
const FEW_NEGATIONS: usize = 5;

/// The positionals of a command that are not hidden, in the order in which they are typed.
pub(super) fn positionals(command: &Command) -> Vec<&Flag> {
    let order = |flag: &Flag| (flag.place == Place::AfterDashes, flag.slot());
    let mut ordered: Vec<&Flag> = Vec::new();
    for flag in command.flags().iter().filter(|flag| flag.is_positional() && !flag.label.hidden) {
        ordered.insert(ordered.partition_point(|other| order(other) <= order(flag)), flag);
    }
    ordered
}

/// Whether the name `dashes` + `name` means a flag of a command after the one at `depth`.
#[inline(never)]
fn is_shadowed(path: &[Arc<Command>], depth: usize, dashes: &str, name: &str) -> bool {
    depth + 1 < path.len() && is_taken(&path[depth + 1..], &[dashes, name].concat())
}

/// Whether a flag of the command at `depth` can be typed by its name after the last command of
/// `path`, and is not hidden.
#[inline(never)]
pub(super) fn is_listed(path: &[Arc<Command>], depth: usize, flag: &Flag) -> bool {
    let (dashes, name) =
        if flag.has_long_name() { ("--", flag.name()) } else { ("-", &*flag.short) };
    !flag.label.hidden
        && !flag.is_positional()
        && (depth + 1 == path.len() || flag.is_inherited())
        && !is_shadowed(path, depth, dashes, name)
}

/// One of the negatable flags, if nearly all flags are. One remark then stands for their negations.
fn common_negation(path: &[Arc<Command>]) -> Option<&Flag> {
    let (mut example, mut negatable, mut others) = (None, 0, 0);
    for (depth, command) in path.iter().enumerate() {
        for flag in
            command.flags().iter().filter(|flag| !flag.label.hidden && !flag.is_positional())
        {
            if flag.negatable && flag.own_negation().is_none() && is_listed(path, depth, flag) {
                (example, negatable) = (example.or(Some(flag)), negatable + 1);
            } else {
                others += 1;
            }
        }
    }
    example.filter(|_| negatable > FEW_NEGATIONS && negatable >= 9 * others)
}

impl Reader<'_> {
    /// The remark that stands for the negations of the flags, if their labels leave those out.
    pub(super) fn negation_remark(&self, path: &[Arc<Command>]) -> Option<String> {
        let name = common_negation(path)?.spelled_in(path, self.messages.translator);
        Some(self.messages.with("negations", &["--no-", &name].concat()))
    }

    pub(super) fn own_flags(&self, path: &[Arc<Command>], entries: &mut Vec<Entry>) {
        for flag in positionals(&path[path.len() - 1]) {
            if !flag.label.is_hidden_in(self.long) {
                let label = self.positional_label(flag);
                let mut entry = self.entry(Section::Arguments, &flag.label, label, "--");
                self.add_notes(&mut entry, path, flag);
                entries.push(entry);
            }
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
        let flags = path[depth].flags();
        let has_remark = common_negation(path).is_some();
        let is_excused = path[depth + 1..].iter().any(|below| below.grammar().excuses_required);
        let mut holder = None;
        for flag in flags {
            if flag.switch_role() == Some(SwitchRole::Holder) {
                holder = Some(flag);
            }
            if !is_listed(path, depth, flag) || flag.label.is_hidden_in(self.long) {
                continue;
            }
            let with_negation = !has_remark || flag.own_negation().is_some();
            let mut shorts =
                flag.short_names().filter(|short| !is_shadowed(path, depth, "-", short));
            let label =
                self.flag_label(path, flag, shorts.next().unwrap_or_default(), with_negation);
            let mut entry = self.entry(section, &flag.label, label, "--");
            if !flag.has_long_name() {
                entry.aliases.clear();
            }
            for (index, short) in shorts.enumerate() {
                entry.aliases.insert(index, ["-", short].concat());
            }
            if flag.is_required() && !is_excused {
                entry.key_note(&self.messages.get("required"));
            }
            match holder.filter(|_| flag.switch_role().is_some()) {
                Some(holder) => self.add_switch_notes(&mut entry, &path[..=depth], holder, flag),
                None => self.add_notes(&mut entry, &path[..=depth], flag),
            }
            entries.push(entry);
        }
    }

    /// A switch of a choice has the variable and the default of the flag that holds the value.
    fn add_switch_notes(
        &self,
        entry: &mut Entry,
        path: &[Arc<Command>],
        holder: &Flag,
        switch: &Flag,
    ) {
        let value = switch.name().get(switch.label.prefix().len()..).unwrap_or_default();
        for variable in variables(self.settings, path, holder) {
            entry.variables.push([&variable, "=", value].concat());
        }
        let mut defaults = holder.default.as_deref().unwrap_or_default().split([',', ' ']);
        if !holder.hides_default() && defaults.any(|default| default.eq_ignore_ascii_case(value)) {
            entry.key_note(&self.messages.get("is_default"));
        }
    }

    /// `path` ends in the command that the flag belongs to.
    fn add_notes(&self, entry: &mut Entry, path: &[Arc<Command>], flag: &Flag) {
        let (messages, translator) = (self.messages, self.messages.translator);
        entry.variables = variables(self.settings, path, flag);
        if flag.is_prompted() {
            entry.note(&messages.get("secret"));
        }
        // A secret's default, choices or pattern could give it away.
        if flag.is_secret() {
            return;
        }
        let mut formats = Vec::new();
        for validator in flag.validators() {
            formats.append(&mut validator.formats(translator));
        }
        if !formats.is_empty() {
            entry.note(&messages.with_list("formats", formats));
        }
        let choices = flag.choices();
        for choice in choices.iter().filter(|choice| !choice.hidden && !flag.hides_choices()) {
            let name = choice.spelled_among(&choices, translator).into_owned();
            entry.markdown = entry.markdown.or(choice.markdown);
            entry.choices.push((name, choice.description(translator).into_owned()));
        }
        let default = flag.default.as_deref().unwrap_or_default();
        let is_obvious = default.is_empty() || (flag.arity == Arity::Switch && default == "false");
        if !is_obvious && !flag.hides_default() {
            entry.key_note(&messages.with("default", &self.shown_default(flag, &choices, default)));
        }
    }

    /// A choice, a long whole number or a date as the locale has it. Anything else stands as typed,
    /// since a float shown as `10.000` would be misread when typed back.
    fn shown_default(&self, flag: &Flag, choices: &[Label], default: &str) -> String {
        let translator = self.messages.translator;
        if let Some(choice) = choices.iter().find(|one| one.name == default && !flag.raw_default) {
            return choice.spelled_among(choices, translator).into_owned();
        }
        let mut items = String::new();
        for item in flag.default_items() {
            if !items.is_empty() {
                items.push(delimiter(flag).unwrap_or(' '));
            }
            let item = item.to_string_lossy();
            items.push_str(&quoted_if(
                item.is_empty() || item.bytes().any(|byte| byte == b' '),
                &item,
            ));
        }
        if !items.is_empty() {
            return items;
        }
        // In a list, a comma between digits would read back as the end of an item.
        let localized = if flag.is_list() { None } else { flag.localized_default(translator) };
        localized.unwrap_or_else(|| quoted_if(default.trim_ascii() != default, default))
    }
}

/// Quotation marks show spaces that could not be seen otherwise.
fn quoted_if(is_quoted: bool, text: &str) -> String {
    let quote = if is_quoted { "\"" } else { "" };
    [quote, &escape(text), quote].concat()
}
