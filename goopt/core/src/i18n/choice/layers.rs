//! Every catalog that counts in the choice of a language.

use std::ops::Range;

use goopt_catalog::tag::Tag;

use super::Languages;
use crate::i18n::catalogs::{Catalog, built_in};
use crate::i18n::{Locale, defaults};
use crate::text::Reordering;

/// Room for the built-in defaults and a dozen languages of the application's.
const USUAL_CATALOG_COUNT: usize = 16;

/// The catalogs in the order of their layers: User, System, Default. Those of libraries are not
/// among them, since a library must not widen the choice.
pub(super) struct Layers {
    catalogs: Vec<Catalog>,
    user_end: usize,
    /// The catalogs outside the User layer that count as translations of the application.
    also_translated: Range<usize>,
    pub(super) reordering: Reordering,
}

impl Layers {
    pub(super) fn of(languages: &Languages) -> Self {
        let mut catalogs = Vec::with_capacity(USUAL_CATALOG_COUNT);
        catalogs.push(Catalog::of_doc_comments(languages.source_tag()));
        languages.user.push_catalogs(&mut catalogs);
        let user_end = catalogs.len();
        languages.system.push_catalogs(&mut catalogs);
        let locales_start = catalogs.len();
        catalogs.extend(languages.system_locales.iter().rev().filter_map(Locale::catalog));
        let locales = locales_start..catalogs.len();
        let extensions = defaults::extensions();
        extensions.push_catalogs(&mut catalogs);
        built_in::push_catalogs(&mut catalogs);

        let also_translated =
            if languages.all_built_in { user_end..catalogs.len() } else { locales };
        let reordering = [&languages.user, &languages.system, &extensions]
            .into_iter()
            .find_map(|bundle| bundle.reordering)
            .or(languages.system_locales.first().map(|locale| locale.reordering))
            .or(built_in::REORDERING);
        Self { catalogs, user_end, also_translated, reordering: reordering.unwrap_or_default() }
    }

    pub(super) fn all(&self) -> &[Catalog] {
        &self.catalogs
    }

    /// The User layer, which starts with the doc comments.
    pub(super) fn user(&self) -> &[Catalog] {
        &self.catalogs[..self.user_end]
    }

    /// The catalogs of the languages that the application itself is translated into.
    pub(super) fn translated(&self) -> impl Iterator<Item = &Catalog> {
        self.user().iter().chain(&self.catalogs[self.also_translated.clone()])
    }

    /// Whether any catalog serves `wanted`.
    pub(super) fn has(&self, wanted: &Tag) -> bool {
        self.catalogs.iter().any(|catalog| wanted.is_served_by(&catalog.tag))
    }
}
