//! The web page of `status --html`.

use askama::Template;
use goopt::i18n::Translator;
use goopt::t;
use goopt_catalog::format::placeholders;
use goopt_catalog::plural::Category;
use goopt_catalog::tag::Tag;

use super::status::{State, Tally};
use crate::check::Coverage;
use crate::model::{Source, Texts};
use crate::report::printable;

#[derive(Template)]
#[template(path = "status.html")]
struct Page<'a> {
    words: Words,
    source_language: Tag,
    /// In the order of each tally's rows.
    originals: Vec<Original>,
    tallies: &'a [Tally],
}

/// The page's own words, in the language that the tool speaks.
struct Words {
    language: String,
    title: String,
    summary: String,
    language_heading: String,
    key: String,
    source: String,
    translation: String,
    translated: String,
    inherited: String,
    missing: String,
    stale: String,
    only_open: String,
}

/// One message in the source language.
struct Original {
    key: String,
    /// Empty if it has none.
    note: String,
    lines: Vec<Line>,
}

/// One message in one language.
#[derive(Debug)]
pub struct Row {
    state: State,
    language: Tag,
    lines: Vec<Line>,
}

/// A plain text or one plural form.
#[derive(Debug)]
struct Line {
    form: &'static str,
    /// Text, each with the placeholder that follows it.
    runs: Vec<(String, String)>,
}

pub fn render(source: &Source<'_>, tallies: &[Tally]) -> String {
    let language = source.locale.tag;
    let words = Words {
        language: Translator::current().language().to_owned(),
        title: t!("status.title"),
        summary: t!("status.source", source.expected().count(), language),
        language_heading: t!("status.language"),
        key: t!("status.key"),
        source: t!("status.source_text"),
        translation: t!("status.translation"),
        translated: t!("status.translated"),
        inherited: t!("status.inherited"),
        missing: t!("status.missing"),
        stale: t!("status.stale"),
        only_open: t!("status.only_open"),
    };
    let originals = source.expected().map(|(number, message)| Original {
        key: printable(message.key),
        note: visible(source.note(number).unwrap_or_default()),
        lines: lines(&message.texts, language),
    });
    super::render(&Page {
        words,
        source_language: language,
        originals: originals.collect(),
        tallies,
    })
}

impl Row {
    pub fn new(coverage: &Coverage<'_>, number: usize, state: State) -> Self {
        let (own, source) = (coverage.own, coverage.own.source);
        let (texts, language) = match (state, coverage.parent_with(number)) {
            (State::Inherited, Some(parent)) => (&parent.texts[number], parent.locale.tag),
            (State::Inherited, None) => (&source.messages[number].texts, source.locale.tag),
            _ => (&own.texts[number], own.locale.tag),
        };
        Self { state, language, lines: lines(texts, language) }
    }

    fn class(&self) -> &'static str {
        match self.state {
            State::Translated => "translated",
            State::Inherited => "inherited",
            State::Stale => "stale",
            State::Missing => "missing",
        }
    }
}

impl Words {
    fn state(&self, row: &Row) -> &str {
        match row.state {
            State::Translated => "",
            State::Inherited => &self.inherited,
            State::Stale => &self.stale,
            State::Missing => &self.missing,
        }
    }
}

fn direction(language: &Tag) -> &'static str {
    if language.is_right_to_left() { "rtl" } else { "ltr" }
}

fn visible(text: &str) -> String {
    text.split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

fn lines(texts: &Texts<'_>, language: Tag) -> Vec<Line> {
    let translated = texts.slots().filter_map(|(form, entry)| Some((form, entry.translation()?)));
    let line = |(form, text): (Option<Category>, &str)| {
        let (mut runs, mut start) = (Vec::new(), 0);
        // Unless it is isolated, `%s` shows as `s%` among right-to-left words.
        for found in placeholders(text).filter(|_| language.is_right_to_left()) {
            let at = found.written.as_ptr().addr() - text.as_ptr().addr();
            runs.push((visible(&text[start..at]), found.written.to_owned()));
            start = at + found.written.len();
        }
        runs.push((visible(&text[start..]), String::new()));
        Line { form: form.map_or("", Category::name), runs }
    };
    translated.map(line).collect()
}
