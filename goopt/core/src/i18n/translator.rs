//! Answers look-ups in one user's languages.

use std::borrow::Cow;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::catalogs::built_in::Group;
use super::catalogs::parse_tag;
use super::choice::{Chain, Request};
use super::render::{Call, number};
use super::{Argument, Bundle, Languages, LoadError, Message, NameFilter, Spelling};
use crate::environment::Environment;

/// Translates into one language. A text that is missing comes from the more general language, such
/// as `de` for `de-AT`, and then from the source language.
///
/// [`Parsed::translator`](crate::Parsed::translator) gives the one that a parser has chosen, and
/// [`new`](Self::new) makes one for any language. A clone is cheap.
///
/// ```
/// use goopt::i18n::{Bundle, Translator};
/// use goopt::t;
///
/// let mut bundle = Bundle::new();
/// bundle.add("en", [("yes", "Yes"), ("no", "No")])?;
/// bundle.add("he", [("yes", "כן")])?;
///
/// let translator = Translator::new(&bundle, "he_IL.UTF-8")?;
/// assert_eq!((translator.language(), translator.is_rtl()), ("he", true));
/// assert_eq!([t!(translator => "yes"), t!(translator => "no")], ["כן", "No"]);
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[derive(Clone)]
pub struct Translator(Arc<Shared>);

struct Shared {
    languages: Arc<Languages>,
    request: Request,
    chain: OnceLock<Chain>,
}

impl Translator {
    /// A translator into the language `tag`, for the texts of `bundle` and goopt's own messages. If
    /// neither has that language, it gives the source language's texts.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("done", "Done")])?;
    /// assert_eq!(goopt::t!(Translator::new(&bundle, "sw")? => "done"), "Done");
    /// assert!(Translator::new(&bundle, "Kiswahili!").is_err());
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `tag` is not a language tag.
    pub fn new(bundle: &Bundle, tag: &str) -> Result<Self, LoadError> {
        Ok(Self::for_request(Languages::of(bundle), Request::Named(parse_tag(tag)?)))
    }

    /// A translator for the user's language, in a program that has no goopt parser. `GOOPT_LANG`
    /// chooses the language. Without it, the system's language is used if `bundle` has it.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("ready", "Ready")])?;
    /// Translator::detect(&bundle).install();
    /// assert_eq!(goopt::t!("ready"), "Ready");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    #[must_use]
    pub fn detect(bundle: &Bundle) -> Self {
        Self::deferred(Languages::of(bundle), Environment::Process, None)
    }

    /// A translator that chooses its language when it is first used. `flag` is the value of
    /// `--language`.
    pub(crate) fn deferred(
        languages: Arc<Languages>,
        environment: Environment,
        flag: Option<String>,
    ) -> Self {
        Self::for_request(languages, Request::Detect { environment, flag })
    }

    fn for_request(languages: Arc<Languages>, request: Request) -> Self {
        Self(Arc::new(Shared { languages, request, chain: OnceLock::new() }))
    }

    /// The same translator, as it was before its first use.
    pub(super) fn renewed(&self) -> Self {
        Self::for_request(Arc::clone(&self.0.languages), self.0.request.clone())
    }

    pub(super) fn chain(&self) -> &Chain {
        self.0.chain.get_or_init(|| Chain::new(&self.0.languages, &self.0.request))
    }

    /// The tag of the language in use, which is the closest one that has texts: `de` for a user of
    /// `de_AT.UTF-8`.
    #[must_use]
    pub fn language(&self) -> &str {
        self.chain().language_name()
    }

    /// Whether [that language](Self::language) is written from right to left.
    #[must_use]
    pub fn is_rtl(&self) -> bool {
        self.chain().language().is_right_to_left()
    }

    /// The text of a message.
    #[must_use]
    pub fn format(&self, message: &Message) -> String {
        message.text(self)
    }

    /// What `t!` calls. It is a method so that a reference or a smart pointer may stand there, and
    /// it is inlined so that a literal key links only its own group of goopt's messages.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn __translate(&self, key: &str, arguments: &[Argument]) -> String {
        self.translate(key, arguments, Group::of(key))
    }

    fn translate(&self, key: &str, arguments: &[Argument], group: Group) -> String {
        Call { translator: self, key, arguments, group }.render(&self.chain().links)
    }

    /// The text of the key `stem` + `suffix`, with no placeholder filled.
    pub(crate) fn text(&self, stem: &str, suffix: &str) -> Option<Cow<'_, str>> {
        self.spelling(stem, suffix, false).map(Spelling::into_written)
    }

    /// Like [`text`](Self::text), but only from the languages before the source language, whose
    /// text the caller has from a doc comment.
    pub(crate) fn translation(&self, stem: &str, suffix: &str) -> Option<Cow<'_, str>> {
        self.spelling(stem, suffix, true).map(Spelling::into_written)
    }

    /// Whether no translation comes before the texts in the code.
    #[cfg(feature = "clap")]
    pub(crate) fn is_source_language(&self) -> bool {
        self.chain().first().is_none_or(|first| first.is_doc_comments())
    }

    /// A translated name. The source text of a `derived` key is the canonical name.
    pub(crate) fn spelling(&self, stem: &str, suffix: &str, derived: bool) -> Option<Spelling<'_>> {
        let chain = self.chain();
        let links = match derived {
            true => chain.before_doc_comments(self.0.languages.library_with(stem, suffix)),
            false => &chain.links,
        };
        links.iter().find_map(|link| link.catalog.text(stem, suffix))
    }

    /// Narrows down the keys whose [`spelling`](Self::spelling) may be `word`.
    pub(crate) fn name_filter(&self, word: &str) -> NameFilter {
        let chain = self.chain();
        let links = match self.0.languages.libraries() {
            [] => chain.before_doc_comments(None),
            _ => &chain.links,
        };
        NameFilter::new(word, &mut links.iter().map(|link| &link.catalog))
    }

    /// A whole number, grouped for the locale. `None` for any other text, and for digits after a
    /// leading zero, which are more likely a code than a quantity.
    pub(crate) fn number(&self, typed: &str) -> Option<String> {
        let digits = typed.strip_prefix('-').unwrap_or(typed).as_bytes();
        let is_whole = matches!(digits, b"0" | [b'1'..=b'9', ..]);
        (is_whole && digits.iter().all(u8::is_ascii_digit))
            .then(|| number::localize(typed, self.chain().formats.numbers.as_ref()))
    }

    /// An ISO 8601 date or time in the locale's format.
    #[cfg(feature = "dates")]
    pub(crate) fn date(&self, iso: &str) -> Option<String> {
        super::render::date::localize(iso, self.chain().formats.dates.as_ref()?)
    }

    /// Without the feature `dates`, dates stand as typed.
    #[cfg(not(feature = "dates"))]
    pub(crate) fn date(&self, _iso: &str) -> Option<String> {
        None
    }

    /// Joins `items`, each between a pair of `quotes`.
    pub(super) fn list(&self, items: &[String], quotes: (&str, &str)) -> String {
        let separator = self.text("goopt.msg.list_separator", "").unwrap_or_default();
        let mut joined = String::new();
        for (position, item) in items.iter().enumerate() {
            let separator = if position == 0 { "" } else { &separator };
            joined += &[separator, quotes.0, item, quotes.1].concat();
        }
        joined
    }
}

impl fmt::Debug for Translator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Translator").field("language", &self.language()).finish_non_exhaustive()
    }
}
