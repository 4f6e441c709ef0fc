//! One language from a generated crate.

use std::fmt;

use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

use super::{Catalog, Texts, parse_tag};
use crate::i18n::Message;
use crate::text::{Reordering, escape};

/// goopt's messages in one language, from a crate that `goopt-i18n-gen generate-locales` wrote.
/// [`Parser::system_locale`](crate::Parser::system_locale) takes it.
///
/// ```
/// use goopt::i18n::Locale;
/// use goopt::locales::en;
///
/// let english = Locale::new(en::TAG, en::MESSAGES);
/// ```
#[derive(Clone, Copy)]
pub struct Locale {
    tag: &'static str,
    messages: &'static str,
    /// Its tag is not read yet, and may be that of a right-to-left language.
    pub(in crate::i18n) reordering: Reordering,
}

impl Locale {
    /// Takes the `TAG` and `MESSAGES` of a generated crate, and reads neither yet. If they turn
    /// out to be unreadable the language is left out, and `Parser::check` says so.
    #[must_use]
    pub const fn new(tag: &'static str, messages: &'static str) -> Self {
        Self { tag, messages, reordering: Reordering::LINKED }
    }

    /// Why the language is left out, if it is.
    pub(crate) fn fault(&self) -> Option<Message> {
        if let Err(error) = parse_tag(self.tag) {
            return Some(error.message().clone());
        }
        let is_unreadable = Table::open(self.messages).is_none();
        is_unreadable.then(|| Message::new("goopt.locale.bad_table").arg(escape(self.tag)))
    }

    pub(in crate::i18n) fn catalog(&self) -> Option<Catalog> {
        let texts = Texts::Compiled { table: Table::open(self.messages)?, language: 0, names: "" };
        Some(Catalog { tag: Tag::parse(self.tag)?, texts })
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Locale").field("tag", &self.tag).finish_non_exhaustive()
    }
}
