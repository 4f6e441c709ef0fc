//! Stand-in translations: each text is the English one, marked with its language.

use crate::workload::{Field, Workload, command_about};

/// German comes second, so that every set but the smallest has it.
const TAGS: &str = "en de fr es ja ar ru pl tr zh af am az be bg bn bs ca cs cy da el et eu fa fi ga gu he \
                    hi hr hu hy id is it ka kk km kn ko lt lv mk ml mn mr ms nl pt";

/// What German help holds.
pub const GERMAN_MARK: &str = "(de)";

/// The key of the message with a number.
pub const COUNT_KEY: &str = "value_count";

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

/// Every name, description and message of the workload's program, in `count` languages.
pub fn files(workload: &Workload, count: usize) -> Vec<(String, String)> {
    let member = |owner: &str, field: &Field| {
        (format!("{owner}.{}", field.name), field.name.clone(), field.about.clone())
    };
    let mut members: Vec<_> = workload.fields.iter().map(|field| member("cli", field)).collect();
    for (index, fields) in workload.commands.iter().enumerate() {
        let name = format!("command{index}");
        members.push((format!("action.{name}"), name.clone(), command_about(index)));
        members.extend(fields.iter().map(|field| member(&name, field)));
    }
    let locale = |tag| {
        let entries = members.iter().flat_map(|(stem, english, about)| {
            [
                (format!("{stem}.name"), name(tag, english)),
                (format!("{stem}.desc"), text(tag, about)),
            ]
        });
        file(tag, entries.chain([(COUNT_KEY.to_owned(), text(tag, "Values: {count:n}"))]))
    };
    tags(count).map(locale).collect()
}
