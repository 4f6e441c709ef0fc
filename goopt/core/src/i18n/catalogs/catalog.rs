//! The texts of one language from one source.

use std::sync::Arc;

use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

use super::{Spelling, built_in};
use crate::i18n::Argument;

/// A backend, bound to one of its languages.
pub(in crate::i18n) type Answer = dyn Fn(&str, &[Argument]) -> Option<String> + Send + Sync;

#[derive(Clone)]
pub(in crate::i18n) struct Catalog {
    pub(in crate::i18n) tag: Tag,
    pub(in crate::i18n) texts: Texts,
}

#[derive(Clone)]
pub(in crate::i18n) enum Texts {
    /// These have no keys. They mark the place in a search where the source language begins.
    DocComments,
    /// A language of goopt's own messages, by its number.
    BuiltIn(usize),
    /// A language of a table in the executable.
    Compiled {
        table: Table<'static>,
        language: usize,
        /// The table's index of names; empty if it has none.
        names: &'static str,
    },
    /// A table of one language, built at run time.
    Loaded(Arc<str>),
    Backend(Arc<Answer>),
}

impl Catalog {
    pub(in crate::i18n) fn of_doc_comments(tag: Tag) -> Self {
        Self { tag, texts: Texts::DocComments }
    }

    /// The languages of some catalogs in alphabetical order, each once.
    pub(in crate::i18n) fn languages(catalogs: &[Self]) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for (position, catalog) in catalogs.iter().enumerate() {
            if !catalogs[..position].iter().any(|earlier| earlier.tag.is_same_as(&catalog.tag)) {
                let name = catalog.tag.to_string();
                // `sort` would add 4 KiB to every program.
                names.insert(names.partition_point(|earlier| *earlier < name), name);
            }
        }
        names
    }

    pub(in crate::i18n) fn is_doc_comments(&self) -> bool {
        matches!(self.texts, Texts::DocComments)
    }

    /// Its table, and the number of its language there. goopt's own messages lie in several
    /// tables, of which `group` is the one to read.
    pub(in crate::i18n) fn table(&self, group: built_in::Group) -> Option<(Table<'_>, usize)> {
        match &self.texts {
            Texts::BuiltIn(language) => Some((group.table()?, *language)),
            Texts::Compiled { table, language, .. } => Some((*table, *language)),
            Texts::Loaded(table) => Some((Table::open(table)?, 0)),
            Texts::DocComments | Texts::Backend(_) => None,
        }
    }

    /// The text of the key `stem` + `suffix`, with no placeholder filled.
    pub(in crate::i18n) fn text(&self, stem: &str, suffix: &str) -> Option<Spelling<'_>> {
        match &self.texts {
            Texts::Backend(answer) => answer(&[stem, suffix].concat(), &[]).map(Spelling::from),
            Texts::BuiltIn(_) if !stem.starts_with(built_in::KEY_PREFIX) => None,
            _ => {
                let (table, language) = self.table(built_in::Group::COMMON)?;
                table.row(stem, suffix)?.text(language).map(Spelling::from)
            }
        }
    }
}
