//! Keeps the translations of a goopt application complete and correct.
//!
//! Each module imports only those before it in this list:
//!
//! - `cli` is the command line, `scan` and `extract` read Rust sources, and `cldr` Unicode's data.
//! - `report` prints everything, `files` finds and reads files, and `write` changes them.
//! - `model` makes messages of the entries of locale files, and `gettext` maps them to PO files.
//! - `project` knows which files a command works on.
//! - `check` turns all that into findings, and `commands` put them to work.
//! - `runs` runs a command in each package, with that package's settings.

mod check;
mod cldr;
mod cli;
mod commands;
mod extract;
mod files;
mod gettext;
mod model;
mod project;
mod report;
mod runs;
mod scan;
mod words;
mod write;

use std::process::ExitCode;

use goopt::Args;

use cli::Cli;
use report::Report;
use runs::Typed;

fn main() -> ExitCode {
    let words = words::regroup(std::env::args_os());
    let parsed = Cli::parser().try_parse_from(&words).unwrap_or_else(|stop| stop.exit());
    parsed.translator().install();
    let mut report = Report::new(&parsed.command);
    parsed.warnings().iter().for_each(|warning| report.warn(&warning.to_string()));
    let typed = Typed { words, command: parsed.path(), cli: parsed.into_inner() };
    let outcome = runs::run_all(&typed, &mut report);
    report.finish(outcome)
}
