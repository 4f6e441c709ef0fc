//! Rules between flags.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Flag, Text};
use crate::Scope;

/// What a flag asks of the rest of the line.
#[derive(Clone)]
pub(crate) enum Rule {
    /// At most one member of the group is given; with `exactly_one`, at least one too.
    Group {
        name: Text,
        exactly_one: bool,
    },
    Conflicts(Text),
    Requires(Text),
    /// The target is a flag, or a command's name or path.
    RequiredOn(Text),
    RequiredIf(Arc<dyn Fn(&Scope<'_>) -> bool + Send + Sync>),
    Depends {
        flag: Text,
        values: Vec<String>,
    },
}

impl Rule {
    pub(crate) fn target(&self) -> Option<&str> {
        match self {
            Self::Conflicts(flag) | Self::Requires(flag) | Self::RequiredOn(flag) => Some(flag),
            Self::Depends { flag, .. } => Some(flag),
            Self::Group { .. } | Self::RequiredIf(_) => None,
        }
    }

    pub(super) fn target_mut(&mut self) -> Option<&mut Text> {
        match self {
            Self::Conflicts(flag) | Self::Requires(flag) | Self::RequiredOn(flag) => Some(flag),
            Self::Depends { flag, .. } => Some(flag),
            Self::Group { .. } | Self::RequiredIf(_) => None,
        }
    }
}

/// A default, or a switch set to false, does not count as given. A rule may name a flag of a
/// command above or below, and holds only among the commands that were invoked.
impl Flag {
    /// Makes it an error when no source gives a value.
    pub fn required(mut self) -> Self {
        self.required = true;
        self
    }

    /// Requires the flag when `condition` is true of the other values.
    pub fn required_if(
        self,
        condition: impl Fn(&Scope<'_>) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.rule(Rule::RequiredIf(Arc::new(condition)))
    }

    /// Requires the flag when `target` is given: a flag, or a command by its name or path.
    pub fn required_on(self, target: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::RequiredOn(target.into()))
    }

    /// Puts the flag in a group of which at most one may be given.
    pub fn mutex(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Group { name: group.into(), exactly_one: false })
    }

    /// Puts the flag in a group of which exactly one must be given.
    pub fn exactly_one(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Group { name: group.into(), exactly_one: true })
    }

    /// Makes it an error to give both this and `flag`.
    pub fn conflicts(self, flag: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Conflicts(flag.into()))
    }

    /// Makes it an error to give this without `flag`.
    pub fn requires(self, flag: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Requires(flag.into()))
    }

    /// Warns when this is given and `flag` has none of `values`, in any letter case. With no
    /// values, warns when `flag` is not given.
    pub fn depends(self, flag: impl Into<Cow<'static, str>>, values: &[&str]) -> Self {
        let values = values.iter().map(|&value| value.to_owned()).collect();
        self.rule(Rule::Depends { flag: flag.into(), values })
    }

    fn rule(mut self, rule: Rule) -> Self {
        self.extra_mut().rules.push(rule);
        self.extra_mut().passes.use_rules();
        self
    }

    pub(crate) fn rules(&self) -> &[Rule] {
        self.extra().map_or(&[], |extra| &extra.rules)
    }

    pub(super) fn rules_mut(&mut self) -> &mut [Rule] {
        self.extra.as_mut().map_or(&mut [], |extra| &mut extra.rules)
    }

    pub(crate) fn is_in_group(&self, group: &str) -> bool {
        self.rules().iter().any(|rule| matches!(rule, Rule::Group { name, .. } if name == group))
    }
}
