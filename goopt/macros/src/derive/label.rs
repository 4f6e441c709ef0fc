//! Names, descriptions and keys.

use goopt_attrs::{Case, Hidden, Label, NameKey, Text};
use goopt_catalog::markup::may_have_markup;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// One string that holds `parts` and then `last`, and the lengths of `parts`. One string a member
/// keeps both the code and the program's relocations few.
pub(super) fn packed(parts: &[&str], last: &str) -> (String, TokenStream) {
    let lengths = parts.iter().map(|part| Literal::usize_unsuffixed(part.len()));
    (parts.concat() + last, quote!([#(#lengths),*]))
}

/// The description, if it can be packed.
pub(super) fn literal_desc(label: &Label) -> &str {
    label.desc.as_ref().and_then(Text::literal).unwrap_or_default()
}

/// The call that links the Markdown reader, if a description that is not given to a builder method
/// may need it.
pub(super) fn markdown_call(desc: Option<&Text>, is_verbatim: bool) -> Option<TokenStream> {
    let is_needed = !is_verbatim && desc?.literal().is_none_or(may_have_markup);
    is_needed.then(|| quote!(.__markdown()))
}

/// The bits that describe a member: those of its label, and those of `more` that are set.
pub(super) fn traits(label: &Label, more: &[(bool, TokenStream)]) -> TokenStream {
    let own = [
        (matches!(label.namekey, Some(NameKey::Derived)), quote!(NAMEKEY)),
        (label.is_renamed, quote!(EXPLICIT_NAME)),
        (label.verbatim, quote!(VERBATIM)),
    ];
    let bits = own.iter().chain(more).filter(|(is_set, _)| *is_set).map(|(_, bit)| bit);
    let bits = quote!(#(__goopt::#bits)|*);
    if bits.is_empty() { quote!(0) } else { bits }
}

/// The builder calls for the description, where the packed string does not hold it.
pub(super) fn description_calls(label: &Label) -> TokenStream {
    let desc = label.desc.iter().filter(|desc| desc.literal().is_none());
    let desckey = label.desckey.iter();
    quote!(#(.desc(#desc))* #(.desckey(#desckey))*)
}

/// The builder calls for the rest of the label.
pub(super) fn naming_calls(label: &Label) -> TokenStream {
    let Label { aliases, hidden_aliases, .. } = label;
    let namekey = match &label.namekey {
        Some(NameKey::Explicit(key)) => Some(quote!(.namekey(#key))),
        _ => None,
    };
    let markdown = markdown_call(label.desc.as_ref(), label.verbatim);
    let (heading, long_desc) = (label.heading.iter(), label.long_desc.iter());
    let hidden = label.hidden.iter().map(|hidden| match hidden {
        Hidden::Always => quote!(.hidden_if(true)),
        Hidden::If(condition) => quote!(.hidden_if(#condition)),
        Hidden::Short => quote!(.hidden_in_short_help()),
        Hidden::Default => quote!(.hidden_default()),
        Hidden::Choices => quote!(.hidden_choices()),
    });
    quote! {
        #(.alias(#aliases))* #(.hidden_alias(#hidden_aliases))* #namekey #(.heading(#heading))*
        #(.long_desc(#long_desc))* #(#hidden)* #markdown
    }
}

pub(super) fn case(case: Case) -> TokenStream {
    match case {
        Case::Kebab => quote!(__goopt::Case::Kebab),
        Case::Snake => quote!(__goopt::Case::Snake),
        Case::ScreamingSnake => quote!(__goopt::Case::ScreamingSnake),
        Case::LowerCamel => quote!(__goopt::Case::LowerCamel),
        Case::Lower => quote!(__goopt::Case::Lower),
    }
}
