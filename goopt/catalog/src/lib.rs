//! Locale files, message syntax and compiled tables for goopt.
//!
//! The macros, the library and `goopt-i18n-gen` all go through this crate, so they cannot read a
//! file differently. It has no stable API of its own: depend on `goopt`.

#![forbid(unsafe_code)]

pub mod format;
#[cfg(feature = "json")]
pub mod json;
pub mod plural;
pub mod table;
pub mod tag;
