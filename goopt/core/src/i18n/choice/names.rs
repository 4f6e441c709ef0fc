//! What each language calls itself.

use goopt_catalog::tag::{Fit, Tag};

/// A tag and a name on each line. As text it needs no pointers, which the loader would have to fix
/// at every start of every program.
const NAMES: &str = include_str!("names.txt");

/// The name of a language in that language: `Deutsch` for `de` and for `de-CH`.
pub(crate) fn own_name(tag: &str) -> Option<&'static str> {
    let wanted = Tag::parse(tag).filter(|tag| !tag.is_pseudo())?;
    let fits = NAMES.lines().filter_map(|line| {
        let (tag, name) = line.split_once(' ')?;
        let fit = wanted.fit(&Tag::parse(tag)?)?;
        // `en-AU` inherits texts from `en-GB`, but it is not British English.
        matches!(fit, Fit::Variant | Fit::Region | Fit::General).then_some((fit, name))
    });
    fits.min_by_key(|&(fit, _)| fit).map(|(_, name)| name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_region_has_its_languages_name_unless_it_has_its_own() {
        for (tag, name) in [
            ("de-CH", Some("Deutsch")),
            ("en-AU", Some("English")),
            ("pt", Some("português")),
            ("pt_PT", Some("português europeu")),
            ("zh-TW", Some("繁體中文")),
            ("sr-Latn", Some("srpski")),
            ("iw", Some("עברית")),
            ("en-XA", None),
            ("aii", None),
        ] {
            assert_eq!(own_name(tag), name, "{tag}");
        }
    }

    #[test]
    fn every_line_is_reached_and_every_built_in_language_has_one() {
        for (tag, name) in NAMES.lines().map(|line| line.split_once(' ').unwrap()) {
            assert_eq!(own_name(tag), Some(name));
        }
        assert!(crate::locales::ENABLED.iter().all(|(tag, _)| own_name(tag).is_some()));
    }
}
