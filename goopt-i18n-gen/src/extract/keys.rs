//! Names the new messages: `<module>.<first words>`.

use crate::scan::Scan;
use goopt_catalog::format::is_plain_text_key;
use goopt_catalog::plural::{self, Category};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const MAX_WORDS: usize = 5;
const MAX_WORD_LENGTH: usize = 24;

/// The keys in use.
pub(super) struct Keys {
    taken: BTreeSet<String>,
    /// The keys of descriptions and names, which are no format strings and follow their source.
    labels: BTreeSet<String>,
    /// The keys that calls name, each with the module of one that does, or `None` for several.
    modules: BTreeMap<String, Option<String>>,
    /// The keys of each text.
    by_text: BTreeMap<String, Vec<String>>,
    /// Where the numbering of each stem goes on, so that many alike take linear time.
    last_numbers: BTreeMap<String, usize>,
}

impl Keys {
    pub(super) fn new(scan: &Scan) -> Self {
        let labels = scan.uses.iter().filter(|found| !found.role.is_message());
        let used = scan.uses.iter().map(|found| &found.key);
        let mut modules = BTreeMap::new();
        for found in &scan.uses {
            let module = Some(module(&found.place.path, &[]));
            let known = modules.entry(found.key.clone()).or_insert_with(|| module.clone());
            *known = module.filter(|module| Some(module) == known.as_ref());
        }
        Self {
            modules,
            taken: used.chain(&scan.optional_keys).cloned().collect(),
            labels: labels.map(|found| found.key.clone()).collect(),
            by_text: BTreeMap::new(),
            last_numbers: BTreeMap::new(),
        }
    }

    /// Notes an entry of the source locale.
    pub(super) fn add(&mut self, key: &str, text: &str) {
        self.taken.insert(key.to_owned());
        let is_label = self.labels.contains(key) || is_plain_text_key(key);
        if !is_label && plural::split(key).is_none() && !key.starts_with("goopt.") {
            self.by_text.entry(text.to_owned()).or_default().push(key.to_owned());
        }
    }

    /// The key for `message`, whose prose is `words`, and whether it is new. Two modules never
    /// share one, as the same words may need another translation in each.
    pub(super) fn choose(&mut self, module: &str, message: &str, words: &str) -> (String, bool) {
        let is_ours =
            |key: &&String| self.modules.get(*key).is_none_or(|own| own.as_deref() == Some(module));
        if let Some(key) =
            self.by_text.get(message).and_then(|keys| keys.iter().find(is_ours)).cloned()
        {
            self.modules.insert(key.clone(), Some(module.to_owned()));
            return (key, false);
        }
        let mut base = format!("{module}.{}", slug(words));
        if plural::split(&base).is_some() || is_plain_text_key(&base) {
            base.push_str("_text");
        }
        let (mut key, mut number) =
            (base.clone(), self.last_numbers.get(&base).copied().unwrap_or(1));
        while !self.is_free(&key) {
            number += 1;
            key = format!("{base}_{number}");
        }
        self.last_numbers.insert(base, number);
        self.add(&key, message);
        self.modules.insert(key.clone(), Some(module.to_owned()));
        (key, true)
    }

    /// Whether neither `key` nor a plural or an object of that name is there.
    fn is_free(&self, key: &str) -> bool {
        let from_key = self.taken.range(key.to_owned()..);
        from_key.map_while(|taken| taken.strip_prefix(key)).all(|rest| {
            let is_form = rest.strip_prefix('_').and_then(Category::from_name).is_some();
            !(rest.is_empty() || rest.starts_with('.') || is_form)
        })
    }
}

/// The path of a module from its crate's root, with `_` between its parts: `cmd_add`. `inline` are
/// the modules inside `file`.
pub(super) fn module(file: &Path, inline: &[String]) -> String {
    let path = file.with_extension("");
    let parts: Vec<_> =
        path.iter().map(|part| part.to_string_lossy()).filter(|part| part != "mod").collect();
    let root = parts.iter().rposition(|part| part == "src").map(|at| at + 1);
    let own = &parts[root.unwrap_or(parts.len().saturating_sub(1))..];
    let names = own.iter().map(|part| slug(part)).chain(inline.iter().map(|name| slug(name)));
    let module = names.filter(|name| !name.is_empty()).collect::<Vec<_>>().join("_");
    // Keys that start with `goopt.` would override goopt's own, and `heading.` is for help.
    match module.as_str() {
        "" | "goopt" => "app".to_owned(),
        "heading" => "headings".to_owned(),
        _ => module,
    }
}

fn slug(text: &str) -> String {
    let text = text.replace(['\'', '’'], "").to_lowercase();
    let words =
        text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let shortened = words.take(MAX_WORDS).map(|word| word.chars().take(MAX_WORD_LENGTH).collect());
    shortened.collect::<Vec<String>>().join("_")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn many_texts_with_the_same_words_are_numbered_in_linear_time() {
        let mut keys = Keys::new(&Scan::default());
        keys.add("main.hello_3", "Taken");
        let mut choose = |n: usize| keys.choose("main", &n.to_string(), "Hello").0;
        let chosen: Vec<String> = (0..30_000).map(&mut choose).collect();
        assert_eq!(chosen[..3], ["main.hello", "main.hello_2", "main.hello_4"]);
        assert_eq!(chosen[29_999], "main.hello_30001");
    }
}
