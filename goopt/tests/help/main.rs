//! Help, man pages and Markdown, through the public API.

mod contents;
mod fixtures;
mod from_code;
mod languages;
mod manual;
mod markdown;
#[cfg(feature = "rtl")]
mod right_to_left;
mod settings;
mod styles;
mod usage;
mod widths;
