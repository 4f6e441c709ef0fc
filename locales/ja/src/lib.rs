//! The messages of goopt in the language `ja`. Generated; do not edit.

#![no_std]
#![forbid(unsafe_code)]

/// The language tag.
pub const TAG: &str = "ja";

/// The compiled table.
#[rustfmt::skip]
pub const MESSAGES: &str = concat!(
    "goopt table 1:10000100001=ja",
    "dh0",
);
