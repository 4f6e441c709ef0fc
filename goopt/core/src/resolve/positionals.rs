//! Handing the words that are left to the positional slots.

use super::Resolver;
use super::flags::SECRET_REFUSED;
use crate::definition::{Arity, Flag, Place};
use crate::error::ErrorKind;
use crate::i18n::Message;
use crate::lex::{self, Token};
use crate::line::{Bare, Form, Invocation, Occurrence, Span};

/// How many words an invocation's positionals take, less those given by name.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub(super) least: usize,
    pub(super) most: usize,
    /// One past the highest declared slot.
    end: usize,
    /// The list that takes the words from `end` on.
    list: Option<usize>,
}

impl Demand {
    #[inline(never)]
    fn of(invocation: &Invocation) -> Self {
        let command = &invocation.command;
        let (mut end, mut required_end, mut list, mut has_named) = (0, 0, None, false);
        for (index, (flag, entry)) in command.flags().iter().zip(&invocation.entries).enumerate() {
            let own_end = match flag.place {
                Place::Named => continue,
                Place::Slot(slot) => slot as usize + 1,
                Place::Rest => usize::MAX,
            };
            end = if flag.place == Place::Rest { end } else { end.max(own_end) };
            list = list.or((flag.arity == Arity::List).then_some(index));
            has_named |= entry.last.is_some();
            if flag.required && flag.default.is_none() && entry.last.is_none() {
                required_end = required_end.max(own_end);
            }
        }
        let words_below = |end| match has_named {
            true => (0..end).filter(|&slot| owner(invocation, slot) != Owner::Named).count(),
            false => end,
        };
        let is_open = list.is_some() || command.unbound || command.greedy;
        let most = if is_open { usize::MAX } else { words_below(end) };
        Self { least: words_below(required_end.min(end + 1)), most, end, list }
    }

    /// The first slot from `slot` on that takes a word, and its flag. A slot in a gap, or past the
    /// end with no list there, has none.
    #[inline(never)]
    fn place(&self, invocation: &Invocation, mut slot: usize) -> (usize, Option<usize>) {
        while slot < self.end {
            match owner(invocation, slot) {
                Owner::Named => slot += 1,
                Owner::Gap => return (slot, None),
                Owner::Flag(flag) => return (slot, Some(flag)),
            }
        }
        (slot, self.list)
    }
}

#[derive(PartialEq, Eq)]
enum Owner {
    Flag(usize),
    /// Its flag was given by name. A list given by name still takes words.
    Named,
    Gap,
}

#[inline(never)]
fn owner(invocation: &Invocation, slot: usize) -> Owner {
    let mut flags = invocation.command.flags().iter().enumerate();
    let is_its = |flag: &Flag| matches!(flag.place, Place::Slot(own) if own as usize == slot);
    let Some((index, flag)) = flags.find(|(_, flag)| is_its(flag)) else { return Owner::Gap };
    match invocation.last_occurrence(index) {
        Some(last) if last.form != Form::Placed && flag.arity != Arity::List => Owner::Named,
        _ => Owner::Flag(index),
    }
}

/// The positional that one more word would fill.
pub(crate) fn next_positional(invocation: &Invocation) -> Option<&Flag> {
    let (demand, mut slot) = (Demand::of(invocation), 0);
    // Past the declared slots every word goes the same way.
    for _ in 0..invocation.bare.len().min(demand.end) {
        slot = demand.place(invocation, slot).0 + 1;
    }
    invocation.command.flags().get(demand.place(invocation, slot).1?)
}

impl Resolver<'_> {
    #[inline(never)]
    pub(super) fn positional(&mut self, position: usize) {
        let current = self.out.invocations.last_index();
        self.out.invocations.at_mut(current).bare.push(Bare { position, slot: 0, flag: None });
    }

    /// Whether the last command takes one more word.
    #[inline(never)]
    pub(super) fn has_room(&self) -> bool {
        self.invocation().bare.len() < self.demand().most
    }

    /// That of the last command.
    pub(super) fn demand(&self) -> Demand {
        let demand = self.demand.get().unwrap_or_else(|| Demand::of(self.invocation()));
        self.demand.set(Some(demand));
        demand
    }

    /// Binds the words once all are known, as a slot may be given by name after them.
    pub(super) fn place_positionals(&mut self, index: usize) {
        let invocation = self.out.invocations.at_mut(index);
        if invocation.bare.is_empty() {
            return;
        }
        let (demand, mut next_slot) = (Demand::of(invocation), 0);
        let keeps_surplus = invocation.command.unbound || invocation.command.greedy;
        let mut words = std::mem::take(&mut invocation.bare);
        for Bare { position, slot, flag } in &mut words {
            let (invocation, position) = (self.out.invocations.at_mut(index), *position);
            (*slot, *flag) = demand.place(invocation, next_slot);
            next_slot = *slot + 1;
            if let Some(secret) = flag
                .and_then(|flag| invocation.command.flags().get(flag))
                .filter(|flag| flag.is_prompted())
            {
                let name = secret.name().to_owned();
                let headline = Message::of(SECRET_REFUSED, &[&["--", &name].concat()]);
                self.out.report.add(position, ErrorKind::SecretOnCommandLine, &name, headline);
            } else if let Some(flag) = *flag {
                let value = Some(Span { word: position, offset: 0 });
                invocation.record(Occurrence { flag, position, form: Form::Placed, value });
            } else if *slot >= demand.end
                && !keeps_surplus
                && (!self.settings.pass_unknown
                    || matches!(lex::token(self.word(position)), Token::Bare))
            {
                self.unexpected_argument(position);
            }
        }
        self.out.invocations.at_mut(index).bare = words;
    }
}
