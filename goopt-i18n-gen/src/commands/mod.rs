//! One module for each command.

mod add;
mod audit;
mod export;
mod extract;
mod generate;
mod generate_cldr;
mod generate_locales;
mod import;
mod init;
mod prune;
mod pseudo;
mod relocate;
mod rename;
mod rust;
mod status;
mod status_page;
mod sync;
mod validate;

use crate::cli::{Command, Scope};
use crate::project::{self, Project};
use crate::report::{Outcome, Report};
use crate::write::Writer;

pub fn run(scope: &Scope, command: &Command, report: &mut Report) -> Outcome {
    let _lock = match command {
        Command::Init | Command::GenerateCldr(_) => None,
        _ if scope.dry_run || !command.writes() => None,
        Command::Sync(options) => Some(project::lock(scope, &options.target, report)?),
        _ => Some(project::lock(scope, &[], report)?),
    };
    let open = |report: &mut Report| Project::open(scope, report);
    match command {
        Command::Init => init::run(scope, report),
        Command::Audit(options) => audit::run(&open(report)?.with_sources()?, options, report),
        Command::Extract(options) => extract::run(&open(report)?.with_sources()?, options, report),
        Command::Add(options) => add::run(&open(report)?.with_inputs()?, options, report),
        Command::Rename(options) => rename::run(&open(report)?.with_inputs()?, options, report),
        Command::Prune(keep) => {
            prune::run(&open(report)?.with_inputs()?.with_sources()?, keep, report)
        }
        Command::Export(options) => export::run(&open(report)?, options, report),
        Command::Import(options) => import::run(&open(report)?, options, report),
        Command::Sync(options) if !options.target.is_empty() => {
            sync::run(&open(report)?, options, report)
        }
        Command::Sync(options) => sync::run(&open(report)?.with_inputs()?, options, report),
        Command::Validate(options) => validate::run(&open(report)?.with_inputs()?, options, report),
        Command::Status(options) => status::run(&open(report)?.with_inputs()?, options, report),
        Command::Pseudo(options) => pseudo::run(&open(report)?, options, report),
        Command::Generate(options) => generate::run(&open(report)?, options, report),
        Command::GenerateCldr(options) => {
            generate_cldr::run(options, Writer { dry_run: scope.dry_run }, report)
        }
        Command::GenerateLocales(options) => {
            generate_locales::run(&open(report)?.with_inputs()?, options, report)
        }
    }
}

/// A template's text. Ours only format strings and numbers, which cannot fail.
fn render(template: &impl askama::Template) -> String {
    template.render().expect("a template of plain values renders") + "\n"
}
