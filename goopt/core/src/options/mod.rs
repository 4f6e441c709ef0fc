//! The optional parts of a definition.
//!
//! Each module has the builder methods of one part, the pass that they attach to the definition,
//! and its checks. Only those methods name the pass, so a program links the parts that it uses.

pub(crate) mod callbacks;
pub(crate) mod config;
mod delimiters;
mod elements;
pub(crate) mod embedding;
mod preparation;
pub(crate) mod rules;
pub(crate) mod secrets;
mod switches;
pub(crate) mod variables;
mod verify;
