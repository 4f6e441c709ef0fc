//! An enum whose variants are the values of a flag.

use super::check::siblings;
use super::container::Container;
use super::label::{Hidden, Label, NameKey};
use crate::errors::Errors;
use crate::syntax::attributes::Attributes;
use crate::syntax::place::Place;
use proc_macro2::Ident;
use syn::{Data, DeriveInput};

/// An enum under `#[derive(Choice)]`.
#[derive(Clone, Debug)]
pub struct ChoiceEnum {
    /// The enum's own attributes.
    pub container: Container,
    /// Its values, in order.
    pub variants: Vec<ChoiceVariant>,
}

/// One value.
#[derive(Clone, Debug)]
pub struct ChoiceVariant {
    /// Its name in Rust.
    pub ident: Ident,
    /// Its name and description.
    pub label: Label,
}

impl ChoiceEnum {
    /// Reads `input`. Gives nothing if it is no enum.
    pub fn read(input: &DeriveInput, errors: &mut Errors) -> Option<Self> {
        let Data::Enum(data) = &input.data else {
            errors.at(
                input.ident.span(),
                "`Choice` is for an enum; for a struct implement `FromStr`",
            );
            return None;
        };
        let container = Container::read(input, Place::ChoiceEnum, errors);
        if let Some(NameKey::Explicit(key)) = &container.namekey {
            errors.at(
                key.span(),
                "only the values have names; write a bare `namekey` for all of them",
            );
        }
        if !input.generics.params.is_empty() {
            errors.on(&input.generics, "a choice holds no data; remove the generic parameters");
        }
        if data.variants.is_empty() {
            errors.at(input.ident.span(), "there is nothing to choose; add a variant");
        }
        let around = container.surroundings(container.conventions.commands);
        let read = |variant: &syn::Variant| {
            if !variant.fields.is_empty() {
                errors.on(
                    &variant.fields,
                    "a choice is one word and holds no data; remove the fields",
                );
            }
            let attrs = &mut Attributes::read(&variant.attrs, errors).on(Place::ChoiceVariant);
            // A value can be quoted or follow `=`, so any text can be typed.
            let label = Label::read(&variant.ident, &variant.attrs, &around, attrs, Ok);
            let is_whole = |part: &Hidden| matches!(part, Hidden::Always | Hidden::If(_));
            label.refuse_hidden(
                attrs,
                is_whole,
                "a choice has no parts to hide; write just `hidden`",
            );
            ChoiceVariant { ident: variant.ident.clone(), label }
        };
        let variants: Vec<ChoiceVariant> = data.variants.iter().map(read).collect();
        let labels = variants.iter().map(|variant| (&variant.ident, &variant.label));
        siblings::check_variants(labels, true, errors);
        Some(Self { container, variants })
    }
}
