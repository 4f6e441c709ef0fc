//! Finding the flag or command that a name stands for.

use std::sync::Arc;

use super::registry::Members;
use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::lex::without_marks;
use crate::line::{FlagRef, ancestry};

impl Resolver<'_> {
    /// The nearest flag in scope that `is_it` accepts. Positionals are not inherited.
    pub(super) fn in_scope(&self, is_it: &mut dyn FnMut(&Flag) -> bool) -> Option<FlagRef> {
        let current = self.current();
        ancestry(&self.out.invocations, current).find_map(|invocation| {
            let flags = self.out.invocations[invocation].command.flags();
            let is_visible = |flag: &Flag| invocation == current || !flag.is_positional();
            let flag = flags.iter().position(|flag| is_visible(flag) && is_it(flag))?;
            Some(FlagRef { invocation, flag })
        })
    }

    pub(super) fn canonical_flag(&self, name: &str) -> Option<FlagRef> {
        self.in_scope(&mut |flag| flag.label.answers_to(name))
    }

    fn translated_flag(&mut self, name: &str) -> Option<FlagRef> {
        let invocations = &self.out.invocations;
        let scope = ancestry(invocations, self.current()).map(|i| invocations[i].command.clone());
        let scope: Vec<Arc<Command>> = scope.collect();
        let canonical = self.registry.canonical(name, &scope, Members::Flags)?;
        self.canonical_flag(canonical)
    }

    /// The built-in flag, if this program has it.
    pub(super) fn offered(&self, builtin: Option<Builtin>) -> Option<Target> {
        let invocations = &self.out.invocations;
        let has_version = |index: usize| invocations[index].command.version_text().is_some();
        builtin
            .filter(|builtin| match builtin {
                Builtin::Version => ancestry(invocations, self.current()).any(has_version),
                Builtin::Language => !self.settings.without_language_flag,
                _ => true,
            })
            .map(Target::Builtin)
    }

    /// Every canonical meaning is tried before any translation, so that a line of canonical names
    /// means the same in every language.
    pub(super) fn find_long(&mut self, name: &str) -> Option<Target> {
        self.find_canonical_long(name).or_else(|| {
            let name = without_marks(name);
            self.find_canonical_long(&name)
                .or_else(|| self.translated_flag(&name).map(Target::Flag))
                .or_else(|| {
                    let positive = self.translated_flag(name.strip_prefix("no-")?);
                    self.negation(positive)
                })
        })
    }

    pub(super) fn find_canonical_long(&self, name: &str) -> Option<Target> {
        self.canonical_flag(name)
            .map(Target::Flag)
            .or_else(|| self.negation(self.canonical_flag(name.strip_prefix("no-")?)))
            .or_else(|| self.offered(Builtin::long(name)))
    }

    fn negation(&self, positive: Option<FlagRef>) -> Option<Target> {
        positive.filter(|&at| self.flag(at).negatable).map(Target::Negated)
    }

    pub(super) fn find_short(&self, name: &str) -> Option<Target> {
        self.in_scope(&mut |flag| flag.short == name && !name.is_empty())
            .map(Target::Flag)
            .or_else(|| self.offered(Builtin::short(name)))
    }

    /// The invocations whose subcommands may come next: the last, and the chains above it.
    pub(super) fn command_parents(&self) -> impl Iterator<Item = usize> {
        let (invocations, current) = (&self.out.invocations, self.current());
        ancestry(invocations, current).filter(move |&index| {
            let body = invocations[index].command.body();
            (index == current || body.need.chain) && !body.commands.is_empty()
        })
    }

    /// The command with this canonical name, and the invocation that it belongs under.
    pub(super) fn canonical_command(&self, name: &str) -> Option<(usize, Arc<Command>)> {
        self.command_parents().find_map(|parent| {
            let body = self.out.invocations[parent].command.body();
            if body.need.chain {
                // A command that comes many times is then built once.
                body.commands.all();
            }
            Some((parent, body.commands.find(name)?))
        })
    }

    pub(super) fn translated_command(&mut self, word: &str) -> Option<(usize, Arc<Command>)> {
        let name = without_marks(word);
        if name.len() < word.len()
            && let Some(found) = self.canonical_command(&name)
        {
            return Some(found);
        }
        let scope = self.command_parents().map(|i| self.out.invocations[i].command.clone());
        let scope: Vec<Arc<Command>> = scope.collect();
        let canonical = self.registry.canonical(&name, &scope, Members::Commands)?;
        self.canonical_command(canonical)
    }
}
