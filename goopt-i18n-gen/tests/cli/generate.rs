use crate::sandbox::{DE, EN, MAIN, Sandbox};

const AWKWARD: &str = r#"{
    "greet": "Hello, %s", "greet!": "\"\\ */ \n```\n\u202e{x}", "fn": "%v %.1f", "9 größe": "%x",
    "": "E", "files": {"one": "one file", "other": "%s files"}
}"#;

#[test]
fn each_message_gets_a_function_of_its_own() {
    let sandbox = Sandbox::with(&[(EN, AWKWARD)]);
    sandbox.run("generate --check").exits(1);
    sandbox.run("generate").exits(0);
    sandbox.run("generate --check").exits(0);
    let module = syn::parse_file(&sandbox.read("src/messages.rs")).unwrap();
    let signatures = module.items.iter().filter_map(|item| match item {
        syn::Item::Fn(function) => {
            Some(format!("{}/{}", function.sig.ident, function.sig.inputs.len()))
        }
        _ => None,
    });
    let expected =
        ["message/0", "message_9_größe/1", "files/1", "message_fn/2", "greet/1", "greet_2/0"];
    assert_eq!(signatures.collect::<Vec<_>>(), expected);
}

#[test]
fn nobodys_own_file_is_replaced() {
    let sandbox =
        Sandbox::with(&[(EN, "{}"), (MAIN, "fn main() {}"), ("out/en/Cargo.toml", "[x]")]);
    let before = sandbox.snapshot();
    sandbox.run("generate -o src/main.rs").exits(1);
    sandbox.run("generate-locales -o out").exits(1);
    assert_eq!(sandbox.snapshot(), before);
}

#[test]
#[ignore = "needs cargo"]
fn the_module_compiles_and_refuses_wrong_calls() {
    let program = |call: &str| {
        let set_up = r#"goopt::i18n::Translator::detect(&goopt::include_locales!("locales"))"#;
        format!("mod messages;\nfn main() {{ {set_up}.install(); println!(\"{{}}\", {call}); }}")
    };
    let sandbox = Sandbox::with(&[(EN, AWKWARD)]);
    sandbox.depend_on_goopt();
    sandbox.run("generate").exits(0);
    sandbox.write(MAIN, program("messages::greet(messages::files(1200))"));
    assert_eq!(sandbox.cargo("", "run -q").exits(0).stdout, "Hello, 1,200 files\n");
    sandbox.cargo("", "clippy -q -- -D warnings").exits(0);
    for wrong in ["messages::greet()", "messages::gret(1)", "messages::files(\"two\")"] {
        sandbox.write(MAIN, program(wrong));
        sandbox.cargo("", "build -q").exits(101).says("src/main.rs:2");
    }
}

#[test]
fn a_crate_is_named_after_its_language_and_can_be_checked() {
    let sandbox = Sandbox::with(&[("pt_BR.json", r#"{"a": "x"}"#)]);
    let line = "generate-locales -i pt_BR.json -o out";
    sandbox.run(line).exits(0);
    assert!(sandbox.read("out/pt-br/Cargo.toml").contains(r#"name = "goopt-locale-pt-br""#));
    sandbox.run(&format!("{line} --check")).exits(0);
    sandbox.write("pt_BR.json", r#"{"a": "y"}"#);
    let before = sandbox.snapshot();
    sandbox.run(&format!("{line} --check")).exits(1).says("lib.rs");
    sandbox.run(&format!("{line} --crate-prefix a\"b")).exits(2);
    assert_eq!(sandbox.snapshot(), before);
    sandbox.run(&format!("{line} --crate-prefix shop")).exits(0);
    assert!(sandbox.read("out/pt-br/Cargo.toml").contains(r#"name = "shop-pt-br""#));
}

#[test]
fn an_unfinished_file_gives_no_crate_unless_allowed() {
    let sandbox = Sandbox::with(&[(DE, r#"{"a": "x", "b": "[TODO] B"}"#)]);
    sandbox.run("generate-locales -o out").exits(1).says("[TODO]");
    assert!(!sandbox.path("out").exists());
    sandbox.run("generate-locales -o out --allow-missing").exits(0);
    assert!(!sandbox.read("out/de/src/lib.rs").contains("TODO"));
}

#[test]
#[ignore = "needs cargo"]
fn a_crate_is_clean_and_can_be_packaged() {
    let sandbox = Sandbox::with(&[(DE, AWKWARD)]);
    sandbox.run("generate-locales -o out").exits(0);
    for line in ["fmt --check", "clippy -q -- -D warnings", "package -q --offline"] {
        sandbox.cargo("out/de", line).exits(0);
    }
}

#[test]
fn no_code_is_generated_for_a_placeholder_over_a_limit() {
    for line in ["generate", "generate-locales -o out"] {
        for (text, limit) in [("%1025s", "1024"), ("%[100]s", "99")] {
            let sandbox = Sandbox::with(&[(EN, &format!(r#"{{"a": "{text}"}}"#))]);
            let before = sandbox.snapshot();
            sandbox.run(line).exits(1).says("[placeholder-limit]").says(limit);
            assert_eq!(sandbox.snapshot(), before);
        }
        Sandbox::with(&[(EN, r#"{"a": "%1024s %[99]s", "b.desc": "%1025s"}"#)]).run(line).exits(0);
    }
}
