//! Checks on numbers and truth values.

use super::bound::{Bound, Number};
use super::validator::rule;
use super::{Validator, custom};
use crate::i18n::Message;
use crate::value::{parse_number, parse_switch, parse_whole};

/// A whole number.
///
/// ```
/// use goopt::validate::integer;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(integer(), "-7"));
/// assert!(!accepts(integer(), "7.5"));
/// ```
pub fn integer() -> Validator {
    intrange(i128::MIN, i128::MAX)
}

/// The same as [`integer`].
pub fn int() -> Validator {
    integer()
}

/// A whole number from `min` to `max`, inclusive.
///
/// ```
/// use goopt::validate::intrange;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(intrange(1, 9), "9"));
/// assert!(!accepts(intrange(1, 9), "10"));
/// ```
#[doc(alias("RangedI64ValueParser", "RangedU64ValueParser"))]
pub fn intrange(min: i128, max: i128) -> Validator {
    custom(move |text| parse_whole(text, min, max).map(drop))
}

/// A finite number, with or without decimals.
///
/// ```
/// use goopt::validate::float;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(float(), "2.5"));
/// assert!(!accepts(float(), "inf"));
/// ```
pub fn float() -> Validator {
    let finite = (Number::Real(f64::MIN), Number::Real(f64::MAX));
    bounded(finite, || Message::new("goopt.value.number"))
}

/// The same as [`float`].
pub fn number() -> Validator {
    float()
}

/// A number from `min` to `max`, inclusive.
///
/// ```
/// use goopt::validate::range;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(range(0, 1.5), "1.5"));
/// assert!(!accepts(range(0, 1.5), "1.6"));
/// ```
pub fn range(min: impl Bound, max: impl Bound) -> Validator {
    let message = move || Message::new("goopt.value.range").arg(min).arg(max);
    bounded((min.number(), max.number()), message)
}

/// A number no less than `min`.
///
/// ```
/// use goopt::validate::min;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(min(1024), "1024"));
/// assert!(!accepts(min(1024), "80"));
/// ```
pub fn min(min: impl Bound) -> Validator {
    let message = move || Message::new("goopt.value.min").arg(min);
    bounded((min.number(), Number::Real(f64::INFINITY)), message)
}

/// A number no greater than `max`.
///
/// ```
/// use goopt::validate::max;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(max(0.5), "0.25"));
/// assert!(!accepts(max(0.5), "1"));
/// ```
pub fn max(max: impl Bound) -> Validator {
    let message = move || Message::new("goopt.value.max").arg(max);
    bounded((Number::Real(f64::NEG_INFINITY), max.number()), message)
}

/// NaN is in no range, so it never passes.
fn bounded(
    (min, max): (Number, Number),
    message: impl Fn() -> Message + Send + Sync + 'static,
) -> Validator {
    custom(move |text| {
        let whole = text.parse().map(Number::Whole);
        let number = whole.or_else(|_| parse_number(text).map(Number::Real))?;
        if min.is_at_most(number) && number.is_at_most(max) { Ok(()) } else { Err(message()) }
    })
}

/// What a switch takes: `true`, `false`, `1`, `0`, `yes`, `no`, `on` or `off`, in any letter case.
///
/// ```
/// use goopt::validate::boolean;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(boolean(), "Off"));
/// assert!(!accepts(boolean(), "maybe"));
/// ```
pub fn boolean() -> Validator {
    rule(|text| parse_switch(text.as_bytes()).is_some(), || Message::new("goopt.value.switch"))
}

/// The same as [`boolean`].
pub fn bool() -> Validator {
    boolean()
}
