//! A command-line parser that speaks its user's language.

#![forbid(unsafe_code)]

mod environment;
pub mod i18n;
mod text;

pub use text::Bidi;
