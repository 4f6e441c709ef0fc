//! The order in which a translator searches its shelves.

use std::sync::OnceLock;

use goopt_catalog::tag::{Fit, Tag};

use super::request::Formats;
use super::stock::Stock;
use super::{Languages, Request};
use crate::i18n::catalogs::{Shelf, Texts};

/// For each wanted language, then the source language, then English: the shelves that serve it,
/// the closest first, and equally close ones by layer.
pub(in crate::i18n) struct Chain {
    /// Never empty, since the doc comments always have a shelf.
    shelves: Vec<Shelf>,
    pub(in crate::i18n) formats: Formats,
    language_name: OnceLock<String>,
}

impl Chain {
    pub(in crate::i18n) fn new(languages: &Languages, request: &Request) -> Self {
        let stock = Stock::of(languages);
        let (mut wanted, formats) = request.resolve(languages, &stock);
        for fallback in [languages.source_tag(), Tag::ENGLISH] {
            if !wanted.contains(&fallback) {
                wanted.push(fallback);
            }
        }
        let mut order = Vec::with_capacity(stock.all().len());
        for tag in &wanted {
            append_serving(tag, &stock, &mut order);
        }
        let shelves = order.iter().map(|&(position, _)| stock.all()[position].clone()).collect();
        Self { shelves, formats, language_name: OnceLock::new() }
    }

    pub(in crate::i18n) fn shelves(&self) -> &[Shelf] {
        &self.shelves
    }

    /// The shelves that come before the doc comments.
    pub(in crate::i18n) fn translations(&self) -> &[Shelf] {
        let sources = self.shelves.iter().position(|shelf| matches!(shelf.texts, Texts::Sources));
        &self.shelves[..sources.unwrap_or(self.shelves.len())]
    }

    pub(in crate::i18n) fn language(&self) -> &Tag {
        self.shelves.first().map_or(&Tag::ENGLISH, |shelf| &shelf.tag)
    }

    pub(in crate::i18n) fn language_name(&self) -> &str {
        self.language_name.get_or_init(|| self.language().to_string())
    }
}

/// How early a shelf is searched: by its fit, and then before or after the rest of that fit.
type Rank = (Fit, bool);

/// Appends the positions of the shelves that serve `wanted` and are not in `order` yet.
fn append_serving(wanted: &Tag, stock: &Stock, order: &mut Vec<(usize, Rank)>) {
    let start = order.len();
    // Another region stands in only where the application has nothing closer: `pt-BR` for `pt`.
    let stands_in = |tag: &Tag| {
        let closest = closest(wanted, stock.user()).or_else(|| closest(wanted, stock.all()));
        closest.is_some_and(|(fit, closest)| fit > Fit::General && tag.is_same_as(closest))
    };
    for (position, shelf) in stock.all().iter().enumerate() {
        let fit = match wanted.fit(&shelf.tag) {
            Some(fit) if fit <= Fit::General => fit,
            Some(_) if stands_in(&shelf.tag) => Fit::General,
            _ => continue,
        };
        // `nb` and `no` are one language, but an application with both files means the difference.
        let rank = (fit, position >= stock.user().len() || !shelf.tag.has_code_of(wanted));
        if order.iter().all(|&(taken, _)| taken != position) {
            let closer = order[start..].iter().take_while(|&&(_, other)| other <= rank).count();
            order.insert(start + closer, (position, rank));
        }
    }
}

#[inline(never)]
fn closest<'a>(wanted: &Tag, shelves: &'a [Shelf]) -> Option<(Fit, &'a Tag)> {
    let fits = shelves.iter().filter_map(|shelf| Some((wanted.fit(&shelf.tag)?, &shelf.tag)));
    fits.min_by_key(|&(fit, _)| fit)
}
