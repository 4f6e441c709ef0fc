//! goopt's own messages in help, and descriptions in the language's punctuation.

use std::borrow::Cow;

use crate::i18n::{Argument, Message, Translator};
use crate::text::{Markdown, Punctuation, Role, Styled, WORD_BOUNDARY};

/// Looks up the `goopt.msg.` messages.
#[derive(Clone, Copy)]
pub(crate) struct Messages<'a> {
    pub(crate) translator: &'a Translator,
}

impl<'a> Messages<'a> {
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
    pub(crate) fn with_list(self, name: &str, items: Vec<String>) -> String {
        self.translator.format(&message(name).arg(Argument::list(items)))
    }

    /// An application's own heading, translated by the key `heading.<text>`.
    pub(crate) fn custom_heading(self, text: &str) -> String {
        self.translator.text("heading.", text).map_or_else(|| text.to_owned(), Into::into)
    }

    /// What the Markdown in `source` stands for. `reader` is that of the label that it belongs to.
    pub(super) fn markdown(self, reader: Markdown, source: &str) -> Styled {
        // The format of a heading is its title and a colon. Most texts need no look-up of it.
        let may_have_heading = source.bytes().any(|byte| matches!(byte, b'#' | b'\n'));
        let heading = if may_have_heading { self.get("heading") } else { Cow::Borrowed("") };
        let colon = heading.strip_prefix("%s").unwrap_or(":");
        let punctuation = Punctuation { quotes: self.translator.quotes(), colon };
        reader.or(self.translator.markdown()).read(source, punctuation)
    }

    /// The first paragraph of a description on one line, without its markup.
    pub(crate) fn summary(self, description: &str) -> String {
        let text = self.markdown(Markdown::LINKED, description).first_paragraph(true);
        text.as_str().split(WORD_BOUNDARY).collect()
    }

    /// A title as it stands above a list.
    pub(super) fn heading(self, title: &str) -> Styled {
        Styled::new(Role::Heading, &self.with("heading", title.strip_suffix(':').unwrap_or(title)))
    }
}

fn message(name: &str) -> Message {
    Message::common(["goopt.msg.", name].concat(), &[])
}
