//! An enum whose variants are commands.

use super::check::siblings;
use super::command_settings::CommandSettings;
use super::container::Container;
use super::field::{Field, Role};
use super::label::{Hidden, Label, Surroundings};
use super::shape::{Shape, argument_of};
use crate::errors::Errors;
use crate::syntax::attributes::Attributes;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use crate::syntax::spelling;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Data, DeriveInput, Fields};

/// An enum under `#[derive(Commands)]`.
#[derive(Clone, Debug)]
pub struct CommandEnum {
    /// The enum's own attributes.
    pub container: Container,
    /// Its commands, in order.
    pub variants: Vec<Variant>,
}

/// One command.
#[derive(Clone, Debug)]
pub struct Variant {
    /// Its name in Rust.
    pub ident: Ident,
    /// Its name and description.
    pub label: Label,
    /// Whether every word after it is passed through.
    pub greedy: bool,
    /// What it says of its command.
    pub settings: CommandSettings,
    /// Whether it runs without the required flags above it.
    pub excuses_required: bool,
    /// Its callback.
    pub run: Option<TokenStream>,
    /// Where its flags come from.
    pub payload: Payload,
}

/// What a variant holds.
#[derive(Clone, Debug)]
pub enum Payload {
    /// Named fields, or none.
    Fields(Vec<Field>),
    /// One type that derives `Args` or `Commands`.
    Type {
        /// The type, without its `Box`.
        ty: TokenStream,
        /// Whether it is in a `Box`.
        is_boxed: bool,
    },
    /// Another enum, whose commands stand in the variant's place. The variant is no command itself.
    Flattened {
        /// The enum, without its `Box`.
        ty: TokenStream,
        /// Whether it is in a `Box`.
        is_boxed: bool,
    },
    /// The words of any unknown command, as a `Vec` of this type. The variant's name is never typed.
    External(TokenStream),
}

impl CommandEnum {
    /// Reads `input`. Gives nothing if it is no enum.
    pub fn read(input: &DeriveInput, errors: &mut Errors) -> Option<Self> {
        let Data::Enum(data) = &input.data else {
            errors.at(input.ident.span(), "`Commands` is for an enum; for a struct derive `Args`");
            return None;
        };
        let container = Container::read(input, Place::Type, errors);
        let variants: Vec<Variant> = data
            .variants
            .iter()
            .map(|variant| Variant::read(variant, &container, errors))
            .collect();
        if variants.is_empty() {
            errors.at(input.ident.span(), "there is no command to choose; add a variant");
        }
        let mut externals =
            variants.iter().filter(|variant| matches!(variant.payload, Payload::External(_)));
        if let (Some(first), Some(second)) = (externals.next(), externals.next()) {
            errors.at(
                second.ident.span(),
                format!("`{}` takes the unknown commands already", first.ident),
            );
        }
        let labels = variants
            .iter()
            .filter(|variant| variant.is_named())
            .map(|variant| (&variant.ident, &variant.label));
        siblings::check_variants(labels, false, errors);
        Some(Self { container, variants })
    }
}

impl Variant {
    /// Whether it is a command that a user types by its name.
    pub fn is_named(&self) -> bool {
        matches!(self.payload, Payload::Fields(_) | Payload::Type { .. })
    }

    fn read(variant: &syn::Variant, container: &Container, errors: &mut Errors) -> Self {
        let conventions = &container.conventions;
        let attrs = &mut Attributes::read(&variant.attrs, errors).on(Place::Variant);
        let around = container.surroundings(conventions.commands);
        let label = Label::read(&variant.ident, &variant.attrs, &around, attrs, spelling::name);
        let inside =
            Surroundings { stem: label.stem.clone(), ..container.surroundings(conventions.flags) };
        let is_of_command = |part: &Hidden| !matches!(part, Hidden::Default | Hidden::Choices);
        label.refuse_hidden(
            attrs,
            is_of_command,
            "a command has no default or choices; write `hidden` or `hidden(short)`",
        );
        let payload = if attrs.switch("external") {
            Payload::external(variant, attrs)
        } else if attrs.switch("flatten") {
            Payload::flattened(variant, &inside, attrs)
        } else if attrs.is_for_clap && matches!(variant.fields, Fields::Unnamed(_)) {
            // It may be an `external_subcommand`, whose type is right.
            Payload::Fields(Vec::new())
        } else {
            Payload::read(&variant.fields, &inside, attrs.errors)
        };
        if let Payload::Fields(fields) = &payload
            && fields.iter().any(|field| matches!(field.role, Role::Commands { .. }))
        {
            let message = "no word after a `greedy` command is read as a command; \
                           remove `greedy` or the `command` field";
            attrs.refuse("greedy", message);
        }
        Self {
            ident: variant.ident.clone(),
            label,
            greedy: attrs.switch("greedy"),
            settings: CommandSettings::read(attrs),
            excuses_required: attrs.switch("excuses_required"),
            run: attrs.get("run", Entry::function),
            payload,
        }
    }
}

impl Payload {
    fn external(variant: &syn::Variant, attrs: &mut Attributes) -> Self {
        attrs.refuse_all_but(&["external", "run", "excuses_required"]);
        if let Fields::Unnamed(tuple) = &variant.fields
            && let (Some(only), 1) = (tuple.unnamed.first(), tuple.unnamed.len())
            && let (Shape::List, item) = Shape::of(&only.ty)
        {
            return Self::External(item.to_token_stream());
        }
        attrs.refuse("external", "an external command holds its words; write `Other(Vec<String>)` or `Other(Vec<OsString>)`");
        Self::Fields(Vec::new())
    }

    fn flattened(variant: &syn::Variant, around: &Surroundings, attrs: &mut Attributes) -> Self {
        attrs.refuse_all_but(&["flatten"]);
        match Self::read(&variant.fields, around, attrs.errors) {
            Self::Type { ty, is_boxed } => Self::Flattened { ty, is_boxed },
            other => {
                attrs.refuse(
                    "flatten",
                    "a flattened variant holds one enum that derives `Commands`",
                );
                other
            }
        }
    }

    fn read(fields: &Fields, around: &Surroundings, errors: &mut Errors) -> Self {
        let Fields::Unnamed(tuple) = fields else {
            return Self::Fields(Field::read_all(fields, around, errors));
        };
        match tuple.unnamed.first() {
            Some(only) if tuple.unnamed.len() == 1 && Shape::of(&only.ty).0 == Shape::Plain => {
                Attributes::read(&only.attrs, errors).on(Place::VariantPayload);
                let boxed = argument_of(&only.ty, "Box");
                let ty = boxed.unwrap_or(&only.ty).to_token_stream();
                return Self::Type { ty, is_boxed: boxed.is_some() };
            }
            Some(_) => errors.on(
                tuple,
                "a command holds one struct that derives `Args`; \
                 otherwise name its fields, as in `{ name: Type }`",
            ),
            None => {}
        }
        Self::Fields(Vec::new())
    }
}
