//! Files that users commit, as release 0.1 wrote or read them. Every later release must read them.
//!
//! Never edit or regenerate a folder of `tests/frozen`. A new format gets a new one.

use std::path::{Path, PathBuf};

use goopt::i18n::{Bundle, Locale, Translator};
use goopt::{Command, Parser, t};
use goopt_catalog::json::Document;
use goopt_catalog::table::Table;

use crate::sandbox::{EN, Sandbox};

#[path = "../frozen/0.1/messages.rs"]
#[rustfmt::skip]
mod messages;

#[path = "../frozen/0.1/system/lib.rs"]
#[rustfmt::skip]
#[allow(unused_attributes, reason = "it is the root of a crate")]
mod locale_crate;

#[path = "../frozen/0.1.1/workspace/app/src/texts.rs"]
#[rustfmt::skip]
mod named_messages;

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen/0.1").join(name)
}

fn copy_of(folder: &str) -> Sandbox {
    let sandbox = Sandbox::with(&[]);
    for file in sample(folder).read_dir().unwrap().map(Result::unwrap) {
        let name = format!("{folder}/{}", file.file_name().display());
        sandbox.write(&name, std::fs::read(file.path()).unwrap());
    }
    sandbox
}

#[test]
fn locale_files_mean_the_same_compiled_and_loaded() {
    let loaded = Bundle::from_dir(sample("locales")).unwrap();
    for bundle in [goopt::include_locales!("tests/frozen/0.1/locales"), loaded] {
        let german = Translator::new(&bundle, "de").unwrap();
        assert_eq!(t!(german => "greeting", "Ada"), "Grüß dich, Ada");
        assert_eq!(t!(german => "order.line", "Tee", 2.5), "2.50 für „Tee“");
        assert_eq!(t!(german => "order.code", 42, 255, 1.5), "00042 ff 1.5 100%");
        assert_eq!(t!(german => "files", 1), "1 Datei");
        assert_eq!(t!(german => "files", 12345), "12.345 Dateien");
        assert_eq!(t!(german => "awaited"), "Later");

        let portuguese = Translator::new(&bundle, "pt-BR").unwrap();
        assert_eq!(t!(portuguese => "greeting", "Ada"), "Olá, Ada");
        assert_eq!(t!(portuguese => "files", 2), "2 arquivos");
        assert_eq!(t!(portuguese => "farewell"), "Goodbye");
    }
}

#[test]
fn the_staleness_file_is_understood_and_left_as_it_is() {
    let sandbox = copy_of("locales");
    let stale = || {
        let findings = sandbox.findings("--allow-missing");
        let mut keys: Vec<_> =
            findings.iter().filter_map(|f| f.strip_prefix("stale ").map(str::to_owned)).collect();
        keys.sort();
        keys.dedup();
        keys
    };
    assert_eq!(stale(), ["farewell"]);

    let before = sandbox.snapshot();
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.snapshot(), before);

    // A text can only turn stale while the stored hash of its translation still matches.
    sandbox.write(EN, sandbox.read(EN).replace("Padded", "Soft").replace("%s files", "%s items"));
    assert_eq!(stale(), ["farewell", "files", "padded "]);
}

#[test]
fn a_generated_module_compiles_and_translates() {
    let bundle = Bundle::from_dir(sample("locales")).unwrap();
    Translator::new(&bundle, "de").unwrap().install();
    assert_eq!(messages::greeting("Ada"), "Grüß dich, Ada");
    assert_eq!(messages::files(12345_u32), "12.345 Dateien");
    assert_eq!(messages::order_line("Tee", 2.5), "2.50 für „Tee“");

    // A second test would install its translator while this one runs.
    let bundle = Bundle::from_dir(sample("../0.1.1/workspace/app/locales")).unwrap();
    Translator::new(&bundle, "de").unwrap().install();
    assert_eq!(named_messages::copied(1, 12345), "1 von 12.345 Dateien");
    assert_eq!(named_messages::order_line("Tee", 2.5), "2,50 für „Tee“");
    assert_eq!(named_messages::order_code(255, "Tee", 4), "{0x00FF} +0255 ·Te· 100%s");
    assert_eq!(named_messages::error_closed(), "Geschlossen");
}

#[test]
fn a_generated_crate_gives_every_text_of_its_file() {
    let file = Document::read(&sample("system/de.json")).unwrap();
    let table = Table::open(locale_crate::MESSAGES).unwrap();
    assert_eq!(table.entries(0).count(), file.translations().count());
    for (key, text) in file.translations() {
        assert_eq!(table.get(0, key, ""), Some(text), "{key}");
    }

    let parser = Parser::new(Command::new("app"))
        .system_locale(Locale::new(locale_crate::TAG, locale_crate::MESSAGES))
        .environment([("GOOPT_LANG", "de")]);
    assert!(parser.check().is_empty());
    let error = parser.try_parse_str("--x").unwrap_err().to_string();
    assert!(error.contains("Nicht da: --x"), "{error}");
}

#[test]
fn goopts_own_keys_keep_their_names_and_arguments() {
    let mut findings = copy_of("system").findings("--system -i system/de.json --allow-missing");
    // A later release may add keys.
    findings.retain(|finding| !finding.starts_with("missing "));
    assert_eq!(findings, [""; 0]);
}

/// Notes, metadata, settings and an exported PO file, as they were first read and written.
fn team_package() -> Sandbox {
    let sandbox = Sandbox::with(&[]);
    for name in ["i18n/en.json", "i18n/ru.json", "po/ru.po", "Cargo.toml.txt"] {
        let bytes = std::fs::read(sample("../0.1.1").join(name)).unwrap();
        sandbox.write(name.trim_end_matches(".txt"), bytes);
    }
    sandbox
}

