use super::*;

fn extract_with(text: &str, existing: &[(&str, &str)]) -> Extraction {
    let mut sources = Sources::default();
    sources.add(SourceFile { path: "src/main.rs".into(), text: text.to_owned() });
    let macros = ["log::info!", "writeln", "format", "panic"].map(str::to_owned);
    let wanted = |text: &str| !text.contains("unwanted");
    Extractor::new(&sources, &macros, &wanted, existing.iter().copied()).file(&sources.files[0])
}

fn in_main(body: &str) -> String {
    format!("fn main() {{\n{body}\n}}")
}

#[track_caller]
fn converts(before: &str, after: &str, messages: &[&str]) {
    let extraction = extract_with(&in_main(before), &[]);
    assert_eq!(extraction.rewritten, Some(in_main(after)));
    assert_eq!(extraction.converted.iter().map(|each| &each.text).collect::<Vec<_>>(), messages);
    let again = extract_with(&in_main(after), &[]);
    assert!(again.rewritten.is_none() && again.skipped.is_empty(), "{again:?}");
}

#[track_caller]
fn leaves(body: &str, reasons: &[Reason]) {
    let extraction = extract_with(&in_main(body), &[]);
    assert_eq!(extraction.rewritten, None);
    assert_eq!(extraction.skipped.into_iter().map(|each| each.reason).collect::<Vec<_>>(), reasons);
}

#[test]
fn placeholders_keep_their_arguments() {
    converts(
        r#"println!("On {port}, 100% of {} ready {{ok}}", "them");"#,
        r#"println!("{}", goopt::t!("main.on_100_of_ready_ok", "them", port));"#,
        &["On %[2]v, 100%% of %[1]v ready {ok}"],
    );
    converts(
        r#"bail!("Moved {} to {to}", a == b, to = c.d(1, 2));"#,
        r#"bail!("{}", goopt::t!("main.moved_to", a == b, c.d(1, 2)));"#,
        &["Moved %v to %v"],
    );
    converts(
        r#"eprintln!("{1} or {0:} or {1}: {type} {self}", a, b);"#,
        r#"eprintln!("{}", goopt::t!("main.or_or", a, b, r#type, self));"#,
        &["%[2]v or %[1]v or %[2]v: %[3]v %[4]v"],
    );
}

#[test]
fn comments_and_layout_stay() {
    converts(
        "/* é */ println!(\n  // why\n  \"\\n  Größe {} {b}\\n\",\n  a, // first\n  b = /* second */ c,\n);",
        "/* é */ println!(\n  // why\n  \"\\n  {}\\n\", goopt::t!(\"main.größe\",\n  a, // first\n  /* second */ c),\n);",
        &["Größe %v %v"],
    );
    let extraction =
        extract_with("\u{feff}fn main() {\r\n println!(r\"Two\r\nlines\");\r\n}\r\n", &[]);
    let expected =
        "\u{feff}fn main() {\r\n println!(\"{}\", goopt::t!(\"main.two_lines\"));\r\n}\r\n";
    assert_eq!(extraction.rewritten.as_deref(), Some(expected));
    assert_eq!(extraction.converted[0].text, "Two\nlines");
}

#[test]
fn named_macros_and_nested_calls_count() {
    converts(
        r#"select! { _ = x => writeln!(out, "Got {}", format!("the {y}")) }"#,
        r#"select! { _ = x => writeln!(out, "{}", goopt::t!("main.got", format!("{}", goopt::t!("main.the", y)))) }"#,
        &["Got %v", "the %v"],
    );
    converts(
        r#"log::info!(target: "net", "Up");"#,
        r#"log::info!(target: "net", "{}", goopt::t!("main.up"));"#,
        &["Up"],
    );
}

