//! A definition through goopt's builder.

use goopt::{Parsed, Parser, Stop, Value};

use crate::Reading;
use crate::grammar::{Command, Flag, IMPLIED, Kind};

pub fn build(root: &Command) -> Parser {
    let parser = Parser::new(command(root)).environment([("LANG", "C")]);
    assert!(parser.check().is_empty(), "{:?} in {root:#?}", parser.check());
    parser
}

fn command(spec: &Command) -> goopt::Command {
    let mut built = goopt::Command::new(spec.name.clone()).flatten(spec.flags.iter().map(flag));
    built = spec.commands.iter().map(command).fold(built, goopt::Command::command);
    built = spec.alias.clone().into_iter().fold(built, goopt::Command::alias);
    if spec.command_required { built.command_required() } else { built }
}

fn flag(spec: &Flag) -> goopt::Flag {
    let mut built = if spec.is_number { typed::<i8>(spec) } else { typed::<String>(spec) };
    built = spec.short.into_iter().fold(built, goopt::Flag::short);
    built = spec.alias.clone().into_iter().fold(built, goopt::Flag::alias);
    built = spec.slot.into_iter().fold(built, goopt::Flag::pos);
    built = spec.default.into_iter().fold(built, goopt::Flag::default);
    built = spec.conflicts.clone().into_iter().fold(built, goopt::Flag::conflicts);
    built = spec.requires.clone().into_iter().fold(built, goopt::Flag::requires);
    built = if spec.required { built.required() } else { built };
    if spec.allow_dash { built.allow_dash() } else { built }
}

fn typed<T: Value>(spec: &Flag) -> goopt::Flag {
    let name = spec.name.clone();
    match spec.kind {
        Kind::Switch => goopt::Flag::switch(name),
        Kind::Count => goopt::Flag::value::<u8>(name).count(),
        Kind::Single => goopt::Flag::value::<T>(name),
        Kind::Optional => goopt::Flag::value::<T>(name).optional_value(IMPLIED),
        Kind::List => goopt::Flag::list::<T>(name),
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
    Ok(reading)
}

fn values(parsed: &Parsed, flag: &Flag) -> Vec<String> {
    match flag.kind {
        Kind::Switch => vec![parsed.get(&flag.name).unwrap_or(false).to_string()],
        Kind::Count => vec![parsed.get(&flag.name).unwrap_or(0_u8).to_string()],
        _ if flag.is_number => parsed.get_all(&flag.name).iter().map(i8::to_string).collect(),
        _ => parsed.get_all(&flag.name),
    }
}
