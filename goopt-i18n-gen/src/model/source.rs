//! The source locale, as the messages that translations must have.

use std::collections::HashMap;
use std::path::PathBuf;

use goopt_catalog::json::{Document, Editor, Entry, Place};
use goopt_catalog::plural::{self, Category, Style};
use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

use super::shape::stem_of;
use super::{Forms, Texts};
use crate::files::Locale;

/// Whether a key is one of goopt's own, whatever file it stands in.
pub fn is_goopt_key(key: &str) -> bool {
    key.starts_with("goopt.")
}

/// Whether a key is one of goopt's that only an application's developers meet. No language needs it.
pub fn is_for_developers(key: &str) -> bool {
    key.starts_with("goopt.check.") || key.starts_with("goopt.locale.")
}

/// The texts that a [`Source`] borrows.
#[derive(Debug)]
pub struct SourceFiles {
    pub locale: Locale,
    /// goopt's English, which an application's files may override. `None` if the source locale is
    /// itself goopt's messages.
    built_in: Option<Document>,
}

impl SourceFiles {
    pub fn of(locale: Locale) -> Self {
        // A few of goopt's keys are an application's overrides, and most of them are goopt's own file.
        let (built_in, own) = (goopt_english(), &locale.document);
        let is_system =
            has_only_goopt_keys(own) && own.entries().count() * 2 > built_in.entries().count();
        Self { built_in: (!is_system).then_some(built_in), locale }
    }

    /// A locale whose keys are all messages of its own, whatever they start with.
    pub fn alone(locale: Locale) -> Self {
        Self { locale, built_in: None }
    }

    /// Whether the messages are goopt's own rather than an application's.
    pub fn is_system(&self) -> bool {
        self.built_in.is_none()
    }

    pub fn system() -> Self {
        let (tag, path) = (Tag::ENGLISH, PathBuf::from("goopt"));
        Self::alone(Locale { tag, path, document: goopt_english(), exists: false })
    }
}

fn has_only_goopt_keys(document: &Document) -> bool {
    document.entries().all(|entry| is_goopt_key(entry.key()))
}

/// The compiled English table, written out again as a locale file.
fn goopt_english() -> Document {
    let table = Table::open(goopt::locales::en::MESSAGES).expect("goopt reads its own table");
    let empty = Document::default();
    let mut editor = Editor::new(&empty);
    for (key, text) in table.entries(0) {
        let path = match plural::split(key) {
            Some((stem, form, Style::Object)) => vec![stem, form.name()],
            _ => vec![key],
        };
        assert!(editor.set(&path, text, Place::Last), "goopt's key {key} is also a plural");
    }
    Document::parse(editor.text()).expect("the editor writes valid files")
}

#[derive(Debug)]
pub struct Message<'a> {
    /// Without the suffix of a plural form.
    pub key: &'a str,
    pub texts: Texts<'a>,
    /// One of goopt's, which an application's files need not have.
    pub is_optional: bool,
}

impl Message<'_> {
    pub fn is_plural(&self) -> bool {
        !self.texts.forms.is_empty()
    }

    /// Whether every translation has to have it.
    pub fn is_expected(&self) -> bool {
        !self.is_optional && !is_for_developers(self.key)
    }
}

#[derive(Debug)]
pub struct Source<'a> {
    pub locale: &'a Locale,
    /// In the order of the file, and then the optional ones.
    pub messages: Vec<Message<'a>>,
    /// Whether the messages are goopt's own rather than an application's.
    pub is_system: bool,
    /// The numbers of the messages, by key.
    pub alphabetical: Vec<usize>,
    numbers: HashMap<&'a str, usize>,
    fingerprints: Vec<Option<u32>>,
    /// The notes for translators, by the key that each stands beside.
    notes: HashMap<String, &'a str>,
}

impl<'a> Source<'a> {
    pub fn new(files: &'a SourceFiles) -> Self {
        let (locale, is_system) = (&files.locale, files.is_system());
        let mut source = Self {
            locale,
            messages: Vec::new(),
            is_system,
            alphabetical: Vec::new(),
            numbers: HashMap::new(),
            fingerprints: Vec::new(),
            notes: locale.document.notes().map(|note| (note.subject(), note.text())).collect(),
        };
        source.group(&locale.document, locale.tag, false);
        if let Some(built_in) = &files.built_in {
            source.group(built_in, Tag::ENGLISH, true);
        }
        source.fingerprints = source.messages.iter().map(|m| m.texts.fingerprint()).collect();
        source.alphabetical = (0..source.messages.len()).collect();
        source.alphabetical.sort_by_key(|&number| source.messages[number].key);
        source
    }

