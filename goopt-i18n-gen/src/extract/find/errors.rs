//! The texts in attributes: thiserror's `#[error("..")]`, and those of crates like it.

use super::macros::Part;
use super::{Around, Finder, naming};
use crate::extract::Reason;
use crate::extract::site::{Audience, Field, Kind};
use crate::scan::syntax::identifiers;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Attribute, Fields, Generics, Item};

/// Attributes of other crates that hold texts for users, which no call can stand in.
const HOLD_TEXTS: [&str; 6] = ["diagnostic", "display", "fail", "label", "snafu", "strum"];

impl Finder<'_> {
    pub(super) fn attribute(&mut self, attribute: &Attribute) {
        if let Ok(list) = attribute.meta.require_list()
            && HOLD_TEXTS.iter().any(|name| list.path.is_ident(name))
        {
            let change =
                |around: &mut Around| around.audience = Audience::Other(Reason::InAttribute);
            self.within(change, |finder| finder.tokens(list.tokens.clone()));
        }
    }

    /// Searches the attributes `#[error]` of a type and its variants.
    pub(super) fn error_type(&mut self, item: &Item) {
        match item {
            Item::Struct(item) => self.error(&item.attrs, &item.fields, &item.generics),
            Item::Enum(item) => {
                self.error(&item.attrs, &Fields::Unit, &item.generics);
                for variant in &item.variants {
                    self.error(&variant.attrs, &variant.fields, &item.generics);
                }
            }
            _ => {}
        }
    }

    fn error(&mut self, attrs: &[Attribute], fields: &Fields, generics: &Generics) {
        let lists = attrs.iter().filter_map(|attribute| attribute.meta.require_list().ok());
        for list in lists.filter(|list| list.path.is_ident("error")) {
            let parts = Part::all_of(list.tokens.clone());
            let Some(literal) = parts.first().and_then(Part::format_string) else { continue };
            let fields =
                fields.iter().enumerate().map(|(index, field)| read_field(index, field, generics));
            self.within(
                |around| around.call = Some(list.span().byte_range()),
                |finder| {
                    finder.format(
                        literal,
                        &parts[1..],
                        Audience::Error,
                        Ok((None, fields.collect())),
                    )
                },
            );
        }
    }
}

fn read_field(index: usize, field: &syn::Field, generics: &Generics) -> Field {
    let name = field.ident.as_ref().map(|name| name.unraw().to_string());
    let mentioned = identifiers(field.ty.to_token_stream());
    Field {
        member: name.clone().unwrap_or_else(|| index.to_string()),
        name: name.unwrap_or_else(|| naming::of_type(&field.ty)),
        kind: Kind::of_type(&field.ty),
        is_generic: generics
            .type_params()
            .any(|parameter| mentioned.contains(&parameter.ident.to_string())),
    }
}
