//! The plural module.
