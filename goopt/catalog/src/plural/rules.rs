//! Which plural form a number takes in a language.

use super::{Category, data};
use crate::look_up;
use crate::number::split_sign;
use crate::tag::Tag;

/// The plural rules of one language, from CLDR.
///
/// ```
/// use goopt_catalog::plural::{Category, Rules};
/// use goopt_catalog::tag::Tag;
///
/// let russian = Rules::of(&Tag::parse("ru").unwrap());
/// assert_eq!(russian.category("22"), Category::Few);
/// assert_eq!(russian.category("22.0"), Category::Other);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules(u8);

impl Rules {
    /// The rules of a language, whatever its script or region, unless the region has its own. A
    /// language whose rules are not known gets those of English.
    pub fn of(tag: &Tag) -> Self {
        let (language, _, region) = tag.padded();
        let regional = data::REGIONS.iter().find(|row| (&row.0, &row.1) == (language, region));
        let set = regional.map(|(.., set)| set).or_else(|| look_up(&data::LANGUAGES, language));
        Self(set.copied().unwrap_or(0))
    }

    /// The category of a number as it is shown, in ASCII digits: `1.0` is not `1`. What is no
    /// number, such as `inf`, is `other`.
    pub fn category(self, digits: &str) -> Category {
        Operands::of(digits).map_or(Category::Other, |operands| data::category(self.0, operands))
    }

    /// Every category that some number has, in CLDR's order.
    pub fn categories(self) -> impl Iterator<Item = Category> + Clone {
        let mask = data::CATEGORIES[usize::from(self.0)];
        Category::ALL.into_iter().filter(move |&category| mask >> category as u8 & 1 == 1)
    }
}

/// What the rules ask about a number, under the names that Unicode's standard LDML gives them.
#[derive(Clone, Copy)]
pub(super) struct Operands {
    /// The whole part.
    pub i: u32,
    /// How many decimals are shown.
    pub v: u32,
    /// The decimals, read as a whole number.
    pub f: u32,
    /// The same without trailing zeros.
    pub t: u32,
    /// The exponent of a compact number such as "1.2M", which goopt never writes.
    pub e: u32,
}

impl Operands {
    fn of(digits: &str) -> Option<Self> {
        let mut operands = Self { i: 0, v: 0, f: 0, t: 0, e: 0 };
        let mut is_fraction = false;
        for byte in split_sign(digits).1.bytes() {
            match byte {
                b'.' => is_fraction = true,
                b'0'..=b'9' if !is_fraction => operands.i = append(operands.i, byte),
                b'0'..=b'9' => {
                    operands.v += 1;
                    operands.f = append(operands.f, byte);
                    operands.t = if byte == b'0' { operands.t } else { operands.f };
                }
                _ => return None,
            }
        }
        Some(operands)
    }
}

/// Appends a digit. No rule looks beyond a million, so a larger number keeps only its last digits
/// and the fact that it is large.
fn append(number: u32, digit: u8) -> u32 {
    const LARGE: u32 = 10_000_000;
    match number * 10 + u32::from(digit - b'0') {
        large @ LARGE.. => LARGE + large % LARGE,
        small => small,
    }
}
