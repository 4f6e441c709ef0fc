//! Shows one argument as one placeholder asks. A verb that does not suit its argument gives the
//! raw value, so a faulty translation stays readable.

use std::borrow::Cow;

use goopt_catalog::format::{Placeholder, Verb};
use goopt_catalog::number::split_sign;
use goopt_catalog::tag::Tag;

use super::quotes;
use crate::i18n::argument::Value;
use crate::i18n::{Argument, Translator};

/// The decimals of a bare `%f`, as in printf.
const DEFAULT_DECIMALS: usize = 6;

/// Appends `argument`. `language` is that of the surrounding text.
pub(super) fn fill(
    out: &mut String,
    placeholder: &Placeholder<'_>,
    argument: &Argument,
    translator: &Translator,
    language: &Tag,
) {
    let digits = digits(placeholder, argument);
    let shown = match (placeholder.verb, &argument.0, digits) {
        (
            Verb::Localized,
            Value::Whole(_, numerals) | Value::Float { numerals, .. },
            Some(digits),
        ) => (numerals.localize)(&digits, translator.chain().formats.numbers.as_ref()).into(),
        #[cfg(feature = "dates")]
        (Verb::Localized, Value::Date { iso, localize }, _) => {
            localize(translator, iso).map_or(Cow::Borrowed(iso.as_str()), Cow::Owned)
        }
        (Verb::Quoted, Value::List(items), _) => {
            translator.list(items, quotes::marks(language)).into()
        }
        (Verb::Quoted, _, digits) => {
            let (open, close) = quotes::marks(language);
            let value = digits.unwrap_or_else(|| text(placeholder, argument, translator));
            [open, &value, close].concat().into()
        }
        (_, _, Some(digits)) if placeholder.zero_padded && !placeholder.left_aligned => {
            with_zeros(&digits, placeholder.width).into()
        }
        (_, _, digits) => digits.unwrap_or_else(|| text(placeholder, argument, translator)),
    };
    let used = shown.chars().take(placeholder.width).count();
    let (before, after) = match placeholder.width - used {
        spaces if placeholder.left_aligned => (0, spaces),
        spaces => (spaces, 0),
    };
    push_repeated(out, ' ', before);
    out.push_str(&shown);
    push_repeated(out, ' ', after);
}

/// A number in ASCII, with the base, precision and sign that are asked for.
fn digits<'a>(placeholder: &Placeholder<'_>, argument: &'a Argument) -> Option<Cow<'a, str>> {
    let is_fixed = placeholder.verb == Verb::Fixed;
    let decimals = placeholder.precision.or(is_fixed.then_some(DEFAULT_DECIMALS));
    let mut digits = match (&argument.0, decimals) {
        (Value::Whole(digits, _), _) => whole(digits, placeholder.verb, decimals),
        (Value::Float { value, with_decimals, .. }, Some(decimals)) => {
            with_decimals(*value, decimals).into()
        }
        (Value::Float { shortest, .. }, None) => shortest.into(),
        _ => return None,
    };
    if placeholder.signed && !digits.starts_with('-') {
        digits.to_mut().insert(0, '+');
    }
    Some(digits)
}

fn whole(decimal: &str, verb: Verb, precision: Option<usize>) -> Cow<'_, str> {
    let (sign, magnitude) = split_sign(decimal);
    let digits = match verb {
        Verb::Hexadecimal => [sign, &hexadecimal(magnitude)].concat().into(),
        _ => Cow::Borrowed(decimal),
    };
    match (verb, precision) {
        (Verb::Decimal | Verb::Hexadecimal, Some(least)) => {
            with_zeros(&digits, sign.len() + least).into()
        }
        (Verb::Fixed | Verb::Localized, Some(decimals @ 1..)) => {
            let mut fixed = [decimal, "."].concat();
            push_repeated(&mut fixed, '0', decimals);
            fixed.into()
        }
        _ => digits,
    }
}

/// The digits are those of an integer type, so they fit.
fn hexadecimal(decimal: &str) -> String {
    let value = decimal.bytes().fold(0_u128, |value, digit| value * 10 + u128::from(digit - b'0'));
    format!("{value:x}")
}

/// Anything but a number, cut to the precision.
fn text<'a>(
    placeholder: &Placeholder<'_>,
    argument: &'a Argument,
    translator: &Translator,
) -> Cow<'a, str> {
    let mut text = argument.raw(translator);
    let longest = placeholder.precision.filter(|_| !placeholder.verb.is_numeric());
    if let Some((end, _)) = longest.and_then(|longest| text.char_indices().nth(longest)) {
        text.to_mut().truncate(end);
    }
    text
}

/// Pads a number to `width` with zeros after its sign. `inf` and `NaN` take none.
fn with_zeros(digits: &str, width: usize) -> String {
    let (sign, magnitude) = split_sign(digits);
    let mut padded = String::from(sign);
    if !matches!(magnitude, "inf" | "NaN") {
        push_repeated(&mut padded, '0', width.saturating_sub(digits.len()));
    }
    padded + magnitude
}

fn push_repeated(out: &mut String, filler: char, count: usize) {
    (0..count).for_each(|_| out.push(filler));
}
