//! A locale file, sorted into the messages of the source.

use goopt_catalog::json::Entry;
use goopt_catalog::plural::{self, Category};

use super::{Forms, Source, TODO, Texts, form_keys};
use crate::files::Locale;

#[derive(Debug)]
pub struct Translation<'a> {
    pub source: &'a Source<'a>,
    pub locale: &'a Locale,
    /// What it has for each message of the source, by the message's number.
    pub texts: Vec<Texts<'a>>,
    /// The entries that belong to no message.
    pub extra: Vec<Entry<'a>>,
    forms: Forms,
}

impl<'a> Translation<'a> {
    pub fn new(source: &'a Source<'a>, locale: &'a Locale) -> Self {
        let mut texts = vec![Texts::default(); source.messages.len()];
        let mut extra = Vec::new();
        for entry in locale.document.entries() {
            let own = source.number(entry.key());
            if let Some(number) = own.filter(|&n| source.messages[n].texts.plain.is_some()) {
                texts[number].plain = Some(entry);
            } else if let Some((stem, form, _)) = plural::split(entry.key())
                && let Some(number) = source.number(stem)
                && (source.messages[number].is_plural() || is_made_plural(stem, source, locale))
            {
                texts[number].forms.push((form, entry));
            } else if let Some(number) = own {
                texts[number].plain = Some(entry);
            } else if !source.has_subject_of(entry) {
                extra.push(entry);
            }
        }
        // A single text for a plural hides its forms, so it only serves a language with one form.
        let forms = Forms::of(locale.tag);
        for (own, message) in texts.iter_mut().zip(&source.messages) {
            if message.texts.plain.is_none() && (forms.needed.len() > 1 || !own.forms.is_empty()) {
                extra.extend(own.plain.take());
            }
        }
        Self { source, locale, texts, extra, forms }
    }

    /// The entries that a message lacks: `None` for the plain text, or a plural form.
    ///
    /// A plural that is not started yet lacks every form of the language. One that is lacks only
    /// those that whole numbers need, as real Russian and Polish files have no `other`.
    pub fn lacking(&self, number: usize) -> Vec<Option<Category>> {
        let (message, own) = (&self.source.messages[number], &self.texts[number]);
        let has_plain = message.texts.plain.is_some();
        let lacks_plain =
            has_plain && own.plain.is_none() && (message.is_plural() || own.forms.is_empty());
        let one_text_serves = own.plain.is_some() && !has_plain;
        let wanted: &[Category] = match own.forms[..] {
            [] if !message.is_plural() || one_text_serves => &[],
            [] => &self.forms.all,
            _ => &self.forms.needed,
        };
        let forms = wanted.iter().map(|&form| Some(form)).filter(|&form| own.get(form).is_none());
        lacks_plain.then_some(None).into_iter().chain(forms).collect()
    }

    pub fn needs(&self, form: Category) -> bool {
        self.forms.needed.contains(&form)
    }

    /// The entries of a message that await a translator. A form that is not needed may stay empty.
    pub fn untranslated(&self, number: usize) -> impl Iterator<Item = Entry<'a>> {
        let awaits = |(form, entry): &(Option<Category>, Entry<'_>)| {
            entry.translation().is_none()
                && (form.is_none_or(|form| self.needs(form)) || entry.text().starts_with(TODO))
        };
        self.texts[number].slots().filter(awaits).map(|(_, entry)| entry)
    }

    /// Whether it has any text of its own for a message, and so does not inherit one.
    pub fn has_started(&self, number: usize) -> bool {
        self.texts[number].translations().next().is_some()
    }

    pub fn is_complete(&self, number: usize) -> bool {
        self.lacking(number).is_empty() && self.untranslated(number).next().is_none()
    }
}

/// A translator may give forms in place of a text that has none in the source language, unless the
/// source uses their keys for other things.
fn is_made_plural(stem: &str, source: &Source<'_>, locale: &Locale) -> bool {
    locale.document.get(stem).is_none() && form_keys(stem).all(|key| source.number(&key).is_none())
}
