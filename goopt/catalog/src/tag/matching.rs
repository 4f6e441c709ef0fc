//! How well the language of a file serves the language that someone asks for.

use super::Tag;

/// How an offered language serves a wanted one, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It has the wanted variant: `ca-valencia` for `ca-ES-valencia`.
    Variant,
    /// It has the wanted region: `de-CH` for `de-CH`.
    Region,
    /// It names no region: `de` for `de-CH`, and for `de`.
    General,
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
        if self == offered && !self.has_region() && !self.has_variant() {
            return Some(Fit::General);
        }
        let (script, offered_script) = (self.effective_script(), offered.effective_script());
        if script != offered_script && script[0] != 0 && offered_script[0] != 0 {
            return None;
        }
        let other_region = offered.has_region() && offered.region != self.region;
        if other_region && offered.is_pseudo() {
            return None;
        }
        Some(if offered.has_variant() {
            if offered.variant == self.variant { Fit::Variant } else { Fit::OtherRegion }
        } else if other_region {
            if offered.is_main_region() { Fit::MainRegion } else { Fit::OtherRegion }
        } else if offered.has_region() {
            Fit::Region
        } else if script[0] == 0 && offered_script[0] != 0 {
            // The script is named because it is not the usual one, as in `el-Latn`.
            Fit::OtherRegion
        } else {
            Fit::General
        })
    }

    /// Whether both tags mean one language: `iw` and `he`, `zh` and `zh-Hans`.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.language == other.language
            && self.region == other.region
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
        match &self.language {
            b"en\0" => self.region == *b"US\0",
            b"pt\0" => self.region == *b"BR\0",
            b"sv\0" => self.region == *b"SE\0",
            b"zh\0" => matches!(&self.region, b"CN\0" | b"TW\0"),
            language => language.eq_ignore_ascii_case(&self.region),
        }
    }
}
