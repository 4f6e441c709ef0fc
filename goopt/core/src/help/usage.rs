//! The lines that show how to call a command.

use std::sync::Arc;

use super::flags::{is_listed, positionals};
use super::{Entry, Reader};
use crate::definition::{Command, Flag, Place, Rule};
use crate::text::{Role, Styled};

/// A gap between slots is spelled out word by word up to this length.
const SHORT_GAP: u32 = 8;

impl Reader<'_> {
    /// The usage of the last command of `path`. If that requires something, each flag and command
    /// that needs none of it gets a line of its own.
    pub(super) fn usage(&self, path: &[Arc<Command>]) -> Styled {
        let command = &path[path.len() - 1];
        let mut usage = Styled::default();
        self.push_call(&mut usage, path);
        let is_required =
            |flag: &Flag| flag.is_required() || required_groups(flag).next().is_some();
        if !command.flags().iter().any(is_required) {
            return usage;
        }
        let excuses =
            |flag: &Flag| flag.rules().iter().any(|rule| matches!(rule, Rule::ExcusesRequired));
        for flag in command.flags().iter().filter(|flag| excuses(flag) && !flag.label.hidden) {
            usage.separate("\n");
            usage.push(Role::Literal, &Command::spelled_path(path, self.messages.translator));
            usage.separate(" ");
            usage.append(&self.typed_flag(path, flag));
        }
        for child in command.body().commands.all() {
            if child.grammar().excuses_required && !child.label.hidden {
                let mut path = path.to_vec();
                path.push(Arc::clone(child));
                self.push_call(&mut usage, &path);
            }
        }
        usage
    }

    /// Adds a line that calls the last command of `path`.
    fn push_call(&self, usage: &mut Styled, path: &[Arc<Command>]) {
        let last = path.len() - 1;
        // Nothing is required of the commands above one that excuses them.
        let excused =
            path.iter().rposition(|command| command.grammar().excuses_required).unwrap_or(0);
        for (depth, command) in path.iter().enumerate() {
            let (separator, name) = match depth.checked_sub(1) {
                Some(above) => (" ", command.spelled_under(&path[above], self.messages.translator)),
                None => ("\n", command.name().into()),
            };
            usage.separate(separator);
            usage.push(Role::Literal, &name);
            if depth == last {
                push_word(usage, &self.messages.get("usage_options"), false, false);
            }
            if depth >= excused {
                let flags = flags_typed_at(path, excused, depth);
                self.push_required_flags(usage, path, &flags, command);
                self.push_positionals(usage, path, &flags, command, depth == last);
            }
        }
        let (command, body) = (&path[last], path[last].body());
        let is_open = command.greedy || command.unbound;
        if is_open && !body.flags.iter().any(|flag| flag.place == Place::Rest) {
            push_word(usage, &self.messages.get("usage_words"), false, true);
        }
        if command.commands().any(|command| !command.label.hidden || command.is_external()) {
            push_word(
                usage,
                &self.messages.get("usage_command"),
                body.need.required,
                body.need.chain,
            );
        }
        for flag in
            body.flags.iter().filter(|flag| flag.place == Place::AfterDashes && !flag.label.hidden)
        {
            usage.separate(" ");
            usage.append(&self.positional_label(flag, flag.is_required()));
        }
    }

    /// Spells out those of `flags` that have to be typed, and each choice that has to be made.
    fn push_required_flags(
        &self,
        usage: &mut Styled,
        path: &[Arc<Command>],
        flags: &[&Flag],
        command: &Command,
    ) {
        for (index, flag) in flags.iter().enumerate() {
            if flag.is_required() && !flag.is_prompted() {
                usage.separate(" ");
                usage.append(&self.typed_flag(path, flag));
            }
            // A choice stands at its first member, or in the place of its positional.
            for group in required_groups(flag) {
                let is_member = |other: &Flag| other.is_in_group(group);
                let has_positional =
                    command.flags().iter().any(|one| one.is_positional() && is_member(one));
                if !has_positional && !flags[..index].iter().any(|other| is_member(other)) {
                    self.push_choice(usage, path, flags, group, None);
                }
            }
        }
    }

    /// Adds `<--stdin|--from <FROM>>`.
    fn push_choice(
        &self,
        usage: &mut Styled,
        path: &[Arc<Command>],
        flags: &[&Flag],
        group: &str,
        positional: Option<&Flag>,
    ) {
        let mut before = " <";
        for flag in flags.iter().chain(&positional).filter(|flag| flag.is_in_group(group)) {
            usage.push(Role::Plain, std::mem::replace(&mut before, "|"));
            usage.append(&self.typed_flag(path, flag));
        }
        usage.push(Role::Plain, ">");
    }

    fn typed_flag(&self, path: &[Arc<Command>], flag: &Flag) -> Styled {
        if flag.is_positional() {
            return Styled::new(Role::Placeholder, &flag.placeholder(self.messages.translator));
        }
        let short = if flag.has_long_name() { "" } else { &flag.short };
        self.flag_label(path, flag, short, false)
    }

    /// A slot that no visible positional has still takes a word, which stands as `<_>`.
    fn push_positionals(
        &self,
        usage: &mut Styled,
        path: &[Arc<Command>],
        flags: &[&Flag],
        command: &Command,
        is_last: bool,
    ) {
        let mut positionals = positionals(command);
        // No subcommand can follow trailing words.
        positionals.retain(|flag| flag.slot().is_some() && (is_last || !flag.is_trailing()));
        let mut next_slot = 0;
        for (index, flag) in positionals.iter().enumerate() {
            if let Place::Slot(slot) = flag.place {
                let is_needed = positionals[index..].iter().any(|later| later.is_required());
                let gap = slot.saturating_sub(next_slot);
                for _ in 0..if gap > SHORT_GAP { 1 } else { gap } {
                    push_word(usage, "_", is_needed, gap > SHORT_GAP);
                }
                next_slot = slot.saturating_add(1);
            }
            let is_only_positional = |group: &&str| {
                positionals.iter().filter(|other| other.is_in_group(group)).count() == 1
            };
            match required_groups(flag).find(is_only_positional) {
                Some(group) => self.push_choice(usage, path, flags, group, Some(flag)),
                None => {
                    usage.separate(" ");
                    usage.append(&self.positional_label(flag, flag.is_required()));
                }
            }
        }
    }
}

/// The flags that the usage puts after the command at `depth`. The last command gets its own and
/// those that it inherits from `first` on; a command above it gets those that are not inherited.
fn flags_typed_at(path: &[Arc<Command>], first: usize, depth: usize) -> Vec<&Flag> {
    let (is_last, mut flags) = (depth + 1 == path.len(), Vec::new());
    for owner in if is_last { first } else { depth }..=depth {
        for flag in path[owner].flags() {
            if is_listed(&path[..=depth], owner, flag) && (is_last || !flag.is_inherited()) {
                flags.push(flag);
            }
        }
    }
    flags
}

/// The groups of `flag` of which every line needs a member.
fn required_groups(flag: &Flag) -> impl Iterator<Item = &str> {
    let groups = flag.groups().filter(|(_, kind)| kind.is_required() && flag.elements().is_empty());
    groups.map(|(name, _)| name)
}

fn push_word(usage: &mut Styled, name: &str, required: bool, many: bool) {
    usage.separate(" ");
    usage.append(&Entry::value_label(name, required, many));
}
