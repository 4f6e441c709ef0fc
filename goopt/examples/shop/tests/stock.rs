//! The program as its users run it.

use std::path::Path;
use std::process::Command;

/// The status, and everything printed.
fn shop(folder: &Path, line: &str) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_shop"));
    let output = command.args(line.split(' ')).current_dir(folder).env_clear().output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn changes_are_kept_and_listed() {
    let folder = tempfile::tempdir().unwrap();
    for line in ["add apple 2", "add pear 1200", "remove apple"] {
        assert_eq!(shop(folder.path(), line).0, Some(0));
    }
    let listed = "pear: 1,200 pieces\napple: 1 piece\n";
    assert_eq!(shop(folder.path(), "list --sort count"), (Some(0), listed.into()));
    assert_eq!(shop(folder.path(), "remove apple 5").0, Some(1));
}

#[test]
fn a_german_line_writes_a_german_report() {
    let folder = tempfile::tempdir().unwrap();
    shop(folder.path(), "add Apfel 1200");
    assert_eq!(shop(folder.path(), "--language de auflisten --ausgabe bericht.txt").0, Some(0));
    let report = std::fs::read_to_string(folder.path().join("bericht.txt")).unwrap();
    assert_eq!(report, "Apfel: 1.200 Stück\n");
}

#[test]
fn a_damaged_file_is_named_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("stock.tsv");
    std::fs::write(&path, "apple\t1\npear\n").unwrap();
    let (status, text) = shop(folder.path(), "add plum");
    assert_eq!(status, Some(1));
    assert!(text.contains("Line 2"), "{text}");
    assert_eq!(std::fs::read_to_string(path).unwrap(), "apple\t1\npear\n");
}
