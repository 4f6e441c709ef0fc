//! Random lines for a definition.

use fastrand::Rng;

use crate::grammar::{Command, Flag, Kind, TERMINATOR};

const VALUES: [&str; 8] = ["3", "42", "-7", "+5", "0", "1,2", "file.txt", "größe"];
const ODD_WORDS: [&str; 19] = [
    "", "-", "--", "=", "a=b", "a b", "300", "1,", "-1.5", "-.5", "-2e-3", "-1,2", "-Z", "--nope",
    "---", "--=", "-=", "true", "no",
];

/// A line that mostly makes sense, without the program's name.
pub fn random(root: &Command, rng: &mut Rng) -> Vec<String> {
    let (mut path, mut line) = (vec![root], Vec::new());
    for _ in 0..rng.u8(..7) {
        let last = path[path.len() - 1];
        let owner = match rng.u8(..20) {
            0 => rng.choice(root.all()).unwrap(),
            1..8 => *rng.choice(&path).unwrap(),
            _ => last,
        };
        match (rng.u8(..10), rng.choice(&owner.flags), rng.choice(&last.commands)) {
            (0..2, _, Some(child)) => {
                let alias = child.alias.as_ref().filter(|_| rng.bool());
                line.push(shortened(alias.unwrap_or(&child.name), root, rng));
                path.push(child);
            }
            (0..9, Some(flag), _) if flag.slot.is_none() || rng.u8(..20) == 0 => {
                line.extend(use_of(flag, owner, root, rng));
            }
            (9, ..) if rng.bool() => line.push("--".into()),
            _ if last.has_slots() || rng.u8(..4) == 0 => line.push(value(rng).into()),
            _ => {}
        }
    }
    line
}

/// The name, or now and then its start.
fn shortened(name: &str, root: &Command, rng: &mut Rng) -> String {
    let is_whole = rng.u8(..if root.abbreviations { 3 } else { 40 }) > 0;
    name.chars().take(if is_whole { usize::MAX } else { rng.usize(1..name.len()) }).collect()
}

fn use_of(flag: &Flag, command: &Command, root: &Command, rng: &mut Rng) -> Vec<String> {
    let short = flag.short_alias.filter(|_| rng.bool()).or(flag.short);
    let name = match (short, &flag.alias, rng.u8(..4)) {
        (Some(short), _, 1) => {
            let before = rng.choice(&command.flags).and_then(|flag| flag.short);
            format!("-{}{short}", before.unwrap_or(short))
        }
        (Some(short), _, pick) if pick == 0 || (flag.short_only && pick == 2) => {
            format!("-{short}")
        }
        (_, Some(alias), 2) => format!("--{}", shortened(alias, root, rng)),
        _ => format!("--{}", shortened(&flag.name, root, rng)),
    };
    let count = match flag.kind {
        Kind::Words { min, .. } => rng.usize(min.saturating_sub(1)..=min + 1),
        Kind::OptionalWord => rng.usize(..2),
        _ => usize::from(flag.takes_word()),
    };
    let mut words = match rng.u8(..if flag.takes_word() { 8 } else { 24 }) {
        0 | 1 => vec![format!("{name}={}", value(rng))],
        2 => vec![name + value(rng)],
        _ => std::iter::once(name).chain((0..count).map(|_| value(rng).into())).collect(),
    };
    words.extend((flag.has_terminator && rng.bool()).then(|| TERMINATOR.to_owned()));
    words
}

fn value(rng: &mut Rng) -> &'static str {
    if rng.u8(..5) == 0 { rng.choice(ODD_WORDS).unwrap() } else { rng.choice(VALUES).unwrap() }
}
