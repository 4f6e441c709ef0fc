//! Fills the placeholders of a call with positional arguments. A verb that does not suit its
//! argument gives the raw value, so a faulty translation stays readable.

use std::borrow::Cow;

use goopt_catalog::format::{self, Piece, Placeholder, Verb};
use goopt_catalog::number::split_sign;
use goopt_catalog::tag::Tag;

use super::{Call, Syntax, number, push_repeated, truncated};
use crate::i18n::Argument;
use crate::i18n::argument::Value;

/// The decimals of a bare `%f`, as in printf.
const DEFAULT_DECIMALS: usize = 6;

pub(super) struct Printf;

impl Syntax for Printf {
    fn shown<'a>(
        &self,
        text: &str,
        arguments: &'a [Argument],
        position: usize,
    ) -> Option<Cow<'a, str>> {
        let placeholder =
            format::pieces_for_call(text, arguments.len()).find_map(|piece| match piece {
                Piece::Placeholder(found) if found.index == position => Some(found),
                _ => None,
            })?;
        decimal(&placeholder, &arguments[position])
    }

    fn fill(&self, text: &str, call: &Call<'_>, language: &Tag) -> Result<String, String> {
        let mut out = String::with_capacity(text.len() + 16 * call.arguments.len());
        for piece in format::pieces_for_call(text, call.arguments.len()) {
            match piece {
                Piece::Text(text) | Piece::OverLimit(text, _) => out.push_str(text),
                Piece::LonePercent(_) => out.push('%'),
                Piece::Placeholder(placeholder) => match call.arguments.get(placeholder.index) {
                    Some(argument) => append(&mut out, &placeholder, argument, call, language),
                    None => out.push_str(placeholder.written),
                },
            }
        }
        Ok(out)
    }
}

fn append(
    out: &mut String,
    placeholder: &Placeholder<'_>,
    argument: &Argument,
    call: &Call<'_>,
    language: &Tag,
) {
    let text = || {
        let longest = placeholder.precision.filter(|_| !placeholder.verb.is_numeric());
        truncated(argument.raw(call.translator), longest)
    };
    let shown = match (placeholder.verb, digits(placeholder, argument)) {
        (Verb::Localized, digits) => {
            call.localized(argument, digits.as_deref()).map_or_else(text, Cow::Owned)
        }
        (Verb::Quoted, digits) => {
            call.quoted(argument, &digits.unwrap_or_else(text), language).into()
        }
        (_, Some(digits)) if placeholder.zero_padded && !placeholder.left_aligned => {
            with_zeros(&digits, placeholder.width).into()
        }
        (_, digits) => digits.unwrap_or_else(text),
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

/// A number in decimal digits, with the decimals that are asked for.
fn decimal<'a>(placeholder: &Placeholder<'_>, argument: &'a Argument) -> Option<Cow<'a, str>> {
    let decimals = match (placeholder.verb, &argument.value) {
        (Verb::Fixed, _) => placeholder.precision.or(Some(DEFAULT_DECIMALS)),
        (Verb::Localized, _) | (_, Value::Float { .. }) => placeholder.precision,
        _ => None,
    };
    number::with_decimals(argument, decimals)
}

/// A number in ASCII, with the base, precision and sign that are asked for.
fn digits<'a>(placeholder: &Placeholder<'_>, argument: &'a Argument) -> Option<Cow<'a, str>> {
    let mut digits = decimal(placeholder, argument)?;
    if let (Value::Whole(whole), Verb::Decimal | Verb::Hexadecimal) =
        (&argument.value, placeholder.verb)
    {
        let (sign, magnitude) = split_sign(whole);
        if placeholder.verb == Verb::Hexadecimal {
            digits = format!("{sign}{:x}", number::whole(magnitude)).into();
        }
        if let Some(least) = placeholder.precision {
            digits = with_zeros(&digits, sign.len() + least).into();
        }
    }
    if placeholder.signed && !digits.starts_with('-') {
        digits.to_mut().insert(0, '+');
    }
    Some(digits)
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
