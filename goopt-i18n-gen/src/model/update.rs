//! Adding messages to a locale file in that file's own shape.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use goopt_catalog::json::{Editor, Entry, Note, Place};
use goopt_catalog::plural::{Category, Style};

use super::Translation;
use super::shape::{Shape, Spelling, spell, stem_of};
use crate::report::{Outcome, Problem, Report, Site};
use crate::write::{Transaction, Writer};

/// The changes to one file.
pub struct Update<'a> {
    translation: &'a Translation<'a>,
    /// Made when first needed: most files need no change.
    editor: Option<Editor<'a>>,
    shape: OnceCell<Shape<'a>>,
    /// For each first part of a key, the last key that starts with it.
    last_of_group: Option<HashMap<String, String>>,
    /// The keys that have a note.
    noted: OnceCell<HashSet<String>>,
    blocked: Vec<String>,
    pub added: usize,
    pub replaced: usize,
    pub removed: usize,
}

impl<'a> Update<'a> {
    pub fn new(translation: &'a Translation<'a>) -> Self {
        Self {
            translation,
            editor: None,
            shape: OnceCell::new(),
            last_of_group: None,
            noted: OnceCell::new(),
            blocked: Vec::new(),
            added: 0,
            replaced: 0,
            removed: 0,
        }
    }

    pub fn remove(&mut self, key: &str) {
        if self.editor().contains(key) {
            self.editor().remove(key);
            self.removed += 1;
        }
    }

    /// Removes the notes of the messages that have been removed.
    pub fn remove_orphaned_notes(&mut self) {
        if let Some(editor) = &mut self.editor {
            editor.remove_orphaned_notes();
        }
    }

    /// Like [`Self::replace`], but with no text it removes the entry.
    pub fn replace_or_remove(&mut self, entry: Entry<'_>, text: Option<String>) {
        match text {
            Some(text) => self.replace(entry, &text),
            None => self.remove(entry.key()),
        }
    }

    pub fn replace(&mut self, entry: Entry<'_>, text: &str) {
        if entry.text() != text && self.editor().set(&[entry.key()], text, Place::Last) {
            self.replaced += 1;
        }
    }

    /// Adds what the `wanted` messages lack, each after the entry that it follows in the source.
    /// `text_for` makes a text from a message's key and its source text.
    pub fn fill(
        &mut self,
        wanted: impl Fn(usize) -> bool,
        text_for: impl Fn(&str, &str) -> String,
    ) {
        let translation = self.translation;
        self.fill_with(|number| {
            let message = &translation.source.messages[number];
            let lacking = if wanted(number) { translation.lacking(number) } else { Vec::new() };
            let text = |slot| (slot, text_for(message.key, message.texts.nearest(slot)));
            lacking.into_iter().map(text).collect()
        });
    }

    /// Like [`Self::fill`], with the texts that `texts_for` gives for the number of each message:
    /// a plain one or plural forms. Those that the file has already are passed over.
    pub fn fill_with(&mut self, texts_for: impl Fn(usize) -> Vec<(Option<Category>, String)>) {
        let mut previous: Option<Cow<'a, str>> = None;
        for (number, own) in self.translation.texts.iter().enumerate() {
            let texts = texts_for(number);
            if texts.is_empty() {
                previous = own.entries().last().map(|entry| entry.key().into()).or(previous);
                continue;
            }
            for slot in [None].into_iter().chain(Category::ALL.map(Some)) {
                if let Some(entry) = own.get(slot) {
                    previous = Some(entry.key().into());
                } else if let Some((_, text)) = texts.iter().find(|(other, _)| *other == slot) {
                    let path = self.path(number, slot);
                    let place = previous.as_deref().map_or(Place::First, Place::After);
                    if self.insert(&path, text, place) {
                        previous = Some(path.join(".").into());
                    }
                }
            }
        }
    }

    /// Adds a key that no other file has, beside those that start like it. `model` is the path
    /// that it would have if the file's own habits do not tell.
    pub fn append(&mut self, model: &[&str], form: Option<Category>, text: &str) {
        let mut path = self.shape().path(model);
        if let Some(form) = form {
            path = spell(path, form, self.shape().spelling.unwrap_or(Spelling::Object));
        }
        let key = path.join(".");
        let group = |key: &str| key.split('.').next().unwrap_or_default().to_owned();
        let entries = self.translation.locale.document.entries();
        let known = || entries.map(|entry| (group(entry.key()), entry.key().to_owned())).collect();
        let last = self.last_of_group.get_or_insert_with(known).insert(group(&key), key);
        let is_nested = path.len() > 1 + usize::from(form.is_some());
        let place = last.as_deref().filter(|_| !is_nested).map_or(Place::Last, Place::After);
        self.insert(&path, text, place);
    }

