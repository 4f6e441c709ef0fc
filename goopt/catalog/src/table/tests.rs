use std::collections::BTreeMap;

use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn sample() -> Builder<'static> {
    Builder::new()
        .language("de", [("a.name", "größe"), ("n_one", "eins"), ("todo", "[TODO] x"), ("e", "")])
        .language("fr", [("b", "bé bé"), ("a.name", "taille")])
}

fn repetitive() -> Builder<'static> {
    let keys = ["a.name", "b.name", "c.name", "d.name", "e.desc", "f.name", "g.name", "n_one"];
    Builder::new()
        .language("de", keys.map(|key| (key, "größe")))
        .language("fr", keys.map(|key| (key, if key == "c.name" { "poids" } else { "taille" })))
}

#[test]
fn keys_with_the_same_texts_share_them() {
    let (plain, shared) = (repetitive().finish(), repetitive().finish_shared());
    assert_eq!((plain.matches("taille").count(), shared.matches("taille").count()), (7, 2));
    let (plain, shared) = (Table::open(&plain).unwrap(), Table::open(&shared).unwrap());
    assert!(shared.languages().eq(["de", "fr"]) && shared.row("n", "").unwrap().has_forms());
    for language in 0..3 {
        assert!(shared.entries(language).eq(plain.entries(language)));
        assert_eq!(
            shared.row("d", ".name").unwrap().text(language),
            plain.row("d", ".name").unwrap().text(language)
        );
    }
    let mut stems = Vec::new();
    shared.push_stems_named(&shared.name_index(), 1, "taille", &mut stems).unwrap();
    assert_eq!(stems, ["a", "b", "d", "f", "g"]);
}

#[test]
fn languages_share_keys_but_not_texts() {
    let compiled = sample().finish();
    let table = Table::open(&compiled).unwrap();
    assert_eq!(table.languages().collect::<Vec<_>>(), ["de", "fr"]);
    assert_eq!(table.entries(0).collect::<Vec<_>>(), [("a.name", "größe"), ("n_one", "eins")]);
    assert_eq!(table.get(1, "a", ".name"), Some("taille"));
    assert_eq!(table.get(0, "b", ""), None);
    assert_eq!(table.get(2, "a.name", ""), None);
    assert!(table.row("n", "").unwrap().has_forms());
    assert!(!table.row("b", "").unwrap().has_forms());
}

#[test]
#[cfg(feature = "compile")]
fn a_name_has_both_spellings_and_keeps_its_own() {
    let compiled = Builder::new().language("de", [("k", "u\u{308}b")]).finish();
    let text = Table::open(&compiled).unwrap().row("k", "").unwrap().text(0).unwrap();
    assert_eq!(text, Text { written: "u\u{308}b", composed: "üb", decomposed: "u\u{308}b" });
}

/// Generated crates in the wild hold these bytes, so they must stay readable.
#[test]
fn version_one_is_fixed() {
    let pieces = Builder::new().language("de", [("yes", "ja"), ("no", "nein")]).pieces();
    assert_eq!(
        pieces,
        [
            "goopt table 1:0000300001=de",
            "yes=ja",
            "no=nein",
            "0000b0000f0000n00012000180001@000020000000000000000000000001"
        ]
    );
    assert_eq!(Table::open(&pieces.concat()).unwrap().get(0, "no", ""), Some("nein"));
}

#[test]
fn other_strings_are_refused() {
    let compiled = sample().finish();
    let newer = compiled.replace("table 1:", "table 2:");
    assert!(Table::open(&newer).is_none());
    assert!(Table::open(&compiled[..compiled.len() - 1]).is_none());
    assert!(Table::open("").is_none());
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_goes_in_comes_out(
        languages in vec(btree_map("[ab=é.]{0,4}(_one)?", "a|a|ü|[ a=üか\\n]{1,6}", 0..30), 0..4),
        is_shared: bool,
    ) {
        let builder = languages.iter().fold(Builder::new(), |builder, entries| {
            builder.language("xx", entries.iter().map(|(key, text)| (&**key, &**text)))
        });
        prop_assert_eq!(builder.pieces().concat(), builder.finish());
        let compiled = if is_shared { builder.finish_shared() } else { builder.finish() };
        let table = Table::open(&compiled).unwrap();
        for (language, entries) in languages.iter().enumerate() {
            let listed: BTreeMap<String, String> =
                table.entries(language).map(|(key, text)| (key.into(), text.into())).collect();
            prop_assert_eq!(&listed, entries);
            for key in languages.iter().flat_map(BTreeMap::keys) {
                let (stem, suffix) = key.split_at(key.find('.').unwrap_or(0));
                prop_assert_eq!(table.get(language, stem, suffix), entries.get(key).map(|t| &**t));
            }
        }
    }

    #[test]
    fn a_corrupt_table_gives_only_its_own_text(edits in vec((any::<usize>(), "[ -~é]"), 1..4), is_shared: bool) {
        let table = if is_shared { repetitive().finish_shared() } else { sample().finish() };
        let mut characters: Vec<String> = table.chars().map(String::from).collect();
        for (position, replacement) in edits {
            let position = position % characters.len();
            characters[position] = replacement;
        }
        let corrupt = characters.concat();
        if let Some(table) = Table::open(&corrupt) {
            let found = ["a.name", "n_one", "absent"].map(|key| table.get(0, key, ""));
            let listed = table.entries(1).map(|(_, text)| text).chain(table.languages());
            for text in listed.chain(found.into_iter().flatten()) {
                prop_assert!(corrupt.contains(text));
            }
        }
    }
}

#[test]
fn a_table_too_large_for_short_numbers_reads_the_same() {
    let long = "x".repeat(1 << 20);
    let compiled = repetitive().language("es", [("e.desc", &*long)]).finish_shared();
    let table = Table::open(&compiled).unwrap();
    assert!(compiled.starts_with("goopt shared:"));
    assert_eq!(table.get(2, "e", ".desc").map(str::len), Some(long.len()));
    assert_eq!(table.get(1, "c", ".name"), Some("poids"));
}
