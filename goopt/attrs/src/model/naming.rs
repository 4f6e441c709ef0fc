//! `rename_all`: how a name in Rust becomes a name on the command line.

use crate::errors::quoted_list;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::split::split_commas;
use crate::syntax::text::Word;
use goopt_rules::Case;
use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::{Error, Result};

/// The cases that a type sets for its own members.
#[derive(Clone, Copy, Debug, Default)]
pub struct Conventions {
    /// For flags and group prefixes.
    pub flags: Option<Case>,
    /// For commands, and the values of a `Choice`.
    pub commands: Option<Case>,
}

fn read_case(entry: &Entry) -> Result<Case> {
    let tokens = entry.value("\"snake_case\"")?;
    let Some(word) = Word::from_literal(&tokens) else {
        let message = "write a case in quotes, such as \"snake_case\"; a converter function \
                goes on the parser, as in `.flag_names(Case::Custom(convert))`";
        return Err(Error::new_spanned(tokens, message));
    };
    let letters = word.text.to_lowercase().replace(['-', '_', ' '], "");
    Ok(match letters.strip_suffix("case").unwrap_or(&letters) {
        "kebab" => Case::Kebab,
        "snake" => Case::Snake,
        "screamingsnake" => Case::ScreamingSnake,
        "camel" | "lowercamel" => Case::LowerCamel,
        "lower" => Case::Lower,
        _ => {
            let cases = quoted_list([
                "kebab-case",
                "snake_case",
                "SCREAMING_SNAKE_CASE",
                "camelCase",
                "lowercase",
            ]);
            return Err(Error::new(word.span, format!("unknown case; write one of {cases}")));
        }
    })
}

/// The name on the command line of a field or variant.
pub(crate) fn name_in(case: Case, ident: &Ident) -> Word {
    Word::new(case.apply(&ident.unraw().to_string()), ident.span())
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
                Ok(slot) => *slot = attrs.errors.keep(read_case(&entry)),
                Err(message) => attrs.errors.at(entry.span, message),
            }
        }
        Self { flags: flags.or(general), commands: commands.or(general) }
    }
}
