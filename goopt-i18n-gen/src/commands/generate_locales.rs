//! `generate-locales`: a crate with no dependencies for each language.

use askama::Template;
use goopt::t;
use goopt_catalog::json::LanguageFile;
use goopt_catalog::table::{self, Builder};
use goopt_catalog::tag::Tag;

use super::{render, rust};
use crate::check::is_within_limits;
use crate::cli::GenerateLocales;
use crate::files::Locale;
use crate::model::TODO;
use crate::project::Project;
use crate::report::{Failure, Level, Outcome, Problem, Report};
use crate::write::Generated;

#[derive(Template)]
#[template(path = "locale/Cargo.toml.txt")]
struct Manifest<'a> {
    name: &'a str,
    tag: Tag,
    version: &'a str,
    license: &'a str,
}

#[derive(Template)]
#[template(path = "locale/lib.rs.txt")]
struct Library {
    tag: Tag,
    format_version: u32,
    /// As Rust literals.
    pieces: Vec<String>,
}

pub fn run(project: &Project, options: &GenerateLocales, report: &mut Report) -> Outcome {
    let version = options.crate_version.as_deref().unwrap_or(env!("CARGO_PKG_VERSION"));
    let prefix = &options.crate_prefix;
    let starts_well = !prefix.starts_with(|c: char| !c.is_ascii_alphabetic());
    let is_numbered =
        version.starts_with(|c: char| c.is_ascii_digit()) && version.split('.').count() > 2;
    // These go into the manifest as they are.
    for (flag, value, marks, is_sound) in [
        ("--crate-prefix", prefix.as_str(), "-_", starts_well),
        ("--crate-version", version, ".-+", is_numbered),
        ("--license", &options.license, ".-+:() ", !options.license.is_empty()),
    ] {
        if !is_sound || !value.chars().all(|c| c.is_ascii_alphanumeric() || marks.contains(c)) {
            return Err(Failure::WrongCall(t!("call.bad_metadata", value, flag)));
        }
    }
    for (done, file) in project.inputs.iter().enumerate() {
        report.progress(done, project.inputs.len(), &file.path);
        let generated = generate(file, version, project, options, report);
        report.passes(generated);
    }
    Ok(())
}

fn generate(
    file: &LanguageFile,
    version: &str,
    project: &Project,
    options: &GenerateLocales,
    report: &mut Report,
) -> Outcome {
    let locale = Locale::read(file)?;
    if !is_within_limits(&locale, report) {
        return Ok(());
    }
    let mut unfinished = locale.document.entries().filter(|entry| entry.text().starts_with(TODO));
    if let Some(first) = unfinished.next() {
        let level = if options.allow_missing { Level::Warning } else { Level::Error };
        let problem = Problem::Unfinished { count: unfinished.count() + 1 };
        report.add(locale.site(first).finding(level, problem).about(first.key()));
        if !options.allow_missing {
            return Ok(());
        }
    }

    let (tag, prefix) = (file.tag, &options.crate_prefix);
    let lower_case = tag.to_string().to_ascii_lowercase();
    let joint = if prefix.ends_with(|c: char| c.is_ascii_alphanumeric()) { "-" } else { "" };
    let name = format!("{prefix}{joint}{lower_case}");
    let manifest = render(&Manifest { name: &name, tag, version, license: &options.license });
    let table = Builder::new().language(&tag.to_string(), locale.document.translations());
    let pieces = table.pieces().iter().map(|piece| rust::literal(piece)).collect();
    let library = render(&Library { tag, format_version: table::VERSION, pieces });

    let folder = options.output.join(lower_case);
    let (manifest_path, library_path) = (folder.join("Cargo.toml"), folder.join("src/lib.rs"));
    let (manifest_file, library_file) =
        (Generated::at(&manifest_path)?, Generated::at(&library_path)?);
    if options.check {
        return library_file.check(&library).and(manifest_file.check(&manifest));
    }
    library_file.refuse_foreign()?;
    manifest_file.write(&manifest, project.writer, report)?;
    library_file.write(&library, project.writer, report)
}