    /// Adds a note for translators beside the message `key`, unless that has one.
    pub fn append_note(&mut self, key: &str, text: &str) {
        let document = &self.translation.locale.document;
        let noted = self.noted.get_or_init(|| document.notes().map(Note::subject).collect());
        let mut path = self.shape().path(&[key]);
        if let Some(name) = path.last_mut().filter(|_| !noted.contains(key)) {
            name.insert(0, '@');
            let is_plain = self.editor().contains(key);
            self.insert(&path, text, if is_plain { Place::After(key) } else { Place::Last });
        }
    }

    /// The whole file after the changes.
    pub fn text(&self) -> String {
        let unchanged = || self.translation.locale.document.text().to_owned();
        self.editor.as_ref().map_or_else(unchanged, Editor::text)
    }

    /// Reports the keys that found no room, and tells whether all did.
    pub fn report_blocked(&self, report: &mut Report) -> bool {
        for key in &self.blocked {
            report
                .add(Site::file(&self.translation.locale.path).error(Problem::Blocked).about(key));
        }
        self.blocked.is_empty()
    }

    /// Writes the file, if it has changed or does not exist.
    pub fn save(&self, writer: Writer, report: &mut Report) -> Outcome {
        let mut transaction = writer.transaction();
        self.stage(&mut transaction, report)?;
        transaction.commit()
    }

    /// Like [`Self::save`], as a part of a larger change.
    pub fn stage(&self, transaction: &mut Transaction, report: &mut Report) -> Outcome {
        let locale = self.translation.locale;
        self.report_blocked(report);
        if self.editor.is_none() && locale.exists {
            return Ok(());
        }
        transaction.locale(locale, &self.text(), report)
    }

    /// A form goes beside the others of its message. Anything else goes where the source has it.
    fn path(&self, number: usize, slot: Option<Category>) -> Vec<String> {
        let (source, own) =
            (&self.translation.source.messages[number].texts, &self.translation.texts[number]);
        let (path, spelling): (Vec<_>, _) = match own.slots().last() {
            Some((form @ Some(_), sibling)) => {
                let (stem, spelling) = stem_of(form, sibling);
                (stem.into_iter().map(String::from).collect(), spelling)
            }
            _ => {
                let (form, model) = source.slots().last().expect("a message has an entry");
                let (stem, spelling) = stem_of(form, model);
                // Beside a plain text, an object would need the same name.
                let habit = self.shape().spelling.filter(|_| source.plain.is_none());
                (self.shape().path(&stem), habit.or(spelling))
            }
        };
        let Some(form) = slot else { return path };
        let spelt = |spelling| spell(path.clone(), form, spelling);
        // In one spelling, the key of this form may be another message's.
        let is_free =
            |path: &Vec<String>| self.translation.source.number(&path.join(".")).is_none();
        let wanted = spelling.unwrap_or(Spelling::Object);
        let spellings = [wanted].into_iter().chain(Style::ALL.map(Spelling::Joined));
        spellings.map(spelt).find(is_free).unwrap_or_else(|| spelt(wanted))
    }

    fn insert(&mut self, path: &[String], text: &str, place: Place<'_>) -> bool {
        let names: Vec<_> = path.iter().map(String::as_str).collect();
        let (key, editor) = (path.join("."), self.editor());
        // Where an object has taken the name, nesting the key further may still spell it.
        let has_room = !editor.contains(&key)
            && (editor.set(&names, text, place)
                || editor.set(&key.split('.').collect::<Vec<_>>(), text, place));
        if has_room {
            self.added += 1;
        } else {
            self.blocked.push(key);
        }
        has_room
    }

    fn shape(&self) -> &Shape<'a> {
        self.shape.get_or_init(|| Shape::of(self.translation))
    }

    fn editor(&mut self) -> &mut Editor<'a> {
        let (own, source) = (self.translation.locale, self.translation.source.locale);
        self.editor.get_or_insert_with(|| Editor::modelled_on(&own.document, &source.document))
    }
}
