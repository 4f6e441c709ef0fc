//! Consecutive flags as one table, which takes a third of the room of a call for each.

use super::{flag, label, local};
use goopt_attrs::{Flag, Shape};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The flags that are waiting to be written as one call of `Body::flags`.
#[derive(Default)]
pub(super) struct FlagTable {
    texts: String,
    rows: Vec<TokenStream>,
    /// The conversions of the flags' types, each once, with its tokens as text to compare.
    types: Vec<(String, TokenStream)>,
    is_full: bool,
}

impl FlagTable {
    pub(super) fn push(&mut self, flag: &Flag) {
        let (default, ty) = (flag::packed_default(flag), &flag.value_type);
        let short = flag.short.as_ref().map_or("", |short| &short.text);
        let (name, stem) = (&flag.label.name.text, flag.label.stem.as_str());
        let desc = label::literal_desc(&flag.label);
        let parts = [name, short, default.unwrap_or_default(), stem];
        self.texts.extend(parts.into_iter().chain([desc]));
        let lengths = parts.map(|part| Literal::usize_unsuffixed(part.len()));
        let desc_length = u16::try_from(desc.len());
        let traits = label::traits(
            &flag.label,
            &[
                (flag.is_switch(), quote!(SWITCH)),
                (flag.shape.is_list(), quote!(LIST)),
                (flag.is_required(), quote!(REQUIRED)),
                (default.is_some(), quote!(DEFAULT)),
                (flag.shape == Shape::Plain, quote!(NEEDS_VALUE)),
            ],
        );
        let type_index = self.index_of(match flag.parse_with {
            Some(_) => quote!(__goopt::ValueType::custom::<#ty>()),
            None => flag::value_type(ty),
        });
        // The last description takes the rest of the texts, whatever length its row gives.
        self.is_full = desc_length.is_err() || type_index == usize::from(u8::MAX);
        let desc_length = Literal::u16_unsuffixed(desc_length.unwrap_or_default());
        let type_index = Literal::usize_unsuffixed(type_index);
        self.rows.push(quote!(([#(#lengths,)* #desc_length], #traits, #type_index)));
    }

    fn index_of(&mut self, value_type: TokenStream) -> usize {
        let text = value_type.to_string();
        self.types.iter().position(|(known, _)| *known == text).unwrap_or_else(|| {
            self.types.push((text, value_type));
            self.types.len() - 1
        })
    }

    /// Whether the next flag needs a new table.
    pub(super) fn is_full(&self) -> bool {
        self.is_full
    }

    /// The statement that adds the flags so far, if there are any. It leaves the table empty.
    pub(super) fn take(&mut self) -> Option<TokenStream> {
        let (Self { texts, rows, types, .. }, body) = (std::mem::take(self), local("body"));
        let types = types.iter().map(|(_, value_type)| value_type);
        (!rows.is_empty()).then(|| quote!(#body.flags(#texts, &[#(#rows),*], &[#(#types),*]);))
    }
}
