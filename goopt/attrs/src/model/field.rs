//! The fields of a struct or variant.

use super::check::siblings;
use super::flag::Flag;
use super::from_clap::{Siblings, is_group_of_flags};
use super::label::Surroundings;
use super::naming::name_in;
use super::shape::Shape;
use crate::errors::Errors;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use crate::syntax::spelling;
use crate::syntax::text::{Text, Word};
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::Type;
use syn::ext::IdentExt;

/// A named field.
#[derive(Clone, Debug)]
pub struct Field {
    /// Its name in Rust.
    pub ident: Ident,
    /// What it stands for.
    pub role: Role,
    /// What it says of the members of the type that it embeds.
    pub embedding: Embedding,
}

/// The attributes of a `group`, `flatten` or `command` field that hold for all its members.
#[derive(Clone, Debug, Default)]
pub struct Embedding {
    /// Whether the struct is in an `Option`, which is `None` until a member is given.
    pub is_optional: bool,
    /// The section of help for the flags that name none.
    pub heading: Option<Text>,
    /// Whether the commands run without the required flags above them.
    pub excuses_required: bool,
}

/// What a field stands for on the command line.
#[derive(Clone, Debug)]
pub enum Role {
    /// A flag or positional.
    Flag(Box<Flag>),
    /// The flags of another struct, under a dotted prefix.
    Group {
        /// The struct.
        ty: TokenStream,
        /// The prefix, without its dot.
        prefix: Word,
        /// For a `Vec` of structs, how many there can be.
        capacity: Option<usize>,
    },
    /// The flags of another struct, as they are.
    Flatten(TokenStream),
    /// The commands.
    Commands {
        /// The enum.
        ty: TokenStream,
        /// Whether one is required, one is allowed, or they chain.
        shape: Shape,
    },
    /// Nothing. The field holds the given expression, or else its `Default`.
    Skipped(Option<TokenStream>),
}

impl Field {
    pub(crate) fn read_all(
        fields: &syn::Fields,
        around: &Surroundings,
        errors: &mut Errors,
    ) -> Vec<Self> {
        let ported = Siblings::of(fields);
        let read = |field: &syn::Field| {
            let ident = field.ident.clone()?;
            let attrs = Attributes::read(&field.attrs, errors);
            let (role, embedding) = Role::read(&ident, field, around, &ported, attrs);
            Some(Self { ident, role, embedding })
        };
        let mut fields: Vec<Self> = fields.iter().filter_map(read).collect();
        resolve_field_names(&mut fields);
        ported.report(errors);
        if !fields.iter().filter_map(Self::flag).any(|flag| flag.is_for_clap) {
            siblings::check_fields(&fields, errors);
        }
        fields
    }

    /// The flag or positional that this field is.
    pub fn flag(&self) -> Option<&Flag> {
        match &self.role {
            Role::Flag(flag) => Some(flag),
            _ => None,
        }
    }
}

impl Role {
    fn read(
        ident: &Ident,
        field: &syn::Field,
        around: &Surroundings,
        ported: &Siblings,
        attrs: Attributes,
    ) -> (Self, Embedding) {
        if attrs.has("skip") {
            return (Self::skipped(attrs), Embedding::default());
        }
        if attrs.has("command") {
            let attrs = &mut attrs.on(Place::CommandField);
            let excuses_required = attrs.switch("excuses_required");
            return (
                Self::commands(&field.ty, attrs),
                Embedding { excuses_required, ..Embedding::default() },
            );
        }
        let is_group = attrs.has("group") && !is_group_of_flags(&field.ty, &attrs);
        if !is_group && !attrs.has("flatten") {
            let attrs = &mut attrs.on_flag(&ported.facts(ident, &field.ty, around));
            let flag = Flag::read(ident, field, around, attrs);
            return (Self::Flag(Box::new(flag)), Embedding::default());
        }
        let attrs = &mut attrs.on(Place::Nested);
        let role = match attrs.has("group") {
            true => Self::group(ident, &field.ty, around, attrs),
            false => Self::flatten(&field.ty, attrs),
        };
        let is_optional = Shape::of(&field.ty).0 == Shape::Optional;
        (
            role,
            Embedding {
                is_optional,
                heading: attrs.get("heading", Entry::text),
                excuses_required: false,
            },
        )
    }

