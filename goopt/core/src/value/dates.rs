//! jiff's dates and times, typed in ISO 8601 in every language.

use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time};

use super::standard::value;
use super::{Class, Value, ValueType, utf8};
use crate::i18n::Message;

fn expected(example: &str) -> Message {
    Message::new("goopt.value.date").arg(example)
}

// The badge in the API reference needs the feature on each item.
value!(#[cfg(feature = "dates")] Date, Date, else expected("2026-04-23"));
value!(#[cfg(feature = "dates")] Time, Other, else expected("14:30"));
value!(#[cfg(feature = "dates")] DateTime, Date, else expected("2026-04-23T14:30"));
value!(#[cfg(feature = "dates")] Timestamp, Date, else expected("2026-04-23T14:30:00Z"));
