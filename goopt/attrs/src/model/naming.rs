//! `rename_all`: how a name in Rust becomes a name on the command line.

use crate::errors::quoted_list;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::split::split_commas;
use crate::syntax::text::Word;
use heck::{ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase};
use proc_macro2::Ident;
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

/// The cases that a type sets for its own members.
#[derive(Clone, Copy, Debug, Default)]
pub struct Conventions {
    /// For flags and group prefixes.
    pub flags: Option<Case>,
    /// For commands, and the values of a `Choice`.
    pub commands: Option<Case>,
}

impl Case {
    fn read(entry: &Entry) -> Result<Self> {
        let tokens = entry.value("\"snake_case\"")?;
        let Some(word) = Word::from_literal(&tokens) else {
            let message = "write a case in quotes, such as \"snake_case\"; a converter function \
                goes on the parser, as in `.flag_names(Case::Custom(convert))`";
            return Err(Error::new_spanned(tokens, message));
        };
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
                return Err(Error::new(word.span, format!("unknown case; write one of {cases}")));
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
            Self::Lower => rust.to_snake_case().replace('_', ""),
        };
        Word::new(name, ident.span())
    }
}

impl Conventions {
    pub(crate) fn read(attrs: &mut Attributes, is_enum: bool) -> Self {
        let entries = attrs.all("rename_all", |entry| match &entry.form {
            Form::List(tokens) => {
                split_commas(tokens.clone()).into_iter().map(Entry::parse).collect()
            }
            _ => Ok(vec![entry.clone()]),
        });
        let (mut general, mut flags, mut commands) = (None, None, None);
        for entry in entries {
            let slot = match entry.name.as_str() {
                "rename_all" => Ok(&mut general),
                "flags" => Ok(&mut flags),
                "commands" if is_enum => Ok(&mut commands),
                "commands" => Err("commands are named by their enum; move this there"),
                "variables" | "env" => {
                    Err("variables are named by the parser; use `.variable_names(..)`")
                }
                _ => Err("write `flags = \"...\"` or `commands = \"...\"`"),
            };
            match slot {
                Ok(Some(_)) => attrs
                    .errors
                    .at(entry.span, format!("`{}` is given twice; remove one", entry.name)),
                Ok(slot) => *slot = attrs.errors.keep(Case::read(&entry)),
                Err(message) => attrs.errors.at(entry.span, message),
            }
        }
        Self { flags: flags.or(general), commands: commands.or(general) }
    }
}
