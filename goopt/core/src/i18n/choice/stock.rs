//! Every shelf of the three layers.

use std::ops::Range;

use goopt_catalog::tag::Tag;

use super::Languages;
use crate::i18n::catalogs::{Shelf, Texts, push_built_in};
use crate::i18n::{Locale, process};

/// Room for the built-in defaults and a dozen languages of the application's.
const USUAL_SHELF_COUNT: usize = 16;

/// The shelves in the order of their layers: User, System, Default.
pub(super) struct Stock {
    shelves: Vec<Shelf>,
    user_end: usize,
    /// The shelves outside the User layer that count as translations of the application.
    also_translated: Range<usize>,
}

impl Stock {
    pub(super) fn of(languages: &Languages) -> Self {
        let mut shelves = Vec::with_capacity(USUAL_SHELF_COUNT);
        shelves.push(Shelf { tag: languages.source_tag(), texts: Texts::Sources });
        languages.user.push_shelves(&mut shelves);
        let user_end = shelves.len();
        languages.system.push_shelves(&mut shelves);
        let locales_start = shelves.len();
        shelves.extend(languages.system_locales.iter().rev().filter_map(Locale::shelf));
        let locales = locales_start..shelves.len();
        process::extensions().push_shelves(&mut shelves);
        push_built_in(&mut shelves);
        let also_translated =
            if languages.all_built_in { user_end..shelves.len() } else { locales };
        Self { shelves, user_end, also_translated }
    }

    pub(super) fn all(&self) -> &[Shelf] {
        &self.shelves
    }

    /// The User layer, which starts with the doc comments.
    pub(super) fn user(&self) -> &[Shelf] {
        &self.shelves[..self.user_end]
    }

    /// The shelves of the languages that the application itself speaks.
    pub(super) fn translated(&self) -> impl Iterator<Item = &Shelf> {
        self.user().iter().chain(&self.shelves[self.also_translated.clone()])
    }

    /// Whether any shelf serves `wanted`.
    pub(super) fn has(&self, wanted: &Tag) -> bool {
        self.shelves.iter().any(|shelf| wanted.fit(&shelf.tag).is_some())
    }
}
