//! The lines that show how to call a command.

use std::sync::Arc;

use super::flags::{is_listed, positionals};
use super::{Entry, Reader, UsageOfRules};
use crate::definition::{Command, Flag, Place};
use crate::text::{Role, Styled};

/// A gap between slots is spelled out word by word up to this length.
const SHORT_GAP: u32 = 8;

/// What a usage line has after one of its commands.
pub(super) struct Level<'a> {
    /// The whole line's commands.
    pub(super) path: &'a [Arc<Command>],
    pub(super) flags: Vec<&'a Flag>,
    pub(super) positionals: Vec<&'a Flag>,
}

impl<'a> Level<'a> {
    /// The last command gets its own flags and those that it inherits from `first` on. A command
    /// above it gets those that are not inherited.
    fn new(path: &'a [Arc<Command>], first: usize, depth: usize) -> Self {
        let (is_last, mut flags) = (depth + 1 == path.len(), Vec::new());
        for owner in if is_last { first } else { depth }..depth + 1 {
            for flag in path[owner].flags() {
                if is_listed(&path[..=depth], owner, flag) && (is_last || !flag.is_inherited()) {
                    flags.push(flag);
                }
            }
        }
        let mut positionals = positionals(&path[depth]);
        // No subcommand can follow trailing words, and those after the dashes come at the very end.
        positionals.retain(|flag| flag.slot().is_some() && (is_last || !flag.is_trailing()));
        Self { path, flags, positionals }
    }
}

impl Reader<'_> {
    /// The usage of the last command of `path`: one line for each way to call it.
    pub(super) fn usage(&self, path: &[Arc<Command>]) -> Styled {
        let command = &path[path.len() - 1];
        let mut usage = Styled::default();
        self.push_call(&mut usage, path);
        let rules = command.flags().iter().find_map(Flag::attached::<UsageOfRules>);
        if let Some(rules) = rules.or_else(|| command.commands().find_map(Command::attached)) {
            (rules.push_excused_lines)(self, &mut usage, path);
        }
        usage
    }

    /// Adds a line that calls the last command of `path`.
    pub(super) fn push_call(&self, usage: &mut Styled, path: &[Arc<Command>]) {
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
                self.push_level(usage, &Level::new(path, excused, depth));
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
        for flag in &body.flags {
            if flag.place == Place::AfterDashes && !flag.label.hidden {
                usage.separate(" ");
                usage.append(&self.positional_label(flag));
            }
        }
    }

    /// Adds the flags that have to be typed, then the positionals.
    fn push_level(&self, usage: &mut Styled, level: &Level<'_>) {
        let push_choices = |usage: &mut Styled, flag: &Flag| {
            let rules = flag.attached::<UsageOfRules>();
            rules.is_some_and(|rules| (rules.push_choices)(self, usage, level, flag))
        };
        for flag in &level.flags {
            if !push_choices(usage, flag) && flag.is_required() && !flag.is_prompted() {
                usage.separate(" ");
                usage.append(&self.typed_flag(level.path, flag));
            }
        }
        let mut next_slot = 0;
        for (index, flag) in level.positionals.iter().enumerate() {
            // A slot that no listed positional has still takes a word, which stands as `<_>`.
            if let Place::Slot(slot) = flag.place {
                let is_needed = level.positionals[index..].iter().any(|later| later.is_required());
                let gap = slot.saturating_sub(next_slot);
                for _ in 0..if gap > SHORT_GAP { 1 } else { gap } {
                    push_word(usage, "_", is_needed, gap > SHORT_GAP);
                }
                next_slot = slot.saturating_add(1);
            }
            if !push_choices(usage, flag) {
                usage.separate(" ");
                usage.append(&self.positional_label(flag));
            }
        }
    }

    pub(super) fn typed_flag(&self, path: &[Arc<Command>], flag: &Flag) -> Styled {
        if flag.is_positional() {
            return Styled::new(Role::Placeholder, &flag.placeholder(self.messages.translator));
        }
        let short = if flag.has_long_name() { "" } else { &flag.short };
        self.flag_label(path, flag, short, false)
    }
}

#[inline(never)]
fn push_word(usage: &mut Styled, name: &str, required: bool, many: bool) {
    usage.separate(" ");
    usage.append(&Entry::value_label(name, required, many));
}
