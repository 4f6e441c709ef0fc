//! A parser's texts, and its rules for choosing among them.

use std::borrow::Cow;
use std::sync::Arc;

use goopt_catalog::tag::Tag;

use super::stock::Stock;
use crate::i18n::catalogs::Shelf;
use crate::i18n::{Bundle, Locale, Spelling};

const DEFAULT_SOURCE: &str = "en";

#[derive(Clone)]
pub(crate) struct Languages {
    pub(crate) user: Bundle,
    pub(crate) system: Bundle,
    /// These count as translations of the application.
    pub(crate) system_locales: Vec<Locale>,
    /// The language of the doc comments. Left alone, it yields to the user bundle's.
    pub(crate) source: Cow<'static, str>,
    /// The variable that names a language, if any does.
    pub(crate) variable: Option<Cow<'static, str>>,
    /// The application's own choice.
    pub(crate) preset: Option<String>,
    pub(crate) follow_system: bool,
    /// Whether the system may choose any of goopt's languages.
    pub(crate) all_built_in: bool,
}

impl Default for Languages {
    fn default() -> Self {
        Self {
            user: Bundle::new(),
            system: Bundle::new(),
            system_locales: Vec::new(),
            source: Cow::Borrowed(DEFAULT_SOURCE),
            variable: Some(Cow::Borrowed("GOOPT_LANG")),
            preset: None,
            follow_system: true,
            all_built_in: false,
        }
    }
}

impl Languages {
    /// The default rules over an application's bundle.
    pub(in crate::i18n) fn of(user: &Bundle) -> Arc<Self> {
        Arc::new(Self { user: user.clone(), ..Self::default() })
    }

    /// Whether `--language tag` works.
    pub(crate) fn offers(&self, tag: &str) -> bool {
        Tag::parse(tag).is_some_and(|tag| Stock::of(self).has(&tag))
    }

    /// Every language that `--language` takes, in alphabetical order.
    pub(crate) fn available(&self) -> Vec<String> {
        Shelf::names(Stock::of(self).all())
    }

    /// Whether the application is translated into any language but its source.
    pub(crate) fn is_translated(&self) -> bool {
        let source = self.source_tag();
        Stock::of(self).translated().any(|shelf| !shelf.tag.is_same_as(&source))
    }

    /// Visits the text of the key `stem` + `suffix` in each language of the application's bundles,
    /// with that language's tag. A text that another overrides is left out.
    pub(crate) fn for_each_spelling(
        &self,
        stem: &str,
        suffix: &str,
        visit: &mut dyn FnMut(&str, Spelling<'_>),
    ) {
        let mut shelves = self.user.shelves();
        self.system.push_shelves(&mut shelves);
        let mut answered: Vec<&Tag> = Vec::new();
        for shelf in &shelves {
            if let Some(spelling) = shelf.text(stem, suffix)
                && !answered.contains(&&shelf.tag)
            {
                answered.push(&shelf.tag);
                visit(&shelf.tag.to_string(), spelling);
            }
        }
    }

    pub(super) fn source_tag(&self) -> Tag {
        let own = if self.source == DEFAULT_SOURCE { None } else { Tag::parse(&self.source) };
        own.or(self.user.source).unwrap_or(Tag::ENGLISH)
    }
}
