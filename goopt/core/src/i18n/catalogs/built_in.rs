//! goopt's own messages, in the languages that Cargo features bring in.

use super::Shelf;

/// Appends a shelf for each built-in language.
pub(in crate::i18n) fn push_built_in(shelves: &mut Vec<Shelf>) {
    #[inline(never)]
    fn push(shelves: &mut Vec<Shelf>, tag: &str, messages: &'static str) {
        shelves.extend(Shelf::compiled(tag, messages));
    }
    push(shelves, crate::locales::en::TAG, crate::locales::en::MESSAGES);
    // Statements rather than a table, whose pointers would be relocated at every start.
    macro_rules! push_if_enabled {
        ($($feature:literal $language:ident)*) => {$(
            #[cfg(feature = $feature)]
            push(shelves, crate::locales::$language::TAG, crate::locales::$language::MESSAGES);
        )*};
    }
    push_if_enabled! {
        "ar" ar "de" de "es" es "fa" fa "fr" fr "he" he "hi" hi "it" it "ja" ja
        "ko" ko "pl" pl "pt" pt "ru" ru "tr" tr "ur" ur "zh" zh "zh-hant" zh_hant
    }
}
