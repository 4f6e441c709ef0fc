//! `#[derive(Args)]`, and the trait `Derived`, which an enum of commands implements too.

use super::{fields, local};
use goopt_attrs::{Container, NameKey, Struct};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn emit(Struct { container, fields }: &Struct) -> TokenStream {
    let ident = &container.ident;
    let define = fields::define(fields, &quote!(<Self as __goopt::Derived>::FLAGS), container);
    let values = fields::fill(fields);
    let fill = quote!(::core::option::Option::Some(Self #values));
    let derived = derived(container, &fields::count(fields), &define, &fill);
    quote! {
        #[automatically_derived]
        impl __goopt::Args for #ident {}
        #derived
    }
}

pub(super) fn derived(
    container: &Container,
    flag_count: &TokenStream,
    define: &TokenStream,
    fill: &TokenStream,
) -> TokenStream {
    let (command, body, reader) = (local("command"), local("body"), local("reader"));
    let ident = &container.ident;
    let (name, describe, locales) = (name(container), describe(container), locales(container));
    quote! {
        #[automatically_derived]
        impl __goopt::Derived for #ident {
            const FLAGS: ::core::primitive::usize = #flag_count;
            const NAME: &'static ::core::primitive::str = #name;

            fn describe(#command: ::goopt::Command) -> ::goopt::Command {
                #describe
            }

            #locales

            fn define(#body: &mut __goopt::Body) {
                #define
            }

            fn fill(#reader: &mut __goopt::Reader<'_>) -> ::core::option::Option<Self> {
                #fill
            }
        }
    }
}

fn name(container: &Container) -> TokenStream {
    if let Some(name) = &container.name {
        return quote!(#name);
    }
    let name = local("name");
    quote! {
        match (::core::option_env!("CARGO_BIN_NAME"), ::core::option_env!("CARGO_PKG_NAME")) {
            (::core::option::Option::Some(#name), _) | (_, ::core::option::Option::Some(#name)) => #name,
            _ => "",
        }
    }
}

fn describe(container: &Container) -> TokenStream {
    let (command, stem) = (local("command"), container.stem.as_str());
    let desc = container.desc.as_ref().map_or(quote!(""), |desc| quote!(#desc));
    let desckey = match &container.desckey {
        Some(key) => quote!(Some(#key)),
        None => quote!(None),
    };
    let namekey = match &container.namekey {
        Some(NameKey::Explicit(key)) => Some(quote!(.namekey(#key))),
        _ => None,
    };
    let (version, env_prefix) = (container.version.iter(), container.env_prefix.iter());
    let unbound = container.unbound.then(|| quote!(.unbound()));
    quote! {
        __goopt::describe(#command, #stem, #desc, ::core::option::Option::#desckey)
            #namekey #(.version(#version))* #(.env_prefix(#env_prefix))* #unbound
    }
}

fn locales(container: &Container) -> Option<TokenStream> {
    let language = container.source_language.as_ref();
    let bundle = match &container.locales {
        Some(folder) => {
            let language = language.into_iter();
            quote!(::goopt::include_locales!(#folder #(, source_language = #language)*))
        }
        None => language.map(|_| quote!(::goopt::i18n::Bundle::new()))?,
    };
    let language = language.map_or("en", |language| &language.text);
    Some(quote! {
        fn locales() -> ::core::option::Option<(::goopt::i18n::Bundle, &'static ::core::primitive::str)> {
            ::core::option::Option::Some((#bundle, #language))
        }
    })
}

pub(super) fn stand_in(ident: &Ident) -> TokenStream {
    let derived = derived_stand_in(ident);
    quote!(impl __goopt::Args for #ident {} #derived)
}

pub(super) fn derived_stand_in(ident: &Ident) -> TokenStream {
    quote! {
        impl __goopt::Derived for #ident {
            const FLAGS: usize = 0;
            const NAME: &'static str = "";
            fn describe(command: ::goopt::Command) -> ::goopt::Command { command }
            fn define(_: &mut __goopt::Body) {}
            fn fill(_: &mut __goopt::Reader<'_>) -> ::core::option::Option<Self> {
                ::core::option::Option::None
            }
        }
    }
}