    fn skipped(mut attrs: Attributes) -> Self {
        attrs.refuse_all_but(&["skip"]);
        Self::Skipped(attrs.get("skip", |entry| Ok(entry.value("").ok())).flatten())
    }

    fn commands(ty: &Type, attrs: &mut Attributes) -> Self {
        attrs.switch("command");
        let (shape, inner) = Shape::of(ty);
        if shape == Shape::OptionalList {
            attrs.errors.on(ty, "a chain can be empty already; remove the `Option`");
        }
        Self::Commands { ty: inner.to_token_stream(), shape }
    }

    fn group(ident: &Ident, ty: &Type, around: &Surroundings, attrs: &mut Attributes) -> Self {
        attrs
            .refuse("flatten", "`group` adds a prefix and `flatten` adds none; remove one of them");
        let prefix = |entry: &Entry| spelling::name(entry.word()?);
        let inline = attrs.get("group", |entry| match entry.switch() {
            Ok(_) => Ok(None),
            Err(_) => prefix(entry).map(Some),
        });
        let inline = inline.flatten();
        if inline.is_some() {
            attrs.refuse("name", "`group = \"...\"` gives the prefix already; remove `name`");
        }
        let prefix = inline.or_else(|| attrs.get("name", prefix));
        let capacity = attrs.get("capacity", |entry| entry.number("3"));
        let (shape, inner) = Shape::of(ty);
        match shape {
            Shape::Plain | Shape::Optional => {
                attrs.refuse("capacity", "`capacity` is for a `Vec` of structs; remove it")
            }
            Shape::List if capacity == Some(0) => {
                attrs.refuse("capacity", "the capacity is at least 1")
            }
            Shape::List if attrs.has("capacity") => {}
            Shape::List => {
                attrs.refuse("group", "say how many there can be, as in `group, capacity = 3`")
            }
            Shape::OptionalList => {
                attrs.errors.on(ty, "a `Vec` of structs can be empty already; remove the `Option`")
            }
        }
        Self::Group {
            ty: inner.to_token_stream(),
            prefix: prefix.unwrap_or_else(|| name_in(around.case, ident)),
            capacity,
        }
    }

    fn flatten(ty: &Type, attrs: &mut Attributes) -> Self {
        attrs.switch("flatten");
        attrs.refuse("name", "`flatten` adds no prefix to name; write `group` instead");
        let (shape, inner) = Shape::of(ty);
        match shape {
            Shape::Plain | Shape::Optional => {
                attrs.refuse("capacity", "`capacity` is for a `Vec` of structs; remove it")
            }
            Shape::List | Shape::OptionalList => attrs.refuse(
                "flatten",
                "several structs need a prefix to tell them apart; write `group, capacity = 3`",
            ),
        }
        Self::Flatten(inner.to_token_stream())
    }
}

/// Lets a rule name a sibling by its field, as in `conflicts = dry_run`.
fn resolve_field_names(fields: &mut [Field]) {
    let names: Vec<(String, String)> = fields
        .iter()
        .filter_map(|field| {
            Some((field.ident.unraw().to_string(), field.flag()?.label.name.text.clone()))
        })
        .collect();
    for field in fields {
        let Role::Flag(flag) = &mut field.role else { continue };
        let own_name = flag.label.name.text.clone();
        let rules = &mut flag.rules;
        let overridden =
            rules.overrides.iter_mut().filter(|target| field.ident.unraw() == target.text);
        overridden.for_each(|itself| itself.text.clone_from(&own_name));
        for target in rules.targets_mut() {
            if names.iter().all(|(_, name)| *name != target.text)
                && let Some((_, name)) = names.iter().find(|(field, _)| *field == target.text)
                && *name != own_name
            {
                target.text.clone_from(name);
            }
        }
    }
}
