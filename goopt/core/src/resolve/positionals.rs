//! Handing the words that are left to the positionals.

use super::Resolver;
use super::flags::SECRET_REFUSED;
use super::slots::{Capacity, Run, runs};
use crate::definition::{Arity, Place};
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::lex::{self, Token};
use crate::line::{Bare, Form, Invocation, Occurrence, Span};

/// The positional that takes the words after `--`, if the command has one.
pub(crate) fn after_dashes(invocation: &Invocation) -> Option<usize> {
    invocation.command.flags().iter().position(|flag| flag.place == Place::AfterDashes)
}

impl Resolver<'_> {
    /// Keeps a word for the positionals of the last command.
    pub(super) fn positional(&mut self, position: usize) {
        let (current, is_after_dashes) =
            (self.out.invocations.last_index(), self.is_after_dashes());
        let before_trailing = self.capacity().before_trailing;
        let words = &mut self.out.invocations.at_mut(current).bare;
        self.out.flags_ended |= before_trailing.is_some_and(|before| words.len() >= before);
        words.push(Bare { position, is_after_dashes, slot: 0, flag: None });
    }

    /// Whether the next word is for a positional that takes only the words after `--`.
    fn is_after_dashes(&self) -> bool {
        self.out.has_dashes && after_dashes(self.invocation()).is_some()
    }

    /// Whether the last command takes one more word.
    pub(super) fn has_room(&self) -> bool {
        self.invocation().bare.len() < self.capacity().max || self.is_after_dashes()
    }

    /// The capacity of the last command.
    pub(super) fn capacity(&self) -> Capacity {
        let is_lenient = || self.lenient.contains(&self.out.invocations.last_index());
        let capacity =
            self.capacity.get().unwrap_or_else(|| Capacity::of(self.invocation(), is_lenient()));
        self.capacity.set(Some(capacity));
        capacity
    }

    /// Binds the words once all are known: a slot may be given by name after them, and how many
    /// there are decides which optional slots get one.
    pub(super) fn place_positionals(&mut self, index: usize) {
        let mut words = std::mem::take(&mut self.out.invocations.at_mut(index).bare);
        if words.is_empty() {
            return;
        }
        let invocation = self.out.invocations.at(index);
        let mut runs = runs(invocation, self.lenient.contains(&index));
        let end = runs.last().map_or(0, |run| run.first_slot.saturating_add(1));
        let last_run = after_dashes(invocation).map(|flag| {
            let is_list = invocation.command.flags()[flag].arity == Arity::List;
            Run {
                first_slot: end,
                flag: Some(flag),
                min: 0,
                max: if is_list { usize::MAX } else { 1 },
            }
        });
        let dashes = words.partition_point(|word| !word.is_after_dashes);
        let (before, after) = words.split_at_mut(dashes);
        if share_out(&mut runs, before.len()) {
            self.doubt_required_positionals(index);
        }
        self.bind(index, &runs, before);
        self.bind(index, last_run.as_slice(), after);
        self.out.invocations.at_mut(index).bare = words;
    }

    /// Gives each run as many words as its `max`, and reports those that are left.
    fn bind(&mut self, index: usize, runs: &[Run], words: &mut [Bare]) {
        let (mut words, mut next_slot) = (words.iter_mut(), 0);
        for run in runs {
            next_slot = next_slot.max(run.first_slot);
            for word in words.by_ref().take(run.max) {
                (word.slot, word.flag) = (next_slot, run.flag);
                next_slot += 1;
                if let Some(flag) = run.flag {
                    self.bind_word(index, flag, word.position);
                }
            }
        }
        let end = runs.last().map_or(0, |run| run.first_slot + 1);
        for (word, slot) in words.zip(next_slot.max(end)..) {
            word.slot = slot;
            let is_bare = matches!(lex::token(self.word(word.position)), Token::Bare);
            if is_bare || !self.settings.pass_unknown {
                self.unexpected_argument(word.position);
            }
        }
    }

    fn bind_word(&mut self, index: usize, flag: usize, position: usize) {
        let invocation = self.out.invocations.at_mut(index);
        let positional = &invocation.command.flags()[flag];
        if positional.is_prompted() {
            let headline = Message::of(SECRET_REFUSED, &[&["--", positional.name()].concat()]);
            return self.out.report.add(
                position,
                ErrorKind::SecretOnCommandLine,
                positional.name(),
                headline,
            );
        }
        let value = Some(Span { word: position, offset: 0 });
        invocation.record(Occurrence::new(flag, position, Form::Placed, value));
    }
}

/// Lowers each run's `max` to its share of `count` words. The required slots get theirs first, and
/// the optional ones share the rest from the left. Tells whether an optional single slot was passed
/// over for a required one.
fn share_out(runs: &mut [Run], count: usize) -> bool {
    let mut spare = runs.iter().fold(count, |spare, run| spare.saturating_sub(run.min));
    let (mut has_empty_slot, mut is_passed_over) = (false, false);
    for run in runs {
        let extra = spare.min(run.max - run.min);
        is_passed_over |= has_empty_slot && run.min > 0;
        has_empty_slot |= run.max == 1 && run.min + extra == 0;
        (run.max, spare) = (run.min + extra, spare - extra);
    }
    is_passed_over
}
