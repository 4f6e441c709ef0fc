//! Holds the library's answers against those of the crates that its tables come from.

use goopt_catalog::plural::{Category, Rules};
use goopt_catalog::tag::Tag;
use goopt_catalog::{normalize, number};
use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_decimal::provider::DecimalSymbolsV1;
use icu_locale_core::Locale;
use icu_plurals::PluralRules;
use icu_plurals::provider::PluralsCardinalV1;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use unic_langid::CharacterDirection;
use unicode_normalization::UnicodeNormalization;

use super::{language_codes, load, maximized};

/// The codes that the library takes as they are. It reads the others as aliases, and ICU does not.
fn languages() -> impl Iterator<Item = String> {
    let is_own = |code: &String| {
        let tag = Tag::from_file_stem(code);
        tag.is_some_and(|tag| tag.language() == code.as_bytes() || code == "nb")
    };
    language_codes().filter(is_own)
}

fn parsed(tag: &str) -> (Tag, Locale) {
    (Tag::parse(tag).unwrap(), tag.parse().unwrap())
}

#[test]
fn plural_categories_are_icus() {
    let whole = (0..=125).chain([200, 211, 1000, 1001, 100_000, 1_000_000, 3_000_000, 20_000_001]);
    let fractions = ["0.0", "0.1", "0.11", "1.0", "1.00", "1.10", "1.5", "2.2", "2.03", "10.01"];
    let large = ["-1", "-22", "1000000.0", "11.12", "100000000000000021", "1000000000000"];
    let numbers =
        whole.map(|n| n.to_string()).chain(fractions.into_iter().chain(large).map(String::from));
    let numbers: Vec<_> = numbers.map(|text| (text.parse::<Decimal>().unwrap(), text)).collect();
    let is_known = |tag: &String| {
        !load::<PluralsCardinalV1>(&icu_plurals::provider::Baked, tag).1.is_unknown()
    };
    let tags: Vec<_> =
        languages().filter(is_known).chain(["pt-PT", "pt-AO", "pt-BR"].map(String::from)).collect();
    assert!(tags.len() > 100);
    for name in tags {
        let (tag, locale) = parsed(&name);
        let (ours, icu) = (Rules::of(&tag), PluralRules::try_new_cardinal(locale.into()).unwrap());
        let convert = |category| Category::ALL[category as usize];
        assert!(ours.categories().eq(icu.categories().map(convert)), "{name}");
        for (number, text) in &numbers {
            assert_eq!(ours.category(text), convert(icu.category_for(number)), "{text} in {name}");
        }
    }
}

#[test]
fn numbers_are_written_as_icu_writes_them() {
    let endings = ["", "-CH", "-IN", "-EG", "-MA", "-419", "-AO", "-PK", "-ME", "-Latn", "-Cyrl"];
    let tags = languages().flat_map(|code| endings.map(|ending| format!("{code}{ending}")));
    let is_known =
        |tag: &String| !load::<DecimalSymbolsV1>(&icu_decimal::provider::Baked, tag).1.is_unknown();
    let tags: Vec<_> = tags.filter(is_known).collect();
    assert!(tags.len() > 1000);
    for name in tags {
        let (tag, locale) = parsed(&name);
        let icu = DecimalFormatter::try_new(locale.into(), Default::default()).unwrap();
        for text in ["0", "-1000", "+10000.50", "1234567890.123456"] {
            let expected = icu.format(&text.parse().unwrap()).to_string();
            assert_eq!(number::Format::of(&tag).apply(text), expected, "{name}");
        }
    }
}

#[test]
fn scripts_and_directions_are_those_of_unic_langid() {
    for name in languages().flat_map(|code| [format!("{code}-PK"), format!("{code}-ME"), code]) {
        let (Some(likely), (tag, _)) = (maximized(&name), parsed(&name)) else { continue };
        let script = likely.script.unwrap();
        assert!(tag.script().is_empty() || tag.script() == script.as_str().as_bytes(), "{name}");
        // Without a language, unic-langid goes by the script alone.
        let by_script: unic_langid::LanguageIdentifier = format!("und-{script}").parse().unwrap();
        let is_right_to_left = by_script.character_direction() == CharacterDirection::RTL;
        assert!(tag.is_right_to_left() || !is_right_to_left || name.starts_with("lad"), "{name}");
        assert!(!tag.is_right_to_left() || script != "Latn", "{name}");
    }
}

fn assert_normalized_alike(text: &str) {
    let decomposed = normalize::decomposed(text);
    assert_eq!(decomposed, text.nfd().collect::<String>());
    assert_eq!(normalize::composed(&decomposed), text.nfc().collect::<String>());
}

#[test]
fn every_character_that_decomposes_is_normalized_alike() {
    let changing = ('\0'..'\u{30000}').filter(|&character| !character.nfd().eq([character]));
    changing.for_each(|character| assert_normalized_alike(&character.to_string()));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn runs_of_marks_are_normalized_alike(
        text in "[aeoêơậᾳかह가각\u{300}-\u{304}\u{31b}\u{323}\u{344}\u{345}\u{93c}\u{9c7}\u{9be}\u{f73}\u{3099}\u{1100}\u{1161}\u{11a7}\u{11a8}]{0,7}",
    ) {
        assert_normalized_alike(&text);
    }
}
