//! `rename_all`: how a name in Rust becomes a name on the command line.

use crate::errors::quoted_list;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::split::split_commas;
use crate::syntax::text::Word;
use heck::{ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase};
use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;
use syn::{Error, Result};

/// A way to join the words of a name.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub enum Case {
    /// `max-connections`
    #[default]
    Kebab,
    /// `max_connections`
    Snake,
    /// `MAX_CONNECTIONS`
    ScreamingSnake,
    /// `maxConnections`
    LowerCamel,
    /// `maxconnections`
    Lower,
}

/// A case, or the user's own converter.
#[derive(Clone, Debug)]
pub enum Convention {
    /// One of the built-in cases.
    Case(Case),
    /// A `fn(&str) -> String`.
    Function(TokenStream),
}

/// The conventions that a type sets.
#[derive(Clone, Debug, Default)]
pub struct Conventions {
    /// For flags and group prefixes.
    pub flags: Option<Convention>,
    /// For commands, and the values of a `Choice`.
    pub commands: Option<Convention>,
    /// For environment variables.
    pub variables: Option<Convention>,
}

impl Case {
    fn named(word: &Word) -> Result<Self> {
        let letters = word.text.to_lowercase().replace(['-', '_', ' '], "");
        Ok(match letters.strip_suffix("case").unwrap_or(&letters) {
            "kebab" => Self::Kebab,
            "snake" => Self::Snake,
            "screamingsnake" => Self::ScreamingSnake,
            "camel" | "lowercamel" => Self::LowerCamel,
            "lower" => Self::Lower,
            _ => {
                let cases = "kebab-case snake_case SCREAMING_SNAKE_CASE camelCase lowercase";
                let cases = quoted_list(cases.split(' '));
                let message = format!("unknown case; write one of {cases}, or name a function");
                return Err(Error::new(word.span, message));
            }
        })
    }

    pub(crate) fn name(self, ident: &Ident) -> Word {
        let rust = ident.unraw().to_string();
        let name = match self {
            Self::Kebab => rust.to_kebab_case(),
            Self::Snake => rust.to_snake_case(),
            Self::ScreamingSnake => rust.to_shouty_snake_case(),
            Self::LowerCamel => rust.to_lower_camel_case(),
            Self::Lower => rust.to_lower_camel_case().to_lowercase(),
        };
        Word::new(name, ident.span())
    }

    /// The case of `convention`. A function runs later, on the kebab-case name.
    pub(crate) fn of(convention: Option<&Convention>) -> Self {
        match convention {
            Some(Convention::Case(case)) => *case,
            _ => Self::Kebab,
        }
    }
}

impl Convention {
    fn read(entry: &Entry) -> Result<Self> {
        let tokens = entry.value("\"snake_case\"")?;
        match Word::from_literal(&tokens) {
            Some(word) => Case::named(&word).map(Self::Case),
            None => Ok(Self::Function(tokens)),
        }
    }
}

impl Conventions {
    pub(crate) fn read(attrs: &mut Attributes) -> Self {
        let entries = attrs.all("rename_all", |entry| match &entry.form {
            Form::List(tokens) => {
                split_commas(tokens.clone()).into_iter().map(Entry::parse).collect()
            }
            _ => Ok(vec![entry.clone()]),
        });
        let mut conventions = Self::default();
        let mut general = None;
        for entry in entries {
            let slot = match entry.name.as_str() {
                "rename_all" => &mut general,
                "flags" => &mut conventions.flags,
                "commands" => &mut conventions.commands,
                "variables" | "env" => &mut conventions.variables,
                _ => {
                    let message =
                        "write `flags = \"...\"`, `commands = \"...\"` or `variables = \"...\"`";
                    attrs.errors.at(entry.span, message);
                    continue;
                }
            };
            if slot.is_some() {
                attrs.errors.at(entry.span, format!("`{}` is given twice; remove one", entry.name));
            }
            *slot = attrs.errors.keep(Convention::read(&entry));
        }
        conventions.flags = conventions.flags.or_else(|| general.clone());
        conventions.commands = conventions.commands.or(general);
        conventions
    }
}
