//! Whether a file nests its keys, and how it spells plurals, so that new entries do the same.

use std::collections::HashMap;

use goopt_catalog::json::{Entry, MAX_DEPTH};
use goopt_catalog::plural::{Category, Style};

use super::Translation;

/// How the entry of a plural form is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spelling {
    /// `"count": {"one": ..}`
    Object,
    /// `"count.one"` or `"count_one"`
    Joined(Style),
}

/// The path of an entry's message, and the spelling of its form if it is one.
pub fn stem_of<'a>(form: Option<Category>, entry: Entry<'a>) -> (Vec<&'a str>, Option<Spelling>) {
    let mut path = entry.path();
    let Some(form) = form else { return (path, None) };
    let name = path.pop().unwrap_or_default();
    let joined = |style| Some((name.strip_suffix(form.suffix(style))?, Spelling::Joined(style)));
    let found = Style::ALL.into_iter().find_map(joined);
    path.extend(found.map(|(stem, _)| stem));
    (path, Some(found.map_or(Spelling::Object, |(_, spelling)| spelling)))
}

/// Turns the path of a message into that of one of its forms.
pub fn spell(mut path: Vec<String>, form: Category, spelling: Spelling) -> Vec<String> {
    match (spelling, path.last_mut()) {
        (Spelling::Joined(style), Some(name)) => name.push_str(form.suffix(style)),
        _ => path.push(form.name().to_owned()),
    }
    path
}

#[derive(Debug, Default)]
pub struct Shape<'a> {
    /// Whether names with dots stand in the outermost object.
    is_flat: bool,
    /// The objects that group messages, by key.
    groups: HashMap<&'a str, Group<'a>>,
    /// That of the first plural.
    pub spelling: Option<Spelling>,
}

#[derive(Debug)]
struct Group<'a> {
    path: Vec<&'a str>,
    is_flat: bool,
}

impl<'a> Shape<'a> {
    pub fn of(translation: &Translation<'a>) -> Self {
        let mut shape = Self::default();
        let known = translation.texts.iter().filter_map(|texts| texts.slots().next());
        for (form, entry) in known.chain(translation.extra.iter().map(|&entry| (None, entry))) {
            if shape.is_flat && form.is_none() && !entry.is_nested() {
                continue;
            }
            let (path, spelling) = stem_of(form, entry);
            shape.spelling = shape.spelling.or(spelling);
            let Some((name, groups)) = path.split_last() else { continue };
            // An extra plural is no sign that the file nests its keys.
            if form.is_none() && Category::from_name(name).is_some() {
                continue;
            }
            shape.is_flat = shape.is_flat || (groups.is_empty() && is_dotted(name));
            let mut length = 0;
            for depth in 0..groups.len() {
                length += groups[depth].len() + usize::from(depth > 0);
                let new = || Group { path: groups[..=depth].to_vec(), is_flat: false };
                let group = shape.groups.entry(&entry.key()[..length]).or_insert_with(new);
                group.is_flat = group.is_flat || (depth + 1 == groups.len() && is_dotted(name));
            }
        }
        shape
    }

    /// Where this file would put the message that another file has at `model`.
    pub fn path(&self, model: &[&str]) -> Vec<String> {
        let key = model.join(".");
        if self.groups.is_empty() {
            return if self.is_flat { vec![key] } else { owned(model) };
        }
        let dots = key.match_indices('.').take(2 * MAX_DEPTH);
        let group = dots.filter_map(|(at, _)| Some((at + 1, self.groups.get(&key[..at])?))).last();
        let (start, outer, is_flat) = match group {
            Some((start, group)) => (start, &group.path[..], group.is_flat),
            None => (0, &[][..], self.is_flat),
        };
        let inner = match model.strip_prefix(outer) {
            Some(inner) if model.len() > 1 && !inner.is_empty() => inner.to_vec(),
            _ if !is_flat && is_dotted(&key[start..]) => key[start..].split('.').collect(),
            _ => vec![&key[start..]],
        };
        owned(&[outer, &inner].concat())
    }
}

/// Whether the dots of a name part a path, as against ending sentences.
fn is_dotted(name: &str) -> bool {
    name.contains('.') && !name.contains(' ') && !name.split('.').any(str::is_empty)
}

fn owned(path: &[&str]) -> Vec<String> {
    path.iter().map(|&name| name.to_owned()).collect()
}
