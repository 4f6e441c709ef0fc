use super::*;

fn extract_with(text: &str, existing: &[(&str, &str)]) -> Extraction {
    let mut sources = Sources::default();
    sources.add(SourceFile { path: "/nowhere/src/main.rs".into(), text: text.to_owned() });
    let (scan, macros) = (crate::scan::scan(&sources), ["log::info!".to_owned()]);
    let wanted = |text: &str| !text.contains("unwanted");
    Extractor::new(&sources, &scan, &macros, &wanted, existing.iter().copied())
        .file(&sources.files[0])
}

fn in_main(body: &str) -> String {
    format!("fn main() {{\n{body}\n}}")
}

/// In `after`, `@t!` stands for `goopt::t!`.
#[track_caller]
fn converts(before: &str, after: &str, messages: &[&str]) {
    let after = in_main(&after.replace("@t!", "goopt::t!"));
    let extraction = extract_with(&in_main(before), &[]);
    assert_eq!(extraction.rewritten.as_ref(), Some(&after));
    assert_eq!(extraction.converted.iter().map(|each| &each.text).collect::<Vec<_>>(), messages);
    let again = extract_with(&after, &[]);
    assert!(again.rewritten.is_none() && again.skipped.is_empty(), "{again:?}");
}

#[track_caller]
fn leaves(body: &str, reasons: &[Reason]) {
    let extraction = extract_with(&in_main(body), &[]);
    assert_eq!(extraction.rewritten, None);
    assert_eq!(
        extraction.skipped.into_iter().map(|each| each.reason).collect::<Vec<_>>(),
        reasons,
        "{body}"
    );
}

#[test]
fn every_argument_gets_a_name() {
    converts(
        r#"println!("On {port}, 100% of {} ready {{ok}}", self.items.len());"#,
        r#"println!("{}", @t!("main.on_100_of_ready_ok", count = self.items.len(), port = port));"#,
        &["On {port}, 100% of {count} ready {{ok}}"],
    );
    converts(
        r#"bail!("Moved {} and {} to {to}", a.to.display(), x == y, to = c.d(1, 2));"#,
        r#"bail!("{}", @t!("main.moved_and_to", to_2 = a.to.display(), x = x == y, to = c.d(1, 2)));"#,
        &["Moved {to_2} and {x} to {to}"],
    );
    converts(
        r#"eprintln!("{1} or {0:} or {1}: {type} {self}", a, 2);"#,
        r#"eprintln!("{}", @t!("main.or_or", a = a, value = 2, r#type = r#type, value_2 = self));"#,
        &["{value} or {a} or {value}: {type} {value_2}"],
    );
}

#[test]
fn a_text_without_arguments_stays_as_it_is_shown() {
    converts(
        r#"print!("Write {{a}} at 5%? "); print!("Use %s here\n");"#,
        r#"print!("{}", @t!("main.write_a_at_5")); print!("{}\n", @t!("main.use_s_here"));"#,
        &["Write {a} at 5%? ", "Use %%s here"],
    );
}

#[test]
fn a_spec_stays_in_the_text_if_a_message_shows_it_alike() {
    converts(
        r#"println!("Took {secs:*>8.1} of {:.*} in {name:width$}", 2, total);"#,
        r#"println!("{}", @t!("main.took_of_in", value = 2, total = total, secs = secs, width = width, name = name));"#,
        &["Took {secs:*>8.1} of {total:.value$} in {name:width$}"],
    );
    converts(
        r#"println!("Got {path:?} {0:#x} {0} {1:>8}", a.id, mean.green());"#,
        r#"println!("{}", @t!("main.got", id = format!("{:#x}", a.id), mean = format!("{:>8}", mean.green()), path = format!("{path:?}"), id_2 = a.id));"#,
        &["Got {path} {id} {id_2} {mean}"],
    );
}

#[test]
fn a_type_of_the_programs_own_lays_itself_out() {
    converts(
        r#"fn f(a: &Bytes, b: f32) { let c = Size(1); println!("Got {a:.1} {b:.1} {c:.1}"); }"#,
        r#"fn f(a: &Bytes, b: f32) { let c = Size(1); println!("{}", @t!("main.got", a = format!("{a:.1}"), b = b, c = format!("{c:.1}"))); }"#,
        &["Got {a} {b:.1} {c}"],
    );
}

