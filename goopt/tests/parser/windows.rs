//! What only Windows has: words that are not valid UTF-16, and variables in any letter case.

use std::ffi::OsString;
use std::os::windows::ffi::OsStringExt;
use std::path::PathBuf;

use goopt::Flag;

use crate::harness::*;

/// The text, followed by half of a surrogate pair.
pub fn unpaired(text: &str) -> OsString {
    OsString::from_wide(&text.encode_utf16().chain([0xd800]).collect::<Vec<_>>())
}

#[test]
fn paths_keep_an_unpaired_surrogate_and_text_refuses_it() {
    let parser = app([
        Flag::value::<PathBuf>("path").short('p'),
        Flag::value::<OsString>("raw").pos(0),
        text("name"),
    ]);
    let run = |word| parser.try_parse_from(["app".into(), unpaired(word)]);
    for word in ["--path=café", "-pcafé"] {
        assert_eq!(run(word).unwrap().get::<PathBuf>("path").unwrap(), unpaired("café"));
    }
    assert_eq!(run("café").unwrap().get::<OsString>("raw").unwrap(), unpaired("café"));
    assert_eq!(summary(&run("--name=café")), "InvalidUtf8(name)");
}

#[test]
fn a_variable_matches_in_any_letter_case() {
    let parser = app([text("search").env("PATH")]).environment([("Path", r"C:\bin")]);
    assert_eq!(parser.try_parse_str("").unwrap().get::<String>("search").unwrap(), r"C:\bin");
}
