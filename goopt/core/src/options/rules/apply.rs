//! Whether a line's values keep the rules.

use super::Condition;
use crate::definition::{Arity, Command, GroupKind, Rule, SwitchRole};
use crate::error::{Error, ErrorKind, MISSING, OUTSIDE};
use crate::evaluate::{Evaluation, canonical_texts};
use crate::i18n::{Argument, Message};
use crate::line::FlagRef;
use crate::result::Scope;

pub(super) fn apply_rules(evaluation: &mut Evaluation, at: FlagRef) {
    let command = evaluation.line.at(at.invocation).command.clone();
    if !evaluation.line.entry(at).is_dormant {
        command.flags()[at.flag].rules().iter().for_each(|rule| evaluation.apply_rule(at, rule));
    }
}

impl Evaluation {
    fn apply_rule(&mut self, at: FlagRef, rule: &Rule) {
        match rule {
            Rule::Group { name, kind } => self.apply_group(at, name, *kind),
            Rule::RequiredOn(target) => {
                if let Some(cause) = self.given_flag_or_command(at.invocation, target) {
                    self.require(at, Some(&cause));
                }
            }
            Rule::RequiredUnless(_) => {
                let is_met = |rule: &Rule| matches!(rule, Rule::RequiredUnless(target) if self.given_flag_or_command(at.invocation, target).is_some());
                if !self.line.flag(at).rules().iter().any(is_met) {
                    self.require(at, None);
                }
            }
            // A value that was refused is absent, and would mislead the condition.
            Rule::RequiredIf(condition) => {
                if let Some(Condition(holds)) = condition.downcast_ref()
                    && !self.has_refused_value()
                    && holds(&Scope::new(&self.line, at.invocation))
                {
                    self.require(at, None);
                }
            }
            _ if !self.is_given(at) => {}
            // Flags that override each other are both left only if neither has a place on the line.
            Rule::Conflicts(_) | Rule::Overrides(_) | Rule::Exclusive => {
                if let Some(&other) =
                    self.line.rivals(at, rule).iter().find(|&&other| self.is_given(other))
                {
                    self.conflict(at, other);
                }
            }
            Rule::Requires(target) => self.apply_requirement(at, target),
            Rule::Depends { flag, values } => self.apply_dependency(at, flag, values),
            Rule::ExcusesRequired => {}
        }
    }

    fn apply_group(&mut self, at: FlagRef, group: &str, kind: GroupKind) {
        let line = &self.line;
        let members = line.members(at.invocation, group);
        // Each pair is reported by its later member, and an empty group by its last.
        let mut earlier = members.iter().copied().take_while(|&member| member != at);
        if self.is_given(at) {
            if let Some(other) =
                earlier.find(|&member| self.is_given(member)).filter(|_| kind.is_exclusive())
            {
                self.conflict(other, at);
            }
            return;
        }
        // The switches of a choice are met by any source of the flag that holds its value.
        let holder = line
            .own_flag(at.invocation, group)
            .filter(|&flag| line.flag(flag).switch_role() == Some(SwitchRole::Holder));
        let is_met = holder.iter().chain(&members).any(|&member| self.is_attempted(member));
        let is_required = |&member: &FlagRef| {
            line.flag(member).groups().any(|(name, kind)| name == group && kind.is_required())
        };
        if members.iter().copied().rfind(is_required) == Some(at)
            && !is_met
            && !line.entry(holder.unwrap_or(at)).is_waived
        {
            let key = if kind.is_exclusive() {
                "goopt.error.exactly_one"
            } else {
                "goopt.error.at_least_one"
            };
            let headline = Message::common(key, &[]).arg(self.names_of(&members));
            self.report.add(MISSING, ErrorKind::MissingArgument, group, headline);
        }
    }

    fn apply_requirement(&self, at: FlagRef, target: &str) {
        let targets = self.line.targets(at.invocation, target);
        let excuses = |index| self.line.at(index).command.grammar().excuses_required;
        if self.line.descendants(at.invocation).any(excuses) {
            return;
        }
        // With no targets, the rule is about a command that was not invoked.
        if targets.is_empty() || targets.iter().any(|&other| self.is_attempted(other)) {
            return;
        }
        let named = match self.line.flag(targets[0]).switch_role() {
            Some(SwitchRole::Holder) => self.line.members(targets[0].invocation, target),
            _ if self.line.flag(targets[0]).label.answers_to(target) => vec![targets[0]],
            _ => targets,
        };
        let key = if named.len() > 1 { "goopt.error.requires_one" } else { "goopt.error.requires" };
        let headline =
            Message::common(key, &[]).arg(self.line.mention(at)).arg(self.names_of(&named));
        self.report.add(
            MISSING,
            ErrorKind::MissingRequirement,
            self.line.flag(at).name(),
            headline,
        );
    }

