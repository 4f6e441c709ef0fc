//! The messages of goopt in the language `zh-Hant`. Generated; do not edit.

#![no_std]
#![forbid(unsafe_code)]

/// The language tag.
pub const TAG: &str = "zh-Hant";

/// The compiled table.
#[rustfmt::skip]
pub const MESSAGES: &str = concat!(
    "goopt table 1:20000100001=zh-Hant",
    "0d1200",
);
