//! The wording of each kind of error.

use std::net::IpAddr;

use clap::builder::{
    BoolishValueParser, TypedValueParser, UnknownArgumentValueParser, ValueParser,
};
use clap::error::{ContextKind, ContextValue, ErrorKind as Kind};
use clap::{Arg, ArgGroup, Command, value_parser};
use goopt::i18n::Message;

use crate::{option, pack, read, shown, switch};

/// A line for each kind that clap's parser gives, and a part of goopt's wording.
pub const MISTAKES: &[(&str, Kind, &str)] = &[
    ("--mode fsat", Kind::InvalidValue, "fast, small\n  Did you mean fast?"),
    ("--level", Kind::InvalidValue, "The option --level <level> needs a value."),
    ("--key=a= --level", Kind::InvalidValue, "The option --level <level> needs a value."),
    ("-- add", Kind::UnknownArgument, "Did you mean pack add?"),
    ("add --secret", Kind::UnknownArgument, "Unknown option --secret\n"),
    ("--verbos", Kind::UnknownArgument, "Unknown option --verbos\n  Did you mean --verbose?"),
    ("--ausführlic", Kind::UnknownArgument, "Did you mean --ausführlich?"),
    ("-verbose", Kind::UnknownArgument, "Unknown option -verbose\n  Did you mean --verbose?"),
    ("-vx", Kind::UnknownArgument, "Unknown option -x\n"),
    ("--all", Kind::UnknownArgument, "--all works only after the command"),
    ("add --into a -7", Kind::UnknownArgument, "write -- -7"),
    ("remote show x", Kind::UnknownArgument, "Unexpected argument “x”"),
    ("remote zeign", Kind::InvalidSubcommand, "Did you mean zeigen?"),
    ("help remote x", Kind::InvalidSubcommand, "Use one of these commands: show\n"),
    ("--key a", Kind::NoEquals, "The value of --key=<key> must be joined"),
    ("--level 10", Kind::ValueValidation, "a whole number from 1 to 9."),
    ("--level viel", Kind::ValueValidation, "must be a whole number."),
    ("--verbose=1", Kind::TooManyValues, "The option --verbose takes no value."),
    (
        "--tags a",
        Kind::TooFewValues,
        "--tags <tags> <tags>... needs at least 2 values.\n  Number of values given: 1.",
    ),
    ("--size 1", Kind::WrongNumberOfValues, "--size <WIDTH> <HEIGHT> needs exactly 2 values."),
    ("--key=a --color", Kind::ArgumentConflict, "--key and --color cannot be used together."),
    ("-v -v", Kind::ArgumentConflict, "-v can be given only once."),
    ("--licence -v", Kind::ArgumentConflict, "--licence cannot be used together with the other"),
    (
        "add",
        Kind::MissingRequiredArgument,
        "--into <into> is required.\nError: The argument <FILE> is",
    ),
    ("export", Kind::MissingRequiredArgument, "Exactly one of these is required: --json, --yaml"),
    ("remote", Kind::MissingSubcommand, "needs a command.\n  Use one of these commands: show\n"),
    ("run", Kind::DisplayHelpOnMissingArgumentOrSubcommand, "Usage: pack run [OPTIONS] [words]..."),
];

#[test]
fn each_kind_has_its_wording() {
    for &(line, kind, wording) in MISTAKES {
        assert_eq!(
            pack().try_get_matches_from(crate::words(line)).unwrap_err().kind(),
            kind,
            "{line}"
        );
        let stop = read(pack(), line).unwrap_err();
        assert_eq!(stop.exit_code(), 2, "{line}");
        assert!(stop.to_string().contains(wording), "{line}: {stop}");
    }
}

#[test]
fn an_error_quotes_what_was_typed_and_points_to_the_right_help() {
    let stop = read(pack(), "--niveau 0 remote show").unwrap_err();
    assert_eq!(stop.errors()[0].name(), "level");
    assert!(stop.to_string().contains("value for --niveau"), "{stop}");
    assert!(stop.to_string().contains("pack --help"), "{stop}");
    assert!(shown("--lang de add").contains("pack hinzufügen --help"));
    assert!(shown("--lang de add").contains("<DATEI>"));
    assert!(shown("--\x1b[2J").contains(r"--\x1B[2J"));
    assert!(!shown("--secre").contains("--secret"));
    let flagless = || pack().disable_help_flag(true);
    assert!(read(flagless(), "--help").unwrap_err().to_string().ends_with("pack help”."));
    let helpless = read(flagless().disable_help_subcommand(true), "--help").unwrap_err();
    assert!(!helpless.to_string().contains("For more"), "{helpless}");
}

