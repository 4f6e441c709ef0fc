//! Command lines. An input has one word on each line, in any bytes, with NUL for a line end inside
//! a word. Leading words of the form `NAME=value` are the environment, which sets the language, the
//! width, the bidi mode and values.
//!
//! - A parser gives the same answer twice.
//! - A line of ASCII that English accepts gives the same values in every language, unless it holds
//!   a translated name.
//! - Each positional is its word, byte for byte.
//! - Bad arguments give 1 to 20 errors and status 2; help and the version give status 0.
//! - Nothing that is shown holds a control character, a bidi override, an isolate left open or a
//!   secret, and no line of help is wider than the terminal.
//! - Completion answers any unfinished line in each shell's format, one candidate a line.

#![no_main]

#[allow(dead_code, reason = "the fields are read through `Debug`")]
mod app;

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStringExt;

use app::Ship;
use goopt::{Args, Parsed, Parser, Stop, StopKind};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

const SECRET: &str = "c0rrect-h0rse";
/// The translated names that can be typed in ASCII.
const ASCII_NAMES: [&str; 7] =
    ["farbe", "ausgabe", "kennwort", "tabelle", "senden", "hilfe", "sprache"];

type Variables = Vec<(OsString, OsString)>;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (variables, words) = split(input);
    // The fuzzer learns the secret from the comparisons below; typed, it is only a word.
    if input.windows(SECRET.len()).any(|bytes| bytes == SECRET.as_bytes()) {
        return;
    }
    let parser = parser(&variables);
    let outcome = parser.try_parse_from(&words);
    assert_eq!(summary(&outcome), summary(&parser.try_parse_from(&words)));
    match &outcome {
        Ok(parsed) => check_values(parsed, &words),
        Err(stop) => check_stop(stop, &variables),
    }
    let text = String::from_utf8_lossy(input).to_lowercase();
    if outcome.is_ok() && input.is_ascii() && !ASCII_NAMES.iter().any(|name| text.contains(name)) {
        for language in ["en", "de", "ar", "ja"] {
            let other = self::parser(&with(&variables, "GOOPT_LANG", language.as_ref()));
            assert_eq!(summary(&outcome), summary(&other.try_parse_from(&words)), "{language}");
        }
    }
    check_completion(&variables, &words, input.len());
});

/// The environment, and the words after the program's name.
fn split(input: &[u8]) -> (Variables, Vec<OsString>) {
    let word = |bytes: &[u8]| {
        OsString::from_vec(bytes.iter().map(|&byte| if byte == 0 { b'\n' } else { byte }).collect())
    };
    let assignment = |line: &[u8]| {
        let end = line.iter().position(|&byte| !byte.is_ascii_uppercase() && byte != b'_')?;
        (end > 0 && line[end] == b'=').then(|| (word(&line[..end]), word(&line[end + 1..])))
    };
    let lines = input.split(|&byte| byte == b'\n');
    let variables: Variables = lines.clone().map_while(assignment).collect();
    let words = ["ship".into()].into_iter().chain(lines.skip(variables.len()).map(word)).collect();
    (variables, words)
}

fn with(variables: &Variables, name: &str, value: &OsStr) -> Variables {
    let others = variables.iter().filter(|(other, _)| other != name).cloned();
    others.chain([(name.into(), value.into())]).collect()
}

fn parser(variables: &Variables) -> Parser<Ship> {
    let parser = Ship::parser().environment(variables.clone()).prefixes(['/']);
    parser.secret_reader(|_| Ok(SECRET.into()))
}

fn summary(outcome: &Result<Parsed<Ship>, Stop>) -> Result<String, String> {
    outcome.as_ref().map(|parsed| format!("{:?}", **parsed)).map_err(Stop::to_string)
}

fn check_values(parsed: &Parsed<Ship>, words: &[OsString]) {
    for positional in parsed.positionals() {
        assert_eq!(positional.value(), words[positional.index()]);
    }
    assert!(!format!("{:?}", parsed.flags()).contains(SECRET));
    for warning in parsed.warnings() {
        assert!(warning.is_warning());
        check_shown(&warning.to_string());
    }
}

fn check_stop(stop: &Stop, variables: &Variables) {
    let text = stop.to_string();
    check_shown(&text);
    match stop.kind() {
        StopKind::BadArguments => {
            assert!((1..=20).contains(&stop.errors().len()) && stop.exit_code() == 2, "{text}");
            assert!(stop.errors().iter().all(|error| !error.is_warning()), "{text}");
        }
        _ => assert_eq!((stop.errors().len(), stop.exit_code()), (0, 0), "{text}"),
    }
    if stop.kind() == StopKind::Help {
        let columns = columns(variables);
        assert!(text.lines().all(|line| width(line) <= columns), "over {columns}:\n{text}");
    }
}

/// The most that any `COLUMNS` among the variables allows.
fn columns(variables: &Variables) -> usize {
    let values = variables.iter().filter(|(name, _)| name == "COLUMNS");
    let numbers = values.map(|(_, value)| value.to_str()?.trim_ascii().parse::<usize>().ok());
    numbers.map(|number| number.filter(|&n| n > 0).unwrap_or(100)).max().unwrap_or(100).max(20)
}

/// Terminals differ on whether a sequence such as a flag emoji is measured whole.
fn width(line: &str) -> usize {
    line.width().min(line.chars().filter_map(UnicodeWidthChar::width).sum())
}

fn check_shown(text: &str) {
    assert!(!text.is_empty() && !text.contains(SECRET), "{text:?}");
    for line in text.split('\n') {
        let is_obeyed = |c: char| c.is_control() || ('\u{2028}'..='\u{202e}').contains(&c);
        assert!(!line.contains(is_obeyed), "{line:?}");
        let opened = line.matches(['\u{2066}', '\u{2067}', '\u{2068}']).count();
        assert_eq!(opened, line.matches('\u{2069}').count(), "{line:?}");
    }
}

fn check_completion(variables: &Variables, words: &[OsString], choice: usize) {
    let shells =
        [("bash", 2), ("zsh", 2), ("fish", 2), ("powershell", 3), ("nushell", 3), ("elvish", 3)];
    let (shell, fields) = shells[choice % shells.len()];
    let parser = parser(&with(variables, "GOOPT_COMPLETE", &words.join(" ".as_ref())));
    let mut request = ["ship", "--goopt-complete", shell].map(OsString::from).to_vec();
    request.extend(words.last().cloned());
    let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
    let mut lines = reply.strip_suffix('\n').unwrap().split('\n');
    assert!(lines.next().is_some_and(|kind| kind == "words" || kind.starts_with("paths:")));
    assert!(lines.all(|line| line.split('\t').count() == fields), "{reply:?}");
    assert!(!reply.contains(|c: char| c.is_control() && !matches!(c, '\t' | '\n')), "{reply:?}");
    assert!(!reply.contains(SECRET));
}
