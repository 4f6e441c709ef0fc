//! The traits through which an application gets the parser of a derived type.

use super::Parser;
use crate::derive::{Derived, Variants};

/// A struct that describes a command line.
///
/// Only `#[derive(Args)]` implements it. Its supertrait `Derived` is internal
/// and no part of the API.
pub trait Args: Derived {
    /// Reads the process's arguments. On `--help`, `--version` or an error, it prints the text and
    /// exits.
    ///
    /// It runs no callbacks. To run them, use [`parser`](Self::parser) with [`Parser::execution`].
    ///
    /// ```
    /// use goopt::Args;
    ///
    /// #[derive(Args)]
    /// struct Cli {
    ///     #[goopt(default = 8080)]
    ///     port: u16,
    /// }
    ///
    /// // This example is run with no arguments.
    /// assert_eq!(Cli::parse().port, 8080);
    /// ```
    #[must_use]
    fn parse() -> Self {
        Parser::derived().parse_value()
    }

    /// The [`Parser`] for this type. Use it to change a setting, or to parse other arguments in a
    /// test.
    ///
    /// ```
    /// use goopt::Args;
    ///
    /// #[derive(Args)]
    /// struct Cli { port: u16 }
    ///
    /// assert_eq!(Cli::parser().try_parse_str("--port 80")?.port, 80);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    fn parser() -> Parser<Self> {
        Parser::derived()
    }
}

/// An enum whose variants are commands.
///
/// It is the type of a `#[goopt(command)]` field, or the whole command line of a program that has
/// nothing but commands.
///
/// Only `#[derive(Commands)]` implements it. Its supertraits `Derived` and `Variants` are internal
/// and no part of the API.
pub trait Commands: Derived + Variants {
    /// Reads the process's arguments. On `--help`, `--version` or an error, it prints the text and
    /// exits.
    ///
    /// It runs no callbacks. To run them, use [`parser`](Self::parser) with [`Parser::execution`].
    #[must_use]
    fn parse() -> Self {
        Parser::derived().parse_value()
    }

    /// The [`Parser`] for this type. Use it to change a setting, or to parse other arguments in a
    /// test.
    ///
    /// ```
    /// use goopt::Commands;
    ///
    /// #[derive(Commands, Debug, PartialEq)]
    /// enum Cli { Start, Stop }
    ///
    /// assert_eq!(Cli::parser().try_parse_str("start")?.into_inner(), Cli::Start);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    fn parser() -> Parser<Self> {
        Parser::derived()
    }
}
