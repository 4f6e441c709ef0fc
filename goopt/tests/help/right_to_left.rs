//! The three bidi modes.

use goopt::help::Section;
use goopt::{Bidi, Command, Flag, Parser};

use crate::fixtures::{STYLES, check, help, run, shop};

fn is_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn hebrew(mode: &str) -> Parser {
    shop(&[("GOOPT_LANG", "he"), ("GOOPT_BIDI", mode), ("COLUMNS", "64")])
}

/// The lines with each of `words` in them, and the words in that order from left to right.
#[track_caller]
fn assert_in_order(text: &str, words: &[&str]) {
    let in_order = |line: &str| {
        words.iter().try_fold(line, |rest, word| Some(rest.split_once(word)?.1)).is_some()
    };
    assert!(text.lines().any(in_order), "no line has {words:?}:\n{text}");
}

fn backwards(text: &str) -> String {
    text.chars().rev().collect()
}

#[test]
fn a_pipe_gets_logical_order_and_no_marks() {
    let text = help(&shop(&[]), "-h --lang he");
    assert!(text.starts_with("מנהל חנות קטנה\n") && !text.contains(is_mark), "{text}");
    assert_in_order(&text, &["--verbose", "הצג פרטים נוספים"]);
}

#[test]
fn the_visual_mode_is_mirrored_and_keeps_flags_and_paths_in_order() {
    let text = help(&hebrew("visual"), "--help");
    assert!(!text.contains(is_mark));
    assert_eq!(text.lines().next(), Some(&*format!("{:>64}", backwards("מנהל חנות קטנה"))));
    let short = help(&hebrew("visual"), "-h");
    assert_in_order(
        &short,
        &[&backwards("במקביל"), " TCP ", &backwards("חיבורי"), "--limit <LIMIT>"],
    );
    assert_in_order(
        &short,
        &[&backwards("כתוב את הדוח"), &format!("-o, --{} <", backwards("פלט"))],
    );
    assert_in_order(&text, &["/var/lib/shop-ב"]);
    assert_in_order(&text, &[".--verbose"]);
}

#[test]
fn a_mirrored_tree_grows_from_the_right() {
    let text = help(&hebrew("visual"), "--help --style tree");
    assert_in_order(&text, &[&backwards("הפעל את השרת"), "start ──┤   │"]);
    assert_in_order(&text, &["count ──┘"]);
}

#[test]
fn arabic_is_shaped_in_the_visual_mode_only() {
    let text = |mode| help(&shop(&[("GOOPT_BIDI", mode)]), "--help --lang ar");
    let is_letter = |c| matches!(c, '\u{622}'..='\u{63a}' | '\u{641}'..='\u{64a}');
    let is_form = |c| matches!(c, '\u{fe80}'..='\u{fefc}');
    assert!(text("visual").contains(is_form) && !text("visual").contains(is_letter));
    assert!(text("marks").contains(is_letter) && !text("marks").contains(is_form));
}

#[test]
fn marks_stand_only_on_right_to_left_lines_and_never_in_the_first_column() {
    for style in STYLES {
        let text = help(&hebrew("marks"), &format!("--help --style {style}"));
        for line in text.lines() {
            assert_eq!(
                line.contains(is_mark),
                line.contains(|c| matches!(c, 'א'..='ת')),
                "{line:?}"
            );
            assert!(!line.starts_with(is_mark), "{line:?}");
            assert_eq!(
                line.matches(['\u{2066}', '\u{2067}']).count(),
                line.matches('\u{2069}').count()
            );
        }
    }
}

#[test]
fn a_left_to_right_language_is_the_same_in_every_mode() {
    for mode in ["marks", "visual"] {
        assert_eq!(help(&shop(&[("GOOPT_BIDI", mode)]), "--help"), help(&shop(&[]), "--help"));
    }
}

#[test]
fn right_to_left_words_do_not_swap_the_columns_of_an_english_page() {
    let root = Command::new("app").flag(Flag::switch("אב").desc("גד 10").heading("Words"));
    let parser = Parser::new(root).environment([("COLUMNS", "80")]).bidi(Bidi::Visual);
    let text = parser.help("").unwrap().search("10").section(Section::Options).to_string();
    check(&text, "Words:\n  --בא  10 דג\n");
}

#[test]
fn an_error_keeps_the_typed_flag_in_order() {
    let mut bundle = crate::fixtures::texts();
    bundle.add("he", [("goopt.error.flag_not_found", "אין אפשרות %s כאן.")]).unwrap();
    let stop = hebrew("visual").user_bundle(bundle).try_parse_str("--no-such").unwrap_err();
    assert_in_order(
        &stop.to_string(),
        &[&backwards("כאן."), " --no-such ", &backwards("אין אפשרות")],
    );
}

#[test]
#[ignore = "needs fribidi"]
fn fribidi_makes_of_the_marks_what_the_visual_mode_shows() {
    for style in STYLES {
        let line = format!("--help --style {style}");
        let options = ["--ltr", "--nopad", "--nobreak", "--clean"];
        let (reordered, _) = run("fribidi", &options, &help(&hebrew("marks"), &line));
        check(&reordered, &help(&hebrew("visual"), &line));
    }
}

#[test]
#[ignore = "needs fribidi"]
fn fribidi_shapes_and_orders_arabic_as_the_visual_mode_does() {
    let arabic = |mode| help(&shop(&[("GOOPT_LANG", "ar"), ("GOOPT_BIDI", mode)]), "--help");
    let (reordered, _) =
        run("fribidi", &["--ltr", "--nopad", "--nobreak", "--clean"], &arabic("marks"));
    // FriBidi leaves a filler beside each ligature, and puts vowel signs on the other side.
    let letters =
        |text: &str| text.replace(|c| matches!(c, ' ' | '\u{feff}' | '\u{64b}'..='\u{652}'), "");
    check(&letters(&reordered), &letters(&arabic("visual")));
}

#[test]
fn a_wrapped_line_of_latin_words_keeps_its_paragraphs_direction() {
    let mut bundle = crate::fixtures::texts();
    bundle.add("he", [("shop", "אבג דהו זחט [יכל: SHOP_FILE]")]).unwrap();
    let page = hebrew("visual").user_bundle(bundle).help("").unwrap().width(20);
    let text = page.section(Section::Description).to_string();
    assert_eq!(text.lines().last().map(str::trim), Some("[SHOP_FILE"), "{text}");
}

#[test]
fn lists_and_tables_are_mirrored() {
    let mut bundle = crate::fixtures::texts();
    bundle.add("he", [("shop", "1. --all אב\n\n|גד|הו|\n|-|-|\n|0|12|")]).unwrap();
    let page = hebrew("visual").user_bundle(bundle).help("").unwrap().width(20);
    check(
        &page.section(Section::Description).to_string(),
        "
         בא --all .1

              וה  דג
              --  --
              12   0
",
    );
}

#[test]
fn an_applications_own_text_is_laid_out_like_goopts() {
    let laid_out = |mode| {
        let parsed = hebrew(mode).try_parse_str("").unwrap();
        goopt::Parsed::lay_out(&parsed, "אב /tmp/x.\n", goopt::terminal::Stream::Out)
    };
    assert_eq!(laid_out("visual"), format!("{:>64}\n", "./tmp/x בא"));
    assert_eq!(laid_out("plain"), "אב /tmp/x.\n");
}