fn refusal(parser: impl Into<ValueParser>, value: &str) -> String {
    let command = Command::new("pack").arg(option("n").value_parser(parser.into()));
    read(command, &format!("--n={value}")).unwrap_err().errors()[0].to_string()
}

#[test]
fn the_standard_parsers_reasons_are_goopts() {
    let as_text = |text: &str| text.parse::<u8>().map_err(|error| error.to_string());
    for (shown, reason) in [
        (refusal(value_parser!(u8), "300"), "from 0 to 255."),
        (refusal(value_parser!(u8), "99999999999999999999"), "from 0 to 255."),
        (refusal(value_parser!(usize), "-1"), "0 or more."),
        (refusal(value_parser!(u32), "10.000"), "separator: 10000"),
        (refusal(value_parser!(u64).range(5..), "1"), "no less than 5."),
        (refusal(value_parser!(i64).range(..5), "5"), "no greater than 4."),
        (refusal(value_parser!(std::num::NonZeroI8), "0"), "must not be zero."),
        (refusal(value_parser!(f32), "1,5"), "separator: 1.5"),
        (refusal(value_parser!(char), "ab"), "a single character."),
        (refusal(value_parser!(IpAddr), "x"), "an IP address"),
        (refusal(BoolishValueParser::new(), "x"), "true or false."),
        (refusal(as_text, "x"), "must be a whole number."),
        (refusal(|path: &str| std::fs::read(path), "no/such/file"), "does not exist."),
    ] {
        assert!(shown.contains(reason), "{shown}");
    }
}

#[test]
fn the_applications_reason_is_kept() {
    assert!(refusal(|_: &str| Err::<u8, _>("too shy"), "1").ends_with("Reason: too shy"));
    let translated = |_: &str| Err::<u8, _>(Message::new("goopt.value.port"));
    assert!(refusal(translated, "1").ends_with("from 1 to 65535."));
}

/// A value parser that fails with any error.
#[derive(Clone)]
struct Failing(fn() -> clap::Error);

impl TypedValueParser for Failing {
    type Value = u8;

    fn parse_ref(
        &self,
        _: &Command,
        _: Option<&Arg>,
        _: &std::ffi::OsStr,
    ) -> Result<u8, clap::Error> {
        Err(self.0())
    }
}

#[test]
fn an_error_without_facts_keeps_only_a_text_of_its_own() {
    let said = |error| refusal(Failing(error), "1");
    assert_eq!(
        said(|| std::io::Error::other("no disk").into()),
        "The arguments cannot be used: no disk"
    );
    assert_eq!(said(|| std::fmt::Error.into()), "The arguments cannot be used.");
    assert_eq!(said(|| clap::Error::new(Kind::ValueValidation)), "The arguments cannot be used.");
    assert_eq!(
        said(|| clap::Error::raw(Kind::InvalidValue, "odd: 1").format(&mut pack())),
        "The arguments cannot be used: odd: 1"
    );
}

#[test]
fn a_text_of_several_paragraphs_stays_whole() {
    let said = refusal(Failing(|| clap::Error::raw(Kind::InvalidValue, "odd\n\ntry 2")), "1");
    assert_eq!(said.lines().map(str::trim).collect::<Vec<_>>()[1..], ["", "try 2"]);

    let formatted = Failing(|| pack().error(Kind::InvalidValue, "odd"));
    let stop = read(pack().arg(option("n").value_parser(formatted)), "--lang de --n 1");
    assert!(stop.unwrap_err().to_string().contains("odd\n\nAufruf: pack [OPTIONEN]"));
}

#[test]
fn choices_that_only_the_error_names_are_listed() {
    let error = || {
        let mut error = clap::Error::new(Kind::InvalidValue);
        error.insert(ContextKind::InvalidArg, ContextValue::String("--n <n>".into()));
        error.insert(ContextKind::InvalidValue, ContextValue::String("1".into()));
        error.insert(
            ContextKind::ValidValue,
            ContextValue::Strings(vec!["up".into(), "down".into()]),
        );
        error
    };
    assert!(refusal(Failing(error), "1").contains("one of these: up, down"));
}

