//! Positionals: required, with a default, given by name, and the rest.
//!
//! ```sh
//! cargo run --example positionals -- notes.txt
//! cargo run --example positionals -- notes.txt -v backup urgent draft
//! cargo run --example positionals -- notes.txt --folder backup urgent
//! ```

use std::path::PathBuf;

use goopt::Args;

/// Shows where a document would be filed
#[derive(Args)]
struct Filing {
    /// The document
    #[goopt(pos = 0)]
    document: PathBuf,
    /// Where it goes
    #[goopt(pos = 1, default = "inbox")]
    folder: PathBuf,
    /// Labels to put on it
    #[goopt(rest)]
    labels: Vec<String>,
    /// Show which word went where
    #[goopt(short)]
    verbose: bool,
}

fn main() {
    let filing = Filing::parser().parse();
    println!("{:?} goes to {:?} with {:?}", filing.document, filing.folder, filing.labels);
    if filing.verbose {
        for word in filing.positionals() {
            let (index, slot, flag) = (word.index(), word.slot(), word.flag().unwrap_or("nothing"));
            println!("argument {index}, {:?}, is in slot {slot} and fills {flag}", word.value());
        }
    }
}
