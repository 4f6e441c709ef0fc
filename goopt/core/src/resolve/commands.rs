//! Bare words: commands, or else positionals.

use std::sync::Arc;

use goopt_rules::HELP_COMMAND;

use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Rule};
use crate::error::{ErrorKind, MISSING};
use crate::i18n::Message;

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
        // With `[FIRST] <LAST>` one word is enough, but `a list list` can only mean two.
        let needs_word = given < capacity.min
            || (given < capacity.through_required
                && self.canonical_meaning(position + 1).is_some());
        needs_word && !excuses && !self.out.requests.wants_help
    }

    /// What a word that is no canonical name stands for, where no positional can take it.
    fn other_meaning(&self, position: usize) -> Option<Meaning> {
        let external = self.command_parent().and_then(|parent| {
            Some((
                parent,
                self.out.invocations.at(parent).command.body().commands.external()?.clone(),
            ))
        });
        let word =
            self.word(position).to_str().filter(|word| self.abbreviated_commands(word).is_empty());
        // Beside an external command, only the names that the user's help shows are taken.
        let is_shown = |(parent, command): &(usize, Arc<Command>)| {
            let shown =
                command.spelled_under(&self.out.invocations.at(*parent).command, self.translator);
            word == Some(&*shown)
        };
        let translated = word.and_then(|word| self.translated_command(word));
        match translated.filter(|found| external.is_none() || is_shown(found)).or(external) {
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

    pub(super) fn require_subcommand(&mut self, index: usize) {
        let (invocations, requests) = (&self.out.invocations, &self.out.requests);
        let command = &invocations.at(index).command;
        let body = command.body();
        if !body.need.required || self.is_lost || requests.wants_help || requests.wants_version {
            return;
        }
        let mut sets = body.commands.sets.iter().enumerate().filter(|_| body.commands.mixes_sets());
        let lacking = sets
            .find(|(set, commands)| commands.need.required && !self.has_command_of(index, *set));
        let is_excused = || !body.commands.is_closed() && self.has_excusing_flag(index);
        if lacking.is_some() || (invocations.is_leaf(index) && !is_excused()) {
            let path = Command::spelled_path(&invocations.path(index), self.translator);
            let headline = Message::of("goopt.error.missing_command", &[&path]);
            self.out.report.add(MISSING, ErrorKind::MissingCommand, command.name(), headline);
            self.out.report.hint(self.list_commands(command, lacking.map(|(set, _)| set)));
        }
    }

    fn has_excusing_flag(&self, index: usize) -> bool {
        self.out.invocations.ancestry(index).any(|(_, one)| {
            let mut rules =
                one.occurrences.iter().flat_map(|given| one.command.flags()[given.flag].rules());
            rules.any(|rule| matches!(rule, Rule::ExcusesRequired))
        })
    }

    /// The hint that lists the subcommands of `parent`, or those of one set.
    pub(super) fn list_commands(&self, parent: &Command, set: Option<usize>) -> Option<Message> {
        let is_in_set =
            |command: &Command| set.is_none() || command.variant.map(|variant| variant.set) == set;
        let mut names = Vec::new();
        for command in
            parent.commands().filter(|command| !command.label.hidden && is_in_set(command))
        {
            names.push(command.spelled_under(parent, self.translator).into_owned());
        }
        (!names.is_empty()).then(|| Message::listing("goopt.hint.commands", names))
    }
}
