//! The translations that a flattened, grouped or command type brings along.

use goopt::{Args, Commands, Parser};

use crate::harness::{bundle, parse};

#[derive(Args, Debug)]
#[goopt(locales = "tests/parser/library", namekey)]
struct Network {
    /// Work offline
    offline: bool,
}

/// Fetch what is new
#[derive(Args, Debug)]
#[goopt(locales = "tests/parser/library", namekey)]
struct Fetch {
    /// How deep
    depth: Option<u8>,
}

#[derive(Args, Debug)]
struct Flattened {
    #[goopt(flatten)]
    network: Network,
}

#[derive(Args, Debug)]
struct Grouped {
    #[goopt(group)]
    net: Network,
}

#[derive(Commands, Debug)]
enum Action {
    Fetch(Box<Fetch>),
}

#[track_caller]
fn assert_shows<T: std::fmt::Debug + 'static>(parser: &Parser<T>, line: &str, text: &str) {
    let shown = parse(parser, line).unwrap_err().to_string();
    assert!(shown.contains(text), "{line}:\n{shown}");
}

#[test]
fn descriptions_are_translated_wherever_the_type_stands() {
    assert_shows(&Flattened::parser(), "--lang de --help", "Ohne Netz arbeiten");
    assert_shows(&Grouped::parser(), "--lang de --help", "Ohne Netz arbeiten");
    assert_shows(&Action::parser(), "--lang de --help", "Neues holen");
    assert_shows(&Action::parser(), "--lang de fetch --help", "Wie tief");
    assert_shows(&Flattened::parser(), "--help", "Work offline");
}

#[test]
fn translated_names_fill_the_struct_in_any_language() {
    assert!(parse(&Flattened::parser(), "--ohne-netz").unwrap().network.offline);
    assert!(parse(&Grouped::parser(), "--lang de --net.ohne-netz").unwrap().net.offline);
    let Action::Fetch(fetch) = parse(&Action::parser(), "fetch --tiefe 3").unwrap().into_inner();
    assert_eq!(fetch.depth, Some(3));
}

#[test]
fn the_applications_text_wins() {
    let ours = bundle(&[
        ("de", &[("network.offline.desc", "Unser Text")]),
        ("en", &[("network.offline.desc", "Our text")]),
    ]);
    let parser = Flattened::parser().user_bundle(ours);
    assert_shows(&parser, "--lang de --help", "Unser Text");
    assert_shows(&parser, "--help", "Our text");
}

#[test]
fn only_the_application_makes_a_language_available() {
    assert_shows(&Flattened::parser(), "LANG=de_DE.UTF-8 --help", "Work offline");
    assert_shows(&Flattened::parser(), "--lang eo", "is not available");
    let parser = Flattened::parser().user_bundle(bundle(&[("eo", &[("k", "x")])]));
    assert_shows(&parser, "LANG=eo --help", "Labori sen reto");
}
