//! The tag module.
