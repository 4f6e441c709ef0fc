//! A property of random definitions: each is refused by `check`, or its own usage line parses back
//! to the values that were typed for it.

use std::collections::BTreeMap;

use fastrand::Rng;
use goopt::help::Section;
use goopt::{Command, Flag, Parser};

use crate::harness::*;

/// A command at `depth` and the path of one last command below it. Each flag has a name of its own
/// such as `p1x0`, so that its placeholder tells which flag it is.
fn random_command(rng: &mut Rng, depth: usize) -> (Command, Vec<String>) {
    let mut command = Command::new(format!("c{depth}"));
    for index in 0..rng.usize(..3) {
        let flag = Flag::value::<String>(format!("f{depth}x{index}"));
        let flag = match rng.u8(..6) {
            0 => flag.words(2),
            1 => flag.terminator(";"),
            2 => flag.local(),
            3 => flag.short(char::from(b'i' + (depth * 3 + index) as u8)).short_only(),
            _ => flag,
        };
        command = command.flag(if rng.bool() { flag.required() } else { flag });
    }
    let mut slot = 0;
    for index in 0..rng.usize(..4) {
        slot += u32::from(rng.u8(..8) == 0);
        let flag = Flag::value::<String>(format!("p{depth}x{index}"));
        let flag = match rng.u8(..12) {
            0 => flag.rest(),
            1 => flag.pos(slot).many(),
            2 => flag.pos(slot.saturating_sub(1)),
            3 => flag.pos(slot).default("default"),
            _ => flag.pos(slot),
        };
        command = command.flag(if rng.bool() { flag.required() } else { flag });
        slot += 1;
    }
    if depth == 2 || rng.bool() {
        return (command, Vec::new());
    }
    let (child, mut path) = random_command(rng, depth + 1);
    path.insert(0, child.name().to_owned());
    let command = command.command(child);
    (if rng.bool() { command.command_required() } else { command }, path)
}

/// The words that follow a usage line, and the values that they give each flag.
fn follow(usage: &str, with_optional: bool) -> (Vec<String>, BTreeMap<String, Vec<String>>) {
    let (mut words, mut values) = (vec!["c0".to_owned()], BTreeMap::<_, Vec<String>>::new());
    for token in usage.split_whitespace().skip(2).filter(|&token| token != "[OPTIONS]") {
        if token == "[;]" {
            words.push(";".to_owned());
        } else if !token.starts_with(['<', '[']) {
            words.push(token.to_owned());
        } else if token.starts_with('<') || with_optional {
            let name = token.trim_matches(['<', '>', '[', ']', '.']).to_lowercase();
            for _ in 0..if token.ends_with("...") && with_optional { 2 } else { 1 } {
                words.push(format!("w{}", words.len()));
                values.entry(name.clone()).or_default().extend(words.last().cloned());
            }
        }
    }
    values.remove("_");
    (words, values)
}

#[test]
fn a_usage_line_parses_back_to_the_values_typed() {
    let (mut refused, mut followed) = (0, 0);
    for seed in 0..600 {
        let (command, path) = random_command(&mut Rng::with_seed(seed), 0);
        let parser = Parser::new(command).environment([("COLUMNS", "1000")]);
        if !parser.check().is_empty() {
            refused += 1;
            continue;
        }
        let usage = parser.help(&path.join(" ")).unwrap().section(Section::Usage).to_string();
        for with_optional in [false, true] {
            let (words, typed) = follow(&usage, with_optional);
            let result = parser.try_parse_from(&words);
            let parsed = result
                .as_ref()
                .unwrap_or_else(|stop| panic!("seed {seed}: {usage}{words:?}\n{stop}"));
            let given = parsed
                .flags()
                .into_iter()
                .map(|flag| (flag.name().to_owned(), flag.values().to_vec()));
            let found = (parsed.path(), given.collect::<BTreeMap<_, _>>());
            assert_eq!(
                found,
                (path.join(" "), typed),
                "seed {seed}: {usage}{words:?} {}",
                summary(&result)
            );
        }
        followed += 1;
    }
    assert!(refused > 50 && followed > 200, "{refused} refused and {followed} followed");
}
