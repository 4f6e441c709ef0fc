//! Integers and floats. They are typed the same way in every language.

use std::num::NonZero;
use std::str::FromStr;

use super::{Class, Value, ValueType, utf8};
use crate::i18n::Message;
use crate::lex::respell;
use crate::text::is_bidi_control;

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Value for $type {
            const TYPE: &'static ValueType = &ValueType {
                most: if <$type>::BITS > 32 { u32::MAX } else { <$type>::MAX as u32 },
                ..ValueType::of::<Self>(Class::Integer, |text, stored, in_list| {
                    stored.put(parse_whole(utf8(text)?, Self::MIN, Self::MAX)?, in_list);
                    Ok(())
                })
            };
        }

        impl Value for NonZero<$type> {
            const TYPE: &'static ValueType =
                &ValueType::of::<Self>(Class::Integer, |text, stored, in_list| {
                    let whole = parse_whole(utf8(text)?, Self::MIN.get(), Self::MAX.get())?;
                    let whole = Self::new(whole).ok_or_else(|| Message::new("goopt.value.not_zero"))?;
                    stored.put(whole, in_list);
                    Ok(())
                });
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! floats {
    ($($type:ty: $max:literal)*) => {$(
        impl Value for $type {
            const TYPE: &'static ValueType =
                &ValueType::of::<Self>(Class::Float, |text, stored, in_list| {
                    let text = utf8(text)?;
                    let number: Self = parse_number(text)?;
                    if number.is_infinite() && text.bytes().any(|byte| byte.is_ascii_digit()) {
                        return Err(Message::of("goopt.value.range", &[concat!("-", $max), $max]));
                    }
                    stored.put(number, in_list);
                    Ok(())
                });
        }
    )*};
}
// The limits are written out, since formatting a float would link 15 KiB.
floats!(f32: "3.4028235e38" f64: "1.7976931348623157e308");

pub(crate) fn parse_whole<T>(text: &str, min: T, max: T) -> Result<T, Message>
where
    T: FromStr + PartialOrd + ToString,
{
    match text.parse() {
        Ok(whole) if min <= whole && whole <= max => Ok(whole),
        _ => Err(explain_whole(text, &min, &max)),
    }
}

/// The bounds go in as text: they are there to be typed, so no locale may group them.
#[cold]
fn explain_whole(text: &str, min: &dyn ToString, max: &dyn ToString) -> Message {
    match ungrouped(&plain_digits(text)) {
        Some(whole) if whole == text => {
            let (min, max) = (min.to_string(), max.to_string());
            // The limit of a wide type means nothing to someone whose number is too small.
            let is_limit =
                |max: u128| max >= u32::MAX.into() && max.count_zeros() == max.leading_zeros();
            let is_small = whole.starts_with('-') || whole.len() < max.len();
            match is_small && !min.starts_with('-') && max.parse().is_ok_and(is_limit) {
                true => Message::of("goopt.value.whole_min", &[&min]),
                false => Message::of("goopt.value.whole_range", &[&min, &max]),
            }
        }
        Some(whole) => Message::of("goopt.value.number_spelling", &[&whole]),
        None => Message::of("goopt.value.whole", &[]),
    }
}

pub(crate) fn parse_number<T: FromStr>(text: &str) -> Result<T, Message> {
    text.parse().map_err(|_| explain_number(text))
}

/// Shows each way in which the text can be read: `1,500` is either 1.500 or 1500.
fn explain_number(text: &str) -> Message {
    let plain = plain_digits(text);
    let mut readings = Vec::new();
    if let Some((whole, fraction)) = plain.rsplit_once([',', '.'])
        && is_digits(fraction)
        && !whole.contains(&plain[whole.len()..=whole.len()])
        && let Some(whole) = ungrouped(whole)
    {
        readings.push([&whole, ".", fraction].concat());
    }
    readings.extend(ungrouped(&plain));
    match readings.is_empty() {
        true => Message::new("goopt.value.number"),
        false => Message::listing("goopt.value.number_spelling", readings),
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The whole number without its grouping marks, if that is what the text is.
fn ungrouped(text: &str) -> Option<String> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (mut mark, mut length) = (None, 0);
    for byte in digits.bytes() {
        if byte.is_ascii_digit() {
            length += 1;
            continue;
        }
        // Indian grouping has pairs before the last three digits.
        let fits = match mark.replace(byte) {
            None => matches!(length, 1..=3) && !digits.starts_with('0'),
            Some(earlier) => earlier == byte && matches!(length, 2 | 3),
        };
        if !fits || !matches!(byte, b',' | b'.' | b' ' | b'\'' | b'_') {
            return None;
        }
        length = 0;
    }
    let is_whole = if mark.is_some() { length == 3 } else { length > 0 };
    is_whole.then(|| respell(text, &mut |c| (Some(c) != mark.map(char::from)).then_some(c)))
}

/// The text with other scripts' digits, signs and separators in their ASCII forms.
fn plain_digits(text: &str) -> String {
    const ZEROS: [u32; 6] = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
    let plain = |c: char| match c {
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{ff0d}' => '-',
        '\u{66b}' | '\u{ff0e}' => '.',
        '\u{66c}' | '\u{ff0c}' => ',',
        '\u{a0}' | '\u{2009}' | '\u{202f}' => ' ',
        '\u{2019}' => '\'',
        _ => {
            let digit = |zero: &u32| char::from_digit((c as u32).checked_sub(*zero)?, 10);
            ZEROS.iter().find_map(digit).unwrap_or(c)
        }
    };
    respell(text.trim_ascii(), &mut |c| (!is_bidi_control(c)).then(|| plain(c)))
}
