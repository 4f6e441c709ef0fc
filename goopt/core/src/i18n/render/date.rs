//! Dates and times in a locale's format.
//!
//! The medium length names the month wherever digits could be read in two orders. The calendar is
//! always the Gregorian one, which is what the user types. No time zone is looked up: a moment is
//! shown at the offset that it was given with.

use goopt_catalog::tag::Tag;
use icu_datetime::fieldsets::{T, YMD};
use icu_datetime::input::{Date, DateTime, Time};
use icu_datetime::options::TimePrecision;
use icu_datetime::{FixedCalendarDateTimeFormatter, NoCalendarFormatter};
use icu_locale_core::LanguageIdentifier;
use icu_locale_core::subtags::{Language, Region, Script};
use jiff::civil;
use jiff::fmt::temporal::{Pieces, PiecesOffset};

/// `None` if `iso` is no date or time in ISO 8601.
pub(in crate::i18n) fn localize(iso: &str, locale: &Tag) -> Option<String> {
    let preferences = (&identifier(locale)).into();
    let Ok(pieces) = Pieces::parse(iso) else {
        let time: civil::Time = iso.parse().ok()?;
        let fields = T::medium().with_time_precision(precision(time));
        let formatter = NoCalendarFormatter::try_new(preferences, fields).ok()?;
        return Some(formatter.format(&icu_time(time)?).to_string());
    };
    let (year, month, day) = (pieces.date().year(), pieces.date().month(), pieces.date().day());
    let date = Date::try_new_gregorian(year.into(), month as u8, day as u8).ok()?;
    let Some(time) = pieces.time() else {
        let formatter = FixedCalendarDateTimeFormatter::try_new(preferences, YMD::medium()).ok()?;
        return Some(formatter.format(&date).to_string());
    };
    let fields = YMD::medium().with_time(precision(time));
    let formatter = FixedCalendarDateTimeFormatter::try_new(preferences, fields).ok()?;
    let shown = formatter.format(&DateTime { date, time: icu_time(time)? }).to_string();
    Some(match pieces.offset().map(|offset: PiecesOffset| offset.to_numeric_offset()) {
        None => shown,
        Some(offset) if offset.is_zero() => format!("{shown} UTC"),
        Some(offset) => format!("{shown} UTC{offset}"),
    })
}

fn identifier(tag: &Tag) -> LanguageIdentifier {
    let language = Language::try_from_utf8(tag.language()).unwrap_or(Language::UNKNOWN);
    let (script, region) =
        (Script::try_from_utf8(tag.script()), Region::try_from_utf8(tag.region()));
    (language, script.ok(), region.ok()).into()
}

fn precision(time: civil::Time) -> TimePrecision {
    if time.second() == 0 { TimePrecision::Minute } else { TimePrecision::Second }
}

fn icu_time(time: civil::Time) -> Option<Time> {
    Time::try_new(time.hour() as u8, time.minute() as u8, time.second() as u8, 0).ok()
}
