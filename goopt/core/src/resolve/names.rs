//! Finding the flag or command that a name stands for.

use std::sync::Arc;

use super::registry::Members;
use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::lex::without_marks;
use crate::line::FlagRef;

impl Resolver<'_> {
    /// The nearest flag in scope that `is_it` accepts. Positionals are not inherited.
    pub(super) fn in_scope(&self, mut is_it: impl FnMut(&Flag) -> bool) -> Option<FlagRef> {
        let invocations = &self.out.invocations;
        let current = invocations.last_index();
        for (invocation, one) in invocations.ancestry(current) {
            for (index, flag) in one.command.flags().iter().enumerate() {
                if (invocation == current || !flag.is_positional()) && is_it(flag) {
                    return Some(FlagRef { invocation, flag: index });
                }
            }
        }
        None
    }

    #[inline(never)]
    fn canonical_flag(&self, name: &str) -> Option<FlagRef> {
        self.in_scope(|flag| flag.label.answers_to(name))
    }

    #[inline(never)]
    fn translated_flag(&self, name: &str) -> Option<FlagRef> {
        self.canonical_flag(&self.registry.canonical(
            name,
            &self.out.invocations,
            Members::Flags,
        )?)
    }

    /// The built-in flag, if this program has it.
    #[inline(never)]
    pub(super) fn offered(&self, builtin: Option<Builtin>) -> Option<Target> {
        let mut scope = self.out.invocations.ancestry(self.out.invocations.last_index());
        let is_offered = match builtin? {
            Builtin::Version => scope.any(|(_, one)| one.command.version_text().is_some()),
            Builtin::Language => !self.settings.without_language_flag,
            _ => true,
        };
        builtin.filter(|_| is_offered).map(Target::Builtin)
    }

    /// Every canonical meaning is tried before any translation, so that a line of canonical names
    /// means the same in every language.
    #[inline(never)]
    pub(super) fn find_long(&self, name: &str) -> Option<Target> {
        self.find_canonical_long(name).or_else(|| {
            let unmarked = without_marks(name);
            let canonical =
                (unmarked.len() < name.len()).then(|| self.find_canonical_long(&unmarked));
            canonical.flatten().or_else(|| self.flag_or_negation(&unmarked, Self::translated_flag))
        })
    }

    #[inline(never)]
    pub(super) fn find_canonical_long(&self, name: &str) -> Option<Target> {
        self.flag_or_negation(name, Self::canonical_flag)
            .or_else(|| self.offered(Builtin::long(name)))
    }

    #[inline(never)]
    fn flag_or_negation(
        &self,
        name: &str,
        find: fn(&Self, &str) -> Option<FlagRef>,
    ) -> Option<Target> {
        find(self, name).map(Target::Flag).or_else(|| {
            let positive = find(self, name.strip_prefix("no-")?)?;
            self.flag(positive).negatable.then_some(Target::Negated(positive))
        })
    }

    #[inline(never)]
    pub(super) fn find_short(&self, name: &str) -> Option<Target> {
        self.in_scope(|flag| flag.short == name && !name.is_empty())
            .map(Target::Flag)
            .or_else(|| self.offered(Builtin::short(name)))
    }

    /// The command with this canonical name, and the invocation that it belongs under.
    #[inline(never)]
    pub(super) fn canonical_command(&self, name: &str) -> Option<(usize, Arc<Command>)> {
        let mut found = None;
        Members::Commands.for_each_owner(&self.out.invocations, &mut |parent, owner| {
            let body = owner.body();
            if body.need.chain {
                // A command that comes many times is then built once.
                body.commands.all();
            }
            if found.is_none() {
                found = body.commands.find(name).map(|command| (parent, command));
            }
        });
        found
    }

    #[inline(never)]
    pub(super) fn translated_command(&self, word: &str) -> Option<(usize, Arc<Command>)> {
        let name = without_marks(word);
        if name.len() < word.len()
            && let Some(found) = self.canonical_command(&name)
        {
            return Some(found);
        }
        self.canonical_command(&self.registry.canonical(
            &name,
            &self.out.invocations,
            Members::Commands,
        )?)
    }

    /// The nearest invocation whose subcommands may come next.
    #[inline(never)]
    pub(super) fn command_parent(&self) -> Option<usize> {
        let mut nearest = None;
        Members::Commands.for_each_owner(&self.out.invocations, &mut |parent, _| {
            nearest = nearest.or(Some(parent));
        });
        nearest
    }
}
