//! `extract`: from the literals that a program prints to messages.

use goopt::t;
use goopt_catalog::tag::Tag;
use regex_lite::Regex;

use super::rust;
use crate::check::load_sources;
use crate::cli::Extract;
use crate::extract::Extractor;
use crate::files::{Locale, folder_of};
use crate::model::{Source, Translation, Update};
use crate::project::{Package, Project};
use crate::report::{Failure, Outcome, Report, Site, SourceProblem, shown};
use crate::scan::{self, Sources};

pub fn run(project: &Project, options: &Extract, report: &mut Report) -> Outcome {
    let (include, exclude) = (patterns(&options.include)?, patterns(&options.exclude)?);
    let matches = |patterns: &[Regex], text: &str| patterns.iter().any(|p| p.is_match(text));
    let wanted =
        |text: &str| (include.is_empty() || matches(&include, text)) && !matches(&exclude, text);
    let files = project.editable_source()?;
    let source = Source::new(&files);
    let sources = load_sources(project, report);
    let existing = source.locale.document.entries().map(|entry| (entry.key(), entry.text()));
    let mut extractor = Extractor::new(&sources, &options.macros, &wanted, existing);

    let itself = Translation::new(&source, source.locale);
    let mut update = Update::new(&itself);
    let (mut rewrites, mut converted, mut left) = (Vec::new(), 0, 0);
    for (done, file) in sources.files.iter().enumerate() {
        report.progress(done, sources.files.len(), &file.path);
        let extraction = extractor.file(file);
        (converted, left) =
            (converted + extraction.converted.len(), left + extraction.skipped.len());
        for found in extraction.converted {
            let place = Site::from(&found.place);
            report.say(&format!("{place}: {} = {}", found.key, rust::literal(&found.text)));
            if found.is_new {
                update.append(&[&found.key], None, &found.text);
            }
        }
        for skipped in extraction.skipped {
            report.add(Site::from(&skipped.place).warning(SourceProblem::Left(skipped.reason)));
        }
        rewrites.extend(extraction.rewritten.map(|text| (file, text)));
    }
    if !options.write && !project.writer.dry_run {
        report.say(&t!("extract.found", converted, left));
        return Ok(());
    }
    if converted > 0 && update.report_blocked(report) {
        // The messages go first: a call must never lose its text.
        let mut transaction = project.writer.transaction();
        update.stage(&mut transaction, report)?;
        for (file, text) in rewrites {
            transaction.text(&file.path, Some(&file.text), &text, report);
        }
        transaction.commit()?;
        explain_set_up(project, &sources, source.locale, report)?;
    }
    project.writer.confirm(&t!("extract.done", converted, left), report);
    Ok(())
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
    sources: &Sources,
    source: &Locale,
    report: &mut Report,
) -> Outcome {
    let package = Package::around(&project.scanned[0])?;
    if package.as_ref().map_or(Ok(None), Package::goopt)?.is_none() {
        report.say(&t!("extract.add_dependency"));
        report.say(r#"    goopt = { path = "path/to/clone/goopt" }"#);
    }
    if !scan::scan(sources).loads_locales {
        let folder = folder_of(&source.path);
        let folder = package.and_then(|package| package.relative(folder)).unwrap_or(folder.into());
        let mut arguments = rust::literal(&shown(&folder));
        if source.tag != Tag::ENGLISH {
            arguments += &format!(", source_language = \"{}\"", source.tag);
        }
        report.say(&t!("extract.add_set_up"));
        report.say(&format!(
            "    goopt::i18n::Translator::detect(&goopt::include_locales!({arguments})).install();"
        ));
    }
    Ok(())
}
