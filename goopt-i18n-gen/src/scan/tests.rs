use super::*;
use std::fs;

fn scan_files(files: &[(&str, &str)]) -> Scan {
    let mut sources = Sources::default();
    for (path, text) in files {
        sources.add(SourceFile { path: path.into(), text: (*text).to_owned() });
    }
    assert!(sources.unreadable.is_empty(), "{:?}", sources.unreadable);
    scan(&sources)
}

fn scan_text(text: &str) -> Scan {
    scan_files(&[("src/main.rs", text)])
}

/// Each key as `key`, `key=text` or, for a message, `key/arguments`.
fn listed(scan: &Scan) -> Vec<String> {
    let line = |found: &KeyUse| match (found.role, &found.text) {
        (Role::Message { arguments: Some(count) }, _) => format!("{}/{count}", found.key),
        (_, Some(text)) => format!("{}={text}", found.key),
        _ => found.key.clone(),
    };
    scan.uses.iter().map(line).collect()
}

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let scan = scan_text(text);
    assert_eq!(listed(&scan), expected);
    assert_eq!(scan.unresolved, []);
}

#[test]
fn derived_and_explicit_keys() {
    let source = r#"
        /// Runs a shop
        #[derive(Debug, goopt::Args)]
        struct MyShop {
            /// More detail
            #[goopt(desckey = "flag.verbose", namekey = "flag.verbose.name")]
            verbose: bool,
            #[goopt(namekey, name = "out", value_name = "FILE", heading = "Output", desc = "Where")]
            r#type: String,
            #[goopt(secure, prompt = "Token?", validators(not(regex("x", desc = "Ex", desckey = "ex"))))]
            token: String,
        }
        #[derive(Commands)]
        #[goopt(key = "cmd", namekey)]
        enum Action {
            /// Count it
            CountUp { /** How many */ items: u64 },
        }
        #[derive(Choice)]
        enum Level { /** Chatty */ Debug }
    "#;
    check(
        source,
        &[
            "my_shop.desc=Runs a shop",
            "flag.verbose=More detail",
            "flag.verbose.name=verbose",
            "my_shop.type.desc=Where",
            "my_shop.type.name=out",
            "heading.Output=Output",
            "my_shop.type.value_name=FILE",
            "my_shop.token.prompt=Token?",
            "ex=Ex",
            "cmd.count_up.desc=Count it",
            "cmd.count_up.name=count-up",
            "cmd.count_up.items.desc=How many",
            "cmd.count_up.items.name=items",
            "level.debug.desc=Chatty",
        ],
    );
    let scan = scan_text(source);
    assert_eq!(scan.uses[0].origin, Origin::Derived { owner: "MyShop".into() });
    assert_eq!((scan.uses[1].origin.clone(), scan.uses[1].place.line), (Origin::Explicit, 6));
    assert!(scan.optional_keys.contains("my_shop.token.desc"));
}

#[test]
fn conditional_and_nested_definitions_count() {
    check(
        r#"fn main() { wrap! {
            #[cfg_attr(unix, derive(Args))]
            struct S { #[cfg_attr(unix, goopt(desc = "A"))] #[cfg(unix)] a: bool }
        } }"#,
        &["s.a.desc=A"],
    );
}

#[test]
fn other_crates_names_do_not_count() {
    check("use clap::Args; /** D */ #[derive(Args)] struct S;", &[]);
    check("use clap::*; /** D */ #[derive(Args)] struct S;", &[]);
    check("/** D */ #[derive(Args)] struct S { #[arg(long)] a: bool }", &[]);
    check(
        r#"fn f() { use rust_i18n::t; t!("a"); Message::new("b"); } fn g() { t!("c"); }"#,
        &["c/0"],
    );
    check(
        r#"use goopt::{i18n::Message, t as tr}; fn f() { tr!("a"); Message::new("b").arg(1); let more = Message::new("c"); }"#,
        &["a/0", "b/1", "c"],
    );
}

