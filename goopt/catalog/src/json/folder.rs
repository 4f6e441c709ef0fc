//! Which files of a folder are locale files.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::{Cause, Fault};
use crate::tag::Tag;

/// A file that is named after a language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LanguageFile {
    /// The language.
    pub tag: Tag,
    /// The file.
    pub path: PathBuf,
}

impl LanguageFile {
    /// The file at `path`, if its name is a language tag and `.json`. It need not exist.
    pub fn at(path: &Path) -> Option<Self> {
        Self::at_with(path, &[])
    }

    /// Like [`at`](Self::at), where the rare tags in `extra` count as languages too.
    pub fn at_with(path: &Path, extra: &[Tag]) -> Option<Self> {
        let tag = Tag::from_file_stem_with(path.file_stem()?.to_str()?, extra)?;
        is_json(path).then(|| Self { tag, path: path.to_owned() })
    }
}

/// Files, sorted out by their names.
#[derive(Clone, Debug, Default)]
pub struct Folder {
    /// One file for each tag.
    pub languages: Vec<LanguageFile>,
    /// Files that are not named after a language. Each deserves the warning
    /// `goopt.locale.not_a_language`.
    pub passed_over: Vec<PathBuf>,
    /// Files for a tag that an earlier file already has.
    pub clashes: Vec<(PathBuf, Fault)>,
}

impl Folder {
    /// Sorts out the [JSON files](json_files) of a folder.
    pub fn list(folder: &Path) -> Result<Self, Fault> {
        Self::list_with(folder, &[])
    }

    /// Like [`list`](Self::list), where the rare tags in `extra` count as languages too.
    pub fn list_with(folder: &Path, extra: &[Tag]) -> Result<Self, Fault> {
        Ok(Self::of_with(json_files(folder)?, extra))
    }

    /// Sorts out files from anywhere, and keeps their order.
    pub fn of(paths: Vec<PathBuf>) -> Self {
        Self::of_with(paths, &[])
    }

    /// Like [`of`](Self::of), where the rare tags in `extra` count as languages too.
    pub fn of_with(paths: Vec<PathBuf>, extra: &[Tag]) -> Self {
        let mut folder = Self::default();
        let mut first_of_tag = HashMap::new();
        for path in paths {
            let Some(file) = LanguageFile::at_with(&path, extra) else {
                folder.passed_over.push(path);
                continue;
            };
            let first = *first_of_tag.entry(file.tag).or_insert(folder.languages.len());
            match folder.languages.get(first) {
                Some(first) => {
                    folder.clashes.push((path, Cause::SameLanguage(first.path.clone()).into()));
                }
                None => folder.languages.push(file),
            }
        }
        folder
    }
}

/// The `.json` files directly in a folder, by name. Hidden ones, which editors and macOS leave
/// behind, do not count.
pub fn json_files(folder: &Path) -> Result<Vec<PathBuf>, Fault> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, is_hidden) = (entry.path(), entry.file_name().as_encoded_bytes()[0] == b'.');
        if is_json(&path) && !is_hidden && !path.is_dir() {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

fn is_json(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_decide() {
        let names = ["de.JSON", "package.json", "pt-BR.json", "pt_BR.json", "fr.txt", "pt.json"];
        let folder = Folder::of(names.map(PathBuf::from).into());
        let tags: Vec<_> = folder.languages.iter().map(|file| file.tag.to_string()).collect();
        assert_eq!(tags, ["de", "pt-BR", "pt"]);
        assert_eq!(folder.passed_over, [Path::new("package.json"), Path::new("fr.txt")]);
        let clash = Cause::SameLanguage("pt-BR.json".into());
        assert_eq!(folder.clashes, [("pt_BR.json".into(), clash.into())]);
    }
}
