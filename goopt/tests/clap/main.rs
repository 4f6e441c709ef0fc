//! The clap bridge.

mod catalog;
mod errors;
mod face;
mod help;
mod parsing;
mod pseudo;
mod source_language;
mod translate;

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use goopt::Stop;
use goopt::clap::Bridge;
use goopt::i18n::Bundle;

fn switch(name: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue)
}

fn option(name: &'static str) -> Arg {
    Arg::new(name).long(name)
}

/// A program with something of everything.
fn pack() -> Command {
    let fast = clap::builder::PossibleValue::new("fast").help("Spend little time");
    let add = Command::new("add")
        .about("Add files")
        .visible_alias("put")
        .arg(option("into").required(true).help("The archive").value_parser(value_parser!(PathBuf)))
        .arg(Arg::new("files").value_name("FILE").num_args(1..).required(true).help("What to add"));
    let remote = Command::new("remote")
        .about("Manage remotes")
        .subcommand_required(true)
        .subcommand(Command::new("show").about("Show one").arg(switch("all").help("Every one")));
    let run = Command::new("run")
        .about("Run a program")
        .arg_required_else_help(true)
        .arg(Arg::new("words").num_args(1..).trailing_var_arg(true));
    let export = Command::new("export")
        .args([switch("json"), switch("yaml")])
        .group(ArgGroup::new("format").args(["json", "yaml"]).required(true));
    Command::new("pack")
        .version("1.2")
        .about("Packs files")
        .long_about("Packs files\n\nIt keeps 100%s of them.")
        .after_help("Report faults to the authors")
        .arg(switch("verbose").short('v').global(true).help("Print more detail"))
        .arg(option("level").value_parser(value_parser!(u8).range(1..=9)).default_value("3"))
        .arg(option("mode").short('m').value_delimiter(',').value_parser([fast, "small".into()]))
        .arg(option("size").num_args(2).value_names(["WIDTH", "HEIGHT"]).help_heading("Layout"))
        .arg(option("tags").num_args(2..))
        .arg(option("color").num_args(0..=1).env("PACK_COLOR"))
        .arg(option("key").require_equals(true).conflicts_with("color"))
        .arg(switch("licence").exclusive(true))
        .arg(switch("secret").hide(true))
        .subcommands([add, remote, run, export])
}

fn bundle() -> Bundle {
    let mut bundle = Bundle::new();
    let german = [
        ("app.desc", "Packt Dateien"),
        ("heading.Layout", "Anordnung"),
        ("flag.verbose.name", "ausführlich"),
        ("flag.verbose.desc", "Mehr ausgeben"),
        ("flag.level.name", "stufe"),
        ("flag.mode.value.fast.name", "schnell"),
        ("flag.size.2.value_name", "HÖHE"),
        ("cmd.add.name", "hinzufügen"),
        ("cmd.add.desc", "Dateien hinzufügen"),
        ("cmd.add.flag.into.name", "nach"),
        ("cmd.add.flag.files.value_name", "DATEI"),
        ("cmd.remote.show.name", "zeigen"),
        ("cmd.remote.show.flag.all.desc", "Jedes"),
    ];
    bundle.add("de", german).unwrap();
    bundle.add("fr", [("flag.level.name", "niveau")]).unwrap();
    bundle.add("en-GB", [("flag.color.desc", "The colour")]).unwrap();
    bundle
}

/// British English is a translation, so its user gets goopt's pages and errors, in English.
fn bridge() -> Bridge {
    Bridge::new(bundle()).environment([("LANG", "en_GB.UTF-8")])
}

fn words(line: &str) -> Vec<&str> {
    std::iter::once("pack").chain(line.split_whitespace()).collect()
}

fn read(command: Command, line: &str) -> Result<ArgMatches, Stop> {
    bridge().try_get_matches_from(command, words(line)).map(|(matches, _)| matches)
}

/// What the program prints for a line that stops it.
#[track_caller]
fn shown(line: &str) -> String {
    read(pack(), line).unwrap_err().to_string()
}
