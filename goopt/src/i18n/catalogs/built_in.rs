//! goopt's own messages, in the languages that Cargo features bring in.

use goopt_catalog::tag::Tag;

use super::{Shelf, Texts};

/// Appends a shelf for each built-in language.
pub(in crate::i18n) fn push_built_in(shelves: &mut Vec<Shelf>) {
    shelves
        .push(Shelf { tag: Tag::ENGLISH, texts: Texts::Compiled(crate::locales::en::MESSAGES, 0) });
    // Statements rather than a table, whose pointers would be relocated at every start.
    macro_rules! push_if_enabled {
        ($($feature:literal $language:ident)*) => {$(
            #[cfg(feature = $feature)]
            if let Some(tag) = Tag::parse(crate::locales::$language::TAG) {
                let texts = Texts::Compiled(crate::locales::$language::MESSAGES, 0);
                shelves.push(Shelf { tag, texts });
            }
        )*};
    }
    push_if_enabled! {
        "ar" ar "de" de "es" es "fa" fa "fr" fr "he" he "hi" hi "it" it "ja" ja
        "ko" ko "pl" pl "pt" pt "ru" ru "tr" tr "ur" ur "zh" zh "zh-hant" zh_hant
    }
}
