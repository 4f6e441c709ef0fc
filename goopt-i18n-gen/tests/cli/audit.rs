use serde_json::json;

use crate::sandbox::{DE, EN, MAIN, Sandbox};

const APP: &str = r#"
/// Runs
#[derive(goopt::Args)]
struct App {
    /// Louder
    #[goopt(namekey)]
    verbose: bool,
    /// From the comment
    #[goopt(desckey = "own")]
    quiet: bool,
}
fn main() { println!("{}", goopt::t!("greeting")); }
"#;

#[test]
fn it_reports_and_then_adds_what_the_source_locale_lacks() {
    let sandbox = Sandbox::with(&[(MAIN, APP)]);
    sandbox.run("audit").exits(1).says("app.verbose.desc").says("src/main.rs:12");
    sandbox.run("audit --write").exits(0).says("greeting");
    let expected = json!({
        "app.desc": "Runs", "app.verbose.desc": "Louder", "app.verbose.name": "verbose",
        "own": "From the comment", "greeting": "[TODO] greeting",
    });
    assert_eq!(sandbox.json(EN), expected);
    sandbox.run("audit").exits(0);
    assert_eq!(sandbox.findings(""), ["!untranslated greeting"]);
}

#[test]
fn a_doc_comment_refreshes_only_a_derived_key_and_makes_it_stale() {
    let texts = r#"{"app": {"desc": "Old"}, "own": "Mine", "greeting": "Hi"}"#;
    let sandbox = Sandbox::with(&[(MAIN, APP), (EN, texts), (DE, texts)]);
    sandbox.run("audit --write").exits(0);
    let verbose = json!({"desc": "Louder", "name": "verbose"});
    let app = json!({"desc": "Runs", "verbose": verbose});
    assert_eq!(sandbox.json(EN), json!({"app": app, "own": "Mine", "greeting": "Hi"}));
    assert_eq!(sandbox.findings("--allow-missing").last().unwrap(), "stale app.desc");
}

#[test]
fn two_texts_for_one_derived_key_name_both_places() {
    let with = |text| format!("/// {text}\n#[derive(goopt::Args)]\nstruct App {{}}");
    let sandbox = Sandbox::with(&[("src/a.rs", &with("One")), ("src/b.rs", &with("Two"))]);
    sandbox.run("audit --write").exits(1).says("src/a.rs:").says("src/b.rs:");
    assert_eq!(sandbox.json(EN), json!({}));
}

#[test]
fn a_key_that_cannot_be_resolved_has_a_place() {
    let sandbox = Sandbox::with(&[(MAIN, "fn main() {\n    goopt::t!(key());\n}"), (EN, "")]);
    sandbox.run("audit").exits(0).says("src/main.rs:2");
    sandbox.run("audit -i locales").exits(2).says("--scan");
}
