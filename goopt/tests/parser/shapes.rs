//! Defaults that are values, and what the definition tells of itself.

use std::path::{Path, PathBuf};
use std::time::Duration;

use goopt::{Args, Choice, Flag, GetError, Parsed};

use crate::harness::*;

#[derive(Choice, Clone, Copy, Debug, Default)]
enum Format {
    #[default]
    Json,
    PlainText,
}

#[derive(Clone, Debug, Default)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Size(u64);

fn kilobytes(text: &str) -> Result<Size, std::num::ParseIntError> {
    text.parse().map(|count: u64| Size(count << 10))
}

const JOBS: u8 = 2;

#[derive(Args, Debug)]
#[expect(dead_code, reason = "read through `Debug`")]
struct Defaults {
    #[goopt(default = Format::PlainText)]
    log: Format,
    #[goopt(default)]
    format: Format,
    #[goopt(default = Path::new("out"))]
    into: PathBuf,
    #[goopt(default = Duration::from_secs(90))]
    wait: Duration,
    #[goopt(default = JOBS * 2)]
    jobs: u8,
    #[goopt(default, parse_with = kilobytes)]
    min: Size,
    #[goopt(default = Size(7), parse_with = kilobytes)]
    max: Size,
    #[goopt(default = ["a,b", "c"])]
    globs: Vec<String>,
    #[goopt(default = [Format::Json])]
    also: Vec<Format>,
    #[goopt(hidden = cfg!(test))]
    unseen: bool,
}

#[test]
fn a_default_can_be_a_value() {
    let parser = Defaults::parser();
    let all = "log: PlainText, format: Json, into: out, wait: 90s, jobs: 4, min: Size(0), max: Size(7), globs: [a,b, c], also: [Json]";
    fills(&parser, &[("", all)]);
    says(
        &parser,
        &[
            ("--help", "default: plain-text"),
            ("--help", "default: 1m30s"),
            ("--help", "default: out"),
        ],
    );
    never_says(&parser, &[("--help", "unseen")]);
    assert_eq!(kinds(&parser.check()), "");
}

#[cfg(unix)]
#[test]
fn a_default_path_keeps_its_bytes() {
    fn odd() -> PathBuf {
        <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(b"a\xff").into()
    }
    #[derive(Args)]
    struct Odd {
        #[goopt(default = odd())]
        path: PathBuf,
    }
    assert_eq!(parse(&Odd::parser(), "").unwrap().path, odd());
}

#[test]
fn a_definition_can_be_read() {
    let parser =
        app([Flag::list::<Format>("format").short('f').alias("as").env("FORMAT").default("json")]);
    let flag = parser.root().find_flag("as").unwrap();
    assert_eq!(
        (flag.short_name(), flag.env_name(), flag.default_text()),
        (Some("f"), Some("FORMAT"), Some("json"))
    );
    assert!(flag.is_list() && flag.takes_value() && flag.is_inherited() && !flag.is_required());
    assert_eq!(flag.choice_names(), ["json", "plain-text"]);
}

#[test]
fn try_get_tells_a_wrong_name_from_a_wrong_type() {
    let parsed = parse(&Defaults::parser(), "--jobs 3").unwrap();
    assert_eq!(Parsed::try_get::<u8>(&parsed, "jobs"), Ok(Some(3)));
    assert_eq!(Parsed::try_get::<u16>(&parsed, "jobs"), Err(GetError::WrongType));
    assert_eq!(Parsed::try_get::<u8>(&parsed, "job"), Err(GetError::UnknownFlag));
}

#[test]
fn an_error_has_the_parsers_own_as_its_source() {
    use std::error::Error;

    let stop = parse(&Defaults::parser(), "--min x --jobs x").unwrap_err();
    assert!(stop.errors()[0].source().unwrap().is::<std::num::ParseIntError>());
    assert!(stop.errors()[1].source().unwrap().is::<goopt::i18n::Message>());
}
