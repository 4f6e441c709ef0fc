//! A clap program, translated by one line. It counts the lines, words or bytes of files.
//!
//! ```sh
//! cargo run --example clap_bridge --features clap -- --lang de --help
//! cargo run --example clap_bridge --features clap -- --lang de --einheit wörter README.md
//! ```

use std::path::PathBuf;
use std::process::ExitCode;

use goopt::t;

/// Counts what is in files
#[derive(clap::Parser)]
#[command(name = "count", version)]
struct Count {
    /// What to count
    #[arg(short, long, value_enum, default_value_t = Unit::Lines)]
    unit: Unit,
    /// Leave out files with a lower count
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    at_least: usize,
    /// The files to read
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Unit {
    Lines,
    /// Runs of characters between spaces
    Words,
    Bytes,
}

fn main() -> ExitCode {
    let count =
        goopt::clap::parse::<Count>(goopt::include_locales!("examples/clap_bridge/locales"));

    let mut status = ExitCode::SUCCESS;
    for path in &count.files {
        let name = path.display().to_string();
        let Ok(bytes) = std::fs::read(path) else {
            eprintln!("{}", t!("file.unreadable", name));
            status = ExitCode::FAILURE;
            continue;
        };
        let text = String::from_utf8_lossy(&bytes);
        let total = match count.unit {
            Unit::Lines => text.lines().count(),
            Unit::Words => text.split_whitespace().count(),
            Unit::Bytes => bytes.len(),
        };
        if total >= count.at_least {
            println!("{}", t!("file.total", total, name));
        }
    }
    status
}

#[test]
fn the_english_file_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/clap_bridge/locales/en.json");
    let command = <Count as clap::CommandFactory>::command();
    let changed = goopt::clap::update_catalog(&command, path).unwrap();
    assert!(!changed, "en.json was out of date: commit it");
}
