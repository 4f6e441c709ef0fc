//! The source-language file.

use std::fs;

use goopt::clap::{catalog, update_catalog};
use goopt_catalog::json::Document;

use crate::pack;

#[test]
fn keys_follow_the_path() {
    let file = Document::parse(catalog(&pack())).unwrap();
    let text = |key| file.get(key).map(|entry| entry.text());
    assert_eq!(text("app.desc"), Some("Packs files"));
    assert_eq!(text("app.long_desc"), Some("Packs files\n\nIt keeps 100%s of them."));
    assert_eq!(text("flag.verbose.desc"), Some("Print more detail"));
    assert_eq!(text("flag.mode.value.fast.desc"), Some("Spend little time"));
    assert_eq!(text("heading.Layout"), Some("Layout"));
    assert_eq!(text("cmd.add.flag.files.value_name"), Some("FILE"));
    assert_eq!(text("cmd.remote.show.desc"), Some("Show one"));
    assert_eq!(text("cmd.remote.show.flag.all.desc"), Some("Every one"));
    for absent in ["cmd.add.flag.verbose.desc", "flag.help.desc", "cmd.help.desc"] {
        assert_eq!(text(absent), None, "{absent}");
    }
}

#[test]
fn an_update_keeps_what_is_not_the_commands() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("locales/en.json");
    assert!(update_catalog(&pack(), &path).unwrap());
    assert_eq!(fs::read_to_string(&path).unwrap(), catalog(&pack()));
    assert!(!update_catalog(&pack(), &path).unwrap());

    let old = "{\n\t\"app.desc\": \"Old\",\n\t\"flag.gone.desc\": \"Gone\",\n\t\"flag.a.name\": \"a\",\n\t\"app.hello\": \"Hi\"\n}\n";
    fs::write(&path, old).unwrap();
    assert!(update_catalog(&clap::Command::new("pack").about("New"), &path).unwrap());
    let new = old.replace("Old", "New").replace("\t\"flag.gone.desc\": \"Gone\",\n", "");
    assert_eq!(fs::read_to_string(&path).unwrap(), new);
}

#[test]
fn a_broken_file_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("en.json");
    fs::write(&path, "{\"a\": \"A\",}").unwrap();
    assert!(update_catalog(&pack(), &path).unwrap_err().to_string().contains("en.json:1:"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "{\"a\": \"A\",}");
}
