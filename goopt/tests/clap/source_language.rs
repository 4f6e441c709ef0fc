//! A user of the source language sees what clap alone would show.

use clap::builder::UnknownArgumentValueParser;
use clap::{Arg, Command};
use goopt::clap::Bridge;
use goopt::i18n::Message;
use goopt::{ErrorKind, Stop, StopKind};

use crate::errors::MISTAKES;
use crate::{bundle, option, pack, switch, words};

fn english() -> Bridge {
    let mut bundle = bundle();
    bundle.add("en", [("too.shy", "It is too shy.")]).unwrap();
    Bridge::new(bundle).environment([("LANG", "en_US.UTF-8")])
}

fn stop(command: Command, line: &str) -> Stop {
    english().try_get_matches_from(command, words(line)).unwrap_err()
}

#[track_caller]
fn is_like_clap(bridged: &Stop, command: Command, line: &str) {
    let plain = command.try_get_matches_from(words(line)).unwrap_err();
    assert_eq!(format!("{bridged}\n"), plain.to_string(), "{line}");
    assert_eq!(bridged.exit_code(), plain.exit_code(), "{line}");
}

#[test]
fn help_the_version_and_errors_are_claps() {
    let pages = ["-h", "--help", "-V", "help", "help help", "add -h", "help remote show"];
    for line in MISTAKES.iter().map(|(line, ..)| *line).chain(pages) {
        is_like_clap(&stop(pack(), line), pack(), line);
        is_like_clap(&stop(pack(), &format!("--language en {line}")), pack(), line);
    }
}

#[test]
fn the_stop_has_the_same_kinds_as_in_another_language() {
    for line in MISTAKES.iter().map(|(line, ..)| *line).chain(["-h", "-V"]) {
        let kinds = |stop: Stop| {
            let errors = stop.errors().iter().map(|error| (error.kind(), error.name().to_owned()));
            (stop.kind(), errors.collect::<Vec<_>>())
        };
        assert_eq!(kinds(stop(pack(), line)), kinds(crate::read(pack(), line).unwrap_err()));
    }
    assert_eq!(stop(pack(), "--nope").errors()[0].kind(), ErrorKind::UnknownFlag);
    assert_eq!(stop(pack(), "-h").kind(), StopKind::Help);
}

#[test]
fn an_error_quotes_a_translated_name_as_it_was_typed() {
    assert!(stop(pack(), "--stufe 0").to_string().contains("--stufe"));
    is_like_clap(&stop(pack(), "hinzufügen -h"), pack(), "add -h");
}

#[test]
fn help_shows_each_variable_as_unset() {
    // Cargo sets this variable to `goopt`.
    let with = |name| {
        let token = || option("token").env(name);
        let own =
            Command::new("add").arg(token()).arg(option("key").env(name).hide_env_values(true));
        Command::new("pack").arg(token()).subcommand(own.flatten_help(true))
    };
    for line in ["-h", "--help", "add -h", "help add"] {
        let unset = with("CARGO_PKG_NONE").try_get_matches_from(words(line)).unwrap_err();
        let expected = unset.to_string().replace("_NONE", "_NAME");
        assert!(expected.contains("[env: CARGO_PKG_NAME=]"), "{expected}");
        assert_eq!(format!("{}\n", stop(with("CARGO_PKG_NAME"), line)), expected);
    }
}

#[test]
fn the_language_flag_is_listed_only_on_request() {
    let own = || pack().subcommand(Command::new("say").arg(option("language")));
    for (tag, row) in [("en", "--language <LANGUAGE>"), ("de", "--language <SPRACHE>")] {
        let help = |bridge: Bridge, line| {
            bridge.language(tag).try_get_matches_from(own(), words(line)).unwrap_err().to_string()
        };
        let listing = || english().list_language_flag(true);
        assert!(!help(english(), "-h").contains("--lang"));
        assert!(!help(listing().language_flag(false), "-h").contains("--lang"));
        for line in ["-h", "--help", "remote show -h", "run"] {
            assert!(help(listing(), line).contains(row), "{}", help(listing(), line));
        }
        assert!(help(listing(), "say -h").contains(&row.replacen("uage", "", 1)));
    }
}

#[test]
fn a_message_from_a_value_parser_has_its_text() {
    let with = |arg: Arg| Command::new("pack").arg(arg);
    let keyed = option("n").value_parser(|_: &str| Err::<u8, _>(Message::new("too.shy")));
    let written = option("n").value_parser(|_: &str| Err::<u8, _>("It is too shy."));
    is_like_clap(&stop(with(keyed), "--n 1"), with(written), "--n 1");

    let retired =
        |advice| with(switch("old").value_parser(UnknownArgumentValueParser::suggest(advice)));
    is_like_clap(&stop(retired("too.shy"), "--old"), retired("It is too shy."), "--old");
}
