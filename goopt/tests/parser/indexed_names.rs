//! Translated commands in embedded locales, which are found through an index, and their suggestions.

use goopt::{Args, Commands, Parser};

#[derive(Commands, Debug, PartialEq)]
#[goopt(namekey, locales = "tests/parser/indexed")]
enum Action {
    Start { port: Option<u16> },
    Stop,
    Status,
}

#[derive(Args, Debug, PartialEq)]
#[goopt(namekey = "names.export")]
struct Export {}

#[derive(Commands, Debug, PartialEq)]
#[goopt(namekey, locales = "tests/parser/indexed")]
enum Keyed {
    List,
    Export(Export),
}

fn in_german<T: Commands>() -> Parser<T> {
    T::parser().environment([("LANG", "de_DE.UTF-8")])
}

fn suggestions(line: &str) -> Vec<String> {
    let stop = in_german::<Action>().try_parse_str(line).unwrap_err();
    assert_eq!(stop.errors().len(), 1, "{stop}");
    stop.errors()[0].suggestions().to_vec()
}

#[test]
fn a_command_is_found_in_the_active_language_and_in_any_other() {
    let parse = |line| in_german::<Action>().try_parse_str(line).unwrap().into_inner();
    assert_eq!(parse("beginnen --port 80"), Action::Start { port: Some(80) });
    assert_eq!(parse("halt"), Action::Stop);
    assert_eq!(parse("demarrer"), Action::Start { port: None });
}

#[test]
fn a_name_with_a_key_of_its_own_is_found_beside_derived_ones() {
    let parse = |line| in_german::<Keyed>().try_parse_str(line).unwrap().into_inner();
    assert_eq!([parse("liste"), parse("ausfuhr")], [Keyed::List, Keyed::Export(Export {})]);
}

#[test]
fn suggestions_come_from_the_active_language_first() {
    assert_eq!(suggestions("beginen"), ["beginnen"]);
    // The Dutch `stot` is as close as `stop` is.
    assert_eq!(suggestions("stoz"), ["stop"]);
    assert_eq!(suggestions("demarer"), ["demarrer"]);
}

#[test]
fn a_word_on_which_languages_disagree_suggests_each_meaning() {
    let mut meanings = suggestions("fin");
    meanings.sort();
    assert_eq!(meanings, ["status", "stop"]);
}

#[test]
fn a_flag_of_the_command_that_was_meant_is_no_second_error() {
    assert_eq!(suggestions("strt --port 80"), ["start"]);
}
