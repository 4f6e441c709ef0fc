//! The text of a flag's value, from the source that won.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};

use super::{FlagRef, Form, Line, Occurrence, Outside, Source, Span};
use crate::definition::{Arity, Flag};
use crate::i18n::Translator;
use crate::lex::{self, Named};
use crate::value::parse_switch;

/// One piece of text for a flag, before any splitting.
pub(crate) struct Raw<'a> {
    pub(crate) text: Cow<'a, OsStr>,
    pub(crate) origin: Origin<'a>,
}

/// What held a value.
#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    Word(&'a Occurrence),
    Variable(&'a str),
    Config { key: &'a str, is_item: bool },
    Default,
    Prompt,
}

impl Raw<'_> {
    pub(crate) fn is_default(&self) -> bool {
        matches!(self.origin, Origin::Default)
    }
}

impl Span {
    pub(crate) fn text(self, words: &[OsString]) -> Cow<'_, OsStr> {
        let word = &words[self.word];
        lex::slice(word, self.offset..word.len())
    }
}

impl Occurrence {
    /// The flag's name as the user typed it.
    pub(crate) fn typed(&self, flag: &Flag, words: &[OsString], translator: &Translator) -> String {
        match self.form {
            Form::Placed => flag.mention(translator),
            Form::Letter => ["-", &flag.short].concat(),
            Form::Whole | Form::Negated => {
                lex::without_marks(&Named::at(&words[self.position], 0).name).into_owned()
            }
        }
    }

    fn text<'a>(&self, flag: &'a Flag, words: &'a [OsString]) -> Cow<'a, OsStr> {
        match self.value {
            Some(span) => span.text(words),
            None if self.form == Form::Negated => Cow::Borrowed("false".as_ref()),
            None => Cow::Borrowed(flag.bare_value().unwrap_or("true").as_ref()),
        }
    }
}

impl Line {
    /// Visits the texts of the winning source: one, or for a list each that was given.
    pub(crate) fn for_each_raw(&self, at: FlagRef, visit: &mut dyn FnMut(Raw<'_>)) {
        let (flag, entry) = (self.flag(at), self.entry(at));
        match (entry.source, entry.outside.as_deref()) {
            (Some(Source::CommandLine), _) => self.for_each_typed(at, visit),
            (Some(Source::Environment), Some(Outside::Variable { name, value })) => {
                visit(Raw { text: Cow::Borrowed(value), origin: Origin::Variable(name) });
            }
            (Some(Source::Config), Some(Outside::Config(entries))) => {
                let first = if flag.arity == Arity::List { 0 } else { entries.len() - 1 };
                for entry in &entries[first..] {
                    let origin = Origin::Config { key: &entry.key, is_item: entry.is_item };
                    visit(Raw { text: Cow::Borrowed(entry.value.as_ref()), origin });
                }
            }
            (Some(Source::Default), _) => {
                if let Some(default) = &flag.default {
                    visit(Raw { text: expand(default), origin: Origin::Default });
                }
            }
            _ => {}
        }
    }

    fn for_each_typed(&self, at: FlagRef, visit: &mut dyn FnMut(Raw<'_>)) {
        let (flag, all) = (self.flag(at), &self.invocations[at.invocation].occurrences);
        let Some(last) = self.last_occurrence(at) else { return };
        let raw =
            |one| Raw { text: Occurrence::text(one, flag, &self.words), origin: Origin::Word(one) };
        let own = all.iter().filter(|occurrence| occurrence.flag == at.flag);
        match flag.arity {
            Arity::Switch | Arity::One => visit(raw(last)),
            Arity::List => own.for_each(|occurrence| visit(raw(occurrence))),
            Arity::Count => {
                let mut count: u32 = 0;
                for occurrence in own {
                    count = match occurrence.value.map(|span| span.text(&self.words)) {
                        None if occurrence.form == Form::Negated => 0,
                        None => count.saturating_add(1).min(flag.value_type.most),
                        Some(text) => match text.to_str().and_then(|text| text.parse().ok()) {
                            Some(count) => count,
                            // Conversion says what is wrong with it.
                            None => return visit(raw(occurrence)),
                        },
                    };
                }
                let text = Cow::Owned(count.to_string().into());
                visit(Raw { text, origin: Origin::Word(last) });
            }
        }
    }

    pub(crate) fn last_occurrence(&self, at: FlagRef) -> Option<&Occurrence> {
        self.invocations[at.invocation].occurrences.get(self.entry(at).last?)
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

    /// How a message refers to a flag: as typed, or by name with the variable or key that set it.
    pub(crate) fn mention(&self, at: FlagRef) -> String {
        let flag = self.flag(at);
        if let Some(occurrence) = self.last_occurrence(at) {
            return occurrence.typed(flag, &self.words, &self.translator);
        }
        let name = flag.mention(&self.translator);
        match self.entry(at).outside.as_deref() {
            Some(Outside::Variable { name: variable, .. }) => [&name, " (", variable, ")"].concat(),
            Some(Outside::Config(entries)) => [&name, " (", &entries[0].key, ")"].concat(),
            None => name,
        }
    }
}

/// A default with `${EXEC_DIR}` replaced by the folder of the executable.
fn expand(default: &str) -> Cow<'_, OsStr> {
    if !default.as_bytes().contains(&b'$') {
        return Cow::Borrowed(default.as_ref());
    }
    let mut folder = std::env::current_exe().unwrap_or_else(|_| "./unknown".into());
    folder.pop();
    let (mut text, mut rest) = (OsString::new(), default);
    while let Some((before, after)) = rest.split_once('$') {
        text.push(before);
        let expanded = after.strip_prefix("{EXEC_DIR}");
        text.push(if expanded.is_some() { folder.as_os_str() } else { "$".as_ref() });
        rest = expanded.unwrap_or(after);
    }
    text.push(rest);
    Cow::Owned(text)
}
