//! From the paths and patterns of the command line to files.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use glob::MatchOptions;
use goopt::t;
use goopt_catalog::json::json_files;

use super::unreadable;
use crate::report::{Failure, Outcome, shown};

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

/// The files and folders that `patterns` name. Each must name at least one.
pub fn existing(patterns: &[PathBuf]) -> Outcome<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for pattern in patterns {
        paths.extend(matches(pattern)?);
    }
    Ok(paths)
}

/// The files that `patterns` name, and the JSON files of the folders that they name, each once.
/// If `may_be_new`, a plain path counts even though nothing is there.
pub fn locale_files(patterns: &[PathBuf], may_be_new: bool) -> Outcome<Vec<PathBuf>> {
    let mut files = Vec::new();
    for pattern in patterns {
        let is_plain = !pattern.to_string_lossy().contains(['*', '?', '[']);
        for path in if may_be_new && is_plain { vec![pattern.clone()] } else { matches(pattern)? } {
            if path.is_dir() {
                files.extend(json_files(&path).map_err(|fault| unreadable(&path, fault))?);
            } else {
                files.push(path);
            }
        }
    }
    // Links are not followed here: `no.json` may well be one to `nb.json`.
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(identity(file)));
    Ok(files)
}

/// The files that `patterns` name, and those with `extension` in the folders that they name.
pub fn with_extension(patterns: &[PathBuf], extension: &str) -> Outcome<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in existing(patterns)? {
        let Ok(listing) = path.read_dir() else {
            files.push(path);
            continue;
        };
        let inside = listing.flatten().map(|entry| entry.path());
        let mut inside: Vec<_> =
            inside.filter(|p| p.extension() == Some(extension.as_ref())).collect();
        if inside.is_empty() {
            let pattern = path.join(format!("*.{extension}"));
            return Err(Failure::WrongCall(t!("call.no_match", shown(&pattern))));
        }
        inside.sort();
        files.append(&mut inside);
    }
    Ok(files)
}

/// A name is tried as it stands first, since real folders have brackets in theirs.
fn matches(pattern: &Path) -> Outcome<Vec<PathBuf>> {
    if pattern.symlink_metadata().is_ok() {
        return Ok(vec![pattern.to_owned()]);
    }
    let options = MatchOptions { require_literal_leading_dot: true, ..MatchOptions::new() };
    let found = pattern.to_str().and_then(|pattern| glob::glob_with(pattern, options).ok());
    let found: Result<Vec<_>, _> = found.into_iter().flatten().collect();
    match found {
        Ok(paths) if paths.is_empty() => {
            Err(Failure::WrongCall(t!("call.no_match", shown(pattern))))
        }
        Ok(paths) => Ok(paths),
        Err(error) => {
            let path = error.path().to_owned();
            Err(unreadable(&path, std::io::Error::from(error).into()))
        }
    }
}

/// The folder that holds a file.
pub fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    identity(one) == identity(other)
}

/// Unlike `canonicalize`, this also leads to a file that does not exist yet.
pub fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), next);
    chain.take(MAX_LINKS + 1).last().unwrap_or_default()
}

/// One spelling for all the paths and links that lead to a file, whether or not it exists.
pub fn real_path(file: &Path) -> PathBuf {
    identity(&follow_links(file))
}

fn identity(file: &Path) -> PathBuf {
    let folder = folder_of(file);
    let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
    folder.join(file.file_name().unwrap_or_default())
}
