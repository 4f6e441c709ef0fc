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

#[test]
fn the_sources_and_not_the_key_say_that_a_footer_is_no_format_string() {
    let program = r#"#[derive(Args)] #[goopt(footer = "Use %d and {x}")] struct A; fn f() { t!("page.footer", 1); }"#;
    let sandbox = Sandbox::with(&[
        (MAIN, program),
        (EN, r#"{"a.footer": "Use %d and {x}", "page.footer": "Page %d"}"#),
        (DE, r#"{"a.footer": "Nimm", "page.footer": "Seite"}"#),
    ]);
    assert_eq!(sandbox.findings(""), ["!placeholder-lost page.footer"]);
}

#[test]
fn a_translated_name_meets_every_spelling_of_the_others() {
    let program = r#"
        #[derive(Args)] #[goopt(abbreviations(flags))] struct A {
            #[goopt(namekey = "n")] own: bool,
            #[goopt(hidden_alias = "secret", negatable = "plain")] color: bool,
            #[goopt(short, short_only)] unnamed: bool,
            #[goopt(local)] near: bool,
            #[goopt(switches)] format: Option<Format>,
            #[goopt(flatten)] more: Option<Box<More<u8>>>,
            #[goopt(command)] command: C,
        }
        #[derive(Args)] struct More<T> { extra: Option<T> }
        #[derive(Choice)] enum Format { Json }
        #[derive(Commands)] enum C {
            #[goopt(namekey = "c")] Go { #[goopt(namekey = "below")] deep: bool },
            #[goopt(flatten)] Shared(D),
            #[goopt(external)] Other(Vec<String>),
        }
        #[derive(Commands)] enum D { Stop }"#;
    let sandbox =
        Sandbox::with(&[(MAIN, program), (EN, r#"{"n": "own", "below": "deep", "c": "go"}"#)]);
    for (key, name, expected) in [
        ("n", "secret", "!name-clash n"),
        ("n", "plain", "!name-clash n"),
        ("n", "no-color", ""),
        ("n", "unnamed", ""),
        ("n", "json", "!name-clash n"),
        ("n", "format", ""),
        ("n", "extra", "!name-clash n"),
        ("n", "col", "name-shadowed n"),
        ("n", "ow", ""),
        ("below", "json", "name-shadowed below"),
        ("below", "near", ""),
        ("below", "ext", "name-shadowed below"),
        ("c", "stop", "!name-clash c"),
        ("c", "sto", ""),
        ("c", "shared", ""),
        ("c", "other", ""),
    ] {
        sandbox.write(DE, format!(r#"{{"{key}": "{name}"}}"#));
        assert_eq!(sandbox.findings("--allow missing").concat(), expected, "{key} = {name}");
    }
}
