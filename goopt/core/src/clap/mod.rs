//! Translates a program that stays on [clap](https://docs.rs/clap). Needs the feature `clap`.
//!
//! Put [`parse`] in place of `Cli::parse()`, or [`get_matches`] in place of
//! `command.get_matches()`. clap still parses. In the *source language*, the one that the program
//! is written in, clap also still prints the help and the errors. goopt chooses the language, sets
//! up [`t!`](crate::t), accepts `--language` and translated names, and writes the help and the
//! errors of every other language.
//!
//! [`update_catalog`] collects the texts to translate. [`translate`] and [`translate_error`] are
//! for what the program prints through clap itself.
//!
//! ```
//! use goopt::clap::Bridge;
//! use goopt::i18n::Bundle;
//!
//! /// Packs files
//! #[derive(clap::Parser)]
//! struct Pack {
//!     /// Compression level
//!     #[arg(long)]
//!     level: u8,
//! }
//!
//! // A program calls `goopt::clap::parse::<Pack>(goopt::include_locales!("locales"))`.
//! let mut bundle = Bundle::new();
//! bundle.add("de", [("flag.level.name", "stufe"), ("app.desc", "Packt Dateien")])?;
//! let (pack, _) = Bridge::new(bundle).try_parse_from::<Pack>(["pack", "--stufe", "9"])?;
//! assert_eq!(pack.level, 9);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The application's command first reads the line as it stands, so what clap accepts means what it
// always did. Only if clap stops does a `dry_run` find the words that are goopt's, for `rewrite` to
// put into clap's terms. What still stops clap is shown as `original` leaves it, or translated by
// `page` or `errors`. `session` takes these steps in order.
mod bridge;
mod catalog;
mod dry_run;
mod errors;
mod inspect;
mod language;
mod mention;
mod original;
mod own_error;
mod page;
mod reasons;
mod requirement;
mod rewrite;
mod route;
mod sequences;
mod session;
mod stop;
mod texts;
mod theme;
mod translate;
mod unknown;
mod usage;

use std::ffi::OsString;

use ::clap::{ArgMatches, Command};
pub use bridge::Bridge;
pub use catalog::{catalog, update_catalog};
pub use own_error::translate_error;
pub use translate::translate;

use crate::i18n::Bundle;

/// Reads the process's arguments into a type that derives `clap::Parser`, and makes
/// [`t!`](crate::t) use the user's language. On `--help`, `--version` or an error, it prints the
/// text and exits.
///
/// ```
/// #[derive(clap::Parser)]
/// struct Cli {
///     #[arg(long, default_value_t = 6)]
///     level: u8,
/// }
///
/// # let locales = goopt::i18n::Bundle::new();
/// let cli = goopt::clap::parse::<Cli>(locales);
/// // This example is run with no arguments.
/// assert_eq!(cli.level, 6);
/// ```
pub fn parse<T: ::clap::Parser>(bundle: Bundle) -> T {
    Bridge::new(bundle).parse()
}

/// Like [`parse`], in place of `Cli::parse_from(arguments)`. The program's name comes first.
///
/// ```
/// # use goopt::i18n::Bundle;
/// #[derive(clap::Parser)]
/// struct Cli {
///     file: String,
/// }
///
/// # let locales = Bundle::new();
/// let cli = goopt::clap::parse_from::<Cli>(locales, ["pack", "notes.txt"]);
/// assert_eq!(cli.file, "notes.txt");
/// ```
pub fn parse_from<T: ::clap::Parser>(
    bundle: Bundle,
    arguments: impl IntoIterator<Item: Into<OsString>>,
) -> T {
    Bridge::new(bundle).parse_from(arguments)
}

/// Like [`parse`], for a command made with clap's builder.
pub fn get_matches(command: Command, bundle: Bundle) -> ArgMatches {
    Bridge::new(bundle).get_matches(command)
}

/// Like [`get_matches`], in place of `command.get_matches_from(arguments)`.
///
/// ```
/// # let locales = goopt::i18n::Bundle::new();
/// let command = clap::Command::new("pack").arg(clap::Arg::new("file"));
/// let matches = goopt::clap::get_matches_from(command, locales, ["pack", "notes.txt"]);
/// assert!(matches.contains_id("file"));
/// ```
pub fn get_matches_from(
    command: Command,
    bundle: Bundle,
    arguments: impl IntoIterator<Item: Into<OsString>>,
) -> ArgMatches {
    Bridge::new(bundle).get_matches_from(command, arguments)
}
