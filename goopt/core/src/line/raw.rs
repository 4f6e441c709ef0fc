//! The text of a flag's value, from the source that won.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};

use super::{FlagRef, Form, Line, Occurrence, Source, Span};
use crate::definition::{Arity, Flag};
use crate::i18n::Translator;
use crate::lex;
use crate::value::parse_switch;

/// One piece of text for a flag, before any splitting.
#[derive(Clone, Copy)]
pub(crate) struct Raw<'a> {
    pub(crate) text: &'a OsStr,
    pub(crate) origin: Origin<'a>,
    /// Whether it is one item of a list already, and so is not split.
    pub(crate) is_item: bool,
}

impl<'a> Raw<'a> {
    pub(crate) fn new(text: &'a OsStr, origin: Origin<'a>) -> Self {
        Self { text, origin, is_item: false }
    }
}

/// What held a value.
#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    Word(&'a Occurrence),
    Variable(&'a str),
    Config(&'a str),
    Default,
    #[cfg_attr(not(feature = "secure"), allow(dead_code))]
    Prompt,
}

/// A value from outside the command line: a variable, or entries of a configuration.
pub(crate) trait Outside: Send + Sync {
    /// The variable or key.
    fn holder(&self) -> &str;

    fn for_each_raw(&self, visit: &mut dyn FnMut(Raw<'_>));
}

impl Span {
    pub(crate) fn text(self, words: &[OsString]) -> Cow<'_, OsStr> {
        let word = words.get(self.word).map_or("".as_ref(), OsString::as_os_str);
        lex::slice(word, self.offset..word.len())
    }
}

impl Occurrence {
    /// The flag's name as the user typed it.
    pub(crate) fn typed(&self, flag: &Flag, words: &[OsString], translator: &Translator) -> String {
        match (self.form, words.get(self.position)) {
            (Form::Whole | Form::Negated | Form::Choice(_), Some(word)) => lex::echo_name(word),
            (Form::Letter { offset }, Some(word)) => lex::echo_letter(word, offset),
            _ => flag.mention(&[], translator),
        }
    }

    /// Visits the texts that it gives the flag. A flag whose value may be left out can get none.
    pub(crate) fn visit(&self, flag: &Flag, words: &[OsString], visit: &mut dyn FnMut(Raw<'_>)) {
        let mut give = |text: &OsStr| visit(Raw::new(text, Origin::Word(self)));
        match (self.form, flag.bare_value()) {
            _ if self.value.is_some() => self.spans().for_each(|span| give(&span.text(words))),
            (Form::Negated, _) => give("false".as_ref()),
            (Form::Choice(index), _) => {
                if let Some(choice) = flag.value_type.choice_labels().get(index) {
                    give(OsStr::new(&*choice.name));
                }
            }
            (_, Some(bare)) => give(bare.as_ref()),
            (_, None) if !flag.takes_value() => give("true".as_ref()),
            (_, None) => {}
        }
    }
}

/// Visits the texts of a flag's default.
pub(crate) fn for_each_default(flag: &Flag, visit: &mut dyn FnMut(Raw<'_>)) {
    for text in flag.default_items() {
        visit(Raw { text, origin: Origin::Default, is_item: true });
    }
    if let Some(text) = flag.expanded_default().filter(|_| flag.default_items().is_empty()) {
        visit(Raw::new(&text, Origin::Default));
    }
}

impl Line {
    /// Visits the texts of the winning source: one, or for a list each that was given.
    pub(crate) fn for_each_raw(&self, at: FlagRef, visit: &mut dyn FnMut(Raw<'_>)) {
        let (flag, entry) = (self.flag(at), self.entry(at));
        match (entry.source, &entry.outside) {
            (Some(Source::CommandLine), _) => self.for_each_typed(flag, at, visit),
            (Some(Source::Environment | Source::Config), Some(outside)) => {
                outside.for_each_raw(visit)
            }
            (Some(Source::Default), _) => for_each_default(flag, visit),
            _ => {}
        }
    }

    fn for_each_typed(&self, flag: &Flag, at: FlagRef, visit: &mut dyn FnMut(Raw<'_>)) {
        let invocation = self.at(at.invocation);
        let Some(last) = invocation.last_occurrence(at.flag) else { return };
        if matches!(flag.arity, Arity::Switch | Arity::One) {
            return last.visit(flag, &self.words, visit);
        }
        let mut count: u32 = 0;
        for occurrence in
            invocation.occurrences.iter().filter(|one| one.flag == at.flag && !one.is_dropped)
        {
            count = match occurrence.value {
                _ if flag.arity == Arity::List => {
                    occurrence.visit(flag, &self.words, visit);
                    continue;
                }
                None if occurrence.form == Form::Negated => 0,
                None => count.saturating_add(1).min(flag.value_type.most),
                Some(span) => match span.text(&self.words).to_str().map(str::parse) {
                    Some(Ok(count)) => count,
                    // Conversion says what is wrong with it.
                    _ => return occurrence.visit(flag, &self.words, visit),
                },
            };
        }
        if flag.arity == Arity::Count {
            visit(Raw::new(count.to_string().as_ref(), Origin::Word(last)));
        }
    }

    pub(crate) fn last_occurrence(&self, at: FlagRef) -> Option<&Occurrence> {
        self.at(at.invocation).last_occurrence(at.flag)
    }

    /// Whether the user gave the flag. A default does not count, nor does a switch set to false.
    pub(crate) fn is_given(&self, at: FlagRef) -> bool {
        let mut is_given = !matches!(self.entry(at).source, None | Some(Source::Default));
        if is_given && matches!(self.flag(at).arity, Arity::Switch | Arity::Count) {
            self.for_each_raw(at, &mut |raw| {
                is_given = parse_switch(raw.text.as_encoded_bytes()) != Some(false);
            });
        }
        is_given
    }

    /// The name of a flag in the user's language.
    pub(crate) fn name_of(&self, at: FlagRef) -> String {
        self.flag(at).mention(&self.path(at.invocation), &self.translator)
    }

    /// How a message refers to a flag: as typed, or by name with the variable or key that set it.
    pub(crate) fn mention(&self, at: FlagRef) -> String {
        let flag = self.flag(at);
        if let Some(occurrence) = self.last_occurrence(at) {
            return occurrence.typed(flag, &self.words, &self.translator);
        }
        let name = self.name_of(at);
        match &self.entry(at).outside {
            Some(outside) => [&name, " (", outside.holder(), ")"].concat(),
            None => name,
        }
    }
}
