//! A definition through clap's builder, with the settings that the manual lists as goopt's defaults.

use clap::{Arg, ArgAction, ArgMatches};

use crate::Reading;
use crate::grammar::{Command, Flag, IMPLIED, Kind};

pub fn build(spec: &Command) -> clap::Command {
    clap::Command::new(kept(&spec.name))
        .aliases(spec.alias.as_deref().map(kept))
        .args(spec.flags.iter().map(argument))
        .subcommands(spec.commands.iter().map(build))
        .subcommand_required(spec.command_required)
        .args_override_self(true)
}

/// Without its feature `string`, clap takes only names that live for good.
fn kept(name: &str) -> &'static str {
    name.to_owned().leak()
}

fn argument(spec: &Flag) -> Arg {
    let mut built = Arg::new(kept(&spec.name))
        .required(spec.required)
        .default_values(spec.default)
        .conflicts_with_all(spec.conflicts.as_deref().map(kept));
    built = spec.requires.as_deref().map(kept).into_iter().fold(built, Arg::requires);
    if spec.slot.is_none() {
        built = built
            .long(kept(&spec.name))
            .short(spec.short)
            .aliases(spec.alias.as_deref().map(kept))
            // clap refuses a global flag that is required, and holds rules within one command.
            .global(!spec.required && !spec.has_rules())
            .value_delimiter((spec.kind == Kind::List).then_some(','));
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
        Kind::List => built.action(ArgAction::Append),
    }
}

pub fn read(
    parser: &mut clap::Command,
    root: &Command,
    line: &[String],
) -> Result<Reading, clap::Error> {
    let words = std::iter::once(&root.name).chain(line);
    let matches = parser.try_get_matches_from_mut(words)?;
    let (mut reading, mut next) = (Reading::new(), Some((root, &matches)));
    while let Some((command, matches)) = next {
        reading.push((command.name.clone(), Vec::new()));
        reading.extend(command.flags.iter().map(|flag| (flag.name.clone(), values(matches, flag))));
        next = matches.subcommand().map(|(name, matches)| {
            (command.commands.iter().find(|child| child.name == name).unwrap(), matches)
        });
    }
    Ok(reading)
}

fn values(matches: &ArgMatches, flag: &Flag) -> Vec<String> {
    fn all<T: ToString + Clone + Send + Sync + 'static>(
        matches: &ArgMatches,
        id: &str,
    ) -> Vec<String> {
        matches.get_many::<T>(id).into_iter().flatten().map(T::to_string).collect()
    }
    match flag.kind {
        Kind::Switch => all::<bool>(matches, &flag.name),
        Kind::Count => all::<u8>(matches, &flag.name),
        _ if flag.is_number => all::<i8>(matches, &flag.name),
        _ => all::<String>(matches, &flag.name),
    }
}
