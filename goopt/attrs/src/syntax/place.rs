//! Which attribute can stand where.

use crate::errors::{closest, quoted_list};
use crate::model::validator;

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
pub(crate) const REPEATABLE: [&str; 9] = [
    "alias",
    "conflicts",
    "depends",
    "exactly_one",
    "mutex",
    "rename_all",
    "required_on",
    "requires",
    "validators",
];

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

    fn attributes(self) -> std::str::SplitWhitespace<'static> {
        match self {
            Self::Type => {
                "name version desc desckey namekey key rename_all locales source_language \
                 env_prefix unbound"
            }
            Self::Flag => {
                "name short alias desc desckey namekey value_name heading hidden skip default \
                 raw_default env required required_if count negatable optional_value allow_dash \
                 chained delimiters file secure prompt parse_with pre_filter post_filter \
                 validators complete depends mutex exactly_one conflicts requires required_on \
                 pos rest config_file"
            }
            Self::Nested => "group flatten capacity name",
            Self::CommandField => "command",
            Self::Variant => "name alias desc desckey namekey heading hidden greedy unbound run",
            Self::VariantPayload => "",
            Self::ChoiceEnum => "namekey key rename_all",
            Self::ChoiceVariant => "name alias desc desckey namekey hidden",
        }
        .split_whitespace()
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
        let neighbours = if self == Self::Flag { "group flatten command" } else { "" };
        let candidates = self.attributes().chain(neighbours.split_whitespace());
        let advice = if let Some(meant) = counterpart(name).or_else(|| closest(name, candidates)) {
            format!("did you mean `{meant}`?")
        } else if name == "long" {
            "every flag has a long name, which `name = \"...\"` changes".to_owned()
        } else if self == Self::Flag && validator::is_listed(name) {
            "it is a validator, so put it inside `validators(..)`".to_owned()
        } else if self == Self::VariantPayload {
            "remove it".to_owned()
        } else {
            format!("{here} takes {}", quoted_list(self.attributes()))
        };
        format!("unknown attribute `{name}`; {advice}")
    }
}

/// goopt's name for an attribute that people know from other parsers.
fn counterpart(name: &str) -> Option<&'static str> {
    Some(match name {
        "about" | "description" | "help" | "long_about" | "long_help" => "desc",
        "aliases" | "visible_alias" => "alias",
        "allow_hyphen_values" => "allow_dash",
        "conflicts_with" => "conflicts",
        "default_missing_value" => "optional_value",
        "default_value" | "default_value_t" => "default",
        "help_heading" => "heading",
        "hide" => "hidden",
        "index" | "position" | "positional" => "pos",
        "rename" => "name",
        "subcommand" => "command",
        "trailing_var_arg" => "rest",
        "validate" => "validators",
        "value_delimiter" => "delimiters",
        "value_parser" => "parse_with",
        _ => return None,
    })
}
