//! How well the language of a file serves the language that someone asks for.

use super::{Tag, data};
use crate::look_up;

/// How an offered language serves a wanted one, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It has the wanted variant: `ca-valencia` for `ca-ES-valencia`.
    Variant,
    /// It has the wanted region: `de-CH` for `de-CH`.
    Region,
    /// The wanted region inherits from it, over this many others: `es-419` for `es-AR`.
    Parent(u8),
    /// It names no region: `de` for `de-CH`, and for `de`.
    General,
    /// It is another region of the same group: `es-MX` for `es-AR`, and for `es-419`.
    Sibling,
    /// It is the language's best-known region, but not the wanted one: `pt-BR` for `pt`.
    MainRegion,
    /// It is any other region or variant: `pt-AO` for `pt-BR`.
    OtherRegion,
}

impl Tag {
    /// How `offered` serves someone who wants this language, if it does. Another script never
    /// does, and a pseudo-locale serves only those who name it.
    #[inline]
    pub fn fit(&self, offered: &Self) -> Option<Fit> {
        if self.language == offered.language { self.fit_within_language(offered) } else { None }
    }

    fn fit_within_language(&self, offered: &Self) -> Option<Fit> {
        let (region, offered_region) = (self.effective_region(), offered.effective_region());
        if self == offered && region[0] == 0 && !self.has_variant() {
            return Some(Fit::General);
        }
        let (script, offered_script) = (self.effective_script(), offered.effective_script());
        if script != offered_script && script[0] != 0 && offered_script[0] != 0 {
            return self.also_reads(offered_script).then_some(Fit::OtherRegion);
        }
        let other_region = offered_region[0] != 0 && offered_region != region;
        if other_region && offered.is_pseudo() {
            return None;
        }
        Some(if offered.has_variant() {
            if offered.variant == self.variant { Fit::Variant } else { Fit::OtherRegion }
        } else if other_region {
            self.fit_of_other_region(offered)
        } else if offered_region[0] != 0 {
            Fit::Region
        } else if script[0] == 0 && offered_script[0] != 0 {
            // The script is named because it is not the usual one, as in `el-Latn`.
            Fit::OtherRegion
        } else {
            Fit::General
        })
    }

    fn fit_of_other_region(&self, offered: &Self) -> Fit {
        let (own, other) = (self.effective_region(), offered.effective_region());
        let (mut widest, mut distance) = (own, 0);
        while let Some(parent) = self.parent_of_region(widest) {
            if parent == other {
                return Fit::Parent(distance);
            }
            (widest, distance) = (parent, distance + 1);
        }
        // Few applications have a file for international English, and CLDR matches it to British.
        if distance > 0 && (&self.language, other) == (b"en\0", b"GB\0") {
            Fit::Parent(distance)
        } else if self.parent_of_region(other) == Some(widest) {
            Fit::Sibling
        } else if offered.is_main_region() {
            Fit::MainRegion
        } else {
            Fit::OtherRegion
        }
    }

    fn parent_of_region(&self, region: &[u8; 3]) -> Option<&'static [u8; 3]> {
        look_up(&data::PARENT_REGIONS, &(self.language, *region))
    }

    /// The language whose texts serve where this one has none: `no` for `nn`.
    pub fn parent_language(&self) -> Option<Self> {
        let (_, parent) =
            data::PARENT_LANGUAGES.iter().find(|(child, _)| *child == self.language)?;
        Some(Self { language: *parent, named: *parent, ..*self })
    }

    /// Whether someone who wants this language can be given `offered`, at any distance.
    pub fn is_served_by(&self, offered: &Self) -> bool {
        self.fit(offered).or_else(|| self.parent_language()?.fit(offered)).is_some()
    }

    /// Whether both tags mean one language: `iw` and `he`, `zh` and `zh-Hans`.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.language == other.language
            && self.effective_region() == other.effective_region()
            && self.variant == other.variant
            && self.effective_script() == other.effective_script()
    }

    /// Whether `child` is a region or variant of this language, and so inherits its texts.
    pub fn is_parent_of(&self, child: &Self) -> bool {
        !self.is_same_as(child) && child.fit(self).is_some_and(|fit| fit <= Fit::General)
    }

    /// Whether this is a pseudo-locale such as `en-XA` or `ar-XB`.
    pub fn is_pseudo(&self) -> bool {
        matches!(&self.region, b"XA\0" | b"XB\0" | b"XC\0")
    }

    fn is_main_region(&self) -> bool {
        let (language, region) = (&self.language, self.effective_region());
        match look_up(&data::MAIN_REGIONS, language) {
            // Traditional Chinese has a main region of its own.
            Some(main) => main == region || (language, region) == (b"zh\0", b"TW\0"),
            None => language.eq_ignore_ascii_case(region),
        }
    }
}
