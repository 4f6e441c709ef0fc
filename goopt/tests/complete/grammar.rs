//! Completion follows each way of writing a command line.

use std::ffi::OsString;
use std::path::PathBuf;

use goopt::{Args, Choice, Command, Flag, Parser, Scope, validate};

/// The first line of the reply, then each word.
fn offered_by<T: 'static>(parser: Parser<T>, line: &str, variables: &[(&str, &str)]) -> String {
    let line = format!("app {line}");
    let parser = parser.environment([&[("GOOPT_COMPLETE", line.as_str())], variables].concat());
    let request = ["app", "--goopt-complete", "fish"].map(OsString::from);
    let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
    reply.lines().map(|line| line.split('\t').next().unwrap()).collect::<Vec<_>>().join("|")
}

#[track_caller]
fn check(root: Command, cases: &[(&str, &str)]) {
    for (line, expected) in cases {
        assert_eq!(offered_by(Parser::new(root.clone()), line, &[]), *expected, "{line:?}");
    }
}

fn app(flags: impl IntoIterator<Item = Flag>) -> Command {
    flags.into_iter().fold(Command::new("app"), Command::flag)
}

fn one_of<const N: usize>(name: &'static str, values: [&'static str; N]) -> Flag {
    Flag::value::<String>(name).validator(validate::isoneof(values))
}

#[test]
fn each_of_several_words_is_a_value() {
    let root = app([one_of("pair", ["x", "y"]).words(2), one_of("some", ["z"]).words(1..)]);
    check(
        root,
        &[
            ("--pair x ", "words|x|y"),
            ("--pair x --", "words"),
            ("--pair x y ", "words|--pair|--some|--help"),
            ("--some z ", "words|z"),
            ("--some z --p", "words|--pair"),
        ],
    );
}

#[test]
fn a_terminator_is_offered_once_it_can_come() {
    let exec = one_of("exec", ["rm", "-i"]).terminator(";").allow_dash();
    check(
        app([exec]),
        &[
            ("--exec ", "words|rm|-i"),
            ("--exec rm ", "words|rm|-i|;"),
            ("--exec rm -", "words|-i"),
            ("--exec rm ';' --e", "words|--exec"),
        ],
    );
}

#[test]
fn an_optional_value_follows_a_space_only_if_the_parser_takes_it_there() {
    let color = one_of("color", ["auto", "never"]).optional_value("auto").words(0..=1);
    let pager = one_of("pager", ["less"]).optional_value("less");
    check(
        app([color, pager]),
        &[
            ("--color ", "words|auto|never"),
            ("--color=n", "words|--color=never"),
            ("--color --pa", "words|--pager"),
            ("--color --pager=", "words|--pager=less"),
            ("--pager l", "words"),
        ],
    );
}

#[test]
fn only_the_names_that_help_shows_are_offered() {
    let root = app([
        Flag::switch("hidden").negatable_as("visible-only"),
        Flag::switch("quiet").short('q').short_alias('s').alias("mute").hidden_alias("silent"),
        Flag::switch("zero").short('0').short_only(),
    ]);
    check(
        root.command(Command::new("remove").hidden_alias("delete")),
        &[
            ("-", "words|--hidden|--visible-only|--quiet|-q|-0|-h|--help"),
            ("--no", "words"),
            ("--m", "words|--mute"),
            ("--si", "words"),
            ("-s", "words|-s"),
            ("--z", "words"),
            ("d", "words"),
            ("delete ", "words|--hidden|--visible-only|--quiet|-0|--help"),
        ],
    );
}

#[test]
fn a_local_flag_stays_with_its_command() {
    let root = app([Flag::switch("list").local()]).command(Command::new("run"));
    check(
        root.help_command(false),
        &[("--l", "words|--list"), ("run --l", "words"), ("", "words|run")],
    );
}

#[test]
fn the_words_for_another_program_are_paths_and_no_flags() {
    let words = || Flag::list::<String>("words").rest();
    let cases = [("--v", "words|--verbose"), ("ls --v", "paths:"), ("ls ", "paths:")];
    check(app([Flag::switch("verbose"), words().trailing()]), &cases);

    let root = app([one_of("task", ["test"]).pos(0), words().after_dashes()]);
    check(root, &[("", "words|test"), ("-- ", "paths:"), ("test -- --h", "paths:")]);

    let external = Command::new("other").flag(words()).external();
    let root = Command::new("app").command(Command::new("own")).command(external);
    check(root, &[("o", "words|own"), ("plugin ", "paths:"), ("plugin --h", "paths:")]);
}

#[test]
fn a_word_after_a_list_may_be_for_the_last_positional() {
    let sources = one_of("source", ["a"]).many().pos(0).required();
    let root = app([sources, one_of("target", ["b"]).pos(1).required()]);
    check(root, &[("", "words|a"), ("a ", "words|a|b")]);
}

#[test]
fn abbreviations_count_on_the_line_and_are_completed_in_full() {
    let build = Command::new("build").flag(one_of("format", ["json"]));
    check(
        Command::new("app").command(build).abbreviations(),
        &[("bu --f", "words|--format"), ("bu --f ", "words|json"), ("b --fo=", "words|--fo=json")],
    );
}

#[derive(Clone, Copy, Choice)]
enum Format {
    Json,
    Yaml,
}

#[derive(Args)]
#[goopt(name = "app", completions)]
#[allow(dead_code)]
struct Export {
    #[goopt(switches)]
    format: Option<Format>,
    #[goopt(env = "REGION", default = "eu")]
    region: String,
    #[goopt(overrides = "old")]
    new: bool,
    old: bool,
    limit: u8,
    #[goopt(complete_with = buckets)]
    bucket: PathBuf,
}

fn buckets(_typed: &str, line: &Scope<'_>) -> [String; 1] {
    let (region, limit) = (line.get::<String>("region").unwrap(), line.get::<u8>("limit"));
    let age = if line.get("old") == Some(true) { "old" } else { "new" };
    [format!("{region}-{age}-{}/", limit.unwrap_or(0))]
}

#[test]
fn a_choice_of_switches_offers_the_switches() {
    assert_eq!(offered_by(Export::parser(), "--y", &[]), "words|--yaml");
    assert_eq!(offered_by(Export::parser(), "--f", &[]), "words");
    assert_eq!(offered_by(Export::parser(), "--json=", &[]), "words");
}

#[test]
fn a_completer_sees_the_values_before_the_cursor() {
    let offered = |line, variables| offered_by(Export::parser(), line, variables);
    assert_eq!(offered("--bucket ", &[]), "words|eu-new-0/");
    assert_eq!(offered("--bucket ", &[("REGION", "us")]), "words|us-new-0/");
    assert_eq!(offered("--region ap --limit 3 --old --bucket=", &[]), "words|--bucket=ap-old-3/");
    assert_eq!(offered("--old --new --limit many --bucket e", &[]), "words|eu-new-0/");
}
