//! What the tool makes of sources that are not one plain crate for one platform.

use crate::sandbox::{DE, EN, MAIN, Sandbox};

#[test]
fn a_field_for_each_platform_is_told_how_to_get_its_own_key() {
    let program = |unix: &str| {
        format!(
            "#[derive(Args)] struct A {{
                #[cfg(unix)] /** Socket */ {unix} place: String,
                #[cfg(windows)] /** Pipe */ place: String,
            }}"
        )
    };
    let sandbox = Sandbox::with(&[(MAIN, &program("")), (EN, "{}")]);
    let run = sandbox.run("audit --write").exits(1).says("desckey");
    assert!(!run.stdout.contains("two types"));
    sandbox.write(MAIN, program(r#"#[goopt(desckey = "socket")]"#));
    sandbox.run("audit --write").exits(0);
    assert_eq!(sandbox.json(EN), serde_json::json!({"socket": "Socket", "a.place.desc": "Pipe"}));
}

#[test]
fn what_cannot_be_read_is_reported_and_fails_nothing() {
    let program = r#"#[derive(Args)] struct A { #[doc = concat!("In ", env!("X"))] a: bool }
        macro_rules! command { ($name:ident) => { #[derive(Args)] struct $name; } }"#;
    let sandbox = Sandbox::with(&[(MAIN, program), (EN, "{}")]);
    assert_eq!(sandbox.findings(""), ["unresolved a.a.desc", "unresolved -"]);
    sandbox.run("validate --strict").exits(0);
    sandbox.run("audit --write").exits(0).says("a.a.desc");
    sandbox.write(EN, r#"{"a.a.desc": "In X"}"#);
    assert_eq!(sandbox.findings(""), ["unresolved -"]);
}

#[test]
fn each_key_is_looked_for_in_the_folder_of_its_domain() {
    let library = r#"pub static TEXTS: Domain = goopt::include_domain!("texts");
        fn f() { t!(TEXTS => "library"); message!(other::TEXTS => "foreign"); }"#;
    let program = r#"fn main() { include_locales!("locales"); t!("program"); t!(my_app::TEXTS => "shared"); }"#;
    let sandbox = Sandbox::with(&[
        ("Cargo.toml", "[package]\nname = \"my-app\""),
        ("src/lib.rs", library),
        (MAIN, program),
        (EN, "{}"),
        ("texts/en.json", "{}"),
    ]);
    assert_eq!(sandbox.findings(""), ["!absent program"]);
    assert_eq!(sandbox.findings("-i texts -s src"), ["!absent library", "!absent shared"]);
}

#[test]
fn rows_and_fences_that_an_older_tool_dropped_make_nothing_stale() {
    let program =
        "/// Try\n/// ```sh\n/// ls\n/// ```\n///\n/// | a |\n/// |---|\n#[derive(Args)] struct A;";
    let stored = r#"{"a.desc": "Try\nls\n\n| a | |---|"}"#;
    let sandbox = Sandbox::with(&[(MAIN, program), (EN, stored), (DE, r#"{"a.desc": "Versuch"}"#)]);
    assert_eq!(sandbox.findings(""), [""; 0]);
    for command in ["audit --write", "sync"] {
        sandbox.run(command).exits(0);
        assert_eq!(sandbox.json(EN)["a.desc"], "Try\n```sh\nls\n```\n\n| a |\n|---|");
        assert_eq!(sandbox.findings(""), [""; 0]);
    }
    sandbox.write(MAIN, program.replace("ls", "dir"));
    assert_eq!(sandbox.findings(""), ["outdated a.desc"]);
    sandbox.run("audit --write").exits(0);
    assert_eq!(sandbox.findings(""), ["stale a.desc"]);
}
