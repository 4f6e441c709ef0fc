//! `init`: the first locale file, and a build script that notices later ones.

use std::path::Path;

use askama::Template;
use goopt::t;

use super::{render, rust};
use crate::cli::Scope;
use crate::files::{folder_of, read_if_present};
use crate::project::{self, Package};
use crate::report::{Outcome, Report, shown};
use crate::write::{Lock, Writer};

const BUILD_SCRIPT: &str = "build.rs";

#[derive(Template)]
#[template(path = "build.rs.txt")]
struct BuildScript<'a> {
    statement: &'a str,
}

pub fn run(scope: &Scope, report: &mut Report) -> Outcome {
    let writer = Writer { dry_run: scope.dry_run };
    let source = project::new_source_file(scope)?;
    let folder = shown(folder_of(&source.path));
    let _lock =
        (!writer.dry_run).then(|| Lock::wait_for(&[folder_of(&source.path).into()], report));
    create(&source.path, "{}\n", writer, report)?;

    let package = Package::at(Path::new(""))?;
    if let Some(package) = &package {
        let directive = format!("cargo:rerun-if-changed={folder}");
        let escaped = directive.replace('{', "{{").replace('}', "}}");
        let statement = format!("println!({});", rust::literal(&escaped));
        match read_if_present(Path::new(BUILD_SCRIPT))? {
            Some(script) if script.contains(&escaped["cargo".len()..]) => {}
            None if !package.sets_build_script() => {
                let script = render(&BuildScript { statement: &statement });
                create(Path::new(BUILD_SCRIPT), &script, writer, report)?;
            }
            _ => report.say(&t!("init.own_build_script", statement)),
        }
    }

    let source_language = match source.tag.to_string() {
        tag if tag == "en" => String::new(),
        tag => format!(", source_language = {}", rust::literal(&tag)),
    };
    let arguments = format!("{}{source_language}", rust::literal(&folder));
    let dependency = package.map(|package| package.goopt()).transpose()?.flatten();
    let [load, collect] = if dependency.is_some_and(|d| d.features.iter().any(|f| f == "clap")) {
        let call = format!("goopt::clap::parse::<Cli>(goopt::include_locales!({arguments}))");
        [t!("init.step_bridge", call), t!("init.step_catalog", shown(&source.path))]
    } else {
        [
            t!("init.step_attribute", format!("#[goopt(locales = {arguments})]")),
            t!("init.step_audit"),
        ]
    };
    let example = if source.tag.language() == b"de" { "fr.json" } else { "de.json" };
    report.say("");
    report.say(&t!("init.next_steps"));
    for (number, step) in (1..).zip([
        load,
        collect,
        t!("init.step_sync", shown(&source.path.with_file_name(example))),
        t!("init.step_validate"),
    ]) {
        report.say(&format!("  {number}. {step}"));
    }
    Ok(())
}

fn create(path: &Path, text: &str, writer: Writer, report: &mut Report) -> Outcome {
    if path.symlink_metadata().is_ok() {
        report.say(&t!("init.exists", shown(path)));
    } else {
        writer.text(path, None, text, report)?;
        writer.confirm(&t!("write.done", shown(path)), report);
    }
    Ok(())
}
