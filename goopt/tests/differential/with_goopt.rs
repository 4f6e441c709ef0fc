//! A definition through goopt's builder.

use goopt::{Parsed, Parser, Stop, Value};

use crate::grammar::{Command, Flag, GroupKind, IMPLIED, Kind, TERMINATOR};
use crate::{EXTERNAL, Reading};

pub fn build(root: &Command) -> Parser {
    let built = with(command(root), root.abbreviations, goopt::Command::abbreviations);
    // clap has no `--language`, whose abbreviations would be accepted too.
    let parser = Parser::new(built.language_flag(false)).environment([("LANG", "C")]);
    assert!(parser.check().is_empty(), "{:?} in {root:?}", parser.check());
    parser
}

fn with<T>(built: T, is_set: bool, set: fn(T) -> T) -> T {
    if is_set { set(built) } else { built }
}

fn command(spec: &Command) -> goopt::Command {
    let flags = spec.flags.iter().map(|one| with_rules(flag(one), one, spec));
    let mut built = goopt::Command::new(spec.name.clone()).flatten(flags);
    for child in spec.commands.iter().map(command) {
        built = built.command(with(child, spec.commands_excuse, goopt::Command::excuses_required));
    }
    if spec.has_external {
        let words = goopt::Flag::list::<String>(EXTERNAL).rest();
        built = built.command(goopt::Command::new(EXTERNAL).external().flag(words));
    }
    built = spec.alias.clone().into_iter().fold(built, goopt::Command::hidden_alias);
    with(built, spec.command_required, goopt::Command::command_required)
}

fn flag(spec: &Flag) -> goopt::Flag {
    let mut built = if spec.is_number { typed::<i8>(spec) } else { typed::<String>(spec) };
    built = spec.short.into_iter().fold(built, goopt::Flag::short);
    built = spec.short_alias.into_iter().fold(built, goopt::Flag::short_alias);
    built = spec.alias.clone().into_iter().fold(built, goopt::Flag::alias);
    built = spec.slot.into_iter().fold(built, goopt::Flag::pos);
    built = spec.default.into_iter().fold(built, goopt::Flag::default);
    built = with(built, spec.short_only, goopt::Flag::short_only);
    built = with(built, spec.local, goopt::Flag::local);
    built = with(built, spec.trailing, goopt::Flag::trailing);
    built = with(built, spec.after_dashes, goopt::Flag::after_dashes);
    built = with(built, spec.has_terminator, |flag| flag.terminator(TERMINATOR));
    with(built, spec.allow_dash, goopt::Flag::allow_dash)
}

fn with_rules(mut built: goopt::Flag, spec: &Flag, command: &Command) -> goopt::Flag {
    built = spec.conflicts.clone().into_iter().fold(built, goopt::Flag::conflicts);
    built = spec.requires.clone().into_iter().fold(built, goopt::Flag::requires);
    built = spec.overrides.clone().into_iter().fold(built, goopt::Flag::overrides);
    built = spec.required_unless.clone().into_iter().fold(built, goopt::Flag::required_unless);
    built = with(built, spec.required, goopt::Flag::required);
    built = with(built, spec.exclusive, goopt::Flag::exclusive);
    let group = command.group_name();
    match command.group.filter(|_| spec.is_grouped) {
        None => built,
        Some(GroupKind::Plain) => built.in_group(group),
        Some(GroupKind::AtMostOne) => built.mutex(group),
        Some(GroupKind::ExactlyOne) => built.exactly_one(group),
        Some(GroupKind::AtLeastOne) => built.at_least_one(group),
        Some(GroupKind::LastOf) => built.last_of(group),
    }
}

fn typed<T: Value>(spec: &Flag) -> goopt::Flag {
    let name = spec.name.clone();
    match spec.kind {
        Kind::Switch => goopt::Flag::switch(name),
        Kind::Count => goopt::Flag::value::<u8>(name).count(),
        Kind::Single => goopt::Flag::value::<T>(name),
        Kind::Optional => goopt::Flag::value::<T>(name).optional_value(IMPLIED),
        Kind::OptionalWord => goopt::Flag::value::<T>(name).optional_value(IMPLIED).words(0..=1),
        Kind::List if spec.slot.is_some() || spec.delimiter == Some(',') => {
            goopt::Flag::list::<T>(name)
        }
        Kind::List => goopt::Flag::list::<T>(name).delimiters(String::from_iter(spec.delimiter)),
        Kind::Words { min, max } => goopt::Flag::list::<T>(name).words(min..=max),
    }
}

pub fn read(parser: &Parser, root: &Command, line: &[String]) -> Result<Reading, Stop> {
    let words = std::iter::once(&root.name).chain(line);
    let parsed = parser.try_parse_from(words)?;
    let mut path = vec![root];
    for scope in parsed.commands() {
        let children = &path[path.len() - 1].commands;
        path.extend(children.iter().find(|child| child.name == scope.command().name()));
    }
    let mut reading = Reading::new();
    for command in path {
        reading.push((command.name.clone(), Vec::new()));
        reading.extend(command.flags.iter().map(|flag| (flag.name.clone(), values(&parsed, flag))));
    }
    if parsed.commands().iter().any(|scope| scope.command().is_external()) {
        reading.push((EXTERNAL.into(), parsed.get_all(EXTERNAL)));
    }
    Ok(reading)
}

fn values(parsed: &Parsed, flag: &Flag) -> Vec<String> {
    let mut values = match flag.kind {
        Kind::Switch => vec![parsed.get(&flag.name).unwrap_or(false).to_string()],
        Kind::Count => vec![parsed.get(&flag.name).unwrap_or(0_u8).to_string()],
        _ if flag.is_number => parsed.get_all(&flag.name).iter().map(i8::to_string).collect(),
        _ => parsed.get_all(&flag.name),
    };
    if let Kind::Words { .. } = flag.kind {
        let occurrences = Parsed::occurrences(parsed).into_iter();
        let own = occurrences.filter(|one| one.name() == flag.name && !one.is_overridden());
        values.extend(own.map(|one| format!("{} words", one.values().len())));
    }
    values
}
