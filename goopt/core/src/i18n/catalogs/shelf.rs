//! The texts of one language from one source.

use std::borrow::Cow;
use std::sync::Arc;

use goopt_catalog::table::{Table, Text};
use goopt_catalog::tag::Tag;

use crate::i18n::Argument;

/// A backend, bound to one of its languages.
pub(in crate::i18n) type Answer = dyn Fn(&str, &[Argument]) -> Option<String> + Send + Sync;

#[derive(Clone)]
pub(in crate::i18n) struct Shelf {
    pub(in crate::i18n) tag: Tag,
    pub(in crate::i18n) texts: Texts,
}

#[derive(Clone)]
pub(in crate::i18n) enum Texts {
    /// The doc comments. They have no keys, but hold the source language's place in a chain.
    Sources,
    /// A language of a table in the executable, by its number.
    Compiled(Table<'static>, usize),
    /// A table of one language, built at run time.
    Loaded(Arc<str>),
    Backend(Arc<Answer>),
}

impl Shelf {
    /// The shelf of a generated crate; `None` if its tag or its table cannot be read.
    #[inline(never)]
    pub(in crate::i18n) fn compiled(tag: &str, messages: &'static str) -> Option<Self> {
        Some(Self { tag: Tag::parse(tag)?, texts: Texts::Compiled(Table::open(messages)?, 0) })
    }

    /// The languages of some shelves in alphabetical order, each once.
    pub(in crate::i18n) fn names(shelves: &[Self]) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for (position, shelf) in shelves.iter().enumerate() {
            if !shelves[..position].iter().any(|earlier| earlier.tag.is_same_as(&shelf.tag)) {
                let name = shelf.tag.to_string();
                // This links no sorting routine, and no `memcmp` for the loader to look up.
                names.insert(
                    names.partition_point(|earlier| earlier.bytes().lt(name.bytes())),
                    name,
                );
            }
        }
        names
    }

    /// Its table, and the number of its language there.
    pub(in crate::i18n) fn table(&self) -> Option<(Table<'_>, usize)> {
        match &self.texts {
            Texts::Compiled(table, language) => Some((*table, *language)),
            Texts::Loaded(table) => Some((Table::open(table)?, 0)),
            Texts::Sources | Texts::Backend(_) => None,
        }
    }

    /// The text of the key `stem` + `suffix`, with no placeholder filled.
    pub(in crate::i18n) fn text(&self, stem: &str, suffix: &str) -> Option<Spelling<'_>> {
        let opened;
        let (table, language) = match &self.texts {
            Texts::Compiled(table, language) => (table, *language),
            Texts::Backend(answer) => {
                return Some(Spelling(Origin::Backend(answer(&[stem, suffix].concat(), &[])?)));
            }
            _ => {
                opened = self.table()?;
                (&opened.0, opened.1)
            }
        };
        Some(Spelling(Origin::Table(table.row(stem, suffix)?.text(language)?)))
    }
}

/// A translated name.
pub(crate) struct Spelling<'a>(Origin<'a>);

enum Origin<'a> {
    Table(Text<'a>),
    Backend(String),
}

impl<'a> Spelling<'a> {
    /// The name with composed accents.
    pub(crate) fn as_str(&self) -> &str {
        match &self.0 {
            Origin::Table(text) => text.composed,
            Origin::Backend(text) => text,
        }
    }

    /// Whether `word` is this name, with its accents composed or decomposed.
    #[inline]
    pub(crate) fn matches(&self, word: &str) -> bool {
        match &self.0 {
            Origin::Table(text) if std::ptr::eq(text.written, text.composed) => {
                text.written == word
            }
            _ => self.has_spelling(word),
        }
    }

    #[cold]
    fn has_spelling(&self, word: &str) -> bool {
        match &self.0 {
            Origin::Table(text) => [text.composed, text.decomposed, text.written].contains(&word),
            Origin::Backend(text) => text == word,
        }
    }

    pub(in crate::i18n) fn into_written(self) -> Cow<'a, str> {
        match self.0 {
            Origin::Table(text) => Cow::Borrowed(text.written),
            Origin::Backend(text) => Cow::Owned(text),
        }
    }
}
