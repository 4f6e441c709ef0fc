//! From text to value: splitting a list, and converting each item.

use std::ffi::{OsStr, OsString};

use super::MASK;
use crate::definition::{Arity, Flag, Settings};
use crate::error::{ErrorKind, OUTSIDE, Report};
use crate::i18n::{Message, Translator};
use crate::lex;
use crate::line::{FlagRef, Line, Occurrence, Origin, Raw, Source};
use crate::resolve::CheckCount;
use crate::text::escape_os;
use crate::value::Stored;

/// What converting a flag's texts needs.
pub(crate) struct Conversion<'a> {
    pub(crate) flag: &'a Flag,
    pub(crate) words: &'a [OsString],
    pub(crate) settings: &'a Settings,
    pub(crate) translator: &'a Translator,
    pub(crate) report: &'a Report,
}

/// One value as it was given.
pub(crate) struct Item<'a> {
    pub(crate) conversion: &'a Conversion<'a>,
    pub(crate) raw: Raw<'a>,
}

pub(super) fn convert_flag(line: &mut Line, at: FlagRef, flag: &Flag, report: &Report) {
    let mut stored = Stored::Nothing;
    let conversion = Conversion::new(line, flag, report);
    match (line.entry(at).source, flag.arity) {
        (None, Arity::Switch) => stored = Stored::Switch(false),
        (None, Arity::Count) => drop(conversion.store("0".as_ref(), &mut stored)),
        (None, _) => return,
        (Some(Source::Default), _) if flag.store_typed_default(&mut stored) => {}
        (Some(source), _) => {
            line.for_each_raw(at, &mut |raw| conversion.convert(raw, &mut stored));
            if source != Source::CommandLine && flag.word_count().is_some() {
                check_count(line, at, report);
            }
        }
    }
    line.entry_mut(at).stored = stored;
}

/// A flag with several words must get the right number from any other source too.
fn check_count(line: &Line, at: FlagRef, report: &Report) {
    let flag = line.flag(at);
    if let (Some(count), Some(CheckCount(check))) = (flag.word_count(), flag.attached())
        && let Some(headline) = check(count, canonical_texts(line, at).len(), &line.mention(at))
    {
        report.add(OUTSIDE, ErrorKind::MissingValue, flag.name(), headline);
    }
}

/// How many items of a list each of its occurrences gives. Another source gives one group, or as
/// many as the flag's fixed number of words makes.
pub(crate) fn items_per_occurrence(line: &Line, at: FlagRef, total: usize) -> Vec<usize> {
    let flag = line.flag(at);
    if line.entry(at).source != Some(Source::CommandLine) {
        let fixed = flag.word_count().filter(|count| count.min == count.max).map(|count| count.max);
        let size = fixed.unwrap_or(total).max(1);
        return vec![size; total.div_ceil(size)];
    }
    let own = line
        .at(at.invocation)
        .occurrences
        .iter()
        .filter(|one| one.flag == at.flag && !one.is_dropped);
    let count = |occurrence: &Occurrence| {
        let mut count = 0;
        occurrence
            .visit(flag, &line.words, &mut |raw| for_each_item(flag, raw, &mut |_| count += 1));
        count
    };
    own.map(count).collect()
}

/// Gives a flag the value that it has when no source sets it.
pub(crate) fn fill_from_default(line: &mut Line, at: FlagRef) {
    let (command, report) = (line.at(at.invocation).command.clone(), Report::new(&line.translator));
    let (flag, entry) = (&command.flags()[at.flag], line.entry_mut(at));
    (entry.source, entry.stored) =
        (flag.default.is_some().then_some(Source::Default), Stored::Nothing);
    convert_flag(line, at, flag, &report);
}

/// The items of a flag's value as text, with translated choices in their canonical spelling.
pub(crate) fn canonical_texts(line: &Line, at: FlagRef) -> Vec<String> {
    let (flag, mut texts) = (line.flag(at), Vec::new());
    line.for_each_raw(at, &mut |raw| {
        for_each_item(flag, raw, &mut |item| {
            let text = item.to_string_lossy();
            let choices = flag.value_type.choices;
            let choice = choices.and_then(|set| {
                (set.canonical)(set, &text, line.settings.lookup(&line.translator)).ok()
            });
            texts.push(choice.unwrap_or_else(|| text.into_owned()));
        });
    });
    texts
}

