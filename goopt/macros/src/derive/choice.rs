//! `#[derive(Choice)]`.

use super::{label, local};
use goopt_attrs::{ChoiceEnum, ChoiceVariant, Label, Text};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit(ChoiceEnum { container, variants }: &ChoiceEnum) -> TokenStream {
    implement(&container.ident, variants)
}

pub(super) fn stand_in(ident: &Ident) -> TokenStream {
    implement(ident, &[])
}

fn implement(ident: &Ident, variants: &[ChoiceVariant]) -> TokenStream {
    let name = local("name");
    let labels = variants.iter().map(|variant| choice(&variant.label));
    let arms = variants.iter().map(|ChoiceVariant { ident, label }| {
        let name = &label.name;
        quote!(#name => ::core::option::Option::Some(Self::#ident {}),)
    });
    let count = variants.len();
    let names = variants.iter().map(|ChoiceVariant { ident, label }| {
        let name = &label.name;
        quote!(Self::#ident {} => #name,)
    });
    // A faulty definition has no variants here, but still needs a function that compiles.
    let otherwise = variants.is_empty().then(|| quote!(_ => ""));
    quote! {
        #[automatically_derived]
        impl __goopt::Choices for #ident {
            const COUNT: ::core::primitive::usize = #count;

            fn name(&self) -> &'static ::core::primitive::str {
                match self { #(#names)* #otherwise }
            }

            fn labels() -> ::std::vec::Vec<__goopt::Label> {
                ::std::vec![#(#labels),*]
            }

            fn from_name(#name: &::core::primitive::str) -> ::core::option::Option<Self> {
                match #name {
                    #(#arms)*
                    _ => ::core::option::Option::None,
                }
            }
        }

        #[automatically_derived]
        impl __goopt::Value for #ident {
            const TYPE: &'static __goopt::ValueType = __goopt::ValueType::choice::<Self>();
        }
    }
}

fn choice(label: &Label) -> TokenStream {
    let parts = [&label.name.text, label.stem.as_str()];
    let (text, lengths) = label::packed(&parts, label::literal_desc(label));
    let text = match &label.desc {
        Some(Text::Expression(desc)) => quote!(::core::concat!(#text, #desc)),
        _ => quote!(#text),
    };
    let (traits, naming) = (label::traits(label, &[]), label::naming_calls(label));
    let desckey = label.desckey.iter();
    quote!(__goopt::choice(#text, #lengths, #traits) #(.desckey(#desckey))* #naming)
}
