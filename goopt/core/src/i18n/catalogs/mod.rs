//! Where texts come from: compiled tables, files read at run time, and other libraries.

mod backend;
pub(super) mod built_in;
mod bundle;
mod catalog;
mod error;
mod groups;
#[cfg(feature = "json")]
mod json;
mod locale;
mod spelling;

pub use backend::Backend;
pub use bundle::Bundle;
pub(super) use catalog::{Catalog, Texts};
pub use error::LoadError;
pub(super) use error::parse_tag;
#[cfg(feature = "clap")]
pub(crate) use json::unreadable;
pub use locale::Locale;
pub(crate) use spelling::{NameFilter, Spelling};
