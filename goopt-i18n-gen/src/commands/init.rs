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

const ADD_BRIDGE: &str = "cargo add goopt --path path/to/clone/goopt --no-default-features --features clap,derive,cldr,de";

#[derive(Template)]
#[template(path = "catalog_test.rs.txt")]
struct CatalogTest<'a> {
    /// As a Rust literal.
    path: &'a str,
}

#[derive(Template)]
#[template(path = "build.rs.txt")]
struct BuildScript<'a> {
    statement: &'a str,
}

pub fn run(scope: &Scope, report: &mut Report) -> Outcome {
    let writer = Writer { dry_run: scope.dry_run };
    let source = project::new_source_file(scope)?;
    let _lock =
        (!writer.dry_run).then(|| Lock::wait_for(&[folder_of(&source.path).into()], report));
    create(&source.path, "{}\n", writer, report)?;

    // Cargo and the macros take paths from the package's folder.
    let own_path = source.path.strip_prefix(&scope.root).unwrap_or(&source.path);
    let package = Package::at(&scope.root)?;
    if let Some(package) = &package {
        watch(folder_of(own_path), package, writer, report)?;
    }

    let source_language = match source.tag.to_string() {
        tag if tag == "en" => String::new(),
        tag => format!(", source_language = {}", rust::literal(&tag)),
    };
    let arguments = format!("{}{source_language}", rust::literal(&shown(folder_of(own_path))));
    let goopt = package.as_ref().map(Package::goopt).transpose()?.flatten();
    let has_bridge = goopt.is_some_and(|goopt| goopt.features.iter().any(|name| name == "clap"));
    let has_clap =
        package.is_some_and(|package| package.dependency_names().any(|name| name == "clap"));
    let mut steps = match has_bridge || has_clap {
        true => bridge_steps(&arguments, own_path, has_bridge),
        false => vec![
            (t!("init.step_attribute", format!("#[goopt(locales = {arguments})]")), String::new()),
            (t!("init.step_audit"), String::new()),
        ],
    };
    let example = if source.tag.language() == b"de" { "fr.json" } else { "de.json" };
    steps.push((t!("init.step_sync", shown(&source.path.with_file_name(example))), String::new()));
    steps.push((t!("init.step_validate"), String::new()));
    report.say("");
    report.say(&t!("init.next_steps"));
    for (number, (sentence, code)) in (1..).zip(steps) {
        report.say(&format!("  {number}. {sentence}"));
        code.lines().for_each(|line| report.say(&format!("       {line}")));
    }
    Ok(())
}

/// Makes Cargo rebuild the package when a file is added to `folder`.
fn watch(folder: &Path, package: &Package, writer: Writer, report: &mut Report) -> Outcome {
    let directive = format!("cargo:rerun-if-changed={}", shown(folder));
    let escaped = directive.replace('{', "{{").replace('}', "}}");
    let statement = format!("println!({});", rust::literal(&escaped));
    let Some(path) = package.build_script() else {
        report.say(&t!("init.no_build_script"));
        return Ok(());
    };
    match read_if_present(&path)? {
        None => create(&path, &render(&BuildScript { statement: &statement }), writer, report)?,
        Some(script) if script.contains(&escaped["cargo".len()..]) => {}
        Some(script) if script.contains("rerun-if-") => {
            report.say(&t!("init.own_build_script", statement))
        }
        // Cargo then watches the whole package, and the line would narrow that.
        Some(_) => report.say(&t!("init.script_watches_all", statement)),
    }
    Ok(())
}

/// The steps for a program that stays on clap, each with the code that it speaks of.
fn bridge_steps(arguments: &str, source_file: &Path, has_bridge: bool) -> Vec<(String, String)> {
    let bundle = format!("goopt::include_locales!({arguments})");
    let calls =
        format!("goopt::clap::parse::<Cli>({bundle})\ngoopt::clap::get_matches(command, {bundle})");
    let test = render(&CatalogTest { path: &rust::literal(&shown(source_file)) });
    let dependency = (!has_bridge).then(|| (t!("init.step_dependency"), ADD_BRIDGE.to_owned()));
    let others =
        [(t!("init.step_bridge_call"), calls), (t!("init.step_catalog", shown(source_file)), test)];
    dependency.into_iter().chain(others).collect()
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
