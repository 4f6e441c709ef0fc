//! The traits through which an application gets the parser of a derived type.

use super::Parser;
use crate::derive::{Derived, Variants};

/// A struct that describes a command line.
///
/// Only `#[derive(Args)]` implements it. Its supertrait is no part of the API.
pub trait Args: Derived {
    /// Reads the process's arguments. On help or an error, prints and exits. It runs no callback:
    /// for those, give [`parser`](Self::parser) an [`execution`](Parser::execution).
    #[must_use]
    fn parse() -> Self {
        Parser::derived().parse_value()
    }

    /// The parser, to change or to use on other arguments.
    fn parser() -> Parser<Self> {
        Parser::derived()
    }
}

/// An enum whose variants are commands.
///
/// It is the type of a `#[goopt(command)]` field, or the whole command line of a program that has
/// nothing but commands.
///
/// Only `#[derive(Commands)]` implements it. Its supertraits are no part of the API.
pub trait Commands: Derived + Variants {
    /// Reads the process's arguments. On help or an error, prints and exits. It runs no callback:
    /// for those, give [`parser`](Self::parser) an [`execution`](Parser::execution).
    #[must_use]
    fn parse() -> Self {
        Parser::derived().parse_value()
    }

    /// The parser, to change or to use on other arguments.
    fn parser() -> Parser<Self> {
        Parser::derived()
    }
}
