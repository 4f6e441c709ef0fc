//! From a PO file to the changes that it makes to a translation.

use std::collections::{HashMap, HashSet};

use goopt_catalog::plural::Category;

use super::export::ids;
use super::plural_forms;
use super::read::{PoEntry, PoFile};
use crate::model::{Forms, Records, Source, Translation, Update, hash, todo};
use crate::report::{Outcome, Problem};

/// What a PO file has for one translation.
#[derive(Debug, Default)]
pub struct Import<'a> {
    /// The texts that differ from the translation's, by the number of the message and the form.
    texts: HashMap<(usize, Option<Category>), &'a str>,
    /// The messages that it changes or confirms, each with the fingerprint of the source text that
    /// the translator saw.
    pub made_from: HashMap<usize, u32>,
    /// The entries that were made from an older source text, where the translation is up to date.
    pub superseded: Vec<(&'a PoEntry, usize)>,
    /// How many translated entries fit no message.
    pub unmatched: usize,
}

impl<'a> Import<'a> {
    pub fn new(
        file: &'a PoFile,
        translation: &Translation<'_>,
        records: &Records,
    ) -> Outcome<Self> {
        let (source, slots) = (translation.source, slots(file, translation)?);
        let (matches, unmatched) = matches(file, translation);
        let mut import = Self { unmatched, ..Self::default() };
        for (entry, number) in matches {
            let (message, own) = (&source.messages[number], &translation.texts[number]);
            let mut texts: Vec<_> = match entry.plural_id {
                None => vec![(None, &entry.texts[0])],
                // A language with one form may give a plural as a single text.
                Some(_) if own.plain.is_some() && message.texts.plain.is_none() => {
                    slots.iter().filter_map(|&(_, at)| Some((None, entry.texts.get(at)?))).collect()
                }
                Some(_) => (slots.iter())
                    .filter_map(|&(form, at)| Some((Some(form), entry.texts.get(at)?)))
                    .collect(),
            };
            texts.retain(|(slot, text)| {
                !text.is_empty() && own.get(*slot).is_none_or(|present| present.text() != *text)
            });
            let is_stale = records.is_stale(translation, number);
            let is_current = (entry.id.as_str(), entry.plural_id.as_deref())
                == ids(message, entry.plural_id.is_some());
            let made_from = match source.fingerprint(number).filter(|_| is_current) {
                Some(_) if texts.is_empty() && !is_stale => continue,
                Some(fingerprint) => fingerprint,
                None if texts.is_empty() => continue,
                None if translation.is_complete(number) && !is_stale => {
                    import.superseded.push((entry, number));
                    continue;
                }
                None => hash(None, &entry.id),
            };
            import.made_from.insert(number, made_from);
            import.texts.extend(texts.iter().map(|&(slot, text)| ((number, slot), text.as_str())));
        }
        Ok(import)
    }

    /// Whether the translation already has every text of the file.
    pub fn is_contained(&self) -> bool {
        self.texts.is_empty() && self.superseded.is_empty()
    }

    pub fn apply(&self, translation: &Translation<'_>, update: &mut Update<'_>) {
        let whole = Forms::of(translation.locale.tag).whole;
        for (&(number, slot), text) in &self.texts {
            let (message, own) = (&translation.source.messages[number], &translation.texts[number]);
            if let Some(entry) = own.get(slot) {
                update.replace(entry, text);
            }
            // No PO file can translate a form for fractions, so the copy that `sync` put there
            // would count as untranslated for ever.
            for &(form, entry) in own.forms.iter().filter(|(form, _)| !whole.contains(form)) {
                if entry.text() == todo(message.texts.nearest(Some(form))) {
                    update.remove(entry.key());
                }
            }
        }
        update.fill_with(|number| {
            let slots = [None].into_iter().chain(Category::ALL.map(Some));
            slots
                .filter_map(|slot| Some((slot, (*self.texts.get(&(number, slot))?).into())))
                .collect()
        });
    }
}

