//! Rules that name nothing, groups of one, and circles of dependencies.

use std::sync::Arc;

use super::excuses::is_excusing;
use crate::check::Checker;
use crate::definition::{Command, Flag, GroupKind, Rule};
use crate::error::ErrorKind;

pub(crate) fn check(checker: &mut Checker<'_>) {
    for flag in checker.command().flags().iter() {
        flag.rules().iter().for_each(|rule| checker.rule(flag, rule));
    }
    checker.cycles();
}

/// Reports the fields that need a value, where a flag or a command promises to do without it.
pub(crate) fn check_excuses(checker: &mut Checker<'_>) {
    let depth = checker.path.len();
    let excusing = checker.count_related(&|path| {
        let is_excusing_command =
            path.len() > depth && path[path.len() - 1].grammar().excuses_required;
        members(path, is_excusing) + usize::from(is_excusing_command)
    });
    for flag in checker.command().flags() {
        if excusing > 0 && flag.is_indispensable() && flag.elements().is_empty() {
            checker.report(
                ErrorKind::NoEffect,
                flag.name(),
                "goopt.check.never_excused",
                &[flag.name()],
            );
        }
        let is_conditional = |rule: &Rule| {
            matches!(rule, Rule::RequiredIf(_) | Rule::RequiredOn(_) | Rule::RequiredUnless(_))
        };
        let can_be_missing = flag.required || flag.rules().iter().any(is_conditional);
        if flag.extra().is_some_and(|extra| extra.reason.is_some()) && !can_be_missing {
            checker.no_effect(flag.name(), "reason");
        }
    }
}

impl<'a> Checker<'a> {
    fn rule(&mut self, flag: &Flag, rule: &Rule) {
        if let Rule::Group { name, kind } = rule {
            let count = self.count_related(&|path| members(path, |other| other.is_in_group(name)));
            if count < 2 && *kind != GroupKind::Plain && flag.switch_role().is_none() {
                self.report(ErrorKind::LoneGroup, name, "goopt.check.lone_group", &[name]);
            }
        } else if let Some(target) = rule.target() {
            let matches = |path: &[Arc<Command>]| {
                let may_be_command = matches!(rule, Rule::RequiredOn(_) | Rule::RequiredUnless(_));
                members(path, |other| other.label.answers_to(target) || other.is_in_group(target))
                    + usize::from(may_be_command && Command::ends_in(path, target))
            };
            if self.count_related(&matches) == 0 {
                self.report(
                    ErrorKind::UnknownTarget,
                    flag.name(),
                    "goopt.check.unknown_target",
                    &[target],
                );
            }
        }
    }

    /// Sums `count` over the commands above this one, itself, and all below it.
    fn count_related(&self, count: &dyn Fn(&[Arc<Command>]) -> usize) -> usize {
        let mut sum = (1..self.path.len()).map(|length| count(&self.path[..length])).sum();
        Command::walk(&mut self.path.to_vec(), &mut |path| sum += count(path));
        sum
    }

    /// Two flags may require each other, which makes them a pair; only `depends` has a direction.
    fn cycles(&mut self) {
        let mut reported: Vec<&str> = Vec::new();
        for flag in self.command().flags() {
            let (mut trail, mut visited) = (vec![flag.name()], Vec::new());
            if !reported.contains(&flag.name()) && self.returns(flag, &mut trail, &mut visited) {
                let names: Vec<String> = trail.iter().map(|name| ["--", name].concat()).collect();
                self.report(
                    ErrorKind::DependencyCycle,
                    flag.name(),
                    "goopt.check.cycle",
                    &[&names.join(" → ")],
                );
                reported.append(&mut trail);
            }
        }
    }

    /// Whether the dependencies of `from` lead back to the start of `trail`, which then lists the circle.
    fn returns(
        &self,
        from: &'a Flag,
        trail: &mut Vec<&'a str>,
        visited: &mut Vec<&'a str>,
    ) -> bool {
        for rule in from.rules() {
            let Rule::Depends { flag: target, .. } = rule else { continue };
            let mut in_scope = self.path.iter().rev().flat_map(|command| command.flags());
            let Some(next) = in_scope.find(|flag| flag.label.answers_to(target)) else { continue };
            if visited.contains(&next.name()) {
                continue;
            }
            visited.push(next.name());
            trail.push(next.name());
            if next.name() == trail[0] || self.returns(next, trail, visited) {
                return true;
            }
            trail.pop();
        }
        false
    }
}

/// How many flags of the last command of `path` are `wanted`.
fn members(path: &[Arc<Command>], wanted: impl Fn(&Flag) -> bool) -> usize {
    path[path.len() - 1].flags().iter().filter(|flag| wanted(flag)).count()
}
