//! Turns a folder into a table, or into the list of what is wrong with it.

use std::path::{Path, PathBuf};

use goopt_catalog::json::{Document, Fault, Folder};
use goopt_catalog::markup::may_have_markup;
use goopt_catalog::table::{Builder, Table};
use goopt_catalog::tag::Tag;

use super::check::Sources;

/// More errors than this bury the first.
const MOST_FAULTS: usize = 20;

#[derive(Debug)]
pub(super) struct Compiled {
    pub(super) table: String,
    pub(super) name_index: String,
    pub(super) has_right_to_left: bool,
    pub(super) has_markup: bool,
    pub(super) files: Vec<PathBuf>,
    pub(super) warnings: Vec<String>,
}

pub(super) fn folder(
    package: &Path,
    name: &str,
    source: &Tag,
    extra: &[Tag],
) -> Result<Compiled, Vec<String>> {
    let shown = |path: &Path| path.strip_prefix(package).unwrap_or(path).display().to_string();
    let located = |path: &Path, fault: &Fault| {
        let gap = if fault.position.is_some() { "" } else { " " };
        format!("{}:{gap}{fault}", shown(path))
    };
    let path = package.join(name);
    let folder = Folder::list_with(&path, extra).map_err(|fault| {
        let remedy = "the folder is relative to the package, and `goopt-i18n-gen init` creates it";
        vec![format!("{}: {fault}; {remedy}", path.display())]
    })?;

    let mut faults: Vec<_> = folder.clashes.iter().map(|(at, fault)| located(at, fault)).collect();
    let mut documents = Vec::new();
    for file in &folder.languages {
        match Document::read(&file.path) {
            Ok(document) => documents.push((file, document)),
            Err(fault) => faults.push(located(&file.path, &fault)),
        }
    }
    let fits = documents.iter().filter_map(|(file, document)| {
        Some((source.fit(&file.tag)?, !file.tag.is_same_as(source), document))
    });
    let closest = fits.min_by_key(|&(fit, is_other, _)| (is_other, fit));
    let sources = Sources::new(closest.map(|(.., document)| document));
    for (file, document) in &documents {
        let found = document.entries().filter_map(|entry| sources.fault(entry));
        faults.extend(found.map(|fault| format!("{}:{fault}", shown(&file.path))));
    }
    if !faults.is_empty() {
        faults.truncate(MOST_FAULTS);
        return Err(faults);
    }

    let table = documents.iter().fold(Builder::new(), |table, (file, document)| {
        table.language(&file.tag.to_string(), document.translations())
    });
    let table = table.finish_shared();
    let Some(name_index) = Table::open(&table).map(|table| table.name_index()) else {
        return Err(vec![format!(
            "{}: the texts together are over the limit of 512 MiB",
            path.display()
        )]);
    };
    let passed_over = |path: &PathBuf| {
        format!(
            "{} is passed over: its name is not a language tag such as `pt-BR`; \
             list a rare language in `extra_languages = [\"..\"]`",
            shown(path)
        )
    };
    Ok(Compiled {
        table,
        name_index,
        has_right_to_left: folder
            .languages
            .iter()
            .map(|file| &file.tag)
            .chain([source])
            .any(Tag::is_right_to_left),
        has_markup: documents
            .iter()
            .any(|(_, document)| document.translations().any(|(_, text)| may_have_markup(text))),
        files: folder.languages.iter().map(|file| file.path.clone()).collect(),
        warnings: folder.passed_over.iter().map(passed_over).collect(),
    })
}
