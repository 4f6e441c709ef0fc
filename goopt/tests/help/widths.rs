//! No line is wider than the terminal, and wrapping loses nothing.

use goopt::help::{Section, Style};
use goopt::{Command, Flag, Parser};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use unicode_width::UnicodeWidthChar;

use crate::fixtures::{STYLES, help, parser, shop};

fn width(text: &str) -> usize {
    text.chars().map(|c| c.width().unwrap()).sum()
}

fn widest(text: &str) -> usize {
    text.lines().map(width).max().unwrap_or(0)
}

#[test]
fn every_style_fits_every_width() {
    let settings =
        [("en", "plain"), ("ja", "plain"), ("ar", "plain"), ("ar", "marks"), ("ar", "visual")];
    for columns in 40..=120 {
        for (language, mode) in settings {
            let text = columns.to_string();
            let parser =
                shop(&[("COLUMNS", &text), ("GOOPT_LANG", language), ("GOOPT_BIDI", mode)]);
            for style in STYLES {
                let text = help(&parser, &format!("--help --style {style}"));
                assert!(widest(&text) <= columns, "wider than {columns}:\n{text}");
            }
        }
    }
}

#[test]
fn japanese_descriptions_line_up_by_display_width() {
    let text = help(&shop(&[("COLUMNS", "60")]), "-h --lang ja");
    let column = |word| width(text.lines().find_map(|line| line.split_once(word)).unwrap().0);
    assert_eq!(column("集計した"), column("詳しく表示"));
}

#[test]
fn a_deep_tree_fits() {
    let leaf = Command::new("leaf").desc("At the very bottom");
    let root =
        (0..30).fold(leaf, |child, _| Command::new("level").desc("On the way").command(child));
    for style in [Style::Tree, Style::Grouped] {
        let text = parser(root.clone()).help("").unwrap().style(style).width(40).to_string();
        assert!(widest(&text) <= 40 && text.contains("leaf"), "{text}");
    }
}

/// Text from every kind of character that the layout treats specially.
const AWKWARD: &str =
    "[a-c1 \n/.,:'\"()<>\\[\\]«»\\-出。한אבبلا،\u{64e}\u{308}\u{200d}\u{202e}👩]{0,120}";

proptest! {
    #![proptest_config(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_text_fits(
        text in AWKWARD,
        name in AWKWARD,
        columns in 20..80_usize,
        mode in "plain|marks|visual",
        language in "en|he",
        style in prop::sample::select(vec![Style::Flat, Style::Grouped, Style::Compact, Style::Tree]),
    ) {
        let flag = Flag::value::<String>(name.clone()).desc(text.clone()).default(text.clone());
        let child = Command::new(name.clone()).desc(text.clone()).flag(flag.clone().heading(name.clone()));
        let root = Command::new(name.clone()).desc(text).flag(flag.required()).command(child);
        let parser = Parser::new(root)
            .user_bundle(crate::fixtures::texts())
            .environment([("GOOPT_BIDI", mode)])
            .tree_prefixes(&name, "+ ", "| ", &name);
        let page = parser.help("").unwrap().language(&language).style(style).width(columns).to_string();
        prop_assert!(widest(&page) <= columns, "{page}");
    }

    #[test]
    fn wrapping_drops_only_spaces(text in AWKWARD, columns in 20..80_usize) {
        let page = parser(Command::new("app").desc(text.clone())).help("").unwrap();
        let wrapped = page.section(Section::Description).width(columns).to_string();
        prop_assert_eq!(wrapped.replace([' ', '\n'], ""), text.replace([' ', '\n', '\u{202e}'], ""));
    }
}
