//! Help in the user's language.

use goopt::i18n::Bundle;
use goopt::{Command, Flag, Parser, validate};

use crate::fixtures::{STYLES, help, parser, shop, shop_command, texts};

fn translated(root: Command, tag: &str, pairs: &[(&str, &str)]) -> Parser {
    let mut bundle = Bundle::new();
    bundle.add(tag, pairs.iter().copied()).unwrap();
    Parser::new(root).user_bundle(bundle).environment([("GOOPT_LANG", tag)])
}

#[test]
fn the_language_flag_is_shown_only_where_there_are_translations() {
    assert!(help(&shop(&[]), "-h").contains("--language"));
    assert!(!help(&parser(Command::new("app")), "--help").contains("--lang"));
}

#[test]
fn names_headings_and_values_are_those_of_the_active_language() {
    let output = Flag::value::<String>("output").namekey("name").key("output").heading("Files");
    let root = Command::new("app").flag(output).command(Command::new("list").namekey("list"));
    let pairs = [
        ("name", "ausgabe"),
        ("output.value_name", "DATEI"),
        ("heading.Files", "Dateien"),
        ("list", "auflisten"),
    ];
    let parser = translated(root, "de", &pairs);
    assert!(help(&parser, "-h").contains("Dateien:\n      --ausgabe <DATEI>\n"));
    assert!(help(&parser, "list -h").contains(" app auflisten "));
}

#[test]
fn a_command_keeps_its_canonical_name_where_a_word_could_be_a_positional() {
    let root = Command::new("app")
        .flag(Flag::value::<String>("file").pos(0))
        .command(Command::new("list").namekey("list"));
    let parser = translated(root, "de", &[("list", "auflisten")]);
    for line in ["-h", "-h --style tree", "list -h"] {
        let text = help(&parser, line);
        assert!(text.contains(" list") && !text.contains("auflisten"), "{text}");
    }
}

#[test]
#[cfg(feature = "cldr")]
fn only_long_whole_numbers_are_grouped() {
    let shown = |flag: Flag| {
        let root = Command::new("app").flag(flag);
        let text = help(&translated(root, "de", &[("goopt.msg.default", "=%s")]), "-h");
        text.split_once("[=").unwrap().1.split_once(']').unwrap().0.to_owned()
    };
    let whole = |default| Flag::value::<i64>("n").default(default);
    assert_eq!(shown(whole("10000")), "10.000");
    assert_eq!(shown(whole("-1234567")), "-1.234.567");
    assert_eq!(shown(whole("-9999")), "-9999");
    assert_eq!(shown(whole("00644")), "00644");
    assert_eq!(shown(whole("10000").raw_default()), "10000");
    assert_eq!(shown(whole("10000").validator(validate::port())), "10000");
    assert_eq!(shown(Flag::value::<f64>("n").default("10000")), "10000");
    assert_eq!(shown(Flag::value::<String>("n").default("10000")), "10000");
    assert_eq!(shown(Flag::list::<u32>("n").default("10000,20000")), "10000,20000");
    #[cfg(feature = "dates")]
    {
        let date = || Flag::value::<jiff::civil::Date>("n").default("2026-03-04");
        assert_eq!(shown(date()), "04.03.2026");
        assert_eq!(shown(date().raw_default()), "2026-03-04");
    }
}

/// goopt's own messages with their letters replaced, so that any English left stands out.
fn pseudo_messages() -> Vec<(String, String)> {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../system-locales/en.json");
    let english = std::fs::read_to_string(file).unwrap();
    let entry = |line: &str| {
        let (key, text) = line.trim().strip_prefix('"')?.split_once("\": \"")?;
        let text = if text.contains('%') { "ж %s" } else { "ж" };
        key.starts_with("goopt.m").then(|| (key.to_owned(), text.to_owned()))
    };
    english.lines().filter_map(entry).collect()
}

#[test]
fn no_english_is_left_under_a_pseudo_locale() {
    let mut bundle = texts();
    bundle.add("ja", pseudo_messages()).unwrap();
    let more = [
        Flag::value::<u8>("n").pos(0),
        Flag::value::<u8>("m").alias("k").validator(validate::isoneof(["1", "2"])),
    ];
    let root = shop_command().command(Command::new("x").flatten(more).unbound());
    let root = (0..40).fold(root, |root, n| root.command(Command::new(n.to_string())));
    let parser = Parser::new(root).user_bundle(bundle).environment([("GOOPT_LANG", "ja")]);

    let mut pages = vec![parser.man_page("ja"), parser.markdown("ja")];
    pages.extend(parser.man_pages("ja").into_iter().map(|(_, page)| page));
    pages.push(help(&parser, "--help --search 無無"));
    for command in ["", "server", "count", "x"] {
        pages.extend(
            STYLES.map(|style| help(&parser, &format!("{command} --help --style {style}"))),
        );
    }
    let names = "shop verbose limit list server port start stop count item var lib tcp help version \
                 language style search flat grouped compact tree auto coding utf text";
    for page in pages {
        let page = page.replace("\\fB", " ").replace("\\fI", " ").replace("\\fR", " ");
        for word in page.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 2) {
            assert!(
                names.split(' ').any(|name| name.eq_ignore_ascii_case(word)),
                "{word} in\n{page}"
            );
        }
    }
}

#[test]
#[cfg(feature = "all-locales")]
fn no_full_stop_sticks_to_what_the_user_must_type() {
    let root = Command::new("app")
        .flag(Flag::value::<String>("name"))
        .command(Command::new("list"))
        .command_required();
    let parser = parser(root);
    for tag in ["en", "de", "fr", "ja", "zh", "hi", "ur", "ar", "ko"] {
        for (line, typed) in [("list --name -x", "--name=-x"), ("", "list")] {
            let error = parser.try_parse_str(&format!("--language {tag} {line}")).unwrap_err();
            let text = error.to_string();
            let (_, after) = text.split_once(typed).unwrap_or_else(|| panic!("{text}"));
            assert!(!after.starts_with(['.', '。', '।', '۔']), "{text}");
        }
    }
}

#[test]
fn a_word_boundary_is_never_shown_unless_the_user_typed_it() {
    let parser = parser(Command::new("app").desc("แสดง\u{200b}รายการ").flag(Flag::switch("all")));
    for page in [help(&parser, "-h"), parser.man_page("en"), parser.markdown("en")] {
        assert!(page.contains("แสดง") && !page.contains('\u{200b}'), "{page}");
    }
    let error = parser.try_parse_str("--a\u{200b}ll").unwrap_err().to_string();
    assert!(error.contains(r"--a\u{200B}ll"), "{error}");
}
