//! Rebuilds the tool when a language is added to it.

fn main() {
    println!("cargo:rerun-if-changed=locales");
}
