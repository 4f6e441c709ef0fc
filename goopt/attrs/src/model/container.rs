//! The attributes of a struct or enum as a whole.

use super::command_settings::CommandSettings;
use super::field::Field;
use super::label::{NameKey, Surroundings, description};
use super::naming::Conventions;
use crate::errors::Errors;
use crate::keys::Stem;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use crate::syntax::spelling;
use crate::syntax::text::{Text, Word};
use goopt_rules::Case;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Data, DeriveInput, Fields};

/// What is written on a derived type itself.
#[derive(Clone, Debug)]
pub struct Container {
    /// The type's name in Rust.
    pub ident: Ident,
    /// The program's name.
    pub name: Option<Text>,
    /// The type's generic parameters.
    pub generics: Generics,
    /// What it says of its command.
    pub settings: CommandSettings,
    /// `desc`, or else the doc comment.
    pub desc: Option<Text>,
    /// What `--help` shows in place of the description. Its key ends in `long_desc`.
    pub long_desc: Option<Text>,
    /// Whether the description's lines are shown as they are.
    pub verbatim: bool,
    /// The key that replaces the derived one for the description.
    pub desckey: Option<Text>,
    /// An explicit key is for the command's own name; the bare attribute is for all members.
    pub namekey: Option<NameKey>,
    /// The start of its derived keys.
    pub stem: Stem,
    /// `rename_all`.
    pub conventions: Conventions,
    /// The folder of locale files.
    pub locales: Option<Word>,
    /// The language of the doc comments.
    pub source_language: Option<Word>,
    /// What the variables of all flags start with.
    pub env_prefix: Option<Text>,
    /// The tags of rare languages that have files in that folder.
    pub extra_languages: Vec<Word>,
    /// Whether the program answers shells.
    pub completions: bool,
    /// The function that judges a filled value.
    pub verify: Option<TokenStream>,
    /// The path of goopt, where that is not `::goopt`.
    pub crate_path: Option<TokenStream>,
}

/// The generic parameters of a type, in the three places where an impl has them.
#[derive(Clone, Debug)]
pub struct Generics {
    /// What follows `impl`.
    pub parameters: TokenStream,
    /// What follows the type's name.
    pub arguments: TokenStream,
    /// What follows `where`. Every parameter is also `'static` there.
    pub bounds: TokenStream,
}

impl Generics {
    fn of(generics: &syn::Generics) -> Self {
        let (parameters, arguments, clause) = generics.split_for_impl();
        let bounds = clause.iter().flat_map(|clause| &clause.predicates);
        let types = generics.type_params().map(|parameter| &parameter.ident);
        Self {
            parameters: quote!(#parameters),
            arguments: quote!(#arguments),
            bounds: quote!(#(#bounds,)* #(#types: 'static,)*),
        }
    }
}

/// A struct under `#[derive(Args)]`.
#[derive(Clone, Debug)]
pub struct Struct {
    /// The struct's own attributes.
    pub container: Container,
    /// Its fields, in order.
    pub fields: Vec<Field>,
}

impl Container {
    pub(crate) fn read(input: &DeriveInput, place: Place, errors: &mut Errors) -> Self {
        for lifetime in input.generics.lifetimes() {
            errors.on(lifetime, "a command line owns its values; remove the lifetime");
        }
        let attrs = &mut Attributes::read(&input.attrs, errors).on(place);
        let key = attrs.get("key", Entry::word).filter(|key| {
            let is_reserved = key.text.split('.').next() == Some("goopt");
            if is_reserved {
                attrs
                    .errors
                    .at(key.span, "keys that start with `goopt.` are goopt's own; choose another");
            }
            !is_reserved
        });
        if !attrs.has("locales") {
            attrs.refuse(
                "extra_languages",
                "these are languages of locale files; add `locales = \"locales\"`",
            );
        }
        Self {
            ident: input.ident.clone(),
            name: attrs.get("name", Entry::key),
            generics: Generics::of(&input.generics),
            settings: CommandSettings::read(attrs),
            desc: description(&input.attrs, attrs),
            long_desc: attrs.get("long_desc", Entry::text),
            verbatim: attrs.switch("verbatim"),
            desckey: attrs.get("desckey", Entry::key),
            namekey: attrs.get("namekey", NameKey::read).flatten(),
            stem: Stem::of_type(&input.ident, key.map(|key| key.text)),
            conventions: Conventions::read(attrs, matches!(input.data, Data::Enum(_))),
            locales: attrs.get("locales", Entry::word),
            source_language: attrs.get("source_language", Entry::word),
            env_prefix: attrs.get("env_prefix", |entry| spelling::variable(entry.text()?)),
            extra_languages: attrs.get("extra_languages", Entry::words).unwrap_or_default(),
            completions: attrs.switch("completions"),
            verify: attrs.get("verify", Entry::function),
            crate_path: attrs.get("crate", Entry::function),
        }
    }

    /// What the members that follow `case` inherit.
    pub(crate) fn surroundings(&self, case: Option<Case>) -> Surroundings {
        Surroundings {
            stem: self.stem.clone(),
            case: case.unwrap_or_default(),
            translates_names: matches!(self.namekey, Some(NameKey::Derived)),
            sets_delimiters: self.settings.delimiters.is_some(),
        }
    }
}

impl Struct {
    /// Reads `input`. Gives nothing if it is no struct with named fields, or none.
    pub fn read(input: &DeriveInput, errors: &mut Errors) -> Option<Self> {
        let Data::Struct(data) = &input.data else {
            errors.at(input.ident.span(), "`Args` is for a struct; for an enum derive `Commands`");
            return None;
        };
        if let Fields::Unnamed(fields) = &data.fields {
            errors.on(fields, "flags are named after their fields; write `{ name: Type }`");
            return None;
        }
        let container = Container::read(input, Place::Type, errors);
        let around = container.surroundings(container.conventions.flags);
        let fields = Field::read_all(&data.fields, &around, errors);
        Some(Self { container, fields })
    }
}
