//! Aliases, likely scripts and regions, directions and parent locales.

use std::collections::BTreeSet;

use goopt_catalog::tag::Tag;
use icu_locale::{LocaleCanonicalizer, LocaleDirectionality, LocaleExpander};
use icu_locale_core::{LanguageIdentifier, Locale};

use super::{array, intern, language_codes, maximized, region_codes, subtag};

/// Languages that software is translated into in two scripts, though no region implies the second.
const ALSO_TRANSLITERATED: [&str; 7] = ["be", "bs", "hi", "ku", "ru", "tt", "uk"];

/// Scripts that run from right to left and are the likely script of no language.
const STYLES_AND_RARE_SCRIPTS: [&str; 4] = ["Adlm", "Aran", "Mend", "Yezi"];

/// CLDR's likely script for these is a historical one that runs from right to left. Software is
/// translated into Ancient Greek in Greek letters, and into Ladino in Latin ones.
const MODERN_SCRIPT_DIFFERS: [&str; 2] = ["grc", "lad"];

pub fn source() -> String {
    let locale = "\n/// A language and a region.\ntype Locale = ([u8; 3], [u8; 3]);\n".into();
    [locale, aliases(), likely_scripts(), main_regions(), parents()].concat()
}

/// Every script that is the likely one of some language, in alphabetical order.
pub fn scripts() -> BTreeSet<String> {
    let likely = language_codes().filter_map(|language| likely_script(&language));
    likely.chain(STYLES_AND_RARE_SCRIPTS.map(String::from)).collect()
}

/// Whether files named after this language count as locale files without being listed.
pub fn is_common(language: &str) -> bool {
    Tag::from_file_stem(language).is_some()
}

/// ICU's data is the newer, and is asked where unic-langid's has no answer.
fn likely_script(tag: &str) -> Option<String> {
    maximized(tag).and_then(|found| Some(found.script?.to_string())).or_else(|| {
        let mut identifier: LanguageIdentifier = tag.parse().ok()?;
        LocaleExpander::new_extended().maximize(&mut identifier);
        identifier.script.filter(|_| tag != "und").map(|script| script.to_string())
    })
}

fn is_right_to_left(script: &str) -> bool {
    let identifier = format!("und-{script}").parse().expect("a script is a well-formed subtag");
    STYLES_AND_RARE_SCRIPTS.contains(&script)
        || LocaleDirectionality::new_extended().is_right_to_left(&identifier)
}

fn aliases() -> String {
    let canonicalizer = LocaleCanonicalizer::new_extended();
    let (mut short, mut long, mut specific) = (Vec::new(), Vec::new(), Vec::new());
    for code in language_codes() {
        let mut locale: Locale = code.parse().expect("a language code is a well-formed tag");
        canonicalizer.canonicalize(&mut locale);
        let LanguageIdentifier { language, script, region, .. } = locale.id;
        if language.as_str() == code || !(is_common(&code) || is_common(language.as_str())) {
            continue;
        }
        let rows = if code.len() == 2 { &mut short } else { &mut long };
        rows.push(format!("({}, {})", subtag(&code, 3), subtag(language.as_str(), 3)));
        if script.is_some() || region.is_some() {
            let script = subtag(script.as_ref().map_or("", |script| script.as_str()), 4);
            let region = subtag(region.as_ref().map_or("", |region| region.as_str()), 3);
            specific.push(format!("({}, {script}, {region})", subtag(&code, 3)));
        }
    }
    let pair = "([u8; 3], [u8; 3])";
    [
        array("Old two-letter codes and their languages.", "SHORT_ALIASES", pair, &short),
        array("Other three-letter codes and their languages, sorted.", "LONG_ALIASES", pair, &long),
        array(
            "The aliases that also stand for a script or a region.",
            "SPECIFIC_ALIASES",
            "([u8; 3], [u8; 4], [u8; 3])",
            &specific,
        ),
    ]
    .concat()
}

