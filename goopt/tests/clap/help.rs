//! Help and the version.

use clap::Command;
use goopt::StopKind;

use crate::{bridge, pack, read, shown};

#[track_caller]
fn holds(line: &str, parts: &[&str]) {
    let text = shown(line).split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{}", shown(line));
    }
}

#[test]
fn the_page_has_all_that_clap_would_show() {
    holds(
        "-h",
        &[
            "Packs files Usage: pack [OPTIONS] [COMMAND] Commands: add Add files [aliases: put]",
            "--level <level> [default: 3]",
            "-m, --mode <mode> [choices: fast, small]",
            "--color [<color>] The colour [env: PACK_COLOR]",
            "--key=<key>",
            "Layout: --size <WIDTH> <HEIGHT> Report faults",
        ],
    );
    holds("--help", &["It keeps 100%s of them.", "- fast: Spend little time"]);
    holds("add -h", &["pack add [OPTIONS] --into <into> <FILE>...", "-v, --verbose"]);
    holds("export -h", &["<--json|--yaml>"]);
    assert!(!shown("--help").contains("secret"));
}

#[test]
fn the_page_is_translated() {
    holds(
        "--lang de --help",
        &[
            "Packt Dateien",
            "hinzufügen Dateien hinzufügen",
            "--ausführlich Mehr ausgeben",
            "Anordnung: --size <WIDTH> <HÖHE>",
            "- schnell",
        ],
    );
    holds(
        "--lang de help remote zeigen",
        &["pack remote zeigen [", "--all Jedes", "Mehr ausgeben"],
    );
}

#[test]
fn the_version_and_a_whole_help_are_the_applications() {
    let version = read(pack(), "--version").unwrap_err();
    assert_eq!((version.kind(), version.to_string().as_str()), (StopKind::Version, "pack 1.2"));
    let help = read(pack().override_help("Ask a friend"), "-h").unwrap_err();
    assert_eq!((help.exit_code(), help.to_string().as_str()), (0, "Ask a friend"));
}

#[test]
fn a_deferred_or_flattened_command_is_read() {
    let late = Command::new("late").defer(|late| late.subcommand(pack()));
    let help = read(Command::new("pack").subcommand(late), "late pack add -h").unwrap_err();
    assert!(help.to_string().contains("The archive"), "{help}");
    let flat = read(pack().flatten_help(true), "-h").unwrap_err();
    for part in [
        "\n       pack add [OPTIONS] --into",
        "\npack add:\nAdd files\n",
        "The archive",
        "\npack help:\n",
    ] {
        assert!(flat.to_string().contains(part), "{flat}");
    }
}

#[test]
fn a_derived_type_is_filled_and_described() {
    /// Packs files
    #[derive(Debug, PartialEq, clap::Parser)]
    struct Pack {
        #[arg(long, default_value_t = 3)]
        level: u8,
    }
    let (pack, _) = bridge().try_parse_from::<Pack>(["pack", "--stufe", "5"]).unwrap();
    assert_eq!(pack, Pack { level: 5 });
    let german = bridge().environment([("LANG", "de_AT.UTF-8")]);
    let help = german.try_parse_from::<Pack>(["pack", "-h"]).unwrap_err().to_string();
    assert!(help.starts_with("Packt Dateien") && help.contains("--stufe <LEVEL>"), "{help}");
}

#[test]
#[cfg(feature = "rtl")]
fn a_right_to_left_page_is_mirrored() {
    let mut bundle = goopt::i18n::Bundle::new();
    bundle.add("he", [("app.desc", "אורז קבצים")]).unwrap();
    let variables = [("GOOPT_LANG", "he"), ("GOOPT_BIDI", "visual"), ("COLUMNS", "60")];
    let bridge = goopt::clap::Bridge::new(bundle).environment(variables);
    let help = bridge.try_get_matches_from(pack(), ["pack", "-h"]).unwrap_err().to_string();
    assert_eq!(help.lines().next().unwrap(), format!("{:>60}", "םיצבק זרוא"));
}
