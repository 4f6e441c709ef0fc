//! `include_locales!` and `include_domain!`: each reads a folder, checks it, and emits one table
//! for all its languages.

mod check;
mod compile;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use goopt_catalog::tag::Tag;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitStr, Token, bracketed};

use compile::Compiled;

/// What a macro makes of a folder.
#[derive(Clone, Copy)]
pub(crate) enum Product {
    Bundle,
    Domain,
}

struct Input {
    folder: LitStr,
    source_language: Option<Tag>,
    extra_languages: Vec<Tag>,
    /// The path of goopt, for a crate that has renamed it or gets it from another.
    goopt: TokenStream,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut parsed = Self {
            folder: input.parse()?,
            source_language: None,
            extra_languages: Vec::new(),
            goopt: quote!(::goopt),
        };
        let mut seen = Vec::new();
        while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            let name = Ident::parse_any(input)?;
            if seen.contains(&name) {
                return Err(Error::new(name.span(), format!("`{name}` is given twice")));
            }
            input.parse::<Token![=]>()?;
            match name.to_string().as_str() {
                "source_language" => parsed.source_language = Some(tag(input)?),
                "extra_languages" => {
                    let list;
                    bracketed!(list in input);
                    parsed.extra_languages.extend(list.parse_terminated(tag, Token![,])?);
                }
                "crate" => parsed.goopt = syn::Path::parse_mod_style(input)?.into_token_stream(),
                _ => {
                    let expected = "expected `source_language = \"..\"`, \
                                    `extra_languages = [\"..\"]` or `crate = path`";
                    return Err(Error::new(name.span(), expected));
                }
            }
            seen.push(name);
        }
        Ok(parsed)
    }
}

fn tag(input: ParseStream<'_>) -> syn::Result<Tag> {
    let text: LitStr = input.parse()?;
    let not_a_tag = || Error::new(text.span(), "expected a language tag such as `pt-BR`");
    Tag::parse(&text.value()).ok_or_else(not_a_tag)
}

pub(crate) fn expand(input: TokenStream, product: Product) -> TokenStream {
    let (errors, goopt) = match syn::parse2::<Input>(input) {
        Err(error) => (vec![error], quote!(::goopt)),
        Ok(input) => {
            let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
            let source = input.source_language.unwrap_or(Tag::ENGLISH);
            match compile::folder(&package, &input.folder.value(), &source, &input.extra_languages)
            {
                Ok(compiled) => return emit(&compiled, &input, product),
                Err(faults) => {
                    let errors = faults.iter().map(|text| Error::new(input.folder.span(), text));
                    (errors.collect(), input.goopt)
                }
            }
        }
    };
    // An empty value keeps the type, so that no other error follows from these.
    let errors = errors.into_iter().map(Error::into_compile_error);
    let empty = match product {
        Product::Bundle => quote!(#goopt::i18n::Bundle::new()),
        Product::Domain => quote!(#goopt::__private::i18n::compiled_domain("", "")),
    };
    quote!({ #(#errors)* #empty })
}

fn emit(compiled: &Compiled, input: &Input, product: Product) -> TokenStream {
    let Compiled { table, name_index, .. } = compiled;
    let goopt = &input.goopt;
    let private = quote!(#goopt::__private::i18n);
    let source_language = input.source_language.map(|tag| tag.to_string()).unwrap_or_default();
    let bundle = || {
        let bundle = quote!(#private::compiled_bundle(#table, #name_index, #source_language));
        if compiled.has_markup { quote!(#private::with_markdown(#bundle)) } else { bundle }
    };
    let value = match product {
        Product::Domain => quote!(#private::compiled_domain(#table, #source_language)),
        Product::Bundle if compiled.has_right_to_left => {
            let bundle = bundle();
            quote!(#private::right_to_left(#bundle))
        }
        Product::Bundle => bundle(),
    };
    let files = compiled.files.iter().filter_map(|path| path.to_str());
    // A deprecation is the only warning that a macro can raise on stable Rust.
    let warnings = compiled.warnings.iter().map(|warning| {
        quote_spanned!(input.folder.span()=> {
            #[deprecated(note = #warning)]
            const NOT_A_LOCALE_FILE: () = ();
            const _: () = NOT_A_LOCALE_FILE;
        })
    });
    // Naming each file makes Cargo rebuild when it changes; the bytes are not linked.
    quote!({
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        #(#warnings)*
        #value
    })
}
