//! Every short sequence of awkward words.

use std::ffi::OsString;

use goopt::{Args, Command, Flag, StopKind};

use crate::harness::*;
use crate::words::{Words, twins};

fn awkward_words() -> Vec<OsString> {
    let listed = " - -- --- -= --= -a -ao -o= -nc -7 -e -b --no-wrap --all=x --lang de false \
                  help run exec é -é —a \u{200f}-a \u{1b}[2J /a";
    let mut words: Vec<OsString> = listed.split(' ').map(OsString::from).collect();
    #[cfg(unix)]
    for bytes in [&b"\xff"[..], b"-o\xff", b"--\xff=\xfe"] {
        words.push(std::os::unix::ffi::OsStringExt::from_vec(bytes.to_vec()));
    }
    #[cfg(windows)]
    words.extend(["", "-o", "--x="].map(crate::windows::unpaired));
    words
}

fn with_commands(root: Command) -> Command {
    let run = Command::new("run").flag(text("first").pos(0).required()).flag(text("third").pos(2));
    root.chain().command(run).command(Command::new("exec").greedy())
}

fn lines(length: usize) -> Vec<Vec<OsString>> {
    let words = awkward_words();
    (0..length).fold(vec![vec!["app".into()]], |lines, _| {
        let longer = |line: &Vec<OsString>| -> Vec<Vec<OsString>> {
            words.iter().map(|word| [line, std::slice::from_ref(word)].concat()).collect()
        };
        lines.iter().flat_map(longer).collect()
    })
}

#[test]
fn a_line_parses_or_gets_errors_that_are_safe_to_print() {
    let parser = twins().1.edit("", with_commands).prefixes(['/']).environment::<&str, &str>([]);
    for line in (1..=3).flat_map(lines) {
        match parser.try_parse_from(&line) {
            Ok(parsed) => {
                for word in parsed.positionals() {
                    assert_eq!(word.value(), line[word.index()], "{line:?}");
                }
            }
            Err(stop) if stop.kind() == StopKind::Help => {
                assert!(line.contains(&"help".into()), "{line:?}");
            }
            Err(stop) => {
                // Each word makes at most one mistake, and `run` may lack its positional.
                let errors = stop.errors();
                assert!((1..=line.len()).contains(&errors.len()), "{line:?} {errors:?}");
                for text in errors.iter().map(ToString::to_string) {
                    let is_raw = ["\u{1b}", "goopt.", "%"].iter().any(|raw| text.contains(raw));
                    assert!(!is_raw, "{line:?} {text}");
                }
            }
        }
    }
}

#[test]
fn the_derive_and_the_builder_agree() {
    let (derived, built) = both!(twins(), .environment::<&str, &str>([]));
    for line in lines(2) {
        let summaries = (derived.try_parse_from(&line), built.try_parse_from(&line));
        assert_eq!(summary(&summaries.0), summary(&summaries.1), "{line:?}");
    }
}

#[test]
fn after_two_dashes_every_word_is_kept() {
    let parser = Words::parser().edit("", |root| root.flag(Flag::list::<OsString>("rest").rest()));
    for mut line in lines(2) {
        line.insert(1, "--".into());
        assert_eq!(parser.try_parse_from(&line).unwrap().get_all::<OsString>("rest"), line[2..]);
    }
}
