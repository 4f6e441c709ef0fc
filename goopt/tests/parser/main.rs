//! The parser, through the public API.

mod awkward;
mod callbacks;
mod check;
mod commands;
mod descriptions;
mod editing;
mod errors;
mod groups;
mod harness;
mod hooks;
mod languages;
mod libraries;
mod messages;
mod names;
mod naming;
mod parsed;
mod positionals;
#[cfg(unix)]
mod process;
mod rules;
mod secrets;
mod sources;
mod traits;
mod validators;
mod values;
mod words;
