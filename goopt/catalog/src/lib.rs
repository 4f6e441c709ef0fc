//! Locale files, message syntax and compiled tables for goopt.
//!
//! The macros, the library and `goopt-i18n-gen` all go through this crate, so they cannot read a
//! file differently. It has no stable API of its own: depend on `goopt`.

#![forbid(unsafe_code)]

pub mod format;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "compile")]
pub mod markup;
#[cfg(feature = "compile")]
pub mod normalize;
pub mod number;
pub mod plural;
pub mod table;
pub mod tag;

/// The value of `key` in a table that is sorted by its keys. Inlined, the search is unrolled for
/// the length of each table, at half a KiB a call.
#[inline(never)]
fn look_up<'t, K: Ord, V>(table: &'t [(K, V)], key: &K) -> Option<&'t V> {
    table.binary_search_by(|(own, _)| own.cmp(key)).ok().map(|position| &table[position].1)
}
