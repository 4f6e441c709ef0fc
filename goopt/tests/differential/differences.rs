//! The lines that goopt reads differently on purpose.

use crate::grammar::{Command, Flag, GroupKind, Kind};

/// A line, and the definition that it is for.
pub struct Case<'a> {
    pub root: &'a Command,
    pub line: &'a [String],
}

/// A title in `from-clap.md`, and whether that difference can bear on a line.
type Difference = (&'static str, fn(&Case<'_>) -> bool);

pub const DIFFERENCES: [Difference; 13] = [
    ("A switch takes a value", switch_with_value),
    ("A positional has a name", positional_by_name),
    ("More words are numbers", number_unknown_to_clap),
    ("A flag is one flag at every level", flag_across_commands),
    ("A required positional comes before a command", command_after_required_slot),
    ("A command can follow `--`", command_after_terminator),
    ("Only the last value is checked", overridden_number),
    ("A command ends a list of positionals", command_after_list),
    ("A list has no empty items", empty_item),
    ("An override or a conflict meets no requirement", requirement_with_rival),
    ("An exclusive flag needs nothing else", exclusive_beside_requirement),
    ("Positionals are counted at the end", positional_before_required_one),
    ("A positional changes no flag", flag_before_dash_positional),
];

impl Case<'_> {
    fn flags(&self) -> impl Iterator<Item = &Flag> {
        self.root.all().into_iter().flat_map(|command| &command.flags)
    }

    fn has(&self, test: impl Fn(&str) -> bool) -> bool {
        self.line.iter().any(|word| test(word))
    }

    fn any_command(&self, test: impl Fn(&Command) -> bool) -> bool {
        self.root.all().into_iter().any(test)
    }

    fn uses(&self, flag: &Flag) -> bool {
        uses(flag, self.line) > 0
    }

    /// Whether the line has both `flag` and another that can override it.
    fn is_overridden(&self, flag: &Flag, command: &Command) -> bool {
        let overrides = |one: &Flag, other: &Flag| {
            one.overrides.as_ref() == Some(&other.name)
                || (one.is_grouped && other.is_grouped && command.group == Some(GroupKind::LastOf))
        };
        let mut others = command.flags.iter().filter(|other| other.name != flag.name);
        self.uses(flag)
            && others
                .any(|other| self.uses(other) && (overrides(flag, other) || overrides(other, flag)))
    }

    /// For each name of a command on the line: its parent, and the words before and after it.
    fn commands(&self) -> impl Iterator<Item = (&Command, &[String], &[String])> {
        self.line.iter().enumerate().flat_map(move |(at, word)| {
            let is_parent = |parent: &&Command| parent.commands.iter().any(|c| c.is_named(word));
            let parents = self.root.all().into_iter().filter(is_parent);
            parents.map(move |parent| (parent, &self.line[..at], &self.line[at + 1..]))
        })
    }
}

fn uses(flag: &Flag, words: &[String]) -> usize {
    words.iter().filter(|word| flag.is_in(word)).count()
}

fn switch_with_value(case: &Case<'_>) -> bool {
    case.flags().filter(|flag| matches!(flag.kind, Kind::Switch | Kind::Count)).any(|flag| {
        case.has(|word| flag.is_in(word) && word.contains('='))
            || case.line.windows(2).any(|pair| flag.is_in(&pair[0]) && pair[1] == "true")
    })
}

fn positional_by_name(case: &Case<'_>) -> bool {
    case.flags().any(|flag| flag.slot.is_some() && uses(flag, case.line) > 0)
}

fn number_unknown_to_clap(case: &Case<'_>) -> bool {
    case.has(|word| matches!(word, "-.5" | "-2e-3" | "-1,2"))
}

fn flag_across_commands(case: &Case<'_>) -> bool {
    case.commands().any(|(parent, before, after)| {
        let has_rules = parent.flags.iter().any(Flag::has_rules);
        let mut adding_up = case.flags().filter(|f| f.kind == Kind::Count || f.is_list());
        adding_up.any(|flag| uses(flag, before) > 0 && uses(flag, after) > 0)
            || parent.flags.iter().any(|flag| uses(flag, after) > 0 && (flag.required || has_rules))
    })
}

fn command_after_required_slot(case: &Case<'_>) -> bool {
    case.commands().any(|(parent, ..)| parent.flags.iter().any(|f| f.slot.is_some() && f.required))
}

fn command_after_terminator(case: &Case<'_>) -> bool {
    case.commands().any(|(_, before, _)| before.iter().any(|word| word == "--"))
}

fn overridden_number(case: &Case<'_>) -> bool {
    case.any_command(|command| {
        command.flags.iter().filter(|flag| flag.is_number).any(|flag| {
            (!flag.is_list() && uses(flag, case.line) > 1) || case.is_overridden(flag, command)
        })
    })
}

fn command_after_list(case: &Case<'_>) -> bool {
    let is_list = |flag: &Flag| flag.slot.is_some() && flag.kind == Kind::List;
    case.commands()
        .any(|(parent, before, _)| parent.flags.iter().any(is_list) && !before.is_empty())
}

fn empty_item(case: &Case<'_>) -> bool {
    case.flags().any(|flag| flag.kind == Kind::List && uses(flag, case.line) > 0)
        && case.has(|word| word.is_empty() || word.ends_with([',', '=']))
}

fn requirement_with_rival(case: &Case<'_>) -> bool {
    case.any_command(|command| {
        let needs_member =
            matches!(command.group, Some(GroupKind::ExactlyOne | GroupKind::AtLeastOne));
        let has_rivals = !matches!(command.group, Some(GroupKind::Plain | GroupKind::AtLeastOne));
        let requires = command.flags.iter().any(|flag| flag.requires.is_some() && case.uses(flag));
        (requires && has_rivals && command.members().any(|member| case.uses(member)))
            || (needs_member && command.members().any(|one| case.is_overridden(one, command)))
    })
}

fn exclusive_beside_requirement(case: &Case<'_>) -> bool {
    case.any_command(|command| {
        let needs_member =
            matches!(command.group, Some(GroupKind::ExactlyOne | GroupKind::AtLeastOne));
        (needs_member || command.command_required || case.commands().next().is_some())
            && command.flags.iter().any(|flag| flag.exclusive && case.uses(flag))
    })
}

/// clap decides by the next word, which misleads it if that is `--`, a flag or a command.
fn positional_before_required_one(case: &Case<'_>) -> bool {
    let is_open = |flag: &Flag| flag.slot.is_some() && (flag.is_list() || !flag.required);
    let is_interrupted = case.commands().next().is_some()
        || case.line.windows(2).any(|pair| pair[0] == "--" || pair[1].starts_with('-'));
    is_interrupted
        && case.any_command(|command| {
            command.flags.windows(2).any(|pair| is_open(&pair[0]) && pair[1].required)
        })
}

fn flag_before_dash_positional(case: &Case<'_>) -> bool {
    let is_short_with_more = |word: &str| !word.starts_with("--") && word.chars().count() > 2;
    let is_doubtful = |flag: &Flag| {
        let mut from_flag = case.line.iter().skip_while(|word| !flag.is_in(word)).skip(1);
        case.has(|word| flag.is_in(word) && is_short_with_more(word))
            || (flag.takes_word() && from_flag.any(|word| word.starts_with('-')))
    };
    case.flags().any(|flag| flag.slot.is_some() && flag.allow_dash) && case.flags().any(is_doubtful)
}
