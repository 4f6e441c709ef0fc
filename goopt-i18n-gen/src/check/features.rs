//! Whether goopt's own messages are there for each language of an application.

use goopt_catalog::tag::Tag;

use super::Usage;
use crate::files::Locale;
use crate::model::is_goopt_key;
use crate::project::{Dependency, Package, Project};
use crate::report::{Level, Outcome, Problem, Report, Site, shown};

/// goopt's features that each bring in a language. English needs none.
const FIRST_LANGUAGES: &[&str] = &[
    "ar", "de", "es", "fa", "fr", "he", "hi", "it", "ja", "ko", "pl", "pt", "ru", "tr", "ur", "zh",
    "zh-hant",
];
/// Those that came after release 0.1.0. A package that passed `--strict` without them still does.
const LATER_LANGUAGES: &[&str] = &[
    "bg", "bn", "ca", "cs", "da", "el", "fi", "hr", "hu", "id", "nb", "nl", "pt-pt", "ro", "sk",
    "sr", "sr-latn", "sv", "ta", "th", "uk", "vi",
];
const DEFAULT_LANGUAGES: [&str; 2] = ["de", "fr"];

/// A file with fewer of goopt's keys only overrides some messages.
const OWN_MESSAGES: usize = 10;

/// The scanned packages that depend on goopt.
#[derive(Debug, Default)]
pub struct Features {
    packages: Vec<(Package, Dependency)>,
    /// Each package and language that has had its finding, since regions share one.
    reported: Vec<(usize, Tag)>,
}

impl Features {
    /// A library with a domain is left out: the application that uses it chooses the languages.
    pub fn of(project: &Project, usage: Option<&Usage>) -> Outcome<Self> {
        let mut calls =
            usage.iter().flat_map(|usage| &usage.scan.uses).filter_map(|u| u.role.call());
        let has_domain = calls.any(|call| call.domain_folder.is_some());
        let mut packages: Vec<(Package, _)> = Vec::new();
        for path in &project.scanned {
            let Some(package) = Package::around(path)? else { continue };
            if packages.iter().all(|(known, _)| known.folder() != package.folder())
                && (!has_domain || package.has_program())
                && let Some(goopt) = package.goopt()?
            {
                packages.push((package, goopt));
            }
        }
        Ok(Self { packages, reported: Vec::new() })
    }

    /// Checks the language of `locale`, which inherits from `parents`.
    pub fn check(&mut self, locale: &Locale, parents: &[Locale], report: &mut Report) {
        let tag = locale.tag;
        let has_own = |locale: &Locale| {
            let mut own = locale.document.entries().filter(|entry| is_goopt_key(entry.key()));
            own.nth(OWN_MESSAGES - 1).is_some()
        };
        let is_english = tag.is_served_by(&Tag::ENGLISH);
        if self.packages.is_empty()
            || is_english
            || tag.is_pseudo()
            || parents.iter().chain([locale]).any(has_own)
        {
            return;
        }
        let features = features_for(tag, &[FIRST_LANGUAGES, LATER_LANGUAGES].concat());
        let language = features.first().and_then(|best| Tag::parse(best));
        let language = language.unwrap_or(parents.last().map_or(tag, |parent| parent.tag));
        for (number, (package, goopt)) in self.packages.iter().enumerate() {
            let has = |feature: &str| goopt.features.iter().any(|enabled| enabled == feature);
            let is_on = |&feature: &&str| {
                has(feature)
                    || has("all-locales")
                    || (has("default") && DEFAULT_LANGUAGES.contains(&feature))
            };
            if features.iter().any(is_on)
                || package.dependency_names().any(|name| is_crate_for(name, tag))
                || self.reported.contains(&(number, language))
            {
                continue;
            }
            self.reported.push((number, language));
            let language = tag.to_string();
            report.add(match features.first() {
                Some(&feature) => {
                    let is_old = features.iter().any(|feature| FIRST_LANGUAGES.contains(feature));
                    let level = if is_old { Level::Warning } else { Level::Advice };
                    goopt.site.clone().finding(level, Problem::FeatureOff { language, feature })
                }
                None => {
                    let path = shown(parents.last().map_or(&locale.path, |parent| &parent.path));
                    Site::file(&locale.path).advice(Problem::NoSystemMessages { language, path })
                }
            });
        }
    }
}

/// Those of `features` that serve a language, the best first.
fn features_for(language: Tag, features: &[&'static str]) -> Vec<&'static str> {
    let offered = features.iter().filter_map(|&feature| Some((Tag::parse(feature)?, feature)));
    let mut serving: Vec<_> = offered.filter(|(tag, _)| language.is_served_by(tag)).collect();
    serving.sort_by_key(|(tag, _)| (language.fit(tag).is_none(), language.fit(tag)));
    serving.into_iter().map(|(_, feature)| feature).collect()
}

/// Whether a dependency is named like a crate from `generate-locales` for this language.
fn is_crate_for(name: &str, language: Tag) -> bool {
    let tag = name.rsplit_once("locale-").and_then(|(_, tag)| Tag::parse(tag));
    tag.is_some_and(|tag| language.is_served_by(&tag))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_region_needs_a_feature_of_its_language_and_script() {
        let offered = ["he", "pt", "pt-pt", "sr", "sr-latn", "zh", "zh-hant"];
        let features = |tag| features_for(Tag::parse(tag).unwrap(), &offered).join(" ");
        let found = ["pt_BR", "pt-AO", "zh-TW", "iw", "sr@latin", "cy"].map(features);
        assert_eq!(found, ["pt pt-pt", "pt-pt pt", "zh-hant", "he", "sr-latn", ""]);
    }

    #[test]
    fn the_lists_are_those_of_the_manifest() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../goopt/Cargo.toml");
        let manifest: toml::Table = std::fs::read_to_string(path).unwrap().parse().unwrap();
        let languages = |feature: &str| {
            let enabled = manifest["features"][feature].as_array().unwrap().iter();
            let names = enabled.filter_map(toml::Value::as_str);
            let mut names: Vec<_> =
                names.filter(|name| Tag::from_file_stem(name).is_some()).collect();
            names.sort_unstable();
            names
        };
        let mut all = [FIRST_LANGUAGES, LATER_LANGUAGES].concat();
        all.sort_unstable();
        assert_eq!(languages("all-locales"), all);
        assert_eq!(languages("default"), DEFAULT_LANGUAGES);
    }
}
