//! Completion, through the example `completion`. `cargo test` builds that; when this target is
//! run alone, run `cargo build --example completion` first.

mod completers;
#[cfg(feature = "derive")]
mod grammar;
mod offers;
mod scripts;
#[cfg(unix)]
mod shells;
#[cfg(unix)]
mod terminal;

use std::path::PathBuf;
use std::process::Command;

fn example() -> PathBuf {
    let test = std::env::current_exe().unwrap();
    let name = format!("completion{}", std::env::consts::EXE_SUFFIX);
    let path = test.parent().unwrap().with_file_name("examples").join(name);
    assert!(path.exists(), "run `cargo build --example completion` first");
    path
}

/// The example's status, output and error output, with exactly these variables.
fn run(variables: &[(&str, &str)], arguments: &[&str]) -> (i32, String, String) {
    let mut command = Command::new(example());
    let output = command.env_clear().envs(variables.to_vec()).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}
