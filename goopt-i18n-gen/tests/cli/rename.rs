//! Keys that move or go: `rename`, `prune`, and `audit --write` after a type was renamed.

use crate::sandbox::{DE, EN, LEDGER, MAIN, Sandbox};

/// A struct with the field `output`, and `more` after it.
fn derived(name: &str, more: &str) -> String {
    format!("#[derive(goopt::Args)]\nstruct {name} {{\n/// Where\noutput: String,\n{more}}}\n")
}

#[test]
fn a_key_moves_in_its_place_wherever_its_shape_allows() {
    for (line, before, after) in [
        ("a z", r#"{"a" :"A", "ab": "B"}"#, r#"{"z" :"A", "ab": "B"}"#),
        ("a z.y", r#"{"a.b": "B", "c": "C"}"#, r#"{"z.y.b": "B", "c": "C"}"#),
        ("a z", r#"{"a": {"b": "B"}, "c": "C"}"#, r#"{"z": {"b": "B"}, "c": "C"}"#),
        ("a.b a.z", r#"{"a": {"b": "B", "c": "C"}}"#, r#"{"a": {"z": "B", "c": "C"}}"#),
        ("a. z", r#"{"a": "A", "a.b": "B"}"#, r#"{"a": "A", "z.b": "B"}"#),
        ("n z", r#"{"n_one": "1", "n_other": "2"}"#, r#"{"z_one": "1", "z_other": "2"}"#),
        ("n z", r#"{"n": "N", "n_one": "1"}"#, r#"{"z": "N", "n_one": "1"}"#),
        (
            "a z",
            r#"{"a": "A", "@a": {"description": "N"}}"#,
            r#"{"z": "A", "@z": {"description": "N"}}"#,
        ),
    ] {
        let sandbox = Sandbox::with(&[(EN, before), (DE, before)]);
        sandbox.run(&format!("rename {line}")).exits(0);
        assert_eq!([sandbox.read(EN), sandbox.read(DE)], [after; 2], "{line}");
    }
}

#[test]
fn a_key_that_changes_its_group_takes_its_forms_and_its_note_along() {
    let source = r#"{"a": {"n": {"one": "1", "other": "2"}, "@n": "Note"}, "b": {"c": "C"}}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, r#"{"a.n_one": "x", "a.n_other": "y"}"#)]);
    sandbox.run("rename a.n b.m").exits(0);
    let moved = serde_json::json!({"b": {"c": "C", "m": {"one": "1", "other": "2"}, "@m": "Note"}});
    assert_eq!(sandbox.json(EN), moved);
    assert_eq!(sandbox.read(DE), r#"{"b.m_one": "x", "b.m_other": "y"}"#);
}

#[test]
fn a_key_may_move_to_where_another_moves_from() {
    let sandbox = Sandbox::with(&[(EN, r#"{"a.b": "1", "a.z.b": "2"}"#)]);
    sandbox.run("rename a a.z").exits(0);
    assert_eq!(sandbox.json(EN), serde_json::json!({"a.z.b": "1", "a.z.z.b": "2"}));
}

#[test]
fn literals_and_staleness_follow() {
    let code = |key: &str| {
        format!(
            "const K: &str = \"{key}.k\"; // \"old.k\"\nfn f() {{ t!(K); t!(K); t!(\"older\"); }}\n\
             #[test] fn g() {{ t!(\"{key}.k\"); }}\n{}",
            derived("A", "").replace("struct", &format!("#[goopt(key = \"{key}\")] struct"))
        )
    };
    let source = r#"{"old.k": "K", "old.output.desc": "Where", "older": "O"}"#;
    let sandbox = Sandbox::with(&[(EN, source), (DE, source), (MAIN, &code("old"))]);
    sandbox.run("sync").exits(0);
    sandbox.write(EN, source.replace("\"K\"", "\"New\""));
    // The other languages follow even if they are no inputs.
    let run = sandbox.run("rename old new -i locales/en.json -s src").exits(0);
    assert_eq!((sandbox.read(MAIN), run.stderr), (code("new"), String::new()));
    assert_eq!(sandbox.findings(""), ["stale new.k"]);
}

#[test]
fn a_derived_key_is_pointed_out() {
    let sandbox =
        Sandbox::with(&[(EN, r#"{"a.output.desc": "Where"}"#), (MAIN, &derived("A", ""))]);
    sandbox.run("rename a b").exits(0).says("[still-used]").says("b.output.desc");
}

#[test]
fn a_rename_that_would_lose_anything_changes_nothing() {
    let source = r#"{"a": "A", "b": "B", "n": {"one": "1", "other": "2"}, "g.x": "X"}"#;
    for (line, german, code, status, says) in [
        ("a b", "{}", "", 1, "[exists]"),
        ("a n", "{}", "", 1, "[exists]"),
        ("a c", r#"{"a": "x", "c": "y"}"#, "", 1, "[exists]"),
        ("n g", "{}", "", 1, "[blocked]"),
        ("a _comment", "{}", "", 1, "[blocked]"),
        ("a c", "{", "", 1, "[unreadable]"),
        ("a c", "{}", "fn f() {", 1, "[unsafe-removal]"),
        ("c d", "{}", "", 2, "no key"),
        ("a a", "{}", "", 2, "differs"),
    ] {
        let sandbox = Sandbox::with(&[(EN, source), (DE, german), (MAIN, code)]);
        let before = sandbox.snapshot();
        sandbox.run(&format!("rename {line}")).exits(status).says(says);
        assert!(sandbox.snapshot() == before, "{line}");
    }
}

#[test]
fn audit_follows_a_renamed_type() {
    let source = r#"{"old.output.desc": "Where", "@old.output.desc": "Note", "old.bare.desc": "Bare", "old.x.desc": "X"}"#;
    let german = r#"{"old.output.desc": "Wo", "old.bare.desc": "Bloß", "old.x.desc": "Ix"}"#;
    let sandbox = Sandbox::with(&[(EN, &source.replace("Where", "Was")), (DE, german)]);
    sandbox.run("sync").exits(0);
    sandbox.write(EN, source);
    sandbox.write(MAIN, derived("New", "bare: bool,\n/// Not X\nx: bool,\n"));
    sandbox.run("audit --write").exits(0).says("Moved");
    assert_eq!(
        sandbox.read(DE),
        r#"{"new.output.desc": "Wo", "new.bare.desc": "Bloß", "old.x.desc": "Ix"}"#
    );
    assert_eq!(sandbox.json(EN)["@new.output.desc"], "Note");
    let expected = ["unused old.x.desc", "!missing new.x.desc", "stale new.output.desc"];
    assert_eq!(sandbox.findings(""), expected);
}

#[test]
fn audit_moves_nothing_that_is_ambiguous_and_rename_settles_it() {
    let source = r#"{"a.output.desc": "Where", "b.output.desc": "Where"}"#;
    let german = r#"{"a.output.desc": "Wo", "b.output.desc": "Wohin"}"#;
    let code = derived("C", "") + &derived("D", "");
    let sandbox = Sandbox::with(&[(EN, source), (DE, german), (MAIN, &code)]);
    sandbox.run("audit --write").exits(0).says("[ambiguous-rename]").says("rename OLD NEW");
    assert_eq!(sandbox.read(DE), german);
    for line in ["sync", "rename a d", "rename b c", "validate --strict"] {
        sandbox.run(line).exits(0);
    }
    assert_eq!(sandbox.read_joined(DE), r#"{"d.output.desc": "Wo", "c.output.desc": "Wohin"}"#);
}

#[test]
fn audit_takes_nothing_from_a_type_that_it_may_not_have_seen() {
    let (source, german) = (r#"{"a.output.desc": "Where"}"#, r#"{"a.output.desc": "Wo"}"#);
    let files =
        [(EN, source), (DE, german), (MAIN, &derived("B", "")), ("src/a.rs", &derived("A", ""))];
    let sandbox = Sandbox::with(&files);
    sandbox.run("audit --write -s src/main.rs").exits(0);
    assert_eq!(sandbox.read(DE), german);

    // The new key waits until the file parses, so that the move can still be made then.
    let sandbox = Sandbox::with(&files);
    sandbox.write("src/a.rs", "struct {");
    sandbox.run("audit --write").exits(1);
    assert_eq!([sandbox.read(EN), sandbox.read(DE)], [source, german]);
    sandbox.write("src/a.rs", "");
    sandbox.run("audit --write").exits(0);
    assert_eq!(sandbox.json(DE)["b.output.desc"], "Wo");
}

#[test]
fn prune_deletes_unused_keys_everywhere() {
    let file = r#"{"a": "A", "n_one": "1", "n_other": "2", "@n": "Note", "kept": "K"}"#;
    let sandbox = Sandbox::with(&[(EN, file), (DE, file), (MAIN, r#"fn f() { t!("a"); }"#)]);
    sandbox.run("sync").exits(0);
    let before = sandbox.snapshot();
    sandbox.run("prune --dry-run").exits(0).says(r#"+{"a": "A"}"#);
    assert!(sandbox.snapshot() == before);
    sandbox.run("prune --keep k*").exits(0).says("“n”");
    assert_eq!([sandbox.read(EN), sandbox.read(DE)], [r#"{"a": "A", "kept": "K"}"#; 2]);
    assert!(sandbox.read(LEDGER).ends_with(" kept\n"));
}

#[test]
fn prune_deletes_nothing_that_may_be_needed() {
    for code in ["fn f() {", "fn f(key: &str) { t!(key); }", &derived("New", "")] {
        let sandbox = Sandbox::with(&[(EN, r#"{"old.output.desc": "Where"}"#), (MAIN, code)]);
        let before = sandbox.snapshot();
        sandbox.run("prune").exits(1).says("[unsafe-removal]");
        assert!(sandbox.snapshot() == before);
    }
}
