//! What the derives accept, and the compile errors for what they refuse.
#![cfg(feature = "derive")]

mod accepted;
mod hygiene;

/// After a change to a message, `TRYBUILD=overwrite` rewrites the `.stderr` files.
#[test]
fn mistakes_are_compile_errors_at_their_tokens() {
    trybuild::TestCases::new().compile_fail("tests/compile/refused/*.rs");
}
