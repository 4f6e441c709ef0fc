//! The fields of a struct or variant. They are filled in the order in which they are defined.

use super::{flag, label, local};
use goopt_attrs::{Container, Field, Role, Shape};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

/// A constant expression for the number of flags, those of nested structs included.
pub(super) fn count(fields: &[Field]) -> TokenStream {
    let own = fields.iter().filter_map(Field::flag).count();
    let nested = fields.iter().filter_map(|field| match &field.role {
        Role::Group { ty, capacity: Some(capacity), .. } => {
            Some(quote!(#capacity * <#ty as __goopt::Derived>::FLAGS))
        }
        Role::Group { ty, .. } | Role::Flatten(ty) => {
            Some(quote!(<#ty as __goopt::Derived>::FLAGS))
        }
        _ => None,
    });
    quote!(#own #(+ #nested)*)
}

/// The statements that add `fields`, which hold `count` flags, to the body.
pub(super) fn define(fields: &[Field], count: &TokenStream, container: &Container) -> TokenStream {
    let body = local("body");
    let members = fields.iter().map(|field| match &field.role {
        Role::Flag(flag) => flag::define(flag, container),
        Role::Group { ty, prefix, capacity: None } => quote!(#body.nest::<#ty>(#prefix);),
        Role::Group { ty, prefix, capacity: Some(capacity) } => {
            quote!(#body.nest_many::<#ty>(#prefix, #capacity);)
        }
        Role::Flatten(ty) => quote!(<#ty as __goopt::Derived>::define(#body);),
        Role::Commands { ty, shape } => commands(ty, *shape),
        Role::Skipped(_) => TokenStream::new(),
    });
    let convention = container.conventions.flags.map(label::case).into_iter();
    quote! {
        #[allow(unused_imports)]
        use __goopt::{ByFromStr as _, ByValue as _};
        #body.reserve(#count);
        #(#members)*
        #(#body.convention(#convention);)*
    }
}

/// The statement that adds the variants of `ty` to the body.
pub(super) fn commands(ty: &TokenStream, shape: Shape) -> TokenStream {
    let (body, required, chain) = (local("body"), shape == Shape::Plain, shape.is_list());
    quote!(#body.commands::<#ty>(__goopt::Need { required: #required, chain: #chain });)
}

/// The braces of a struct expression that reads `fields`.
pub(super) fn fill(fields: &[Field]) -> TokenStream {
    let reader = local("reader");
    let members = fields.iter().map(|Field { ident, role }| {
        let value = match role {
            Role::Flag(flag) => flag::fill(flag),
            Role::Group { ty, capacity: Some(capacity), .. } => {
                quote!(#reader.elements::<#ty>(#capacity)?)
            }
            Role::Group { ty, .. } | Role::Flatten(ty) => {
                quote!(<#ty as __goopt::Derived>::fill(#reader)?)
            }
            Role::Commands { ty, shape: Shape::Plain } => quote!(#reader.command::<#ty>()?),
            Role::Commands { ty, shape: Shape::Optional } => {
                quote!(#reader.optional_command::<#ty>()?)
            }
            Role::Commands { ty, .. } => quote!(#reader.chain::<#ty>()?),
            Role::Skipped(Some(value)) => quote_spanned!(value.span()=> #value),
            Role::Skipped(None) => {
                quote_spanned!(ident.span()=> ::core::default::Default::default())
            }
        };
        quote!(#ident: #value)
    });
    quote!({ #(#members),* })
}
