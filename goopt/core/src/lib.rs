//! The library behind `goopt`, without its macros. Depend on `goopt`, which re-exports all of it.

#![forbid(unsafe_code)]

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
mod lean;
mod lex;
mod line;
pub mod locales;
mod manual;
mod output;
mod parser;
mod resolve;
mod result;
mod run;
mod suggest;
pub mod terminal;
mod text;
pub mod validate;
mod value;

pub use complete::{Candidate, Shell};
pub use definition::{Case, Command, Flag};
pub use derive::{Args, Commands};
pub use error::{Error, ErrorKind};
pub use line::Source;
pub use parser::{Parser, SystemLanguage};
pub use result::{GivenFlag, Parsed, Positional, Scope, Stop, StopKind};
pub use run::{Call, Execution, Failure, HookOrder, Outcome, RunError, Steps};
pub use text::Bidi;
pub use value::Value;
