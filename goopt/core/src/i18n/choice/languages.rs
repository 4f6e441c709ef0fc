//! A parser's texts, and its rules for choosing among them.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use goopt_catalog::tag::Tag;

use super::layers::Layers;
use super::own_name;
use crate::i18n::catalogs::Catalog;
use crate::i18n::{Bundle, Locale, NameFilter, Spelling};
use crate::text::{Reordering, fold_case};

const DEFAULT_SOURCE: &str = "en";

#[derive(Clone)]
pub(crate) struct Languages {
    pub(crate) user: Bundle,
    pub(crate) system: Bundle,
    /// These count as translations of the application.
    pub(crate) system_locales: Vec<Locale>,
    /// Lists the bundles of the libraries whose flags and commands the application uses. They lie
    /// below every other layer, and have no say in the choice of language.
    pub(crate) libraries: Option<fn(&mut Vec<Bundle>)>,
    pub(super) listed_libraries: OnceLock<Vec<Bundle>>,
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
            libraries: None,
            listed_libraries: OnceLock::new(),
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

    /// Names the language of the doc comments at run time, when it may be any.
    pub(crate) fn set_source(&mut self, tag: String) {
        self.source = tag.into();
        self.user.reordering = Some(Reordering::LINKED);
    }

    pub(in crate::i18n) fn libraries(&self) -> &[Bundle] {
        let Some(list) = self.libraries else { return &[] };
        self.listed_libraries.get_or_init(|| {
            let mut bundles = Vec::new();
            list(&mut bundles);
            bundles
        })
    }

    /// The number of the first library that has the key `stem` + `suffix` in any language.
    pub(in crate::i18n) fn library_with(&self, stem: &str, suffix: &str) -> Option<usize> {
        self.libraries().iter().position(|library| {
            let mut has_key = false;
            library.for_each_spelling(stem, suffix, &mut |_, _| has_key = true);
            has_key
        })
    }

    /// Whether `--language tag` works.
    pub(crate) fn offers(&self, tag: &str) -> bool {
        Tag::parse(tag).is_some_and(|tag| Layers::of(self).has(&tag))
    }

    /// Every language that `--language` takes, in alphabetical order.
    pub(crate) fn available(&self) -> Vec<String> {
        Catalog::languages(Layers::of(self).all())
    }

    /// The available language that calls itself `name`, in any letter case: `de` for `Deutsch`.
    pub(crate) fn tag_named(&self, name: &str) -> Option<String> {
        let name = fold_case(name);
        self.available()
            .into_iter()
            .find(|tag| own_name(tag).is_some_and(|own| fold_case(own) == name))
    }

    /// Whether the application is translated into any language but its source.
    pub(crate) fn is_translated(&self) -> bool {
        let source = self.source_tag();
        Layers::of(self).translated().any(|catalog| !catalog.tag.is_same_as(&source))
    }

    /// Visits the text of the key `stem` + `suffix` in each language of the application's bundles,
    /// with that language's tag. A text that another overrides is left out.
    pub(crate) fn for_each_spelling<'a>(
        &'a self,
        stem: &str,
        suffix: &str,
        visit: &mut dyn FnMut(&str, Spelling<'a>),
    ) {
        // In the usual case of one compiled folder, no text overrides another.
        if self.libraries().is_empty()
            && (self.user.source_count(), self.system.source_count()) == (1, 0)
        {
            return self.user.for_each_spelling(stem, suffix, visit);
        }
        let mut answered: Vec<String> = Vec::new();
        for bundle in self.bundles() {
            bundle.for_each_spelling(stem, suffix, &mut |tag, spelling| {
                if answered.iter().all(|earlier| earlier != tag) {
                    answered.push(tag.to_owned());
                    visit(tag, spelling);
                }
            });
        }
    }

    /// Narrows down the keys for which [`for_each_spelling`](Self::for_each_spelling) may give
    /// `word`.
    pub(crate) fn name_filter(&self, word: &str) -> NameFilter {
        let mut catalogs = Vec::new();
        self.bundles().for_each(|bundle| bundle.push_catalogs(&mut catalogs));
        NameFilter::new(word, &mut catalogs.iter())
    }

    fn bundles(&self) -> impl Iterator<Item = &Bundle> {
        [&self.user, &self.system].into_iter().chain(self.libraries())
    }

    pub(super) fn source_tag(&self) -> Tag {
        let own = if self.source == DEFAULT_SOURCE { None } else { Tag::parse(&self.source) };
        own.or(self.user.source).unwrap_or(Tag::ENGLISH)
    }
}
