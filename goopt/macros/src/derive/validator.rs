//! `validators(..)` as calls into `goopt::validate`.

use goopt_attrs::{Regex, Text, Validator};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

pub(super) fn emit(validator: &Validator) -> TokenStream {
    match validator {
        Validator::Plain(name) => quote!(::goopt::validate::#name()),
        Validator::Length(name, length) => quote!(::goopt::validate::#name(#length)),
        Validator::Bounds(name, bounds) => {
            let number = if name == "intrange" { quote!(i128) } else { quote!(f64) };
            let bounds = bounds.iter().map(|bound| as_number(bound, &number));
            quote!(::goopt::validate::#name(#(#bounds),*))
        }
        Validator::Texts(name, texts) => {
            let name = match texts.as_slice() {
                [_, ..] if name == "url" => quote!(url_schemes),
                [] => return quote!(::goopt::validate::#name()),
                _ => quote!(#name),
            };
            match texts.as_slice() {
                [Text::Expression(all)] => {
                    quote_spanned!(all.span()=> ::goopt::validate::#name((#all).iter().copied()))
                }
                _ => quote!(::goopt::validate::#name([#(#texts),*])),
            }
        }
        Validator::Regex(Regex { pattern, desc, desckey }) => {
            let (desc, desckey) = (desc.iter(), desckey.iter());
            quote!(::goopt::validate::regex(#pattern) #(.desc(#desc))* #(.desckey(#desckey))*)
        }
        Validator::Combined(name, inner) => {
            let inner = inner.iter().map(emit);
            quote!(::goopt::validate::#name([#(#inner),*]))
        }
        Validator::Not(inner) => {
            let inner = emit(inner);
            quote!(::goopt::validate::not(#inner))
        }
        Validator::Custom(function) => quote!(::goopt::validate::custom(#function)),
    }
}

/// `bound` as a `number`. A whole literal is widened first, or it would have to fit an `i32`.
fn as_number(bound: &TokenStream, number: &TokenStream) -> TokenStream {
    match syn::parse2::<syn::LitInt>(bound.clone()) {
        Ok(whole) if whole.suffix().is_empty() => {
            quote!((#bound) as i128 as ::core::primitive::#number)
        }
        _ => quote!((#bound) as ::core::primitive::#number),
    }
}
