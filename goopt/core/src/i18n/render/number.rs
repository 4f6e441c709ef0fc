//! Plural categories and number formats. English is built in, which serves every language without
//! the feature `cldr` and spares English users the search of ICU's data with it.

use goopt_catalog::plural::Category;
use goopt_catalog::tag::Tag;

use super::placeholder::split_sign;

/// The plural rules and number formats. A numeric argument points to them, so that a program that
/// puts no number in a message does not link them.
pub(in crate::i18n) struct Numerals {
    pub(super) category: fn(&str, &Tag) -> Category,
    pub(super) localize: fn(&str, Option<&Tag>) -> String,
}

impl Numerals {
    pub(in crate::i18n) const ALL: &'static Self = &Self { category, localize };
}

/// The category of a number, given in ASCII digits, in a text of this language.
fn category(digits: &str, language: &Tag) -> Category {
    let english = || if split_sign(digits).1 == "1" { Category::One } else { Category::Other };
    match language.language() {
        #[cfg(feature = "cldr")]
        other if other != b"en" => super::icu::category(digits, language).unwrap_or_else(english),
        _ => english(),
    }
}

/// A number in ASCII digits, as a locale writes it. No locale leaves it as it is.
pub(in crate::i18n) fn localize(digits: &str, locale: Option<&Tag>) -> String {
    match locale {
        None => digits.to_owned(),
        #[cfg(feature = "cldr")]
        Some(locale) if locale.language() != b"en" || !matches!(locale.region(), b"" | b"US") => {
            super::icu::number(digits, locale).unwrap_or_else(|| digits.to_owned())
        }
        Some(_) => with_commas(digits),
    }
}

fn with_commas(digits: &str) -> String {
    let (sign, magnitude) = split_sign(digits);
    let whole_length = magnitude.bytes().take_while(u8::is_ascii_digit).count();
    let mut grouped = String::with_capacity(digits.len() + whole_length / 3);
    grouped.push_str(sign);
    for (position, character) in magnitude.chars().enumerate() {
        if (1..whole_length).contains(&position) && (whole_length - position).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(character);
    }
    grouped
}
