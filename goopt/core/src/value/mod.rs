//! Turning text into typed values, and holding them.

mod choice;
mod config_entry;
#[cfg(feature = "dates")]
mod dates;
mod file;
#[cfg(feature = "json")]
mod json_config;
mod numbers;
mod standard;
mod stored;
mod value_type;

pub use choice::Choices;
pub(crate) use choice::{ChoiceSet, explain_choices};
pub(crate) use config_entry::ConfigEntry;
#[cfg(feature = "clap")]
pub(crate) use file::explain as explain_io;
pub(crate) use file::{FILE_LIMIT, read_text};
#[cfg(feature = "json")]
pub(crate) use json_config::read_json_config;
pub(crate) use numbers::{parse_number, parse_whole};
pub(crate) use standard::{IP_EXAMPLE, parse_switch};
pub(crate) use stored::Stored;
pub(crate) use value_type::{Class, CustomParser, boxed_reason, custom_parser, reason, utf8};
pub use value_type::{Value, ValueType};