#[test]
fn a_variable_is_blamed_only_for_its_own_value() {
    // Cargo sets this one to `goopt`.
    let level = option("level").env("CARGO_PKG_NAME").value_parser(value_parser!(u8));
    let command = Command::new("pack").args([level, Arg::new("file")]);
    let said = |line| read(command.clone(), line).unwrap_err().errors()[0].to_string();
    assert_eq!(said("--level"), "The option --level <level> needs a value.");
    assert!(said("goopt.txt").contains("variable CARGO_PKG_NAME"));
    assert!(!said("--level goopt").contains("variable"));
}

#[test]
fn a_retired_flag_keeps_the_applications_advice() {
    let advice =
        UnknownArgumentValueParser::suggest_arg("--level").and_suggest("Gone in 2.0 (100%)");
    for is_hidden in [true, false] {
        for (flag, line) in [(switch("old"), "--old"), (option("old"), "--old 1")] {
            let command = pack().arg(flag.value_parser(advice.clone()).hide(is_hidden));
            let said = read(command, line).unwrap_err().to_string();
            let expected = "Unknown option --old\n  Did you mean --level?\n  Gone in 2.0 (100%)\n";
            assert!(said.contains(expected), "{said}");
        }
    }
}

#[test]
#[cfg(unix)]
fn an_argument_that_is_not_text_is_an_error() {
    use std::os::unix::ffi::OsStrExt;
    let line = [b"pack" as &[u8], b"--color=\xff"].map(std::ffi::OsStr::from_bytes);
    let stop = crate::bridge().try_get_matches_from(pack(), line).unwrap_err();
    assert_eq!(stop.errors()[0].kind(), goopt::ErrorKind::InvalidUtf8);
}

#[test]
fn an_error_has_claps_usage_line_in_translation() {
    for &(line, ..) in MISTAKES {
        let plain = pack().try_get_matches_from(crate::words(line)).unwrap_err().to_string();
        let usage = |text: &str| Some(text.lines().find(|it| it.starts_with("Usage:"))?.to_owned());
        assert_eq!(usage(&shown(line)), usage(&plain), "{line}");
    }
    let german = shown("--lang de add -v");
    assert!(
        german.contains("\n\nAufruf: pack hinzufügen --nach <into> --ausführlich <DATEI>...\n\n"),
        "{german}"
    );
}

#[test]
fn an_error_tells_what_requires_the_missing_argument() {
    let command = Command::new("pack")
        .args([option("base"), switch("json"), switch("yaml"), switch("up"), switch("down")])
        .arg(option("depth").short('d').default_value("3").requires("base"))
        .arg(option("mode").requires_if("deep", "base"))
        .arg(option("key").required_if_eq("mode", "secret"))
        .arg(switch("export").requires("format"))
        .group(ArgGroup::new("format").args(["json", "yaml"]))
        .group(ArgGroup::new("direction").args(["up", "down"]).requires("base"));
    for (line, expected) in [
        ("--json -d 1", "--base <base> is required when -d is used."),
        ("--mode deep", "--base <base> is required when --mode deep is used."),
        ("--mode flat --down", "--base <base> is required when --down is used."),
        ("--mode secret", "--key <key> is required when --mode secret is used."),
        ("--export", "--json|--yaml is required when --export is used."),
    ] {
        let outer = Command::new("box").subcommand(command.clone().name("inner"));
        for stop in [read(command.clone(), line), read(outer, &format!("inner {line}"))] {
            let error = stop.unwrap_err().errors()[0].clone();
            assert_eq!(error.to_string(), expected);
            assert_eq!(error.kind(), goopt::ErrorKind::MissingArgument);
        }
    }
}

#[test]
fn a_positional_is_called_an_argument() {
    let file = Arg::new("FILE").value_parser(clap::builder::NonEmptyStringValueParser::new());
    let stop = crate::bridge().try_get_matches_from(Command::new("pack").arg(file), ["pack", ""]);
    assert_eq!(stop.unwrap_err().errors()[0].to_string(), "The argument <FILE> needs a value.");
}

#[test]
fn claps_suggestion_is_kept_where_goopt_has_none() {
    let command = Command::new("pack")
        .arg(option("compression-level").value_parser(["exhaustively"]))
        .subcommand(Command::new("synchronize"));
    for (line, expected) in [
        ("--compress", "--compression-level"),
        ("--compression-level exhaustion", "exhaustively"),
        ("synched", "synchronize"),
    ] {
        let stop = read(command.clone(), line).unwrap_err();
        assert_eq!(stop.errors()[0].suggestions(), [expected]);
        assert!(stop.to_string().contains(&format!("Did you mean {expected}?")), "{stop}");
    }
}
