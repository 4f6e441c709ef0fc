//! Random definitions.

use fastrand::Rng;

use crate::grammar::{Command, Flag, GroupKind, Kind};

type Letters<'a> = &'a mut dyn Iterator<Item = char>;

fn one_in(rng: &mut Rng, count: u8) -> bool {
    rng.u8(..count) == 0
}

/// Every name in it is unique.
pub fn random(rng: &mut Rng) -> Command {
    let letters = ('a'..='g').chain('i'..='z').chain('α'..='ω').chain('а'..='я').chain('ա'..='ֆ');
    Command { abbreviations: one_in(rng, 3), ..command(rng, "app".into(), 2, &mut { letters }) }
}

fn command(rng: &mut Rng, name: String, depth: usize, letters: Letters<'_>) -> Command {
    let mut built = Command { name, ..Command::default() };
    built.flags = (0..rng.usize(..5)).map(|_| flag(rng, letters)).collect();
    add_rules(rng, &mut built);
    built.flags.extend(positionals(rng, letters));
    for _ in 0..rng.usize(..=depth) {
        let letter = letters.next().unwrap();
        let name = name_with(rng.bool(), letter, "command");
        let child = command(rng, name, depth - 1, letters);
        let alias = rng.bool().then(|| format!("{letter}-other"));
        built.commands.push(Command { alias, ..child });
    }
    if !built.commands.is_empty() {
        built.command_required = one_in(rng, 4);
        // A list would take every unknown word.
        let has_list = built.flags.iter().any(|flag| flag.slot.is_some() && flag.is_list());
        built.has_external = !has_list && one_in(rng, 4);
        // goopt excuses every command above and clap only the parent, which is the same for the root.
        built.commands_excuse = !built.has_external && one_in(rng, 4) && built.name == "app";
    }
    built
}

/// Half of all names start alike, so that some abbreviations fit several.
fn name_with(is_alike: bool, letter: char, noun: &str) -> String {
    if is_alike { format!("{noun}-{letter}") } else { format!("{letter}-{noun}") }
}

fn flag(rng: &mut Rng, letters: Letters<'_>) -> Flag {
    let letter = letters.next().unwrap();
    let counts = [(2, 2), (1, 2), (0, 2), (0, usize::MAX), (1, usize::MAX), (2, usize::MAX)];
    let (min, max) = rng.choice(counts).unwrap();
    let kinds = [
        Kind::Switch,
        Kind::Switch,
        Kind::Count,
        Kind::Single,
        Kind::Optional,
        Kind::OptionalWord,
        Kind::List,
        Kind::Words { min, max },
    ];
    let short = (!one_in(rng, 4)).then_some(letter);
    let short_only = short.is_some() && one_in(rng, 8);
    let mut flag = Flag {
        name: name_with(rng.bool(), letter, "flag"),
        short,
        short_alias: short.filter(|_| one_in(rng, 5)).and_then(|_| letters.next()),
        short_only,
        alias: (!short_only && rng.bool()).then(|| format!("{letter}-alias")),
        local: one_in(rng, 5),
        kind: rng.choice(kinds).unwrap(),
        ..Flag::default()
    };
    if !matches!(flag.kind, Kind::Switch | Kind::Count) {
        flag.is_number = one_in(rng, 3);
        flag.default = (!matches!(flag.kind, Kind::Words { .. }) && one_in(rng, 4)).then_some("9");
        flag.required = flag.default.is_none() && one_in(rng, 8);
        flag.allow_dash = flag.takes_word() && one_in(rng, 5);
    }
    match flag.kind {
        Kind::List => flag.delimiter = rng.choice([Some(','), Some(','), Some('.'), None]).unwrap(),
        Kind::Words { .. } => flag.has_terminator = rng.bool(),
        _ => {}
    }
    flag
}

fn add_rules(rng: &mut Rng, command: &mut Command) {
    let group = command.group_name();
    let [first, second, others @ ..] = &mut command.flags[..] else { return };
    let mut target = second.name.clone();
    if let Some(third) = others.first_mut().filter(|_| rng.bool()) {
        use GroupKind::{AtLeastOne, AtMostOne, ExactlyOne, LastOf, Plain};
        command.group = rng.choice([Plain, AtMostOne, ExactlyOne, AtLeastOne, LastOf]);
        for member in [&mut *second, third] {
            (member.is_grouped, member.required) = (true, false);
        }
        target = if rng.bool() { group } else { target };
    }
    match rng.u8(..8) {
        0 => first.conflicts = Some(target),
        1 => first.requires = Some(target),
        2 | 3 => first.overrides = Some(second.name.clone()),
        4 if first.default.is_none() => {
            (first.required_unless, first.required) = (Some(target), false);
        }
        5 => (first.exclusive, first.required) = (true, false),
        _ => {}
    }
    // clap holds a rule within one command, so only its two oldest rules are tried across several.
    if command.group.is_some()
        || first.overrides.is_some()
        || first.required_unless.is_some()
        || first.exclusive
    {
        command.flags.iter_mut().for_each(|flag| flag.local = true);
    }
}

fn positionals(rng: &mut Rng, letters: Letters<'_>) -> Vec<Flag> {
    let (slots, required) = (rng.u32(..3), rng.u32(..3));
    let mut positional = |slot, kind, rng: &mut Rng| Flag {
        name: format!("{}-slot", letters.next().unwrap()),
        slot: Some(slot),
        kind,
        is_number: one_in(rng, 6),
        short_only: rng.bool(),
        required: slot < required,
        ..Flag::default()
    };
    let mut flags: Vec<Flag> = (0..slots).map(|slot| positional(slot, Kind::Single, rng)).collect();
    for flag in flags.iter_mut().filter(|flag| !flag.required) {
        flag.default = rng.bool().then_some("8");
    }
    match (&mut flags[..], rng.u8(..8)) {
        ([.., last], 0 | 1) => last.kind = Kind::List,
        ([.., last], 2) => {
            (last.kind, last.trailing, last.allow_dash) = (Kind::List, true, rng.bool());
        }
        ([first, last], 3 | 4) => {
            first.kind = if rng.bool() { Kind::List } else { Kind::Single };
            (last.required, last.default) = (true, None);
        }
        (_, 5) => {
            let last = positional(slots, Kind::List, rng);
            flags.push(Flag { after_dashes: true, required: false, ..last });
        }
        _ => {}
    }
    flags
}
