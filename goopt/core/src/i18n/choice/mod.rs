//! Choosing the language: what is on offer, what the user wants, and the order of a search.

mod chain;
mod languages;
mod layers;
mod names;
mod request;
mod system;
#[cfg(test)]
mod tests;

pub(super) use chain::{Chain, Link};
pub(crate) use languages::Languages;
pub(crate) use names::own_name;
pub(super) use request::Request;
