//! The tool is its own user.

use std::path::Path;

use crate::sandbox::{Run, Sandbox, tool};

fn here(line: &str) -> Run {
    tool(Path::new(env!("CARGO_MANIFEST_DIR")), line)
}

#[test]
fn its_translations_are_complete_and_current() {
    here("validate --strict").exits(0);
}

#[test]
fn its_help_and_findings_follow_the_language() {
    here("--language de --help").exits(0).says("Übersetzungen");
    let sandbox = Sandbox::with(&[("locales/en.json", r#"{"a": "A"}"#), ("locales/it.json", "")]);
    sandbox.run("validate --language fr").exits(1).says("erreur[missing]").says("traduction");
}
