//! The rules between flags.

use super::{Evaluation, canonical_texts};
use crate::Scope;
use crate::definition::{Arity, Command, Rule};
use crate::error::{Error, ErrorKind, MISSING, OUTSIDE};
use crate::i18n::{Argument, Message};
use crate::line::FlagRef;

pub(crate) fn apply_rules(evaluation: &mut Evaluation, at: FlagRef) {
    let command = evaluation.line.at(at.invocation).command.clone();
    if !evaluation.line.entry(at).is_dormant {
        command.flags()[at.flag].rules().iter().for_each(|rule| evaluation.apply_rule(at, rule));
    }
}

impl Evaluation {
    fn apply_rule(&mut self, at: FlagRef, rule: &Rule) {
        match rule {
            Rule::Group { name, exactly_one } => self.apply_group(at, name, *exactly_one),
            Rule::RequiredOn(target) => {
                if let Some(cause) = self.given_flag_or_command(at.invocation, target) {
                    self.require(at, Some(&cause));
                }
            }
            // A value that was refused is absent, and would mislead the condition.
            Rule::RequiredIf(condition) => {
                if !self.has_refused_value() && condition(&Scope::new(&self.line, at.invocation)) {
                    self.require(at, None);
                }
            }
            _ if !self.is_given(at) => {}
            // The target belongs to a command that was not invoked.
            _ if rule.target().is_some_and(|name| self.targets(at.invocation, name).is_empty()) => {
            }
            Rule::Conflicts(target) => {
                if let Some(other) = self.given_target(at.invocation, target) {
                    self.conflict(at, other);
                }
            }
            Rule::Requires(target) => {
                let targets = self.targets(at.invocation, target);
                if !targets.iter().any(|&other| self.is_attempted(other)) {
                    let headline = self.about(at, "goopt.error.requires", target);
                    self.report.add(
                        MISSING,
                        ErrorKind::MissingRequirement,
                        self.line.flag(at).name(),
                        headline,
                    );
                }
            }
            Rule::Depends { flag, values } => self.apply_dependency(at, flag, values),
        }
    }

    fn apply_group(&mut self, at: FlagRef, group: &str, exactly_one: bool) {
        let line = &self.line;
        let members_of = |index| line.flags_of(index).filter(|&m| line.flag(m).is_in_group(group));
        let mut members: Vec<FlagRef> = Vec::new();
        for (index, _) in line.ancestry(at.invocation) {
            members.splice(..0, members_of(index));
        }
        // Each pair is reported by its later member, and an empty group by its last.
        let mut earlier = members.iter().copied().take_while(|&member| member != at);
        if self.is_given(at) {
            if let Some(other) = earlier.find(|&member| self.is_given(member)) {
                self.conflict(other, at);
            }
        } else if exactly_one
            && members.last() == Some(&at)
            && !line.descendants(at.invocation).any(|index| members_of(index).next().is_some())
            && !members.iter().any(|&member| self.is_attempted(member))
        {
            let names = members.iter().map(|&m| line.name_of(m)).collect();
            let headline = Message::new("goopt.error.exactly_one").arg(Argument::list(names));
            self.report.add(MISSING, ErrorKind::MissingArgument, group, headline);
        }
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
        if self.targets(at.invocation, target).iter().any(is_met) {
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
        let target = match self.targets(at.invocation, target).first() {
            Some(&other) => self.line.name_of(other),
            None => ["--", target].concat(),
        };
        Message::new(key).arg(self.line.mention(at)).arg(target)
    }

    /// The flags that a rule's target stands for: the one in scope, else those of the invoked
    /// commands below.
    fn targets(&self, invocation: usize, name: &str) -> Vec<FlagRef> {
        match self.line.find_flag(invocation, name) {
            Some(at) => vec![at],
            None => self
                .line
                .descendants(invocation)
                .filter_map(|i| self.line.own_flag(i, name))
                .collect(),
        }
    }

    fn given_target(&self, invocation: usize, name: &str) -> Option<FlagRef> {
        self.targets(invocation, name).into_iter().find(|&other| self.is_given(other))
    }

    /// How to refer to the given flag or the invoked command that `target` names.
    fn given_flag_or_command(&self, invocation: usize, target: &str) -> Option<String> {
        if let Some(other) = self.given_target(invocation, target) {
            return Some(self.line.mention(other));
        }
        let mut related = self
            .line
            .ancestry(invocation)
            .map(|(index, _)| index)
            .chain(self.line.descendants(invocation));
        related.find_map(|index| {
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
