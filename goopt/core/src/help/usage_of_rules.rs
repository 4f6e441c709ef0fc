//! What rules add to the usage: required choices, and lines that need nothing that is required.

use std::sync::Arc;

use super::Reader;
use super::usage::Level;
use crate::definition::{Command, Flag, Rule};
use crate::text::{Role, Styled};

/// The code of this module. A rule that shows in the usage attaches it to its flag or command, so a
/// program without such a rule does not link it.
#[derive(Clone, Copy)]
pub(crate) struct UsageOfRules {
    pub(super) push_choices: fn(&Reader<'_>, &mut Styled, &Level<'_>, &Flag) -> bool,
    pub(super) push_excused_lines: fn(&Reader<'_>, &mut Styled, &[Arc<Command>]),
}

impl UsageOfRules {
    pub(crate) const LINKED: Self = Self { push_choices, push_excused_lines };
}

/// Adds each required choice that stands in the place of `flag`, such as `<--stdin|--from <FROM>>`,
/// and tells whether there is one. Its place is that of its positional, or else of its first flag.
fn push_choices(reader: &Reader<'_>, usage: &mut Styled, level: &Level<'_>, flag: &Flag) -> bool {
    let length = usage.as_str().len();
    for group in required_groups(flag) {
        let is_member = |other: &&&Flag| other.is_in_group(group);
        let named = level.flags.iter().filter(is_member);
        let positionals: Vec<_> = level.positionals.iter().filter(is_member).collect();
        // Several positionals have several places, so no one choice can stand for them.
        let place = match positionals[..] {
            [] => named.clone().next(),
            [only] => Some(only),
            _ => None,
        };
        if place.is_some_and(|&place| std::ptr::eq(place, flag)) {
            for (index, member) in named.chain(positionals).enumerate() {
                usage.push(Role::Plain, if index == 0 { " <" } else { "|" });
                usage.append(&reader.typed_flag(level.path, member));
            }
            usage.push(Role::Plain, ">");
        }
    }
    usage.as_str().len() > length
}

/// If the last command of `path` requires something, adds a line for each flag and subcommand that
/// excuses it.
fn push_excused_lines(reader: &Reader<'_>, usage: &mut Styled, path: &[Arc<Command>]) {
    let command = &path[path.len() - 1];
    let is_required = |flag: &Flag| flag.is_required() || required_groups(flag).next().is_some();
    if !command.flags().iter().any(is_required) {
        return;
    }
    let excuses =
        |flag: &Flag| flag.rules().iter().any(|rule| matches!(rule, Rule::ExcusesRequired));
    for flag in command.flags().iter().filter(|flag| excuses(flag) && !flag.label.hidden) {
        usage.separate("\n");
        usage.push(Role::Literal, &Command::spelled_path(path, reader.messages.translator));
        usage.separate(" ");
        usage.append(&reader.typed_flag(path, flag));
    }
    for child in command.body().commands.all() {
        if child.grammar().excuses_required && !child.label.hidden {
            reader.push_call(usage, &[path, std::slice::from_ref(child)].concat());
        }
    }
}

/// The groups of `flag` of which every line needs a member.
fn required_groups(flag: &Flag) -> impl Iterator<Item = &str> {
    let groups = flag.groups().filter(|(_, kind)| kind.is_required() && flag.elements().is_empty());
    groups.map(|(name, _)| name)
}
