//! The source-language file of a clap program.

use std::collections::HashSet;
use std::path::Path;
use std::{fs, io};

use ::clap::Command;
use goopt_catalog::json::{Document, Editor, Place};

use super::route::Route;
use super::sequences::plain;
use super::texts::{Pair, Text};
use crate::i18n::Message;

/// The contents of a locale file with every text that the help of `command` and its subcommands can
/// show. [`update_catalog`] keeps such a file up to date.
///
/// ```
/// let command = clap::Command::new("pack").about("Packs files");
/// assert!(goopt::clap::catalog(&command).contains(r#""app.desc": "Packs files""#));
/// ```
#[must_use]
pub fn catalog(command: &Command) -> String {
    merged(command, &Document::default()).0
}

/// Brings the source language's locale file up to date with the command, and tells whether it had
/// to be changed.
///
/// Call it from a unit test, with a path such as `locales/en.json`. Assert that the result is
/// false, so that the test fails until the new file is committed.
///
/// ```
/// # let directory = std::env::temp_dir().join(format!("goopt-{}-catalog", std::process::id()));
/// # let path = &directory.join("en.json");
/// let command = clap::Command::new("pack").about("Packs files");
/// assert!(goopt::clap::update_catalog(&command, path)?);
/// assert!(!goopt::clap::update_catalog(&command, path)?, "the file is up to date now");
/// # std::fs::remove_dir_all(directory)?;
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// The file and its directory are created if they are missing. The key of a flag or command that no
/// longer exists is removed, and named on standard error. The file's layout, the keys that end in
/// `.name` and the application's own messages are kept.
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
    let (text, removed) = merged(command, &old);
    if text == old.text() {
        return Ok(false);
    }
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    // Renaming leaves the old file whole if the disk is full, and must not replace a link.
    let shown = path.display().to_string();
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    let written = fs::write(&draft, old.encoding().encode(&text));
    written
        .and_then(|()| fs::rename(&draft, &path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))?;
    for key in removed {
        eprintln!("{}", Message::new("goopt.locale.key_removed").arg(key).arg(&shown));
    }
    Ok(true)
}

/// The new text of the file, and the keys that it has lost.
fn merged(command: &Command, old: &Document) -> (String, Vec<String>) {
    let mut command = command.clone();
    command.build();
    let mut texts = Vec::new();
    collect(&Route::new(&command), &mut texts);

    let (mut editor, mut keys, mut place) = (Editor::new(old), HashSet::new(), Place::First);
    for Text { key, source } in texts.iter().filter(|text| !text.source.is_empty()) {
        if keys.insert(key.as_str()) && editor.set(&[key], plain(source).trim_end(), place) {
            place = Place::After(key);
        }
    }
    let is_obsolete = |key: &&str| is_reserved(key) && !keys.contains(key);
    let obsolete = old.entries().map(|entry| entry.key()).filter(is_obsolete);
    let removed: Vec<String> = obsolete.map(Into::into).collect();
    for key in &removed {
        editor.remove(key);
    }
    editor.remove_orphaned_notes();
    (editor.text(), removed)
}

/// Whether [`collect`] gives this key for some command. A name may contain dots.
fn is_reserved(key: &str) -> bool {
    const OF_COMMAND: [&str; 9] = [
        "desc",
        "long_desc",
        "before_help",
        "long_before_help",
        "after_help",
        "long_after_help",
        "usage_line",
        "value_name",
        "help_template",
    ];
    const OF_ARGUMENT: [&str; 3] = ["desc", "long_desc", "value_name"];
    match key.split('.').collect::<Vec<_>>()[..] {
        ["heading", _, ..] => true,
        ["app", end] | ["cmd", _, .., end] => OF_COMMAND.contains(&end),
        ["flag", _, .., end] => OF_ARGUMENT.contains(&end),
        _ => false,
    }
}

fn collect(route: &Route<'_>, texts: &mut Vec<Text>) {
    let command = route.last();
    for Pair { short, long } in [route.about(), route.before_help(), route.after_help()] {
        texts.extend([short, long]);
    }
    texts.extend([route.template(), route.own_usage(), route.command_placeholder()]);
    texts.extend(command.get_subcommand_help_heading().map(Text::heading));
    for arg in command.get_arguments().filter(|arg| !arg.is_hide_set() && !route.inherits(arg)) {
        texts.extend(arg.get_help_heading().map(Text::heading));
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
