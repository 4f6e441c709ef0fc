//! Choosing the language: what is on offer, what the user wants, and the order of a search.

mod chain;
mod languages;
mod request;
mod stock;
mod system;
#[cfg(test)]
mod tests;

pub(super) use chain::Chain;
pub(crate) use languages::Languages;
pub(super) use request::Request;
