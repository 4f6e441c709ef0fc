use crate::sandbox::{EN, Sandbox};

const PACKAGE: (&str, &str) = ("Cargo.toml", "[package]\nname = \"app\"");

#[test]
fn a_package_gets_a_locale_and_a_build_script() {
    let sandbox = Sandbox::with(&[PACKAGE]);
    sandbox.run("init").exits(0).says("audit --write");
    assert_eq!(sandbox.read(EN), "{}\n");
    assert!(sandbox.read("build.rs").contains(r#"println!("cargo:rerun-if-changed=locales");"#));
}

#[test]
fn a_plain_folder_gets_only_the_locale() {
    let sandbox = Sandbox::with(&[]);
    sandbox.run("init -i texts --source-language de").exits(0).says(r#"source_language = "de""#);
    assert_eq!(sandbox.snapshot(), [(sandbox.path("texts/de.json"), b"{}\n".to_vec())]);
}

#[test]
fn nothing_is_overwritten() {
    let sandbox = Sandbox::with(&[PACKAGE, (EN, "mine"), ("build.rs", "fn main() {}")]);
    let before = sandbox.snapshot();
    sandbox.run("init").exits(0).says("rerun-if-changed=locales");
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
fn a_program_on_clap_gets_the_steps_of_the_bridge() {
    let manifest = format!("{}\n[dependencies]\ngoopt.features = [\"clap\"]", PACKAGE.1);
    let sandbox = Sandbox::with(&[(PACKAGE.0, &manifest)]);
    sandbox.run("init").exits(0).says("goopt::clap::parse").says("update_catalog");
}

#[test]
fn so_does_one_that_has_yet_to_add_goopt() {
    let manifest = format!("{}\n[dependencies]\nclap = \"4\"", PACKAGE.1);
    let run = Sandbox::with(&[(PACKAGE.0, &manifest)]).run("init").exits(0);
    assert!(!run.says("--features clap").says("goopt::clap::parse").stdout.contains("audit"));
}

#[test]
fn a_build_script_is_asked_for_the_line_only_if_it_needs_one() {
    for (setting, script, says) in [
        ("\"make.rs\"", "// cargo:rerun-if-changed=x", "add this line to your build script"),
        ("\"make.rs\"", "fn main() {}", "as it is"),
        ("false", "", "turned off"),
    ] {
        let manifest = format!("{}\nbuild = {setting}", PACKAGE.1);
        let sandbox = Sandbox::with(&[(PACKAGE.0, &manifest), ("make.rs", script)]);
        sandbox.run("init").exits(0).says(says);
        assert!(!sandbox.path("build.rs").exists());
    }
}
