//! One message out of 2,000 in each of ten languages, for each translation library.

use crate::locales;
use crate::workspace::{Package, goopt_dependency, main_function};

const COUNT: usize = 2000;
const ASKED: usize = 1234;

fn entries(tag: &str) -> impl Iterator<Item = (String, String)> {
    let english = |index| format!("This is message number {index} of many");
    (0..COUNT).map(move |index| (format!("message{index}"), locales::text(tag, &english(index))))
}

pub fn expected() -> String {
    entries("de").nth(ASKED).map(|(_, text)| text).unwrap_or_default()
}

/// goopt first.
pub fn packages() -> [(&'static str, Package); 3] {
    let json = || locales::tags(10).map(|tag| locales::file(tag, entries(tag))).collect();
    let fluent = |tag| {
        let text = entries(tag).map(|(key, text)| format!("{key} = {text}\n")).collect();
        (format!("locales/{tag}.ftl"), text)
    };
    let package =
        |library: &'static str, dependencies: String, items: &str, body: String, files| {
            let source = items.to_owned() + &main_function(&body, "text");
            (library, Package { name: format!("{library}-message"), dependencies, source, files })
        };
    let sources: String = locales::tags(10)
        .map(|tag| format!(r#""{tag}" => include_str!("../locales/{tag}.ftl"),"#))
        .collect();
    [
        package(
            "goopt",
            goopt_dependency(""),
            "",
            format!(
                r#"let bundle = goopt::include_locales!("locales");
                let translator = goopt::i18n::Translator::new(&bundle, std::hint::black_box("de")).unwrap();
                let text = goopt::t!(translator => "message{ASKED}");"#
            ),
            json(),
        ),
        package(
            "rust-i18n",
            r#"rust-i18n = "4""#.into(),
            "rust_i18n::i18n!(\"locales\");\n",
            format!(
                r#"let text = rust_i18n::t!("message{ASKED}", locale = std::hint::black_box("de"));"#
            ),
            json(),
        ),
        package(
            "fluent-bundle",
            "fluent-bundle = \"0.16\"".into(),
            "",
            format!(
                r#"let tag = std::hint::black_box("de");
                let source = match tag {{ {sources} _ => "" }};
                let mut bundle = fluent_bundle::FluentBundle::new(vec![tag.parse().unwrap()]);
                bundle.add_resource(fluent_bundle::FluentResource::try_new(source.into()).unwrap()).unwrap();
                let pattern = bundle.get_message("message{ASKED}").unwrap().value().unwrap();
                let text = bundle.format_pattern(pattern, None, &mut Vec::new());"#
            ),
            locales::tags(10).map(fluent).collect(),
        ),
    ]
}
