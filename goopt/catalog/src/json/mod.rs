//! Locale files: one JSON object a language, read as a flat list of dotted keys.
//!
//! ```
//! use goopt_catalog::json::Document;
//!
//! let file = Document::parse(br#"{"stock": {"one": "%s item", "other": "[TODO] %s items"}}"#)?;
//! let entries: Vec<_> = file.entries().map(|entry| (entry.key(), entry.translation())).collect();
//! assert_eq!(entries, [("stock.one", Some("%s item")), ("stock.other", None)]);
//! # Ok::<(), goopt_catalog::json::Fault>(())
//! ```
//!
//! The reader is this crate's own because a general one reports neither where each entry stands
//! nor the causes of mistakes in a translator's terms, and cannot edit a file in place.

mod annotation;
mod document;
mod edit;
mod encoding;
mod fault;
mod file;
mod folder;
mod index;
mod position;
mod reader;
mod string;
#[cfg(test)]
mod tests;
mod value;

pub use annotation::Note;
pub use document::{Document, Entry};
pub use edit::{Editor, Place};
pub use encoding::Encoding;
pub use fault::{Cause, Fault};
pub use file::read_bytes;
pub use folder::{Folder, LanguageFile, json_files};
pub use position::Position;
pub use reader::is_conflict_marker;
pub use value::Value;

/// The size of the largest file that is read, in bytes.
pub const MAX_FILE_SIZE: usize = 64 << 20;

/// How many objects may stand inside one another, the outermost included.
pub const MAX_DEPTH: usize = 32;
