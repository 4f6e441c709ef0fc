//! Giving messages other keys, with as few changes to a file as possible.

use std::collections::{BTreeMap, HashMap, HashSet};

use goopt_catalog::json::{Document, Editor, Entry, Note, Place};
use goopt_catalog::plural::{self, Category};

use super::shape::{Shape, spell, stem_of};
use super::{Source, SourceFiles, Translation, form_keys};
use crate::files::Locale;
use crate::report::{Failure, Outcome, Problem, Site};

/// The new key of each message that moves, by its old key. A plural's has no suffix of a form.
#[derive(Debug, Default)]
pub struct Moves(pub BTreeMap<String, String>);

/// An entry or a note that moves.
struct Item<'a> {
    entry: Entry<'a>,
    note: Option<Note<'a>>,
    /// Where it stands. A note's last name is without its `@`.
    path: Vec<&'a str>,
    /// The new key of its message.
    message: String,
    form: Option<Category>,
    /// Its own new key, which for a form has the suffix.
    key: String,
}

impl Moves {
    /// The text of a file after the moves. An untranslated entry under a new key is dropped, and
    /// so is that of any key for which `may_replace` holds. Any other is in the way.
    pub fn apply(
        &self,
        translation: &Translation<'_>,
        may_replace: impl Fn(&str) -> bool,
    ) -> Outcome<String> {
        let (locale, items) = (translation.locale, self.items(translation));
        let (shape, model) = (Shape::of(translation), &translation.source.locale.document);
        let mut editor = Editor::modelled_on(&locale.document, model);
        let leaving: HashSet<_> = items.iter().map(|item| item.entry.key()).collect();
        for item in items.iter().filter(|item| item.note.is_none()) {
            let keys = form_keys(&item.message).chain([item.message.clone()]);
            let present = keys.filter_map(|key| locale.document.get(&key));
            for entry in present.filter(|entry| !leaving.contains(entry.key())) {
                if entry.translation().is_some() && !may_replace(&item.message) {
                    return Err(locale.site(entry).error(Problem::Taken).about(entry.key()).into());
                }
                editor.remove(entry.key());
            }
        }

        let names = Names::of(&locale.document, &items, &shape);
        let mut displaced = Vec::new();
        for item in &items {
            match (names.in_place(item), item.note) {
                (Some((depth, name)), Some(_)) if depth + 1 == item.path.len() => {
                    editor.rename(item.entry, depth, &format!("@{name}"));
                }
                (Some((depth, name)), _) => editor.rename(item.entry, depth, name),
                (None, note) => {
                    match note {
                        Some(note) => editor.remove_note(note),
                        None => editor.remove(item.entry.key()),
                    }
                    displaced.push(item);
                }
            }
        }
        let rest = Document::parse(editor.text()).map_err(|_| blocked(locale, &items[0]))?;
        let mut editor = Editor::modelled_on(&rest, &locale.document);
        for item in displaced {
            if !item.add_to(&mut editor, &shape) {
                return Err(blocked(locale, item));
            }
        }
        Ok(editor.text())
    }

    /// Fails unless `text`, the source locale after the moves, has each message under its new key.
    /// A plural that lands among other keys would fall apart, and `_comment` is no key at all.
    pub fn verify(&self, source: &Source<'_>, text: &str) -> Outcome {
        let files = SourceFiles::of(source.locale.with_text(text)?);
        let after = Source::new(&files);
        for (number, message) in source.required() {
            let key = self.0.get(message.key).map_or(message.key, String::as_str);
            let is_intact = |new: usize| {
                !after.messages[new].is_optional
                    && after.fingerprint(new) == source.fingerprint(number)
            };
            if source.fingerprint(number).is_some() && !after.number(key).is_some_and(is_intact) {
                return Err(Site::file(&source.locale.path)
                    .error(Problem::Blocked)
                    .about(key)
                    .into());
            }
        }
        Ok(())
    }

    /// What the key of a message, or of one of its forms, becomes.
    pub fn new_key(&self, key: &str) -> Option<String> {
        self.0.get(key).cloned().or_else(|| {
            let (stem, ..) = plural::split(key)?;
            Some([self.0.get(stem)?, &key[stem.len()..]].concat())
        })
    }

    /// Whether a file has anything that moves.
    pub fn touches(&self, translation: &Translation<'_>) -> bool {
        !self.items(translation).is_empty()
    }

