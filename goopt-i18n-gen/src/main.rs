//! Keeps the translations of a goopt application complete and correct.
//!
//! Each module imports only those before it in this list:
//!
//! - `cli` is the command line, and `scan` and `extract` read Rust sources.
//! - `report` prints everything, `files` finds and reads files, and `write` changes them.
//! - `model` makes messages of the entries of locale files.
//! - `project` knows which files a command works on.
//! - `check` turns all that into findings, and `commands` put them to work.

mod check;
mod cldr;
mod cli;
mod commands;
mod extract;
mod files;
mod model;
mod project;
mod report;
mod scan;
mod words;
mod write;

use std::process::ExitCode;

use goopt::Args;

use cli::{Cli, Command};
use report::Report;

fn main() -> ExitCode {
    let words = words::regroup(std::env::args_os());
    let parsed = Cli::parser().try_parse_from(words).unwrap_or_else(|stop| stop.exit());
    parsed.translator().install();
    let Cli { scope, command } = parsed.into_inner();
    let mut report = match &command {
        Command::Audit(options) => Report::of_findings(options.findings.format, false),
        Command::Validate(options) => Report::of_findings(options.findings.format, options.strict),
        _ => Report::of_work(),
    };
    let outcome = commands::run(&scope, &command, &mut report);
    report.finish(outcome)
}
