//! Handing the words that are left to the positional slots.

use super::Resolver;
use crate::definition::{Arity, Flag, Place};
use crate::lex::{self, Token};
use crate::line::{Bare, Form, Invocation, Occurrence, Span};

/// The slots of one invocation, walked in order. A slot whose flag was given by name is skipped.
struct Slots<'a> {
    invocation: &'a Invocation,
    /// One past the highest declared slot.
    end: usize,
    next: usize,
}

impl<'a> Slots<'a> {
    fn new(invocation: &'a Invocation) -> Self {
        let end = declared(invocation).map(|(slot, ..)| slot + 1).max().unwrap_or(0);
        Self { invocation, end, next: 0 }
    }

    /// The next word's slot and flag. A slot in a gap, or past the end, has no flag.
    fn take(&mut self) -> (usize, Option<usize>) {
        let flags = self.invocation.command.flags();
        loop {
            let slot = self.next;
            self.next += 1;
            if slot >= self.end {
                let is_last = |flag: &Flag| flag.is_positional() && flag.arity == Arity::List;
                return (slot, flags.iter().position(is_last));
            }
            match declared(self.invocation).find(|&(declared, ..)| declared == slot) {
                Some((_, index, flag)) if is_named(self.invocation, index, flag) => {}
                found => return (slot, found.map(|(_, index, _)| index)),
            }
        }
    }
}

/// Each flag with a slot: that slot, the flag's index and the flag.
fn declared(invocation: &Invocation) -> impl Iterator<Item = (usize, usize, &Flag)> {
    invocation.command.flags().iter().enumerate().filter_map(|(index, flag)| match flag.place {
        Place::Slot(slot) => Some((slot as usize, index, flag)),
        _ => None,
    })
}

/// Whether the flag was given by name. A list given by name still takes words.
fn is_named(invocation: &Invocation, index: usize, flag: &Flag) -> bool {
    let last = invocation.entries[index].last.map(|last| &invocation.occurrences[last]);
    flag.arity != Arity::List && last.is_some_and(|last| last.form != Form::Placed)
}

/// How many words fill the slots below `end`.
fn words_for(invocation: &Invocation, end: usize) -> usize {
    let named =
        declared(invocation).filter(|&(slot, i, flag)| slot < end && is_named(invocation, i, flag));
    end.saturating_sub(named.count())
}

/// The positional that one more word would fill.
pub(crate) fn next_positional(invocation: &Invocation) -> Option<&Flag> {
    let mut slots = Slots::new(invocation);
    // Past the declared slots every word goes the same way.
    for _ in 0..invocation.bare.len().min(slots.end) {
        slots.take();
    }
    slots.take().1.map(|index| &invocation.command.flags()[index])
}

impl Resolver<'_> {
    pub(super) fn positional(&mut self, position: usize) {
        let current = self.current();
        self.out.invocations[current].bare.push(Bare { position, slot: 0, flag: None });
    }

    /// Whether the last command takes one more word.
    pub(super) fn has_room(&self) -> bool {
        let invocation = self.invocation();
        let command = &invocation.command;
        command.unbound
            || command.greedy
            || command.flags().iter().any(|flag| flag.is_positional() && flag.arity == Arity::List)
            || invocation.bare.len() < words_for(invocation, Slots::new(invocation).end)
    }

    /// Whether the last command still needs a word.
    pub(super) fn lacks_positional(&self) -> bool {
        let invocation = self.invocation();
        let flags = invocation.command.flags().iter().zip(&invocation.entries);
        let end = flags
            .filter(|(flag, entry)| flag.required && flag.default.is_none() && entry.last.is_none())
            .filter_map(|(flag, _)| match flag.place {
                Place::Named => None,
                Place::Slot(slot) => Some(slot as usize + 1),
                Place::Rest => Some(Slots::new(invocation).end + 1),
            })
            .max();
        end.is_some_and(|end| invocation.bare.len() < words_for(invocation, end))
    }

    /// Binds the words once all are known, as a slot may be given by name after them.
    pub(super) fn place_positionals(&mut self, index: usize) {
        let mut words = std::mem::take(&mut self.out.invocations[index].bare);
        if words.is_empty() {
            return;
        }
        let invocation = &mut self.out.invocations[index];
        let mut slots = Slots::new(invocation);
        for word in &mut words {
            (word.slot, word.flag) = slots.take();
        }
        let (end, keeps_surplus) =
            (slots.end, invocation.command.unbound || invocation.command.greedy);
        invocation.occurrences.reserve(words.len());
        for &Bare { position, slot, flag } in &words {
            let is_let_through =
                || self.settings.pass_unknown && lex::token(&self.words[position]) != Token::Bare;
            if let Some(flag) = flag {
                let value = Some(Span { word: position, offset: 0 });
                self.out.invocations[index].record(Occurrence {
                    flag,
                    position,
                    form: Form::Placed,
                    value,
                });
            } else if slot >= end && !keeps_surplus && !is_let_through() {
                self.unexpected_argument(position, None);
            }
        }
        self.out.invocations[index].bare = words;
    }
}
