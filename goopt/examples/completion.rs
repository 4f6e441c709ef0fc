//! Completion in the user's language. In bash:
//!
//! ```sh
//! cargo build --example completion
//! PATH=$PWD/target/debug/examples:$PATH
//! source <(COMPLETE=bash completion)
//! completion trip book --to <Tab>
//! ```
//!
//! The program prints what it was given.

use std::path::PathBuf;

use goopt::{Command, Flag, Parser, complete, validate};

fn main() -> Result<(), goopt::i18n::LoadError> {
    let cities = ["New York", "New Delhi", "St. John's", "Zürich", "東京", "'s-Hertogenbosch"];
    let book = Command::new("book")
        .desc("Book a trip")
        .desckey("book.desc")
        .namekey("book.name")
        .flag(Flag::value::<String>("to").short('t').validator(validate::isoneof(cities)))
        .flag(Flag::list::<String>("seat").validator(validate::isoneof(["row:front", "row:back"])))
        .flag(Flag::value::<String>("note").desc("A saved note").complete(saved_notes))
        .flag(Flag::value::<String>("wish").complete(|_| ["meal=", "rail/", "quiet"]))
        .flag(Flag::value::<PathBuf>("album").complete(complete::folders))
        .flag(Flag::value::<PathBuf>("map").complete(complete::files(["gpx"])))
        .flag(Flag::value::<String>("viewer").complete(complete::commands))
        .flag(Flag::value::<PathBuf>("journal").complete(complete::nothing))
        .flag(Flag::value::<PathBuf>("ticket").pos(0));
    let output = Flag::value::<PathBuf>("output")
        .desc("Write the receipt here")
        .desckey("output.desc")
        .namekey("output.name");
    let root = Command::new("completion")
        .flag(output)
        .flag(Flag::switch("color").negatable())
        .flag(Flag::switch("trace").hidden())
        .command(Command::new("trip").desc("Manage trips").command(book));

    let mut bundle = goopt::i18n::Bundle::new();
    bundle.add("de", [("book.name", "buchen"), ("book.desc", "Eine Reise buchen")])?;
    bundle.add("de", [("output.name", "übersicht"), ("output.desc", "Beleg hierhin schreiben")])?;

    let parsed = Parser::new(root).user_bundle(bundle).completions().parse();
    println!("ran {}: {:?}", parsed.path(), std::env::args().skip(1).collect::<Vec<_>>());
    Ok(())
}

/// The lines of `notes.txt` in the current folder, each as its own description.
fn saved_notes(_typed: &str) -> Vec<(String, String)> {
    let notes = std::fs::read_to_string("notes.txt").unwrap_or_default();
    notes.lines().map(|note| (note.to_owned(), note.to_owned())).collect()
}
