use serde_json::json;

use crate::sandbox::{DE, EN, MAIN, Sandbox};

const FILES: &str = r#"{"n": {"one": "%d file", "other": "%d files"}}"#;

#[track_caller]
fn check(source: &str, (tag, before): (&str, &str), after: &str) {
    let target = format!("locales/{tag}.json");
    let sandbox = Sandbox::with(&[(EN, source), (&target, before)]);
    sandbox.run("sync").exits(0);
    let read = if before.contains('\n') { Sandbox::read } else { Sandbox::read_joined };
    assert_eq!(read(&sandbox, &target), after);
}

#[test]
fn a_key_goes_where_the_source_has_it() {
    check(
        r#"{"first": "1", "z": "Z", "m": "M", "a": "A"}"#,
        ("de", "{\r\n\t\"z\": \"\\u00e4\",\r\n\r\n\t\"a\": \"Ah\"\r\n}"),
        "{\r\n\t\"first\": \"[TODO] 1\",\r\n\t\"z\": \"\\u00e4\",\r\n\t\"m\": \"[TODO] M\",\r\n\r\n\t\"a\": \"Ah\"\r\n}",
    );
}

#[test]
fn the_target_keeps_its_own_shape() {
    let (flat, nested) = (r#"{"a.b": "B", "c.d": "D"}"#, r#"{"a": {"b": "B"}, "c": {"d": "D"}}"#);
    check(flat, ("de", r#"{"a": {"b": "x"}}"#), r#"{"a": {"b": "x"}, "c": {"d": "[TODO] D"}}"#);
    check(nested, ("de", r#"{"a.b": "x"}"#), r#"{"a.b": "x", "c.d": "[TODO] D"}"#);
    check(
        r#"{"Done. Bye.": "B", "a.b": "B"}"#,
        ("de", r#"{"a": {"b": "x"}}"#),
        r#"{"Done. Bye.": "[TODO] B", "a": {"b": "x"}}"#,
    );
}

#[test]
fn a_plural_gets_the_forms_of_its_language() {
    check(FILES, ("ja", "{\"x\": \"\"}"), r#"{"n": {"other": "[TODO] %d files"}, "x": ""}"#);
    check(FILES, ("ja", r#"{"n": "%d"}"#), r#"{"n": "%d"}"#);
    check(
        FILES,
        ("ru", r#"{"n_one": "%d", "n_many": "%d"}"#),
        r#"{"n_one": "%d", "n_few": "[TODO] %d files", "n_many": "%d"}"#,
    );
    check(
        FILES,
        ("de", r#"{"n": "%d"}"#),
        r#"{"n.one": "[TODO] %d file", "n.other": "[TODO] %d files", "n": "%d"}"#,
    );
}

#[test]
fn keys_that_only_look_plural_are_copied_as_they_are() {
    let source = r#"{"arrow_one": "1", "kind": {"one": "1", "other": "O", "title": "T"}}"#;
    let sandbox = Sandbox::with(&[(EN, source)]);
    sandbox.run("sync -t locales/ar.json").exits(0);
    let kind = json!({"one": "[TODO] 1", "other": "[TODO] O", "title": "[TODO] T"});
    assert_eq!(sandbox.json("locales/ar.json"), json!({"arrow_one": "[TODO] 1", "kind": kind}));
}

#[test]
fn a_new_target_is_laid_out_like_the_source() {
    let sandbox = Sandbox::with(&[(EN, "{\n  \"a\": {\n    \"b\": \"B\"\n  }\n}\n")]);
    sandbox.run("sync|-i|locales/en.json|-t|new/pt.json|--todo-prefix|[TODO] pt:").exits(0);
    assert_eq!(sandbox.read("new/pt.json"), sandbox.read(EN).replace("B", "[TODO] pt: B"));
    sandbox.run("sync -t portuguese.json").exits(2).says("portuguese.json").says("locales/pt-BR");
    sandbox.run("sync -t locales/it.json --todo-prefix ??").exits(0).says("shows them to users");
}

#[test]
fn a_region_stays_sparse_beside_its_parent_only() {
    let names = ["de-CH", "en-GB", "fr-CA", "zh-TW"].map(|tag| format!("locales/{tag}.json"));
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, ""), ("locales/zh.json", "")]);
    names.iter().for_each(|name| sandbox.write(name, "{}"));
    sandbox.run("sync -i locales/en.json -t locales/*-*.json").exits(0);
    assert_eq!(names.map(|name| sandbox.read(&name) == "{}"), [true, true, false, false]);
}

#[test]
fn only_remove_extra_deletes_and_never_what_is_read() {
    let before = r#"{"a": "x", "old": "x", "in.code": "x", "goopt.msg.commands": "x"}"#;
    let code = r#"fn main() { goopt::t!("in.code"); }"#;
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, before), (MAIN, code)]);
    sandbox.run("sync").exits(0);
    sandbox.run("sync --check").exits(0);
    sandbox.run("sync --check --remove-extra").exits(1).says("de.json");
    assert_eq!(sandbox.read(DE), before);
    sandbox.run("sync --remove-extra").exits(0);
    assert_eq!(sandbox.read(DE), before.replace(r#""old": "x", "#, ""));
}

#[test]
fn check_fails_on_a_missing_key_and_writes_nothing() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "A", "b": "B"}"#), (DE, r#"{"a": "x"}"#)]);
    let before = sandbox.snapshot();
    sandbox.run("sync --check").exits(1);
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
fn a_bad_file_is_left_alone_and_the_rest_are_done() {
    let (broken, other) = (r#"{"a": "x",}"#, "locales/package.json");
    let sandbox = Sandbox::with(&[(EN, r#"{"b": "B"}"#), (DE, broken), (other, "[]")]);
    sandbox.write("locales/fr.json", "");
    sandbox.run("sync").exits(1).says("de.json:1:10").says("package.json");
    assert_eq!([sandbox.read(DE), sandbox.read(other)], [broken, "[]"]);
    assert_eq!(sandbox.json("locales/fr.json"), json!({"b": "[TODO] B"}));
}

#[test]
fn goopts_own_english_can_be_the_source() {
    let sandbox = Sandbox::with(&[("nl.json", r#"{"app.own": "x"}"#)]);
    sandbox.run("sync --system -t nl.json --remove-extra").exits(0);
    let dutch = sandbox.json("nl.json");
    assert_eq!([&dutch["goopt.msg.commands"], &dutch["app.own"]], ["[TODO] Commands", "x"]);
    sandbox.write("nl.json", sandbox.read("nl.json").replace("[TODO] ", ""));
    assert_eq!(sandbox.findings("--system -i nl.json"), ["extra app.own"]);
}

#[test]
fn a_changed_source_is_stale_until_edited_or_accepted() {
    let source = |text| format!(r#"{{"a": "{text}", "b\n": "{text}", "c": "C"}}"#);
    let sandbox = Sandbox::with(&[(EN, &source("Keep")), (DE, &source("x"))]);
    sandbox.run("sync").exits(0);
    sandbox.write(EN, source("Delete"));
    assert_eq!(sandbox.findings(""), ["stale a", "stale b\n"]);
    sandbox.run("sync").exits(0);
    sandbox.run("validate --strict").exits(1).says("Delete");
    sandbox.run("sync --accept a").exits(0);
    assert_eq!(sandbox.findings(""), ["stale b\n"]);
    sandbox.write(DE, source("y"));
    sandbox.run("validate --strict").exits(0);
    sandbox.run("sync --accept typo").exits(2).says("typo");
}

#[test]
fn a_first_translation_is_of_the_text_that_was_marked() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "Keep", "b": "B"}"#), (DE, "")]);
    sandbox.run("sync").exits(0);
    sandbox.write(DE, r#"{"a": "Behalten", "b": "x"}"#);
    sandbox.write(EN, r#"{"a": "Delete", "b": "B"}"#);
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.findings(""), ["stale a"]);
}

#[test]
fn a_removed_key_is_forgotten_in_the_same_run() {
    let sandbox = Sandbox::with(&[(EN, r#"{"old": "A"}"#), (DE, r#"{"old": "x"}"#)]);
    sandbox.run("sync").exits(0);
    sandbox.write(EN, r#"{"new": "B"}"#);
    sandbox.run("sync").exits(0);
    assert!(sandbox.read("locales/.goopt-i18n-sync").ends_with(" old\n"));
    sandbox.run("sync --remove-extra").exits(0);
    assert!(sandbox.read("locales/.goopt-i18n-sync").ends_with(" new\n"));
}

#[test]
fn a_staleness_file_that_cannot_be_read_is_kept() {
    let ledger = "locales/.goopt-i18n-sync";
    for (text, place) in [("version 2\n", ":1:1"), ("version 1\n[de]\n<<<<<<< ours\n", ":3:1")] {
        let sandbox =
            Sandbox::with(&[(EN, r#"{"a": "A"}"#), (DE, r#"{"a": "x"}"#), (ledger, text)]);
        sandbox.run("sync").exits(1).says(&format!("{ledger}{place}"));
        assert_eq!(sandbox.read(ledger), text);
    }
}

#[test]
fn a_marked_text_follows_its_source() {
    let source = r#"{"a": "Keep", "b": "[TODO] b", "n": {"one": "%d file", "other": "%d files"}}"#;
    let changed = source.replace("Keep", "Delete").replace("[TODO] b", "B").replace("file", "page");
    for flags in ["", "|--todo-prefix|[TODO] ru:"] {
        let line = format!("sync|-t|locales/ru.json{flags}");
        let [old, new] = [source, &changed].map(|source| Sandbox::with(&[(EN, source)]));
        old.run(&line).exits(0);
        old.write(EN, &changed);
        old.run(&line).exits(0).says("6 renewed");
        new.run(&line).exits(0);
        for file in ["locales/ru.json", "locales/.goopt-i18n-sync"] {
            assert_eq!(old.read(file), new.read(file));
        }
    }
}

#[test]
fn a_marked_text_gives_way_to_plural_forms() {
    for (before, flags) in [("%d files", ""), ("[TODO] n", ""), ("%d files", " --remove-extra")] {
        let sandbox = Sandbox::with(&[(EN, &format!(r#"{{"n": "{before}"}}"#)), (DE, "")]);
        sandbox.run("sync").exits(0);
        sandbox.write(EN, FILES);
        sandbox.run(&format!("sync{flags}")).exits(0).says("2 added, 1 removed");
        let forms = json!({"one": "[TODO] %d file", "other": "[TODO] %d files"});
        assert_eq!(sandbox.json(DE), json!({"n": forms}));
    }
}

#[test]
fn a_draft_stays_and_is_stale_once_finished() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a": "Keep"}"#), (DE, "")]);
    sandbox.run("sync").exits(0);
    sandbox.write(DE, r#"{"a": "[TODO] Behalten?"}"#);
    sandbox.write(EN, r#"{"a": "Delete"}"#);
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.json(DE)["a"], "[TODO] Behalten?");
    sandbox.write(DE, r#"{"a": "Behalten"}"#);
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.findings(""), ["stale a"]);
}

#[test]
fn untranslated_texts_can_be_empty_or_left_out() {
    let source = r#"{"a": "A", "b": "B", "c": "C", "d": "D"}"#;
    let german = r#"{"a": "[TODO] A", "b": "[TODO] Entwurf", "c": "Ce"}"#;
    for (kind, expected) in [
        ("empty", r#"{"a": "", "b": "[TODO] Entwurf", "c": "Ce", "d": "", "e": ""}"#),
        ("omit", r#"{"b": "[TODO] Entwurf", "c": "Ce"}"#),
    ] {
        let sandbox = Sandbox::with(&[(EN, source), (DE, german)]);
        sandbox.run(&format!("sync --untranslated {kind}")).exits(0);
        sandbox.run(&format!("add e E --untranslated {kind}")).exits(0);
        assert_eq!(sandbox.read_joined(DE), expected);
        sandbox.run(&format!("sync --check --untranslated {kind}")).exits(0);
    }
}
