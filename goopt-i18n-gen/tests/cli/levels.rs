//! What fails a run, and the warnings that do not.

use crate::sandbox::{DE, EN, Sandbox};

#[test]
fn a_code_can_be_allowed_warned_of_or_denied() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, r#"{"b": "x"}"#)]);
    assert_eq!(sandbox.findings(""), ["!missing a", "extra b"]);
    assert_eq!(sandbox.findings("--warn missing --deny extra"), ["missing a", "!extra b"]);
    assert_eq!(sandbox.findings("--deny extra --allow missing,extra"), ["!extra b"]);
    sandbox.run("validate --strict --allow missing,extra").exits(0);
    sandbox.run("validate --strict --warn missing --allow extra").exits(1);
    sandbox.run("validate --deny nonsense").exits(2).says("nonsense");
}

#[test]
fn work_that_was_not_done_cannot_be_allowed() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, "{")]);
    sandbox.run("validate --allow unreadable").exits(1);
    sandbox.run("add a B --mode error --allow exists").exits(1);
}

#[test]
fn slips_are_warnings_that_strict_ignores_until_they_are_denied() {
    let source =
        r#"{"a": "A", "b": "B", "c": "Go? ", "d": "D\n", "e": "Go? ", "f": " ", "g_one": "G"}"#;
    let german = r#"{"a": " ", "b": "[todo] B", "c": "Los?", "d": "D ", "e": "好？", "f": " ", "g_one": "G"}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, german)]);
    let expected =
        ["plural-suffix g_one", "blank a", "mistyped-todo b", "lost-ending c", "lost-ending d"];
    assert_eq!(sandbox.findings(""), expected);
    sandbox.run("validate --strict").exits(0);
    sandbox.run("validate --deny blank").exits(1);
}

#[test]
fn a_translation_that_sync_has_not_seen_is_reported_on_request() {
    let sandbox = Sandbox::with(&[
        (EN, r#"{"a": "A", "b": "B", "c": "C"}"#),
        (DE, r#"{"a": "x", "b": "y"}"#),
    ]);
    sandbox.run("sync").exits(0);
    sandbox.write(DE, r#"{"a": "x", "b": "edited", "c": "new"}"#);
    assert_eq!(sandbox.findings(""), [""; 0]);
    assert_eq!(sandbox.findings("--deny unsynced"), ["!unsynced b", "!unsynced c"]);
    sandbox.run("sync").exits(0);
    sandbox.run("validate --deny unsynced").exits(0);
}

#[test]
fn many_missing_texts_are_summed_up_for_people_only() {
    let entries: Vec<_> = (0..500).map(|number| format!("\"k{number}\": \"Text\"")).collect();
    let sandbox = Sandbox::with(&[(EN, &format!("{{{}}}", entries.join(","))), (DE, "{}")]);
    sandbox.run("sync -t locales/fr.json").exits(0);
    let run = sandbox.run("validate").exits(1).says("de: 500").says("fr: 500").says("k0, k1");
    assert!(run.says("Errors: 1,000.").stdout.lines().count() < 20);
    assert_eq!(sandbox.findings("").len(), 1000);
}
