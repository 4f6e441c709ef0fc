//! Translation: where texts come from, which language is chosen, and how a message is filled in.
//!
//! A [`Bundle`] holds texts in any number of languages, a [`Translator`] reads them in one, and
//! [`t!`](crate::t) asks a translator for a text. A [`Message`] waits until it is shown.
//!
//! ```
//! use goopt::i18n::{Bundle, Translator};
//!
//! let mut bundle = Bundle::new();
//! bundle.add("en", [("files.one", "%d file in %s"), ("files.other", "%d files in %s")])?;
//! bundle.add("de", [("files.one", "%d Datei in %s"), ("files.other", "%d Dateien in %s")])?;
//!
//! let german = Translator::new(&bundle, "de-AT")?;
//! assert_eq!(goopt::t!(german => "files", 3, "src"), "3 Dateien in src");
//! # Ok::<(), goopt::i18n::LoadError>(())
//! ```

mod argument;
mod catalogs;
mod choice;
mod direction;
mod full_stop;
mod macros;
mod message;
#[doc(hidden)]
pub(crate) mod probe;
mod process;
mod render;
mod translator;

pub use argument::Argument;
pub(crate) use catalogs::Spelling;
#[cfg(feature = "clap")]
pub(crate) use catalogs::unreadable;
pub use catalogs::{Backend, Bundle, LoadError, Locale};
pub(crate) use choice::Languages;
pub use message::Message;
pub use process::extend_default;
pub use translator::Translator;
