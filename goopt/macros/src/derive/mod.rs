//! The three derives. `goopt-attrs` reads and checks a definition, and these modules write the
//! calls into `goopt::__private` that stand for it.

mod args;
mod binary;
mod choice;
mod commands;
mod embedded;
mod fields;
mod flag;
mod flag_table;
mod label;
mod settings;
mod validator;

use goopt_attrs::{ChoiceEnum, CommandEnum, Container, Errors, Generics, Struct};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::DeriveInput;

pub(crate) fn args(input: TokenStream) -> TokenStream {
    expand(input, Struct::read, |model| &model.container, args::emit, args::stand_in)
}

pub(crate) fn commands(input: TokenStream) -> TokenStream {
    expand(input, CommandEnum::read, |model| &model.container, commands::emit, commands::stand_in)
}

pub(crate) fn choice(input: TokenStream) -> TokenStream {
    expand(input, ChoiceEnum::read, |model| &model.container, choice::emit, choice::stand_in)
}

/// A faulty definition still gets its traits from `stand_in`, so that no use of the type adds an
/// error to those that need mending.
fn expand<Model>(
    input: TokenStream,
    read: fn(&DeriveInput, &mut Errors) -> Option<Model>,
    container: fn(&Model) -> &Container,
    emit: fn(&Model) -> TokenStream,
    stand_in: fn(&Ident) -> TokenStream,
) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let model = read(&input, &mut errors);
    let goopt = model.as_ref().and_then(|model| container(model).crate_path.clone());
    let goopt = goopt.unwrap_or_else(|| quote!(::goopt));
    let items = match errors.finish() {
        Ok(()) => model.as_ref().map(emit),
        Err(mistakes) => {
            let mistakes = mistakes.into_compile_error();
            let traits = input.generics.params.is_empty().then(|| stand_in(&input.ident));
            Some(quote!(#mistakes #traits))
        }
    };
    quote! {
        const _: () = {
            use #goopt::__private as __goopt;
            #[allow(unused_imports)]
            use __goopt::dispatch::*;
            #items
        };
    }
}

/// The start of an impl of one of goopt's traits for a derived type, up to its braces.
fn implement(container: &Container, name: TokenStream) -> TokenStream {
    let Container { ident, generics: Generics { parameters, arguments, bounds }, .. } = container;
    quote! {
        #[automatically_derived]
        impl #parameters __goopt::#name for #ident #arguments where #bounds
    }
}

/// A variable that cannot hide a function of the user's with the same name.
fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}
