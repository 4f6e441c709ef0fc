//! A command-line parser that speaks its user's language.

#![forbid(unsafe_code)]

mod environment;
pub mod i18n;
pub mod locales;
mod text;

#[cfg(feature = "derive")]
pub use goopt_macros::include_locales;
pub use text::Bidi;
