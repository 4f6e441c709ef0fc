//! Rules between flags, as data.

use std::any::Any;
use std::borrow::Cow;
use std::sync::Arc;

use super::{Flag, Key, Text};
use crate::i18n::Translator;

/// What a flag asks of the rest of the line. A target names a flag or a group.
#[derive(Clone)]
pub(crate) enum Rule {
    Group {
        name: Text,
        kind: GroupKind,
    },
    Conflicts(Text),
    Requires(Text),
    Overrides(Text),
    /// It conflicts with every other flag.
    Exclusive,
    /// When it is given, nothing else is required.
    ExcusesRequired,
    /// The target can also be a command's name or path.
    RequiredOn(Text),
    /// The target can also be a command's name or path.
    RequiredUnless(Text),
    /// The condition reads the parsed values, whose type only a higher layer knows.
    RequiredIf(Arc<dyn Any + Send + Sync>),
    Depends {
        flag: Text,
        values: Vec<String>,
    },
}

/// How many members of a group may be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GroupKind {
    /// Any number. The group is only there for rules to name.
    Plain,
    AtMostOne,
    ExactlyOne,
    AtLeastOne,
    /// Any number are typed, and the last one counts.
    LastOf,
}

impl GroupKind {
    pub(crate) fn is_exclusive(self) -> bool {
        matches!(self, Self::AtMostOne | Self::ExactlyOne | Self::LastOf)
    }

    pub(crate) fn is_required(self) -> bool {
        matches!(self, Self::ExactlyOne | Self::AtLeastOne)
    }
}

/// The target of a rule, by a shared or a mutable reference.
macro_rules! target {
    ($rule:expr) => {
        match $rule {
            Rule::Conflicts(target)
            | Rule::Requires(target)
            | Rule::Overrides(target)
            | Rule::RequiredOn(target)
            | Rule::RequiredUnless(target)
            | Rule::Depends { flag: target, .. } => Some(target),
            _ => None,
        }
    };
}

impl Rule {
    pub(crate) fn target(&self) -> Option<&str> {
        target!(self).map(|target| &**target)
    }

    pub(super) fn target_mut(&mut self) -> Option<&mut Text> {
        target!(self)
    }
}

impl Flag {
    /// Makes it an error if the flag gets no value from any [`Source`](crate::Source).
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Flag, Parser};
    ///
    /// let flag = Flag::value::<u16>("port").required();
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let stop = parser.try_parse_str("").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::MissingArgument);
    /// ```
    pub fn required(mut self) -> Self {
        self.required = true;
        self
    }

    /// Whether the user must always give it a value. This is false if it has a default, or if it is
    /// in an [indexed](crate::Command::indexed_group) or
    /// [optional](crate::Command::flatten_optional) group, which may be left out.
    ///
    /// ```
    /// use goopt::Flag;
    ///
    /// let flag = Flag::value::<u16>("port").required();
    /// assert!(flag.is_required());
    /// assert!(!flag.default("80").is_required());
    /// ```
    #[doc(alias = "is_required_set")]
    #[must_use]
    pub fn is_required(&self) -> bool {
        self.required && self.default.is_none() && self.elements().is_empty()
    }

    /// Whether a derived field would be left without any value if no source gave one.
    pub(crate) fn is_indispensable(&self) -> bool {
        self.needs_value && self.takes_value() && self.default.is_none()
    }

    /// Why it is required, in the translator's language.
    pub(crate) fn reason_text<'a>(&'a self, translator: &'a Translator) -> Option<Cow<'a, str>> {
        let written = self.extra()?.reason.as_deref()?;
        let translated =
            Key::derived(&self.label.stem, ".reason").and_then(|key| key.text(translator));
        Some(translated.unwrap_or(Cow::Borrowed(written)))
    }

    pub(crate) fn rules(&self) -> &[Rule] {
        self.extra().map_or(&[], |extra| &extra.rules)
    }

    pub(super) fn rules_mut(&mut self) -> &mut [Rule] {
        self.extra.as_mut().map_or(&mut [], |extra| &mut extra.rules)
    }

    /// The groups that it is a member of.
    pub(crate) fn groups(&self) -> impl Iterator<Item = (&str, GroupKind)> {
        self.rules().iter().filter_map(|rule| match rule {
            Rule::Group { name, kind } => Some((&**name, *kind)),
            _ => None,
        })
    }

    pub(crate) fn is_in_group(&self, group: &str) -> bool {
        self.groups().any(|(name, _)| name == group)
    }
}
