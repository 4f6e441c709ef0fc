//! `generate-locales`: a crate with no dependencies for each language.

use askama::Template;
use goopt::t;
use goopt_catalog::json::LanguageFile;
use goopt_catalog::table::{self, Builder};
use goopt_catalog::tag::Tag;

use super::{render, rust};
use crate::check::{Coverage, Inheritance, is_within_limits};
use crate::cli::GenerateLocales;
use crate::files::Locale;
use crate::model::{Source, SourceFiles, TODO, Translation, is_for_developers, is_goopt_key};
use crate::project::Project;
use crate::report::{Code, Failure, Level, Outcome, Problem, Report, Site};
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
    // In goopt's own repository the English lies among the inputs, and may be newer than this tool.
    let beside = Locale::read(&project.source_file()).ok().map(SourceFiles::of);
    let english = beside.filter(SourceFiles::is_system).unwrap_or_else(SourceFiles::system);
    let english = Source::new(&english);
    for (done, file) in project.inputs.iter().enumerate() {
        report.progress(done, project.inputs.len(), &file.path);
        let generated = generate(file, version, &english, project, options, report);
        report.passes(generated);
    }
    if project.has_whole_folders {
        report_orphans(project, options, report);
    }
    Ok(())
}

/// The name of a language's folder, and that of its crate.
fn names(language: &str, prefix: &str) -> (String, String) {
    let folder = language.to_ascii_lowercase();
    let joint = if prefix.ends_with(|c: char| c.is_ascii_alphanumeric()) { "-" } else { "" };
    let name = format!("{prefix}{joint}{folder}");
    (folder, name)
}

/// Reports the crates in the output folder that were generated from a file that is gone.
fn report_orphans(project: &Project, options: &GenerateLocales, report: &mut Report) {
    let level = if options.check { Level::Error } else { Level::Advice };
    let listing = options.output.read_dir().into_iter().flatten().flatten();
    let mut folders: Vec<_> =
        listing.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    folders.retain(|folder| {
        !project.inputs.iter().any(|file| file.tag.to_string().eq_ignore_ascii_case(folder))
    });
    folders.sort();
    for folder in folders {
        let path = options.output.join(&folder).join("Cargo.toml");
        let line = format!("name = \"{}\"", names(&folder, &options.crate_prefix).1);
        let is_ours =
            |file: Generated<'_>| file.earlier_output().is_some_and(|old| old.contains(&line));
        if Generated::at(&path).is_ok_and(is_ours) {
            report.add(
                Site::file(&path)
                    .finding(report.policy.level(Code::Orphaned, level), Problem::Orphaned),
            );
        }
    }
}

/// Points out the keys that a file of goopt's messages lacks, and those that goopt does not have.
fn check_keys(
    file: &LanguageFile,
    locale: &Locale,
    english: &Source<'_>,
    project: &Project,
    report: &mut Report,
) {
    if !project.system && !locale.document.entries().any(|entry| is_goopt_key(entry.key())) {
        return;
    }
    let translation = Translation::new(english, locale);
    let inheritance = Inheritance::of(file, project, report);
    let coverage = Coverage::new(&translation, &inheritance);
    let is_marked =
        |number: usize| translation.texts[number].entries().any(|e| e.text().starts_with(TODO));
    let mut missing = coverage.open().filter(|&number| !is_marked(number));
    if let Some(first) = missing.next().map(|number| english.messages[number].key.to_owned()) {
        let problem = Problem::SystemKeysMissing { count: missing.count() + 1, first };
        report.add(Site::file(&locale.path).advice(problem));
    }
    for &entry in translation.extra.iter().filter(|entry| english.number(entry.key()).is_none()) {
        report.add(locale.site(entry).advice(Problem::UnknownSystemKey).about(entry.key()));
    }
}

fn generate(
    file: &LanguageFile,
    version: &str,
    english: &Source<'_>,
    project: &Project,
    options: &GenerateLocales,
    report: &mut Report,
) -> Outcome {
    let locale = Locale::read(file)?;
    if !is_within_limits(&locale, report) {
        return Ok(());
    }
    check_keys(file, &locale, english, project, report);
    let marked = locale.document.entries().filter(|entry| entry.text().starts_with(TODO));
    let mut unfinished = marked.filter(|entry| !is_for_developers(entry.key()));
    if let Some(first) = unfinished.next() {
        let level = if options.allow_missing { Level::Warning } else { Level::Error };
        let problem = Problem::Unfinished { count: unfinished.count() + 1 };
        report.add(locale.site(first).finding(level, problem).about(first.key()));
        if !options.allow_missing {
            return Ok(());
        }
    }

    let tag = file.tag;
    let (folder, name) = names(&tag.to_string(), &options.crate_prefix);
    let manifest = render(&Manifest { name: &name, tag, version, license: &options.license });
    // Every program would carry the notes for goopt's translators, and none looks them up.
    let is_note =
        |key: &str| key.starts_with("@goopt.") || (is_goopt_key(key) && key.contains(".@"));
    let texts = locale.document.translations().filter(|(key, _)| !is_note(key));
    let table = Builder::new().language(&tag.to_string(), texts);
    let pieces = table.pieces().iter().map(|piece| rust::literal(piece)).collect();
    let library = render(&Library { tag, format_version: table::VERSION, pieces });

    let folder = options.output.join(folder);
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
