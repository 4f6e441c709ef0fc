//! goopt against clap: random definitions through both builders, and random lines through both
//! parsers. They accept the same lines and give the same values, but for the listed differences.

mod differences;
mod grammar;
mod with_clap;
mod with_goopt;

use std::ops::Range;

use differences::{Case, DIFFERENCES};
use fastrand::Rng;
use grammar::Command;

const LINES_EACH: usize = 25;

/// Each command that was typed, followed by each of its flags with its values.
type Reading = Vec<(String, Vec<String>)>;

/// Compares one definition for each seed.
fn compare(seeds: Range<u64>) {
    let (mut accepted, mut refused, mut explained) = (0, 0, [false; DIFFERENCES.len()]);
    let mut unexplained = Vec::new();
    let lines = seeds.clone().count() * LINES_EACH;
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let root = Command::random(&mut rng);
        let (goopt, mut clap) = (with_goopt::build(&root), with_clap::build(&root));
        for _ in 0..LINES_EACH {
            let line = root.random_line(&mut rng);
            let ours = with_goopt::read(&goopt, &root, &line);
            let theirs = with_clap::read(&mut clap, &root, &line);
            let agree = ours.as_ref().ok() == theirs.as_ref().ok();
            let case = Case { root: &root, line: &line };
            let excuses: Vec<usize> =
                (0..DIFFERENCES.len()).filter(|&index| DIFFERENCES[index].1(&case)).collect();
            match excuses[..] {
                [] if !agree => unexplained.push(format!(
                    "seed {seed}: {line:?}\n  goopt: {:?}\n  clap: {:?}",
                    ours.map_err(|stop| stop.to_string()),
                    theirs.map_err(|error| error.to_string()),
                )),
                [] if ours.is_ok() => accepted += 1,
                [] => refused += 1,
                [only] => explained[only] |= !agree,
                _ => {}
            }
        }
    }
    assert!(unexplained.is_empty(), "{}", unexplained.join("\n"));
    // The exclusions must leave plenty to compare, and each must still be needed.
    assert!(accepted > lines / 6 && refused > lines / 6, "{accepted} and {refused} of {lines}");
    for ((title, _), is_needed) in DIFFERENCES.iter().zip(explained) {
        assert!(is_needed, "no line differs for this reason alone: {title}");
    }
}

#[test]
fn both_read_the_shared_grammar_alike() {
    compare(0..300);
}

#[test]
#[ignore = "takes minutes"]
fn both_read_a_quarter_of_a_million_lines_alike() {
    compare(300..10_300);
}

#[test]
fn the_manual_lists_every_difference() {
    let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs-site/src/from-clap.md");
    let page = std::fs::read_to_string(page).unwrap();
    for (title, _) in DIFFERENCES {
        assert!(page.contains(&format!("| {title} |")), "{title}");
    }
}
