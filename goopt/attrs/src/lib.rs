//! The `#[goopt(...)]` grammar.
