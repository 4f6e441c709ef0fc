//! `sync`: gives each translation the keys that it lacks.

use std::collections::{HashSet, VecDeque};

use goopt::t;
use goopt_catalog::json::LanguageFile;

use crate::check::{Extras, Names, Usage};
use crate::cli::Sync;
use crate::files::Locale;
use crate::model::{
    Filler, Ledgers, OutdatedMarks, Source, TODO, Translation, Update, is_goopt_key,
};
use crate::project::Project;
use crate::report::{Failure, Outcome, Problem, Report, Site, shown};
use crate::write::Pending;

/// How many files may be on their way to the disk while the next is worked on.
const WRITES_AT_ONCE: usize = 8;

pub fn run(project: &Project, options: &Sync, report: &mut Report) -> Outcome {
    let targets = match &options.target[..] {
        [] => project.translations(),
        patterns => project.targets(patterns, report)?,
    };
    let files = project.source()?;
    let source = Source::new(&files);
    let known = |key: &String| {
        source.number_by_any_key(key).ok_or_else(|| Failure::NotHere(t!("call.unknown_key", key)))
    };
    let accepted = options.accept.iter().map(known).collect::<Outcome<Vec<_>>>()?;
    if !options.todo_prefix.starts_with(TODO) {
        report.warn(&t!("sync.odd_prefix", &options.todo_prefix));
    }
    let usage = if options.remove_extra { Usage::of(project, report) } else { None };
    let names = Names::of(&source, usage.as_ref());
    let extras = Extras::new(&names, usage.as_ref());
    // Every key would look extra, or those that only the broken file uses.
    let obstacle: Option<fn() -> Problem> = match &usage {
        _ if source.required().next().is_none() => Some(|| Problem::EmptySource),
        Some(usage) if !usage.is_whole => Some(|| Problem::PartlyScanned),
        _ => None,
    };
    let job =
        Job { project, options, source: &source, targets: &targets, accepted, extras, obstacle };

    let (mut ledgers, mut is_current) = (Ledgers::default(), true);
    let mut writes = VecDeque::new();
    let finish = |(write, sentence): (Pending, String), report: &mut Report| {
        if report.passes(write.wait()).is_some() {
            project.writer.confirm(&sentence, report);
        }
    };
    for (done, file) in targets.iter().enumerate() {
        report.progress(done, targets.len(), &file.path);
        let changed = job.sync(file, &mut ledgers, report);
        let changed = report.passes(changed);
        is_current &= matches!(changed, Some(None));
        writes.extend(changed.flatten());
        if writes.len() > WRITES_AT_ONCE
            && let Some(oldest) = writes.pop_front()
        {
            finish(oldest, report);
        }
    }
    writes.into_iter().for_each(|write| finish(write, report));
    ledgers.save(project.writer, report);
    if is_current && !report.has_errors() {
        report.say(&t!("sync.current"));
    }
    Ok(())
}

struct Job<'a> {
    project: &'a Project,
    options: &'a Sync,
    source: &'a Source<'a>,
    targets: &'a [LanguageFile],
    accepted: Vec<usize>,
    extras: Extras<'a>,
    /// Why extra keys must not be removed.
    obstacle: Option<fn() -> Problem>,
}

impl Job<'_> {
    /// Brings one file up to date. If it has to change, this gives the write and what to say of it.
    fn sync(
        &self,
        file: &LanguageFile,
        ledgers: &mut Ledgers,
        report: &mut Report,
    ) -> Outcome<Option<(Pending, String)>> {
        let (source, writer) = (self.source, self.project.writer);
        let locale = Locale::read_or_new(file)?;
        let mut translation = Translation::new(source, &locale);
        let mut doomed = HashSet::new();
        if self.options.remove_extra {
            // One file can hold an application's keys and goopt's, and a source speaks for one kind.
            let is_ours = |key| is_goopt_key(key) == source.is_system;
            let keys = self.extras.of(&translation).map(|entry| entry.key());
            doomed.extend(keys.filter(|key| is_ours(key)));
        }
        if let Some(problem) = self.obstacle.filter(|_| !doomed.is_empty()) {
            report.add(Site::file(&locale.path).error(problem()));
            doomed.clear();
        }
        let mut update = Update::new(&translation);
        if !doomed.is_empty() {
            doomed.iter().for_each(|key| update.remove(key));
            update.remove_orphaned_notes();
        }
        let filler =
            Filler { kind: self.options.gaps.untranslated, prefix: &self.options.todo_prefix };
        let marks = OutdatedMarks::of(&translation, filler);
        let drafts = match self.options.check || marks.is_empty() {
            true => Vec::new(),
            false => marks.renew(&ledgers.records(&translation, report), &mut update),
        };
        if !self.options.check {
            filler.replace_copies(&translation, &mut update);
        }
        // Forms are not inherited one by one, so even a sparse file needs all of a plural or none.
        let is_sparse = self.project.parent_of(file, self.targets).is_some();
        let is_required = |number: usize| !is_sparse && source.messages[number].is_expected();
        let is_wanted = |number| is_required(number) || translation.has_started(number);
        filler.fill(&mut update, is_wanted);

        let (added, removed, renewed) = (update.added, update.removed, update.replaced);
        if self.options.check {
            update.report_blocked(report);
            if added + removed > 0 {
                let problem = Problem::OutOfSync { lacking: added, extra: removed };
                return Err(Site::file(&locale.path).error(problem).into());
            }
            return Ok(None);
        }
        let mut transaction = writer.transaction();
        update.stage(&mut transaction, report)?;
        let write = transaction.start();
        drop(update);
        translation.extra.retain(|entry| !doomed.contains(entry.key()));
        // A draft keeps the record of the text that it was made from, and so is stale once finished.
        let is_awaited = |number| is_required(number) && drafts.binary_search(&number).is_err();
        ledgers.refresh(&translation, &self.accepted, is_awaited, report);
        let done = match renewed {
            0 => t!("sync.done", shown(&locale.path), added, removed),
            _ => t!("sync.done_and_renewed", shown(&locale.path), added, removed, renewed),
        };
        Ok((added + removed + renewed > 0 || !locale.exists).then_some((write, done)))
    }
}
