//! The source-language file of a clap program.

use std::collections::HashSet;
use std::path::Path;
use std::{fs, io};

use ::clap::Command;
use goopt_catalog::format::is_plain_text_key;
use goopt_catalog::json::{Document, Editor, Place};

use super::route::Route;
use super::texts::{Pair, Text};

/// Every text of a command and its subcommands that help can show, as a locale file.
///
/// ```
/// let command = clap::Command::new("pack").about("Packs files");
/// assert!(goopt::clap::catalog(&command).contains(r#""app.desc": "Packs files""#));
/// ```
#[must_use]
pub fn catalog(command: &Command) -> String {
    merged(command, &Document::default())
}

/// Brings the source language's file up to date with the command, and tells whether it had to be
/// changed.
///
/// Call it from a unit test:
///
/// ```no_run
/// # use clap::CommandFactory;
/// # #[derive(clap::Parser)]
/// # struct Cli {}
/// let changed = goopt::clap::update_catalog(&Cli::command(), "locales/en.json")?;
/// assert!(!changed, "locales/en.json was out of date: commit it");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// The file and its folder are made if need be. Texts that the command no longer has are removed.
/// The layout, each `.name` and the application's own messages stay.
///
/// # Errors
///
/// If the file cannot be read or written, or is no locale file. It is then left as it was.
pub fn update_catalog(command: &Command, path: impl AsRef<Path>) -> io::Result<bool> {
    let path = path.as_ref();
    let read = if path.try_exists()? { Document::read(path) } else { Ok(Document::default()) };
    let old = read.map_err(|fault| {
        io::Error::new(io::ErrorKind::InvalidData, crate::i18n::unreadable(path, &fault))
    })?;
    let text = merged(command, &old);
    if text == old.text() {
        return Ok(false);
    }
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    // Renaming leaves the old file whole if the disk is full, and must not replace a link.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    let written = fs::write(&draft, old.encoding().encode(&text));
    written
        .and_then(|()| fs::rename(&draft, &path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))?;
    Ok(true)
}

fn merged(command: &Command, old: &Document) -> String {
    let mut command = command.clone();
    command.build();
    let mut texts = Vec::new();
    collect(&Route::new(&command), &mut texts);

    let (mut editor, mut keys, mut place) = (Editor::new(old), HashSet::new(), Place::First);
    for Text { key, source } in texts.iter().filter(|text| !text.source.is_empty()) {
        if keys.insert(key.as_str()) && editor.set(&[key], source, place) {
            place = Place::After(key);
        }
    }
    for entry in old.entries().filter(|entry| is_generated(entry.key())) {
        if !keys.contains(entry.key()) {
            editor.remove(entry.key());
        }
    }
    editor.text()
}

/// Whether a key has a form that [`collect`] gives.
fn is_generated(key: &str) -> bool {
    let is_ours = ["app.", "cmd.", "flag."].iter().any(|start| key.starts_with(start));
    let is_by_hand = [".name", ".prompt", ".heading"].iter().any(|end| key.ends_with(end));
    key.starts_with("heading.") || (is_ours && !is_by_hand && is_plain_text_key(key))
}

fn collect(route: &Route<'_>, texts: &mut Vec<Text>) {
    let heading = |text: &str| Text { key: ["heading.", text].concat(), source: text.to_owned() };
    let command = route.last();
    for Pair { short, long } in [route.about(), route.before_help(), route.after_help()] {
        texts.extend([short, long]);
    }
    texts.extend([route.own_usage(), route.command_placeholder()]);
    texts.extend(command.get_subcommand_help_heading().map(heading));
    for arg in command.get_arguments().filter(|arg| !arg.is_hide_set() && !route.inherits(arg)) {
        texts.extend(arg.get_help_heading().map(heading));
        if route.built_in(arg).is_none() {
            let Pair { short, long } = route.help_of(arg);
            texts.extend([short, long]);
        }
        texts.extend(route.value_names(arg));
        for choice in arg.get_possible_values().iter().filter(|choice| !choice.is_hide_set()) {
            texts.push(route.meaning(arg, choice));
        }
    }
    // A hidden command still has a help of its own.
    route.children().for_each(|child| collect(&child, texts));
}
