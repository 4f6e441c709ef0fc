//! Names that are typed by their start.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app", abbreviations)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Tool {
    exec: bool,
    #[goopt(alias = "excise", namekey = "exclude")]
    exclude: bool,
    #[goopt(negatable, namekey = "large")]
    large: bool,
    search_path: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
enum Action {
    Start {
        #[goopt(pos = 0)]
        path: Option<String>,
        path_separator: Option<String>,
    },
    Stop,
}

fn twins() -> Twins<Tool> {
    let flags = [
        Flag::switch("exec"),
        Flag::switch("exclude").alias("excise").namekey("exclude"),
        Flag::switch("large").negatable().namekey("large"),
        Flag::switch("search-path"),
    ];
    let start = Command::new("start").flatten([text("path").pos(0), text("path-separator")]);
    (
        Tool::parser(),
        Parser::new(root(flags).abbreviations().command(start).command(Command::new("stop"))),
    )
}

#[test]
fn a_start_that_fits_one_name_is_that_name() {
    fills(
        &twins(),
        &[
            ("--exe sto", "exec: true, action: Some(Stop)"),
            ("--exc", "exclude: true"),
            ("--large --no", ""),
            ("--he", "help"),
            ("he", "help"),
            ("sta --exe", "exec: true, action: Some(Start)"),
        ],
    );
}

#[test]
fn names_that_the_application_did_not_ask_for_yield() {
    fills(
        &twins(),
        &[
            ("--l", "large: true"),
            ("--s", "search_path: true"),
            ("--search", "search_path: true"),
            ("--langu de", ""),
            ("start --path x", "action: Some(Start { path_separator: Some(x) })"),
        ],
    );
}

#[test]
fn an_ambiguous_start_lists_its_candidates() {
    gives(&twins(), &[("--ex", "AmbiguousAbbreviation(ex)"), ("st", "AmbiguousAbbreviation(st)")]);
    let candidates = |line| parse(&twins().0, line).unwrap_err().errors()[0].suggestions().to_vec();
    assert_eq!(
        [candidates("--ex"), candidates("st")],
        [["--exec", "--exclude"], ["start", "stop"]]
    );
}

#[test]
fn no_translation_changes_an_abbreviation() {
    let texts = bundle(&[("de", &[("exclude", "ausschluss"), ("large", "exe")])]);
    let translated = both!(twins(), .user_bundle(texts.clone()));
    fills(
        &translated,
        &[
            ("LANG=de --ausschluss", "exclude: true"),
            ("LANG=de --aussch", "UnknownFlag(aussch)"),
            ("LANG=de --exe", "exec: true"),
        ],
    );
    says(&translated, &[("LANG=de --help", "--large")]);
    assert_eq!(kinds(&translated.0.check()), "NameClash(large)");
    assert_eq!(kinds(&translated.1.check()), "NameClash(large)");
}

#[test]
fn each_kind_of_name_can_be_abbreviated_alone() {
    let built = || root([Flag::switch("verbose")]).command(Command::new("list"));
    gives(
        &Parser::new(built().flag_abbreviations()),
        &[("--verb", "verbose=true"), ("li", "UnknownCommand(li)")],
    );
    gives(
        &Parser::new(built().command_abbreviations()),
        &[("--verb", "UnknownFlag(verb)"), ("li", "list:")],
    );
}
