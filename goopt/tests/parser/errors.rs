//! What one run reports, and the built-in flags.

use goopt::{Command, Flag, Parser, StopKind};

use crate::commands::tree;
use crate::harness::*;
use crate::words;

fn parser() -> Parser {
    let flags = [
        text("name").required(),
        Flag::value::<u8>("first"),
        Flag::value::<u8>("second"),
        Flag::switch("verbose").short('v'),
    ];
    Parser::new(root(flags).version("1.2"))
}

#[test]
fn every_mistake_comes_in_order_and_missing_things_last() {
    gives(
        &parser(),
        &[(
            "--second x stray -q --first 300",
            "InvalidValue(second) UnexpectedArgument(stray) UnknownFlag(q) InvalidValue(first) \
         MissingArgument(name)",
        )],
    );
    gives(&tree(), &[("--level x", "InvalidValue(level) MissingCommand(app)")]);
}

#[test]
fn at_most_twenty_are_reported() {
    let flags: String = (0..50).map(|n| format!(" --zz{n}")).collect();
    let stop = parse(&parser(), &format!("--first x{flags}")).unwrap_err();
    let names: Vec<_> = stop.errors().iter().map(|error| error.name()).collect();
    assert_eq!((names.len(), names[0], names[19]), (20, "first", "zz18"));
}

#[test]
fn no_error_merely_follows_from_another() {
    gives(
        &parser(),
        &[
            ("--nmae ada", "UnknownFlag(nmae)"),
            ("-name ada", "UnknownFlag(name)"),
            ("--name", "MissingValue(name)"),
            ("--name a --zzz value", "UnknownFlag(zzz)"),
            ("--name a --verbos stray", "UnknownFlag(verbos) UnexpectedArgument(stray)"),
        ],
    );
    gives(
        &tree(),
        &[
            ("sever start --workers 2", "UnknownCommand(sever)"),
            ("--zzz server", "UnknownFlag(zzz)"),
        ],
    );
    let run = Command::new("run");
    gives(&parser().edit("", |root| root.command(run)), &[("rnu --name a", "UnknownCommand(rnu)")]);
}

#[test]
fn errors_have_status_2_and_point_to_help() {
    let stop = parse(&tree().0, "server --nope -p x").unwrap_err();
    assert_eq!((stop.kind(), stop.exit_code()), (StopKind::BadArguments, 2));
    assert_eq!(
        stop.to_string(),
        "Error: Unknown option --nope\n\
         Error: “x” is not a valid value for -p\n  The value must be a whole number.\n\n\
         For more information, run “app server --help”."
    );
    assert_eq!(stop.errors()[0].to_string(), "Unknown option --nope");
}

#[test]
fn near_misses_get_suggestions() {
    says(
        &tree(),
        &[
            ("list --verbos", "Did you mean --verbose?"),
            ("list --lnog", "--long"),
            ("list -verbose", "--verbose"),
            ("list --VERBOSE", "--verbose"),
            ("list --hlep", "Did you mean --help?"),
            ("lsit", "Did you mean list?"),
            ("server strat", "Did you mean start?"),
        ],
    );
    never_says(&tree(), &[("list --zebra", "Did you mean"), ("debig", "debug")]);
    never_says(&words::twins(), &[("--internl", "--internal")]);
}

#[test]
fn the_distance_is_settable() {
    never_says(&parser().suggestion_distance(0), &[("--verbos", "--verbose")]);
    never_says(&parser().suggestion_distance(1), &[("--vrbos", "--verbose")]);
    says(&parser().suggestion_distance(4), &[("--vrb", "--verbose")]);
}

#[test]
fn look_alike_dashes_and_letters_get_the_right_spelling() {
    says(
        &tree(),
        &[
            ("list —verbose", ": --verbose"),
            ("list –verbose", ": --verbose"),
            ("list –v", ": -v"),
            ("list －－ｖｅｒｂｏｓｅ", ": --verbose"),
            ("list --ｖｅｒｂｏｓｅ", ": --verbose"),
            ("list --level＝3", ": --level"),
            ("ｌｉｓｔ", ": list"),
        ],
    );
    gives(&parser(), &[("—name ada", "UnknownFlag(—name)")]);
    gives(
        &app([Flag::switch("all"), text("file").pos(0)]),
        &[("—all", "file=—all ~AmbiguousWord(—all)"), ("-- —all", "file=—all")],
    );
}

#[test]
fn control_characters_are_escaped_wherever_a_word_is_echoed() {
    let parser = parser().edit("", |root| {
        root.flag(Flag::parse_with("own", |text| Err::<u8, _>(format!("not {text}"))))
            .flag(Flag::value::<u8>("n").env("N"))
    });
    for control in ["\u{1b}", "\r", "\n", "\u{7}", "\u{9b}", "\u{202e}", "\u{2066}"] {
        let word = format!("a{control}z");
        for start in ["", "--", "--first ", "--own ", "--name -", "--lang ", "-h --style "] {
            never_says(&parser, &[(&format!("{start}'{word}'"), &word)]);
        }
        never_says(&parser, &[(&format!("N={word}"), &word)]);
        never_says(&tree(), &[(&format!("'{word}'"), &word)]);
        never_says(&app([]).config([(&word, "")]), &[("", &word)]);
    }
}

#[test]
fn help_and_version_win_over_other_mistakes() {
    gives(
        &parser(),
        &[
            ("-h", "help"),
            ("--help", "help"),
            ("help", "help"),
            ("-vh", "help"),
            ("--first x --nope --help", "help"),
            ("--name --help", "help"),
            ("-V", "version"),
            ("--version", "version"),
            ("--help --language xx", "UnknownLanguage(language)"),
            ("--help --style nope", "InvalidValue(style)"),
            ("--name a --style flat", "MisplacedFlag(style)"),
            ("--name a --help=no", "UnexpectedValue(help)"),
        ],
    );
    gives(
        &tree(),
        &[
            ("--help", "help"),
            ("nope --help", "UnknownCommand(nope)"),
            ("help nope", "UnknownCommand(nope)"),
            ("list --version", "UnknownFlag(version)"),
        ],
    );
    says(
        &tree(),
        &[
            ("help server start", "app server start"),
            ("server help start", "app server start"),
            ("server -h", "app server"),
        ],
    );
    says(&words::twins(), &[("-V", "app 1.2")]);
}

#[test]
fn every_built_in_name_yields_to_the_application() {
    let names = ["help", "version", "language", "lang", "style", "search"];
    let parser = Parser::new(root(names.map(text)).version("1").command(Command::new("help")));
    for name in names {
        gives(&parser, &[(&format!("--{name} x"), &format!("{name}=x"))]);
    }
    gives(&parser, &[("help", "help:"), ("-h", "help"), ("-V", "version")]);
    says(&parser, &[("--nope", "“app -h”")]);
    gives(&app([text("host").short('h')]), &[("-h x", "host=x"), ("--help", "help")]);
}

#[test]
fn a_stop_prints_to_its_stream_and_only_when_asked() {
    let (out, err) = (Log::default(), Log::default());
    let parser = parser().output(out.clone(), err.clone()).config([("unknown", "")]);
    parse(&parser, "--name a").unwrap();
    for (line, status) in [("--help", 0), ("-V", 0), ("--nope", 2)] {
        let stop = parse(&parser, line).unwrap_err();
        assert_eq!((stop.exit_code(), out.take() + &err.take()), (status, String::new()));
        stop.print();
        let (used, unused) = if status == 0 { (&out, &err) } else { (&err, &out) };
        assert_eq!((used.take(), unused.take()), (format!("{stop}\n"), String::new()));
    }
}