    fn group(&mut self, document: &'a Document, language: Tag, is_optional: bool) {
        let (plurals, earlier) = (Plurals::of(document, language), self.messages.len());
        let is_mixed = !has_only_goopt_keys(document);
        for entry in document.entries() {
            // An application's text for one of goopt's keys is a translation like any other.
            if is_mixed && !self.is_system && is_goopt_key(entry.key()) {
                continue;
            }
            let form =
                plural::split(entry.key()).filter(|&(stem, _, style)| plurals.has(stem, style));
            let key = form.map_or(entry.key(), |(stem, ..)| stem);
            let number = *self.numbers.entry(key).or_insert(self.messages.len());
            if number < earlier {
                continue;
            }
            if number == self.messages.len() {
                self.messages.push(Message { key, texts: Texts::default(), is_optional });
            }
            let texts = &mut self.messages[number].texts;
            match form {
                Some((_, form, _)) => texts.forms.push((form, entry)),
                None => texts.plain = Some(entry),
            }
        }
    }

    /// The number of the message with exactly this key.
    pub fn number(&self, key: &str) -> Option<usize> {
        self.numbers.get(key).copied()
    }

    /// The number of the message that has this key, or has it as one of its forms.
    pub fn number_by_any_key(&self, key: &str) -> Option<usize> {
        let of_stem = || self.number(plural::split(key)?.0);
        self.number(key).or_else(|| of_stem().filter(|&number| self.messages[number].is_plural()))
    }

    /// [`Texts::fingerprint`] of a message, worked out once for all languages.
    pub fn fingerprint(&self, number: usize) -> Option<u32> {
        self.fingerprints[number]
    }

    /// The note beside a message, or else beside one of its forms or the group that it stands in.
    pub fn note(&self, number: usize) -> Option<&'a str> {
        let Message { key, texts, .. } = &self.messages[number];
        let groups = key.rmatch_indices('.').map(|(at, _)| &key[..at]);
        let groups = groups.filter(|group| self.number(group).is_none());
        let mut subjects = [*key].into_iter().chain(texts.entries().map(Entry::key)).chain(groups);
        subjects
            .find_map(|subject| self.notes.get(subject).copied().filter(|text| !text.is_empty()))
    }

    /// Whether an entry of a translation is a note, or a part of one, for a message of this source.
    /// The file itself cannot tell while it lacks that message.
    pub fn has_subject_of(&self, entry: Entry<'_>) -> bool {
        let key = entry.key();
        let subject = key.strip_suffix(".description").unwrap_or(key).replacen('@', "", 1);
        (key.starts_with('@') || key.contains(".@")) && self.number_by_any_key(&subject).is_some()
    }

    /// The messages that every translation must have, with their numbers.
    pub fn expected(&self) -> impl Iterator<Item = (usize, &Message<'a>)> {
        self.messages.iter().enumerate().filter(|(_, message)| message.is_expected())
    }

    /// Each entry of the file, with its form if it is one, and the path of its message.
    pub fn own_entries(&self) -> impl Iterator<Item = (Option<Category>, Entry<'a>, Vec<&'a str>)> {
        let slots = self.required().flat_map(|(_, message)| message.texts.slots());
        slots.map(|(form, entry)| (form, entry, stem_of(form, entry).0))
    }

    /// The messages of the file itself, with their numbers.
    pub fn required(&self) -> impl Iterator<Item = (usize, &Message<'a>)> {
        self.messages.iter().enumerate().filter(|(_, message)| !message.is_optional)
    }
}

/// Tells plurals from keys that only end like one, such as `kind.other` and `arrow_one`.
struct Plurals<'a> {
    document: &'a Document,
    forms: Forms,
    sorted_keys: Vec<&'a str>,
}

impl<'a> Plurals<'a> {
    fn of(document: &'a Document, language: Tag) -> Self {
        let mut sorted_keys: Vec<_> = document.entries().map(|entry| entry.key()).collect();
        sorted_keys.sort_unstable();
        Self { document, forms: Forms::of(language), sorted_keys }
    }

    fn has(&self, stem: &str, style: Style) -> bool {
        let mut keys = self.forms.needed.iter().map(|form| [stem, form.suffix(style)].concat());
        keys.all(|key| self.document.get(&key).is_some())
            && (style == Style::Suffix || self.has_only_forms(stem))
    }

    fn has_only_forms(&self, stem: &str) -> bool {
        let prefix = format!("{stem}.");
        let first = self.sorted_keys.partition_point(|&key| key < prefix.as_str());
        let mut members = self.sorted_keys[first..].iter().map_while(|k| k.strip_prefix(&prefix));
        members.all(|member| Category::from_name(member).is_some())
    }
}
