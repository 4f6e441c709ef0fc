//! Keeps the translations of a goopt application complete and correct.
//!
//! `project` finds the files, `model` makes messages of their entries, `scan` and `extract` read
//! Rust sources, `check` turns all that into findings, and `commands` put them to work. Everything
//! printed goes through `report`, and everything written through `write`.

mod check;
mod cli;
mod commands;
mod extract;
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
