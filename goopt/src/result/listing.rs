//! Lists of what a line held.

use std::ffi::OsStr;

use crate::Source;

/// A flag that the user gave, by any source but its default.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenFlag {
    pub(super) name: String,
    pub(super) path: String,
    pub(super) source: Source,
    pub(super) values: Vec<String>,
}

impl GivenFlag {
    /// The canonical name.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The path of the command that has the flag; empty for the root.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Where the value came from.
    #[must_use]
    pub fn source(&self) -> Source {
        self.source
    }

    /// The value as text, or each item of a list. A secret is masked, and a value from
    /// [`Parsed::set`](crate::Parsed::set) has no text.
    #[must_use]
    pub fn values(&self) -> &[String] {
        &self.values
    }
}

/// A word that is neither a flag, a flag's value nor a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positional<'a> {
    pub(super) index: usize,
    pub(super) slot: usize,
    pub(super) value: &'a OsStr,
    pub(super) flag: Option<&'a str>,
}

impl<'a> Positional<'a> {
    /// Its index in the arguments, where the program's name is 0.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its slot among its command's positionals.
    #[must_use]
    pub fn slot(&self) -> usize {
        self.slot
    }

    /// The word, byte for byte.
    #[must_use]
    pub fn value(&self) -> &'a OsStr {
        self.value
    }

    /// The canonical name of the positional that took it; `None` if it is unbound.
    #[must_use]
    pub fn flag(&self) -> Option<&'a str> {
        self.flag
    }
}
