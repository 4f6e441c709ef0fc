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
    let line = |found: &KeyUse| match (found.role.call().map(|c| &c.arguments), &found.text) {
        (Some(Arguments::Positional(count)), _) => format!("{}/{count}", found.key),
        (Some(Arguments::Named(names)), _) => format!("{}/{}", found.key, names.join(",")),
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

#[test]
fn named_arguments_and_domains_are_read() {
    check(
        r#"use goopt::i18n::Message; use net::TEXTS as NET;
        static TEXTS: Domain = goopt::include_domain!("locales");
        fn f() {
            t!("a", x = 1, r#type = b == c); t!("b", x == 1); message!(TEXTS => "c", n = 1);
            t!(&crate::TEXTS => "d"); t!(NET => "theirs"); t!(net::TEXTS => "theirs");
            Message::new("e").named("n", 1); t!(self.translator => "f", 1);
        }"#,
        &["a/x,type", "b/1", "c/n", "d/0", "e/n", "f/1"],
    );
}

#[test]
fn a_key_knows_the_literal_that_spells_it() {
    let source = "\u{feff}const K: &str = r\"é\"; fn f() { t!(K); t!(\"b\"); t!(concat!(\"c\")); }
        #[derive(Args)] #[goopt(key = \"p\")] struct S { #[goopt(desckey = \"d\")] a: bool }
        #[test] fn g() { t!(\"e\"); }";
    let scan = scan_text(source);
    let spelt = |found: &KeyUse| found.literal.clone().map(|literal| &source[literal.bytes]);
    assert_eq!(
        scan.uses.iter().chain(&scan.test_uses).map(spelt).collect::<Vec<_>>(),
        [Some("r\"é\""), Some("\"b\""), None, Some("\"d\""), Some("\"e\"")]
    );
    let [(prefix, literal)] = &scan.prefixes[..] else { panic!("{:?}", scan.prefixes) };
    assert_eq!((prefix.as_str(), &source[literal.bytes.clone()]), ("p", "\"p\""));
}

#[test]
fn docs_that_no_build_has_together_are_not_joined() {
    let read = |first: &str, second: &str| {
        let scan = scan_text(&format!(
            r#"#[derive(Args)] struct S {{ /** Use */
                #[cfg_attr({first}, doc = " this")] #[cfg_attr({second}, doc = " that")] a: bool }}"#
        ));
        (listed(&scan).concat(), scan.gaps.into_iter().map(|(_, gap)| gap).collect::<Vec<_>>())
    };
    for (first, second) in [
        ("unix", "windows"),
        ("unix", "not(unix)"),
        (r#"target_os = "linux""#, r#"any(windows, target_os = "macos")"#),
        (r#"all(feature = "a", unix)"#, r#"not(feature = "a")"#),
    ] {
        let gap = Gap::Conditional("s.a.desc".into());
        assert_eq!(read(first, second), ("s.a.desc=Use this".into(), vec![gap]), "{second}");
    }
    for (first, second) in [(r#"feature = "a""#, r#"feature = "b""#), ("unix", "not(windows)")] {
        assert_eq!(read(first, second), ("s.a.desc=Use this that".into(), vec![]), "{second}");
    }
    assert_eq!(read("docsrs", "unix"), ("s.a.desc=Use that".into(), vec![]));
}

#[test]
fn each_platform_can_have_a_key_of_its_own() {
    let scan = scan_text(
        r#"#[derive(Args)] struct S {
            #[cfg_attr(unix, doc = "Socket", goopt(desckey = "socket"))]
            #[cfg_attr(windows, doc = "Pipe", goopt(desckey = "pipe"))]
            a: String,
            /** Same */ #[goopt(namekey)] b: bool,
        }"#,
    );
    assert_eq!(listed(&scan), ["socket=Socket", "s.b.desc=Same", "s.b.name=b", "pipe=Pipe"]);
    assert_eq!((scan.gaps.len(), scan.name_sets.len()), (0, 1));
}

#[test]
fn what_cannot_be_read_is_noted() {
    let scan = scan_text(
        r#"#[derive(Args)] struct S { /** Is */
            #[doc = concat!("in ", env!("HOME"))] a: bool }
        macro_rules! command { ($name:ident) => { #[derive(Debug, Args)] struct $name; } }
        macro_rules! other { ($name:ident) => { #[derive(Debug, clap::Args)] struct $name; } }"#,
    );
    let gaps: Vec<_> = scan.gaps.into_iter().map(|(place, gap)| (place.line, gap)).collect();
    assert_eq!(gaps, [(2, Gap::Computed("s.a.desc".into())), (3, Gap::InMacro)]);
}

#[test]
fn modules_outside_the_folder_are_followed() {
    let folder = tempfile::tempdir().unwrap();
    let main = r#"#[path = "../shared/cli.rs"] mod cli; #[path = "main.rs"] mod again;
        #[cfg_attr(windows, path = "../os/win.rs")] mod os; include!("../made.rs");
        #[cfg(test)] #[path = "z_checks.rs"] mod checks;
        #[cfg(test)] #[path = "a_checks.rs"] mod earlier;"#;
    for (path, text) in [
        ("src/main.rs", main),
        ("src/a_checks.rs", r#"fn f() { t!("test"); }"#),
        ("src/z_checks.rs", r#"fn f() { t!("test"); }"#),
        ("shared/cli.rs", r#"mod child; fn f() { t!("cli"); }"#),
        ("shared/child.rs", r#"fn f() { t!("child"); }"#),
        ("shared/stranger.rs", r#"fn f() { t!("stranger"); }"#),
        ("os/win.rs", r#"fn f() { t!("windows"); }"#),
        ("made.rs", r#"fn f() { t!("included"); }"#),
    ] {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let sources = Sources::load(&[folder.path().join("src")], |_, _, _| {});
    assert_eq!(listed(&scan(&sources)), ["cli/0", "windows/0", "included/0", "child/0"]);
}

#[test]
fn the_further_texts_of_help_are_found() {
    check(
        r#"#[derive(Args)] #[goopt(header = "H", footer = "F", long_desc = "L")]
        struct S<T: Args> {
            /// Joined
            #[doc = concat!("with ", 2)]
            #[goopt(long_desc = "M", required_if = f, reason = "R", value_name = ["A", "B"])] a: Vec<u8>,
            #[goopt(flatten, heading = "More")] b: Option<Box<T>>,
        }
        #[derive(Commands)] enum C {
            #[goopt(footer = "G")] Go,
            /** No command */ #[goopt(flatten)] More(D),
            /** No name */ #[goopt(external)] Other(Vec<String>),
        }
        fn f() {
            Command::new("c").key("c").footer("E").flag(Flag::list::<u8>("x").key("x").value_names(["Y", "Z"]));
        }"#,
        &[
            "s.long_desc=L",
            "s.header=H",
            "s.footer=F",
            "s.a.desc=Joined with 2",
            "s.a.long_desc=M",
            "s.a.value_name=A B",
            "s.a.reason=R",
            "heading.More=More",
            "c.go.footer=G",
            "c.footer=E",
            "x.value_name=Y Z",
        ],
    );
}

#[test]
fn goopt_is_known_behind_a_facade_and_not_in_a_namesake() {
    check(
        r#"/** D */ #[derive(kit::cli::Args)] #[goopt(crate = "kit::cli")] struct S;
        macro_rules! message { ($($a:tt)*) => { eprintln!($($a)*) } }
        fn f() { kit::cli::t!("a"); message!("No key {}", 1); goopt::message!("b"); }"#,
        &["s.desc=D", "a/0", "b/0"],
    );
}
