//! Makes goopt's errors from the kind and the facts of one of clap's.

use std::error::Error as _;
use std::ffi::{OsStr, OsString};

use ::clap::error::{ContextKind as Fact, ContextValue, ErrorKind as Kind};
use ::clap::{Arg, ArgGroup, ArgMatches, Id};

use super::dry_run::{fact, facts, unknown_word};
use super::language::DIVIDER;
use super::mention::members;
use super::own_error::{OwnText, kind_of};
use super::route::Route;
use super::unknown::did_you_mean;
use super::{reasons, requirement};
use crate::definition::{Label, Settings};
use crate::i18n::{Argument, Message, Translator};
use crate::text::escape;
use crate::value::explain_choices;
use crate::{Error, ErrorKind};

pub(super) struct Explainer<'a> {
    pub(super) settings: &'a Settings,
    pub(super) translator: &'a Translator,
    pub(super) route: Route<'a>,
    pub(super) typed: &'a [OsString],
    /// What clap has read of the line.
    pub(super) matches: &'a ArgMatches,
}

impl Explainer<'_> {
    /// `culprit` is the whole word that names nothing. The route is shortened to the command
    /// whose help explains the error.
    pub(super) fn errors(&mut self, error: &::clap::Error, culprit: Option<&str>) -> Vec<Error> {
        let errors = self.by_kind(error, culprit).unwrap_or_else(|| vec![self.factless(error)]);
        let shown = fact(error, Fact::InvalidArg);
        let owner = shown.and_then(|shown| {
            self.route.find(shown).or_else(|| self.route.find(members(shown)[0]))
        });
        if let Some((route, _)) = owner.filter(|_| culprit.is_none()) {
            self.route = route;
        }
        errors
    }

    /// `None` if the error lacks the facts of its kind, as one from the application does.
    fn by_kind(&self, error: &::clap::Error, culprit: Option<&str>) -> Option<Vec<Error>> {
        let shown = fact(error, Fact::InvalidArg);
        let value = || fact(error, Fact::InvalidValue).map(escape);
        let count = |kind| match error.get(kind) {
            Some(ContextValue::Number(count)) => Some(*count),
            _ => None,
        };
        // The argument is the last thing that each of these messages names.
        let about = |kind, headline: Message| {
            Some(self.error(kind, &self.name(shown?), headline.arg(self.mention(shown?))))
        };
        let lacks_values = |headline: Message| {
            let headline = headline.arg(self.mention_with_values(shown?));
            let mut lacking = self.error(ErrorKind::MissingValue, &self.name(shown?), headline);
            let given = count(Fact::ActualNumValues);
            lacking.hint(given.map(|given| Message::new("goopt.hint.values_given").arg(given)));
            Some(lacking)
        };
        let one = match error.kind() {
            Kind::UnknownArgument | Kind::InvalidSubcommand => {
                self.unknown(error, unknown_word(error)?, culprit)
            }
            Kind::InvalidValue | Kind::ValueValidation => {
                self.bad_value(error, shown?, fact(error, Fact::InvalidValue)?)
            }
            Kind::NoEquals => lacks_values(Message::new("goopt.error.needs_equals"))?,
            Kind::TooManyValues => {
                let range = self.route.find(shown?).and_then(|(_, arg)| arg.get_num_args());
                let headline = match range.is_some_and(|range| !range.takes_values()) {
                    true => Message::new("goopt.error.unexpected_value"),
                    false => Message::new("goopt.error.too_many_values").arg(value()?),
                };
                about(ErrorKind::UnexpectedValue, headline)?
            }
            Kind::TooFewValues => {
                let headline = Message::new("goopt.error.too_few_values");
                lacks_values(headline.arg(count(Fact::MinValues)?))?
            }
            Kind::WrongNumberOfValues => {
                let headline = Message::new("goopt.error.value_count");
                lacks_values(headline.arg(count(Fact::ExpectedNumValues)?))?
            }
            Kind::ArgumentConflict => return self.conflicts(error),
            Kind::MissingRequiredArgument => {
                let missing = facts(error, Fact::InvalidArg).iter();
                return shown.map(|_| missing.map(|shown| self.missing(shown)).collect());
            }
            Kind::MissingSubcommand => {
                let call = self.route.call(self.translator);
                let headline = Message::new("goopt.error.missing_command").arg(call);
                let name = self.route.last().get_name();
                let mut error = self.error(ErrorKind::MissingCommand, name, headline);
                error.hint(self.list_commands());
                error
            }
            Kind::InvalidUtf8 => {
                let headline = Message::new("goopt.error.argument_not_text");
                self.error(ErrorKind::InvalidUtf8, "", headline)
            }
            _ => return None,
        };
        Some(vec![one])
    }

    pub(super) fn error(&self, kind: ErrorKind, name: &str, headline: Message) -> Error {
        Error::new(kind, name, headline, self.translator)
    }

    fn bad_value(&self, error: &::clap::Error, shown: &str, value: &str) -> Error {
        let (found, mut mention) = (self.route.find(shown), self.mention(shown));
        let arg = found.as_ref().map(|(_, arg)| *arg);
        let variable =
            found.as_ref().and_then(|(route, arg)| self.variable_with(route, arg, value));
        let (kind, headline) = match variable {
            Some(name) => {
                let headline = Message::new("goopt.error.invalid_variable").arg(escape(value));
                (ErrorKind::InvalidValue, headline.arg(name.to_string_lossy()))
            }
            // clap gives these facts for an absent value and for an empty one alike.
            None if value.is_empty() && error.kind() == Kind::InvalidValue => {
                mention = self.mention_with_values(shown);
                let headline = match arg.is_some_and(Arg::is_positional) {
                    true => Message::new("goopt.error.empty_argument"),
                    false => Message::new("goopt.error.missing_value"),
                };
                (ErrorKind::MissingValue, headline)
            }
            None => {
                let headline = Message::new("goopt.error.invalid_value").arg(escape(value));
                (ErrorKind::InvalidValue, headline)
            }
        };
        let mut explained = self.error(kind, &self.name(shown), headline.arg(mention));
        let mut choices = found.map(|(route, arg)| route.choice_labels(arg)).unwrap_or_default();
        if choices.is_empty() {
            // An application's parser may name its choices only in the error.
            let named = facts(error, Fact::ValidValue).iter();
            choices = named.map(|name| Label::new(name.clone().into())).collect();
        }
        match error.source() {
            Some(cause) => explained.hint(Some(reasons::explain(cause, value, arg))),
            None if choices.iter().all(|choice| choice.hidden) => {}
            None => {
                let (reason, suggestion) =
                    explain_choices(&choices, value, self.settings.lookup(self.translator));
                explained.hint(Some(reason));
                explained.hint(suggestion.or_else(|| {
                    let name = fact(error, Fact::SuggestedValue)?;
                    let name =
                        choices.iter().find(|choice| choice.name == name)?.spelled(self.translator);
                    Some(did_you_mean(name.into_owned()))
                }));
            }
        }
        explained
    }

    /// The argument's variable, if that is where `value` comes from. clap's error does not tell.
    fn variable_with<'a>(&self, route: &Route<'_>, arg: &'a Arg, value: &str) -> Option<&'a OsStr> {
        let name = arg.get_env().filter(|_| self.as_typed(route, arg).is_none())?;
        let held = std::env::var_os(name)?;
        let is_delimiter = |c| Some(c) == arg.get_value_delimiter();
        held.to_string_lossy().split(is_delimiter).any(|item| item == value).then_some(name)
    }

    fn conflicts(&self, error: &::clap::Error) -> Option<Vec<Error>> {
        let shown = fact(error, Fact::InvalidArg).or(fact(error, Fact::InvalidSubcommand))?;
        let conflict = |headline| self.error(ErrorKind::Conflict, &self.name(shown), headline);
        let first = |key| Message::new(key).arg(self.mention(shown));
        let others =
            facts(error, Fact::PriorArg).iter().filter(|other| !other.starts_with(DIVIDER));
        let mut errors: Vec<Error> = others
            .map(|other| match other == shown {
                true => conflict(first("goopt.error.repeated")),
                false => conflict(first("goopt.error.conflict").arg(self.mention(other))),
            })
            .collect();
        if errors.is_empty() {
            errors.push(conflict(first("goopt.error.cannot_be_combined")));
        }
        Some(errors)
    }

    /// `shown` is an argument or a group.
    fn missing(&self, shown: &str) -> Error {
        let (found, members) = (self.route.find(shown), members(shown));
        let group = self.group_of(&members).filter(|_| found.is_none());
        let target = match (&found, &group) {
            (Some((route, arg)), _) => Some((route, arg.get_id())),
            (None, group) => group.as_ref().map(|(route, group)| (route, group.get_id())),
        };
        let trigger = target.and_then(|(route, id)| self.trigger(route, id));
        let mention = self.mention_with_values(shown);
        let headline = match (trigger, found, group) {
            (Some(trigger), ..) => {
                Message::new("goopt.error.required_with").arg(mention).arg(trigger)
            }
            (_, Some((_, arg)), _) if !arg.is_positional() => {
                Message::new("goopt.error.missing_flag").arg(mention)
            }
            (.., Some((_, group))) if members.len() > 1 && !group.clone().is_multiple() => {
                let names = members.iter().map(|member| self.mention_with_values(member));
                Message::new("goopt.error.exactly_one").arg(Argument::list(names.collect()))
            }
            _ => Message::new("goopt.error.missing_argument").arg(mention),
        };
        self.error(ErrorKind::MissingArgument, &self.name(shown), headline)
    }

    /// The group that clap shows by these members, and the route to the command with it.
    fn group_of(&self, members: &[&str]) -> Option<(Route<'_>, &ArgGroup)> {
        let (route, first) = self.route.find(members[0])?;
        let is_it = |all: &[&Arg]| all.len() == members.len() && all.contains(&first);
        // A derived struct is also a group of all its fields, so a required one is preferred.
        let groups = route.groups().filter(|(_, all)| is_it(all)).map(|(group, _)| group);
        let group = groups.min_by_key(|group| !group.is_required_set())?;
        Some((route, group))
    }

    /// The part of the line that makes `missing` required.
    fn trigger(&self, route: &Route<'_>, missing: &Id) -> Option<String> {
        let trigger = requirement::trigger(route, self.matches, missing)?;
        let mention = self.mention(&trigger.arg.to_string());
        Some(match trigger.value {
            Some(value) => format!("{mention} {}", value.to_string_lossy()),
            None => mention,
        })
    }

    /// An error with no facts. It keeps its text only if that is the application's or the system's.
    fn factless(&self, error: &::clap::Error) -> Error {
        // clap's derive and `std::fmt` write the texts of these kinds.
        let is_english = matches!(
            error.kind(),
            Kind::MissingRequiredArgument | Kind::InvalidSubcommand | Kind::Format
        );
        let refused = |text| Message::new("goopt.error.refused").arg(text);
        match OwnText::of(error).filter(|_| !is_english) {
            Some(own) => own.into_error(error, refused, self.translator),
            None => self.error(kind_of(error), "", Message::new("goopt.error.bad_arguments")),
        }
    }
}
