//! Numbers as each locale writes them, from CLDR.

#[rustfmt::skip]
mod data;

use crate::look_up;
use crate::tag::Tag;

/// A language, a script, a region and the number of their format. Zeros stand for any script or
/// region that has no row of its own.
type Locale = ([u8; 3], [u8; 4], [u8; 3], u8);

/// The digits, signs and separators of a locale.
///
/// ```
/// # use goopt_catalog::{number::Format, tag::Tag};
/// assert_eq!(Format::of(&Tag::parse("de").unwrap()).apply("-12345.6"), "-12.345,6");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Format {
    zero: char,
    point: char,
    separator: char,
    /// The length of the last group of digits, and that of each group before it.
    groups: (u8, u8),
    /// How many digits must stand before the last group for a number to be grouped at all.
    least_leading: u8,
    /// A position in `data::SIGNS`.
    signs: u8,
}

impl Format {
    /// `12,345.6`, which links none of the other locales.
    pub const ENGLISH: Self =
        Self { zero: '0', point: '.', separator: ',', groups: (3, 3), least_leading: 1, signs: 0 };

    /// The format of a locale, or else of its language. An unknown language gets the English one.
    pub fn of(tag: &Tag) -> Self {
        let (language, script, region) = tag.padded();
        let row = |script: &[u8; 4], region: &[u8; 3]| {
            let key = (language, script, region);
            data::LOCALES.iter().find(|row| (&row.0, &row.1, &row.2) == key).map(|row| &row.3)
        };
        let number = match row(script, &[0; 3]) {
            Some(of_script) => row(script, region).or(Some(of_script)),
            None => row(&[0; 4], region).or_else(|| look_up(&data::LANGUAGES, language)),
        };
        data::FORMATS[usize::from(number.copied().unwrap_or(0))]
    }

    /// Rewrites a number that is given in ASCII digits. What is no number, such as `inf`, stays.
    pub fn apply(&self, digits: &str) -> String {
        let (sign, magnitude) = split_sign(digits);
        let whole_length = magnitude.bytes().take_while(u8::is_ascii_digit).count();
        if whole_length == 0 {
            return digits.to_owned();
        }
        let (minus, plus) = data::SIGNS[usize::from(self.signs)];
        let mut written = String::from(match sign {
            "-" => minus,
            "+" => plus,
            _ => "",
        });
        for (position, character) in magnitude.chars().enumerate() {
            if position > 0 && self.starts_group(position, whole_length) {
                written.push(self.separator);
            }
            let digit = character.to_digit(10);
            let digit = digit.and_then(|digit| char::from_u32(u32::from(self.zero) + digit));
            written.push(digit.unwrap_or(self.point));
        }
        written
    }

    fn starts_group(&self, position: usize, whole_length: usize) -> bool {
        let (last, other) = (usize::from(self.groups.0), usize::from(self.groups.1));
        last > 0
            && whole_length >= last + usize::from(self.least_leading)
            && whole_length
                .checked_sub(position + last)
                .is_some_and(|rest| rest.is_multiple_of(other))
    }
}

/// Splits a number in ASCII digits into its sign, which may be empty, and the rest.
pub fn split_sign(digits: &str) -> (&str, &str) {
    digits.split_at(usize::from(matches!(digits.as_bytes(), [b'-' | b'+', ..])))
}
