//! `add`: new keys for the source locale, and places for their translations.

use std::path::Path;

use goopt::t;
use goopt_catalog::json::{Document, Editor, LanguageFile, Place};
use goopt_catalog::plural;

use crate::cli::{Add, Mode};
use crate::files::{Locale, unreadable};
use crate::model::{Filler, Forms, Ledgers, Source, SourceFiles, TODO, Translation, Update};
use crate::project::Project;
use crate::report::{Failure, Outcome, Problem, Report, shown};

pub fn run(project: &Project, options: &Add, report: &mut Report) -> Outcome {
    let old_files = project.editable_source()?;
    let old = Source::new(&old_files);
    let additions = additions(options, old.locale)?;

    let itself = Translation::new(&old, old.locale);
    let mut update = Update::new(&itself);
    let mut is_refused = false;
    for (form, entry, model) in Source::new(&additions).own_entries() {
        // A plural may be there in its other spelling.
        let key = form.and(plural::split(entry.key())).map_or(entry.key(), |(stem, ..)| stem);
        let texts = old.number(key).map(|number| &itself.texts[number]);
        let same = old.locale.document.get(entry.key()).or(texts.and_then(|texts| texts.get(form)));
        if let Some(mark) = mark_outdated_by(&old, entry.key()).filter(|_| form.is_none()) {
            update.remove(mark);
        }
        let mode = if awaits_text(&old, key) { Mode::Replace } else { options.mode };
        match (same.or(texts.and_then(|texts| texts.entries().next())), mode) {
            (None, _) => update.append(&model, form, entry.text()),
            (Some(_), Mode::Skip) => report.say(&t!("add.skipped", entry.key())),
            (Some(present), Mode::Error) => {
                report.add(old.locale.site(present).error(Problem::Exists).about(entry.key()));
                is_refused = true;
            }
            (Some(present), Mode::Replace) if same.is_some() => {
                update.replace(present, entry.text())
            }
            (Some(_), Mode::Replace) => {
                // A plain text and plural forms cannot both serve a key.
                let slots = texts.into_iter().flat_map(|texts| texts.slots());
                for (_, other) in slots.filter(|(slot, _)| slot.is_some() != form.is_some()) {
                    update.remove(other.key());
                }
                update.append(&model, form, entry.text());
            }
        }
    }
    for note in additions.locale.document.notes().filter(|note| !note.text().is_empty()) {
        update.append_note(&note.subject(), note.text());
    }
    if is_refused || !update.report_blocked(report) {
        return Ok(());
    }

    let new_files = SourceFiles::of(old.locale.with_text(update.text())?);
    let new = Source::new(&new_files);
    update.save(project.writer, report)?;
    confirm(project, old.locale, &update, report);

    let mut is_added = vec![false; new.messages.len()];
    for number in additions.locale.document.entries().filter_map(|e| new.number_by_any_key(e.key()))
    {
        is_added[number] = new.messages[number].is_expected();
    }
    let mut ledgers = Ledgers::default();
    let filler = Filler { kind: options.gaps.untranslated, prefix: TODO };
    let job = Job { project, old: &old, new: &new, is_added, mode: options.mode, filler };
    for file in project.translations() {
        let done = job.extend(&file, &mut ledgers, report);
        report.passes(done);
    }
    ledgers.save(project.writer, report);
    Ok(())
}

/// Whether the source locale has a key but no text for it, as `audit` leaves that of a `t!`.
fn awaits_text(source: &Source<'_>, key: &str) -> bool {
    source.number(key).is_some_and(|number| source.fingerprint(number).is_none())
}

/// The key of a plain text that was never written, if `key` is the last form that a plural in its
/// place lacks. A text written there later would hide the forms.
fn mark_outdated_by<'a>(source: &Source<'a>, key: &str) -> Option<&'a str> {
    let (stem, _, style) = plural::split(key)?;
    let (document, forms) = (&source.locale.document, Forms::of(source.locale.tag));
    let mut needed = forms.needed.iter().map(|form| [stem, form.suffix(style)].concat());
    let is_whole = needed.all(|form| form == key || document.get(&form).is_some());
    let mark = document.get(stem).filter(|_| is_whole && awaits_text(source, stem))?;
    Some(mark.key())
}

/// What is to be added, as a locale of the source language.
fn additions(options: &Add, source: &Locale) -> Outcome<SourceFiles> {
    let read = |path: &Path| match path.exists() {
        true => Document::read(path).map_err(|fault| unreadable(path, fault)),
        false => Err(Failure::WrongCall(t!("call.no_match", shown(path)))),
    };
    let document = match (&options.from_file, &options.key, &options.text) {
        (Some(path), ..) => read(path)?,
        (None, Some(path), None) if path.ends_with(".json") => read(Path::new(path))?,
        (None, Some(key), Some(text)) => {
            let empty = Document::default();
            let mut editor = Editor::new(&empty);
            assert!(editor.set(&[key], text, Place::Last), "an empty file has room for any key");
            let document =
                Document::parse(editor.text()).map_err(|f| unreadable(&source.path, f))?;
            if document.entries().next().is_none() {
                return Err(Failure::WrongCall(t!("call.metadata_key", key)));
            }
            document
        }
        _ => return Err(Failure::WrongCall(t!("call.add_what"))),
    };
    let (tag, path) = (source.tag, source.path.clone());
    Ok(SourceFiles::alone(Locale { tag, path, document, exists: false }))
}

struct Job<'a> {
    project: &'a Project,
    old: &'a Source<'a>,
    new: &'a Source<'a>,
    /// By the number of a message of `new`.
    is_added: Vec<bool>,
    mode: Mode,
    filler: Filler<'a>,
}

impl Job<'_> {
    /// Whether an added text takes the place of the one that `key` had.
    fn replaces(&self, key: &str) -> bool {
        self.mode == Mode::Replace || awaits_text(self.old, key)
    }

    /// A translation is never replaced. It stays, and becomes stale if its source text changed.
    fn extend(&self, file: &LanguageFile, ledgers: &mut Ledgers, report: &mut Report) -> Outcome {
        let locale = Locale::read(file)?;
        let translation = Translation::new(self.new, &locale);
        let mut update = Update::new(&translation);
        // The mark that stood for a plain text has no place beside the forms that replace it.
        for entry in translation.extra.iter().filter(|entry| entry.translation().is_none()) {
            let is_added = self.new.number(entry.key()).is_some_and(|number| self.is_added[number]);
            if is_added && self.replaces(entry.key()) {
                update.remove(entry.key());
            }
        }
        if self.project.parent_of(file, &[]).is_none() {
            self.filler.fill(&mut update, |number| self.is_added[number]);
        }
        if self.mode == Mode::Replace {
            ledgers.refresh(&Translation::new(self.old, &locale), &[], |_| false, report);
        }
        for (number, message) in self.new.required().filter(|(n, _)| self.is_added[*n]) {
            if self.replaces(message.key) {
                let slots = translation.texts[number].slots();
                for (slot, entry) in slots.filter(|(_, entry)| entry.translation().is_none()) {
                    update.replace_or_remove(entry, self.filler.text(message.texts.nearest(slot)));
                }
            }
        }
        update.save(self.project.writer, report)?;
        confirm(self.project, &locale, &update, report);
        Ok(())
    }
}

fn confirm(project: &Project, locale: &Locale, update: &Update<'_>, report: &mut Report) {
    if update.added + update.replaced > 0 {
        let done =
            t!("write.added_and_replaced", shown(&locale.path), update.added, update.replaced);
        project.writer.confirm(&done, report);
    }
}
