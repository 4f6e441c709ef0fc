//! A command-line parser that speaks its user's language.
//!
//! Describe the command line as a struct, and goopt gives it help, errors, completion and man
//! pages. All of them can be translated, and so can the names of flags and commands. No language is
//! detected and no message is read until a word fails to match or there is something to show.
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use goopt::Args;
//!
//! /// Greets someone
//! #[derive(Args)]
//! struct Greet {
//!     /// How often to greet
//!     #[goopt(short, default = 1)]
//!     times: u8,
//!     /// Whom to greet
//!     #[goopt(pos = 0)]
//!     name: String,
//! }
//!
//! // In `main`, call `Greet::parse()`, which reads the process's arguments.
//! let greet = Greet::parser().try_parse_str("-t 3 Ada")?;
//! assert_eq!((greet.times, greet.name.as_str()), (3, "Ada"));
//! # }
//! # Ok::<(), goopt::Stop>(())
//! ```
//!
//! # Translating
//!
//! goopt's own messages [come translated](locales). Each text of yours has a *key* that is made
//! from the Rust names, such as `greet.times.desc`. A program keeps the translations in one JSON
//! file for each language, and compiles them in with `#[goopt(locales = "locales")]`. The tool
//! `goopt-i18n-gen` collects the keys and checks the files. This example adds the texts in code:
//!
//! ```
//! # #[cfg(feature = "derive")] {
//! use goopt::Args;
//! use goopt::i18n::Bundle;
//!
//! #[derive(Args)]
//! struct Greet {
//!     /// How often to greet
//!     #[goopt(namekey)] // The flag's name is translated too.
//!     times: u8,
//! }
//!
//! let mut bundle = Bundle::new();
//! bundle.add("de", [("greet.times.name", "anzahl"), ("greet.times.desc", "Wie oft")])?;
//! let parser = Greet::parser().user_bundle(bundle);
//! assert_eq!(parser.try_parse_str("--anzahl 3")?.times, 3);
//! let help = parser.try_parse_str("--language de --help").unwrap_err();
//! assert!(help.to_string().contains("Wie oft"));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `times` is the flag's *canonical name*: the one in the code. It works in every language, and it
//! is the name by which the rest of this API refers to the flag.
//!
//! # Where to start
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
//! | translate a program that stays on clap | the module [`clap`][bridge] |
//!
//! If you know clap, search this reference for its names, such as `num_args` or `ArgMatches`.
//!
//! # Features
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `derive` | yes | the derives, `include_locales!` and `include_domain!` |
//! | `cldr` | yes | each language's plural rules and number format, from Unicode's CLDR |
//! | `rtl` | yes | mirrored help for right-to-left languages |
//! | `color` | yes | colour on a terminal |
//! | `json` | yes | locale and configuration files read at run time |
//! | `regex` | yes | the `regex` validator |
//! | `secure` | yes | secrets and their prompts |
//! | `de`, `fr` | yes | goopt's messages in German and French |
//! | `es`, `ja`, ..., `all-locales` | no | its messages in further [languages](locales) |
//! | `dates` | no | jiff's dates as values and as arguments of messages |
//! | `clap` | no | translation of a program that stays on clap |
//!
#![cfg_attr(feature = "clap", doc = "[bridge]: crate::clap")]
#![cfg_attr(not(feature = "clap"), doc = "[bridge]: #features")]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

// The library is a crate of its own so that Cargo can compile it beside the macros.
#[doc(inline)]
pub use goopt_core::*;
#[cfg(feature = "derive")]
pub use goopt_macros::{Args, Choice, Commands, include_domain, include_locales};
