//! Language tags: reading them as people and systems write them, and matching one to another.
//!
//! Aliases, scripts and parent locales are CLDR's, from tables that `goopt-i18n-gen` generates.

#[rustfmt::skip]
mod data;
mod file_name;
mod matching;
mod script;
#[cfg(test)]
mod tests;

use std::fmt::{self, Write};

pub use matching::Fit;

use crate::look_up;

/// A language, with the script, region and variant that were named beside it.
///
/// `==` compares spellings after normalising them; [`Tag::is_same_as`] compares meanings.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tag {
    // Each part is ASCII in its conventional case, padded with zeros.
    language: [u8; 3],
    /// The language as it was named, which may be an old code for `language`.
    named: [u8; 3],
    script: [u8; 4],
    region: [u8; 3],
    variant: [u8; 16],
}

impl Tag {
    /// `en`.
    pub const ENGLISH: Self = Self::bare(*b"en\0", *b"en\0");

    const fn bare(language: [u8; 3], named: [u8; 3]) -> Self {
        Self { language, named, script: [0; 4], region: [0; 3], variant: [0; 16] }
    }

    fn of_language(named: [u8; 3]) -> Self {
        let replacement = match named {
            [.., 0] => {
                data::SHORT_ALIASES.iter().find(|(old, _)| *old == named).map(|(_, new)| new)
            }
            _ => look_up(&data::LONG_ALIASES, &named),
        };
        match replacement.unwrap_or(&named) {
            // CLDR makes `no` the parent of `nb`, but files of either name hold Bokmål.
            b"nb\0" => Self::bare(*b"no\0", named),
            language => Self::bare(*language, named),
        }
    }

    /// The script and region that the language's code stands for too, as `prs` is `fa-AF`.
    #[inline(never)]
    fn implied_by_alias(&self) -> (&'static [u8; 4], &'static [u8; 3]) {
        let aliases = if self.named == self.language { &[][..] } else { &data::SPECIFIC_ALIASES };
        let alias = aliases.iter().find(|(code, ..)| *code == self.named);
        alias.map_or((&[0; 4], &[0; 3]), |(_, script, region)| (script, region))
    }

    fn effective_region(&self) -> &[u8; 3] {
        if self.has_region() { &self.region } else { self.implied_by_alias().1 }
    }

    /// Reads a BCP 47 tag or a POSIX locale name in any letter case. A charset, BCP 47
    /// extensions and a modifier that is no script or variant, such as `@euro`, are dropped. `C`
    /// and `POSIX` are no languages.
    ///
    /// ```
    /// # use goopt_catalog::tag::Tag;
    /// assert_eq!(Tag::parse("sr_RS.UTF-8@latin").unwrap().to_string(), "sr-Latn-RS");
    /// assert_eq!(Tag::parse("C"), None);
    /// ```
    pub fn parse(text: &str) -> Option<Self> {
        // Most tags are this short, and a bundle's are all read before its first text is.
        match *text.as_bytes() {
            [first @ b'a'..=b'z', second @ b'a'..=b'z'] => {
                Some(Self::of_language([first, second, 0]))
            }
            _ => Self::parse_subtags(text),
        }
    }

    fn parse_subtags(text: &str) -> Option<Self> {
        let (language, mut rest) = split_subtag(text.as_bytes());
        if !matches!(language.len(), 2 | 3) || !is_alphabetic(language) {
            return None;
        }
        let mut tag = Self::of_language(lower_case(language));
        while let [b'-' | b'_', after @ ..] = rest {
            let (subtag, after) = split_subtag(after);
            rest = after;
            if let ([_], [b'-', _, ..]) = (subtag, after) {
                return Some(tag);
            }
            tag.add_subtag(subtag)?;
        }
        if let [b'.', ..] = rest {
            rest = &rest[rest.iter().position(|&byte| byte == b'@').unwrap_or(rest.len())..];
        }
        match rest {
            [] => {}
            [b'@', modifier @ ..] => tag.add_modifier(modifier)?,
            _ => return None,
        }
        Some(tag)
    }

    fn add_subtag(&mut self, subtag: &[u8]) -> Option<()> {
        if self.has_variant() {
            return None;
        }
        match subtag.len() {
            4 if is_alphabetic(subtag) && self.script[0] == 0 && !self.has_region() => {
                self.script = lower_case(subtag);
                self.script[0].make_ascii_uppercase();
            }
            2 if is_alphabetic(subtag) && !self.has_region() => {
                self.region = [subtag[0].to_ascii_uppercase(), subtag[1].to_ascii_uppercase(), 0];
            }
            3 if subtag.iter().all(u8::is_ascii_digit) && !self.has_region() => {
                self.region = lower_case(subtag);
            }
            4 if subtag[0].is_ascii_digit() => self.variant = lower_case(subtag),
            5..=16 => self.variant = lower_case(subtag),
            _ => return None,
        }
        Some(())
    }

    fn add_modifier(&mut self, modifier: &[u8]) -> Option<()> {
        let (word, rest) = split_subtag(modifier);
        let lowered: [u8; 16] = lower_case(word);
        match unpadded(&lowered) {
            b"" => return None,
            _ if !rest.is_empty() => {}
            b"latin" | b"latn" | b"iqtelif" => self.script = *b"Latn",
            b"cyrillic" | b"cyrl" => self.script = *b"Cyrl",
            b"devanagari" => self.script = *b"Deva",
            b"ijekavianlatin" => (self.script, self.variant) = (*b"Latn", lowered),
            _ if matches!(word.len(), 5..=16) => self.variant = lowered,
            _ => {}
        }
        Some(())
    }

    /// The language, with old codes replaced: `he` for `iw`, `no` for `nb`.
    pub fn language(&self) -> &[u8] {
        unpadded(&self.language)
    }

    /// The script, as named or as the language and region imply; empty if neither tells.
    pub fn script(&self) -> &[u8] {
        unpadded(self.effective_script())
    }

    /// The language, script and region as the generated tables hold them, padded with zeros.
    pub(crate) fn padded(&self) -> (&[u8; 3], &[u8; 4], &[u8; 3]) {
        (&self.language, self.effective_script(), self.effective_region())
    }

    /// The region in upper case, or nothing.
    pub fn region(&self) -> &[u8] {
        unpadded(self.effective_region())
    }

    /// Whether the tag names a region.
    fn has_region(&self) -> bool {
        self.region[0] != 0
    }

    /// Whether both name their language by the same code, as `nb` and `no` do not.
    pub fn has_code_of(&self, other: &Self) -> bool {
        self.named == other.named
    }

    fn has_variant(&self) -> bool {
        self.variant[0] != 0
    }
}

/// Writes the BCP 47 form.
impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: [&[u8]; 4] = [&self.named, &self.script, &self.region, &self.variant];
        for (position, part) in parts.into_iter().map(unpadded).enumerate() {
            if position > 0 && !part.is_empty() {
                f.write_char('-')?;
            }
            part.iter().try_for_each(|&byte| f.write_char(char::from(byte)))?;
        }
        Ok(())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn split_subtag(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().position(|byte| !byte.is_ascii_alphanumeric()).unwrap_or(text.len()))
}

fn is_alphabetic(subtag: &[u8]) -> bool {
    subtag.iter().all(u8::is_ascii_alphabetic)
}

fn lower_case<const N: usize>(subtag: &[u8]) -> [u8; N] {
    std::array::from_fn(|position| subtag.get(position).map_or(0, u8::to_ascii_lowercase))
}

fn unpadded(part: &[u8]) -> &[u8] {
    &part[..part.iter().position(|&byte| byte == 0).unwrap_or(part.len())]
}
