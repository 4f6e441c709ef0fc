//! The derived types that a type or a variant has in its fields.

use goopt_attrs::{Field, Role};
use proc_macro2::TokenStream;
use quote::quote;

/// The types of the `group`, `flatten` and `command` fields.
pub(super) fn types(fields: &[Field]) -> Vec<&TokenStream> {
    let types = fields.iter().filter_map(|field| match &field.role {
        Role::Group { ty, .. } | Role::Flatten(ty) | Role::Commands { ty, .. } => Some(ty),
        Role::Flag(_) | Role::Skipped(_) => None,
    });
    types.collect()
}

/// `command` with the settings of the embedded `types`.
pub(super) fn configure(command: TokenStream, types: &[&TokenStream]) -> TokenStream {
    types.iter().fold(command, |command, ty| quote!(<#ty as __goopt::Derived>::configure(#command)))
}
