//! Where texts come from: compiled tables, files read at run time, and other libraries.

mod backend;
mod built_in;
mod bundle;
mod error;
#[cfg(feature = "json")]
mod json;
mod locale;
mod shelf;

pub use backend::Backend;
pub(super) use built_in::push_built_in;
pub use bundle::Bundle;
pub use error::LoadError;
pub(super) use error::parse_tag;
#[cfg(feature = "clap")]
pub(crate) use json::unreadable;
pub use locale::Locale;
pub(crate) use shelf::Spelling;
pub(super) use shelf::{Shelf, Texts};
