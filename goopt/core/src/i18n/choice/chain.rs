//! The order in which a translator searches its catalogs.

use std::sync::OnceLock;

use goopt_catalog::tag::{Fit, Tag};

use super::layers::Layers;
use super::request::Formats;
use super::{Languages, Request};
use crate::i18n::Bundle;
use crate::i18n::catalogs::Catalog;
use crate::text::{Markdown, Reordering};

/// For each wanted language, then the source language, then English: the catalogs that serve it,
/// the closest first, and equally close ones by layer. Those of libraries follow the application's
/// within each language.
pub(in crate::i18n) struct Chain {
    /// Never empty, since the doc comments always have a catalog.
    pub(in crate::i18n) links: Vec<Link>,
    wanted: Vec<Tag>,
    pub(in crate::i18n) formats: Formats,
    pub(in crate::i18n) reordering: Reordering,
    pub(in crate::i18n) markdown: Markdown,
    language_name: OnceLock<String>,
}

/// A catalog in a chain.
pub(in crate::i18n) struct Link {
    pub(in crate::i18n) catalog: Catalog,
    /// The number of the library that it comes from, if it does.
    library: Option<usize>,
}

impl Chain {
    pub(in crate::i18n) fn new(languages: &Languages, request: &Request) -> Self {
        let layers = Layers::of(languages);
        let (asked, formats) = request.resolve(languages, &layers);
        let mut wanted = Vec::with_capacity(asked.len() + 2);
        for tag in asked.into_iter().chain([languages.source_tag(), Tag::ENGLISH]) {
            for tag in std::iter::once(tag).chain(tag.parent_language()) {
                if !wanted.contains(&tag) {
                    wanted.push(tag);
                }
            }
        }
        let libraries: Vec<_> = languages.libraries().iter().map(library_catalogs).collect();
        let own = Remaining::new(layers.all(), layers.user().len(), None);
        let links = link_up(&wanted, Some(own), &libraries);
        Self {
            links,
            wanted,
            formats,
            reordering: layers.reordering,
            markdown: (languages.libraries().iter().chain([&languages.system]))
                .fold(languages.user.markdown, |markdown, bundle| markdown.or(bundle.markdown)),
            language_name: OnceLock::new(),
        }
    }

    /// The order in which the same user's languages are searched in a library's texts alone.
    pub(in crate::i18n) fn links_in(&self, library: &Bundle) -> Vec<Link> {
        link_up(&self.wanted, None, &[library_catalogs(library)])
    }

    pub(in crate::i18n) fn catalogs(&self) -> impl Iterator<Item = &Catalog> {
        self.links.iter().map(|link| &link.catalog)
    }

    /// The links that come before the doc comments of the application, or of one of its libraries.
    pub(in crate::i18n) fn before_doc_comments(&self, library: Option<usize>) -> &[Link] {
        let is_end = |link: &Link| link.library == library && link.catalog.is_doc_comments();
        &self.links[..self.links.iter().position(is_end).unwrap_or(self.links.len())]
    }

    /// The first catalog that is not a library's.
    pub(in crate::i18n) fn first(&self) -> Option<&Catalog> {
        self.links.iter().find(|link| link.library.is_none()).map(|link| &link.catalog)
    }

    pub(in crate::i18n) fn language(&self) -> &Tag {
        self.first().map_or(&Tag::ENGLISH, |catalog| &catalog.tag)
    }

    pub(in crate::i18n) fn language_name(&self) -> &str {
        self.language_name.get_or_init(|| self.language().to_string())
    }
}

/// A library's doc comments, and then its texts.
fn library_catalogs(library: &Bundle) -> Vec<Catalog> {
    let mut catalogs = vec![Catalog::of_doc_comments(library.source.unwrap_or(Tag::ENGLISH))];
    library.push_catalogs(&mut catalogs);
    catalogs
}

fn link_up(wanted: &[Tag], own: Option<Remaining<'_>>, libraries: &[Vec<Catalog>]) -> Vec<Link> {
    let mut owners = Vec::from_iter(own);
    for (number, catalogs) in libraries.iter().enumerate() {
        owners.push(Remaining::new(catalogs, catalogs.len(), Some(number)));
    }
    let mut links = Vec::with_capacity(8);
    for tag in wanted {
        owners.iter_mut().for_each(|owner| owner.append_serving(tag, &mut links));
    }
    // A library may be written in a language that neither the user nor the application names.
    for owner in owners.iter_mut().filter(|owner| owner.library.is_some()) {
        owner.append_serving(&owner.catalogs[0].tag, &mut links);
    }
    links
}

/// The catalogs of the application or of one library, and which of them are in the chain so far.
struct Remaining<'a> {
    catalogs: &'a [Catalog],
    /// How many of the first catalogs are the owner's own texts, and not goopt's messages.
    own_count: usize,
    library: Option<usize>,
    is_taken: Vec<bool>,
}

impl<'a> Remaining<'a> {
    fn new(catalogs: &'a [Catalog], own_count: usize, library: Option<usize>) -> Self {
        Self { catalogs, own_count, library, is_taken: vec![false; catalogs.len()] }
    }

    fn append_serving(&mut self, wanted: &Tag, links: &mut Vec<Link>) {
        // Another region stands in only where the owner has nothing closer: `pt-BR` for `pt`.
        let stands_in = |tag: &Tag| {
            let own = &self.catalogs[..self.own_count];
            let closest = closest(wanted, own).or_else(|| closest(wanted, self.catalogs));
            closest.is_some_and(|(fit, closest)| fit > Fit::General && tag.is_same_as(closest))
        };
        let (start, mut ranks) = (links.len(), Vec::new());
        for (position, catalog) in self.catalogs.iter().enumerate() {
            let fit = match wanted.fit(&catalog.tag) {
                Some(fit) if fit <= Fit::General => fit,
                Some(_) if stands_in(&catalog.tag) => Fit::General,
                _ => continue,
            };
            // `nb` and `no` are one language, but an application with both means the difference.
            let rank = (fit, position >= self.own_count || !catalog.tag.has_code_of(wanted));
            if !std::mem::replace(&mut self.is_taken[position], true) {
                let closer = ranks.partition_point(|other| *other <= rank);
                ranks.insert(closer, rank);
                links.insert(
                    start + closer,
                    Link { catalog: catalog.clone(), library: self.library },
                );
            }
        }
    }
}

fn closest<'a>(wanted: &Tag, catalogs: &'a [Catalog]) -> Option<(Fit, &'a Tag)> {
    let fits =
        catalogs.iter().filter_map(|catalog| Some((wanted.fit(&catalog.tag)?, &catalog.tag)));
    fits.min_by_key(|&(fit, _)| fit)
}