/// A language is listed only if its script can decide something: a direction, or which of two
/// files a user can read.
fn likely_scripts() -> String {
    let (mut names, mut languages, mut regions) = (Vec::new(), Vec::new(), Vec::new());
    let all_regions = region_codes();
    for language in language_codes().filter(|code| !MODERN_SCRIPT_DIFFERS.contains(&code.as_str()))
    {
        let Some(usual) = likely_script(&language) else { continue };
        let (code, earlier_regions) = (subtag(&language, 3), regions.len());
        for region in if is_common(&language) { &all_regions[..] } else { &[] } {
            let script = likely_script(&format!("{language}-{region}"));
            if let Some(script) = script.filter(|script| *script != usual) {
                let script = intern(&mut names, subtag(&script, 4));
                regions.push(format!("(({code}, {}), {script})", subtag(region, 3)));
            }
        }
        let has_several =
            regions.len() > earlier_regions || ALSO_TRANSLITERATED.contains(&language.as_str());
        if has_several || is_right_to_left(&usual) {
            languages.push(format!("({code}, {})", intern(&mut names, subtag(&usual, 4))));
        }
    }
    let right_to_left = scripts().into_iter().filter(|script| is_right_to_left(script));
    let right_to_left: Vec<_> = right_to_left.map(|script| subtag(&script, 4)).collect();
    [
        array("The scripts that the next two tables number.", "SCRIPTS", "[u8; 4]", &names),
        array(
            "The usual script of each language that has several or runs right to left, sorted.",
            "LANGUAGE_SCRIPTS",
            "([u8; 3], u8)",
            &languages,
        ),
        array(
            "The regions that write a language in another script, sorted.",
            "REGION_SCRIPTS",
            "(Locale, u8)",
            &regions,
        ),
        array(
            "The scripts that run from right to left.",
            "RIGHT_TO_LEFT",
            "[u8; 4]",
            &right_to_left,
        ),
    ]
    .concat()
}

fn main_regions() -> String {
    let rows = language_codes().filter(|code| code.len() == 2).filter_map(|language| {
        let region = maximized(&language)?.region?;
        let is_obvious = region.as_str().eq_ignore_ascii_case(&language);
        (!is_obvious).then(|| format!("({}, {})", subtag(&language, 3), subtag(region.as_str(), 3)))
    });
    array(
        "The likely region of each language whose own code does not name it, sorted.",
        "MAIN_REGIONS",
        "([u8; 3], [u8; 3])",
        &rows.collect::<Vec<_>>(),
    )
}

fn parents() -> String {
    let data = icu_locale_fallback::provider::Baked::SINGLETON_LOCALE_PARENTS_V1;
    let (mut regions, mut languages) = (BTreeSet::new(), Vec::new());
    for (child, (language, _, region)) in data.parents.iter_copied_values() {
        let child = LanguageIdentifier::try_from_utf8(child.as_bytes()).expect("ICU's own tag");
        let (code, parent) = (subtag(child.language.as_str(), 3), subtag(language.as_str(), 3));
        match (child.script, child.region, region) {
            (_, Some(own), Some(wider)) if language == child.language => {
                let (own, wider) = (subtag(own.as_str(), 3), subtag(wider.as_str(), 3));
                regions.insert(format!("(({code}, {own}), {wider})"));
            }
            (None, None, _) if !language.is_unknown() => {
                languages.push(format!("({code}, {parent})"))
            }
            // The rest keep one script from inheriting another's texts, which matching never does.
            _ => {}
        }
    }
    [
        array(
            "The regions of a language that inherit from another region, sorted.",
            "PARENT_REGIONS",
            "(Locale, [u8; 3])",
            &Vec::from_iter(regions),
        ),
        array(
            "The languages that inherit from another.",
            "PARENT_LANGUAGES",
            "([u8; 3], [u8; 3])",
            &languages,
        ),
    ]
    .concat()
}
