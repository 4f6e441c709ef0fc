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
fn an_update_removes_only_keys_that_it_could_have_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("en.json");
    let own = [
        "app.report.desc",
        "app.report.after_help",
        "app.2.value_name",
        "cmd.desc",
        "cmd.add.done",
        "flag.desc",
        "flag.level.usage_line",
        "flag.level.prompt",
        "report.desc",
    ];
    let reserved = [
        "app.help_template",
        "cmd.a.b.long_after_help",
        "cmd.a.flag.size.2.value_name",
        "flag.log.level.long_desc",
        "flag.mode.value.fast.desc",
        "heading.Layout",
    ];
    let entries: Vec<_> =
        own.iter().chain(&reserved).map(|key| format!("{key:?}: \"A\"")).collect();
    fs::write(&path, format!("{{{}}}", entries.join(", "))).unwrap();
    assert!(update_catalog(&clap::Command::new("pack"), &path).unwrap());
    let file = Document::read(&path).unwrap();
    assert_eq!(file.entries().map(|entry| entry.key()).collect::<Vec<_>>(), own);
}

#[test]
fn an_update_names_the_keys_that_it_removes() {
    let output = std::process::Command::new(std::env::current_exe().unwrap())
        .args(["--exact", "catalog::an_update_keeps_what_is_not_the_commands", "--nocapture"])
        .env_remove("GOOPT_LANG")
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.starts_with("The key “flag.gone.desc” was removed from "), "{said}");
    assert_eq!(said.lines().count(), 1);
}

#[test]
fn a_template_and_a_usage_line_are_in_the_catalog_without_their_colours() {
    let command = clap::Command::new("pack")
        .help_template("\x1b[1m{name}\x1b[0m \"{version}\"\n{all-args}")
        .override_usage("pack FILE")
        .subcommand(clap::Command::new("add").override_help("Ask a friend"));
    let file = Document::parse(catalog(&command)).unwrap();
    assert_eq!(
        file.entries().map(|entry| (entry.key(), entry.text())).collect::<Vec<_>>(),
        [
            ("app.help_template", "{name} \"{version}\"\n{all-args}"),
            ("app.usage_line", "pack FILE"),
            ("cmd.add.help_template", "Ask a friend"),
        ]
    );
}

#[test]
fn a_broken_file_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("en.json");
    fs::write(&path, "{\"a\": \"A\",}").unwrap();
    assert!(update_catalog(&pack(), &path).unwrap_err().to_string().contains("en.json:1:"));
    assert_eq!(fs::read_to_string(&path).unwrap(), "{\"a\": \"A\",}");
}