    /// The messages come first, each kind in the order of the file.
    fn items<'a>(&self, translation: &Translation<'a>) -> Vec<Item<'a>> {
        let messages = translation.source.messages.iter().zip(&translation.texts);
        let known = messages.flat_map(|(message, own)| own.slots().map(|slot| (message.key, slot)));
        let extra = translation.extra.iter().map(|&entry| match plural::split(entry.key()) {
            Some((stem, form, _)) if !self.0.contains_key(entry.key()) => {
                (stem, (Some(form), entry))
            }
            _ => (entry.key(), (None, entry)),
        });
        let entry_item = |(old, (form, entry)): (&str, (_, Entry<'a>))| {
            let message = self.0.get(old)?.clone();
            let key = [&message, &entry.key()[old.len()..]].concat();
            Some(Item { entry, note: None, path: entry.path(), message, form, key })
        };
        let note_item = |note: Note<'a>| {
            let (entry, subject) = (note.entry(), note.subject());
            let key = self.new_subject(&subject, &translation.locale.document)?;
            let mut path = entry.path();
            let name = path.last_mut()?;
            *name = &name[1..];
            Some(Item { entry, note: Some(note), path, message: key.clone(), form: None, key })
        };
        let mut items: Vec<_> = known.chain(extra).filter_map(entry_item).collect();
        items.sort_by_key(|item| item.entry.span().start);
        items.extend(translation.locale.document.notes().filter_map(note_item));
        items
    }

    /// A note is about a message, one of its forms, or a group of messages that all move alike.
    fn new_subject(&self, subject: &str, document: &Document) -> Option<String> {
        let moved = |key: &str| self.new_key(key);
        moved(subject).or_else(|| {
            let members = document.entries().filter_map(|entry| {
                let rest =
                    entry.key().strip_prefix(subject).filter(|rest| rest.starts_with('.'))?;
                Some(moved(entry.key()).and_then(|new| new.strip_suffix(rest).map(String::from)))
            });
            members.reduce(|one, other| one.filter(|one| Some(one) == other.as_ref()))?
        })
    }
}

fn blocked(locale: &Locale, item: &Item<'_>) -> Failure {
    locale.site(item.entry).error(Problem::Blocked).about(&item.message).into()
}

impl Item<'_> {
    /// The name that would give it its new key, if the part of its path at `depth` alone changed.
    fn name_at(&self, depth: usize) -> Option<&str> {
        let mut name = self.key.as_str();
        for outer in &self.path[..depth] {
            name = name.strip_prefix(outer)?.strip_prefix('.')?;
        }
        for inner in self.path[depth + 1..].iter().rev() {
            name = name.strip_suffix(inner)?.strip_suffix('.')?;
        }
        Some(name)
    }

    /// Adds it in the file's own shape, and tells whether there was room.
    fn add_to(&self, editor: &mut Editor<'_>, shape: &Shape<'_>) -> bool {
        let mut path = shape.path(&[&self.message]);
        if let (Some(form), (_, Some(spelling))) = (self.form, stem_of(self.form, self.entry)) {
            path = spell(path, form, spelling);
        }
        if let (Some(_), Some(name)) = (self.note, path.last_mut()) {
            name.insert(0, '@');
        }
        let path: Vec<_> = path.iter().map(String::as_str).collect();
        if self.note.is_none() {
            return editor.set(&path, self.entry.text(), Place::Last);
        }
        // Its lines were indented for another depth.
        let json = self.entry.json().lines().map(str::trim).collect::<Vec<_>>().join(" ");
        let is_plain = editor.contains(&self.message);
        editor.add_note(
            &path,
            &json,
            if is_plain { Place::After(&self.message) } else { Place::Last },
        )
    }
}

/// Finds the one name in an item's path that can be changed to move it, as the name of an object
/// can if everything in it moves alike.
struct Names<'a> {
    shape: &'a Shape<'a>,
    /// For each entry and object, how many entries and notes stand at or under it.
    sizes: HashMap<Vec<&'a str>, usize>,
    /// How many of those would be moved by giving it a name.
    served: HashMap<(&'a [&'a str], &'a str), usize>,
}

impl<'a> Names<'a> {
    fn of(document: &'a Document, items: &'a [Item<'a>], shape: &'a Shape<'a>) -> Self {
        let (mut sizes, mut served) = (HashMap::new(), HashMap::new());
        for path in document.entries().chain(document.notes().map(Note::entry)).map(Entry::path) {
            (0..path.len())
                .for_each(|depth| *sizes.entry(path[..=depth].to_vec()).or_default() += 1);
        }
        for item in items {
            for depth in 0..item.path.len() - 1 {
                if let Some(name) = item.name_at(depth) {
                    *served.entry((&item.path[..=depth], name)).or_default() += 1;
                }
            }
        }
        Self { shape, sizes, served }
    }

    /// The depth of that name, and what it becomes.
    fn in_place(&self, item: &'a Item<'a>) -> Option<(usize, &'a str)> {
        (0..item.path.len()).find_map(|depth| {
            let (own, name) = (&item.path[..=depth], item.name_at(depth)?);
            let is_leaf = own.len() == item.path.len();
            let moves_whole = is_leaf || self.served.get(&(own, name)) == self.sizes.get(own);
            let is_free = (is_leaf && item.note.is_some())
                || !self.sizes.contains_key(&[&own[..depth], &[name]].concat());
            // A file that nests its keys gets no name with a dot.
            let suits_file = !name.contains('.')
                || own[depth].contains('.')
                || self.shape.path(&[&item.message]).len() <= own.len();
            (moves_whole && is_free && suits_file).then_some((depth, name))
        })
    }
}
