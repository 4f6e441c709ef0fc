use crate::sandbox::{EN, MAIN, Sandbox};

const APP: &str = r#"fn main() {
    let port = 8080;
    // greet
    println!("Listening on {port}, 100% of {} ready {{ok}}", "them");
    println!("Debug output");
    println!("State: {:?}", port);
}
"#;

#[test]
fn without_write_it_only_lists() {
    let sandbox = Sandbox::with(&[(MAIN, APP)]);
    let before = sandbox.snapshot();
    sandbox.run("extract").exits(0).says("src/main.rs:4:14").says("{:?}").says("--write");
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
fn patterns_choose_the_texts() {
    for flags in ["--include ^Listen", "--exclude (?i)debug"] {
        let sandbox = Sandbox::with(&[(MAIN, APP)]);
        sandbox.run(&format!("extract --write {flags}")).exits(0);
        assert_eq!(sandbox.json(EN).as_object().unwrap().len(), 1);
        assert!(sandbox.read(MAIN).contains(r#"println!("Debug output");"#));
        sandbox.run("validate --strict").exits(0);
    }
    Sandbox::with(&[(MAIN, APP)]).run("extract --include (").exits(2);
}

#[test]
fn no_call_is_rewritten_if_its_text_cannot_be_saved() {
    let sandbox = Sandbox::with(&[(MAIN, APP), (EN, "{,}")]);
    sandbox.run("extract --write").exits(1);
    assert_eq!(sandbox.read(MAIN), APP);
}

#[test]
#[ignore = "needs cargo"]
fn a_program_that_follows_the_advice_prints_the_same() {
    let sandbox = Sandbox::with(&[(MAIN, APP)]);
    let advice = sandbox.run("extract --write").exits(0).says("goopt = ").stdout;
    let set_up = advice.lines().find(|line| line.contains("include_locales!")).unwrap();
    sandbox.write(MAIN, sandbox.read(MAIN).replacen('\n', set_up, 1));
    sandbox.depend_on_goopt();
    let printed = sandbox.cargo("", "run -q").exits(0).stdout;
    assert_eq!(printed, "Listening on 8080, 100% of them ready {ok}\nDebug output\nState: 8080\n");
}

#[test]
#[cfg(unix)]
fn the_advice_names_the_folder_from_the_package_however_it_was_reached() {
    let manifest = "[package]\nname = \"app\"\n";
    let files =
        [("app/Cargo.toml", manifest), ("app/src/main.rs", APP), ("app/texts/en.json", "{}")];
    let sandbox = Sandbox::with(&files);
    std::os::unix::fs::symlink("app", sandbox.path("link")).unwrap();
    for package in ["app", "link", "app/src/.."] {
        let line = format!("extract --write -s app/src -i {package}/texts");
        sandbox.write("app/src/main.rs", APP);
        sandbox.run(&line).exits(0).says(r#"include_locales!("texts")"#);
    }
}
