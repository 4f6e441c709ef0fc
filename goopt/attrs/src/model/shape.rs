//! What the spelling of a field's type says about it.

use syn::{GenericArgument, PathArguments, Type};

/// The containers around the values of a field.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Shape {
    /// `T`
    Plain,
    /// `Option<T>`
    Optional,
    /// `Vec<T>`
    List,
    /// `Option<Vec<T>>`
    OptionalList,
}

impl Shape {
    /// The shape of `ty`, and its `T`.
    pub(crate) fn of(ty: &Type) -> (Self, &Type) {
        let optional = argument_of(ty, "Option");
        let inner = optional.unwrap_or(ty);
        match (optional, argument_of(inner, "Vec")) {
            (None, None) => (Self::Plain, inner),
            (Some(_), None) => (Self::Optional, inner),
            (None, Some(item)) => (Self::List, item),
            (Some(_), Some(item)) => (Self::OptionalList, item),
        }
    }

    /// Whether the field holds any number of values.
    pub fn is_list(self) -> bool {
        matches!(self, Self::List | Self::OptionalList)
    }
}

/// The `T` of `wrapper<T>`.
pub(crate) fn argument_of<'a>(ty: &'a Type, wrapper: &str) -> Option<&'a Type> {
    let segment = last_segment(ty).filter(|segment| segment.ident == wrapper)?;
    let PathArguments::AngleBracketed(generics) = &segment.arguments else { return None };
    match generics.args.first() {
        Some(GenericArgument::Type(inner)) if generics.args.len() == 1 => Some(inner),
        _ => None,
    }
}

/// The name of `ty` without its module or arguments; empty if it is no path.
pub(crate) fn name_of(ty: &Type) -> String {
    last_segment(ty).map(|segment| segment.ident.to_string()).unwrap_or_default()
}

/// `ty` without parentheses, visible or left by `macro_rules!`.
pub(crate) fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        _ => ty,
    }
}

fn last_segment(ty: &Type) -> Option<&syn::PathSegment> {
    match bare(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}
