//! Why a value parser has refused a value. The standard library and clap say that in English.

use std::error::Error;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::str::FromStr;
use std::{fmt, io};

use ::clap::Arg;
use ::clap::builder::{BoolishValueParser, TypedValueParser};

use crate::i18n::Message;
use crate::value::{self, Stored, Value, ValueType};

/// The reason in goopt's words. Only an application's own error keeps its text.
pub(super) fn explain(cause: &(dyn Error + 'static), value: &str, arg: Option<&Arg>) -> Message {
    if let Some(error) = cause.downcast_ref::<io::Error>().filter(|e| e.raw_os_error().is_some()) {
        return value::explain_io(error, value.as_ref());
    }
    // A `Message` is not formatted yet: that would be in the process's language.
    let text = if cause.is::<Message>() { String::new() } else { cause.to_string() };
    if let Some(range) = range(&text) {
        return range;
    }
    let Some(general) = standard(&text, value) else {
        let own = cause.downcast_ref::<Message>().cloned();
        return own.unwrap_or_else(|| value::boxed_reason(text.into()));
    };
    let is_its_type = |own: &&&ValueType| {
        arg.is_some_and(|arg| arg.get_value_parser().type_id() == own.id(false))
    };
    let own_type = TYPES.iter().find(is_its_type);
    own_type.and_then(|own| refusal(own, value)).unwrap_or(general)
}

macro_rules! types {
    ($($integer:ty)*; $($other:ty)*) => {
        &[$(<$integer>::TYPE, NonZero::<$integer>::TYPE,)* $(<$other>::TYPE,)*]
    };
}

/// The types for which goopt has a more exact reason, such as the range.
const TYPES: &[&ValueType] = types!(
    u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize;
    f32 f64 IpAddr Ipv4Addr Ipv6Addr SocketAddr SocketAddrV4 SocketAddrV6
);

fn refusal(value_type: &ValueType, value: &str) -> Option<Message> {
    (value_type.store)(value.as_ref(), &mut Stored::default(), false).err()
}

/// The bounds of a ranged parser. clap has them only in its message, which starts with the value
/// and ends with the range in Rust's syntax.
fn range(text: &str) -> Option<Message> {
    text.split(' ').next()?.parse::<i128>().ok()?;
    let (min, end) = text.rsplit(' ').next()?.split_once("..")?;
    let min: i128 = min.parse().ok()?;
    let max = match end.strip_prefix('=') {
        Some(max) => max.parse::<i128>().ok()?,
        None => end.parse::<i128>().ok()?.checked_sub(1)?,
    };
    // That is how clap writes an open end.
    let is_open = [i128::from(i64::MAX), i128::from(u64::MAX)].contains(&max.saturating_add(1));
    Some(match (min == i64::MIN.into(), is_open) {
        (false, true) => Message::new("goopt.value.min").arg(min),
        (true, false) => Message::new("goopt.value.max").arg(max),
        _ => Message::new("goopt.value.whole_range").arg(min).arg(max),
    })
}

/// The reason, if `text` is what one of the standard parsers says. It is compared with the errors
/// that they give right now, since applications often pass on only an error's text.
fn standard(text: &str, value: &str) -> Option<Message> {
    fn is_from<T: FromStr<Err: fmt::Display>>(text: &str, samples: &[&str]) -> bool {
        samples.iter().any(|sample| sample.parse::<T>().is_err_and(|e| e.to_string() == text))
    }
    let boolish =
        BoolishValueParser::new().parse_ref(&::clap::Command::new(""), None, "?".as_ref());
    let is_boolish = boolish.is_err_and(|e| e.source().is_some_and(|e| e.to_string() == text));
    let is_overflow = is_from::<i8>(text, &["999", "-999"])
        || u8::try_from(-1_i8).is_err_and(|error| error.to_string() == text);
    let not_allowed = || Message::new("goopt.value.not_allowed");
    let as_type = |own: &ValueType| refusal(own, value).unwrap_or_else(not_allowed);
    Some(match () {
        () if is_from::<u8>(text, &["", "x"]) => as_type(i128::TYPE),
        () if is_overflow => not_allowed(),
        () if is_from::<NonZero<u8>>(text, &["0"]) => Message::new("goopt.value.not_zero"),
        () if is_from::<f64>(text, &["", "x"]) => as_type(f64::TYPE),
        () if is_from::<char>(text, &["", "xx"]) => Message::new("goopt.value.character"),
        () if is_from::<bool>(text, &[""]) || is_boolish => Message::new("goopt.value.switch"),
        () if is_from::<IpAddr>(text, &[""]) => as_type(IpAddr::TYPE),
        () if is_from::<Ipv4Addr>(text, &[""]) => as_type(Ipv4Addr::TYPE),
        () if is_from::<Ipv6Addr>(text, &[""]) => as_type(Ipv6Addr::TYPE),
        () if is_from::<SocketAddr>(text, &[""]) => as_type(SocketAddr::TYPE),
        () if is_from::<SocketAddrV4>(text, &[""]) => as_type(SocketAddrV4::TYPE),
        () if is_from::<SocketAddrV6>(text, &[""]) => as_type(SocketAddrV6::TYPE),
        () => return None,
    })
}
