//! Fills the placeholders of a call with named arguments, as `format!` would.

use std::borrow::Cow;

use goopt_catalog::format::MAX_WIDTH;
use goopt_catalog::format::named::{self, Alignment, Piece, Placeholder, Size, Style};
use goopt_catalog::number::split_sign;
use goopt_catalog::tag::Tag;

use super::{Call, Syntax, number, push_repeated, truncated};
use crate::i18n::Argument;
use crate::i18n::argument::Value;

pub(in crate::i18n) struct Named;

impl Syntax for Named {
    fn count(&self, arguments: &[Argument]) -> Option<usize> {
        let is_number = |argument: &Argument| argument.digits().is_some();
        let is_count =
            |argument: &Argument| is_number(argument) && argument.name() == Some("count");
        arguments.iter().position(is_count).or_else(|| arguments.iter().position(is_number))
    }

    fn has_explicit_zero(&self) -> bool {
        true
    }

    fn shown<'a>(
        &self,
        text: &str,
        arguments: &'a [Argument],
        position: usize,
    ) -> Option<Cow<'a, str>> {
        let name = arguments[position].name()?;
        let placeholder = named::placeholders(text).find(|found| found.name == name)?;
        Field::new(placeholder, arguments)?.decimal()
    }

    fn fill(&self, text: &str, call: &Call<'_>, language: &Tag) -> Result<String, String> {
        let (mut out, mut is_complete) = (String::with_capacity(2 * text.len()), true);
        for piece in named::pieces(text) {
            match piece {
                Piece::Text(text) => out.push_str(text),
                Piece::LoneBrace(rest) => out.push_str(&rest[..1]),
                Piece::Placeholder(found) | Piece::Unnamed(found) | Piece::OverLimit(found) => {
                    match Field::new(found, call.arguments) {
                        Some(field) => field.append(&mut out, call, language),
                        None => {
                            is_complete = false;
                            out.push_str(found.written);
                        }
                    }
                }
            }
        }
        if is_complete { Ok(out) } else { Err(out) }
    }
}

/// A placeholder together with what the call gives for it.
struct Field<'t, 'a> {
    placeholder: Placeholder<'t>,
    argument: &'a Argument,
    width: usize,
    precision: Option<usize>,
}

impl<'t, 'a> Field<'t, 'a> {
    /// `None` if the call lacks an argument that the placeholder names, or a size is unusable.
    fn new(placeholder: Placeholder<'t>, arguments: &'a [Argument]) -> Option<Self> {
        let named = |name| arguments.iter().find(|argument| argument.name() == Some(name));
        let resolve = |size| match size {
            None => Some(None),
            Some(Size::Fixed(size)) => (size <= MAX_WIDTH).then_some(Some(size)),
            Some(Size::Argument(name)) => {
                Some(Some(named(name)?.digits()?.parse::<usize>().ok()?.min(MAX_WIDTH)))
            }
        };
        let (width, precision) = (resolve(placeholder.width)?, resolve(placeholder.precision)?);
        Some(Self {
            placeholder,
            argument: named(placeholder.name)?,
            width: width.unwrap_or(0),
            precision,
        })
    }

    fn append(&self, out: &mut String, call: &Call<'_>, language: &Tag) {
        let Placeholder { style, fill, alignment, .. } = self.placeholder;
        let number = self.number();
        let usual = if number.is_some() && style != Style::Quoted {
            Alignment::Right
        } else {
            Alignment::Left
        };
        let localized =
            (style == Style::Localized).then(|| call.localized(self.argument, number.as_deref()));
        let mut shown = match localized.flatten().or(number) {
            Some(shown) => shown.into(),
            None => truncated(call.text_of(self.argument, language), self.precision),
        };
        if style == Style::Quoted {
            shown = call.quoted(self.argument, &shown, language).into();
        }
        let room = self.width.saturating_sub(shown.chars().count());
        let before = match alignment.unwrap_or(usual) {
            Alignment::Left => 0,
            Alignment::Centre => room / 2,
            Alignment::Right => room,
        };
        push_repeated(out, fill, before);
        out.push_str(&shown);
        push_repeated(out, fill, room - before);
    }

    /// A number in decimal digits, with the precision that is asked for.
    fn decimal(&self) -> Option<Cow<'a, str>> {
        // `format!` gives a whole number no decimals, but `n` does.
        let is_whole = matches!(self.argument.value, Value::Whole(_));
        let takes_decimals = !is_whole || self.placeholder.style == Style::Localized;
        number::with_decimals(self.argument, self.precision.filter(|_| takes_decimals))
    }

    /// A number in ASCII, with the base, sign and zeros that are asked for.
    fn number(&self) -> Option<String> {
        let Placeholder { style, signed, prefixed, zero_padded, .. } = self.placeholder;
        let decimal = self.decimal()?;
        let (sign, magnitude) = split_sign(&decimal);
        let whole =
            matches!(self.argument.value, Value::Whole(_)).then(|| number::whole(magnitude));
        let (prefix, magnitude) = match (style, whole) {
            (Style::LowerHexadecimal, Some(whole)) => ("0x", format!("{whole:x}")),
            (Style::UpperHexadecimal, Some(whole)) => ("0x", format!("{whole:X}")),
            (Style::Octal, Some(whole)) => ("0o", format!("{whole:o}")),
            (Style::Binary, Some(whole)) => ("0b", format!("{whole:b}")),
            _ => ("", magnitude.to_owned()),
        };
        let sign = if signed && sign.is_empty() && magnitude != "NaN" { "+" } else { sign };
        let mut number = [sign, if prefixed { prefix } else { "" }].concat();
        // Zeros before a number that is grouped would be grouped with it.
        if zero_padded && style != Style::Localized {
            let zeros = self.width.saturating_sub(number.len() + magnitude.len());
            push_repeated(&mut number, '0', zeros);
        }
        Some(number + &magnitude)
    }
}
