//! Words in the place of a command that name none.

use goopt_rules::HELP_COMMAND;

use super::Resolver;
use crate::definition::{Command, Label};
use crate::error::{Detail, ErrorKind};
use crate::i18n::Message;
use crate::suggest::{Closest, plain_spelling};
use crate::text::escape_os;

/// Reports the word at `position`, where a subcommand of the invocation `parent` can stand.
pub(super) fn report(resolver: &mut Resolver<'_>, position: usize, parent: usize) {
    let word = escape_os(resolver.word(position));
    resolver.out.requests.is_refused = true;
    resolver.is_lost = true;
    let candidates = resolver.abbreviated_commands(&word);
    if resolver.report_if_ambiguous(position, "goopt.error.ambiguous_command", &candidates) {
        return;
    }
    let parent = resolver.out.invocations.at(parent).command.clone();
    // The word may name a command of a set from which the line has one already.
    if parent.body().commands.has(&word) {
        return resolver.unexpected_argument(position);
    }
    let headline = Message::of("goopt.error.command_not_found", &[&word]);
    resolver.out.report.add(position, ErrorKind::UnknownCommand, &word, headline);
    let hint = resolver.optional_value_hint(position).or_else(|| suggest(resolver, &word));
    let hint = hint.or_else(|| resolver.list_commands(&parent, None).map(Detail::from));
    resolver.out.report.hint(hint);
}

/// Suggests what `word` was meant to be, and notes that command in the resolver.
fn suggest(resolver: &mut Resolver<'_>, word: &str) -> Option<Detail> {
    let plain = plain_spelling(word);
    let word = plain.as_deref().unwrap_or(word);
    if plain.is_some() && resolver.canonical_command(word).is_some() {
        return Some(Detail::suggestion("goopt.hint.lookalike", vec![word.to_owned()]));
    }
    let closest = closest_commands(resolver, word);
    let meant = closest.best().and_then(|name| resolver.canonical_command(name));
    resolver.meant_command = meant.map(|(_, command)| command);
    closest.hint("")
}

/// The names that the user's own help shows come first. If one of those is a single edit away, a
/// name of another language counts only if it is the very word, on which languages then disagree.
fn closest_commands(resolver: &Resolver<'_>, word: &str) -> Closest {
    let languages = &resolver.settings.languages;
    let owners = || resolver.out.invocations.command_parents().map(|(_, owner)| owner.body());
    let mut closest = Closest::new(word, resolver.settings.suggestion_distance);
    for owner in owners() {
        owner.commands.for_each_label(&mut |label| {
            if !label.hidden {
                label.visible_names().for_each(|name| closest.offer(&label.name, name));
                closest.offer(&label.name, &label.spelled(resolver.translator));
            }
        });
    }
    if Command::has_help_command(&resolver.path()) {
        closest.offer(HELP_COMMAND, HELP_COMMAND);
    }

    let is_settled = closest.is_within(1);
    let mut offer_translations = |label: &Label| {
        label.for_each_translation(languages, &mut |_, name| {
            if !label.hidden && (!is_settled || name == word) {
                closest.offer(&label.name, &name);
            }
        });
    };
    let filter = is_settled.then(|| languages.name_filter(word));
    for owner in owners() {
        match &filter {
            Some(filter) => owner.commands.for_each_admitted_label(filter, &mut offer_translations),
            None => owner.commands.for_each_label(&mut offer_translations),
        }
    }
    closest
}
