//! `export` and `import`.

use std::path::Path;
use std::process::Command;

use crate::sandbox::{DE, EN, MAIN, Run, Sandbox};

const RU: &str = "locales/ru.json";
const SOURCE: &str =
    r#"{"hi": "Hello", "@hi": "A greeting", "n": {"one": "%d file", "other": "%d files"}}"#;

fn edit(sandbox: &Sandbox, name: &str, old: &str, new: &str) {
    assert!(sandbox.read(name).contains(old), "no {old:?} in:\n{}", sandbox.read(name));
    sandbox.write(name, sandbox.read(name).replace(old, new));
}

fn catalog(header: &str, entries: &str) -> String {
    format!("msgid \"\"\nmsgstr \"{header}\\n\"\n\n{entries}")
}

#[test]
fn an_entry_has_the_key_the_note_the_places_and_the_forms() {
    let russian = r#"{"hi": "Привет", "n": {"one": "a", "few": "b", "many": "c", "other": "d"}}"#;
    let sandbox = Sandbox::with(&[(EN, SOURCE), (RU, russian), (MAIN, "\nfn f() { t!(\"hi\"); }")]);
    sandbox.run("sync").exits(0);
    edit(&sandbox, EN, "Hello", "Hi");
    sandbox.run("export").exits(0);
    let file = sandbox.read("po/ru.po");
    let entries = "#. A greeting\n#: src/main.rs:2\n#, fuzzy\nmsgctxt \"hi\"\nmsgid \"Hi\"\nmsgstr \"Привет\"\n\n\
        msgctxt \"n\"\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\n\
        msgstr[0] \"a\"\nmsgstr[1] \"b\"\nmsgstr[2] \"c\"\n";
    assert!(
        file.ends_with(entries) && file.contains("Language: ru\\n") && file.contains("nplurals=3"),
        "{file}"
    );
    assert!(sandbox.read("po/messages.pot").ends_with("msgstr[0] \"\"\nmsgstr[1] \"\"\n"));

    let before = sandbox.snapshot();
    sandbox.run("import po").exits(0);
    sandbox.run("export").exits(0);
    assert!(sandbox.snapshot() == before);

    // A translator who takes the fuzzy mark off says that the text still fits.
    edit(&sandbox, "po/ru.po", "#, fuzzy\n", "");
    edit(&sandbox, "po/ru.po", "\"b\"", "\"B\"");
    sandbox.run("import po/ru.po").exits(0);
    assert_eq!(sandbox.read(RU), russian.replace("\"b\"", "\"B\""));
    assert!(!sandbox.findings("").contains(&"stale hi".into()));
}

#[test]
fn a_translated_file_completes_its_language() {
    let sandbox = Sandbox::with(&[(EN, SOURCE), (RU, "{}")]);
    sandbox.run("sync").exits(0);
    sandbox.run("export").exits(0);
    edit(&sandbox, "po/ru.po", "] \"\"", "] \"%d\"");
    edit(&sandbox, "po/ru.po", "\"Hello\"\nmsgstr \"\"", "\"Hello\"\nmsgstr \"Привет\"");
    let before = sandbox.snapshot();
    sandbox.run("import po/ru.po --dry-run").exits(0).says("Привет");
    assert!(sandbox.snapshot() == before);
    sandbox.run("import po/ru.po").exits(0);
    sandbox.run("validate --strict --deny unsynced").exits(0);
}