#[test]
fn notes_and_metadata_are_no_messages_but_their_texts_can_be_looked_up() {
    let loaded = Bundle::from_dir(sample("../0.1.1/i18n")).unwrap();
    for bundle in [goopt::include_locales!("tests/frozen/0.1.1/i18n"), loaded] {
        let russian = Translator::new(&bundle, "ru").unwrap();
        assert_eq!(t!(russian => "open"), "Открыть");
        assert_eq!(t!(russian => "@open"), "A verb");
        assert_eq!(t!(russian => "@@locale"), "ru");
    }
    assert_eq!(team_package().findings(""), ["missing later"]);
}

#[test]
fn an_exported_file_is_known_as_unedited_and_imports() {
    let sandbox = team_package();
    let russian = sandbox.json("i18n/ru.json");
    sandbox.write("i18n/ru.json", r#"{"@@locale": "ru"}"#);
    sandbox.run("export --dry-run").exits(0);
    sandbox.run("import po/ru.po").exits(0);
    assert_eq!(sandbox.json("i18n/ru.json"), russian);
}

/// A workspace with settings at each level, named placeholders and a stale translation.
fn workspace() -> Sandbox {
    let (sandbox, root) = (Sandbox::with(&[]), sample("../0.1.1/workspace"));
    let files = walkdir::WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    for file in files.filter(|path| path.is_file()) {
        let name = file.strip_prefix(&root).unwrap().to_str().unwrap();
        sandbox.write(name.trim_end_matches(".txt"), std::fs::read(&file).unwrap());
    }
    sandbox
}

#[test]
fn named_placeholders_mean_the_same_compiled_and_loaded() {
    let loaded = Bundle::from_dir(sample("../0.1.1/workspace/app/locales")).unwrap();
    let compiled = goopt::include_locales!(
        "tests/frozen/0.1.1/workspace/app/locales",
        extra_languages = ["aii"]
    );
    for bundle in [compiled, loaded] {
        let german = Translator::new(&bundle, "de").unwrap();
        // `count` picks the form although it is not the first number.
        assert_eq!(t!(german => "copied", done = 0, count = 1), "0 von 1 Datei");
        assert_eq!(t!(german => "stock", count = 0), "Ausverkauft");
        assert_eq!(t!(german => "stock", count = 12345), "12.345 Stücke");
        assert_eq!(t!(german => "order.line", item = "Tee", price = 1234.5), "1.234,50 für „Tee“");
        assert_eq!(
            t!(german => "order.code", code = 42, item = "Kaffee", size = 5),
            "{0x002A} +0042 ·Ka·· 100%s"
        );
        assert_eq!(t!(german => "error.late"), "Too late");
    }
}

#[test]
fn the_settings_of_a_workspace_and_its_members_mean_the_same() {
    let sandbox = workspace();
    let before = sandbox.snapshot();
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.snapshot(), before);

    // Without the module, only `keep` stops the keys from counting as unused.
    std::fs::remove_file(sandbox.path("app/src/texts.rs")).unwrap();
    assert_eq!(sandbox.findings(""), ["stale error.closed"]);

    sandbox.run("add -p app rare Rare").exits(0);
    assert_eq!(sandbox.json("app/locales/aii.json")["rare"], "");
    sandbox.run("generate").exits(0);
    assert!(sandbox.read("app/src/texts.rs").contains("pub fn stock(count: "));
    assert!(sandbox.read("net/src/messages.rs").contains("Keine Verbindung"));
}

#[test]
fn a_generated_module_keeps_the_order_of_its_named_parameters() {
    let (sandbox, source) = (workspace(), "app/locales/en.json");
    let reworded = "{price:.2n} for {item:q}";
    sandbox.write(source, sandbox.read(source).replace("{item:q} for {price:.2n}", reworded));
    sandbox.run("generate -p app").exits(0);
    let module = sandbox.read("app/src/texts.rs");
    assert!(module.contains(reworded) && module.contains("pub fn order_line(item: "), "{module}");
}

#[test]
fn an_exported_file_keeps_its_fuzzy_mark_and_comment_and_shows_an_edit() {
    let (sandbox, file) = (workspace(), "app/po/de.po");
    let (exported, before) = (sandbox.read(file), sandbox.snapshot());
    sandbox.run("import app/po/de.po").exits(0);
    assert_eq!(sandbox.snapshot(), before);

    // Only its checksum shows that the file is unedited, once the locale file has moved on.
    let german = "app/locales/de.json";
    sandbox.write(german, sandbox.read(german).replace("Freund", "Freundin"));
    sandbox.run("export -p app").exits(0);
    assert!(sandbox.read(file).contains("# Ask about the unit.\n"));

    sandbox.write(file, exported.replace("#, fuzzy\n", ""));
    sandbox.run("export -p app").exits(1);
    sandbox.run("import app/po/de.po").exits(0);
    assert_eq!(sandbox.json(german)["order"]["thanks"], "Danke,\n\"Freund\"");
    assert_eq!(sandbox.findings(""), [""; 0]);
}

#[test]
fn a_template_starts_a_new_language() {
    let sandbox = workspace();
    let untranslated = "msgid \"Too late\"\nmsgstr \"\"";
    let translated = "msgid \"Too late\"\nmsgstr \"Trop tard\"";
    sandbox.write("fr.po", sandbox.read("app/po/app.pot").replace(untranslated, translated));
    sandbox.run("import fr.po").exits(0);
    assert_eq!(sandbox.json("app/locales/fr.json"), serde_json::json!({"error.late": "Trop tard"}));
    assert!(!sandbox.path("net/i18n/fr.json").exists());
}
