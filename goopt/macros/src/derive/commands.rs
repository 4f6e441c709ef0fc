//! `#[derive(Commands)]`.

use super::args::{self, Members};
use super::{embedded, fields, implement, label, local, settings};
use goopt_attrs::{CommandEnum, Container, NameKey, Payload, Shape, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::collections::HashSet;

pub(super) fn emit(CommandEnum { container, variants }: &CommandEnum) -> TokenStream {
    let (body, reader, need) = (local("body"), local("reader"), fields::need(Shape::Plain));
    let held = variants.iter().flat_map(|variant| match &variant.payload {
        Payload::Fields(fields) => embedded::types(fields),
        Payload::Type { ty, .. } => vec![ty],
        Payload::Flattened { .. } | Payload::External(_) => Vec::new(),
    });
    let members = Members {
        flag_count: quote!(0),
        is_commands: true,
        embedded: variants.iter().filter_map(flattened).collect(),
        held: held.collect(),
        define: quote!(#body.commands::<Self>(#need);),
        fill: quote!(#reader.command()),
    };
    let (commands, derived) =
        (implement(container, quote!(Commands)), args::derived(container, &members));
    let variants = implement_variants(container, variants);
    quote!(#commands {} #derived #variants)
}

/// The enum that a variant flattens.
fn flattened(variant: &Variant) -> Option<&TokenStream> {
    if let Payload::Flattened { ty, .. } = &variant.payload { Some(ty) } else { None }
}

/// A constant expression for the number of commands that `variants` stand for.
fn count(variants: &[Variant]) -> TokenStream {
    let inner: Vec<_> = variants.iter().filter_map(flattened).collect();
    let own = variants.len() - inner.len();
    quote!(#own #(+ <#inner as __goopt::Variants>::COUNT)*)
}

fn implement_variants(container: &Container, variants: &[Variant]) -> TokenStream {
    let (word, index, inner, reader) =
        (local("word"), local("index"), local("inner"), local("reader"));
    let (head, total) = (implement(container, quote!(Variants)), count(variants));
    let case = container.conventions.commands.map(label::case).into_iter();
    let others: Vec<_> = variants.iter().filter_map(flattened).collect();
    let has_external =
        variants.iter().any(|variant| matches!(variant.payload, Payload::External(_)));

    let (mut own_names, mut other_names) = (Vec::new(), Vec::new());
    for (position, variant) in variants.iter().enumerate() {
        let (first, spellings) = (count(&variants[..position]), variant.label.spellings());
        if variant.is_named() {
            own_names.push(quote!(#(#spellings)|* => ::core::option::Option::Some(#first),));
        } else if let Some(ty) = flattened(variant) {
            other_names.push(quote!(.or_else(|| <#ty as __goopt::Variants>::find(#word).map(|#inner| #first + #inner))));
        }
    }
    let locate = (!others.is_empty()).then(|| {
        let counts = variants.iter().map(|variant| count(std::slice::from_ref(variant)));
        quote!(let (#index, #inner) = __goopt::locate(#index, &[#(#counts),*]);)
    });
    // The last variant takes every other index, so that no arm is left to panic.
    let patterns: Vec<TokenStream> = (0..variants.len())
        .map(|index| if index + 1 < variants.len() { quote!(#index) } else { quote!(_) })
        .collect();
    let commands = variants.iter().map(|variant| command(variant, container));
    let name_keys = name_keys(variants);
    let fills = variants.iter().map(fill);
    let filled = args::verified(container, &quote!(match #index { #(#patterns => #fills,)* }));
    quote! {
        #head {
            const COUNT: ::core::primitive::usize = #total;
            const HAS_EXTERNAL: ::core::primitive::bool =
                #has_external #(|| <#others as __goopt::Variants>::HAS_EXTERNAL)*;
            #(const CASE: ::core::option::Option<__goopt::Case> = ::core::option::Option::Some(#case);)*

            fn find(#word: &::core::primitive::str) -> ::core::option::Option<::core::primitive::usize> {
                match #word {
                    #(#own_names)*
                    _ => ::core::option::Option::None #(#other_names)*,
                }
            }

            #name_keys

            fn variant(#index: ::core::primitive::usize) -> __goopt::Command {
                #locate
                match #index {
                    #(#patterns => #commands,)*
                }
            }

            fn fill_variant(
                #index: ::core::primitive::usize,
                #reader: &mut __goopt::Reader<'_>,
            ) -> ::core::option::Option<Self> {
                #locate
                #filled
            }
        }
    }
}

/// The items that find a variant by the key of its translated name.
fn name_keys(variants: &[Variant]) -> TokenStream {
    let (mut stems, mut arms, mut has_others) = (HashSet::new(), Vec::new(), false);
    let mut held = Vec::new();
    for (index, Variant { label, payload, .. }) in variants.iter().enumerate() {
        let stem = label.stem.as_str();
        match label.namekey {
            Some(NameKey::Derived) if !stem.is_empty() && stems.insert(stem) => {
                arms.push(quote!(#stem => ::core::option::Option::Some(#index),));
            }
            Some(_) => has_others = true,
            None => {}
        }
        match payload {
            Payload::Type { ty, .. } => held.push(ty),
            Payload::Flattened { .. } => has_others = true,
            Payload::Fields(_) | Payload::External(_) => {}
        }
    }
    let stem = local("stem");
    let find_stem = (!has_others && !arms.is_empty()).then(|| {
        quote! {
            fn find_stem(#stem: &::core::primitive::str) -> ::core::option::Option<::core::primitive::usize> {
                match #stem {
                    #(#arms)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    });
    quote! {
        const HAS_OTHER_NAME_KEYS: ::core::primitive::bool =
            #has_others #(|| <#held as __goopt::Derived>::HAS_NAME_KEY)*;
        #find_stem
    }
}

fn command(variant: &Variant, container: &Container) -> TokenStream {
    let (label, body) = (&variant.label, local("body"));
    let parts = [&label.name.text, label.stem.as_str()];
    let (text, lengths) = label::packed(&parts, label::literal_desc(label));
    let (traits, description) = (label::traits(label, &[]), label::description_calls(label));
    let described =
        |define| quote!(__goopt::command(#text, #lengths, #traits, #define) #description);
    let command = match &variant.payload {
        Payload::Fields(fields) if fields.is_empty() => described(quote!(|_| {})),
        Payload::Fields(fields) => {
            let define = fields::define(fields, &fields::count(fields), container);
            embedded::configure(described(quote!(|#body| { #define })), &embedded::types(fields))
        }
        Payload::Type { ty, .. } => {
            let command = described(quote!(<#ty as __goopt::Derived>::define));
            quote!(__goopt::describe_variant::<#ty>(#command))
        }
        Payload::Flattened { ty, .. } => {
            let inner = local("inner");
            return quote!(__goopt::flattened_variant::<#ty>(#inner));
        }
        Payload::External(ty) => {
            let value_type = super::flag::value_type(ty);
            let command = described(quote!(|#body| #body.external_words(#value_type)));
            quote!(#command.external())
        }
    };
    let command = settings::shared(command, &variant.settings, label.stem.as_str());
    let (naming, own) = (label::naming_calls(label), settings::own_calls(&variant.settings));
    let greedy = variant.greedy.then(|| quote!(.greedy()));
    let excuses = variant.excuses_required.then(|| quote!(.excuses_required()));
    let run = variant.run.iter();
    quote!(#command #naming #own #greedy #excuses #(.run(#run))*)
}

fn fill(Variant { ident, payload, .. }: &Variant) -> TokenStream {
    let (reader, inner) = (local("reader"), local("inner"));
    let (value, is_boxed) = match payload {
        Payload::Fields(fields) => {
            return fields::fill(&quote!(Self::#ident), fields);
        }
        Payload::Type { ty, is_boxed } => {
            (quote!(<#ty as __goopt::Derived>::fill(#reader)?), *is_boxed)
        }
        Payload::Flattened { ty, is_boxed } => {
            (quote!(<#ty as __goopt::Variants>::fill_variant(#inner, #reader)?), *is_boxed)
        }
        Payload::External(ty) => (quote!(#reader.list::<#ty>()), false),
    };
    let value = if is_boxed { quote!(::std::boxed::Box::new(#value)) } else { value };
    quote!(Self::#ident(#value))
}

pub(super) fn stand_in(ident: &Ident) -> TokenStream {
    let derived = args::derived_stand_in(ident);
    quote! {
        #derived
        impl __goopt::Commands for #ident {}
        impl __goopt::Variants for #ident {
            const COUNT: usize = 0;
            fn find(_: &str) -> ::core::option::Option<usize> { ::core::option::Option::None }
            fn variant(_: usize) -> __goopt::Command { __goopt::Command::new("") }
            fn fill_variant(_: usize, _: &mut __goopt::Reader<'_>) -> ::core::option::Option<Self> {
                ::core::option::Option::None
            }
        }
    }
}