#[test]
fn messages_are_found_wherever_they_stand() {
    check(
        r#"
        // t!("comment")
        /// t!("doc")
        fn main() {
            let _ = "t!(\"string\")";
            eprintln!("{}", goopt::t!("outer", t!(tr => "inner", a, |b, c| d,), f::<A, B>()));
            select! { x = y => { message!("odd.syntax", x) } }
            quote!(t!("quoted"));
        }
        macro_rules! say { ($($x:expr),*) => { t!("defined", $($x),*) }; }
        #[derive(Args)]
        struct S { #[goopt(validators(|v| Err(message!("attribute", v))))] a: String }
        "#,
        &["outer/2", "inner/2", "odd.syntax/1", "defined", "attribute/1"],
    );
}

#[test]
fn keys_are_resolved_where_the_sources_show_them() {
    let main = r#"fn main() {
        t!(keys::FAR); t!(concat!("a.", "b"));
        t!(if x { "yes" } else { match y { 1 => "one", _ => other } });
        t!(&format!("k.{n}"));
    }"#;
    let scan =
        scan_files(&[("src/main.rs", main), ("src/keys.rs", r#"pub const FAR: &str = "far";"#)]);
    assert_eq!(listed(&scan), ["far/0", "a.b/0", "yes/0", "one/0"]);
    let places: Vec<_> = scan.unresolved.iter().map(|place| (place.line, place.column)).collect();
    assert_eq!(places, [(3, 61), (4, 12)]);
}

#[test]
fn builder_chains_give_texts_and_siblings() {
    let scan = scan_text(
        r#"fn main() {
            Command::new("app")
                .flag(Flag::value::<u8>("port").desckey("p.desc").desc("Port").namekey("p.name"))
                .flag(Flag::switch("quiet").alias("silent"));
            vec![Command::new("go").key("go").desc("Go")];
        }"#,
    );
    assert_eq!(listed(&scan), ["p.desc=Port", "p.name=port", "go.desc=Go"]);
    let port = Name { canonical: "port".into(), aliases: vec![], key: Some("p.name".into()) };
    let quiet = Name { canonical: "quiet".into(), aliases: vec!["silent".into()], key: None };
    assert_eq!(scan.name_sets, [NameSet::new(NameKind::Flag, vec![port, quiet])]);
}

#[test]
fn flattened_flags_are_siblings() {
    let scan = scan_text(
        "#[derive(Args)] struct A { #[goopt(namekey)] a: bool, #[goopt(flatten)] b: m::B, #[goopt(group)] c: C }
         #[derive(Args)] struct B { #[goopt(negatable)] b: bool, #[goopt(flatten)] again: A }
         #[derive(Args)] struct C { c: bool }",
    );
    let names = &scan.name_sets[0].names;
    assert_eq!(names.iter().map(|name| &name.canonical).collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!(names[1].aliases, ["no-b"]);
}

#[test]
fn one_derived_key_with_two_texts_is_a_conflict() {
    let scan = scan_files(&[
        ("a.rs", "/** One */ #[derive(Args)] struct Cli { /** Same */ a: bool }"),
        (
            "b.rs",
            r#"/** Two */ #[derive(Args)] #[goopt(key = "cli")] struct B { /** Same */ a: bool }"#,
        ),
    ]);
    let [(first, second)] = scan.conflicts()[..] else { panic!("{:?}", scan.conflicts()) };
    assert_eq!(first.key, "cli.desc");
    assert_eq!(second.origin, Origin::Derived { owner: "B".into() });
}

#[test]
fn tests_use_keys_without_needing_them() {
    let scan = scan_files(&[
        ("src/main.rs", r#"#[cfg(test)] mod checks; #[test] fn f() { t!("a"); t!(unknown); }"#),
        ("src/checks/more.rs", r#"fn f() { t!("b"); }"#),
    ]);
    assert!(scan.uses.is_empty() && scan.unresolved.is_empty());
    assert_eq!(scan.optional_keys.iter().collect::<Vec<_>>(), ["a", "b"]);
}

#[test]
fn the_bridge_and_the_set_up_are_noticed() {
    let noticed = |text| {
        let scan = scan_text(text);
        (scan.uses_clap, scan.loads_locales)
    };
    assert_eq!(noticed("fn f() { clap::parse(); }"), (false, false));
    assert_eq!(noticed("use goopt::clap::parse;"), (true, false));
    assert_eq!(noticed(r#"#[derive(Args)] #[goopt(locales = "l")] struct S;"#), (false, true));
    assert_eq!(
        noticed(
            r#"fn f() { println!("{:?}", goopt::clap::parse::<C>(goopt::include_locales!("l"))); }"#
        ),
        (true, true)
    );
}

#[test]
fn a_bad_file_does_not_hide_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    let call = |key: &str| format!("fn f() {{ t!({key:?}); }}").into_bytes();
    for (path, bytes) in [
        ("a_broken.rs", b"fn f() {\n  let = ;\n}".to_vec()),
        ("b_latin.rs", b"\n// caf\xe9".to_vec()),
        (
            "c_deep.rs",
            format!("const X: u8 = {}1{};", "(".repeat(5000), ")".repeat(5000)).into_bytes(),
        ),
        ("good.rs", [b"\xef\xbb\xbf#!/bin/run\r\n".to_vec(), call("good")].concat()),
        ("notes.txt", call("text")),
        ("target/debug/out.rs", call("built")),
        (".hidden/a.rs", call("hidden")),
        ("src/target/mod.rs", call("module")),
    ] {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    let sources =
        Sources::load(&[folder.path().into(), folder.path().join("good.rs")], |_, _, _| {});
    assert_eq!(listed(&scan(&sources)), ["good/0", "module/0"]);
    let faults: Vec<_> = sources
        .unreadable
        .iter()
        .map(|bad| (&bad.cause, bad.place.line, bad.place.column))
        .collect();
    assert!(
        matches!(
            faults[..],
            [(Cause::Syntax(_), 2, 7), (Cause::NotUtf8, 2, 7), (Cause::TooDeep, ..)]
        ),
        "{faults:?}"
    );
}
