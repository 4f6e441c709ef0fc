//! goopt against clap: random definitions through both builders, and random lines through both
//! parsers. They accept the same lines and give the same values, but for the listed differences.

mod definitions;
mod differences;
mod grammar;
mod lines;
mod with_clap;
mod with_goopt;

use std::ops::Range;

use differences::{Case, DIFFERENCES};
use fastrand::Rng;

const LINES_EACH: usize = 25;
/// What stands for an unknown command in a [`Reading`].
const EXTERNAL: &str = "external";

/// Each command that was typed, followed by each of its flags with its values.
type Reading = Vec<(String, Vec<String>)>;

/// Compares one definition for each seed, and gives the differences that no line has shown.
fn compare(seeds: Range<u64>) -> Vec<&'static str> {
    let (mut accepted, mut refused, mut explained) = (0, 0, [false; DIFFERENCES.len()]);
    let mut unexplained = Vec::new();
    let lines = seeds.clone().count() * LINES_EACH;
    for seed in seeds {
        let mut rng = Rng::with_seed(seed);
        let root = definitions::random(&mut rng);
        let (goopt, mut clap) = (with_goopt::build(&root), with_clap::build(&root));
        for _ in 0..LINES_EACH {
            let line = lines::random(&root, &mut rng);
            let ours = with_goopt::read(&goopt, &root, &line);
            let theirs = with_clap::read(&mut clap, &root, &line);
            let agree = ours.as_ref().ok() == theirs.as_ref().ok();
            let case = Case { root: &root, line: &line };
            let excuses: Vec<usize> =
                (0..DIFFERENCES.len()).filter(|&index| DIFFERENCES[index].1(&case)).collect();
            match excuses[..] {
                [] if !agree => unexplained.push(format!(
                    "seed {seed}: {line:?}\n  goopt: {:?}\n  clap: {:?}\n  {root:?}",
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
    // The exclusions must leave plenty to compare.
    assert!(accepted > lines / 6 && refused > lines / 6, "{accepted} and {refused} of {lines}");
    let unseen = DIFFERENCES.iter().zip(explained).filter(|(_, is_seen)| !is_seen);
    unseen.map(|((title, _), _)| *title).collect()
}

#[test]
fn both_read_the_shared_grammar_alike() {
    compare(0..300);
}

#[test]
#[ignore = "takes minutes"]
fn both_read_a_quarter_of_a_million_lines_alike() {
    assert_eq!(compare(300..10_300), [""; 0], "no line differs for these reasons alone");
}

#[test]
fn the_manual_lists_every_difference() {
    let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs-site/src/from-clap.md");
    let page = std::fs::read_to_string(page).unwrap();
    for (title, _) in DIFFERENCES {
        assert!(page.contains(&format!("| {title} |")), "{title}");
    }
}