#[test]
fn every_shape_of_a_message_goes_there_and_back() {
    let source = r#"{"a": "A\n", "b": "B", "b_one": "B", "b_other": "Bs", "c": "C", "e": "", "n_one": "1", "n_other": "2"}"#;
    let german = r#"{"a": "\"\\n\t\u0007?\n", "b": "?", "b_one": "1?", "b_other": "2?", "c_one": "3?", "c_other": "4?", "n_zero": "0"}"#;
    let sandbox =
        Sandbox::with(&[(EN, source), (DE, german), ("locales/ja.json", r#"{"n": "?"}"#)]);
    sandbox.run("export").exits(0);
    ["po/de.po", "po/ja.po"].iter().for_each(|name| edit(&sandbox, name, "?", "!"));
    sandbox.run("import po").exits(0);
    assert_eq!(sandbox.read(DE), german.replace('?', "!"));
    assert_eq!(sandbox.read("locales/ja.json"), r#"{"n": "!"}"#);
}

#[test]
fn export_keeps_a_translators_work() {
    let sandbox =
        Sandbox::with(&[(EN, r#"{"a": "A", "b": "B", "c": "C"}"#), (DE, r#"{"a": "x"}"#)]);
    sandbox.run("export").exits(0);
    edit(&sandbox, DE, "x", "newer");
    sandbox.run("export").exits(0);
    edit(&sandbox, "po/de.po", "\"B\"\nmsgstr \"\"", "\"B\"\nmsgstr \"Be\"");
    let draft = "# Unsure\n#, fuzzy\nmsgctxt \"c\"\nmsgid \"C\"\nmsgstr \"Ce\"";
    edit(&sandbox, "po/de.po", "msgctxt \"c\"\nmsgid \"C\"\nmsgstr \"\"", draft);
    sandbox.run("export").exits(1).says("[unimported]");
    sandbox.run("import po/de.po").exits(0);
    sandbox.run("export").exits(0);
    assert_eq!(sandbox.read_joined(DE), r#"{"a": "newer", "b": "Be"}"#);
    assert!(sandbox.read("po/de.po").contains(draft));
}

#[test]
fn a_translation_of_an_older_source_text_is_stale_and_replaces_no_current_one() {
    let entries = "msgctxt \"a\"\nmsgid \"Old\"\nmsgstr \"Alt\"\n\nmsgctxt \"b\"\nmsgid \"Old\"\nmsgstr \"Alt\"";
    let files = [
        (EN, r#"{"a": "A", "b": "B"}"#),
        (DE, r#"{"b": "Neu"}"#),
        ("x.po", &catalog("Language: de", entries)),
    ];
    let sandbox = Sandbox::with(&files);
    sandbox.run("import x.po").exits(0).says("[superseded]");
    assert_eq!(sandbox.read_joined(DE), r#"{"a": "Alt", "b": "Neu"}"#);
    assert_eq!(sandbox.findings(""), ["stale a"]);
}

#[test]
fn another_projects_catalog_is_matched_by_source_text() {
    let source = r#"{"menu": "Menu", "open": "Open", "ajar": "Open", "shut": "Shut", "n_one": "%d file", "n_other": "%d files"}"#;
    let entries = "msgctxt \"menu\"\nmsgid \"Open\"\nmsgstr \"Abrir\"\n\
        #, fuzzy\nmsgid \"Shut\"\nmsgstr \"?\"\nmsgid \"Menu\"\nmsgstr \"\"\nmsgid \"Other\"\nmsgstr \"Outro\"\n\
        msgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"%d muitos\"\nmsgstr[1] \"%d um\"\n";
    let file = catalog("Language: pt_BR\\nPlural-Forms: nplurals=2; plural=n <= 1;", entries);
    let sandbox = Sandbox::with(&[
        (EN, source),
        ("locales/pt_BR.json", r#"{"ajar": "Aberto"}"#),
        ("x.po", &file),
    ]);
    sandbox.run("import x.po").exits(0).says("1 translated entry");
    let expected =
        r#"{"open": "Abrir", "ajar": "Aberto", "n_one": "%d um", "n_other": "%d muitos"}"#;
    assert_eq!(sandbox.read_joined("locales/pt_BR.json"), expected);
}

#[test]
fn a_file_that_cannot_be_imported_changes_nothing() {
    let plural = "msgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"a\"\nmsgstr[1] \"b\"";
    let hello = "msgid \"Hello\"\nmsgstr \"Hi\"\n";
    for (file, status, says) in [
        (catalog("Language: de", &format!("{hello}msgid \"")).into_bytes(), 1, "x.po:6:1"),
        (catalog("Language: de", "<<<<<<< HEAD").into_bytes(), 1, "conflict marker"),
        (catalog("Language: ", hello).into_bytes(), 1, "Language field"),
        (catalog("Language: ru", plural).into_bytes(), 1, "Plural-Forms"),
        (catalog("Language: en", hello).into_bytes(), 0, "source language"),
        (b"msgid \"\xE4\"".to_vec(), 1, "msgconv"),
    ] {
        let sandbox = Sandbox::with(&[(EN, SOURCE)]);
        sandbox.write("x.po", file);
        let before = sandbox.snapshot();
        sandbox.run("import x.po").exits(status).says(says);
        assert!(sandbox.snapshot() == before, "{says}");
    }
}

#[test]
#[ignore = "needs gettext"]
fn gettext_accepts_every_file_and_gives_back_the_same_texts() {
    for folder in ["../system-locales", "../goopt/examples/shop/locales"] {
        let sandbox = Sandbox::with(&[]);
        let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap();
        for file in entries.flatten().filter(|entry| entry.path().is_file()) {
            let name = format!("locales/{}", file.file_name().display());
            sandbox.write(&name, std::fs::read(file.path()).unwrap());
        }
        sandbox.run("add|line|Ends in a break\n").exits(0);
        edit(&sandbox, DE, "[TODO] Ends in a break\\n", "Ohne");
        sandbox.run("export").exits(0);
        for file in sandbox.path("po").read_dir().unwrap().flatten().map(|file| file.path()) {
            let checked =
                Run::of(Command::new("msgfmt").args(["--check", "-o", "/dev/null"]).arg(&file));
            let is_template = file.extension() == Some("pot".as_ref());
            assert!(checked.exits(0).stderr.is_empty() || is_template, "{file:?}");
            Run::of(Command::new("msgcat").args(["--width=30", "-o"]).args([&file, &file]))
                .exits(0);
        }
        let before = sandbox.snapshot();
        let run = sandbox.run("import po").exits(0);
        assert!(sandbox.snapshot() == before && !run.stdout.contains("no message"), "{run:?}");
    }
}
