//! The attributes of a struct or enum as a whole.

use super::field::Field;
use super::label::{NameKey, Surroundings, description};
use super::naming::{Case, Conventions};
use crate::check::spelling;
use crate::errors::Errors;
use crate::keys::Stem;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use crate::syntax::text::{Text, Word};
use proc_macro2::Ident;
use syn::{Data, DeriveInput, Fields};

/// What is written on a derived type itself.
#[derive(Clone, Debug)]
pub struct Container {
    /// The type's name in Rust.
    pub ident: Ident,
    /// The program's name.
    pub name: Option<Text>,
    /// The program's version. The bare attribute reads the package's.
    pub version: Option<Text>,
    /// `desc`, or else the doc comment.
    pub desc: Option<Text>,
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
    /// Whether surplus words are kept.
    pub unbound: bool,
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
        if !input.generics.params.is_empty() {
            let message = "a command line has one fixed shape; remove the generic parameters";
            errors.on(&input.generics, message);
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
        let package_version = || Text::Expression(quote::quote!(::core::env!("CARGO_PKG_VERSION")));
        let version = attrs.get("version", Entry::text_if_any).filter(|_| attrs.has("version"));
        Self {
            ident: input.ident.clone(),
            name: attrs.get("name", Entry::key),
            version: version.map(|given| given.unwrap_or_else(package_version)),
            desc: description(&input.attrs, attrs),
            desckey: attrs.get("desckey", Entry::key),
            namekey: attrs.get("namekey", NameKey::read).flatten(),
            stem: Stem::of_type(&input.ident, key.map(|key| key.text)),
            conventions: Conventions::read(attrs, matches!(input.data, Data::Enum(_))),
            locales: attrs.get("locales", Entry::word),
            source_language: attrs.get("source_language", Entry::word),
            env_prefix: attrs.get("env_prefix", |entry| spelling::variable(entry.text()?)),
            unbound: attrs.switch("unbound"),
        }
    }

    /// What the members that follow `case` inherit.
    pub(crate) fn surroundings(&self, case: Option<Case>) -> Surroundings {
        Surroundings {
            stem: self.stem.clone(),
            case: case.unwrap_or_default(),
            translates_names: matches!(self.namekey, Some(NameKey::Derived)),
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
