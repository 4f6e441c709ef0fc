//! The library behind `goopt`, without its macros. Depend on `goopt`, which re-exports all of it.

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod check;
#[cfg(feature = "clap")]
pub mod clap;
pub mod complete;
mod definition;
mod derive;
mod environment;
mod error;
mod evaluate;
pub mod help;
pub mod i18n;
mod label;
mod lex;
mod line;
pub mod locales;
mod manual;
mod options;
mod outlined;
mod output;
mod parser;
mod resolve;
mod result;
mod suggest;
pub mod terminal;
mod text;
pub mod validate;
mod value;

pub use complete::candidate::Candidate;
pub use complete::shell::Shell;
pub use definition::{Case, Command, Flag};
pub use error::{Error, ErrorKind};
pub use line::Source;
pub use options::callbacks::{Call, Execution, Failure, HookOrder, Outcome, RunError, Steps};
pub use parser::{Args, Commands, Parser, SystemLanguage};
pub use resolve::Words;
pub use result::{GetError, GivenFlag, Occurrence, Parsed, Positional, Scope, Stop, StopKind};
pub use text::Bidi;
pub use value::Value;
