//! goopt's own words in help.

use std::borrow::Cow;

use crate::i18n::{Argument, Message, Translator};
use crate::text::{Role, Styled};

/// Looks up the `goopt.msg.` messages.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a> {
    pub(crate) translator: &'a Translator,
}

impl<'a> Words<'a> {
    pub(crate) fn new(translator: &'a Translator) -> Self {
        Self { translator }
    }

    /// The message `goopt.msg.<name>`. Like a description, it is not a format string.
    #[inline(never)]
    pub(crate) fn get(self, name: &str) -> Cow<'a, str> {
        self.translator.text("goopt.msg.", name).unwrap_or_default()
    }

    /// The message `goopt.msg.<name>`, with its one argument.
    #[inline(never)]
    pub(crate) fn with(self, name: &str, argument: &str) -> String {
        self.translator.format(&message(name).arg(argument))
    }

    /// The same for a list of arguments, joined as the language does it.
    #[inline(never)]
    pub(crate) fn with_list(self, name: &str, items: Vec<String>) -> String {
        self.translator.format(&message(name).arg(Argument::list(items)))
    }

    /// An application's own heading, translated by the key `heading.<text>`.
    #[inline(never)]
    pub(crate) fn custom_heading(self, text: &str) -> String {
        self.translator.text("heading.", text).map_or_else(|| text.to_owned(), Into::into)
    }

    /// A title as it stands above a list.
    #[inline(never)]
    pub(super) fn heading(self, title: &str) -> Styled {
        Styled::new(Role::Heading, &self.with("heading", title.strip_suffix(':').unwrap_or(title)))
    }
}

fn message(name: &str) -> Message {
    Message::new(["goopt.msg.", name].concat())
}
