//! What a program prints through clap itself.

use clap::error::ErrorKind;
use clap::{Arg, Command};
use goopt::clap::{translate, translate_error};
use goopt::i18n::Translator;

use crate::{bundle, option, pack, words};

fn translator(tag: &str) -> Translator {
    Translator::new(&bundle(), tag).unwrap()
}

fn german() -> Command {
    translate(pack(), &translator("de"))
}

#[test]
fn the_source_language_changes_nothing() {
    assert_eq!(translate(pack(), &translator("en")).render_long_help(), pack().render_long_help());
}

#[test]
fn no_language_shows_the_value_of_a_variable() {
    // Cargo sets this variable to `goopt`.
    let command = || Command::new("pack").arg(option("token").env("CARGO_PKG_NAME"));
    for tag in ["en", "de"] {
        let mut translated = translate(command(), &translator(tag));
        let help = translated.render_help().to_string();
        assert!(help.contains("CARGO_PKG_NAME]"), "{help}");
        assert!(translated.try_get_matches_from(["pack"]).unwrap().contains_id("token"));
    }
}

#[test]
fn clap_prints_the_translation() {
    let help = german().render_help().to_string();
    let help = help.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in [
        "Packt Dateien Aufruf: pack [OPTIONEN] [BEFEHL] Befehle: add Dateien hinzufügen",
        "Optionen: -v, --verbose Mehr ausgeben",
        "Anordnung: --size <WIDTH> <HÖHE>",
        "schnell, small]",
    ] {
        assert!(help.contains(part), "{part:?} is not in {help}");
    }
}

#[test]
fn positionals_keep_their_order_and_their_section_its_place() {
    let command = Command::new("pack").args([option("level"), Arg::new("to"), Arg::new("from")]);
    let help = translate(command, &translator("de")).render_help().to_string();
    let help = help.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(help.contains("Argumente: [to] [from] Optionen: --level"), "{help}");
}

#[test]
fn the_command_still_parses_and_knows_the_translated_names() {
    let mut built = pack();
    built.build();
    for command in [german(), translate(built, &translator("de"))] {
        let matches = command.try_get_matches_from(words("--level 4 add --into a b -v")).unwrap();
        assert_eq!(matches.get_one::<u8>("level"), Some(&4));
        assert!(matches.subcommand_matches("add").unwrap().get_flag("verbose"));
    }
    let matches = german().try_get_matches_from(words("hinzufügen --nach a b --ausführlich"));
    assert!(matches.unwrap().subcommand_matches("add").unwrap().get_flag("verbose"));
}

#[test]
fn a_generator_can_name_the_program_and_finds_the_topics_of_help() {
    let mut command = german().bin_name("other");
    command.build();
    let add = command.find_subcommand("add").unwrap();
    assert_eq!(add.get_bin_name(), Some("other add"));
    let topic = command.find_subcommand("help").unwrap().find_subcommand("add").unwrap();
    assert_eq!(topic.get_about().unwrap().to_string(), "Dateien hinzufügen");
}

#[test]
fn an_own_error_is_shown_in_the_users_language() {
    let text = "Zu groß: 100%s\n\nNimm weniger.";
    let mut built = pack();
    built.build();
    for (mut command, path, usage) in [
        (pack(), None, "pack [OPTIONEN] [BEFEHL]"),
        (built, Some("add"), "pack hinzufügen [OPTIONEN] --nach <into> <DATEI>..."),
    ] {
        let mut make = || match path {
            Some(name) => {
                command.find_subcommand_mut(name).unwrap().error(ErrorKind::ArgumentConflict, text)
            }
            None => command.error(ErrorKind::ArgumentConflict, text),
        };
        let stop = translate_error(&pack(), make(), &translator("de"));
        let start = format!("Fehler: Zu groß: 100%s\n\n  Nimm weniger.\n\nAufruf: {usage}\n\n");
        assert!(stop.to_string().starts_with(&start), "{stop}");
        assert!(stop.to_string().contains("--help") && !stop.to_string().contains("For more"));
        assert_eq!((stop.exit_code(), stop.errors()[0].kind()), (2, goopt::ErrorKind::Conflict));

        let english = translate_error(&pack(), make(), &translator("en"));
        assert_eq!(format!("{english}\n"), make().to_string());
    }
}

#[test]
fn an_error_of_claps_parser_is_translated_too() {
    let error = pack().try_get_matches_from(words("add a")).unwrap_err();
    let stop = translate_error(&pack(), error, &translator("en-GB"));
    assert_eq!(stop.errors()[0].to_string(), "The option --into <into> is required.");
    let version = pack().try_get_matches_from(words("-V")).unwrap_err();
    assert_eq!(translate_error(&pack(), version, &translator("de")).exit_code(), 0);
}
