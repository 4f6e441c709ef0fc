//! Translates a program that stays on [clap](https://docs.rs/clap). Needs the feature `clap`.
//!
//! Put [`parse`] in place of `Cli::parse()`, or [`get_matches`] in place of
//! `command.get_matches()`. clap still parses. goopt chooses the language, sets up
//! [`t!`](crate::t), adds `--language`, accepts translated names, and words the help and every
//! error. [`catalog`] gives the texts to translate.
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
// always did. Only if clap stops does a `probe` of the command find the words that are goopt's, for
// `rewrite` to put into clap's terms. What still stops clap is worded by `page` or `errors`.
mod bridge;
mod catalog;
mod errors;
mod language;
mod mention;
mod page;
mod probe;
mod reasons;
mod rewrite;
mod route;
mod session;
mod texts;
mod unknown;
mod usage;

use ::clap::{ArgMatches, Command};
pub use bridge::Bridge;
pub use catalog::{catalog, update_catalog};

use crate::i18n::Bundle;

/// Reads the process's arguments into a type that derives `clap::Parser`, and makes the user's
/// language that of [`t!`](crate::t). On help or an error, prints and exits.
///
/// ```no_run
/// # use goopt::i18n::Bundle;
/// #[derive(clap::Parser)]
/// struct Cli {}
///
/// # let locales = Bundle::new();
/// let cli = goopt::clap::parse::<Cli>(locales);
/// ```
pub fn parse<T: ::clap::Parser>(bundle: Bundle) -> T {
    Bridge::new(bundle).parse()
}

/// Like [`parse`], for a command made with clap's builder.
pub fn get_matches(command: Command, bundle: Bundle) -> ArgMatches {
    Bridge::new(bundle).get_matches(command)
}
