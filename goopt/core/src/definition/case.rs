//! Naming conventions, and renaming a definition to follow one.

use super::Command;

/// A naming convention, for [`Parser::flag_names`](crate::Parser::flag_names),
/// [`command_names`](crate::Parser::command_names) and
/// [`variable_names`](crate::Parser::variable_names).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Case {
    /// `max-connections`
    Kebab,
    /// `max_connections`
    Snake,
    /// `MAX_CONNECTIONS`
    ScreamingSnake,
    /// `maxConnections`
    LowerCamel,
    /// `maxconnections`
    Lower,
    /// Whatever the function makes of the name. A name that it has already converted must come back
    /// unchanged.
    Custom(fn(&str) -> String),
}

impl Case {
    /// Converts each part of a dotted name.
    pub(crate) fn apply(self, name: &str) -> String {
        let convert = |part: &str| match self {
            Self::Kebab => goopt_rules::Case::Kebab.apply(part),
            Self::Snake => goopt_rules::Case::Snake.apply(part),
            Self::ScreamingSnake => goopt_rules::Case::ScreamingSnake.apply(part),
            Self::LowerCamel => goopt_rules::Case::LowerCamel.apply(part),
            Self::Lower => goopt_rules::Case::Lower.apply(part),
            Self::Custom(convert) => convert(part),
        };
        name.split('.').map(convert).collect::<Vec<_>>().join(".")
    }
}

impl Command {
    /// Renames the derived flags of the whole tree, and the rules that name them.
    pub(crate) fn rename_flags(&mut self, case: Case) {
        let mut renamed = Vec::new();
        self.for_each_mut(&mut |command| {
            let body = command.body_mut();
            body.flag_case = Some(case);
            for flag in body.flags.iter_mut().filter(|flag| flag.label.from_identifier) {
                renamed.push(flag.label.name.to_string());
                flag.rename(case);
            }
        });
        self.retarget(&renamed, case);
    }

    /// Renames the derived commands below this one, and the rules that name them.
    pub(crate) fn rename_commands(&mut self, case: Case) {
        let mut renamed = Vec::new();
        self.for_each_mut(&mut |command| {
            let body = command.body_mut();
            body.command_case = Some(case);
            for child in body.commands.edit().iter_mut().filter(|c| c.label.from_identifier) {
                renamed.push(child.label.name.to_string());
                let label = &mut std::sync::Arc::make_mut(child).label;
                label.name = case.apply(&label.name).into();
            }
        });
        self.retarget(&renamed, case);
    }

    fn retarget(&mut self, renamed: &[String], case: Case) {
        self.for_each_mut(&mut |command| {
            let rules = command.body_mut().flags.iter_mut().flat_map(|flag| flag.rules_mut());
            for target in rules.filter_map(|rule| rule.target_mut()) {
                let follow = |word: &str| match renamed.iter().any(|old| old == word) {
                    true => case.apply(word),
                    false => word.to_owned(),
                };
                *target = target.split(' ').map(follow).collect::<Vec<_>>().join(" ").into();
            }
        });
    }
}

impl super::Flag {
    fn rename(&mut self, case: Case) {
        let prefix = self.label.prefix();
        if !prefix.is_empty() {
            self.label.rare().prefix_len = case.apply(prefix).len();
            for element in &mut self.extra_mut().elements {
                element.prefix = case.apply(&element.prefix);
            }
        }
        self.label.name = case.apply(&self.label.name).into();
    }
}
