//! The `#[goopt(...)]` grammar and the keys that it derives.
//!
//! The derive macros and `goopt-i18n-gen` both read definitions through this crate, so they never
//! disagree about a name or a key. It has no stable API: depend on `goopt` instead.
//!
//! Reading goes on after a mistake. The result holds all that could be understood, and [`Errors`]
//! holds the rest.
//!
//! ```
//! use goopt_attrs::{Errors, Struct};
//!
//! let input = syn::parse_quote! {
//!     struct Shop {
//!         /// Most connections at once
//!         max_connections: u32,
//!     }
//! };
//! let mut errors = Errors::default();
//! let shop = Struct::read(&input, &mut errors).unwrap();
//! let label = &shop.fields[0].flag().unwrap().label;
//! assert_eq!(label.name.text, "max-connections");
//! assert_eq!(label.stem.key("desc"), "shop.max_connections.desc");
//! errors.finish()?;
//! # Ok::<(), syn::Error>(())
//! ```

mod errors;
mod keys;
mod model;
mod syntax;

pub use errors::Errors;
pub use goopt_rules::Case;
pub use keys::{Stem, heading_key};
pub use model::choice::{ChoiceEnum, ChoiceVariant};
pub use model::command_settings::{Abbreviations, CommandSettings};
pub use model::commands::{CommandEnum, Payload, Variant};
pub use model::container::{Container, Generics, Struct};
pub use model::field::{Embedding, Field, Role};
pub use model::flag::{Flag, Position};
pub use model::flag_parts::{
    ConfigFile, Dependency, File, OtherDefault, Rules, Splitting, Variable,
};
pub use model::label::{Hidden, Label, NameKey};
pub use model::naming::Conventions;
pub use model::shape::Shape;
pub use model::validator::{Regex, Validator};
pub use syntax::reflow::flattened;
pub use syntax::split::split_commas;
pub use syntax::text::{Text, Word};
