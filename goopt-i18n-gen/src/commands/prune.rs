//! `prune`: deletes the messages that nothing uses, with their translations.

use std::collections::HashSet;

use goopt::t;

use super::relocate;
use crate::check::{Usage, load_sources, unused_anywhere};
use crate::cli::Keep;
use crate::model::{Ledgers, Source, Translation, Update};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site};

pub fn run(project: &Project, keep: &Keep, report: &mut Report) -> Outcome {
    let usage = Usage::new(&load_sources(project, report));
    let files = project.editable_source()?;
    let source = Source::new(&files);
    let partly_scanned = || Site::file(&source.locale.path).error(Problem::PartlyScanned);
    let unused = unused_anywhere(project, &usage, &source, keep)?.ok_or_else(partly_scanned)?;
    if unused.is_empty() {
        report.say(&t!("prune.nothing"));
        return Ok(());
    }
    refuse_if_in_doubt(&usage, &source, keep)?;

    let locales = relocate::read_all(project)?;
    let doomed: HashSet<_> = unused.iter().map(|&number| source.messages[number].key).collect();
    let (mut transaction, mut ledgers) = (project.writer.transaction(), Ledgers::default());
    for locale in [source.locale].into_iter().chain(&locales) {
        let translation = Translation::new(&source, locale);
        let mut update = Update::new(&translation);
        let entries = unused.iter().flat_map(|&number| translation.texts[number].entries());
        let single_texts = translation.extra.iter().copied().filter(|e| doomed.contains(e.key()));
        entries.chain(single_texts).for_each(|entry| update.remove(entry.key()));
        update.remove_orphaned_notes();
        update.stage(&mut transaction, report)?;
        ledgers.forget(locale, &doomed)?;
    }
    ledgers.stage(&mut transaction, report);
    transaction.commit()?;
    for number in unused {
        project.writer.confirm(&t!("prune.done", source.messages[number].key), report);
    }
    Ok(())
}

/// Fails if a key that looks unused may well be needed.
fn refuse_if_in_doubt(usage: &Usage, source: &Source<'_>, keep: &Keep) -> Outcome {
    if let Some(found) = usage.absent(source).first() {
        return Err(Site::from(&found.place).error(Problem::MaybeRenamed).about(&found.key).into());
    }
    match usage.scan.unresolved.first() {
        Some(place) if keep.patterns.is_empty() => {
            Err(Site::from(place).error(Problem::MaybeBuilt).into())
        }
        _ => Ok(()),
    }
}
