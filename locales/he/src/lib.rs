//! The messages of goopt in the language `he`. Generated; do not edit.

#![no_std]
#![forbid(unsafe_code)]

/// The language tag.
pub const TAG: &str = "he";

/// The compiled table.
#[rustfmt::skip]
pub const MESSAGES: &str = concat!(
    "goopt table 1:10000100001=he",
    "dh0",
);
