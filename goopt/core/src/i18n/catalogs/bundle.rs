//! Texts in any number of languages.

use std::fmt;
use std::sync::Arc;

use goopt_catalog::table::{self, Builder, Table};
use goopt_catalog::tag::Tag;

use super::error::check_limits;
use super::{Backend, LoadError, Shelf, Texts, parse_tag};
use crate::i18n::{Argument, Message};

/// Texts by language and key. `include_locales!` compiles one from a folder; the methods here
/// build one at run time. Where two sources have a key in the same language, the later one wins.
///
/// A clone shares the texts.
///
/// ```
/// use goopt::i18n::{Bundle, Translator};
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("done", "Fertig"), ("failed", "Fehlgeschlagen")])?;
///
/// let mut corrections = Bundle::new();
/// corrections.add("de", [("done", "Erledigt")])?;
/// bundle.merge(corrections);
///
/// let german = Translator::new(&bundle, "de")?;
/// assert_eq!(goopt::t!(german => "done"), "Erledigt");
/// assert_eq!(goopt::t!(german => "failed"), "Fehlgeschlagen");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[derive(Clone, Default)]
pub struct Bundle {
    /// The table of `include_locales!`, left unread until a text is needed.
    compiled: &'static str,
    /// Oldest first.
    added: Vec<Shelf>,
    pub(in crate::i18n) source: Option<Tag>,
    pub(super) warnings: Vec<Message>,
}

impl Bundle {
    /// A bundle with no texts.
    #[must_use]
    pub const fn new() -> Self {
        Self { compiled: "", added: Vec::new(), source: None, warnings: Vec::new() }
    }

    pub(in crate::i18n) fn compiled(table: &'static str, source_language: &str) -> Self {
        Self { compiled: table, source: Tag::parse(source_language), ..Self::new() }
    }

    /// Adds pairs of key and text to a language. Texts that are empty or start with `[TODO]` are
    /// left out. The forms of a plural have keys such as `files.one` or `files_one`.
    ///
    /// # Errors
    ///
    /// If `tag` is not a language tag or a placeholder exceeds a limit. Nothing is added then.
    pub fn add<K: AsRef<str>, V: AsRef<str>>(
        &mut self,
        tag: &str,
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Result<(), LoadError> {
        let tag = parse_tag(tag)?;
        let pairs: Vec<(K, V)> = pairs.into_iter().collect();
        let mut pairs = pairs.iter().map(|(key, text)| (key.as_ref(), text.as_ref()));
        for (key, text) in pairs.clone().filter(|(_, text)| !table::is_untranslated(text)) {
            check_limits(key, text).map_err(LoadError)?;
        }
        self.add_table(tag, &mut pairs);
        Ok(())
    }

    pub(super) fn add_table<'a>(
        &mut self,
        tag: Tag,
        pairs: &mut dyn Iterator<Item = (&'a str, &'a str)>,
    ) {
        let table = Builder::new().language(&tag.to_string(), pairs).finish();
        self.added.push(Shelf { tag, texts: Texts::Loaded(table.into()) });
    }

    /// Lets another library answer for its languages.
    ///
    /// # Errors
    ///
    /// If one of its languages is not a language tag. Nothing is added then.
    pub fn add_backend(&mut self, backend: impl Backend) -> Result<(), LoadError> {
        let backend = Arc::new(backend);
        let mut shelves = Vec::new();
        for language in backend.languages() {
            let (tag, backend) = (parse_tag(&language)?, Arc::clone(&backend));
            let answer = move |key: &str, arguments: &[Argument]| {
                let text = backend.message(&language, key, arguments);
                text.filter(|text| !table::is_untranslated(text))
            };
            shelves.push(Shelf { tag, texts: Texts::Backend(Arc::new(answer)) });
        }
        self.added.append(&mut shelves);
        Ok(())
    }

    /// Adds all of `other`, whose texts win over those already here.
    pub fn merge(&mut self, mut other: Self) {
        other.push_compiled(&mut self.added);
        self.added.append(&mut other.added);
        self.warnings.append(&mut other.warnings);
        self.source = self.source.or(other.source);
    }

    /// Names the language that the texts were first written in, which every other falls back to.
    /// It is English unless set.
    ///
    /// # Errors
    ///
    /// If `tag` is not a language tag.
    pub fn set_source_language(&mut self, tag: &str) -> Result<(), LoadError> {
        self.source = Some(parse_tag(tag)?);
        Ok(())
    }

    /// The tags of its languages, in alphabetical order.
    #[must_use]
    pub fn languages(&self) -> Vec<String> {
        Shelf::names(&self.shelves())
    }

    /// What was passed over while it was loaded, for the application to show or log.
    #[must_use]
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    pub(in crate::i18n) fn shelves(&self) -> Vec<Shelf> {
        let mut shelves = Vec::new();
        self.push_shelves(&mut shelves);
        shelves
    }

    /// Appends its shelves in the order of a search.
    pub(in crate::i18n) fn push_shelves(&self, shelves: &mut Vec<Shelf>) {
        for shelf in self.added.iter().rev() {
            shelves.push(shelf.clone());
        }
        self.push_compiled(shelves);
    }

    fn push_compiled(&self, shelves: &mut Vec<Shelf>) {
        let Some(table) = Table::open(self.compiled) else { return };
        for (language, tag) in table.languages().enumerate() {
            if let Some(tag) = Tag::parse(tag) {
                shelves.push(Shelf { tag, texts: Texts::Compiled(table, language) });
            }
        }
    }
}

impl fmt::Debug for Bundle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bundle").field("languages", &self.languages()).finish_non_exhaustive()
    }
}
