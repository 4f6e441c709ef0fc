//! The keys that the derive gives to descriptions and names.

use goopt_rules::Case;
use proc_macro2::Ident;
use syn::ext::IdentExt;

/// What all the derived keys of one item start with: `<type>`, `<type>.<member>` or
/// `<type>.<variant>.<field>`.
///
/// It follows the names in Rust, so renaming a flag on the command line keeps its translations.
#[derive(Clone, Debug)]
pub struct Stem(String);

impl Stem {
    /// The stem of a type, unless `key = "..."` replaces it.
    pub(crate) fn of_type(ident: &Ident, key: Option<String>) -> Self {
        Self(key.unwrap_or_else(|| snake_case(ident)))
    }

    pub(crate) fn member(&self, ident: &Ident) -> Self {
        Self(self.key(&snake_case(ident)))
    }

    /// The key that ends in `part`: `desc`, `name`, `value_name`, `prompt` and so on.
    pub fn key(&self, part: &str) -> String {
        format!("{}.{part}", self.0)
    }

    /// The stem itself.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// The key of a heading. Every section with this title shares it.
pub fn heading_key(title: &str) -> String {
    format!("heading.{title}")
}

fn snake_case(ident: &Ident) -> String {
    Case::Snake.apply(&ident.unraw().to_string())
}
