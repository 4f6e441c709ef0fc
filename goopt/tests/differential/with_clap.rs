//! A definition through clap's builder, with the settings that the manual lists as goopt's defaults.

use clap::{Arg, ArgAction, ArgGroup, ArgMatches};

use crate::grammar::{Command, Flag, GroupKind, IMPLIED, Kind, TERMINATOR};
use crate::{EXTERNAL, Reading};

pub fn build(spec: &Command) -> clap::Command {
    let slots: Vec<&Flag> = spec.flags.iter().filter(|flag| flag.slot.is_some()).collect();
    let built = clap::Command::new(kept(&spec.name))
        .aliases(spec.alias.as_deref().map(kept))
        .args(spec.flags.iter().map(|flag| argument(flag, spec)))
        .groups(spec.group.map(|kind| group(kind, spec)))
        .subcommands(spec.commands.iter().map(build))
        .subcommand_required(spec.command_required)
        .subcommand_negates_reqs(spec.commands_excuse)
        .allow_missing_positional(matches!(slots[..], [a, b] if !a.required && b.required))
        .infer_long_args(spec.abbreviations)
        .infer_subcommands(spec.abbreviations)
        .args_override_self(true);
    match spec.has_external {
        true => built.external_subcommand_value_parser(clap::value_parser!(String)),
        false => built,
    }
}

/// Without its feature `string`, clap takes only names that live for good.
fn kept(name: &str) -> &'static str {
    name.to_owned().leak()
}

fn group(kind: GroupKind, command: &Command) -> ArgGroup {
    ArgGroup::new(kept(&command.group_name()))
        .args(command.members().map(|member| kept(&member.name)))
        .required(matches!(kind, GroupKind::ExactlyOne | GroupKind::AtLeastOne))
        .multiple(!matches!(kind, GroupKind::ExactlyOne | GroupKind::AtMostOne))
}

fn with_rules(mut built: Arg, spec: &Flag, command: &Command) -> Arg {
    let is_in_last_of = spec.is_grouped && command.group == Some(GroupKind::LastOf);
    let rivals = command.members().filter(|other| is_in_last_of && other.name != spec.name);
    built = spec.requires.as_deref().map(kept).into_iter().fold(built, Arg::requires);
    built
        .required(spec.required)
        .exclusive(spec.exclusive)
        .conflicts_with_all(spec.conflicts.as_deref().map(kept))
        .required_unless_present_any(spec.required_unless.as_deref().map(kept))
        .overrides_with_all(spec.overrides.iter().chain(rivals.map(|r| &r.name)).map(|n| kept(n)))
}

fn argument(spec: &Flag, command: &Command) -> Arg {
    let mut built = with_rules(Arg::new(kept(&spec.name)), spec, command)
        .default_values(spec.default)
        .value_delimiter(spec.delimiter)
        .value_terminator(spec.has_terminator.then_some(TERMINATOR))
        .trailing_var_arg(spec.trailing)
        .last(spec.after_dashes);
    if spec.slot.is_none() {
        built = built
            .long((!spec.short_only).then(|| kept(&spec.name)))
            .short(spec.short)
            .short_aliases(spec.short_alias)
            .aliases(spec.alias.as_deref().map(kept))
            // clap refuses a global flag that is required, and holds rules within one command.
            .global(!spec.local && !spec.required && !spec.has_rules());
    }
    if spec.is_number {
        built = built.value_parser(clap::value_parser!(i8));
    }
    if spec.takes_word() {
        built = built.allow_negative_numbers(true).allow_hyphen_values(spec.allow_dash);
    }
    match spec.kind {
        Kind::Switch => built.action(ArgAction::SetTrue),
        Kind::Count => built.action(ArgAction::Count),
        Kind::Single => built,
        Kind::Optional => built.num_args(0..=1).require_equals(true).default_missing_value(IMPLIED),
        Kind::OptionalWord => built.num_args(0..=1).default_missing_value(IMPLIED),
        // As clap's derive defines a positional `Vec`.
        Kind::List if spec.slot.is_some() => built.action(ArgAction::Append).num_args(1..),
        Kind::List => built.action(ArgAction::Append),
        Kind::Words { min, max } => built.action(ArgAction::Append).num_args(min..=max),
    }
}

pub fn read(
    parser: &mut clap::Command,
    root: &Command,
    line: &[String],
) -> Result<Reading, clap::Error> {
    let words = std::iter::once(&root.name).chain(line);
    let matches = parser.try_get_matches_from_mut(words)?;
    let (mut reading, mut command, mut matches) = (Reading::new(), root, &matches);
    loop {
        reading.push((command.name.clone(), Vec::new()));
        reading.extend(command.flags.iter().map(|flag| (flag.name.clone(), values(matches, flag))));
        let Some((name, below)) = matches.subcommand() else { return Ok(reading) };
        // An external command has its words under the empty name.
        if let Ok(Some(words)) = below.try_get_raw_occurrences("") {
            let words = words.flatten().map(|word| word.to_string_lossy().into_owned());
            reading.push((EXTERNAL.into(), std::iter::once(name.into()).chain(words).collect()));
            return Ok(reading);
        }
        command = command.commands.iter().find(|child| child.name == name).unwrap();
        matches = below;
    }
}

fn values(matches: &ArgMatches, flag: &Flag) -> Vec<String> {
    fn all<T: ToString + Clone + Send + Sync + 'static>(
        matches: &ArgMatches,
        id: &str,
    ) -> Vec<String> {
        matches.get_many::<T>(id).into_iter().flatten().map(T::to_string).collect()
    }
    let mut values = match flag.kind {
        Kind::Switch => all::<bool>(matches, &flag.name),
        Kind::Count => all::<u8>(matches, &flag.name),
        _ if flag.is_number => all::<i8>(matches, &flag.name),
        _ => all::<String>(matches, &flag.name),
    };
    if let Kind::Words { .. } = flag.kind {
        let occurrences = matches.get_raw_occurrences(&flag.name).into_iter().flatten();
        values.extend(occurrences.map(|words| format!("{} words", words.count())));
    }
    values
}
