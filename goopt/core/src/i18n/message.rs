//! A key with its arguments, put into words later.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::{Argument, Translator};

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
#[derive(Clone, Debug)]
pub struct Message(Arc<Parts>);

/// Behind a pointer, as a `Message` is the error of functions that seldom fail.
#[derive(Clone, Debug)]
struct Parts {
    key: Cow<'static, str>,
    arguments: Vec<Argument>,
}

impl Message {
    /// A message with no arguments yet.
    #[must_use]
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self::assemble(key.into(), Vec::new())
    }

    #[inline(never)]
    fn assemble(key: Cow<'static, str>, arguments: Vec<Argument>) -> Self {
        Self(Arc::new(Parts { key, arguments }))
    }

    /// A message whose arguments are all text.
    #[inline(never)]
    pub(crate) fn of(key: &'static str, texts: &[&str]) -> Self {
        Self::assemble(key.into(), texts.iter().map(|&text| text.into()).collect())
    }

    /// A message whose one argument is a list.
    #[inline(never)]
    pub(crate) fn listing(key: &'static str, items: Vec<String>) -> Self {
        Self::assemble(key.into(), vec![Argument::list(items)])
    }

    /// Adds the next argument.
    #[must_use]
    pub fn arg(self, argument: impl Into<Argument>) -> Self {
        self.with(argument.into())
    }

    #[inline(never)]
    fn with(mut self, argument: Argument) -> Self {
        Arc::make_mut(&mut self.0).arguments.push(argument);
        self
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

impl std::error::Error for Message {}
