//! Values from outside the command line: who wins a conflict, and what a file may say.

use std::path::PathBuf;
use std::time::Duration;

use goopt::{Args, Command, Flag, Parser, message, validate};

use crate::harness::*;

#[derive(Args, Debug)]
#[goopt(name = "app")]
#[expect(dead_code, reason = "read through `Debug`")]
struct Probe {
    #[goopt(env = "DEVICE", conflicts = dump)]
    device: Option<String>,
    #[goopt(conflicts = live)]
    dump: Option<String>,
    live: bool,
}

#[test]
fn of_two_flags_in_conflict_the_lower_source_is_dropped() {
    fills(
        &Probe::parser(),
        &[
            ("DEVICE=usb --dump core", "dump: Some(core)"),
            ("--device usb --dump core", "Conflict(dump)"),
        ],
    );
    fills(
        &Probe::parser().config([("dump", "core")]),
        &[
            ("DEVICE=usb", "dump: Some(core)"),
            ("--device usb", "device: Some(usb)"),
            // What is dropped drops nothing else.
            ("DEVICE=usb --live", "device: Some(usb), live: true"),
        ],
    );
}

#[test]
fn a_file_that_only_a_dropped_variable_names_is_not_read() {
    let config = Flag::value::<PathBuf>("config").config_file().env("CONFIG").conflicts("plain");
    let parser = app([config, Flag::switch("plain")]);
    gives(
        &parser,
        &[("CONFIG=absent --plain", "plain=true"), ("CONFIG=absent", "ConfigFile(config)")],
    );
}

#[test]
fn a_file_keeps_spellings_takes_aliases_and_warns_of_doubtful_keys() {
    let flags = [
        Flag::value::<PathBuf>("config").config_file(),
        text("tag").alias("label"),
        text("max-jobs"),
    ];
    let server = Command::new("server").alias("srv").flag(text("port"));
    let (parser, folder) = (Parser::new(root(flags).command(server)), Folder::new());
    let read = |json: &str| {
        let result = parse(&parser, &format!("--config {} server", folder.file("c.json", json)));
        let hints: Vec<String> = result
            .as_ref()
            .unwrap()
            .warnings()
            .iter()
            .flat_map(|one| one.suggestions().to_vec())
            .collect();
        let summary = summary(&result);
        [summary.split_once(' ').unwrap().1, &hints.concat()].concat()
    };
    assert_eq!(
        read(r#"{"label": 1.10, "srv": {"port": 1e3}}"#),
        "tag=1.10(Config) server: port=1e3(Config)"
    );
    assert_eq!(
        read(r#"{"tag": "a", "tag": "b"}"#),
        "tag=b(Config) server: ~DuplicateConfigKey(tag)"
    );
    assert_eq!(
        read(r#"{"tag": "a", "label": "b"}"#),
        "tag=b(Config) server: ~DuplicateConfigKey(label)"
    );
    assert_eq!(read(r#"{"max_jobs": 1}"#), "server: ~UnknownConfigKey(max_jobs)max-jobs");
}

#[test]
fn a_duration_that_overflows_is_an_error() {
    let parser = app([Flag::value::<Duration>("wait")]);
    let wait =
        |text: &str| parse(&parser, &format!("--wait '{text}'")).ok()?.get::<Duration>("wait");
    assert_eq!(wait("18446744073709551615s 1000ms"), None);
    assert_eq!(wait("18446744073709551615s 999ms"), Some(Duration::new(u64::MAX, 999_000_000)));
    assert_eq!(wait("1h 30m1.5s"), Some(Duration::from_millis(5_401_500)));
    assert_eq!(
        [wait("0"), wait("1s 0"), wait("5"), wait("")],
        [Some(Duration::ZERO), None, None, None]
    );
}

#[test]
fn nothing_that_may_be_a_secret_is_shown() {
    let quoting = validate::custom(|text| Err(message!("goopt.value.reason", text.to_uppercase())));
    let parser = app([
        text("password").secure().env("PASSWORD").validator(validate::minlength(9)),
        text("pin").secure().env("PIN").validator(quoting),
        text("key").secure().file().env("KEY"),
        Flag::list::<String>("files").rest(),
    ]);
    gives(
        &parser,
        &[(
            "PASSWORD=long-enough --password hunter2",
            "password=********(Environment) files=hunter2 ~AmbiguousWord(password)",
        )],
    );
    never_says(
        &parser,
        &[
            ("PASSWORD=long-enough --password hunter2", "hunter2"),
            ("KEY=hunter2", "hunter2"),
            ("--key hunter2", "hunter2"),
            ("--key -xhunter2", "hunter2"),
            ("PIN=hunter2", "HUNTER2"),
        ],
    );
    says(&parser, &[("PASSWORD=hunter2", "at least 9 characters")]);
}