#[test]
fn what_is_not_exact_is_listed_and_left() {
    leaves(r#"println!("Got {:?}", x);"#, &[Reason::FormatSpec("{:?}".into())]);
    leaves(r#"println!("Got {x:>8}");"#, &[Reason::FormatSpec("{x:>8}".into())]);
    leaves(r#"println!(concat!("Got ", "{}"), x);"#, &[Reason::NotALiteral]);
    leaves(r#"println!("{}", "Some words");"#, &[Reason::LiteralArgument]);
    leaves(r#"bail!("Got {}"); bail!("Got", x);"#, &[Reason::Arguments, Reason::Arguments]);
    leaves(r#"println!("[TODO] later");"#, &[Reason::LooksUntranslated]);
    leaves(r#"const fn f() { panic!("No way") }"#, &[Reason::InConstant]);
    leaves(r#"macro_rules! m { () => { println!("Hello") } }"#, &[Reason::InMacroDefinition]);
    leaves(
        r#"macro_rules! bail { ($e:expr) => { return Err($e.into()) } } bail!("No way");"#,
        &[Reason::NotAFormatMacro("bail".into())],
    );
    let many = format!("println!(\"All {}\"{});", "{}".repeat(100), ", x".repeat(100));
    leaves(&many, &[Reason::TooManyArguments]);
}

#[test]
fn what_users_do_not_read_is_passed_over() {
    for body in [
        r#"println!(); println!("{name}: {:?} x -> 12", y); println!("\x1b[0mx{}", 1);"#,
        r#"print!("Not asked for"); println!("An unwanted one"); quote!(println!("Tokens"));"#,
        r#"#[cfg(all(test, unix))] mod tests { fn f() { println!("Hello"); } }"#,
        r#"#[tokio::test] async fn f() { println!("Hello"); }"#,
        "println!(\"Hello\"); // i18n-skip",
        "println!(\n\"Hello\", // i18n-skip: a protocol\n);",
        "// i18n-skip\n// because\nif x {\n println!(\"Hello\");\n}",
        "// i18n-skip\n/// Doc\nfn f() {\n println!(\"Hello\");\n}",
    ] {
        leaves(body, &[]);
    }
}

#[test]
fn a_marker_reaches_no_further_than_its_statement() {
    let body = "a(); // i18n-skip\nprintln!(\"First\");\n// i18n-skip\nb();\nprintln!(\"Say // i18n-skip\");";
    assert_eq!(extract_with(&in_main(body), &[]).converted.len(), 2);
}

#[test]
fn keys_are_reused_for_equal_text_only() {
    let body = r#"
        println!("Known"); println!("Don't stop!"); println!("Don't stop?"); println!("Don't stop!");
        println!("Start"); println!("Pick one"); println!("Items"); println!("Called"); t!("main.called");
    "#;
    let existing = [("old", "Known"), ("cli.start.desc", "Start"), ("main.items_other", "Items")];
    let extraction = extract_with(&in_main(body), &existing);
    let keys: Vec<_> =
        extraction.converted.iter().map(|each| (each.key.as_str(), each.is_new)).collect();
    assert_eq!(
        keys,
        [
            ("old", false),
            ("main.dont_stop", true),
            ("main.dont_stop_2", true),
            ("main.dont_stop", false),
            ("main.start", true),
            ("main.pick_one_text", true),
            ("main.items_2", true),
            ("main.called_2", true),
        ]
    );
}

#[test]
fn only_cargos_build_script_and_tests_are_scaffolding() {
    let package = tempfile::tempdir().unwrap();
    for path in ["Cargo.toml", "build.rs", "tests/it.rs", "src/build.rs", "src/run/mod.rs"] {
        let path = package.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(
            &path,
            format!("fn main() {{ println!(\"Hello {}\"); }}", path.iter().count()),
        )
        .unwrap();
    }
    let sources = Sources::load(&[package.path().into()], |_, _, _| {});
    let mut extractor = Extractor::new(&sources, &[], &|_| true, [("", ""); 0]);
    let converted = sources.files.iter().flat_map(|file| extractor.file(file).converted);
    let modules: Vec<_> =
        converted.map(|each| each.key.split('.').next().unwrap().to_owned()).collect();
    assert_eq!(modules, ["build", "run"]);
}