    fn names_of(&self, flags: &[FlagRef]) -> Argument {
        Argument::list(flags.iter().map(|&at| self.line.name_of(at)).collect())
    }

    fn conflict(&mut self, one: FlagRef, other: FlagRef) {
        let (first, last) = match self.position(one) <= self.position(other) {
            true => (one, other),
            false => (other, one),
        };
        let name = self.line.flag(last).name();
        // Two flags often name each other, and that is one mistake.
        if self.report.count(&|error| {
            (error.kind(), error.name(), error.position())
                == (ErrorKind::Conflict, name, self.position(last))
        }) > 0
        {
            return;
        }
        let headline = Message::new("goopt.error.conflict");
        let headline = headline.arg(self.line.mention(first)).arg(self.line.mention(last));
        self.report.add(self.position(last), ErrorKind::Conflict, name, headline);
    }

    fn apply_dependency(&mut self, at: FlagRef, target: &str, values: &[String]) {
        let is_met = |&other: &FlagRef| match self.line.entry(other).stored.get::<bool>() {
            _ if values.is_empty() => self.line.is_given(other),
            Some(&on) => {
                values.iter().any(|v| crate::value::parse_switch(v.as_bytes()) == Some(on))
            }
            None => canonical_texts(&self.line, other)
                .iter()
                .any(|text| values.iter().any(|value| value.eq_ignore_ascii_case(text))),
        };
        let targets = self.line.targets(at.invocation, target);
        if targets.is_empty() || targets.iter().any(is_met) {
            return;
        }
        let headline = match values.is_empty() {
            true => self.about(at, "goopt.warning.depends", target),
            false => self
                .about(at, "goopt.warning.depends_on_value", target)
                .arg(Argument::list(values.to_vec())),
        };
        self.report.add(
            self.position(at),
            ErrorKind::UnmetDependency,
            self.line.flag(at).name(),
            headline,
        );
    }

    /// A message about a flag and the target of its rule.
    fn about(&self, at: FlagRef, key: &'static str, target: &str) -> Message {
        let target = match self.line.targets(at.invocation, target).first() {
            Some(&other) => self.line.name_of(other),
            None => ["--", target].concat(),
        };
        Message::common(key, &[]).arg(self.line.mention(at)).arg(target)
    }

    fn given_target(&self, invocation: usize, name: &str) -> Option<FlagRef> {
        self.line.targets(invocation, name).into_iter().find(|&other| self.is_given(other))
    }

    /// How to refer to the given flag or the invoked command that `target` names.
    fn given_flag_or_command(&self, invocation: usize, target: &str) -> Option<String> {
        if let Some(other) = self.given_target(invocation, target) {
            return Some(self.line.mention(other));
        }
        self.line.related(invocation).into_iter().find_map(|index| {
            let path = self.line.path(index);
            Command::ends_in(&path, target)
                .then(|| Command::spelled_path(&path, &self.line.translator))
        })
    }

    /// A switch whose value was refused may have been meant as off, so it sets off no rule.
    fn is_given(&self, at: FlagRef) -> bool {
        let flag = self.line.flag(at);
        let refuses = |error: &Error| is_refusal(error) && error.name() == flag.name();
        self.line.is_given(at) && (flag.arity != Arity::Switch || self.report.count(&refuses) == 0)
    }

    fn is_attempted(&self, at: FlagRef) -> bool {
        self.line.is_given(at) || self.line.entry(at).is_excused
    }

    fn has_refused_value(&self) -> bool {
        self.report.count(&is_refusal) > 0
    }

    fn position(&self, at: FlagRef) -> usize {
        self.line.last_occurrence(at).map_or(OUTSIDE, |occurrence| occurrence.position)
    }
}

fn is_refusal(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::InvalidValue | ErrorKind::InvalidUtf8)
}
