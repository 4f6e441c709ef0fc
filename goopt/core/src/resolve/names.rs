//! Finding the flag that a name stands for.

use super::{Builtin, Resolver, Target};
use crate::definition::{Command, Flag};
use crate::lex::without_marks;
use crate::line::FlagRef;

impl Resolver<'_> {
    /// The nearest flag in scope that `is_it` accepts. Positionals and local flags are not inherited.
    pub(super) fn in_scope(&self, mut is_it: impl FnMut(&Flag) -> bool) -> Option<FlagRef> {
        let invocations = &self.out.invocations;
        let current = invocations.last_index();
        for (invocation, one) in invocations.ancestry(current) {
            for (index, flag) in one.command.flags().iter().enumerate() {
                if (invocation == current || flag.is_inherited()) && is_it(flag) {
                    return Some(FlagRef { invocation, flag: index });
                }
            }
        }
        None
    }

    #[inline(never)]
    fn canonical_flag(&self, name: &str) -> Option<FlagRef> {
        self.in_scope(|flag| flag.has_long(name))
    }

    fn translated_flag(&self, name: &str) -> Option<FlagRef> {
        self.canonical_flag(&self.registry.canonical_flag(name, &self.out.invocations)?)
    }

    fn translated_negation(&self, name: &str) -> Option<FlagRef> {
        let positive = name.strip_prefix("no-")?;
        let canonical = self.registry.canonical_flag(positive, &self.out.invocations)?;
        self.in_scope(|flag| {
            flag.name() == canonical && flag.negatable && flag.own_negation().is_none()
        })
    }

    /// The built-in flag, if this program has it.
    pub(super) fn offered(&self, builtin: Option<Builtin>) -> Option<Target> {
        builtin
            .filter(|&one| Command::has_builtin(&self.path(), self.settings, one))
            .map(Target::Builtin)
    }

    /// Every canonical meaning is tried before any translation, so that a line of canonical names
    /// means the same in every language.
    pub(super) fn find_long(&self, name: &str) -> Option<Target> {
        self.find_canonical_long(name).or_else(|| {
            let unmarked = without_marks(name);
            if unmarked.len() < name.len() {
                return self.find_long(&unmarked);
            }
            if !self.abbreviated_flags(name).is_empty() {
                return None;
            }
            let translated = self.translated_flag(name).map(Target::Flag);
            translated.or_else(|| self.translated_negation(name).map(Target::Negated))
        })
    }

    /// What a canonical name, an alias or an abbreviation of one stands for.
    pub(super) fn find_canonical_long(&self, name: &str) -> Option<Target> {
        let exact = self.find_exact_long(name);
        // An abbreviation of the application's flag wins over a positional's name and `--lang`.
        let yields = match exact {
            Some(Target::Flag(at)) => self.flag(at).is_positional(),
            Some(Target::Builtin(builtin)) => builtin.takes_value(),
            other => other.is_none(),
        };
        match yields.then(|| self.abbreviated_flags(name)).as_deref() {
            Some([only]) => Some(only.meaning),
            _ => exact,
        }
    }

    pub(super) fn find_exact_long(&self, name: &str) -> Option<Target> {
        (self.canonical_flag(name).map(Target::Flag))
            .or_else(|| self.in_scope(|flag| flag.is_negated_by(name)).map(Target::Negated))
            .or_else(|| self.offered(Builtin::long(name)))
    }

    pub(super) fn find_short(&self, name: &str) -> Option<Target> {
        self.in_scope(|flag| flag.has_short(name))
            .map(Target::Flag)
            .or_else(|| self.offered(Builtin::short(name)))
    }
}
