//! Notes for translators, and metadata.

use crate::sandbox::{DE, EN, MAIN, Sandbox};

const SOURCE: &str =
    r#"{"$schema": "s", "_version": 2, "a": "A", "@a": {"description": "<Verb>"}, "@at": "At"}"#;

#[test]
fn neither_is_handed_out_or_counted() {
    let sandbox = Sandbox::with(&[(EN, SOURCE), (MAIN, r#"fn f() { t!("a"); t!("@at"); }"#)]);
    sandbox.run("sync -t locales/de.json").exits(0);
    assert_eq!(sandbox.read_joined(DE), r#"{"a": "[TODO] A", "@at": "[TODO] At"}"#);
    assert_eq!(sandbox.findings(""), ["!untranslated a", "!untranslated @at"]);
    sandbox.run("status --html page.html").exits(0).says("2 messages");
    assert!(sandbox.read("page.html").contains("&#60;Verb&#62;"));
}

#[test]
fn those_of_a_translation_are_not_extra() {
    let german = r#"{"@@locale": "de", "@a": "Mine", "@at": "Bei", "b": "x", "@b": "Gone"}"#;
    let sandbox = Sandbox::with(&[(EN, SOURCE), (DE, german)]);
    assert_eq!(sandbox.findings(""), ["!missing a", "extra b"]);
    sandbox.run("sync --remove-extra").exits(0);
    let expected = r#"{"@@locale": "de", "a": "[TODO] A", "@a": "Mine", "@at": "Bei"}"#;
    assert_eq!(sandbox.read_joined(DE), expected);
}

#[test]
fn add_takes_notes_along_and_no_metadata() {
    let new = r#"{"_version": 9, "b": "B", "@b": {"description": "Noun"}}"#;
    let sandbox = Sandbox::with(&[(EN, "{}"), (DE, "{}"), ("new.json", new)]);
    sandbox.run("add --from-file new.json").exits(0);
    assert_eq!(sandbox.read_joined(EN), r#"{"b": "B", "@b": "Noun"}"#);
    assert_eq!(sandbox.read_joined(DE), r#"{"b": "[TODO] B"}"#);
    sandbox.run("add _comment Text").exits(2).says("metadata");
}
