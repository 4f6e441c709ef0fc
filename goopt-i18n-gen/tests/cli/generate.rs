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

/// The line that declares each function of the generated module, and the line with its call.
fn functions(sandbox: &Sandbox) -> Vec<String> {
    let module = sandbox.read("src/messages.rs");
    let lines = module.lines().map(str::trim);
    let declared =
        lines.clone().filter_map(|line| line.strip_prefix("pub fn ")?.strip_suffix(" -> String {"));
    let calls = lines.filter_map(|line| line.strip_prefix("goopt::t!"));
    declared.zip(calls).map(|(signature, call)| format!("{signature} {call}")).collect()
}

#[test]
fn a_function_never_comes_to_mean_another_message() {
    let sandbox = Sandbox::with(&[]);
    for (locale, expected) in [
        (r#"{"a_b": "Old"}"#, &[r#"a_b() ("a_b")"#][..]),
        (r#"{"a.b": "New", "a_b": "Old"}"#, &[r#"a_b_2() ("a.b")"#, r#"a_b() ("a_b")"#]),
        (r#"{"a-b": "Newer", "a.b": "New"}"#, &[r#"a_b_3() ("a-b")"#, r#"a_b_2() ("a.b")"#]),
    ] {
        sandbox.write(EN, locale);
        sandbox.run("generate").exits(0);
        assert_eq!(functions(&sandbox), expected);
        sandbox.run("generate --check").exits(0);
    }
}

const NAMED: &str = r#"{
    "copy": "Copied {from} to {type:q}, {userName} {self} {share:.1}", "old": "Hi %s",
    "files": {"zero": "None", "one": "One in {dir}", "other": "{count} in {dir}"}
}"#;

#[test]
fn parameters_are_named_only_on_request_and_keep_their_order() {
    let sandbox = Sandbox::with(&[(EN, NAMED)]);
    sandbox.run("generate").exits(0);
    assert_eq!(functions(&sandbox)[0], r#"copy() ("copy")"#);
    sandbox.run("generate --named").exits(0);
    let before = functions(&sandbox);
    assert_eq!(
        before[1..],
        [
            r#"files(count: impl Number, dir: impl Into<goopt::i18n::Argument>) ("files", count = count, dir = dir)"#,
            r#"old(argument_1: impl Into<goopt::i18n::Argument>) ("old", argument_1)"#,
        ]
    );
    sandbox.write(EN, NAMED.replace("{from} to {type:q}", "{type:q} from {from}"));
    sandbox.run("generate --named").exits(0);
    assert_eq!(functions(&sandbox), before);
    assert_eq!(sandbox.findings(""), [""; 0]);
}

#[test]
#[ignore = "needs cargo"]
fn a_module_with_named_parameters_compiles() {
    let program = r#"mod messages;
        fn main() {
            goopt::i18n::Translator::detect(&goopt::include_locales!("locales")).install();
            println!("{}; {}", messages::copy("a", "b", 1, 2, 0.26), messages::files(0, "c"));
        }"#;
    let sandbox = Sandbox::with(&[(EN, NAMED), (MAIN, program)]);
    sandbox.depend_on_goopt();
    sandbox.run("generate --named").exits(0);
    assert_eq!(sandbox.cargo("", "run -q").exits(0).stdout, "Copied a to “b”, 1 2 0.3; None\n");
    sandbox.cargo("", "clippy -q -- -D warnings").exits(0);
}
