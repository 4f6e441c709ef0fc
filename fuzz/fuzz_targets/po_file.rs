//! PO files. An input is a source locale, a translation and a PO file, with NUL between them. The
//! PO file's header gives the language.
//!
//! - Importing adds only texts of entries that are not fuzzy, and loses no translation.
//! - Importing the same file again changes nothing.
//! - An exported file can be read, is known as unedited, and changes nothing when it is imported or
//!   exported again. That holds whatever comments and drafts it took over from an earlier file.
//! - Importing it into an empty locale file gives back each of its texts, under the same key.
//! - The template can be read, and has no translation.

#![no_main]

use std::collections::HashMap;
use std::path::Path;

use goopt_catalog::json::{Document, Entry};
use goopt_catalog::tag::Tag;

use files::Locale;
use gettext::{Export, Import, PoFile};
use model::{Records, Source, SourceFiles, Translation, Update};
use tool::{cli, extract, files, gettext, model, report, scan, write};

/// The tool has no library, so `gettext` and the modules that it imports are compiled here.
#[path = "../../goopt-i18n-gen/src"]
#[allow(dead_code, unused_imports, reason = "the tool's commands use the rest")]
mod tool {
    pub mod cli;
    pub mod extract;
    pub mod files;
    pub mod gettext;
    pub mod model;
    pub mod report;
    pub mod scan;
    pub mod write;
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.splitn(3, '\0');
    let [source, translation, po] = [(); 3].map(|()| parts.next().unwrap_or_default());
    let Ok(file) = read(po) else { return };
    let tag = file.field("Language").and_then(Tag::parse).unwrap_or(Tag::ENGLISH);
    let (Some(source), Some(before)) = (locale(Tag::ENGLISH, source), locale(tag, translation))
    else {
        return;
    };
    let files = SourceFiles::alone(source);
    let source = Source::new(&files);
    let Some(after) = import(&file, &source, &before) else { return };
    check_import(&file, &before, &after);
    if after.document.text() != before.document.text() {
        let again = import(&file, &source, &after).unwrap();
        assert_eq!(again.document.text(), after.document.text());
    }
    check_export(&source, &after, &file);
});

fn read(text: &str) -> report::Outcome<PoFile> {
    PoFile::parse(Path::new("fuzz.po"), text)
}

fn locale(tag: Tag, text: &str) -> Option<Locale> {
    let document = Document::parse(text).ok()?;
    Some(Locale { tag, path: "fuzz.json".into(), document, exists: true })
}

/// The locale file after an import, unless the command would report an error.
fn import(file: &PoFile, source: &Source<'_>, before: &Locale) -> Option<Locale> {
    let translation = Translation::new(source, before);
    let import = Import::new(file, &translation, &Records::default()).ok()?;
    let mut update = Update::new(&translation);
    import.apply(&translation, &mut update);
    let after = before.with_text(update.text()).unwrap();
    update.report_blocked(&mut report::Report::new(&cli::Command::Init)).then_some(after)
}

fn check_import(file: &PoFile, before: &Locale, after: &Locale) {
    let text = after.document.text();
    for (key, _) in before.document.translations() {
        assert!(after.document.get(key).is_some(), "{key} is lost in\n{text}");
    }
    let offered = file.entries.iter().filter(|entry| !entry.is_fuzzy).flat_map(|e| &e.texts);
    for entry in after.document.entries() {
        let is_kept = before.document.get(entry.key()).map(Entry::text) == Some(entry.text());
        let is_offered = offered.clone().any(|text| !text.is_empty() && text == entry.text());
        assert!(is_kept || is_offered, "{} is made up in\n{text}", entry.key());
    }
}

fn check_export(source: &Source<'_>, locale: &Locale, earlier: &PoFile) {
    let export = Export { source, name: "fuzz", places: HashMap::new() };
    assert!(read(&export.template()).unwrap().entries.iter().all(|entry| entry.is_empty()));

    let (translation, records) = (Translation::new(source, locale), Records::default());
    let text = export.file(&translation, &records, Some(earlier));
    let file = read(&text).unwrap_or_else(|failure| panic!("{failure:?} in\n{text}"));
    assert!(file.is_as_exported(), "{text}");
    assert!(Import::new(&file, &translation, &records).unwrap().is_contained(), "{text}");
    assert_eq!(export.file(&translation, &records, Some(&file)), text);

    let empty = self::locale(locale.tag, "{}").unwrap();
    let Some(restored) = import(&file, source, &empty) else { return };
    let again = read(&export.file(&Translation::new(source, &restored), &records, None)).unwrap();
    for entry in file.entries.iter().filter(|entry| !entry.is_fuzzy && !entry.is_empty()) {
        let twin = again.entries.iter().find(|other| other.context == entry.context);
        // Only a locale file that has forms in place of a plain source text takes such forms.
        let is_made_plural = entry.plural_id.as_ref() == Some(&entry.id);
        let is_back = twin.is_some_and(|twin| twin.texts == entry.texts);
        assert!(is_back || is_made_plural, "{entry:?} is not in\n{}", restored.document.text());
    }
}
