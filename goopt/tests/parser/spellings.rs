//! The names that a flag or a command is typed by, and those that it is not.

use goopt::{Args, Choice, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app", help_command = false, language_flag = false)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Names {
    #[goopt(short, short_alias = 'C', hidden_alias = "colour")]
    color: Option<u8>,
    #[goopt(short = 't', short_only, requires = color)]
    by_time: bool,
    #[goopt(short, local)]
    list: bool,
    #[goopt(command)]
    action: Option<Action>,
}

#[derive(Commands, Debug)]
enum Action {
    #[goopt(hidden_alias = "check")]
    Test,
}

fn twins() -> Twins<Names> {
    let flags = [
        Flag::value::<u8>("color").short('c').short_alias('C').hidden_alias("colour"),
        Flag::switch("by-time").short('t').short_only().requires("color"),
        Flag::switch("list").short('l').local(),
    ];
    let built = root(flags).help_command(false).language_flag(false);
    (Names::parser(), Parser::new(built.command(Command::new("test").hidden_alias("check"))))
}

#[test]
fn each_name_is_accepted_only_where_it_is_defined() {
    fills(
        &twins(),
        &[
            ("--colour 1 check", "color: Some(1), action: Some(Test)"),
            ("-tC2", "color: Some(2), by_time: true"),
            ("--by-time", "UnknownFlag(by-time)"),
            ("-l test", "list: true, action: Some(Test)"),
            ("test -l", "MisplacedFlag(list)"),
            ("help", "UnknownCommand(help)"),
            ("test --lang de", "UnknownFlag(lang)"),
        ],
    );
    says(&twins(), &[("-lCx", "-C"), ("test --list", "only before the command “test”")]);
    never_says(&twins(), &[("--help", "colour"), ("--help", "check"), ("--colou", "--colour")]);
}

#[test]
fn get_knows_a_flag_by_any_of_its_names() {
    for name in ["color", "colour", "c", "C"] {
        assert_eq!(typed(&twins(), "-c 7 test", name), Some(7_u8));
    }
}

#[test]
fn the_local_word_for_a_built_in_flag_works_where_it_would_be_an_error() {
    let words = [
        ("goopt.name.help", "hilfe"),
        ("goopt.name.language", "sprache"),
        ("goopt.name.version", "fassung"),
    ];
    let translated =
        |command: Command| Parser::new(command.version("1")).user_bundle(bundle(&[("de", &words)]));
    gives(
        &translated(root([])),
        &[
            ("LANG=de --hilfe", "help"),
            ("--hilfe --lang de", "help"),
            ("LANG=de hilfe", "help"),
            ("LANG=de --fassung", "version"),
            ("--hilfe", "UnknownFlag(hilfe)"),
        ],
    );
    says(
        &translated(root([])),
        &[("LANG=de --sprache fr --help", "Utilisation"), ("--lang de --sprache en --x", "Error")],
    );
    gives(&translated(root([Flag::switch("hilfe")])), &[("LANG=de --hilfe", "hilfe=true")]);
    let files = root([Flag::list::<String>("files").rest().allow_dash()]);
    gives(&translated(files), &[("LANG=de hilfe --hilfe", "files=hilfe+--hilfe")]);
}

#[derive(Choice, Clone, Debug)]
#[goopt(namekey)]
enum Format {
    #[goopt(alias = "js")]
    Json,
    PlainText,
}

#[derive(Args, Debug)]
#[goopt(name = "app", env_prefix = "APP")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Export {
    #[goopt(switches)]
    format: Format,
    #[goopt(conflicts = format)]
    raw: bool,
}

#[test]
fn a_choice_is_typed_as_switches() {
    let flags = [
        Flag::value::<Format>("format").required().switches(),
        Flag::switch("raw").conflicts("format"),
    ];
    let twins = (Export::parser(), Parser::new(root(flags).env_prefix("APP")));
    let twins =
        both!(twins, .user_bundle(bundle(&[("de", &[("format.plain_text.name", "klartext")])])));
    fills(
        &twins,
        &[
            ("--js", "format: Json"),
            ("--json --json", "format: Json"),
            ("--klartext", "format: PlainText"),
            ("APP_FORMAT=json", "format: Json"),
            ("APP_FORMAT=json --plain-text", "format: PlainText"),
            ("--json --plain-text", "Conflict(plain-text)"),
            ("--json --raw", "Conflict(raw)"),
            ("--json=false", "UnexpectedValue(json)"),
            ("--format json", "UnknownFlag(format)"),
            ("APP_JSON=1", "MissingArgument(format)"),
        ],
    );
    says(&twins, &[("", "--json, --plain-text")]);
    assert_eq!([kinds(&twins.0.check()), kinds(&twins.1.check())], ["", ""]);
}

#[test]
fn the_switches_of_a_list_add_up_and_those_of_a_flag_that_overrides_itself_take_turns() {
    let format = || Flag::value::<Format>("format");
    let chosen = |flag| {
        format!(
            "{:?}",
            parse(&app([flag]), "--json --plain-text").unwrap().get_all::<Format>("format")
        )
    };
    assert_eq!(chosen(format().many().switches()), "[Json, PlainText]");
    assert_eq!(chosen(format().switches().overrides("format")), "[PlainText]");
}
