//! Finds the placeholders that no call could fill. Lesser faults are for `goopt-i18n-gen validate`:
//! they leave a text readable, so they should not stop a build.

use goopt_catalog::format::{self, Limit, MAX_INDEX, MAX_WIDTH, Mismatch, named};
use goopt_catalog::json::{Document, Entry, Position};
use goopt_catalog::plural::{self, Category, Style};
use goopt_catalog::table::Table;

/// The texts that translations are held against.
pub(super) struct Sources<'a> {
    application: Option<&'a Document>,
    goopt: Option<Table<'static>>,
}

impl<'a> Sources<'a> {
    pub(super) fn new(application: Option<&'a Document>) -> Self {
        Self { application, goopt: Table::open(goopt_locale_en::MESSAGES) }
    }

    /// What is wrong with an entry, after its line and column.
    pub(super) fn fault(&self, entry: Entry<'_>) -> Option<String> {
        let (key, text) = (entry.key(), entry.translation()?);
        if may_be_plain_text(key) || !text.contains('%') {
            return None;
        }
        let source = self.texts(key);
        let cause = format::compare(&source, text, false).into_iter().find_map(|m| match m {
            Mismatch::Added { found } if fixes_arguments(&source) => Some(format!(
                "the placeholder `{found}`, which its source text {:?} lacks; \
                 remove it, or write `%%` for a percent sign",
                source[0]
            )),
            Mismatch::OverLimit { found, limit: Limit::Index } => Some(format!(
                "the placeholder `{found}`, whose index is over the limit of {MAX_INDEX}"
            )),
            Mismatch::OverLimit { found, limit: Limit::Width } => Some(format!(
                "the placeholder `{found}`, whose width is over the limit of {MAX_WIDTH}"
            )),
            _ => None,
        })?;
        let Position { line, column } = entry.position();
        Some(format!("{line}:{column}: the key `{}` has {cause}", key.escape_debug()))
    }

    /// Every source text that a call reaching `key` could be written for: the key's own, and those
    /// of the plural that it may belong to or stand for.
    fn texts(&self, key: &str) -> Vec<&'a str> {
        let mut texts = Vec::from_iter(self.text(key));
        let stem = plural::split(key).map_or(key, |(stem, ..)| stem);
        if texts.is_empty() || stem != key {
            let suffixes = Style::ALL.map(|style| Category::ALL.map(|form| form.suffix(style)));
            let forms = suffixes.as_flattened().iter().map(|suffix| [stem, suffix].concat());
            texts.extend(forms.filter_map(|form| self.text(&form)));
        }
        if texts.is_empty() {
            texts.extend(self.text(stem));
        }
        texts
    }

    fn text(&self, key: &str) -> Option<&'a str> {
        match self.goopt {
            Some(goopt) if key.starts_with("goopt.") => goopt.get(0, key, ""),
            _ => self.application?.get(key)?.translation(),
        }
    }
}

/// Only the Rust sources, which the tool reads, tell a command's header or footer from a message
/// whose key ends alike. A percent sign in the former must not stop a build.
fn may_be_plain_text(key: &str) -> bool {
    format::is_plain_text_key(key) || key.ends_with(".header") || key.ends_with(".footer")
}

/// Whether source texts show which positional arguments their calls have. They do not if they hold
/// Go's `%w`, which may take one more, or seem written for named arguments, where `%` is text.
fn fixes_arguments(source: &[&str]) -> bool {
    let has_go_error =
        |text: &&str| !format::pieces_for_call(text, usize::MAX).eq(format::pieces(text));
    let is_named = source.iter().any(|text| named::placeholders(text).next().is_some())
        && source.iter().all(|text| format::argument_count(text) == 0);
    !source.is_empty() && !source.iter().any(has_go_error) && !is_named
}
