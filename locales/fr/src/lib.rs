//! The messages of goopt in the language `fr`. Generated; do not edit.

#![no_std]
#![forbid(unsafe_code)]

/// The language tag.
pub const TAG: &str = "fr";

/// The compiled table.
#[rustfmt::skip]
pub const MESSAGES: &str = concat!(
    "goopt table 1:10000100001=fr",
    "dh0",
);
