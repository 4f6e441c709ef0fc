//! The fields of a struct or variant.

use super::flag::Flag;
use super::label::Surroundings;
use super::shape::Shape;
use crate::check::{siblings, spelling};
use crate::errors::Errors;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use crate::syntax::text::Word;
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
        let read = |field: &syn::Field| {
            let ident = field.ident.clone()?;
            let role = Role::read(&ident, field, around, Attributes::read(&field.attrs, errors));
            Some(Self { ident, role })
        };
        let mut fields: Vec<Self> = fields.iter().filter_map(read).collect();
        resolve_field_names(&mut fields);
        siblings::check_fields(&fields, errors);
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
    fn read(ident: &Ident, field: &syn::Field, around: &Surroundings, attrs: Attributes) -> Self {
        if attrs.has("skip") {
            Self::skipped(attrs)
        } else if attrs.has("command") {
            Self::commands(&field.ty, attrs.on(Place::CommandField))
        } else if attrs.has("group") {
            Self::group(ident, &field.ty, around, attrs.on(Place::Nested))
        } else if attrs.has("flatten") {
            Self::flatten(&field.ty, attrs.on(Place::Nested))
        } else {
            Self::Flag(Box::new(Flag::read(ident, field, around, &mut attrs.on(Place::Flag))))
        }
    }

    fn skipped(mut attrs: Attributes) -> Self {
        let others = attrs.entries().iter().filter(|entry| entry.name != "skip");
        for Entry { name, span, .. } in others.cloned().collect::<Vec<_>>() {
            let advice =
                if name == "default" { "write `skip = value`" } else { "remove one of them" };
            attrs.errors.at(span, format!("`{name}` has no effect beside `skip`; {advice}"));
        }
        Self::Skipped(attrs.get("skip", |entry| Ok(entry.value("").ok())).flatten())
    }

    fn commands(ty: &Type, mut attrs: Attributes) -> Self {
        attrs.switch("command");
        let (shape, inner) = Shape::of(ty);
        if shape == Shape::OptionalList {
            attrs.errors.on(ty, "a chain can be empty already; remove the `Option`");
        }
        Self::Commands { ty: inner.to_token_stream(), shape }
    }

    fn group(ident: &Ident, ty: &Type, around: &Surroundings, mut attrs: Attributes) -> Self {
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
            Shape::Plain => {
                attrs.refuse("capacity", "`capacity` is for a `Vec` of structs; remove it")
            }
            Shape::List if capacity == Some(0) => {
                attrs.refuse("capacity", "the capacity is at least 1")
            }
            Shape::List if attrs.has("capacity") => {}
            Shape::List => {
                attrs.refuse("group", "say how many there can be, as in `group, capacity = 3`")
            }
            Shape::Optional | Shape::OptionalList => attrs.errors.on(ty, NO_OPTIONAL_STRUCT),
        }
        Self::Group {
            ty: inner.to_token_stream(),

            prefix: prefix.unwrap_or_else(|| around.case.name(ident)),
            capacity,
        }
    }

    fn flatten(ty: &Type, mut attrs: Attributes) -> Self {
        attrs.switch("flatten");
        attrs.refuse("name", "`flatten` adds no prefix to name; write `group` instead");
        match Shape::of(ty).0 {
            Shape::Plain => {
                attrs.refuse("capacity", "`capacity` is for a `Vec` of structs; remove it")
            }
            Shape::Optional => attrs.errors.on(ty, NO_OPTIONAL_STRUCT),
            Shape::List | Shape::OptionalList => attrs.refuse(
                "flatten",
                "several structs need a prefix to tell them apart; write `group, capacity = 3`",
            ),
        }
        Self::Flatten(ty.to_token_stream())
    }
}

const NO_OPTIONAL_STRUCT: &str =
    "a nested struct is always there; remove the `Option` and make its fields optional";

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
        for target in flag.targets_mut() {
            if names.iter().all(|(_, name)| *name != target.text)
                && let Some((_, name)) = names.iter().find(|(field, _)| *field == target.text)
                && *name != own_name
            {
                target.text.clone_from(name);
            }
        }
    }
}
