//! Plurals and numbers from CLDR.

use fixed_decimal::Decimal;
use goopt_catalog::plural::Category;
use goopt_catalog::tag::Tag;
use icu_decimal::DecimalFormatter;
use icu_decimal::options::DecimalFormatterOptions;
use icu_locale_core::LanguageIdentifier;
use icu_locale_core::subtags::{Language, Region, Script};
use icu_plurals::{PluralCategory, PluralRules};

pub(super) fn identifier(tag: &Tag) -> LanguageIdentifier {
    let language = Language::try_from_utf8(tag.language()).unwrap_or(Language::UNKNOWN);
    let (script, region) =
        (Script::try_from_utf8(tag.script()), Region::try_from_utf8(tag.region()));
    (language, script.ok(), region.ok()).into()
}

/// `None` for `inf` and `NaN`.
pub(super) fn category(digits: &str, language: &Tag) -> Option<Category> {
    let mut language = identifier(language);
    // No rules differ by script, and ICU finds none at all for one such as `sr-Latn`.
    language.script = None;
    let rules = PluralRules::try_new_cardinal((&language).into()).ok()?;
    Some(match rules.category_for(&Decimal::try_from_str(digits).ok()?) {
        PluralCategory::Zero => Category::Zero,
        PluralCategory::One => Category::One,
        PluralCategory::Two => Category::Two,
        PluralCategory::Few => Category::Few,
        PluralCategory::Many => Category::Many,
        PluralCategory::Other => Category::Other,
    })
}

/// `None` for `inf` and `NaN`.
pub(super) fn number(digits: &str, locale: &Tag) -> Option<String> {
    let options = DecimalFormatterOptions::default();
    let formatter = DecimalFormatter::try_new((&identifier(locale)).into(), options).ok()?;
    Some(formatter.format(&Decimal::try_from_str(digits).ok()?).to_string())
}
