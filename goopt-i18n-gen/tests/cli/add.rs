use serde_json::json;

use crate::sandbox::{DE, EN, Sandbox};

fn translated() -> Sandbox {
    Sandbox::with(&[(EN, r#"{"a": "A", "z": "Z"}"#), (DE, r#"{"a": "x"}"#)])
}

#[test]
fn one_key_goes_to_every_locale_but_a_sparse_one() {
    let sandbox = translated();
    sandbox.write("locales/de-CH.json", "{}");
    sandbox.run(r#"add|b|Say "%s""#).exits(0);
    assert_eq!(sandbox.read_joined(EN), r#"{"a": "A", "z": "Z", "b": "Say \"%s\""}"#);
    assert_eq!(sandbox.read_joined(DE), r#"{"a": "x", "b": "[TODO] Say \"%s\""}"#);
    assert_eq!(sandbox.read("locales/de-CH.json"), "{}");
    sandbox.run("add c").exits(2);
}

#[test]
fn a_file_of_keys_may_hold_plurals() {
    let sandbox = translated();
    sandbox.write("locales/ja.json", "");
    sandbox.write("new.json", r#"{"n": {"one": "%d file", "other": "%d files"}}"#);
    sandbox.run("add --from-file new.json").exits(0);
    assert_eq!(sandbox.json(EN)["n"], sandbox.json("new.json")["n"]);
    assert_eq!(sandbox.json("locales/ja.json"), json!({"n": {"other": "[TODO] %d files"}}));
}

#[test]
fn skip_and_error_change_nothing_that_exists() {
    let sandbox = translated();
    sandbox.write("new.json", r#"{"b": "B", "a": "New"}"#);
    let before = sandbox.snapshot();
    sandbox.run("add a New").exits(0);
    sandbox.run("add -f new.json --mode error").exits(1).says("en.json:1:2");
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
fn replace_keeps_translations_and_makes_them_stale() {
    let sandbox = translated();
    sandbox.write("locales/fr.json", r#"{"a": "[TODO] A"}"#);
    sandbox.run("add a New --mode replace").exits(0);
    let texts = [EN, DE, "locales/fr.json"].map(|name| sandbox.json(name)["a"].clone());
    assert_eq!(texts, ["New", "x", "[TODO] New"]);
    assert!(sandbox.findings("").contains(&"stale a".to_owned()));
}

#[test]
fn replace_can_make_a_plural_of_a_text() {
    let sandbox = translated();
    sandbox.write("new.json", r#"{"a_one": "1", "a_other": "2"}"#);
    sandbox.run("add new.json --mode replace").exits(0);
    assert_eq!(sandbox.json(EN), json!({"a": {"one": "1", "other": "2"}, "z": "Z"}));
}

#[test]
fn a_key_without_a_text_gets_one_in_any_mode() {
    for mode in ["skip", "error", "replace"] {
        let waiting = r#"{"hello": "[TODO] hello"}"#;
        let sandbox = Sandbox::with(&[(EN, waiting), (DE, waiting)]);
        sandbox.run(&format!("add hello Hi --mode {mode}")).exits(0);
        assert_eq!([EN, DE].map(|name| sandbox.json(name)["hello"].clone()), ["Hi", "[TODO] Hi"]);
    }
}

#[test]
fn a_plural_replaces_the_mark_of_a_plain_text_but_no_translation() {
    let (waiting, french) = (r#"{"n": "[TODO] n"}"#, "locales/fr.json");
    let sandbox = Sandbox::with(&[(EN, waiting), (DE, waiting), (french, r#"{"n": "des"}"#)]);
    sandbox.write("new.json", r#"{"n": {"one": "A", "other": "B"}}"#);
    sandbox.run("add --from-file new.json").exits(0);
    assert_eq!(sandbox.json(DE), json!({"n": {"one": "[TODO] A", "other": "[TODO] B"}}));
    assert_eq!(sandbox.json(french)["n"], "des");
}

#[test]
fn the_last_form_of_a_plural_replaces_the_mark_of_a_plain_text() {
    let waiting = r#"{"n": "[TODO] n"}"#;
    for (one, other) in [("n.one", "n.other"), ("n_one", "n_other")] {
        let sandbox = Sandbox::with(&[(EN, waiting), (DE, waiting)]);
        sandbox.run(&format!("add {one} A")).exits(0);
        assert_eq!(sandbox.json(EN)["n"], "[TODO] n");
        sandbox.run(&format!("add {other} B")).exits(0);
        assert_eq!(sandbox.json(EN), json!({one: "A", other: "B"}));
        assert_eq!(sandbox.json(DE), json!({one: "[TODO] A", other: "[TODO] B"}));
    }
}

#[test]
fn a_warning_of_the_tools_own_parser_is_printed_once() {
    let run = Sandbox::with(&[(EN, "{}")]).run("add key --dry-run true").exits(0);
    assert_eq!(run.stderr.matches("--dry-run=true").count(), 1, "{run:?}");
}
