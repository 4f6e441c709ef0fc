//! The limits that CI holds goopt to. Most are a ratio of clap's figure, since a new compiler or C
//! library moves both alike. None is a time, which would depend on the machine's load.

use crate::Result;
use crate::table::Table;

/// The sections and libraries that the limits need.
pub const CHOICE: [&str; 5] = ["small", "large", "crates", "goopt", "clap"];

enum Limit {
    /// A ratio of clap's figure in the same row.
    OfClap(f64),
    /// A ratio of clap's figure in the row named. clap has no translated names, so those are held
    /// against its parse of the English line.
    OfClapIn(&'static str, f64),
    Absolute(f64),
}

/// Each is a little above today's figure, since the counts also depend on the processor.
const LIMITS: [(&str, Limit); 8] = [
    ("Crates in `cargo tree`", Limit::Absolute(30.0)),
    ("Size, small", Limit::OfClap(1.28)),
    ("Size, large", Limit::OfClap(0.505)),
    ("Parse, small", Limit::OfClap(0.43)),
    ("Parse, large", Limit::OfClap(0.135)),
    ("Translated names, large", Limit::OfClapIn("Parse, large", 0.265)),
    ("Names of another language, large", Limit::OfClapIn("Parse, large", 0.75)),
    ("A mistyped command, large", Limit::OfClap(1.5)),
];

/// Prints each figure beside its limit, and fails if one is above it.
pub fn check(table: &Table) -> Result<()> {
    let figure = |row, column| table.get(row, column).ok_or(format!("{row} was not measured"));
    let mut exceeded = Vec::new();
    println!("\n| Budget | goopt | Limit |\n|---|--:|--:|");
    for (row, limit) in LIMITS {
        let (baseline, limit) = match limit {
            Limit::OfClap(ratio) => (figure(row, "clap")?, ratio),
            Limit::OfClapIn(other, ratio) => (figure(other, "clap")?, ratio),
            Limit::Absolute(limit) => (1.0, limit),
        };
        let measured = figure(row, "goopt")? / baseline;
        println!("| {row} | {} | {limit} |", (measured * 1000.0).round() / 1000.0);
        if measured > limit {
            exceeded.push(row);
        }
    }
    match exceeded.is_empty() {
        true => Ok(()),
        false => Err(format!("over budget: {}", exceeded.join("; ")).into()),
    }
}
