//! Bare words: commands, or else positionals.

use std::sync::Arc;

use super::Resolver;
use crate::definition::Command;
use crate::error::{ErrorKind, MISSING};
use crate::i18n::Message;

/// What a bare word can be.
enum Meaning {
    /// A command, under the invocation with this index.
    Command(usize, Arc<Command>),
    Help,
    Positional,
    Nothing,
}

impl Resolver<'_> {
    #[inline(never)]
    pub(super) fn bare(&mut self, position: usize) {
        match self.meaning(position) {
            Meaning::Command(parent, command) => self.enter(command, Some(parent)),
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
    #[inline(never)]
    fn meaning(&self, position: usize) -> Meaning {
        let (demand, given) = (self.demand(), self.invocation().bare.len());
        let has_room = given < demand.most;
        let otherwise = if has_room { Meaning::Positional } else { Meaning::Nothing };
        let is_needed = given < demand.least && !self.out.requests.wants_help;
        if is_needed
            || (self.out.flags_ended && has_room)
            || (demand.most > 0 && self.command_parent().is_none())
        {
            return otherwise;
        }
        let Some(word) = self.word(position).to_str() else { return otherwise };
        let found = match self.canonical_command(word) {
            None if word == "help" => return Meaning::Help,
            // A translator's edit must never turn someone's file name into a command.
            None if !has_room => self.translated_command(word),
            found => found,
        };
        found.map_or(otherwise, |(parent, command)| Meaning::Command(parent, command))
    }

    #[inline(never)]
    pub(super) fn next_is_command(&self) -> bool {
        matches!(self.meaning(self.next), Meaning::Command(..) | Meaning::Help)
    }

    pub(super) fn require_subcommand(&mut self, index: usize) {
        let (invocations, requests) = (&self.out.invocations, &self.out.requests);
        let command = &invocations.at(index).command;
        let is_excused = self.is_lost || requests.wants_help || requests.wants_version;
        if command.body().need.required && invocations.is_leaf(index) && !is_excused {
            let path = Command::spelled_path(&invocations.path(index), self.translator);
            let headline = Message::of("goopt.error.missing_command", &[&path]);
            self.out.report.add(MISSING, ErrorKind::MissingCommand, command.name(), headline);
            self.out.report.hint(self.list_commands(command));
        }
    }

    #[inline(never)]
    pub(super) fn list_commands(&self, parent: &Command) -> Option<Message> {
        let mut names = Vec::new();
        for command in parent.commands().filter(|command| !command.label.hidden) {
            names.push(command.spelled_under(parent, self.translator).into_owned());
        }
        (!names.is_empty()).then(|| Message::listing("goopt.hint.commands", names))
    }
}
