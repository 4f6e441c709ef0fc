//! Which attribute can stand where.

use super::validator_names;
use crate::errors::closest;

/// What an attribute list is written on.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub(crate) enum Place {
    Type,
    Flag,
    Nested,
    CommandField,
    Variant,
    VariantPayload,
    ChoiceEnum,
    ChoiceVariant,
}

/// Attributes that add up when they are given again.
pub(crate) const REPEATABLE: &[&str] = &[
    "alias",
    "at_least_one",
    "conflicts",
    "depends",
    "exactly_one",
    "hidden",
    "hidden_alias",
    "in_group",
    "last_of",
    "mutex",
    "overrides",
    "rename_all",
    "required_on",
    "required_unless",
    "requires",
    "short_alias",
    "validators",
];

/// What both a type and a variant can say of their command.
const OF_A_COMMAND: &[&str] = &[
    "version",
    "long_version",
    "header",
    "footer",
    "help_if_empty",
    "max_width",
    "abbreviations",
    "help_command",
    "language_flag",
    "delimiters",
    "unbound",
];

/// What flags, commands and choices are all named and described by.
const OF_A_LABEL: &[&str] =
    &["name", "alias", "hidden_alias", "desc", "desckey", "namekey", "hidden", "verbatim"];

impl Place {
    const ALL: [Self; 7] = [
        Self::Type,
        Self::Flag,
        Self::Nested,
        Self::CommandField,
        Self::Variant,
        Self::ChoiceEnum,
        Self::ChoiceVariant,
    ];

    fn attributes(self) -> impl Iterator<Item = &'static str> {
        let lists: &[&[&str]] = match self {
            Self::Type => &[
                OF_A_COMMAND,
                &[
                    "name",
                    "desc",
                    "long_desc",
                    "verbatim",
                    "desckey",
                    "namekey",
                    "key",
                    "rename_all",
                    "locales",
                    "source_language",
                    "extra_languages",
                    "env_prefix",
                    "completions",
                    "verify",
                    "crate",
                ],
            ],
            Self::Flag => &[
                OF_A_LABEL,
                &[
                    "long_desc",
                    "short",
                    "short_alias",
                    "short_only",
                    "local",
                    "value_name",
                    "heading",
                    "skip",
                    "default",
                    "raw_default",
                    "env",
                    "required",
                    "required_if",
                    "required_unless",
                    "reason",
                    "count",
                    "negatable",
                    "optional_value",
                    "words",
                    "terminator",
                    "switches",
                    "allow_dash",
                    "chained",
                    "delimiters",
                    "file",
                    "secure",
                    "prompt",
                    "parse_with",
                    "pre_filter",
                    "post_filter",
                    "validators",
                    "complete",
                    "complete_with",
                    "depends",
                    "mutex",
                    "exactly_one",
                    "at_least_one",
                    "last_of",
                    "in_group",
                    "overrides",
                    "conflicts",
                    "requires",
                    "required_on",
                    "excuses_required",
                    "exclusive",
                    "pos",
                    "rest",
                    "trailing",
                    "after_dashes",
                    "config_file",
                ],
            ],
            Self::Nested => &[&["group", "flatten", "capacity", "name", "heading"]],
            Self::CommandField => &[&["command", "excuses_required"]],
            Self::Variant => &[
                OF_A_LABEL,
                OF_A_COMMAND,
                &[
                    "long_desc",
                    "heading",
                    "greedy",
                    "run",
                    "excuses_required",
                    "external",
                    "flatten",
                ],
            ],
            Self::VariantPayload => &[],
            Self::ChoiceEnum => &[&["namekey", "key", "rename_all", "crate"]],
            Self::ChoiceVariant => &[OF_A_LABEL],
        };
        lists.iter().flat_map(|list| list.iter().copied())
    }

    fn describe(self) -> &'static str {
        match self {
            Self::Type => "the struct or enum of a command",
            Self::Flag => "a flag or positional",
            Self::Nested => "a `group` or `flatten` field",
            Self::CommandField => "a `command` field",
            Self::Variant => "a variant of a `Commands` enum",
            Self::VariantPayload => "the struct inside a variant",
            Self::ChoiceEnum => "a `Choice` enum",
            Self::ChoiceVariant => "a variant of a `Choice` enum",
        }
    }

    pub(crate) fn takes(self, name: &str) -> bool {
        self.attributes().any(|attribute| attribute == name)
    }

    /// Why `name` cannot stand here, and what to do.
    pub(crate) fn refusal(self, name: &str) -> String {
        let here = self.describe();
        if self == Self::Flag && name == "capacity" {
            return "`capacity` is for a `Vec` of structs; add `group` beside it".to_owned();
        }
        let homes: Vec<&str> =
            Self::ALL.into_iter().filter(|place| place.takes(name)).map(Self::describe).collect();
        if !homes.is_empty() {
            let homes = homes[..homes.len().min(2)].join(", or to ");
            return format!("`{name}` has no meaning on {here}; move it to {homes}");
        }
        let neighbours =
            if self == Self::Flag { &["group", "flatten", "command"][..] } else { &[] };
        let candidates = self.attributes().chain(neighbours.iter().copied());
        let meant = synonym(name).filter(|&meant| self.takes(meant));
        let advice = if let Some(meant) = meant.or_else(|| closest(name, candidates)) {
            format!("did you mean `{meant}`?")
        } else if self == Self::Flag && validator_names::is_listed(name) {
            "it is a validator, so put it inside `validators(..)`".to_owned()
        } else {
            "remove it, or look it up in the attribute reference of goopt's manual".to_owned()
        };
        format!("unknown attribute `{name}`; {advice}")
    }
}

/// goopt's name for an attribute that people know from other parsers or places.
fn synonym(name: &str) -> Option<&'static str> {
    Some(match name {
        "about" | "description" | "help" => "desc",
        "long_about" | "long_help" => "long_desc",
        "help_heading" | "next_help_heading" => "heading",
        "position" | "positional" => "pos",
        "long" | "rename" => "name",
        "validate" | "validator" => "validators",
        _ => return None,
    })
}
