//! `#[derive(Args)]`, and the trait `Derived`, which an enum of commands implements too.

use super::{binary, embedded, fields, implement, local, settings};
use goopt_attrs::{Container, NameKey, Struct};
use goopt_catalog::tag::Tag;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// What a struct and an enum each contribute to their impl of `Derived`.
pub(super) struct Members<'a> {
    pub(super) flag_count: TokenStream,
    /// Whether it is an enum of commands.
    pub(super) is_commands: bool,
    /// The types whose members stand among its own.
    pub(super) embedded: Vec<&'a TokenStream>,
    /// The types in its variants.
    pub(super) held: Vec<&'a TokenStream>,
    pub(super) define: TokenStream,
    pub(super) fill: TokenStream,
}

pub(super) fn emit(Struct { container, fields }: &Struct) -> TokenStream {
    let members = Members {
        flag_count: fields::count(fields),
        is_commands: false,
        embedded: embedded::types(fields),
        held: Vec::new(),
        define: fields::define(fields, &quote!(<Self as __goopt::Derived>::FLAGS), container),
        fill: verified(container, &fields::fill(&quote!(Self), fields)),
    };
    let (args, derived) = (implement(container, quote!(Args)), derived(container, &members));
    quote!(#args {} #derived)
}

/// An `Option` of `value`, which is `None` if the type's `verify` function rejects it.
pub(super) fn verified(container: &Container, value: &TokenStream) -> TokenStream {
    let (reader, filled) = (local("reader"), local("filled"));
    match &container.verify {
        Some(verify) => quote!({ let #filled = #value; #reader.verified(#filled, #verify) }),
        None => quote!(::core::option::Option::Some(#value)),
    }
}

pub(super) fn derived(container: &Container, members: &Members<'_>) -> TokenStream {
    let (body, reader) = (local("body"), local("reader"));
    let Members { flag_count, is_commands, embedded, define, fill, .. } = members;
    let (head, completions) = (implement(container, quote!(Derived)), container.completions);
    let has_name_key = matches!(container.namekey, Some(NameKey::Explicit(_)));
    let items = [
        name(container),
        describe(container, embedded),
        for_members(container),
        locales(container, members),
    ];
    quote! {
        #head {
            const FLAGS: ::core::primitive::usize = #flag_count;
            const HAS_COMMANDS: ::core::primitive::bool =
                #is_commands #(|| <#embedded as __goopt::Derived>::HAS_COMMANDS)*;
            const HAS_COMPLETIONS: ::core::primitive::bool =
                #completions #(|| <#embedded as __goopt::Derived>::HAS_COMPLETIONS)*;
            const HAS_NAME_KEY: ::core::primitive::bool = #has_name_key;

            #(#items)*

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
    let constant = quote!(const NAME: &'static ::core::primitive::str);
    if let Some(name) = &container.name {
        return quote!(#constant = #name;);
    }
    let variable = |name| std::env::var(name).ok();
    if let Some(name) = variable("CARGO_BIN_NAME") {
        return quote!(#constant = #name;);
    }
    let guess = binary::only_binary().or_else(|| variable("CARGO_PKG_NAME")).unwrap_or_default();
    // Tests give any first argument, and should read the same help whichever it is.
    quote!(#constant = #guess; const IS_NAME_GUESSED: ::core::primitive::bool = !::core::cfg!(test);)
}

fn describe(container: &Container, embedded: &[&TokenStream]) -> TokenStream {
    let (command, stem, verbatim) = (local("command"), container.stem.as_str(), container.verbatim);
    let desc = container.desc.as_ref().map_or(quote!(""), |desc| quote!(#desc));
    let desckey = match &container.desckey {
        Some(key) => quote!(Some(#key)),
        None => quote!(None),
    };
    let mut described = quote!(__goopt::describe(#command, #stem, #desc, ::core::option::Option::#desckey, #verbatim));
    if let Some(text) = &container.long_desc {
        described =
            quote!(__goopt::type_text(#described, __goopt::TypeText::LongDesc, #stem, #text));
    }
    let namekey = match &container.namekey {
        Some(NameKey::Explicit(key)) => Some(quote!(.namekey(#key))),
        _ => None,
    };
    let (env_prefix, own) = (container.env_prefix.iter(), settings::own_calls(&container.settings));
    let markdown = super::label::markdown_call(container.desc.as_ref(), verbatim);
    described = quote!(#described #markdown #namekey #(.env_prefix(#env_prefix))* #own);

    let configured = settings::shared(
        embedded::configure(quote!(#command), embedded),
        &container.settings,
        stem,
    );
    // Most types have nothing to configure, and a program with hundreds builds faster without.
    let configure = (command != configured.to_string()).then(|| {
        described = quote!(<Self as __goopt::Derived>::configure(#described));
        quote!(fn configure(#command: __goopt::Command) -> __goopt::Command { #configured })
    });
    quote!(fn describe(#command: __goopt::Command) -> __goopt::Command { #described } #configure)
}

/// The settings that the type's members keep where it is embedded.
fn for_members(container: &Container) -> TokenStream {
    let texts = [
        (quote!(env_prefix), &container.env_prefix),
        (quote!(delimiters), &container.settings.delimiters),
    ];
    let functions = texts.into_iter().filter_map(|(name, text)| {
        let text = text.as_ref()?;
        Some(quote! {
            fn #name() -> ::core::option::Option<__goopt::Text> {
                ::core::option::Option::Some(::core::convert::Into::into(#text))
            }
        })
    });
    quote!(#(#functions)*)
}

fn locales(container: &Container, Members { embedded, held, .. }: &Members<'_>) -> TokenStream {
    let (found, language) = (local("found"), container.source_language.as_ref());
    let libraries = (embedded.len() + held.len() > 0).then(|| {
        quote!(fn libraries(#found: &mut __goopt::Libraries) { #(#found.add::<#embedded>();)* #(#found.add::<#held>();)* })
    });
    let bundle = match &container.locales {
        Some(folder) => {
            let goopt = container.crate_path.clone().unwrap_or_else(|| quote!(::goopt));
            let (language, tags) = (language.into_iter(), &container.extra_languages);
            let extra = (!tags.is_empty()).then(|| quote!(, extra_languages = [#(#tags),*]));
            Some(
                quote!(#goopt::include_locales!(#folder #(, source_language = #language)* #extra, crate = #goopt)),
            )
        }
        None => language.map(|language| match Tag::parse(&language.text) {
            Some(tag) if tag.is_right_to_left() => {
                quote!(__goopt::i18n::right_to_left(__goopt::Bundle::new()))
            }
            _ => quote!(__goopt::Bundle::new()),
        }),
    };
    let (bundle, language) = (bundle.iter(), language.map_or("en", |language| &language.text));
    quote! {
        #libraries
        #(fn locales() -> ::core::option::Option<(__goopt::Bundle, &'static ::core::primitive::str)> {
            ::core::option::Option::Some((#bundle, #language))
        })*
    }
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
            fn describe(command: __goopt::Command) -> __goopt::Command { command }
            fn define(_: &mut __goopt::Body) {}
            fn fill(_: &mut __goopt::Reader<'_>) -> ::core::option::Option<Self> {
                ::core::option::Option::None
            }
        }
    }
}
