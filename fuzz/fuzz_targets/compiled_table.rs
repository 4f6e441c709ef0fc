//! The compiled table. An input is lines of `key=text`, and an empty line starts the next language.
//! Lines that start with `!` damage the table afterwards: two bytes of offset, and a new byte.
//!
//! - A table answers as a map of the same entries does, wherever a key is cut into stem and suffix.
//! - A key has forms exactly if some language has it with a plural suffix.
//! - The further spellings of a text are its NFC and NFD.
//! - The same entries give the same bytes, whole or in pieces.
//! - A damaged table is refused, or gives only parts of itself, and no more rows than it has bytes.

#![no_main]

use std::collections::{BTreeMap, BTreeSet};

use goopt_catalog::plural;
use goopt_catalog::table::{Builder, Table, is_untranslated};
use unicode_normalization::UnicodeNormalization;

type Entries<'a> = Vec<(&'a str, &'a str)>;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let languages: Vec<Entries<'_>> = input.split("\n\n").take(8).map(entries).collect();
    let keys: BTreeSet<&str> = languages.iter().flatten().map(|(key, _)| *key).collect();
    let compiled = builder(&languages).finish();
    assert_eq!(builder(&languages).pieces().concat(), compiled);
    check_answers(&compiled, &languages, &keys);

    let mut damaged = compiled.into_bytes();
    for line in input.lines() {
        if let [b'!', high, low, byte, ..] = *line.as_bytes() {
            let offset = (usize::from(high) << 7 | usize::from(low)) % damaged.len();
            damaged[offset] = byte;
        }
    }
    check_damaged(&String::from_utf8_lossy(&damaged), &keys);
    check_damaged(input, &keys);
});

fn entries(lines: &str) -> Entries<'_> {
    lines.lines().filter_map(|line| line.rsplit_once('=')).collect()
}

fn tag(language: usize) -> String {
    format!("en-{language:03}")
}

fn builder<'a>(languages: &[Entries<'a>]) -> Builder<'a> {
    languages.iter().enumerate().fold(Builder::new(), |builder, (language, entries)| {
        builder.language(&tag(language), entries.iter().copied())
    })
}

fn check_answers(compiled: &str, languages: &[Entries<'_>], keys: &BTreeSet<&str>) {
    let table = Table::open(compiled).unwrap();
    assert!(table.languages().eq((0..languages.len()).map(tag)));
    let maps: Vec<BTreeMap<&str, &str>> = (languages.iter())
        .map(|entries| entries.iter().copied().filter(|(_, text)| !is_untranslated(text)).collect())
        .collect();
    let stems: BTreeSet<&str> = maps
        .iter()
        .flat_map(BTreeMap::keys)
        .filter_map(|key| Some(plural::split(key)?.0))
        .collect();
    for key in keys.union(&stems) {
        assert_eq!(table.row(key, "").is_some_and(|row| row.has_forms()), stems.contains(key));
        assert_eq!(table.get(maps.len(), key, ""), None);
    }
    for (language, map) in maps.iter().enumerate() {
        assert_eq!(table.entries(language).collect::<BTreeMap<_, _>>(), *map);
        for key in keys {
            for (stem, suffix) in key.char_indices().take(8).map(|(at, _)| key.split_at(at)) {
                assert_eq!(table.get(language, stem, suffix), map.get(key).copied());
                assert_eq!(table.get(language, stem, ""), map.get(stem).copied());
            }
            let Some(text) = table.row(key, "").and_then(|row| row.text(language)) else {
                continue;
            };
            if (text.composed, text.decomposed) != (text.written, text.written) {
                assert!(text.written.nfc().eq(text.composed.chars()), "{text:?}");
                assert!(text.written.nfd().eq(text.decomposed.chars()), "{text:?}");
            }
        }
    }
}

fn check_damaged(damaged: &str, keys: &BTreeSet<&str>) {
    let Some(table) = Table::open(damaged) else { return };
    let is_part = |text: &str| damaged.as_bytes().as_ptr_range().contains(&text.as_ptr());
    assert!(table.languages().count() <= damaged.len());
    for language in 0..table.languages().count().min(8) {
        assert!(table.entries(language).count() <= damaged.len());
        assert!(
            keys.iter()
                .filter_map(|key| table.get(language, key, ""))
                .all(|text| { text.is_empty() || is_part(text) })
        );
    }
}
