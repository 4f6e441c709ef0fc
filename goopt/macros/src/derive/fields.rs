//! The fields of a struct or variant. They are filled in the order in which they are defined.

use super::flag_table::FlagTable;
use super::{flag, label, local};
use goopt_attrs::{Container, Embedding, Field, Role, Shape};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

/// A constant expression for the number of flags, those of nested structs included.
pub(super) fn count(fields: &[Field]) -> TokenStream {
    let own = fields.iter().filter_map(Field::flag).count();
    let more = fields.iter().filter_map(|field| match &field.role {
        Role::Group { ty, capacity: Some(capacity), .. } => {
            Some(quote!(#capacity * <#ty as __goopt::Derived>::FLAGS))
        }
        Role::Group { ty, .. } | Role::Flatten(ty) => {
            Some(quote!(<#ty as __goopt::Derived>::FLAGS))
        }
        Role::Flag(flag) => flag::switch_count(flag),
        _ => None,
    });
    quote!(#own #(+ #more)*)
}

/// The statements that add `fields`, which hold `count` flags, to the body.
pub(super) fn define(fields: &[Field], count: &TokenStream, container: &Container) -> TokenStream {
    let body = local("body");
    let (mut members, mut table) = (TokenStream::new(), FlagTable::default());
    for field in fields {
        let add = match &field.role {
            Role::Flag(flag) => {
                table.push(flag);
                let refinements = flag::refinements(flag, container);
                if table.is_full() || !refinements.is_empty() {
                    members.extend(table.take().into_iter().chain([refinements]));
                }
                continue;
            }
            Role::Group { ty, prefix, capacity: None } => quote!(#body.nest::<#ty>(#prefix);),
            Role::Group { ty, prefix, capacity: Some(capacity) } => {
                quote!(#body.nest_many::<#ty>(#prefix, #capacity);)
            }
            Role::Flatten(ty) => quote!(#body.flatten::<#ty>();),
            Role::Commands { ty, shape } => {
                let need = need(*shape);
                quote!(#body.command_field::<#ty>(#need);)
            }
            Role::Skipped(_) => continue,
        };
        members.extend(table.take().into_iter().chain([embed(&field.embedding, add)]));
    }
    members.extend(table.take());
    let convention = container.conventions.flags.map(label::case).into_iter();
    quote! {
        #body.reserve(#count);
        #members
        #(#body.convention(#convention);)*
    }
}

/// The statement `add`, and those that give the members that it adds their field's attributes.
fn embed(embedding: &Embedding, add: TokenStream) -> TokenStream {
    let (body, start) = (local("body"), local("start"));
    let changes = [
        embedding.is_optional.then(|| quote!(#body.optional(#start);)),
        embedding.heading.as_ref().map(|heading| quote!(#body.heading(#start, #heading);)),
        embedding.excuses_required.then(|| quote!(#body.excuse_required(#start);)),
    ];
    if changes.iter().all(Option::is_none) {
        return add;
    }
    quote!(let #start = #body.start(); #add #(#changes)*)
}

/// How many commands a field of this shape takes.
pub(super) fn need(shape: Shape) -> TokenStream {
    let (required, chain) = (shape == Shape::Plain, shape.is_list());
    quote!(__goopt::Need { required: #required, chain: #chain })
}

/// An expression that reads `fields` into the struct or variant `path`.
///
/// Options and lists are read last, as that cannot fail, and wait in a `ManuallyDrop`. Each would
/// otherwise need code to drop all those before it if a `Clone` panics, which in a large program is
/// half of the derived code.
pub(super) fn fill(path: &TokenStream, fields: &[Field]) -> TokenStream {
    let (reader, start) = (local("reader"), local("start"));
    let (mut first, mut last, mut members) = (Vec::new(), Vec::new(), Vec::new());
    // Reading by index does not move the reader, so it has to catch up before any other read.
    let mut behind = 0_usize;
    let catch_up = |flags: usize| (flags > 0).then(|| quote!(#reader.skip(#flags);));
    for (index, field) in fields.iter().enumerate() {
        let (ident, value) = (&field.ident, local(&format!("field{index}")));
        if let Some(flag) = field.flag()
            && let Some(method) = flag::read_by_index(flag)
        {
            let offset = count(&fields[..index]);
            let read = quote!(#reader.#method(#start + #offset));
            behind += 1;
            if flag.shape == Shape::Plain {
                first.push(quote!(let #value = #read?;));
                members.push(quote!(#ident: #value));
            } else {
                last.push(quote!(let #value = ::core::mem::ManuallyDrop::new(#read);));
                members.push(quote!(#ident: ::core::mem::ManuallyDrop::into_inner(#value)));
            }
        } else if let Role::Skipped(_) = field.role {
            let read = read(field);
            members.push(quote!(#ident: #read));
        } else {
            let (skip, read) = (catch_up(std::mem::take(&mut behind)), read(field));
            first.push(quote!(#skip let #value = #read;));
            members.push(quote!(#ident: #value));
        }
    }
    let uses_start =
        fields.iter().filter_map(Field::flag).any(|flag| flag::read_by_index(flag).is_some());
    let (start, skip) =
        (uses_start.then(|| quote!(let #start = #reader.position();)), catch_up(behind));
    quote!({ #start #(#first)* #skip #(#last)* #path { #(#members),* } })
}

fn read(Field { ident, role, embedding }: &Field) -> TokenStream {
    let reader = local("reader");
    match role {
        Role::Flag(flag) => flag::fill(flag),
        Role::Group { ty, capacity: Some(capacity), .. } => {
            quote!(#reader.elements::<#ty>(#capacity)?)
        }
        Role::Group { ty, .. } | Role::Flatten(ty) if embedding.is_optional => {
            quote!(#reader.optional_struct::<#ty>()?)
        }
        Role::Group { ty, .. } | Role::Flatten(ty) => {
            quote!(<#ty as __goopt::Derived>::fill(#reader)?)
        }
        Role::Commands { ty, shape: Shape::Plain } => quote!(#reader.command::<#ty>()?),
        Role::Commands { ty, shape: Shape::Optional } => {
            quote!(#reader.optional_command::<#ty>()?)
        }
        Role::Commands { ty, .. } => quote!(#reader.chain::<#ty>()?),
        Role::Skipped(Some(value)) => quote_spanned!(value.span()=> #value),
        Role::Skipped(None) => {
            quote_spanned!(ident.span()=> ::core::default::Default::default())
        }
    }
}