#[test]
fn a_value_whose_type_is_inferred_later_is_passed_as_text() {
    converts(
        r#"s.parse().map_err(|e| anyhow!("bad {s}: {e}")); match n.try_into() { Err(e) => bail!("bad {}", e) }"#,
        r#"s.parse().map_err(|e| anyhow!("{}", @t!("main.bad", s = s, e = format!("{e}")))); match n.try_into() { Err(e) => bail!("{}", @t!("main.bad_2", e = format!("{}", e))) }"#,
        &["bad {s}: {e}", "bad {e}"],
    );
}

#[test]
fn comments_and_layout_stay() {
    converts(
        "/* é */ println!(\n  // why\n  \"\\n  Größe {} {b}\\n\",\n  a, // first\n  b = /* second */ c,\n);",
        "/* é */ println!(\n  // why\n  \"\\n  {}\\n\", @t!(\"main.größe\",\n  a = a, // first\n  b = /* second */ c),\n);",
        &["Größe {a} {b}"],
    );
    let extraction =
        extract_with("\u{feff}fn main() {\r\n println!(r\"Two\r\nlines\");\r\n}\r\n", &[]);
    let expected =
        "\u{feff}fn main() {\r\n println!(\"{}\", goopt::t!(\"main.two_lines\"));\r\n}\r\n";
    assert_eq!(extraction.rewritten.as_deref(), Some(expected));
    assert_eq!(extraction.converted[0].text, "Two\nlines");
}

#[test]
fn what_goes_to_a_standard_stream_is_converted() {
    converts(
        r#"let out = &mut BufWriter::new(io::stderr().lock()); select! { _ = x => writeln!(out, "Got {}", format!("the {y}")) }"#,
        r#"let out = &mut BufWriter::new(io::stderr().lock()); select! { _ = x => writeln!(out, "{}", @t!("main.got", value = @t!("main.the", y = y))) }"#,
        &["Got {value}", "the {y}"],
    );
    converts(
        r#"log::info!(target: "net", "Up");"#,
        r#"log::info!(target: "net", "{}", @t!("main.up"));"#,
        &["Up"],
    );
}

#[test]
fn the_texts_of_errors_are_converted() {
    converts(
        r#"a.context("no home")?.with_context(|| { format!("in {b}") })?; ensure!(c == "x", "too big");"#,
        r#"a.context(@t!("main.no_home"))?.with_context(|| { @t!("main.in", b = b) })?; ensure!(c == "x", "{}", @t!("main.too_big"));"#,
        &["no home", "in {b}", "too big"],
    );
    converts(
        r#"fn f() -> Result<(), String> { Err("no way".into()) } fn g() -> R { Err("no way".into()) }"#,
        r#"fn f() -> Result<(), String> { Err(@t!("main.no_way")) } fn g() -> R { Err(@t!("main.no_way").into()) }"#,
        &["no way", "no way"],
    );
    converts(
        r#"enum E { #[error("bad {0:?} at {1}, not {}", MAX)] A(String, u8), #[error("no {type} in {}", .at.dir)] B { r#type: X, at: Y }, #[error("{0}")] C(X) }"#,
        r#"enum E { #[error("{}", @t!("main.bad_at_not", max = MAX, value = format!("{:?}", .0), number = .1))] A(String, u8), #[error("{}", @t!("main.no_in", dir = .at.dir, r#type = .r#type))] B { r#type: X, at: Y }, #[error("{0}")] C(X) }"#,
        &["bad {value} at {number}, not {max}", "no {type} in {dir}"],
    );
    converts(
        r#"impl Display for E { fn fmt() { match e { A => write!(f, "json"), B => f.write_str("The disk is full") } } }"#,
        r#"impl Display for E { fn fmt() { match e { A => write!(f, "json"), B => f.write_str(&@t!("main.the_disk_is_full")) } } }"#,
        &["The disk is full"],
    );
}