/// Each form that whole numbers need, with its number in this file.
fn slots(file: &PoFile, translation: &Translation<'_>) -> Outcome<Vec<(Category, usize)>> {
    let forms = Forms::of(translation.locale.tag);
    let mut plurals =
        file.entries.iter().filter(|entry| entry.plural_id.is_some() && !entry.is_empty());
    let Some(first) = plurals.next() else { return Ok(Vec::new()) };
    match file.field("Plural-Forms").and_then(plural_forms::parse_header) {
        Some(rule) => Ok(plural_forms::slots(&forms, &rule)),
        // With one or two forms, there is only one order that they could have.
        None if first.texts.len() == forms.whole.len() && forms.whole.len() <= 2 => {
            Ok(forms.whole.iter().copied().zip(0..).collect())
        }
        None => Err(file.site(&file.header).error(Problem::PoPluralForms).into()),
    }
}

/// The translated entries with the numbers of their messages, and how many others there are. An
/// entry goes by its `msgctxt` if that is a key, and otherwise by its source text.
fn matches<'a>(
    file: &'a PoFile,
    translation: &Translation<'_>,
) -> (Vec<(&'a PoEntry, usize)>, usize) {
    let source = translation.source;
    let has_shape = |entry: &PoEntry, number: usize| {
        let (message, own) = (&source.messages[number], &translation.texts[number]);
        match entry.plural_id {
            Some(_) => message.is_plural() || !own.forms.is_empty(),
            None => message.texts.plain.is_some() && (message.is_plural() || own.forms.is_empty()),
        }
    };
    let (by_text, mut named) = (numbers_by_text(source), HashSet::new());
    let has_key =
        |entry: &&PoEntry| entry.context.as_ref().is_some_and(|k| source.number(k).is_some());
    let is_keyed = file.entries.iter().filter(has_key).count() * 2 >= file.entries.len();
    let (mut matches, mut unmatched) = (Vec::new(), 0);
    let mut rivals: HashMap<_, Vec<&PoEntry>> = HashMap::new();
    for entry in &file.entries {
        let is_translated = !entry.is_fuzzy && !entry.is_empty();
        let texts = (entry.id.as_str(), entry.plural_id.as_deref());
        let number = entry.context.as_ref().and_then(|key| source.number_by_any_key(key));
        // The context in someone else's catalog, such as "menu", may be a key by chance. There it
        // counts only if the source text agrees.
        let is_key =
            |&number: &usize| is_keyed || ids(&source.messages[number], texts.1.is_some()) == texts;
        match number.filter(is_key) {
            Some(number) if is_translated && !has_shape(entry, number) => unmatched += 1,
            Some(number) => {
                named.insert(number);
                matches.extend(is_translated.then_some((entry, number)));
            }
            None if is_translated => rivals.entry(texts).or_default().push(entry),
            None => {}
        }
    }
    for (texts, entries) in rivals {
        let without_context = entries.iter().find(|entry| entry.context.is_none());
        let is_unanimous = entries.iter().all(|entry| entry.texts == entries[0].texts);
        let chosen = without_context.or(entries.first().filter(|_| is_unanimous));
        let (Some(&entry), Some(numbers)) = (chosen, by_text.get(&texts)) else {
            unmatched += entries.len();
            continue;
        };
        // Keys that share a source text may have been given different translations on purpose.
        let is_open = |&number: &usize| {
            let is_sure = numbers.len() == 1 || !translation.has_started(number);
            is_sure && !named.contains(&number) && has_shape(entry, number)
        };
        matches.extend(numbers.iter().copied().filter(is_open).map(|number| (entry, number)));
    }
    (matches, unmatched)
}

fn numbers_by_text<'a>(source: &Source<'a>) -> HashMap<(&'a str, Option<&'a str>), Vec<usize>> {
    let mut numbers: HashMap<_, Vec<_>> = HashMap::new();
    for (number, message) in source.required() {
        numbers.entry(ids(message, message.is_plural())).or_default().push(number);
    }
    numbers
}
