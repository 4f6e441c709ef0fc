//! Plural categories, the rules that pick one, and the two ways a key spells one.

// The conditions keep the shape of CLDR's rules, so that the two can be compared.
#[allow(clippy::manual_range_patterns, clippy::nonminimal_bool)]
#[rustfmt::skip]
mod data;
mod rules;

pub use rules::Rules;

/// A CLDR plural category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Category {
    Zero,
    One,
    Two,
    Few,
    Many,
    Other,
}

/// How a locale file writes the forms of a plural.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Style {
    /// `"count": { "one": .. }`, which reads as `count.one`.
    Object,
    /// `"count_one": ..`.
    Suffix,
}

impl Style {
    /// Both styles, in the order that a look-up tries them.
    pub const ALL: [Self; 2] = [Self::Object, Self::Suffix];
}

impl Category {
    /// Every category, in CLDR's order.
    pub const ALL: [Self; 6] =
        [Self::Zero, Self::One, Self::Two, Self::Few, Self::Many, Self::Other];

    /// What stands in for a missing form, best first. `few` leads the rest because Slavic files
    /// without `other` lack it for fractions, which take the form that `few` has.
    pub const FALLBACKS: [Self; 6] =
        [Self::Other, Self::Few, Self::Many, Self::Two, Self::One, Self::Zero];

    /// The CLDR name, such as `one`.
    pub fn name(self) -> &'static str {
        &self.suffix(Style::Object)[1..]
    }

    /// The category with this CLDR name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|category| category.name() == name)
    }

    /// What follows the stem in the key of this form: `.one` or `_one`.
    pub fn suffix(self, style: Style) -> &'static str {
        let (object, suffix) = match self {
            Self::Zero => (".zero", "_zero"),
            Self::One => (".one", "_one"),
            Self::Two => (".two", "_two"),
            Self::Few => (".few", "_few"),
            Self::Many => (".many", "_many"),
            Self::Other => (".other", "_other"),
        };
        if style == Style::Object { object } else { suffix }
    }
}

/// Splits a key that could be a plural form into its stem, category and style.
///
/// ```
/// # use goopt_catalog::plural::{Category, Style, split};
/// assert_eq!(split("stock.count_few"), Some(("stock.count", Category::Few, Style::Suffix)));
/// assert_eq!(split("stock.count.one"), Some(("stock.count", Category::One, Style::Object)));
/// assert_eq!(split("phone"), None);
/// ```
pub fn split(key: &str) -> Option<(&str, Category, Style)> {
    let at = key.bytes().rposition(|byte| matches!(byte, b'.' | b'_'))?;
    let style = if key.as_bytes()[at] == b'.' { Style::Object } else { Style::Suffix };
    Some((&key[..at], Category::from_name(&key[at + 1..])?, style))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_suffix_splits_off_again() {
        let names = Category::ALL.map(Category::name);
        assert_eq!(names, ["zero", "one", "two", "few", "many", "other"]);
        for category in Category::ALL {
            for style in Style::ALL {
                let key = format!("a_b.c{}", category.suffix(style));
                assert_eq!(split(&key), Some(("a_b.c", category, style)));
            }
        }
    }
}
