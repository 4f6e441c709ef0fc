//! A key with its arguments, translated later.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::catalogs::built_in::Group;
use super::render::Call;
use super::{Argument, Domain, Translator};

/// A text that is translated when it is shown: a key and its arguments. It is also an error.
///
/// [`message!`](crate::message) makes one. `Display` uses the process's translator, and
/// [`Translator::format`] any other.
///
/// ```
/// use goopt::i18n::{Bundle, Message, Translator};
///
/// let message = Message::new("colour.bad").arg("blurple");
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("colour.bad", "%q ist keine Farbe")])?;
/// assert_eq!(Translator::new(&bundle, "de")?.format(&message), "„blurple“ ist keine Farbe");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[derive(Clone)]
pub struct Message(Arc<Parts>);

// The source's `dyn Error` would take these away. A message only reads it, so a panic cannot leave
// the message half changed.
impl std::panic::UnwindSafe for Message {}
impl std::panic::RefUnwindSafe for Message {}

/// Behind a pointer, as a `Message` is the error of functions that seldom fail.
#[derive(Clone)]
struct Parts {
    key: Cow<'static, str>,
    arguments: Vec<Argument>,
    /// Where the key is, if it is one of goopt's.
    group: Group,
    /// The function keeps the code of domains out of a program that has none.
    domain: Option<(&'static Domain, Translate)>,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
}

type Translate = fn(&Domain, &Translator, &str, &[Argument]) -> String;

// The constructors are inlined where they are called, so that a literal key links only its own
// group of goopt's messages.
impl Message {
    /// A message with no arguments yet.
    #[must_use]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        let key = key.into();
        let group = Group::of(&key);
        Self::in_group(key, group)
    }

    /// A message whose arguments are all text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(key: &'static str, texts: &[&str]) -> Self {
        Self::new(key).with_texts(texts)
    }

    /// A message whose one argument is a list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn listing(key: &'static str, items: Vec<String>) -> Self {
        Self::new(key).with(Argument::list(items))
    }

    /// Like [`of`](Self::of), for a key that is not a literal at the call. It must be one that
    /// every program links, such as an error, a warning, a hint or a text of help.
    pub(crate) fn common(key: impl Into<Cow<'static, str>>, texts: &[&str]) -> Self {
        let key = key.into();
        debug_assert!(Group::of(&key) == Group::COMMON, "{key} may not be linked");
        Self::in_group(key, Group::COMMON).with_texts(texts)
    }

    pub(super) fn in_group(key: Cow<'static, str>, group: Group) -> Self {
        Self(Arc::new(Parts { key, arguments: Vec::new(), group, domain: None, source: None }))
    }

    /// Adds the next positional argument, for a placeholder such as `%s`.
    #[must_use]
    pub fn arg(self, argument: impl Into<Argument>) -> Self {
        self.with(argument.into())
    }

    /// Adds a named argument, for a placeholder such as `{name}`. A message with one cannot use
    /// positional placeholders such as `%s`.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Message, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("hello", "Hello {name}")])?;
    /// let message = Message::new("hello").named("name", "Ada");
    /// assert_eq!(Translator::new(&bundle, "en")?.format(&message), "Hello Ada");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    #[must_use]
    pub fn named(self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.with(argument.into().named(name))
    }

    /// Looks the key up in a library's texts, and not in the application's.
    /// `message!(TEXTS => "key")` does the same.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Domain, Message, Translator};
    ///
    /// static TEXTS: Domain = goopt::include_domain!("tests/locales");
    ///
    /// let message = Message::new("files").named("count", 2).in_domain(&TEXTS);
    /// assert_eq!(Translator::new(&Bundle::new(), "en")?.format(&message), "2 files");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    #[must_use]
    pub fn in_domain(mut self, domain: &'static Domain) -> Self {
        Arc::make_mut(&mut self.0).domain = Some((domain, Domain::translate));
        self
    }

    /// Keeps the error that the message tells of.
    pub(crate) fn caused_by(mut self, error: Box<dyn std::error::Error + Send + Sync>) -> Self {
        Arc::make_mut(&mut self.0).source = Some(error.into());
        self
    }

    fn with(mut self, argument: Argument) -> Self {
        Arc::make_mut(&mut self.0).arguments.push(argument);
        self
    }

    fn with_texts(self, texts: &[&str]) -> Self {
        texts.iter().fold(self, |message, &text| message.arg(text))
    }

    pub(super) fn call<'a>(&'a self, translator: &'a Translator) -> Call<'a> {
        Call { translator, key: self.key(), arguments: self.arguments(), group: self.0.group }
    }

    pub(super) fn text(&self, translator: &Translator) -> String {
        match self.0.domain {
            Some((domain, translate)) => {
                translate(domain, translator, self.key(), self.arguments())
            }
            None => self.call(translator).render(&translator.chain().links),
        }
    }

    /// The key of its text.
    #[must_use]
    pub fn key(&self) -> &str {
        &self.0.key
    }

    /// Its arguments, in order.
    #[must_use]
    pub fn arguments(&self) -> &[Argument] {
        &self.0.arguments
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Translator::current().format(self))
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Message").field(&self.key()).field(&self.arguments()).finish()
    }
}

impl std::error::Error for Message {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&**self.0.source.as_ref()?)
    }
}
