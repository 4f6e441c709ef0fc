//! Rules that name nothing, groups of one, and circles of dependencies.

use std::sync::Arc;

use super::Checker;
use crate::definition::{Command, Flag, Rule};
use crate::error::ErrorKind;

impl<'a> Checker<'a> {
    pub(super) fn rules(&mut self) {
        for flag in self.command().flags() {
            for rule in flag.rules() {
                if let Rule::Group { name, .. } = rule {
                    if self.count_related(&|path| members(path, |other| other.is_in_group(name)))
                        < 2
                    {
                        self.report(ErrorKind::LoneGroup, name, "goopt.check.lone_group", &[name]);
                    }
                } else if let Some(target) = rule.target() {
                    let matches = |path: &[Arc<Command>]| {
                        let is_command =
                            matches!(rule, Rule::RequiredOn(_)) && Command::ends_in(path, target);
                        members(path, |other| other.label.answers_to(target))
                            + usize::from(is_command)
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
        }
        self.cycles();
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

    /// Whether the dependencies of `from` lead back to the start of `trail`, which then holds the way.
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
