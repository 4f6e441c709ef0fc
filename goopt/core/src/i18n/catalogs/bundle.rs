//! Texts in any number of languages.

use std::fmt;
use std::sync::Arc;

use goopt_catalog::table::{self, Builder, Table};
use goopt_catalog::tag::Tag;

use super::error::check_limits;
use super::{Backend, Catalog, LoadError, Spelling, Texts, parse_tag};
use crate::i18n::{Argument, Message};
use crate::text::{Markdown, Reordering};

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
    /// The oldest source. It stands apart so that a compiled bundle needs no allocation.
    compiled: Compiled,
    /// Oldest first.
    added: Vec<Source>,
    pub(in crate::i18n) source: Option<Tag>,
    pub(super) warnings: Vec<Message>,
    /// Set by whatever can bring a right-to-left language.
    pub(in crate::i18n) reordering: Option<Reordering>,
    /// Linked if a text may have markup.
    pub(in crate::i18n) markdown: Markdown,
}

#[derive(Clone)]
enum Source {
    Compiled(Compiled),
    Single(Catalog),
}

/// What `include_locales!` writes. It is left unread until a text is needed.
#[derive(Clone, Copy, Default)]
struct Compiled {
    table: &'static str,
    names: &'static str,
}

impl Bundle {
    /// A bundle with no texts.
    #[must_use]
    pub const fn new() -> Self {
        let compiled = Compiled { table: "", names: "" };
        Self {
            compiled,
            added: Vec::new(),
            source: None,
            warnings: Vec::new(),
            reordering: None,
            markdown: Markdown::ABSENT,
        }
    }

    pub(in crate::i18n) fn compiled(
        table: &'static str,
        names: &'static str,
        source_language: &str,
    ) -> Self {
        Self {
            compiled: Compiled { table, names },
            source: Tag::parse(source_language),
            ..Self::new()
        }
    }

    /// Adds pairs of key and text to a language. Texts that are empty or start with `[TODO]` are
    /// left out. The forms of a plural have keys such as `files.one` or `files_one`.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("files.one", "{count} file"), ("files.other", "{count} files")])?;
    /// assert_eq!(goopt::t!(Translator::new(&bundle, "en")? => "files", count = 1), "1 file");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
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
        self.push(Catalog { tag, texts: Texts::Loaded(table.into()) });
    }

    fn push(&mut self, catalog: Catalog) {
        self.added.push(Source::Single(catalog));
        self.markdown = Markdown::LINKED;
        self.reordering = Some(Reordering::LINKED);
    }

    /// Takes texts from another translation library, for the languages that it has. [`Backend`] has
    /// an example.
    ///
    /// # Errors
    ///
    /// If one of its languages is not a language tag. Nothing is added then.
    pub fn add_backend(&mut self, backend: impl Backend) -> Result<(), LoadError> {
        let backend = Arc::new(backend);
        let mut catalogs = Vec::new();
        for language in backend.languages() {
            let (tag, backend) = (parse_tag(&language)?, Arc::clone(&backend));
            let answer = move |key: &str, arguments: &[Argument]| {
                let text = backend.message(&language, key, arguments);
                text.filter(|text| !table::is_untranslated(text))
            };
            catalogs.push(Catalog { tag, texts: Texts::Backend(Arc::new(answer)) });
        }
        catalogs.into_iter().for_each(|catalog| self.push(catalog));
        Ok(())
    }

    /// Adds all of `other`, whose texts win over those already here.
    pub fn merge(&mut self, mut other: Self) {
        if self.compiled.table.is_empty() && self.added.is_empty() {
            self.compiled = other.compiled;
        } else if !other.compiled.table.is_empty() {
            self.added.push(Source::Compiled(other.compiled));
        }
        self.added.append(&mut other.added);
        self.warnings.append(&mut other.warnings);
        self.source = self.source.or(other.source);
        self.reordering = self.reordering.or(other.reordering);
        self.markdown = self.markdown.or(other.markdown);
    }

    /// Names the language that the texts were first written in, which every other falls back to.
    /// It is English unless set.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// bundle.set_source_language("de")?;
    /// assert_eq!(goopt::t!(Translator::new(&bundle, "ja")? => "done"), "Fertig");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `tag` is not a language tag.
    pub fn set_source_language(&mut self, tag: &str) -> Result<(), LoadError> {
        self.source = Some(parse_tag(tag)?);
        self.reordering = Some(Reordering::LINKED);
        Ok(())
    }

    /// The tags of its languages, in alphabetical order.
    #[must_use]
    pub fn languages(&self) -> Vec<String> {
        let mut catalogs = Vec::new();
        self.push_catalogs(&mut catalogs);
        Catalog::languages(&catalogs)
    }

    /// What was skipped while the bundle was loaded, such as a JSON file that is not named after a
    /// language. The application can show or log these.
    #[must_use]
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    /// How many tables and backends it holds. A compiled folder is one table.
    pub(in crate::i18n) fn source_count(&self) -> usize {
        usize::from(!self.compiled.table.is_empty()) + self.added.len()
    }

    /// Appends its catalogs in the order of a search.
    pub(in crate::i18n) fn push_catalogs(&self, catalogs: &mut Vec<Catalog>) {
        for source in self.added.iter().rev() {
            match source {
                Source::Compiled(compiled) => compiled.push_catalogs(catalogs),
                Source::Single(catalog) => catalogs.push(catalog.clone()),
            }
        }
        self.compiled.push_catalogs(catalogs);
    }

    /// Visits every text of the key `stem` + `suffix` with its language's tag, in the order of a
    /// search.
    pub(in crate::i18n) fn for_each_spelling<'a>(
        &'a self,
        stem: &str,
        suffix: &str,
        visit: &mut dyn FnMut(&str, Spelling<'a>),
    ) {
        for source in self.added.iter().rev() {
            match source {
                Source::Compiled(compiled) => compiled.for_each_spelling(stem, suffix, visit),
                Source::Single(catalog) => {
                    if let Some(spelling) = catalog.text(stem, suffix) {
                        visit(&catalog.tag.to_string(), spelling);
                    }
                }
            }
        }
        self.compiled.for_each_spelling(stem, suffix, visit);
    }
}

impl Compiled {
    fn push_catalogs(self, catalogs: &mut Vec<Catalog>) {
        let Some(table) = Table::open(self.table) else { return };
        for (language, tag) in table.languages().enumerate() {
            let texts = Texts::Compiled { table, language, names: self.names };
            catalogs.extend(Tag::parse(tag).map(|tag| Catalog { tag, texts }));
        }
    }

    /// One row has the key's text in every language, so the key is looked up only once.
    fn for_each_spelling<'a>(
        self,
        stem: &str,
        suffix: &str,
        visit: &mut dyn FnMut(&str, Spelling<'a>),
    ) {
        let Some(table) = Table::open(self.table) else { return };
        let Some(row) = table.row(stem, suffix) else { return };
        for (language, tag) in table.languages().enumerate() {
            if let Some(text) = row.text(language) {
                visit(tag, text.into());
            }
        }
    }
}

impl fmt::Debug for Bundle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bundle").field("languages", &self.languages()).finish_non_exhaustive()
    }
}
