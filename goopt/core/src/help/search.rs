//! `--help --search WORD`.

use super::{Composer, Detail, Entry, Page, Style, Topic};
use crate::text::{Styled, escape, fold_case};

/// A page of what mentions `word` in `topic` and the commands below it.
pub(super) fn results(composer: &Composer<'_>, topic: &mut Topic, word: &str) -> Page {
    prune(topic, &fold_case(word.trim_ascii()));
    // The word may stand in a later paragraph, which must then be shown.
    let mut composer = *composer;
    composer.detail = Detail::Long;
    let tables = composer.tables(topic, Style::Grouped, Detail::Long);
    let mut page = Page { tables, ..Page::default() };
    if page.tables.is_empty() {
        page.description = Styled::plain(&composer.words.with("no_matches", &escape(word)));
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
    // `str::contains` would link a searcher of several kilobytes into every program.
    let holds = |text: &str| {
        let text = fold_case(text);
        (0..=text.len()).any(|at| text.as_bytes()[at..].starts_with(word.as_bytes()))
    };
    // The canonical name counts in every language, with its dashes or without.
    holds(&["--", &entry.name].concat())
        || holds(entry.label.as_str())
        || holds(&entry.description)
        || entry.aliases.iter().chain(&entry.variables).any(|name| holds(name))
        || entry.choices.iter().any(|(name, meaning)| holds(name) || holds(meaning))
}
