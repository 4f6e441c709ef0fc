//! `pseudo`: made-up translations, in which anything untranslated stands out.

mod disguise;

use std::collections::HashSet;

use goopt::t;
use goopt_catalog::json::LanguageFile;

use crate::check::{Names, Usage};
use crate::cli::Pseudo;
use crate::files::{Locale, folder_of};
use crate::model::{Source, Translation, Update, is_goopt_key};
use crate::project::Project;
use crate::report::{Outcome, Problem, Report, Site, shown};
use disguise::DISGUISES;

pub fn run(project: &Project, options: &Pseudo, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let source = Source::new(&files);
    let names = Names::of(&source, Usage::of(project, report).as_ref());
    let names: HashSet<_> = names.keys().collect();
    let source_file = project.source_file().path;
    let folder = options.output.as_deref().unwrap_or(folder_of(&source_file));
    for disguise in &DISGUISES {
        let file = LanguageFile::at(&folder.join(disguise.file_name)).expect("the name is a tag");
        let Some(locale) = report.passes(Locale::read_or_new(&file)) else { continue };
        let mut overwritten =
            locale.document.entries().filter(|entry| is_goopt_key(entry.key()) == source.is_system);
        if !overwritten
            .all(|entry| entry.translation().is_none_or(|text| disguise.could_have_written(text)))
        {
            report.add(Site::file(&locale.path).error(Problem::Foreign));
            continue;
        }
        let translation = Translation::new(&source, &locale);
        let text_for = |key: &str, text: &str| disguise.text(text, names.contains(key));
        let mut update = Update::new(&translation);
        for entry in translation.extra.iter().filter(|e| is_goopt_key(e.key()) == source.is_system)
        {
            update.remove(entry.key());
        }
        for (number, message) in source.required() {
            for (slot, entry) in translation.texts[number].slots() {
                update.replace(entry, &text_for(message.key, message.texts.nearest(slot)));
            }
        }
        update.fill(|number| !source.messages[number].is_optional, text_for);
        let saved = update.save(project.writer, report);
        if report.passes(saved).is_some() {
            project.writer.confirm(&t!("write.done", shown(&locale.path)), report);
        }
    }
    Ok(())
}
