//! `audit`: from the keys in the sources to the source locale.

use goopt::t;

use crate::check::{Usage, load_sources};
use crate::cli::Audit;
use crate::files::Locale;
use crate::model::{Ledgers, Source, Translation, Update, todo};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site, SourceProblem, shown};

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
        write(project, &usage, &source, report)
    } else {
        usage.check_source(&source, report);
        report.summarize();
        Ok(())
    }
}

fn write(project: &Project, usage: &Usage, source: &Source<'_>, report: &mut Report) -> Outcome {
    let itself = Translation::new(source, source.locale);
    let mut update = Update::new(&itself);
    for (entry, text) in usage.outdated(source) {
        update.replace(entry, text);
    }
    let disputed = usage.disputed_keys();
    for found in usage.absent(source).into_iter().filter(|found| !disputed.contains(&found.key)) {
        let text = found.text.clone().unwrap_or_else(|| {
            report.add(Site::from(&found.place).warning(Problem::NoSourceText).about(&found.key));
            todo(&found.key)
        });
        update.append(&[&found.key], None, &text);
    }
    if update.replaced > 0 {
        remember_old_texts(project, source, report);
    }
    update.save(project.writer, report)?;
    let done =
        t!("write.added_and_replaced", shown(&source.locale.path), update.added, update.replaced);
    project.writer.confirm(&done, report);
    Ok(())
}

/// Records what the translations were made from before that changes, so that they become stale
/// even if `sync` has not run since they were written.
fn remember_old_texts(project: &Project, source: &Source<'_>, report: &mut Report) {
    let mut ledgers = Ledgers::default();
    // An unreadable translation is for `validate` to report, and no obstacle here.
    for locale in project.translations().iter().filter_map(|file| Locale::read(file).ok()) {
        ledgers.refresh(&Translation::new(source, &locale), &[], |_| false, report);
    }
    ledgers.save(project.writer, report);
}
