//! Whether goopt's own messages are built in for each language of an application.

use goopt_catalog::tag::Tag;

use crate::project::{Package, Project};
use crate::report::{Outcome, Problem, Report};

/// goopt's features that each bring in a language. English needs none.
const LANGUAGE_FEATURES: &str = "ar de es fa fr he hi it ja ko pl pt ru tr ur zh zh-hant";
const DEFAULT_LANGUAGES: [&str; 2] = ["de", "fr"];

pub fn check_features(project: &Project, report: &mut Report) -> Outcome {
    let mut manifests = Vec::new();
    for path in &project.scanned {
        let Some(package) = Package::around(path)? else { continue };
        if manifests.contains(&package.manifest_path()) {
            continue;
        }
        manifests.push(package.manifest_path());
        let Some(goopt) = package.goopt()? else { continue };
        let has = |feature: &str| goopt.features.iter().any(|enabled| enabled == feature);
        let mut reported = Vec::new();
        for file in project.inputs.iter().filter(|file| !file.tag.is_pseudo()) {
            let Some(feature) = feature_for(file.tag) else { continue };
            let by_default = has("default") && DEFAULT_LANGUAGES.contains(&feature);
            if !(has(feature) || has("all-locales") || by_default || reported.contains(&feature)) {
                reported.push(feature);
                let (language, feature) = (file.tag.to_string(), feature.to_owned());
                report.add(goopt.site.clone().warning(Problem::FeatureOff { language, feature }));
            }
        }
    }
    Ok(())
}

fn feature_for(language: Tag) -> Option<&'static str> {
    let serves =
        |feature: &&str| Tag::parse(feature).is_some_and(|own| language.fit(&own).is_some());
    LANGUAGE_FEATURES.split(' ').find(serves)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_region_needs_the_feature_of_its_language_and_script() {
        let feature = |tag| feature_for(Tag::parse(tag).unwrap());
        let found = ["pt_BR", "zh-TW", "zh-CN", "iw", "nl", "en-GB"].map(feature);
        assert_eq!(found, [Some("pt"), Some("zh-hant"), Some("zh"), Some("he"), None, None]);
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
            names.join(" ")
        };
        assert_eq!(languages("all-locales"), LANGUAGE_FEATURES);
        assert_eq!(languages("default"), DEFAULT_LANGUAGES.join(" "));
    }
}
