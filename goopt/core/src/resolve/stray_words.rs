//! Bare words that are no command, and that no positional takes.

use super::Resolver;
use crate::error::{Detail, ErrorKind};
use crate::i18n::Message;
use crate::text::escape_os;

impl Resolver<'_> {
    pub(super) fn stray(&mut self, position: usize) {
        if self.out.report.is_full_at(position) || self.lookalike_flag(position) || self.is_lost {
            return;
        }
        match self.subcommand_code().zip(self.command_parent()) {
            Some((code, parent)) => (code.report_unknown)(self, position, parent),
            None => self.unexpected_argument(position),
        }
    }

    #[inline(never)]
    pub(super) fn unexpected_argument(&self, position: usize) {
        let word = escape_os(self.word(position));
        let headline = Message::of("goopt.error.unexpected_argument", &[&word]);
        self.out.report.add(position, ErrorKind::UnexpectedArgument, &word, headline);
        self.out.report.hint(self.optional_value_hint(position));
    }

    /// Suggests `--flag=word` if the word follows a flag whose optional value needs `=`.
    #[inline(never)]
    pub(super) fn optional_value_hint(&self, position: usize) -> Option<Detail> {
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
