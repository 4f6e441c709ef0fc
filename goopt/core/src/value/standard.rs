//! The standard library's types, other than numbers.

use std::ffi::OsString;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::path::PathBuf;
use std::time::Duration;

use super::{Class, Stored, Value, ValueType, utf8};
use crate::i18n::Message;

pub(crate) const IP_EXAMPLE: &str = "192.0.2.1";

/// Implements `Value` from an expression that converts `$text`, an `&OsStr`, and may use `?`.
macro_rules! value {
    ($(#[$attribute:meta])* $type:ty, $class:ident, |$text:ident| $convert:expr) => {
        $(#[$attribute])*
        impl Value for $type {
            const TYPE: &'static ValueType =
                &ValueType::of::<Self>(Class::$class, |$text, stored, in_list| {
                    stored.put::<Self>($convert, in_list);
                    Ok(())
                });
        }
    };
    ($(#[$attribute:meta])* $type:ty, $class:ident, else $message:expr) => {
        value!($(#[$attribute])* $type, $class, |text| utf8(text)?.parse().map_err(|_| $message)?);
    };
}
#[cfg(feature = "dates")]
pub(super) use value;

value!(String, Text, |text| utf8(text)?.to_owned());
value!(PathBuf, Path, |text| text.into());
value!(OsString, Bytes, |text| text.into());
value!(Duration, Other, |text| parse_duration(utf8(text)?)?);
value!(char, Other, else Message::new("goopt.value.character"));
value!(IpAddr, Other, else Message::of("goopt.value.ip", &[IP_EXAMPLE]));
value!(Ipv4Addr, Other, else Message::of("goopt.value.ip", &[IP_EXAMPLE]));
value!(Ipv6Addr, Other, else Message::of("goopt.value.ip", &["2001:db8::1"]));
value!(SocketAddr, Other, else Message::of("goopt.value.socket", &["192.0.2.1:80"]));
value!(SocketAddrV4, Other, else Message::of("goopt.value.socket", &["192.0.2.1:80"]));
value!(SocketAddrV6, Other, else Message::of("goopt.value.socket", &["[2001:db8::1]:80"]));

impl Value for bool {
    const TYPE: &'static ValueType =
        &ValueType::of::<Self>(Class::Other, |text, stored, in_list| {
            let on = parse_switch(text.as_encoded_bytes());
            let on = on.ok_or_else(|| Message::new("goopt.value.switch"))?;
            match in_list {
                true => stored.put(on, true),
                false => *stored = Stored::Switch(on),
            }
            Ok(())
        });
}

pub(crate) fn parse_switch(text: &[u8]) -> Option<bool> {
    let mut lower = [0; 5];
    let lower = lower.get_mut(..text.len())?;
    lower.copy_from_slice(text);
    lower.make_ascii_lowercase();
    match &*lower {
        b"true" | b"1" | b"yes" | b"on" => Some(true),
        b"false" | b"0" | b"no" | b"off" => Some(false),
        _ => None,
    }
}

fn parse_duration(text: &str) -> Result<Duration, Message> {
    // humantime panics when its own sum overflows, so it gets one term at a time.
    let (mut sum, mut rest) = (Some(Duration::ZERO), text);
    loop {
        let unit = rest.find(char::is_alphabetic).unwrap_or(rest.len());
        let end =
            rest[unit..].find(|c: char| c.is_ascii_digit()).map_or(rest.len(), |at| unit + at);
        let has_unit = unit < end || text == "0";
        let term = humantime::parse_duration(&rest[..end]).ok().filter(|_| has_unit);
        sum = sum.zip(term).and_then(|(sum, term)| sum.checked_add(term));
        rest = &rest[end..];
        if rest.is_empty() || sum.is_none() {
            return sum.ok_or_else(|| Message::new("goopt.value.duration"));
        }
    }
}
