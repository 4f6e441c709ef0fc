//! The digits, signs and separators of numbers.

use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_decimal::provider::{Baked, DecimalSymbolsV1};
use icu_locale_core::Locale;

use super::{array, intern, language_codes, load, region_codes, subtag, tags};

/// The distinct formats and pairs of signs, as Rust expressions.
#[derive(Default)]
struct Formats {
    formats: Vec<String>,
    signs: Vec<String>,
}

pub fn source() -> String {
    let mut formats = Formats::default();
    // The root locale comes first, since it serves the languages that are not listed.
    formats.of("und");
    let (mut languages, mut exceptions) = (Vec::new(), Vec::new());
    let (regions, scripts) = (region_codes(), tags::scripts());
    for language in language_codes() {
        // ICU leaves out a language that writes as the root does, though its regions may not.
        let usual = formats.of(&language).or(tags::is_common(&language).then_some(0));
        let Some(usual) = usual.filter(|_| language != "und") else { continue };
        if usual != 0 {
            languages.push(format!("({}, {usual})", subtag(&language, 3)));
        }
        // A language with digits of its own does not use them in a borrowed script, as in `sd-Deva`.
        let has_own_digits =
            load::<DecimalSymbolsV1>(&Baked, &language).0.get().strings.numsys() != "latn";
        let has_own_data = |script: &&String| {
            let (_, found) = load::<DecimalSymbolsV1>(&Baked, &format!("{language}-{script}"));
            let is_borrowed = found.is_unknown() && matches!(script.as_str(), "Latn" | "Deva");
            found.script.is_some() || (has_own_digits && is_borrowed)
        };
        let other_scripts = scripts.iter().filter(has_own_data).map(String::as_str);
        for script in std::iter::once("").chain(other_scripts) {
            let stem =
                if script.is_empty() { language.clone() } else { format!("{language}-{script}") };
            let general = formats.of(&stem).unwrap_or(0);
            let mut add = |region: &str, format: usize| {
                let key = [subtag(&language, 3), subtag(script, 4), subtag(region, 3)].join(", ");
                exceptions.push(format!("({key}, {format})"));
            };
            if !script.is_empty() {
                add("", general);
            }
            for region in &regions {
                let format = formats.of(&format!("{stem}-{region}"));
                if let Some(format) = format.filter(|&format| format != general) {
                    add(region, format);
                }
            }
        }
    }
    [
        "\nuse super::{Format, Locale};\n".into(),
        array(
            "Every format. The first is that of the root locale.",
            "FORMATS",
            "Format",
            &formats.formats,
        ),
        array(
            "What stands before a negative and a positive number.",
            "SIGNS",
            "(&str, &str)",
            &formats.signs,
        ),
        array("Each language and its format, sorted.", "LANGUAGES", "([u8; 3], u8)", &languages),
        array(
            "The scripts and regions that differ from their language.",
            "LOCALES",
            "Locale",
            &exceptions,
        ),
    ]
    .concat()
}

impl Formats {
    /// The number of a tag's format. `None` if ICU has only the root locale for it.
    fn of(&mut self, tag: &str) -> Option<usize> {
        let (payload, found) = load::<DecimalSymbolsV1>(&Baked, tag);
        if found.is_unknown() && tag != "und" {
            return None;
        }
        let (symbols, sizes) = (&*payload.get().strings, payload.get().grouping_sizes);
        let (minus, plus) = (symbols.minus_sign_prefix(), symbols.plus_sign_prefix());
        let suffixes = (symbols.minus_sign_suffix(), symbols.plus_sign_suffix());
        assert_eq!(suffixes, ("", ""), "{tag} has a sign after its numbers");
        let signs = format!("(\"{}\", \"{}\")", minus.escape_default(), plus.escape_default());
        let format = format!(
            "Format {{ zero: {}, point: {}, separator: {}, groups: ({}, {}), least_leading: {}, signs: {} }}",
            character(&zero(tag, symbols.numsys())),
            character(symbols.decimal_separator()),
            character(symbols.grouping_separator()),
            sizes.primary,
            if sizes.secondary == 0 { sizes.primary } else { sizes.secondary },
            sizes.min_grouping.max(1),
            intern(&mut self.signs, signs),
        );
        Some(intern(&mut self.formats, format))
    }
}

/// The digit 0 of a locale. The other nine follow it in Unicode.
fn zero(tag: &str, numbering_system: &str) -> String {
    if numbering_system == "latn" {
        return "0".into();
    }
    let locale: Locale = tag.parse().expect("the tag is made of well-formed codes");
    let formatter = DecimalFormatter::try_new(locale.into(), Default::default());
    formatter.expect("ICU has the digits of its locales").format(&Decimal::from(0)).to_string()
}

fn character(text: &str) -> String {
    assert_eq!(text.chars().count(), 1, "{text:?} is not one character");
    format!("'{}'", text.escape_default())
}
