//! Checks on numbers and truth values.

use super::validator::rule;
use super::{Validator, custom};
use crate::i18n::Message;
use crate::value::{parse_number, parse_switch, parse_whole};

/// A whole number.
pub fn integer() -> Validator {
    intrange(i128::MIN, i128::MAX)
}

/// The same as [`integer`].
pub fn int() -> Validator {
    integer()
}

/// A whole number from `min` to `max`, inclusive.
pub fn intrange(min: i128, max: i128) -> Validator {
    custom(move |text| parse_whole(text, min, max).map(drop))
}

/// A finite number, with or without decimals.
pub fn float() -> Validator {
    bounded(f64::MIN, f64::MAX, || Message::new("goopt.value.number"))
}

/// The same as [`float`].
pub fn number() -> Validator {
    float()
}

/// A number from `min` to `max`, inclusive.
///
/// It compares as `f64`, and so do [`min`] and [`max`]. [`intrange`] is exact beyond 2^53.
pub fn range(min: impl Into<f64>, max: impl Into<f64>) -> Validator {
    let (min, max) = (min.into(), max.into());
    bounded(min, max, move || Message::new("goopt.value.range").arg(min).arg(max))
}

/// A number no less than `min`.
pub fn min(min: impl Into<f64>) -> Validator {
    let min = min.into();
    bounded(min, f64::INFINITY, move || Message::new("goopt.value.min").arg(min))
}

/// A number no greater than `max`.
pub fn max(max: impl Into<f64>) -> Validator {
    let max = max.into();
    bounded(f64::NEG_INFINITY, max, move || Message::new("goopt.value.max").arg(max))
}

/// NaN is in no range, so it never passes.
fn bounded(min: f64, max: f64, message: impl Fn() -> Message + Send + Sync + 'static) -> Validator {
    custom(move |text| match (min..=max).contains(&parse_number::<f64>(text)?) {
        true => Ok(()),
        false => Err(message()),
    })
}

/// What a switch takes: `true`, `false`, `1`, `0`, `yes`, `no`, `on` or `off`, in any letter case.
pub fn boolean() -> Validator {
    rule(|text| parse_switch(text.as_bytes()).is_some(), || Message::new("goopt.value.switch"))
}

/// The same as [`boolean`].
pub fn bool() -> Validator {
    boolean()
}
