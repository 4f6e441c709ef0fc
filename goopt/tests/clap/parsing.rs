//! What a line means.

use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{Arg, ArgMatches, Command};
use goopt::ErrorKind;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{bridge, option, pack, read, shown, switch, words};

/// Every value and where it came from.
fn values(matches: &ArgMatches) -> String {
    let ids = matches.ids().map(|id| id.as_str()).filter(|id| !id.contains('\0'));
    let raw = |id| matches.get_raw(id).map(Iterator::collect::<Vec<_>>);
    let own: Vec<_> = ids.map(|id| (id, raw(id), matches.value_source(id))).collect();
    format!("{own:?} {:?}", matches.subcommand().map(|(name, below)| (name, values(below))))
}

#[track_caller]
fn means(command: Command, line: &str, canonical: &str) {
    let expected = command.clone().try_get_matches_from(words(canonical)).unwrap();
    assert_eq!(values(&read(command, line).unwrap()), values(&expected), "{line}");
}

#[test]
fn translated_names_of_any_language_are_aliases() {
    means(pack(), "--ausführlich --stufe=4", "--verbose --level=4");
    means(pack(), "--niveau 4 --ausfu\u{308}hrlich", "--level 4 --verbose");
    means(pack(), "hinzufügen --nach a b --ausführlich", "add --into a b --verbose");
    means(pack(), "remote zeigen", "remote show");
    means(pack(), "-mschnell", "-mfast");
    means(pack(), "--mode=small,schnell,schnell", "--mode=small,fast,fast");
}

#[test]
fn a_translation_takes_no_word_that_clap_reads() {
    means(pack(), "--key=schnell --mode schnell", "--key=schnell --mode fast");
    means(pack(), "hinzufügen --nach hinzufügen hinzufügen", "add --into hinzufügen hinzufügen");
    means(pack(), "--stufe 1 run a --stufe --lang de", "--level 1 run a --stufe --lang de");
    means(pack(), "--lang de add --into a -- --language", "add --into a -- --language");
    let with_file = pack().arg(Arg::new("file"));
    means(with_file.clone(), "--lang de hinzufügen", "hinzufügen");
    assert!(!read(with_file, "--lang de -h").unwrap_err().to_string().contains("  hinzufügen  "));
}

#[test]
fn the_language_flag_changes_no_value() {
    means(pack(), "--licence --language=de", "--licence");
    means(pack().infer_long_args(true), "--language de --le 2", "--level 2");
}

#[test]
fn the_language_flag_ends_the_values_before_it() {
    let matches = read(pack(), "--color --lang de remote show").unwrap();
    assert_eq!(matches.subcommand_name(), Some("remote"));
    assert!(shown("--level --lang en 4").contains("--level <level> needs a value"));
}

#[test]
fn the_applications_own_flag_wins() {
    let own = || pack().arg(option("language"));
    let (matches, translator) =
        bridge().try_get_matches_from(own(), words("--language de --lang fr")).unwrap();
    assert_eq!(matches.get_one::<String>("language").unwrap(), "de");
    assert_eq!(translator.language(), "fr");
    let misplaced = read(own(), "remote show --language de").unwrap_err();
    assert_eq!(misplaced.errors()[0].kind(), ErrorKind::UnknownFlag);
    assert_eq!(read(own(), "--help --language de").unwrap_err().translator().language(), "en-GB");
}

#[test]
fn the_language_governs_what_stands_before_it() {
    for line in ["--help", "--nope", "--level 0 -v", "-v -v", "help remote", "remote", "run", "-V"]
    {
        let stop = read(pack(), &format!("{line} --lang de")).unwrap_err();
        assert_eq!(stop.translator().language(), "de", "{line}");
    }
    for line in ["--nope -- --lang de", "--color --key=a run a --lang de"] {
        assert_eq!(read(pack(), line).unwrap_err().translator().language(), "en-GB", "{line}");
    }
}

#[test]
fn a_bad_language_is_an_error() {
    for line in ["--lang xx", "--help --lang xx", "--lang=xx --help"] {
        let command = Command::new("pack").arg(switch("verbose"));
        assert_eq!(read(command, line).unwrap_err().errors()[0].kind(), ErrorKind::UnknownLanguage);
    }
    assert!(shown("--lang").contains("The option --lang needs a value."));
    let off = bridge().language_flag(false).try_get_matches_from(pack(), words("--lang de"));
    assert_eq!(off.unwrap_err().errors()[0].kind(), ErrorKind::UnknownFlag);
}

#[test]
fn a_value_parser_runs_once_for_a_canonical_line_and_at_most_twice() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    let counting = |_: &str| Ok::<_, String>(RUNS.fetch_add(1, Ordering::Relaxed));
    let command = || pack().arg(option("input").value_parser(counting));
    read(command(), "--input a").unwrap();
    assert_eq!(RUNS.swap(0, Ordering::Relaxed), 1);
    read(command(), "--input a --stufe 1 --ausführlich --lang de").unwrap();
    assert_eq!(RUNS.load(Ordering::Relaxed), 2);
}

#[test]
fn multicall_and_nameless_lines_work() {
    let multicall = Command::new("box").multicall(true).subcommand(pack());
    assert!(read(multicall.clone(), "--lang de --verbose").is_ok());
    assert!(read(multicall, "-h").unwrap_err().to_string().contains("Usage: pack [OPTIONS]"));
    let nameless = bridge().try_get_matches_from(pack().no_binary_name(true), ["--ausführlich"]);
    assert!(nameless.unwrap().0.get_flag("verbose"));
}

#[test]
#[cfg(unix)]
fn a_path_keeps_its_bytes() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    let line = [b"pack" as &[u8], b"add", b"--nach=caf\xe9", b"a"].map(OsStr::from_bytes);
    let (matches, _) = bridge().try_get_matches_from(pack(), line).unwrap();
    let into = matches.subcommand().unwrap().1.get_one::<std::path::PathBuf>("into").unwrap();
    assert_eq!(into.as_os_str().as_bytes(), b"caf\xe9");
}

const CANONICAL: &str = "-v --verbose --level 4 0 --mode fast -msmall,fast --size --tags --color \
    --key --key=a --licence add put --into remote show --all run export --json --yaml help -h \
    --help -V -- - -7 --nope -x é --=";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_canonical_line_parses_as_without_the_bridge(
        line in prop::collection::vec(
            prop::sample::select(CANONICAL.split_whitespace().collect::<Vec<_>>()),
            0..5,
        ),
        language in prop::sample::select(vec!["", "--lang de ", "--lang en "]),
    ) {
        let line = line.join(" ");
        let plain = pack().try_get_matches_from(words(&line));
        let bridged = read(pack(), &format!("{language}{line}"));
        if let Err(stop) = &bridged {
            prop_assert!(!stop.to_string().contains("goopt"), "{}", stop);
        }
        prop_assert_eq!(
            bridged.map(|matches| values(&matches)).map_err(|stop| stop.exit_code()),
            plain.map(|matches| values(&matches)).map_err(|error| error.exit_code())
        );
    }
}
