//! The traits that the derives implement.

use super::Reader;
use crate::definition::Body;
use crate::i18n::Bundle;
use crate::{Case, Command, Parser};

/// A struct that describes a command line.
///
/// Only [the derive](macro@crate::Args) implements it. Its supertrait is no part of the API.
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
/// Only [the derive](macro@crate::Commands) implements it. Its supertraits are no part of the API.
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

/// A type that defines the members of a command and is filled from them.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[derive(goopt::Args)]`")]
pub trait Derived: Sized + 'static {
    /// How many flags `define` adds.
    const FLAGS: usize;
    /// The program's name, if this is the root: the attribute `name`, else that of Cargo's binary
    /// or package. It is empty in a build without Cargo.
    const NAME: &'static str;

    /// Applies the type's own attributes to the command, the root or a variant, that it defines.
    fn describe(command: Command) -> Command;

    /// The translations and their source language, if this is the root.
    fn locales() -> Option<(Bundle, &'static str)> {
        None
    }

    /// Adds the members.
    fn define(body: &mut Body);

    /// Reads the members, in the order in which `define` adds them.
    fn fill(reader: &mut Reader<'_>) -> Option<Self>;
}

/// The variants of an enum of commands.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[derive(goopt::Commands)]`")]
pub trait Variants: Sized + 'static {
    /// How many there are.
    const COUNT: usize;
    /// The `rename_all` that their names follow, for `check`.
    const CASE: Option<Case> = None;

    /// The variant with this canonical name or alias.
    fn find(word: &str) -> Option<usize>;

    /// The command of a variant, `index` being below `COUNT`.
    fn variant(index: usize) -> Command;

    /// Reads a variant from the members of its command.
    fn fill_variant(index: usize, reader: &mut Reader<'_>) -> Option<Self>;
}
