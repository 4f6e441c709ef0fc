//! Several packages in one run, and the settings in their manifests.

use crate::sandbox::{DE, EN, MAIN, Sandbox, tool};

const NONE: [&str; 0] = [];

fn manifest(name: &str, more: &str) -> String {
    format!("[package]\nname = \"{name}\"\n{more}")
}

/// `app` and `core` each use one key. `core` is a member only as a dependency.
fn workspace() -> Sandbox {
    let root = "[workspace]\nmembers = [\"app\", \"extra/*\"]\nexclude = [\"extra/old\"]\n";
    Sandbox::with(&[
        ("Cargo.toml", root),
        ("app/Cargo.toml", &manifest("app", "[dependencies]\ncore.path = \"../lib\"")),
        ("app/src/main.rs", r#"fn f() { t!("a"); }"#),
        ("app/locales/en.json", r#"{"a": "A"}"#),
        ("lib/Cargo.toml", &manifest("core", "[package.metadata.goopt]\ninput = \"i18n\"")),
        ("lib/src/lib.rs", r#"fn f() { t!("b"); }"#),
        ("lib/i18n/en.json", r#"{"b": "B"}"#),
        ("extra/plain/Cargo.toml", &manifest("plain", "")),
        ("extra/plain/src/lib.rs", ""),
        ("extra/old/Cargo.toml", &manifest("old", "")),
        ("extra/old/locales/en.json", "{"),
    ])
}

#[test]
fn every_member_with_locales_is_checked_against_its_own_sources() {
    let sandbox = workspace();
    assert_eq!(sandbox.run("validate --strict").exits(0).stdout, "No problems were found.\n");
    sandbox.write("app/locales/en.json", "{");
    sandbox.write("lib/i18n/en.json", "{}");
    assert_eq!(sandbox.findings(""), ["!unreadable -", "!absent b"]);
    assert_eq!(sandbox.findings("-p core"), ["!absent b"]);
    sandbox.run("validate --format github").says("file=lib/src/lib.rs,");
    tool(&sandbox.path("app"), "validate -p core").exits(1).says("[absent]");
    sandbox.run("validate -p old").exits(2).says("app, plain, core");
}

#[test]
fn paths_lead_into_each_member() {
    let sandbox = workspace();
    for line in
        ["generate", "export", "sync -t app/locales/de.json", "sync -p core -t i18n/fr.json"]
    {
        sandbox.run(line).exits(0);
    }
    sandbox.run("sync -t extra/plain/locales/de.json").exits(2).says("extra/plain/locales/en.json");
    sandbox.run("export -o ../po").exits(2).says("--package");
    sandbox.run("init -p plain").exits(0).says(r#"locales = "locales""#);
    for name in [
        "app/src/messages.rs",
        "lib/src/messages.rs",
        "app/po/app.pot",
        "lib/po/core.pot",
        "app/locales/de.json",
        "lib/i18n/fr.json",
        "extra/plain/locales/en.json",
        "extra/plain/build.rs",
    ] {
        assert!(sandbox.path(name).is_file(), "{name}");
    }
    assert!(!sandbox.path("lib/app").exists() && !sandbox.path("locales").exists());
    sandbox.run(&format!("export|-o|{}", sandbox.path("po").display())).exits(2).says("--package");
}

#[test]
fn a_key_need_only_be_in_one_member() {
    let sandbox = workspace();
    sandbox.run("rename b c").exits(0);
    assert_eq!(sandbox.read("lib/src/lib.rs"), r#"fn f() { t!("c"); }"#);
    sandbox.run("sync --accept c").exits(0);
    sandbox.run("rename b d").exits(2).says("no key");
}

#[test]
fn a_member_with_nothing_to_say_gets_no_heading() {
    let sandbox = workspace();
    let run = sandbox.run("rename b c").exits(0);
    assert!(run.stdout.starts_with("Package core:\nKeys moved"), "{run:?}");
    assert_eq!(sandbox.run("rename b d").exits(2).stdout, "");
}

#[test]
fn a_po_file_goes_to_the_member_that_it_came_from() {
    let sandbox = workspace();
    sandbox.write("lib/i18n/en.json", r#"{"a": "A"}"#);
    sandbox.write("app/locales/de.json", "{}");
    sandbox.run("export").exits(0);
    sandbox.write(
        "de.po",
        sandbox.read("app/po/de.po").trim_end().trim_end_matches('"').to_owned() + "\"Ah\"",
    );
    sandbox.run("import de.po").exits(0);
    assert_eq!(sandbox.json("app/locales/de.json")["a"], "Ah");
    assert!(!sandbox.path("lib/i18n/de.json").exists());
}

#[test]
fn a_root_with_locale_files_or_named_inputs_is_on_its_own() {
    let sandbox = workspace();
    sandbox.write("lib/i18n/en.json", "{}");
    assert_eq!(sandbox.findings("-i app/locales"), NONE);
    sandbox.write(EN, "{}");
    assert_eq!(sandbox.findings(""), NONE);
}

#[test]
fn a_root_with_locale_files_names_the_members_that_it_left_unchecked() {
    let sandbox = workspace();
    sandbox.write(EN, "{}");
    for root in [String::new(), manifest("root", "")] {
        sandbox.write("Cargo.toml", sandbox.read("Cargo.toml") + &root);
        let run = sandbox.run("validate --strict --format json").exits(0);
        assert_eq!(run.stdout, "[]\n");
        assert!(run.stderr.contains("not checked: app, core."), "{run:?}");
        assert_eq!(sandbox.run("validate -p app").exits(0).stderr, "");
    }
}

#[test]
fn a_workspace_without_locales_is_told_to_start_them_in_a_member() {
    let root = "[workspace]\nmembers = [\"app\"]\n";
    let sandbox = Sandbox::with(&[("Cargo.toml", root), ("app/Cargo.toml", &manifest("app", ""))]);
    sandbox.run("validate").exits(2).says("init --package NAME`. The members are: app");
    sandbox.write("Cargo.toml", manifest("root", root));
    sandbox.run("validate").exits(2).says("`goopt-i18n-gen init`");
}

fn with_settings(settings: &str) -> Sandbox {
    Sandbox::with(&[
        ("Cargo.toml", &manifest("app", &format!("[package.metadata.goopt]\n{settings}"))),
        (MAIN, r#"fn f() { t!("a"); }"#),
        (DE, r#"{"a": "Ah", "b": "Be", "c": "Ce"}"#),
        (EN, "{}"),
    ])
}

#[test]
fn settings_are_flags_that_the_command_line_overrules() {
    let sandbox = with_settings(
        "source-language = \"de\"\nkeep = [\"b\"]\nallow = [\"missing\"]\nstrict = true\n\
         untranslated = \"omit\"\n[package.metadata.goopt.sync]\nuntranslated = \"empty\"",
    );
    sandbox.run("validate").exits(1).says("“c” is unused");
    sandbox.run("validate --keep c").exits(0);
    sandbox.run("validate --allow unused").exits(0);
    sandbox.run("validate --keep c --deny missing").exits(1);
    sandbox.run("validate --source-language en").exits(1).says("[absent]");
    sandbox.run("add d De").exits(0);
    assert_eq!(sandbox.read(EN), "{}");
    sandbox.run("sync").exits(0);
    assert_eq!(sandbox.json(EN)["d"], "");
}

#[test]
fn members_inherit_the_settings_of_the_workspace() {
    let sandbox = workspace();
    let settings =
        "[workspace.metadata.goopt]\nallow = [\"missing\"]\ngenerate.output = \"src/m.rs\"";
    sandbox.write("Cargo.toml", sandbox.read("Cargo.toml") + settings);
    sandbox.write("lib/Cargo.toml", sandbox.read("lib/Cargo.toml") + "\nwarn = [\"missing\"]");
    sandbox.write("app/locales/de.json", "{}");
    sandbox.write("lib/i18n/de.json", "{}");
    assert_eq!(sandbox.findings(""), ["missing b"]);
    tool(&sandbox.path("app"), "generate").exits(0).says("src/m.rs");
}

#[test]
fn a_setting_is_honoured_or_refused() {
    for (setting, says) in [
        ("inputs = [\"x\"]", "source-language"),
        ("sync.strict = true", "“strict”"),
        ("keep = 3", "“keep”"),
        ("format = \"xml\"", "xml"),
        ("deny = [\"stael\"]", "stale"),
        ("input = \"nowhere\"", "nowhere"),
    ] {
        with_settings(setting).run("validate").exits(2).says(says);
    }
}

#[test]
fn a_rare_language_is_a_locale_once_it_is_listed() {
    let files = [(EN, r#"{"a": "A"}"#), ("locales/aii.json", "{}")];
    let sandbox = Sandbox::with(&files);
    sandbox.run("validate").exits(0).says("--extra-language aii");
    assert_eq!(sandbox.findings("--extra-language aii"), ["!missing a"]);
    sandbox
        .write("Cargo.toml", manifest("app", "metadata.goopt.extra-language = [\"aii\", \"enm\"]"));
    sandbox.run("sync -t locales/enm.json").exits(0);
    assert_eq!(sandbox.findings(""), ["!missing a", "!untranslated a"]);
}

#[test]
fn named_inputs_leave_the_sources_unchecked_and_say_so() {
    let sandbox = with_settings("scan = [\"src\"]");
    let run = sandbox.run("validate -i locales/en.json --strict --format json").exits(0);
    assert_eq!(run.stdout, "[]\n");
    assert!(run.stderr.contains("--scan"), "{run:?}");
    assert_eq!(Sandbox::with(&[(EN, "{}")]).run("validate -i locales").stderr, "");
}

#[test]
fn a_target_in_a_member_gets_that_members_keys_and_not_the_roots() {
    let sandbox = workspace();
    sandbox.write("locales/en.json", r#"{"root": "Root"}"#);
    sandbox.run("sync -t app/locales/de.json").exits(0);
    sandbox.run("sync -t locales/de.json").exits(0);
    assert_eq!(sandbox.json("app/locales/de.json"), serde_json::json!({"a": "[TODO] A"}));
    assert_eq!(sandbox.json("locales/de.json"), serde_json::json!({"root": "[TODO] Root"}));
}
