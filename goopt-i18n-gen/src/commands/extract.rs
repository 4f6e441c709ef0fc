//! `extract`: from the texts that a program shows to messages.

use std::path::Path;

use goopt::t;
use goopt_catalog::tag::Tag;
use regex_lite::Regex;

use super::rust;
use crate::check::load_sources;
use crate::cli::Extract;
use crate::extract::{Extraction, Extractor, Reason};
use crate::files::{Locale, folder_of, is_same_file};
use crate::model::{Source, Translation, Update};
use crate::project::{Package, Project};
use crate::report::{Failure, Outcome, Report, Site, SourceProblem, shown};
use crate::scan::{self, SourceFile};

pub fn run(project: &Project, options: &Extract, report: &mut Report) -> Outcome {
    let (include, exclude) = (patterns(&options.include)?, patterns(&options.exclude)?);
    let matches = |patterns: &[Regex], text: &str| patterns.iter().any(|p| p.is_match(text));
    let wanted =
        |text: &str| (include.is_empty() || matches(&include, text)) && !matches(&exclude, text);
    let files = project.editable_source()?;
    let source = Source::new(&files);
    let sources = load_sources(project, report);
    let scan = scan::scan(&sources);
    let existing = source.locale.document.entries().map(|entry| (entry.key(), entry.text()));
    let mut extractor = Extractor::new(&sources, &scan, &options.macros, &wanted, existing);

    let itself = Translation::new(&source, source.locale);
    let mut update = Update::new(&itself);
    let (mut rewrites, mut tally) = (Vec::new(), Tally::default());
    for (done, file) in sources.files.iter().enumerate() {
        report.progress(done, sources.files.len(), &file.path);
        let extraction = extractor.file(file);
        tally.list(&extraction, report);
        for found in extraction.converted.iter().filter(|found| found.is_new) {
            update.append(&[&found.key], None, &found.text);
        }
        rewrites.extend(extraction.rewritten.map(|text| (file.clone(), text)));
    }
    let Tally { converted, left, panics } = tally;
    if !options.write && !project.writer.dry_run {
        report.say(&t!("extract.found", converted, left));
    } else if converted == 0 {
        project.writer.confirm(&t!("extract.done", converted, left), report);
    } else if update.report_blocked(report) {
        let roots = declare_domains(&extractor, source.locale, &mut rewrites)?;
        // The messages go first: a call must never lose its text.
        let mut transaction = project.writer.transaction();
        update.stage(&mut transaction, report)?;
        for (file, text) in &rewrites {
            transaction.text(&file.path, Some(&file.text), text, report);
        }
        transaction.commit()?;
        for root in roots {
            project.writer.confirm(&t!("extract.domain_added", shown(root)), report);
        }
        explain_set_up(
            project,
            source.locale,
            extractor.has_program() && !scan.loads_locales,
            report,
        )?;
        project.writer.confirm(&t!("extract.tidy_up"), report);
        project.writer.confirm(&t!("extract.done", converted, left), report);
    }
    if panics > 0 {
        report.say(&t!("extract.panics", panics));
    }
    if extractor.uses_clap() && !scan.uses_clap {
        report.say(&t!("extract.bridge"));
    }
    Ok(())
}

/// How many texts of each kind there were.
#[derive(Default)]
struct Tally {
    converted: usize,
    /// Those that users may read and that are left.
    left: usize,
    panics: usize,
}

impl Tally {
    /// Prints and counts the texts of one file.
    fn list(&mut self, extraction: &Extraction, report: &mut Report) {
        for found in &extraction.converted {
            let place = Site::from(&found.place);
            report.say(&format!("{place}: {} = {}", found.key, rust::literal(&found.text)));
            self.converted += 1;
        }
        for skipped in &extraction.skipped {
            let site = Site::from(&skipped.place).quoting("", &rust::literal(&skipped.text), "");
            report.add(site.warning(SourceProblem::Left(skipped.reason.clone())));
            *if skipped.reason == Reason::Panic { &mut self.panics } else { &mut self.left } += 1;
        }
    }
}

/// Adds a domain to the new text of each crate root that needs one, and gives their paths.
fn declare_domains<'a>(
    extractor: &'a Extractor<'_>,
    source: &Locale,
    rewrites: &mut Vec<(SourceFile, String)>,
) -> Outcome<Vec<&'a Path>> {
    let mut roots = Vec::new();
    for declaration in extractor.declarations() {
        let root = declaration.file;
        let known = rewrites.iter().position(|(file, _)| is_same_file(&file.path, &root.path));
        let at = known.unwrap_or_else(|| {
            rewrites.push((root.clone(), root.text.clone()));
            rewrites.len() - 1
        });
        let arguments = include_arguments(Package::around(&root.path)?, source);
        rewrites[at].1 = declaration.added_to(&rewrites[at].1, &arguments);
        roots.push(root.path.as_path());
    }
    Ok(roots)
}

fn patterns(typed: &[String]) -> Outcome<Vec<Regex>> {
    let compile = |pattern: &String| {
        Regex::new(pattern)
            .map_err(|error| Failure::WrongCall(t!("call.bad_pattern", pattern, error.to_string())))
    };
    typed.iter().map(compile).collect()
}

/// Prints what a program needs before its rewritten calls compile and find their texts.
fn explain_set_up(
    project: &Project,
    source: &Locale,
    lacks_locales: bool,
    report: &mut Report,
) -> Outcome {
    let package = Package::around(&project.scanned[0])?;
    if package.as_ref().map_or(Ok(None), Package::goopt)?.is_none() {
        report.say(&t!("extract.add_dependency"));
        report.say(r#"    goopt = { path = "path/to/clone/goopt" }"#);
    }
    if lacks_locales {
        let arguments = include_arguments(package, source);
        report.say(&t!("extract.add_set_up"));
        report.say(&format!(
            "    goopt::i18n::Translator::detect(&goopt::include_locales!({arguments})).install();"
        ));
    }
    Ok(())
}

/// What `include_locales!` or `include_domain!` in `package` needs to load the folder of `source`.
fn include_arguments(package: Option<Package>, source: &Locale) -> String {
    let folder = folder_of(&source.path);
    let folder = package.and_then(|package| package.relative(folder)).unwrap_or(folder.into());
    let mut arguments = rust::literal(&shown(&folder));
    if source.tag != Tag::ENGLISH {
        arguments += &format!(", source_language = \"{}\"", source.tag);
    }
    arguments
}
