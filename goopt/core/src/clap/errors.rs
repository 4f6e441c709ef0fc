//! Words a clap error from its kind and its facts.

use std::error::Error as _;
use std::ffi::{OsStr, OsString};

use ::clap::Arg;
use ::clap::error::{ContextKind as Fact, ContextValue, ErrorKind as Kind};

use super::language::DIVIDER;
use super::mention::members;
use super::probe::{fact, facts, unknown_word};
use super::reasons;
use super::route::Route;
use crate::definition::{Label, Settings};
use crate::i18n::{Argument, Message, Translator};
use crate::text::escape;
use crate::value::explain_choices;
use crate::{Error, ErrorKind};

pub(super) struct Wording<'a> {
    pub(super) settings: &'a Settings,
    pub(super) translator: &'a Translator,
    pub(super) route: Route<'a>,
    pub(super) typed: &'a [OsString],
}

impl Wording<'_> {
    /// `culprit` is the whole word that names nothing. The route is shortened to the command
    /// whose help explains the error.
    pub(super) fn errors(&mut self, error: &::clap::Error, culprit: Option<&str>) -> Vec<Error> {
        let errors = self.by_kind(error, culprit).unwrap_or_else(|| vec![self.factless(error)]);
        let owner = fact(error, Fact::InvalidArg).and_then(|shown| self.route.find(shown));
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
        let one = match error.kind() {
            Kind::UnknownArgument | Kind::InvalidSubcommand => {
                self.unknown(error, unknown_word(error)?, culprit)
            }
            Kind::InvalidValue | Kind::ValueValidation => {
                self.bad_value(error, shown?, fact(error, Fact::InvalidValue)?)
            }
            Kind::NoEquals => {
                about(ErrorKind::MissingValue, Message::new("goopt.error.needs_equals"))?
            }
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
                about(ErrorKind::MissingValue, headline.arg(count(Fact::MinValues)?))?
            }
            Kind::WrongNumberOfValues => {
                let headline = Message::new("goopt.error.value_count");
                about(ErrorKind::MissingValue, headline.arg(count(Fact::ExpectedNumValues)?))?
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
        let (found, mention) = (self.route.find(shown), self.mention(shown));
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
                (ErrorKind::MissingValue, Message::new("goopt.error.missing_value"))
            }
            None => {
                let headline = Message::new("goopt.error.invalid_value").arg(escape(value));
                (ErrorKind::InvalidValue, headline)
            }
        };
        let mut worded = self.error(kind, &self.name(shown), headline.arg(mention));
        let mut choices = found.map(|(route, arg)| route.choice_labels(arg)).unwrap_or_default();
        if choices.is_empty() {
            // An application's parser may name its choices only in the error.
            let named = facts(error, Fact::ValidValue).iter();
            choices = named.map(|name| Label::new(name.clone().into())).collect();
        }
        match error.source() {
            Some(cause) => worded.hint(Some(reasons::explain(cause, value, arg))),
            None if choices.iter().all(|choice| choice.hidden) => {}
            None => {
                let (reason, suggestion) =
                    explain_choices(&choices, value, self.settings.lookup(self.translator));
                worded.hint(Some(reason));
                worded.hint(suggestion);
            }
        }
        worded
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
        let others = facts(error, Fact::PriorArg).iter().filter(|other| *other != DIVIDER);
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

    fn missing(&self, shown: &str) -> Error {
        let is_flag = self.route.find(shown).map(|(_, arg)| !arg.is_positional());
        let (members, mention) = (members(shown), self.mention(shown));
        let headline = match is_flag {
            Some(true) => Message::new("goopt.error.missing_flag").arg(mention),
            None if self.is_exclusive_group(&members) => {
                let names = members.iter().map(|member| self.mention(member)).collect();
                Message::new("goopt.error.exactly_one").arg(Argument::list(names))
            }
            _ => Message::new("goopt.error.missing_argument").arg(mention),
        };
        self.error(ErrorKind::MissingArgument, &self.name(shown), headline)
    }

    fn is_exclusive_group(&self, members: &[&str]) -> bool {
        let Some((route, first)) = self.route.find(members[0]) else { return false };
        let mut groups = route.groups();
        members.len() > 1
            && groups.any(|(group, all)| {
                !group.clone().is_multiple() && all.len() == members.len() && all.contains(&first)
            })
    }

    /// An error with no facts. It keeps its text only if that is the application's or the system's.
    fn factless(&self, error: &::clap::Error) -> Error {
        // clap puts its label before the text. It may add its usage after an empty line, and then
        // it also ends the last line.
        let own_text = |error: &::clap::Error| {
            let text = error.to_string();
            let text = text.split_once(": ").map_or(&*text, |(_, rest)| rest);
            let usage = text.split_once("\n\n").filter(|_| text.ends_with('\n'));
            usage.map_or(text, |(own, _)| own).trim().to_owned()
        };
        let (kind, may_be_own) = match error.kind() {
            // Those are what clap's derive and `std::fmt` word themselves.
            Kind::MissingRequiredArgument => (ErrorKind::MissingArgument, false),
            Kind::InvalidSubcommand => (ErrorKind::UnknownCommand, false),
            Kind::Format => (ErrorKind::InvalidValue, false),
            Kind::ArgumentConflict => (ErrorKind::Conflict, true),
            _ => (ErrorKind::InvalidValue, true),
        };
        let (text, standard) = (own_text(error), own_text(&::clap::Error::new(error.kind())));
        let headline = match may_be_own && text != standard {
            true => Message::new("goopt.error.refused").arg(text),
            false => Message::new("goopt.error.bad_arguments"),
        };
        self.error(kind, "", headline)
    }
}
