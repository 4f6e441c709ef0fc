//! goopt's own messages: which languages have them, and the crates that hold them.

use crate::sandbox::{EN, MAIN, Sandbox};

const NONE: [&str; 0] = [];

/// Makes a file with goopt's messages, with their English for a translation.
fn translate(sandbox: &Sandbox, name: &str) {
    sandbox.run(&format!("sync --system -t {name}")).exits(0);
    sandbox.write(name, sandbox.read(name).replace("[TODO] ", ""));
}

fn application(language: &str, dependencies: &str) -> Sandbox {
    let manifest =
        format!("[package]\nname = \"app\"\n[dependencies]\ngoopt = \"0.1\"\n{dependencies}");
    let (file, name) = (r#"{"a": "A"}"#, format!("locales/{language}.json"));
    let code = r#"fn f() { t!("a"); }"#;
    Sandbox::with(&[("Cargo.toml", &manifest), (MAIN, code), (EN, file), (&name, file)])
}

#[test]
fn a_language_without_goopts_messages_is_pointed_out_until_it_has_them() {
    for (language, finding) in [("eo", "no-system-messages -"), ("es", "feature -")] {
        let sandbox = application(language, "");
        sandbox.write(&format!("locales/{language}-ES.json"), "{}");
        assert_eq!(sandbox.findings(""), [finding]);
        translate(&sandbox, &format!("locales/{language}.json"));
        assert_eq!(sandbox.findings(""), NONE);
        let own_crate = format!("goopt-locale-{language}.path = \"crates\"");
        assert_eq!(application(language, &own_crate).findings(""), NONE);
    }
    let sandbox = application("eo", "");
    sandbox.run("validate --strict").exits(0).says("sync --system -t locales/eo.json");
}

#[test]
fn messages_for_developers_are_optional() {
    let sandbox = Sandbox::with(&[]);
    translate(&sandbox, "system/eo.json");
    let file = sandbox.read("system/eo.json");
    assert!(!file.contains("goopt.check.") && !file.contains("goopt.locale."));
    sandbox
        .write("system/eo.json", file.replacen('{', r#"{"goopt.locale.comment": "[TODO] x","#, 1));
    assert_eq!(sandbox.findings("--system -i system"), NONE);
    assert_eq!(sandbox.run("generate-locales -i system -o out").exits(0).stderr, "");
}

#[test]
fn a_region_is_sparse_over_its_parents() {
    let sandbox = Sandbox::with(&[("system/pt-PT.json", r#"{"goopt.msg.commands": "Comandos"}"#)]);
    sandbox.write("system/pt-AO.json", "{}");
    translate(&sandbox, "system/pt.json");
    for input in ["system", "system/pt-PT.json", "system/pt-AO.json"] {
        for line in ["validate --strict", "sync --check", "generate-locales -o out"] {
            assert_eq!(sandbox.run(&format!("{line} --system -i {input}")).exits(0).stderr, "");
        }
    }
}

#[test]
fn a_crate_with_missing_or_unknown_keys_gets_warnings() {
    let file = r#"{"goopt.msg.commands": "x", "@goopt.msg.commands": "A note", "goopt.nope": "y"}"#;
    let sandbox = Sandbox::with(&[("eo.json", file)]);
    let line = "generate-locales -i eo.json -o out";
    sandbox.run(line).exits(0).says("warning[missing]").says("goopt.nope");
    assert!(!sandbox.read("out/eo/src/lib.rs").contains("A note"));
    sandbox.run(&format!("{line} --deny missing")).exits(1);
}

#[test]
fn a_crate_whose_file_is_gone_fails_the_check_of_a_folder() {
    let sandbox =
        Sandbox::with(&[(EN, "{}"), ("locales/eo.json", "{}"), ("out/own/Cargo.toml", "")]);
    sandbox.run("generate-locales -o out").exits(0);
    sandbox.run("generate-locales -o out --check").exits(0);
    std::fs::remove_file(sandbox.path("locales/eo.json")).unwrap();
    sandbox.run("generate-locales -o out --check").exits(1).says("out/eo/Cargo.toml");
    sandbox.run("generate-locales -o out --check -i locales/en.json").exits(0);
    sandbox.run("generate-locales -o out").exits(0).says("warning[orphaned]");
}

#[test]
fn a_library_leaves_goopts_messages_to_its_application() {
    let sandbox = application("es", "");
    std::fs::remove_file(sandbox.path(MAIN)).unwrap();
    let code =
        r#"static TEXTS: Domain = goopt::include_domain!("locales"); fn f() { t!(TEXTS => "a"); }"#;
    sandbox.write("src/lib.rs", code);
    assert_eq!(sandbox.findings(""), NONE);
}
