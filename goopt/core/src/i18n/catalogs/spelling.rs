//! Translated names of flags, commands and choices.

use std::borrow::Cow;

use goopt_catalog::table::{NAME_SUFFIX, Text};

use super::{Catalog, Texts};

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
            Origin::Table(text) => text.is_spelt(word),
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

impl<'a> From<Text<'a>> for Spelling<'a> {
    fn from(text: Text<'a>) -> Self {
        Self(Origin::Table(text))
    }
}

impl From<String> for Spelling<'_> {
    fn from(text: String) -> Self {
        Self(Origin::Backend(text))
    }
}

/// Tells which keys may have a typed word as their text, so that the others need no look-up.
///
/// Only the derived keys of `include_locales!` are indexed. Any other key is admitted, and so is
/// every key if some texts were loaded at run time.
pub(crate) struct NameFilter {
    /// The stems of the derived keys that are spelt so. `None` if the index cannot tell.
    stems: Option<Vec<&'static str>>,
}

impl NameFilter {
    pub(in crate::i18n) fn new(word: &str, catalogs: &mut dyn Iterator<Item = &Catalog>) -> Self {
        let mut stems = Vec::new();
        for catalog in catalogs {
            let is_indexed = match catalog.texts {
                Texts::DocComments | Texts::BuiltIn(_) => true,
                Texts::Compiled { table, language, names } => {
                    table.push_stems_named(names, language, word, &mut stems).is_some()
                }
                Texts::Loaded(_) | Texts::Backend(_) => false,
            };
            if !is_indexed {
                return Self { stems: None };
            }
        }
        // The index has only composed names, so a word that it lacks may be a decomposed one.
        Self { stems: (word.is_ascii() || !stems.is_empty()).then_some(stems) }
    }

    /// The stems of all the derived keys that it admits, unless it admits every key.
    pub(crate) fn stems(&self) -> Option<&[&'static str]> {
        self.stems.as_deref()
    }

    /// Whether the key `stem` + `suffix` is worth looking up.
    #[inline]
    pub(crate) fn admits(&self, stem: &str, suffix: &str) -> bool {
        self.stems.as_ref().is_none_or(|stems| suffix != NAME_SUFFIX || stems.contains(&stem))
    }
}
