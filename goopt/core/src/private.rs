//! What the macros' output, `goopt-i18n-gen` and the fuzz targets call. It has no stable API.
//!
//! All of those are tied to this very version. Code that a user stores must never name it.

use std::ffi::OsString;

pub use crate::derive::*;
use crate::environment::Environment;
pub use crate::i18n::Bundle;
pub use crate::options::embedding::flattened_variant;
pub use crate::options::variables::prefixed_env;
pub use crate::{Args, Case, Command, Commands, validate};
use crate::{Parser, Stop};

pub mod i18n {
    pub use crate::i18n::expansion::*;
}

/// What `parse` would print for a shell, without the exit.
pub fn completion_reply<T>(
    parser: &Parser<T>,
    arguments: &[OsString],
) -> Option<Result<String, Stop>> {
    crate::complete::respond(&parser.settings, &parser.root, arguments)
}

pub fn escape(text: &str) -> String {
    crate::text::escape(text)
}

/// Whether a standard stream gets colour. A Windows console is also made ready for it.
pub fn wants_color(is_terminal: bool) -> bool {
    crate::text::wants_color(&Environment::Process, is_terminal)
}
