//! A command-line parser that speaks its user's language.
//!
//! Derive a struct, and get help, errors and even flag and command names in many languages. A line
//! that parses pays for none of them: no language is detected and no message read until a word
//! fails to match or there is something to show.
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use goopt::Args;
//! use goopt::i18n::Bundle;
//!
//! /// Greets someone
//! #[derive(Args)]
//! struct Greet {
//!     /// How often to greet
//!     #[goopt(short, default = "1", namekey)]
//!     times: u8,
//!     /// Whom to greet
//!     #[goopt(pos = 0)]
//!     name: String,
//! }
//!
//! // A program names a folder of JSON files with `#[goopt(locales = "locales")]`, and calls
//! // `Greet::parse()`.
//! let mut bundle = Bundle::new();
//! bundle.add("de", [("greet.times.name", "anzahl")])?;
//! let greet = Greet::parser().user_bundle(bundle).try_parse_str("--anzahl 3 Ada")?;
//! assert_eq!((greet.times, greet.name.as_str()), (3, "Ada"));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | derive a command line | [`Args`](macro@Args), [`Commands`](macro@Commands), [`Choice`] |
//! | build or change one at run time | [`Parser`], [`Command`], [`Flag`] |
//! | check values | [`validate`] |
//! | read the result | [`Parsed`], [`Stop`] |
//! | run commands | [`Call`], [`Execution`] |
//! | show or change the help | [`help`] |
//! | complete in a shell, or write man pages | [`Parser::completions`], [`Parser::man_page`] |
//! | translate the application's own text | [`t!`], [`i18n`] |
//! | translate a program that stays on clap | the module `clap` |
//!
//! # Features
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `derive` | yes | the derives, `include_locales!` and `include_domain!` |
//! | `cldr` | yes | each language's plural rules and number format |
//! | `rtl` | yes | mirrored help for right-to-left languages |
//! | `color` | yes | colour on a terminal |
//! | `json` | yes | locale and configuration files read at run time |
//! | `regex` | yes | the `regex` validator |
//! | `secure` | yes | secrets and their prompts |
//! | `de`, `fr` | yes | goopt's messages in German and French |
//! | `es`, `ja`, ..., `all-locales` | no | its messages in further [languages](locales) |
//! | `dates` | no | jiff's dates as values and as arguments of messages |
//! | `clap` | no | translation of a program that stays on clap |

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

// The library is a crate of its own so that Cargo can compile it beside the macros.
#[doc(inline)]
pub use goopt_core::*;
#[cfg(feature = "derive")]
pub use goopt_macros::{Args, Choice, Commands, include_domain, include_locales};
