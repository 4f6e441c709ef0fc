//! One word, in any bytes, as the value of every type that goopt converts and for every validator.
//!
//! - A word is accepted or refused with an error that can be shown, and never panics.
//! - An integer, a character or an address is what the standard library reads.

#![no_main]

use std::ffi::{OsStr, OsString};
use std::fmt::Debug;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use goopt::{Command, Flag, Parser, Shell, Value, validate};
use jiff::civil::{Date, DateTime, Time};

macro_rules! each_type {
    ($check:ident, $word:expr, $($type:ty),*) => { $($check::<$type>($word);)* };
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let word = OsStr::from_bytes(input);
    each_type!(same_as_std, word, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    each_type!(same_as_std, word, NonZero<u8>, NonZero<i64>, NonZero<u128>, char, String);
    each_type!(
        same_as_std,
        word,
        IpAddr,
        Ipv4Addr,
        Ipv6Addr,
        SocketAddr,
        SocketAddrV4,
        SocketAddrV6
    );
    each_type!(single, word, bool, f32, f64, Duration, PathBuf, OsString, Shell);
    each_type!(single, word, Date, DateTime, Time, jiff::Timestamp);
    read::<Vec<Duration>>(Flag::list::<Duration>("x").chained(), word);
    read::<u8>(Flag::switch("x").count(), word);

    let validators = [
        validate::integer(),
        validate::range(-1.5, 7),
        validate::email(),
        validate::url_schemes(["https"]),
        validate::hostname(),
        validate::port(),
        validate::identifier(),
        validate::alphanumeric(),
        validate::fileext(["txt"]),
        validate::isoneof(["größe", "東京"]),
    ];
    read::<OsString>(Flag::value::<OsString>("x").validator(validate::oneof(validators)), word);
});

fn read<T: Clone + 'static>(flag: Flag, word: &OsStr) -> Option<T> {
    let parser = Parser::new(Command::new("app").flag(flag)).environment([("LANG", "C")]);
    let mut argument = OsString::from("--x=");
    argument.push(word);
    match parser.try_parse_from(["app".into(), argument]) {
        Ok(parsed) => parsed.get("x"),
        Err(stop) => {
            assert!(!stop.to_string().contains(|c: char| c.is_control() && c != '\n'));
            None
        }
    }
}

fn single<T: Value>(word: &OsStr) -> Option<T> {
    read(Flag::value::<T>("x"), word)
}

fn same_as_std<T: Value + FromStr + PartialEq + Debug>(word: &OsStr) {
    assert_eq!(single::<T>(word), word.to_str().and_then(|text| text.parse().ok()));
}
