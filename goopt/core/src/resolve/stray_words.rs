//! Bare words that are no command, and that no positional takes.

use goopt_rules::HELP_COMMAND;

use super::Resolver;
use super::registry::Members;
use crate::definition::Command;
use crate::error::{Detail, ErrorKind};
use crate::i18n::Message;
use crate::suggest::{Closest, plain_spelling};
use crate::text::escape_os;

impl Resolver<'_> {
    #[inline(never)]
    pub(super) fn stray(&mut self, position: usize) {
        if self.out.report.is_full_at(position) || self.lookalike_flag(position) || self.is_lost {
            return;
        }
        let Some(parent) = self.command_parent() else { return self.unexpected_argument(position) };
        let word = escape_os(self.word(position));
        self.out.requests.is_refused = true;
        self.is_lost = true;
        if self.report_if_ambiguous(
            position,
            "goopt.error.ambiguous_command",
            &self.abbreviated_commands(&word),
        ) {
            return;
        }
        // A command of a set that has given its one already.
        if self.out.invocations.at(parent).command.body().commands.has(&word) {
            return self.unexpected_argument(position);
        }
        let headline = Message::of("goopt.error.command_not_found", &[&word]);
        self.out.report.add(position, ErrorKind::UnknownCommand, &word, headline);
        let all =
            || self.list_commands(&self.out.invocations.at(parent).command, None).map(Detail::from);
        let hint = self.optional_value_hint(position).or_else(|| self.suggest_command(&word));
        self.out.report.hint(hint.or_else(all));
    }

    fn suggest_command(&self, word: &str) -> Option<Detail> {
        let plain = plain_spelling(word);
        let word = plain.as_deref().unwrap_or(word);
        if plain.is_some() && self.canonical_command(word).is_some() {
            return Some(Detail::suggestion("goopt.hint.lookalike", vec![word.to_owned()]));
        }
        let mut closest = Closest::new(word, self.settings.suggestion_distance);
        Members::Commands.for_each_owner(&self.out.invocations, &mut |_, parent| {
            Members::Commands.for_each_label(parent, &mut |label| {
                label.offer_to(&mut closest, &self.settings.languages)
            });
        });
        if Command::has_help_command(&self.path()) {
            closest.offer(HELP_COMMAND, HELP_COMMAND);
        }
        closest.hint("")
    }

    #[inline(never)]
    pub(super) fn unexpected_argument(&self, position: usize) {
        let word = escape_os(self.word(position));
        let headline = Message::of("goopt.error.unexpected_argument", &[&word]);
        self.out.report.add(position, ErrorKind::UnexpectedArgument, &word, headline);
        self.out.report.hint(self.optional_value_hint(position));
    }

    /// For a word after a flag whose optional value needs `=`.
    #[inline(never)]
    fn optional_value_hint(&self, position: usize) -> Option<Detail> {
        let invocations = &self.out.invocations;
        let (flag, last) =
            invocations.ancestry(invocations.last_index()).find_map(|(_, one)| {
                let last = one.occurrences.last().filter(|last| last.position + 1 == position)?;
                Some((one.command.flags().get(last.flag)?, last))
            })?;
        if !flag.takes_value() || flag.expects_value() || last.value.is_some() {
            return None;
        }
        let joined = self.joined(&last.typed(flag, self.words, self.translator), position);
        Some(Detail::suggestion("goopt.hint.did_you_mean", vec![joined]))
    }
}
