//! Bare words: commands, or else positionals.

use std::sync::Arc;

use super::Resolver;
use crate::definition::Command;
use crate::error::{ErrorKind, MISSING};
use crate::i18n::{Argument, Message};
use crate::line::{self, Invocation};

/// What a bare word can name.
enum Named {
    /// A command, under the invocation with this index.
    Command(usize, Arc<Command>),
    Help,
}

impl Resolver<'_> {
    /// A bare word fills a required positional first, then names a command, then fills an
    /// optional positional.
    pub(super) fn bare(&mut self, position: usize) {
        match self.command_at(position) {
            Some(Named::Command(parent, command)) => {
                // Help about a greedy command is no word for that command.
                self.out.flags_ended |= command.greedy && !self.out.requests.wants_help;
                self.out.invocations.push(Invocation::new(command, Some(parent)));
            }
            Some(Named::Help) => {
                self.out.requests.wants_help = true;
                self.out.requests.help.long = true;
            }
            None if self.has_room() => {
                self.warn_of_lookalike(position);
                self.positional(position);
            }
            None => self.stray(position),
        }
    }

    fn command_at(&mut self, position: usize) -> Option<Named> {
        let command = &self.invocation().command;
        let expects_commands = self.command_parents().next().is_some();
        if !expects_commands && command.takes_positionals() {
            return None;
        }
        let is_passed_on = self.out.flags_ended && self.has_room();
        if is_passed_on || (self.lacks_positional() && !self.out.requests.wants_help) {
            return None;
        }
        let word = self.words[position].to_str()?;
        let found = match self.canonical_command(word) {
            None if word == "help" => return Some(Named::Help),
            // A translator's edit must never turn someone's file name into a command.
            None if expects_commands && !self.has_room() => self.translated_command(word),
            found => found,
        };
        found.map(|(parent, command)| Named::Command(parent, command))
    }

    pub(super) fn next_is_command(&mut self) -> bool {
        self.next < self.words.len() && self.command_at(self.next).is_some()
    }

    pub(super) fn require_subcommand(&mut self, index: usize) {
        let invocations = &self.out.invocations;
        let body = invocations[index].command.body();
        let has_child = invocations.get(index + 1).is_some_and(|next| next.parent == Some(index));
        if !body.need.required || has_child || self.is_lost {
            return;
        }
        let path = line::path(invocations, index);
        let headline = Message::new("goopt.error.missing_command").arg(self.spelled_path(&path));
        let mut error =
            self.error(ErrorKind::MissingCommand, invocations[index].command.name(), headline);
        error.hint(self.list_commands(index));
        self.out.report.add(MISSING, error);
    }

    pub(super) fn list_commands(&self, index: usize) -> Option<Message> {
        let parent = &self.out.invocations[index].command;
        let names: Vec<String> = parent
            .commands()
            .filter(|command| !command.label.hidden)
            .map(|command| command.spelled_under(parent, self.translator).into_owned())
            .collect();
        (!names.is_empty()).then(|| Message::new("goopt.hint.commands").arg(Argument::list(names)))
    }

    pub(super) fn spelled_path(&self, path: &[Arc<Command>]) -> String {
        Command::spelled_path(path, self.translator)
    }
}
