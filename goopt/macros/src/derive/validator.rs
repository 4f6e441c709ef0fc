//! `validators(..)` as calls into `goopt::validate`.

use goopt_attrs::{Regex, Text, Validator};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub(super) fn emit(validator: &Validator) -> TokenStream {
    match validator {
        Validator::Plain(name) => quote!(__goopt::validate::#name()),
        Validator::Length(name, length) => quote!(__goopt::validate::#name(#length)),
        Validator::Bounds(name, bounds) => {
            let bounds = bounds.iter().map(|bound| widened(bound, name == "intrange"));
            quote!(__goopt::validate::#name(#(#bounds),*))
        }
        Validator::Texts(name, texts) => {
            let name = match texts.as_slice() {
                [_, ..] if name == "url" => quote!(url_schemes),
                [] => return quote!(__goopt::validate::#name()),
                _ => quote!(#name),
            };
            match texts.as_slice() {
                [Text::Expression(all)] => {
                    quote_spanned!(all.span()=> __goopt::validate::#name((#all).iter().copied()))
                }
                _ => quote!(__goopt::validate::#name([#(#texts),*])),
            }
        }
        Validator::Regex(Regex { pattern, desc, desckey }) => {
            let (desc, desckey) = (desc.iter(), desckey.iter());
            quote!(__goopt::validate::regex(#pattern) #(.desc(#desc))* #(.desckey(#desckey))*)
        }
        Validator::Combined(name, inner) => {
            let inner = inner.iter().map(emit);
            quote!(__goopt::validate::#name([#(#inner),*]))
        }
        Validator::Not(inner) => {
            let inner = emit(inner);
            quote!(__goopt::validate::not(#inner))
        }
        Validator::Custom(function) => quote!(__goopt::validate::custom(#function)),
    }
}

/// A whole literal is made an `i128`, or it would have to fit an `i32`.
fn widened(bound: &TokenStream, must_be_whole: bool) -> TokenStream {
    let literal = syn::parse2::<syn::LitInt>(bound.clone());
    match must_be_whole || literal.is_ok_and(|whole| whole.suffix().is_empty()) {
        true => quote!((#bound) as ::core::primitive::i128),
        false => bound.clone(),
    }
}
