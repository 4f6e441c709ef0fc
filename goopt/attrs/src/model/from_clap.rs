//! Fields that are still written for clap, where the same spelling means something else.

use super::label::Surroundings;
use super::naming::name_in;
use super::shape::{Shape, argument_of, bare, name_of};
use crate::errors::{Errors, quoted_list};
use crate::syntax::attributes::Attributes;
use crate::syntax::clap::FieldFacts;
use crate::syntax::entry::Entry;
use crate::syntax::place::Place;
use proc_macro2::Ident;
use syn::Type;

/// What the fields of one struct or variant show of a port from clap.
pub(super) struct Siblings {
    has_commands: bool,
    has_long: bool,
    /// The fields with neither `long` nor `short`, which clap takes for positionals.
    unnamed: Vec<Ident>,
    /// The fields with `short` and no `long`.
    short_only: Vec<Ident>,
}

impl Siblings {
    pub(super) fn of(fields: &syn::Fields) -> Self {
        const PLACED: [&str; 6] = ["pos", "rest", "index", "last", "raw", "trailing_var_arg"];
        const NO_FLAG: [&str; 5] = ["skip", "flatten", "command", "subcommand", "from_global"];
        let mut siblings =
            Self { has_commands: false, has_long: false, unnamed: vec![], short_only: vec![] };
        for field in fields {
            // The mistakes are reported when the field itself is read.
            let mistakes = &mut Errors::default();
            let attrs = Attributes::read(&field.attrs, mistakes);
            let has_any = |names: &[&str]| names.iter().any(|name| attrs.has(name));
            siblings.has_commands |= has_any(&["command", "subcommand"]);
            siblings.has_long |= attrs.has("long");
            if has_any(&["long", "short_only"]) || has_any(&PLACED) || has_any(&NO_FLAG) {
                continue;
            }
            let list =
                if attrs.has("short") { &mut siblings.short_only } else { &mut siblings.unnamed };
            list.extend(field.ident.clone());
        }
        siblings
    }

    pub(super) fn facts(&self, ident: &Ident, ty: &Type, around: &Surroundings) -> FieldFacts {
        let (shape, value) = Shape::of(ty);
        let type_name = name_of(value);
        let is_kept_whole = ["PathBuf", "OsString", "f32", "f64", "Vec"].contains(&&*type_name);
        FieldFacts {
            name: name_in(around.case, ident).text,
            is_list: shape.is_list(),
            is_split: shape.is_list() && !is_kept_whole && !around.sets_delimiters,
            is_bool: type_name == "bool" && !shape.is_list(),
            is_unit: matches!(bare(value), Type::Tuple(tuple) if tuple.elems.is_empty()),
            is_optional: shape == Shape::Optional,
            is_twice_optional: shape == Shape::Optional && argument_of(value, "Option").is_some(),
            is_beside_commands: self.has_commands,
            is_beside_long: self.has_long,
        }
    }

    /// Points out the fields that would compile and mean something else. That can be done only
    /// while a `long` beside them shows that the struct was written for clap.
    pub(super) fn report(&self, errors: &mut Errors) {
        let notes = [
            (
                &self.unnamed,
                "a field with no `long` or `short` is a positional in clap, and a flag in goopt; \
                 add `pos = N`, counted from 0, or `rest` for the last `Vec`, if that was meant for",
            ),
            (
                &self.short_only,
                "a field with `short` and no `long` has no long name in clap; add `short_only`, \
                 and `delimiters = \"\"` to keep the words of a `Vec` whole, if that was meant for",
            ),
        ];
        for (fields, note) in notes.into_iter().filter(|_| self.has_long) {
            let Some(first) = fields.first() else { continue };
            let names: Vec<String> = fields.iter().map(Ident::to_string).collect();
            let names = quoted_list(names.iter().map(String::as_str));
            errors.at(first.span(), format!("{note} {names}"));
        }
    }
}

/// Whether `group = "name"` is clap's, which puts a flag under a rule, and not goopt's, which
/// embeds a struct.
pub(super) fn is_group_of_flags(ty: &Type, attrs: &Attributes) -> bool {
    const VALUE_TYPES: [&str; 21] = [
        "bool", "char", "String", "PathBuf", "OsString", "Option", "f32", "f64", "u8", "u16",
        "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "Vec",
    ];
    let is_named = |entry: &Entry| entry.name == "group" && entry.switch().is_err();
    let is_of_flag = |entry: &Entry| {
        !Place::Nested.takes(&entry.name)
            && (entry.name == "long" || Place::Flag.takes(&entry.name))
    };
    let holds_value = VALUE_TYPES.contains(&name_of(Shape::of(ty).1).as_str());
    attrs.any(is_named) && !attrs.has("capacity") && (holds_value || attrs.any(is_of_flag))
}