fn for_each_item(flag: &Flag, raw: Raw<'_>, visit: &mut dyn FnMut(&OsStr)) {
    if flag.arity != Arity::List || raw.is_item {
        return visit(raw.text);
    }
    if !flag.is_split() {
        // An empty array in a configuration file, or an empty default, is an empty list.
        if !raw.text.is_empty() || matches!(raw.origin, Origin::Word(_)) {
            visit(raw.text);
        }
        return;
    }
    let (mut start, mut end) = (0, 0);
    let mut visit_range = |start: usize, end: usize| {
        if start < end {
            visit(&lex::slice(raw.text, start..end));
        }
    };
    for chunk in raw.text.as_encoded_bytes().utf8_chunks() {
        for c in chunk.valid().chars() {
            if flag.splits_at(c) {
                visit_range(start, end);
                start = end + c.len_utf8();
            }
            end += c.len_utf8();
        }
        end += chunk.invalid().len();
    }
    visit_range(start, end);
}

impl<'a> Conversion<'a> {
    pub(crate) fn new(line: &'a Line, flag: &'a Flag, report: &'a Report) -> Self {
        Self {
            flag,
            words: &line.words,
            settings: &line.settings,
            translator: &line.translator,
            report,
        }
    }

    /// Converts each item of `raw` into `stored`, and reports those that are refused.
    pub(crate) fn convert(&self, raw: Raw<'_>, stored: &mut Stored) {
        let prepare = self.flag.passes().and_then(|passes| passes.prepare);
        for_each_item(self.flag, raw, &mut |text| {
            let item = Item { conversion: self, raw: Raw { text, ..raw } };
            let prepared = match prepare {
                Some(prepare) => prepare(&item),
                None if self.flag.value_type.choices.is_some() => item.canonical_choice(text),
                None => return item.store(text, stored),
            };
            if let Some(text) = prepared {
                item.store(&text, stored);
            }
        });
    }

    fn store(&self, text: &OsStr, stored: &mut Stored) -> Result<(), Message> {
        let in_list = self.flag.arity == Arity::List;
        match self.flag.extra().and_then(|extra| extra.parser.as_ref()) {
            Some(parser) => parser(text, stored, in_list),
            None => (self.flag.value_type.store)(text, stored, in_list),
        }
    }
}

impl Item<'_> {
    fn store(&self, text: &OsStr, stored: &mut Stored) {
        if let Err(reason) = self.conversion.store(text, stored) {
            // A conversion's reason can quote any part of the value.
            let reason = Some(reason).filter(|_| !self.conversion.flag.is_secret());
            self.refuse(
                text.to_str().map_or(ErrorKind::InvalidUtf8, |_| ErrorKind::InvalidValue),
                reason,
            );
        }
    }

    /// The canonical name of the choice that `text` spells. Any other type's text stays as it is.
    pub(crate) fn canonical_choice(&self, text: &OsStr) -> Option<OsString> {
        let Conversion { flag, settings, translator, .. } = *self.conversion;
        let (Some(set), Some(word)) = (flag.value_type.choices, text.to_str()) else {
            return Some(text.to_owned());
        };
        match (set.canonical)(set, word, settings.lookup(translator)) {
            Ok(name) => Some(name.into()),
            Err((reason, suggestion)) => {
                self.refuse(ErrorKind::InvalidValue, Some(reason).filter(|_| !flag.is_secret()));
                self.conversion.report.hint(suggestion.filter(|_| !flag.is_secret()));
                None
            }
        }
    }

    /// Reports the value as not valid, naming what held it.
    #[cold]
    pub(crate) fn refuse(&self, kind: ErrorKind, reason: Option<Message>) {
        let (Conversion { flag, words, translator, report, .. }, origin) =
            (self.conversion, self.raw.origin);
        let value = escape_os(if flag.is_secret() { MASK.as_ref() } else { self.raw.text });
        let name = match origin {
            Origin::Word(occurrence) => occurrence.typed(flag, words, translator),
            _ => flag.mention(&[], translator),
        };
        let (key, holder) = match origin {
            Origin::Word(_) | Origin::Prompt => ("goopt.error.invalid_value", name.as_str()),
            Origin::Variable(variable) => ("goopt.error.invalid_variable", variable),
            Origin::Config(key) => ("goopt.error.invalid_config", key),
            Origin::Default => ("goopt.error.invalid_default", name.as_str()),
        };
        let kind = if matches!(origin, Origin::Default) { ErrorKind::InvalidDefault } else { kind };
        report.add(
            origin.position(),
            kind,
            flag.name(),
            Message::common(key, &[&value, holder, &name]),
        );
        report.hint(reason);
    }
}

impl Origin<'_> {
    /// Where an error about the value stands among the others.
    pub(crate) fn position(self) -> usize {
        match self {
            Self::Word(occurrence) => occurrence.position,
            _ => OUTSIDE,
        }
    }
}
