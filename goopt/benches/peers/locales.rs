//! Stand-in translations: each text is the English one, marked with its language.

use crate::workload::Workload;

/// German comes second, so that every set but the smallest has it.
const TAGS: &str = "en de fr es ja ar ru pl tr zh af am az be bg bn bs ca cs cy da el et eu fa fi ga gu he \
                    hi hr hu hy id is it ka kk km kn ko lt lv mk ml mn mr ms nl pt";

/// What German help holds.
pub const GERMAN_MARK: &str = "(de)";

pub fn tags(count: usize) -> impl Iterator<Item = &'static str> {
    TAGS.split(' ').take(count)
}

pub fn name(tag: &str, english: &str) -> String {
    if tag == "en" { english.to_owned() } else { format!("{tag}-{english}") }
}

pub fn text(tag: &str, english: &str) -> String {
    if tag == "en" { english.to_owned() } else { format!("{english} ({tag})") }
}

/// A locale file, as its path and its text. Keys and texts hold nothing that JSON escapes.
pub fn file(tag: &str, entries: impl Iterator<Item = (String, String)>) -> (String, String) {
    let entries: Vec<String> =
        entries.map(|(key, text)| format!("\"{key}\": \"{text}\"")).collect();
    (format!("locales/{tag}.json"), format!("{{\n{}\n}}\n", entries.join(",\n")))
}

/// Every name and description of the workload's program, in `count` languages.
pub fn files(workload: &Workload, count: usize) -> Vec<(String, String)> {
    let mut members = Vec::new();
    for command in 0..workload.commands.max(1) {
        let owner =
            if workload.commands == 0 { "cli".to_owned() } else { format!("command{command}") };
        if workload.commands > 0 {
            members.push((
                format!("action.{owner}"),
                owner.clone(),
                crate::parsers::command_about(command),
            ));
        }
        for field in &workload.fields {
            members.push((
                format!("{owner}.{}", field.name),
                field.name.clone(),
                workload.about(command, field),
            ));
        }
    }
    let locale = |tag| {
        let entries = members.iter().flat_map(|(stem, english, about)| {
            [
                (format!("{stem}.name"), name(tag, english)),
                (format!("{stem}.desc"), text(tag, about)),
            ]
        });
        file(tag, entries)
    };
    tags(count).map(locale).collect()
}
