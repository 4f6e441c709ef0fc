//! The line that shows how to call a command.

use std::sync::Arc;

use super::flags::{is_listed, is_required, positionals};
use super::{Entry, Reader};
use crate::definition::{Command, Flag, Place, Rule};
use crate::text::{Role, Styled};

/// A gap between slots is spelled out word by word up to this length.
const SHORT_GAP: u32 = 8;

impl Reader<'_> {
    /// The usage of the last command of `path`.
    pub(super) fn usage(&self, path: &[Arc<Command>]) -> Styled {
        let mut usage = Styled::default();
        for (depth, command) in path.iter().enumerate() {
            let name = match depth.checked_sub(1) {
                Some(above) => command.spelled_under(&path[above], self.messages.translator),
                None => command.name().into(),
            };
            usage.separate(" ");
            usage.push(Role::Literal, &name);
            if depth + 1 == path.len() {
                push_word(&mut usage, &self.messages.get("usage_options"), false, false);
                self.push_required_flags(&mut usage, path);
            }
            self.push_positionals(&mut usage, path, command);
        }
        let command = &path[path.len() - 1];
        let body = command.body();
        let is_open = command.greedy || command.unbound;
        if is_open && !body.flags.iter().any(|flag| flag.place == Place::Rest) {
            push_word(&mut usage, &self.messages.get("usage_words"), false, true);
        }
        if command.commands().any(|command| !command.label.hidden) {
            let name = self.messages.get("usage_command");
            push_word(&mut usage, &name, body.need.required, body.need.chain);
        }
        usage
    }

    /// Spells out the flags that have to be typed, and each choice of flags that has to be made.
    fn push_required_flags(&self, usage: &mut Styled, path: &[Arc<Command>]) {
        let flags = named_flags(path);
        for flag in flags.iter().filter(|flag| is_required(flag) && !flag.is_prompted()) {
            usage.separate(" ");
            usage.append(&self.typed_flag(path, flag));
        }
        // A choice that has a positional stands in that one's place.
        let positionals = path.iter().flat_map(|command| positionals(command));
        let mut shown: Vec<&str> = positionals.flat_map(required_groups).collect();
        for group in flags.into_iter().flat_map(required_groups) {
            if !shown.contains(&group) {
                shown.push(group);
                self.push_choice(usage, path, group, None);
            }
        }
    }

    /// Adds `<--stdin|--from <FROM>>`.
    fn push_choice(
        &self,
        usage: &mut Styled,
        path: &[Arc<Command>],
        group: &str,
        positional: Option<&Flag>,
    ) {
        let mut members = Styled::default();
        for flag in
            named_flags(path).into_iter().chain(positional).filter(|flag| flag.is_in_group(group))
        {
            members.separate("|");
            members.append(&self.typed_flag(path, flag));
        }
        usage.push(Role::Plain, " <");
        usage.append(&members);
        usage.push(Role::Plain, ">");
    }

    fn typed_flag(&self, path: &[Arc<Command>], flag: &Flag) -> Styled {
        match flag.place {
            Place::Named => self.flag_label(path, flag, ""),
            _ => Styled::new(Role::Placeholder, &flag.placeholder(self.messages.translator)),
        }
    }

    /// A slot that no visible positional has still takes a word, which stands as `<_>`.
    fn push_positionals(&self, usage: &mut Styled, path: &[Arc<Command>], command: &Command) {
        let positionals = positionals(command);
        let mut next_slot = 0;
        for (index, flag) in positionals.iter().enumerate() {
            if let Place::Slot(slot) = flag.place {
                let is_needed = positionals[index..].iter().any(|later| is_required(later));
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
                Some(group) => self.push_choice(usage, path, group, Some(flag)),
                None => {
                    usage.separate(" ");
                    usage.append(&self.positional_label(flag));
                }
            }
        }
    }
}

/// The flags that help lists for the last command of `path`, the root's first.
fn named_flags(path: &[Arc<Command>]) -> Vec<&Flag> {
    let mut flags = Vec::new();
    for (depth, owner) in path.iter().enumerate() {
        flags.extend(owner.flags().iter().filter(|flag| is_listed(path, depth, flag)));
    }
    flags
}

/// The groups of `flag` of which every line needs a member.
fn required_groups(flag: &Flag) -> impl Iterator<Item = &str> {
    flag.rules().iter().filter_map(|rule| match rule {
        Rule::Group { name, kind } if kind.is_required() && flag.elements().is_empty() => {
            Some(&**name)
        }
        _ => None,
    })
}

fn push_word(usage: &mut Styled, name: &str, required: bool, many: bool) {
    usage.separate(" ");
    usage.append(&Entry::value_label(name, required, many));
}
