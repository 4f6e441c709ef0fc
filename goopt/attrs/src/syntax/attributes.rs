//! All the `#[goopt(..)]` entries of one item, read by name.

use super::clap::{self, FieldFacts};
use super::entry::Entry;
use super::place::{Place, REPEATABLE};
use super::split::split_commas;
use crate::errors::Errors;
use proc_macro2::Span;
use syn::{Attribute, Meta, Result};

/// The entries of an item, and where their mistakes go.
pub(crate) struct Attributes<'e> {
    entries: Vec<Entry>,
    /// Whether one of clap's attributes was dropped. What is left then tells too little to judge.
    pub(crate) is_for_clap: bool,
    pub(crate) errors: &'e mut Errors,
}

impl<'e> Attributes<'e> {
    pub(crate) fn read(attrs: &[Attribute], errors: &'e mut Errors) -> Self {
        let mut entries = Vec::new();
        for attr in attrs.iter().filter(|attr| attr.path().is_ident("goopt")) {
            let Meta::List(list) = &attr.meta else {
                errors.on(attr, "list the attributes in parentheses, as in `#[goopt(short)]`");
                continue;
            };
            let items = split_commas(list.tokens.clone()).into_iter().filter(|t| !t.is_empty());
            entries.extend(items.filter_map(|item| errors.keep(Entry::parse(item))));
        }
        Self { entries, is_for_clap: false, errors }
    }

    /// Refuses and drops what does not belong on `place`, or is there twice.
    pub(crate) fn on(self, place: Place) -> Self {
        self.keep_fitting(place, None)
    }

    /// Like [`on`](Self::on), for a flag or positional.
    pub(crate) fn on_flag(self, field: &FieldFacts) -> Self {
        self.keep_fitting(Place::Flag, Some(field))
    }

    fn keep_fitting(mut self, place: Place, field: Option<&FieldFacts>) -> Self {
        let written = std::mem::take(&mut self.entries);
        for (index, entry) in written.iter().enumerate() {
            let name = entry.name.as_str();
            if !place.takes(name) {
                let advice = clap::refusal(place, &written, index, field);
                self.is_for_clap |= advice.is_some();
                self.errors.at(entry.span, advice.unwrap_or_else(|| place.refusal(name)));
            } else if self.find(name).is_some() && !REPEATABLE.contains(&name) {
                self.errors.at(entry.span, format!("`{name}` is given twice; remove one"));
            } else {
                self.entries.push(entry.clone());
            }
        }
        self
    }

    /// Where `name` stands, unless it is missing or a switch that is turned off.
    pub(crate) fn span(&self, name: &str) -> Option<Span> {
        let holds_text = matches!(
            name,
            "default" | "optional_value" | "skip" | "help_command" | "language_flag"
        );
        let entry = self.find(name)?;
        (holds_text || entry.truth() != Some(false)).then_some(entry.span)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.span(name).is_some()
    }

    pub(crate) fn any(&self, holds: impl Fn(&Entry) -> bool) -> bool {
        self.entries.iter().any(holds)
    }

    /// Refuses all that is not `allowed`, since it has no effect beside the first of those.
    pub(crate) fn refuse_all_but(&mut self, allowed: &[&str]) {
        let only = allowed[0];
        for Entry { name, span, .. } in
            self.entries.iter().filter(|entry| !allowed.contains(&entry.name.as_str()))
        {
            let advice = if name == "default" && only == "skip" {
                "write `skip = value`"
            } else {
                "remove one of them"
            };
            self.errors.at(*span, format!("`{name}` has no effect beside `{only}`; {advice}"));
        }
    }

    /// Reports `message` at `name`, if that is given.
    pub(crate) fn refuse(&mut self, name: &str, message: impl std::fmt::Display) {
        if let Some(span) = self.span(name) {
            self.errors.at(span, message);
        }
    }

    pub(crate) fn get<T>(&mut self, name: &str, read: impl Fn(&Entry) -> Result<T>) -> Option<T> {
        let value = read(self.find(name)?);
        self.errors.keep(value)
    }

    /// The values of a repeatable attribute, in order.
    pub(crate) fn all<T>(&mut self, name: &str, read: impl Fn(&Entry) -> Result<Vec<T>>) -> Vec<T> {
        let named = self.entries.iter().filter(|entry| entry.name == name);
        named.filter_map(|entry| self.errors.keep(read(entry))).flatten().collect()
    }

    pub(crate) fn switch(&mut self, name: &str) -> bool {
        self.get(name, Entry::switch).unwrap_or(false)
    }

    fn find(&self, name: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.name == name)
    }
}
