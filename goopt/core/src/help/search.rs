//! `--help --search WORD`.

use super::{Composer, Detail, Entry, Page, Style, Topic};
use crate::text::{Styled, escape, fold_for_search};

/// A page of what mentions `word` in `topic` and the commands below it.
pub(super) fn results(composer: &Composer<'_>, topic: &mut Topic, word: &str) -> Page {
    prune(topic, &fold_for_search(word.trim_ascii()));
    // The word may stand in a later paragraph, which must then be shown.
    let mut composer = *composer;
    composer.detail = Detail::Long;
    let tables = composer.tables(topic, Style::Grouped, Detail::Long);
    let mut page = Page { tables, ..Page::default() };
    if page.tables.is_empty() {
        page.description = Styled::plain(&composer.messages.with("no_matches", &escape(word)));
    }
    page
}

/// Keeps what mentions `word`, and the commands that lead to it.
fn prune(topic: &mut Topic, word: &str) {
    topic.flags.retain(|flag| mentions(flag, word));
    topic.commands.retain_mut(|command| {
        prune(command, word);
        mentions(&command.entry, word) || !command.flags.is_empty() || !command.commands.is_empty()
    });
}

fn mentions(entry: &Entry, word: &str) -> bool {
    // `str::contains` would link a searcher of 4 KiB into every program.
    let contains = |text: &str| {
        word.is_empty()
            || fold_for_search(text)
                .as_bytes()
                .windows(word.len())
                .any(|part| part == word.as_bytes())
    };
    // The canonical name counts in every language, with its dashes or without.
    contains(&["--", &entry.name].concat())
        || contains(entry.label.as_str())
        || contains(&entry.description)
        || entry.short_description.as_deref().is_some_and(contains)
        || entry.aliases.iter().chain(&entry.variables).any(|name| contains(name))
        || entry.choices.iter().any(|(name, meaning)| contains(name) || contains(meaning))
}
