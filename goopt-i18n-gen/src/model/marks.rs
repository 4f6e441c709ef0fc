//! The marked copies of source texts that await a translator, after the source has changed.

use std::collections::HashMap;

use goopt_catalog::json::Entry;
use goopt_catalog::plural::Category;

use super::staleness::Records;
use super::texts::hash;
use super::{TODO, Texts, Translation, Update, marked};
use crate::cli::Untranslated;

/// What a translation holds for a text that awaits a translator.
#[derive(Clone, Copy, Debug)]
pub struct Filler<'a> {
    pub kind: Untranslated,
    /// The mark before a copy of the source text.
    pub prefix: &'a str,
}

impl Filler<'_> {
    /// The entry for a source text, if there is to be one.
    pub fn text(self, source_text: &str) -> Option<String> {
        match self.kind {
            Untranslated::Todo => Some(marked(self.prefix, source_text)),
            Untranslated::Empty => Some(String::new()),
            Untranslated::Omit => None,
        }
    }

    /// Adds the entries that the `wanted` messages lack.
    pub fn fill(self, update: &mut Update<'_>, wanted: impl Fn(usize) -> bool) {
        if self.kind != Untranslated::Omit {
            update.fill(wanted, |_, text| self.text(text).unwrap_or_default());
        }
    }

    /// Takes the place of each marked copy that nobody has edited, unless it is such a copy itself.
    pub fn replace_copies(self, translation: &Translation<'_>, update: &mut Update<'_>) {
        if self.kind == Untranslated::Todo {
            return;
        }
        for (message, own) in translation.source.messages.iter().zip(&translation.texts) {
            for (slot, entry) in own.slots() {
                let source_text = message.texts.nearest(slot);
                if entry.text().starts_with(TODO)
                    && entry.text() == marked(self.prefix, source_text)
                {
                    update.replace_or_remove(entry, self.text(source_text));
                }
            }
        }
    }
}

/// The messages of one file whose marked texts are not the source's present ones.
#[derive(Debug)]
pub struct OutdatedMarks<'a> {
    translation: &'a Translation<'a>,
    filler: Filler<'a>,
    /// By the number of the message.
    entries: Vec<(usize, Texts<'a>)>,
}

impl<'a> OutdatedMarks<'a> {
    pub fn of(translation: &'a Translation<'a>, filler: Filler<'a>) -> Self {
        let source = translation.source;
        // A single text is extra once its message has become a plural.
        let extra = translation.extra.iter();
        let single: HashMap<_, _> =
            extra.filter_map(|&entry| Some((source.number(entry.key())?, entry))).collect();
        let mut entries = Vec::new();
        for (number, message) in source.messages.iter().enumerate() {
            if translation.has_started(number) || source.fingerprint(number).is_none() {
                continue;
            }
            let own = &translation.texts[number];
            let plain = own.plain.or(single.get(&number).copied());
            let texts = Texts { plain, forms: own.forms.clone() };
            let is_outdated = |(slot, entry): (_, Entry<'_>)| {
                let present = own.get(slot).map(|_| message.texts.nearest(slot).trim_start());
                unmarked(entry, filler.prefix).is_some_and(|text| Some(text) != present)
            };
            if texts.slots().any(is_outdated) {
                entries.push((number, texts));
            }
        }
        Self { translation, filler, entries }
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Gives the present source text to those that nobody has edited. Returns the numbers of the
    /// others, in order: they may be drafts, which stay.
    pub fn renew(&self, records: &Records, update: &mut Update<'_>) -> Vec<usize> {
        let mut kept = Vec::new();
        for (number, texts) in &self.entries {
            let message = &self.translation.source.messages[*number];
            let is_copy = match records.awaited_source(*number) {
                Some(recorded) => self.has_fingerprint(texts, &message.texts, recorded),
                // While the source had no text, its key stood in for one.
                None => {
                    texts.entries().all(|e| unmarked(e, self.filler.prefix) == Some(message.key))
                }
            };
            if !is_copy {
                kept.push(*number);
                continue;
            }
            for (slot, entry) in texts.slots() {
                let is_wanted = self.translation.texts[*number].get(slot).is_some();
                let text = self.filler.text(message.texts.nearest(slot)).filter(|_| is_wanted);
                update.replace_or_remove(entry, text);
            }
        }
        kept
    }

    /// Whether `texts` were copied from a source text with this fingerprint. The forms that the
    /// source language lacks were copied from its `other`.
    fn has_fingerprint(&self, texts: &Texts<'_>, source: &Texts<'_>, fingerprint: u32) -> bool {
        let text = |slot| unmarked(texts.get(slot)?, self.filler.prefix);
        let mut sum = 0_u32;
        for (slot, _) in texts.slots() {
            match text(slot) {
                Some(copy) if slot.is_none() || source.get(slot).is_some() => {
                    sum = sum.wrapping_add(hash(slot, copy));
                }
                Some(copy) if Some(copy) == text(Some(Category::Other)) => {}
                _ => return false,
            }
        }
        sum == fingerprint
    }
}

/// What follows the mark of an entry that has one.
fn unmarked<'a>(entry: Entry<'a>, prefix: &str) -> Option<&'a str> {
    let text = Some(entry.text()).filter(|text| text.starts_with(TODO))?;
    let mark = if prefix.starts_with(TODO) && text.starts_with(prefix) { prefix } else { TODO };
    Some(text[mark.len()..].trim_start())
}
