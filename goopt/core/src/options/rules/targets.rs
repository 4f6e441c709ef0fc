//! The flags that a rule is about.

use crate::definition::{GroupKind, Rule, SwitchRole};
use crate::line::{FlagRef, Line};

impl Line {
    /// The flags that a rule's target stands for: the one in scope, else those of the invoked
    /// commands below, else the members of the group of that name.
    pub(super) fn targets(&self, invocation: usize, name: &str) -> Vec<FlagRef> {
        if let Some(at) = self.find_flag(invocation, name) {
            return vec![at];
        }
        let below: Vec<FlagRef> =
            self.descendants(invocation).filter_map(|i| self.own_flag(i, name)).collect();
        if below.is_empty() { self.members(invocation, name) } else { below }
    }

    /// The members of a group in an invocation and in those above and below it, from the root down.
    pub(super) fn members(&self, invocation: usize, group: &str) -> Vec<FlagRef> {
        self.related_flags(invocation).filter(|&at| self.flag(at).is_in_group(group)).collect()
    }

    pub(super) fn related_flags(&self, invocation: usize) -> impl Iterator<Item = FlagRef> {
        self.related(invocation).into_iter().flat_map(|index| self.flags_of(index))
    }

    /// The invocations in which a flag can be typed.
    fn reach(&self, at: FlagRef) -> impl Iterator<Item = usize> {
        let is_inherited = self.flag(at).is_inherited();
        let below = self.descendants(at.invocation).filter(move |_| is_inherited);
        std::iter::once(at.invocation).chain(below)
    }

    /// The other flags that one of the rules of `at` does not allow beside it.
    pub(super) fn rivals(&self, at: FlagRef, rule: &Rule) -> Vec<FlagRef> {
        let mut rivals = match rule {
            Rule::Group { name, kind } if kind.is_exclusive() => self.members(at.invocation, name),
            Rule::Conflicts(target) | Rule::Overrides(target) => {
                self.targets(at.invocation, target)
            }
            // The switches of a choice stand for the flag that holds its value.
            Rule::Exclusive => (self.reach(at).flat_map(|index| self.flags_of(index)))
                .filter(|&other| {
                    !matches!(self.flag(other).switch_role(), Some(SwitchRole::Switch(_)))
                })
                .collect(),
            _ => Vec::new(),
        };
        rivals.retain(|&other| other != at);
        rivals
    }

    /// Every pair of flags that may not stand together, in both orders, by the rules that `applies`
    /// accepts. Only pairs of which both flags are `present` are listed.
    pub(super) fn rival_pairs(
        &self,
        applies: fn(&Rule) -> bool,
        present: &dyn Fn(FlagRef) -> bool,
    ) -> Vec<[FlagRef; 2]> {
        let mut pairs = Vec::new();
        for at in self.all_flags().into_iter().filter(|&at| present(at)) {
            for rule in self.flag(at).rules().iter().filter(|rule| applies(rule)) {
                let rivals = self.rivals(at, rule).into_iter().filter(|&other| present(other));
                pairs.extend(rivals.flat_map(|other| [[at, other], [other, at]]));
            }
        }
        pairs
    }
}

/// Whether the rule lets the later of two flags win.
pub(super) fn is_override(rule: &Rule) -> bool {
    matches!(rule, Rule::Overrides(_) | Rule::Group { kind: GroupKind::LastOf, .. })
}
