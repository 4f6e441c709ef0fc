//! What a merge leaves in the files.

use crate::sandbox::{DE, EN, LEDGER, Sandbox};

const FR: &str = "locales/fr.json";

/// The lines that `sync` keeps for these files, from the first language's heading on.
fn ledger_of(files: &[(&str, &str)]) -> String {
    let sandbox = Sandbox::with(files);
    sandbox.run("sync").exits(0);
    sandbox.read(LEDGER).split_once("\n\n").unwrap().1.to_owned()
}

#[test]
fn both_sides_of_the_staleness_file_count_and_sync_mends_it() {
    let (old, new) = (r#"{"a": "Old"}"#, r#"{"a": "New"}"#);
    let (first, second) = (r#"{"a": "x"}"#, r#"{"a": "y"}"#);
    let ours = ledger_of(&[(EN, old), (DE, first)]);
    for (theirs, german, stale) in [
        // They added a language, retranslated the text, or accepted the translation.
        (ledger_of(&[(EN, old), (FR, first)]), first, &["stale a", "stale a"][..]),
        (ledger_of(&[(EN, new), (DE, second)]), second, &[]),
        (ledger_of(&[(EN, new), (DE, second)]), first, &["stale a"]),
        (ledger_of(&[(EN, new), (DE, first)]), first, &[]),
    ] {
        for (one, other) in [(&ours, &theirs), (&theirs, &ours)] {
            let merged =
                format!("version 1\n<<<<<<< a\n{one}||||||| b\nbase\n=======\n{other}>>>>>>> c\n");
            let sandbox = Sandbox::with(&[(EN, new), (DE, german), (FR, first), (LEDGER, &merged)]);
            assert_eq!(sandbox.findings(""), [stale, &["unmerged -"]].concat());
            sandbox.run("sync").exits(0);
            assert_eq!(sandbox.findings(""), stale);
            assert_eq!(sandbox.read(LEDGER).matches(" a\n").count(), 2);
        }
    }
}

#[test]
fn markers_in_a_locale_file_are_named() {
    let german = "{\n<<<<<<< HEAD\n\"a\": \"x\"\n=======\n\"a\": \"y\"\n>>>>>>> side\n}";
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, german)]);
    sandbox.run("sync").exits(1).says("conflict marker").says("de.json:2:1");
    assert_eq!(sandbox.read(DE), german);
}
