//! The compiled table: the texts of one or more languages in one string, searched in place.
//!
//! A static string holds no pointer, so it costs nothing until it is read; and slices of a `str`
//! need no UTF-8 check. The table is a grid of cells followed by an ASCII index:
//!
//! ```text
//! row 0     header, then the tag of each language
//! row 1..   key and `=`, then its text in each language (empty if it has none)
//! ends      for each cell, twice the offset of its end, plus its mark
//! slots     a hash table of row numbers with linear probing; 0 is a free slot
//! ```
//!
//! The header is `goopt table 1:` and the counts of rows and languages. Every number has five
//! digits in base 64, from `0` upwards. A marked key has plural
//! forms in other rows. A marked text is a name with accents, and is followed by its NFC and NFD
//! spellings, with a space before each.
//!
//! `include_locales!` and the build script of `goopt-core` may write a second form, in which keys
//! with the same texts share one row of them, as the flags that many commands repeat do. Only the
//! version that wrote it reads it:
//!
//! ```text
//! cells     the header and the tags, every key without its `=`, and each distinct row of texts
//! ends      as above
//! links     for each row, the number of the cell where its texts start
//! slots     as above
//! ```
//!
//! If its cells take less than 1 MiB, the numbers after them have three digits in base 128.
//!
//! Its header is `goopt shared:` and the counts of rows, languages and cells.

mod build;
mod layout;
mod names;
mod read;
#[cfg(test)]
mod tests;

pub use build::{Builder, is_untranslated};
pub use names::NAME_SUFFIX;
pub use read::{Row, Table, Text};

/// The version of the format that this crate reads and writes.
pub const VERSION: u32 = 1;
