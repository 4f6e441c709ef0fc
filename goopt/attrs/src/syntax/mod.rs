//! From tokens to values: what an attribute looks like, whatever it means.

pub(crate) mod attributes;
pub(crate) mod clap;
pub(crate) mod docs;
pub(crate) mod entry;
pub(crate) mod place;
pub(crate) mod reflow;
pub(crate) mod spelling;
pub(crate) mod split;
pub(crate) mod text;
pub(crate) mod validator_names;
