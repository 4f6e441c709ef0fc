//! Plural categories and number formats: CLDR's with the feature `cldr`, and English ones without.

use goopt_catalog::number::Format;
use goopt_catalog::plural::{Category, Rules};
use goopt_catalog::tag::Tag;

/// The category of a number, given in ASCII digits, in a text of this language.
fn category(digits: &str, language: &Tag) -> Category {
    if cfg!(feature = "cldr") {
        Rules::of(language).category(digits)
    } else if goopt_catalog::number::split_sign(digits).1 == "1" {
        Category::One
    } else {
        Category::Other
    }
}

/// A number in ASCII digits, as a locale writes it. No locale leaves it as it is.
pub(in crate::i18n) fn localize(digits: &str, locale: Option<&Tag>) -> String {
    match locale {
        None => digits.to_owned(),
        Some(locale) if cfg!(feature = "cldr") => Format::of(locale).apply(digits),
        Some(_) => Format::ENGLISH.apply(digits),
    }
}

pub(in crate::i18n) struct Numerals {
    pub(super) category: fn(&str, &Tag) -> Category,
    pub(super) localize: fn(&str, Option<&Tag>) -> String,
}

impl Numerals {
    pub(in crate::i18n) const ALL: &'static Self = &Self { category, localize };
}
