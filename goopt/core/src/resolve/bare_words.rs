//! Bare words: commands, or else positionals.

use std::sync::Arc;

use goopt_rules::HELP_COMMAND;

use super::{Builtin, Resolver, Target};
use crate::definition::Command;

/// What a bare word can be.
#[derive(Clone)]
pub(super) enum Meaning {
    /// A command, under the invocation with this index.
    Command(usize, Arc<Command>),
    Help,
    Positional,
    Nothing,
}

impl Resolver<'_> {
    pub(super) fn bare(&mut self, position: usize) {
        match self.meaning(position) {
            Meaning::Command(parent, command) => {
                let is_external = command.is_external();
                self.enter(command, Some(parent));
                if is_external {
                    self.positional(position);
                }
            }
            Meaning::Help => {
                self.out.requests.wants_help = true;
                self.out.requests.help.long = true;
            }
            Meaning::Positional => {
                self.warn_of_lookalike(position);
                self.positional(position);
            }
            Meaning::Nothing => self.stray(position),
        }
    }

    /// A bare word fills a required positional first, then names a command, then fills an
    /// optional positional.
    fn meaning(&self, position: usize) -> Meaning {
        let (capacity, has_room) = (self.capacity(), self.has_room());
        let otherwise = if has_room { Meaning::Positional } else { Meaning::Nothing };
        if (self.out.flags_ended && has_room)
            || (capacity.max > 0 && self.command_parent().is_none())
        {
            return otherwise;
        }
        match self.canonical_meaning(position) {
            Some(meaning) if self.is_needed_as_positional(position, &meaning) => {
                self.doubt_required_positionals(self.out.invocations.last_index());
                otherwise
            }
            Some(meaning) => meaning,
            // A translator's edit must never turn someone's file name into a command.
            None if has_room => otherwise,
            None => self.other_meaning(position).unwrap_or(otherwise),
        }
    }

    /// The command that the word is the canonical name, an alias or an abbreviation of.
    fn canonical_meaning(&self, position: usize) -> Option<Meaning> {
        let word = self.word(position).to_str()?;
        match self.canonical_command(word) {
            Some((parent, command)) => Some(Meaning::Command(parent, command)),
            None if word == HELP_COMMAND && Command::has_help_command(&self.path()) => {
                Some(Meaning::Help)
            }
            None => match &self.abbreviated_commands(word)[..] {
                [only] => Some(only.meaning.clone()),
                _ => None,
            },
        }
    }

    /// Whether a word that names a command must still fill a positional.
    fn is_needed_as_positional(&self, position: usize, meaning: &Meaning) -> bool {
        let (capacity, given) = (self.capacity(), self.invocation().bare.len());
        let excuses =
            matches!(meaning, Meaning::Command(_, command) if command.grammar().excuses_required);
        // `[FIRST] <LAST>` is satisfied by one word. But in `a list list` the second `list` is the
        // command, so the first must be a positional.
        let needs_word = given < capacity.min
            || (given < capacity.through_required
                && self.canonical_meaning(position + 1).is_some());
        needs_word && !excuses && !self.out.requests.wants_help
    }

    /// What a word that is no canonical name stands for, where no positional can take it.
    fn other_meaning(&self, position: usize) -> Option<Meaning> {
        let word =
            self.word(position).to_str().filter(|word| self.abbreviated_commands(word).is_empty());
        match self.subcommand_code().and_then(|code| (code.translated_or_external)(self, word)) {
            Some((parent, command)) => Some(Meaning::Command(parent, command)),
            None => {
                let is_help = self.local_builtin(word?) == Some(Target::Builtin(Builtin::Help));
                (is_help && Command::has_help_command(&self.path())).then_some(Meaning::Help)
            }
        }
    }

    pub(super) fn next_is_command(&self) -> bool {
        matches!(self.meaning(self.next), Meaning::Command(..) | Meaning::Help)
    }
}