#[test]
fn a_text_is_followed_to_where_it_is_shown() {
    converts(
        r#"println!("{} {} {}", "Summary", "mean".bold(), if a { "" } else { "Try again" });"#,
        r#"println!("{} {} {}", @t!("main.summary"), @t!("main.mean").bold(), if a { "".to_owned() } else { @t!("main.try_again") });"#,
        &["Summary", "mean", "Try again"],
    );
    converts(
        r#"let runs = format!("{n} runs"); let line = format!("  {runs} in all"); let end = "The end"; println!("{line}{}", end);"#,
        r#"let runs = @t!("main.runs", n = n); let line = format!("  {}", @t!("main.in_all", runs = runs)); let end = @t!("main.the_end"); println!("{line}{}", end);"#,
        &["{n} runs", "{runs} in all", "The end"],
    );
    converts(
        r#"fn bar(n: u8, msg: &str) {} bar(1, "Warming up"); a.map_or("It was killed".into(), |c| format!("It gave {c}"));"#,
        r#"fn bar(n: u8, msg: &str) {} bar(1, &@t!("main.warming_up")); a.map_or(@t!("main.it_was_killed"), |c| @t!("main.it_gave", c = c));"#,
        &["Warming up", "It was killed", "It gave {c}"],
    );
}

#[test]
fn every_sentence_that_is_left_is_listed() {
    use Reason::*;
    for (body, reason) in [
        (r#"println!("Got {0:1$?}", x, 2);"#, FormatSpec("{0:1$?}".into())),
        (r#"println!("Got {0} {0:?}", f());"#, FormatSpec("{0:?}".into())),
        (r#"println!(concat!("Got it ", "{}"), x);"#, NotALiteral),
        (r#"bail!("Got {}");"#, Arguments),
        (r#"bail!("Got", x);"#, Arguments),
        (r#"println!("[TODO] later");"#, LooksUntranslated),
        (r#"const NO: &str = "There is no way";"#, InConstant),
        (r#"macro_rules! m { () => { println!("Hello") } }"#, InMacroDefinition),
        (
            r#"macro_rules! bail { ($e:expr) => { return Err($e.into()) } } bail!("No way");"#,
            NotAFormatMacro("bail".into()),
        ),
        (r#"fn f(msg: &'static str) {} f("There is no way");"#, Borrowed),
        (r#"let a = "There is no way"; println!("{a}"); keep(a);"#, Borrowed),
        (r#"let a = "There is no way"; run(move || println!("{a}"));"#, Borrowed),
        (r#"println!("{}", if a { b } else { "No way" });"#, Borrowed),
        (r#"#[error("Got {0}")] struct E<T>(T);"#, GenericField),
        (r#"#[display("There is no way")] struct E;"#, InAttribute),
        (r#"warn!("There is no {way}");"#, OtherMacro("warn".into())),
        (r#"writeln!(file, "There is no way");"#, OtherWriter("writeln".into())),
        (r#"let a = format!("Fix the bug {n}"); println!("{a}"); git.arg(a);"#, Data),
        (r#"a.expect(&format!("There is no {way}"));"#, Panic),
    ] {
        leaves(body, &[reason]);
    }
}

#[test]
fn what_users_do_not_read_is_passed_over() {
    for body in [
        r#"println!(); println!("{name}: {:?} x -> 12", y); println!("\x1b[0mx{}", 1);"#,
        r#"println!("name,size"); println!("{},{}", "Name", "x"); println!("export A={a}");"#,
        r#"let a = format!("APP_{}_DIR", "DATA"); println!("{a} {}", "json"); f("plain");"#,
        r#"match a { "Some words here" => {} } impl Debug for A { fn f() { write!(f, "This is an A"); } }"#,
        r#"use clap::Arg; a.help("Show the help"); const H: &str = "Show the help"; #[arg(help = H)] struct A;"#,
        r#"println!("An unwanted one"); quote!(println!("Tokens"));"#,
        r#"#[cfg(all(test, unix))] mod tests { fn f() { println!("Hello"); } }"#,
        r#"#[tokio::test] async fn f() { println!("Hello"); }"#,
        "println!(\"Hello\"); // i18n-skip",
        "println!(\n\"{}\", // i18n-skip: a protocol\n\"Hello\",\n);",
        "// i18n-skip\n// because\nif x {\n println!(\"Hello\");\n}",
        "// i18n-skip\n/// Doc\nfn f() {\n println!(\"Hello\");\n}",
        "enum E {\n// i18n-skip\n/// Doc\n#[error(\"Hello\")]\nA }",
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
fn keys_are_reused_for_equal_text_in_one_module_only() {
    let body = r#"
        println!("Known"); println!("Don't stop!"); println!("Don't stop?"); println!("Don't stop!");
        println!("Start"); println!("Pick one"); println!("Items"); println!("Called"); t!("main.called");
        mod inner { fn f() { println!("Known"); } }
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
            ("main_inner.known", true),
        ]
    );
}
