//! Plural categories and number formats: CLDR's with the feature `cldr`, and English ones without.

use std::borrow::Cow;

use goopt_catalog::number::{Format, split_sign};
use goopt_catalog::plural::{Category, Rules};
use goopt_catalog::tag::Tag;

use super::push_repeated;
use crate::i18n::Argument;
use crate::i18n::argument::Value;

/// The category of a number, given in ASCII digits, in a text of this language.
pub(super) fn category(digits: &str, language: &Tag) -> Category {
    if cfg!(feature = "cldr") {
        Rules::of(language).category(digits)
    } else if split_sign(digits).1 == "1" {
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

/// A numeric argument in decimal digits, rounded or padded to so many decimals.
pub(super) fn with_decimals(argument: &Argument, decimals: Option<usize>) -> Option<Cow<'_, str>> {
    Some(match (&argument.value, decimals) {
        (Value::Whole(digits), Some(decimals @ 1..)) => {
            let mut fixed = [digits, "."].concat();
            push_repeated(&mut fixed, '0', decimals);
            fixed.into()
        }
        (Value::Float { value, with_decimals, .. }, Some(decimals)) => {
            with_decimals(*value, decimals).into()
        }
        _ => argument.digits()?.into(),
    })
}

/// The value of the digits of an integer type, without their sign. They always fit.
pub(super) fn whole(magnitude: &str) -> u128 {
    magnitude.parse().unwrap_or_default()
}
