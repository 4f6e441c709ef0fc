//! The parser, through the public API.

mod abbreviations;
mod awkward;
mod callbacks;
mod check;
mod commands;
mod descriptions;
mod editing;
mod embedding;
mod errors;
mod groups;
mod harness;
mod hooks;
mod indexed_names;
mod languages;
mod later_wins;
mod libraries;
mod messages;
mod names;
mod naming;
mod outside;
mod parsed;
mod positionals;
#[cfg(unix)]
mod process;
mod requirements;
mod rules;
mod secrets;
mod several_words;
mod shapes;
mod slots;
mod sources;
mod spellings;
mod stops;
mod traits;
mod usage;
mod validators;
mod values;
#[cfg(windows)]
mod windows;
mod words;
mod wrapping;
