//! `#[derive(Commands)]`.

use super::{args, fields, label, local};
use goopt_attrs::{CommandEnum, Container, Payload, Shape, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit(CommandEnum { container, variants }: &CommandEnum) -> TokenStream {
    let (word, index, reader) = (local("word"), local("index"), local("reader"));
    let (ident, count) = (&container.ident, variants.len());
    let case = container.conventions.commands.map(label::case).into_iter();
    let names = variants.iter().enumerate().map(|(index, variant)| {
        let spellings = variant.label.spellings();
        quote!(#(#spellings)|* => ::core::option::Option::Some(#index),)
    });
    // The last variant takes every other index, so that no arm is left to panic.
    let patterns: Vec<TokenStream> = (0..count)
        .map(|index| if index + 1 < count { quote!(#index) } else { quote!(_) })
        .collect();
    let commands = variants.iter().map(|variant| command(variant, container));
    let fills = variants.iter().map(fill);
    let define = fields::commands(&quote!(Self), Shape::Plain);
    let derived = args::derived(container, &quote!(0), &define, &quote!(#reader.command()));
    quote! {
        #[automatically_derived]
        impl __goopt::Commands for #ident {}
        #derived

        #[automatically_derived]
        impl __goopt::Variants for #ident {
            const COUNT: ::core::primitive::usize = #count;
            #(const CASE: ::core::option::Option<::goopt::Case> = ::core::option::Option::Some(#case);)*

            fn find(#word: &::core::primitive::str) -> ::core::option::Option<::core::primitive::usize> {
                match #word {
                    #(#names)*
                    _ => ::core::option::Option::None,
                }
            }

            fn variant(#index: ::core::primitive::usize) -> ::goopt::Command {
                match #index {
                    #(#patterns => #commands,)*
                }
            }

            fn fill_variant(
                #index: ::core::primitive::usize,
                #reader: &mut __goopt::Reader<'_>,
            ) -> ::core::option::Option<Self> {
                ::core::option::Option::Some(match #index {
                    #(#patterns => #fills,)*
                })
            }
        }
    }
}

fn command(variant: &Variant, container: &Container) -> TokenStream {
    let label = &variant.label;
    let parts = [&label.name.text, label.stem.as_str()];
    let (text, lengths) = label::packed(&parts, label::literal_desc(label));
    let (traits, description) = (label::traits(label, &[]), label::description_calls(label));
    let described =
        |define| quote!(__goopt::command(#text, #lengths, #traits, #define) #description);
    let command = match &variant.payload {
        Payload::Fields(fields) if fields.is_empty() => described(quote!(|_| {})),
        Payload::Fields(fields) => {
            let (body, define) =
                (local("body"), fields::define(fields, &fields::count(fields), container));
            described(quote!(|#body| { #define }))
        }
        Payload::Type { ty, .. } => {
            let command = described(quote!(<#ty as __goopt::Derived>::define));
            quote!(<#ty as __goopt::Derived>::describe(#command))
        }
    };
    let naming = label::naming_calls(label);
    let greedy = variant.greedy.then(|| quote!(.greedy()));
    let unbound = variant.unbound.then(|| quote!(.unbound()));
    let run = variant.run.iter();
    quote!(#command #naming #greedy #unbound #(.run(#run))*)
}

fn fill(Variant { ident, payload, .. }: &Variant) -> TokenStream {
    match payload {
        Payload::Fields(fields) => {
            let values = fields::fill(fields);
            quote!(Self::#ident #values)
        }
        Payload::Type { ty, is_boxed } => {
            let reader = local("reader");
            let value = quote!(<#ty as __goopt::Derived>::fill(#reader)?);
            let value = if *is_boxed { quote!(::std::boxed::Box::new(#value)) } else { value };
            quote!(Self::#ident(#value))
        }
    }
}

pub(super) fn stand_in(ident: &Ident) -> TokenStream {
    let derived = args::derived_stand_in(ident);
    quote! {
        #derived
        impl __goopt::Commands for #ident {}
        impl __goopt::Variants for #ident {
            const COUNT: usize = 0;
            fn find(_: &str) -> ::core::option::Option<usize> { ::core::option::Option::None }
            fn variant(_: usize) -> ::goopt::Command { ::goopt::Command::new("") }
            fn fill_variant(_: usize, _: &mut __goopt::Reader<'_>) -> ::core::option::Option<Self> {
                ::core::option::Option::None
            }
        }
    }
}
