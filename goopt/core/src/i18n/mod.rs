//! Translation: where texts come from, which language is chosen, and how a message is filled in.
//!
//! A [`Bundle`] holds texts in any number of languages, a [`Translator`] reads them in one, and
//! [`t!`](crate::t) asks a translator for a text. A [`Message`] is a text that is translated only
//! when it is shown, such as an error. A library keeps its texts in a [`Domain`].
//!
//! | Term | Means |
//! |---|---|
//! | key | the identifier of a text, which is the same in every language |
//! | tag | a language's code, such as `de` or `pt-BR` |
//! | locale file | the JSON file with one language's texts, such as `locales/de.json` |
//! | source language | the language that the others are translated from; English by default |
//! | the process's translator | the global one that a plain `t!` uses; `parse` sets it |
//!
//! ```
//! use goopt::i18n::{Bundle, Translator};
//!
//! let mut bundle = Bundle::new();
//! bundle.add("en", [("files.one", "{count} file"), ("files.other", "{count} files")])?;
//! bundle.add("de", [("files.one", "{count} Datei"), ("files.other", "{count} Dateien")])?;
//!
//! let german = Translator::new(&bundle, "de-AT")?;
//! assert_eq!(goopt::t!(german => "files", count = 3), "3 Dateien");
//! # Ok::<(), goopt::i18n::LoadError>(())
//! ```

mod argument;
mod catalogs;
mod choice;
mod defaults;
mod direction;
mod domain;
#[doc(hidden)]
pub(crate) mod expansion;
mod full_stop;
mod macros;
mod message;
mod process;
mod render;
mod translator;

pub use argument::Argument;
#[cfg(feature = "clap")]
pub(crate) use catalogs::unreadable;
pub use catalogs::{Backend, Bundle, LoadError, Locale};
pub(crate) use catalogs::{NameFilter, Spelling};
pub(crate) use choice::{Languages, own_name};
pub use domain::Domain;
pub use message::Message;
pub use process::extend_default;
pub use translator::Translator;
