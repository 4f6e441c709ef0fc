//! Mistakes that no single attribute shows.

pub(crate) mod defaults;
pub(crate) mod flag;
pub(crate) mod siblings;
