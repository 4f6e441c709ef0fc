//! `include_locales!`: reads a folder, checks it, and emits one table for all its languages.

mod check;
mod compile;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use goopt_catalog::tag::Tag;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitStr, Token};

use compile::Compiled;

struct Input {
    folder: LitStr,
    source_language: Option<Tag>,
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let folder = input.parse()?;
        let mut source_language = None;
        if input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            let name: Ident = input.parse()?;
            if name != "source_language" {
                return Err(Error::new(name.span(), "expected `source_language = \"..\"`"));
            }
            input.parse::<Token![=]>()?;
            let tag: LitStr = input.parse()?;
            let not_a_tag = || Error::new(tag.span(), "expected a language tag such as `pt-BR`");
            source_language = Some(Tag::parse(&tag.value()).ok_or_else(not_a_tag)?);
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(Self { folder, source_language })
    }
}

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let errors = match syn::parse2::<Input>(input) {
        Err(error) => vec![error],
        Ok(Input { folder, source_language }) => {
            let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
            let source = source_language.unwrap_or(Tag::ENGLISH);
            match compile::folder(&package, &folder.value(), &source) {
                Ok(compiled) => return emit(&compiled, source_language, folder.span()),
                Err(faults) => faults.iter().map(|text| Error::new(folder.span(), text)).collect(),
            }
        }
    };
    // The empty bundle keeps the type, so that no other error follows from these.
    let errors = errors.into_iter().map(Error::into_compile_error);
    quote!({ #(#errors)* ::goopt::i18n::Bundle::new() })
}

fn emit(compiled: &Compiled, source_language: Option<Tag>, span: Span) -> TokenStream {
    let table = &compiled.table;
    let source_language = source_language.map(|tag| tag.to_string()).unwrap_or_default();
    let files = compiled.files.iter().filter_map(|path| path.to_str());
    // A deprecation is the only warning that a macro can raise on stable Rust.
    let warnings = compiled.warnings.iter().map(|warning| {
        quote_spanned!(span=> {
            #[deprecated(note = #warning)]
            const NOT_A_LOCALE_FILE: () = ();
            const _: () = NOT_A_LOCALE_FILE;
        })
    });
    // Naming each file makes Cargo rebuild when it changes; the bytes are not linked.
    quote!({
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        #(#warnings)*
        ::goopt::__private::i18n::compiled_bundle(#table, #source_language)
    })
}
