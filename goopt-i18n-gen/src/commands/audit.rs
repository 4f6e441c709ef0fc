//! `audit`: from the keys in the sources to the source locale.

use std::collections::HashSet;

use goopt::t;

use super::relocate;
use crate::check::{Usage, find_renames, load_sources, unused_anywhere};
use crate::cli::{Audit, Keep};
use crate::files::Locale;
use crate::model::{Ledgers, Moves, Source, SourceFiles, Translation, Update, todo};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site, SourceProblem, shown};
use crate::scan::KeyUse;

pub fn run(project: &Project, options: &Audit, report: &mut Report) -> Outcome {
    let usage = Usage::new(&load_sources(project, report));
    usage.check_conflicts(report);
    for place in &usage.scan.unresolved {
        report.add(Site::from(place).warning(SourceProblem::Unresolved));
    }
    let files = project.editable_source()?;
    let source = Source::new(&files);
    usage.check_gaps(&source, report);
    if options.write || project.writer.dry_run {
        write(project, &options.keep, &usage, &source, report)
    } else {
        usage.check_source(&source, report);
        report.summarize();
        Ok(())
    }
}

fn write(
    project: &Project,
    keep: &Keep,
    usage: &Usage,
    source: &Source<'_>,
    report: &mut Report,
) -> Outcome {
    let (mut transaction, mut ledgers) = (project.writer.transaction(), Ledgers::default());
    let (renames, held_back) = renames(project, keep, usage, source, report)?;
    let moved = renames.as_ref().map(|(moves, _)| {
        let text = relocate::source_text(moves, source, &HashSet::new())?;
        Outcome::Ok(SourceFiles::of(source.locale.with_text(text)?))
    });
    let moved = moved.transpose()?;
    let moved = moved.as_ref().map(Source::new);
    let current = moved.as_ref().unwrap_or(source);

    let itself = Translation::new(current, current.locale);
    let mut update = Update::new(&itself);
    for (entry, text) in usage.outdated(current) {
        update.replace(entry, text);
    }
    let disputed = usage.disputed_keys();
    let is_settled =
        |found: &&KeyUse| !disputed.contains(&found.key) && !held_back.contains(&found.key);
    for found in usage.absent(current).into_iter().filter(is_settled) {
        let text = found.text.clone().unwrap_or_else(|| {
            report.add(Site::from(&found.place).warning(Problem::NoSourceText).about(&found.key));
            todo(&found.key)
        });
        update.append(&[&found.key], None, &text);
    }
    update.report_blocked(report);
    transaction.locale(source.locale, &update.text(), report)?;
    if update.replaced > 0 {
        remember_old_texts(project, source, &mut ledgers, report);
    }
    if let Some((moves, locales)) = &renames {
        relocate::stage_translations(
            moves,
            (source, locales),
            &mut ledgers,
            &mut transaction,
            report,
        )?;
    }
    ledgers.stage(&mut transaction, report);
    transaction.commit()?;
    for (old, new) in renames.iter().flat_map(|(moves, _)| &moves.0) {
        project.writer.confirm(&t!("audit.moved", old, new), report);
    }
    let done =
        t!("write.added_and_replaced", shown(&source.locale.path), update.added, update.replaced);
    project.writer.confirm(&done, report);
    Ok(())
}

type Renames = (Moves, Vec<Locale>);

/// The keys that have been renamed in the sources, with the translations to move them in. While a
/// file cannot be read, it gives their new keys instead. Those must not be added yet, or no later
/// run could tell that they are new.
fn renames(
    project: &Project,
    keep: &Keep,
    usage: &Usage,
    source: &Source<'_>,
    report: &mut Report,
) -> Outcome<(Option<Renames>, HashSet<String>)> {
    let unused = unused_anywhere(project, usage, source, keep)?;
    let is_certain = unused.is_some();
    let unused = unused.unwrap_or_else(|| usage.unused(source, &[]));
    let moves = find_renames(usage, source, &unused, report);
    if moves.0.is_empty() {
        return Ok((None, HashSet::new()));
    }
    let locales = match is_certain {
        true => relocate::read_all(project),
        false => Err(Site::file(&source.locale.path).error(Problem::PartlyScanned).into()),
    };
    Ok(match report.passes(locales) {
        Some(locales) => (Some((moves, locales)), HashSet::new()),
        None => (None, moves.0.into_values().collect()),
    })
}

/// Records what the translations were made from before that changes, so that they become stale
/// even if `sync` has not run since they were written.
fn remember_old_texts(
    project: &Project,
    source: &Source<'_>,
    ledgers: &mut Ledgers,
    report: &mut Report,
) {
    // An unreadable translation is for `validate` to report, and no obstacle here.
    for locale in project.translations().iter().filter_map(|file| Locale::read(file).ok()) {
        ledgers.refresh(&Translation::new(source, &locale), &[], |_| false, report);
    }
}
