use serde_json::json;

use crate::sandbox::{EN, MAIN, Sandbox};

const APP: &str = r#"fn main() {
    let port = 8080;
    // greet
    println!("Listening on {port}, 100% of {} ready {{ok}}", "them");
    println!("Debug output");
    println!("State: {:?}", port);
    assert!(port > 0, "The port must be known");
}
"#;

#[test]
fn without_write_it_only_lists() {
    let sandbox = Sandbox::with(&[(MAIN, APP)]);
    let before = sandbox.snapshot();
    sandbox
        .run("extract")
        .exits(0)
        .says("src/main.rs:4:14")
        .says("The port must be known")
        .says("--write");
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
fn patterns_choose_the_texts() {
    for flags in ["--include ^Listen", "--exclude (?i)debug --exclude ^State"] {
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

#[test]
fn each_module_has_its_own_keys_and_scaffolding_has_none() {
    let hello = r#"fn main() { println!("Hello"); }"#;
    let script = r#"#[path = "src/shared.rs"] mod shared; fn main() { println!("Hello"); }"#;
    let sandbox =
        Sandbox::with(&[("Cargo.toml", "[package]\nname = \"app\""), ("build.rs", script)]);
    for path in ["tests/it.rs", "src/shared.rs", "src/build.rs", "src/a/mod.rs", "src/a/build.rs"] {
        sandbox.write(path, hello);
    }
    sandbox.write(MAIN, r#"fn main() { eprintln!("app: {error}"); }"#);
    sandbox.run("extract --write -s .").exits(0).says("the build script");
    let expected = json!({"a_build.hello": "Hello", "a.hello": "Hello", "build.hello": "Hello"});
    assert_eq!(sandbox.json(EN), expected);
}

#[test]
fn a_clap_program_is_pointed_to_the_bridge() {
    let program = r#"use clap::Parser; #[derive(Parser)] struct Cli { #[arg(help = "Say a lot more")] v: bool }"#;
    Sandbox::with(&[(MAIN, program)]).run("extract").exits(0).says("bridge");
    assert!(!Sandbox::with(&[(MAIN, APP)]).run("extract").stdout.contains("bridge"));
}

const LIBRARY: [(&str, &str); 2] = [
    (
        "src/lib.rs",
        "//! A library.\n\npub mod net; // all of it\n\n/// Its name.\npub struct Name;\n",
    ),
    (
        "src/net.rs",
        r#"pub fn why(port: u16) -> String { format!("Nothing listens on {port:>6}") }
        #[test] fn says_why() { assert_eq!(why(8080), "Nothing listens on   8080"); }"#,
    ),
];

#[test]
fn a_library_gets_one_domain() {
    let sandbox = Sandbox::with(&LIBRARY);
    let run = sandbox.run("extract --write").exits(0).says("src/lib.rs");
    assert!(!run.stdout.contains("include_locales!"));
    let domain =
        "all of it\n\nstatic TEXTS: goopt::i18n::Domain = goopt::include_domain!(\"locales\");\n";
    let root = LIBRARY[0].1.replace("all of it\n", domain);
    assert_eq!(sandbox.read("src/lib.rs"), root);

    let more = r#"fn more() { println!("Hello"); }"#;
    sandbox.write("src/net.rs", sandbox.read("src/net.rs") + more);
    sandbox.write(MAIN, more);
    sandbox.run("extract --write").exits(0).says("include_locales!");
    assert_eq!(sandbox.read("src/lib.rs"), root);
    assert!(sandbox.read("src/net.rs").contains(r#"t!(crate::TEXTS => "net.hello")"#));
    assert!(sandbox.read(MAIN).contains(r#"t!("main.hello")"#));
    sandbox.run("validate --strict").exits(0);
}

#[test]
#[ignore = "needs cargo"]
fn the_tests_of_a_library_still_pass() {
    let sandbox = Sandbox::with(&LIBRARY);
    sandbox.depend_on_goopt();
    sandbox.run("extract --write").exits(0);
    sandbox.cargo("", "test -q").exits(0).says("1 passed");
    sandbox.cargo("", "clippy -q -- -D warnings").exits(0);
}

#[test]
fn a_text_that_a_programs_unit_test_expects_gets_a_domain_too() {
    let program = r#"fn why(n: u8) -> String { format!("The step {n} is too large") }
        fn main() { println!("Hello"); }
        #[test] fn says_why() { assert_eq!(why(1), "The step 1 is too large"); }"#;
    let sandbox = Sandbox::with(&[(MAIN, program)]);
    sandbox.run("extract --write").exits(0).says("include_locales!");
    let rewritten = sandbox.read(MAIN);
    assert!(rewritten.starts_with("static TEXTS"), "{rewritten}");
    assert!(rewritten.contains(r#"t!(crate::TEXTS => "main.the_step_is_too_large", n = n)"#));
    assert!(rewritten.contains(r#"t!("main.hello")"#));
}
