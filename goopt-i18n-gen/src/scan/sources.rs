//! Finds and reads the Rust files.

use super::result::Place;
use super::survey::Survey;
use super::syntax::with_syntax;
use proc_macro2::Span;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};
use walkdir::{DirEntry, WalkDir};

/// The Rust files under some paths.
#[derive(Debug, Default)]
pub struct Sources {
    /// Those that parse, each folder in the order of names.
    pub files: Vec<SourceFile>,
    /// Those that do not.
    pub unreadable: Vec<Unreadable>,
    pub(crate) survey: Survey,
}

/// One Rust file.
#[derive(Debug)]
pub struct SourceFile {
    /// Where it is.
    pub path: PathBuf,
    /// Its contents, byte for byte.
    pub text: String,
}

/// A file or folder that could not be searched.
#[derive(Debug)]
pub struct Unreadable {
    /// The fault, or else the start of the file.
    pub place: Place,
    /// What is wrong.
    pub cause: Cause,
}

/// Why a source could not be searched.
#[derive(Debug)]
pub enum Cause {
    /// The system refused.
    Io(io::Error),
    /// Rust sources are UTF-8, and this is not.
    NotUtf8,
    /// It is not Rust, for the reason that the parser gives.
    Syntax(String),
    /// Its brackets nest too deeply.
    TooDeep,
}

impl Sources {
    /// Reads the given files, and the `.rs` files in the given folders. Hidden folders and Cargo's
    /// `target` are passed over. `progress` hears of each file: how many are done, of how many.
    pub fn load(roots: &[PathBuf], mut progress: impl FnMut(usize, usize, &Path)) -> Self {
        let mut sources = Self::default();
        let (mut seen, mut paths) = (BTreeSet::new(), Vec::new());
        for root in roots {
            let walk = WalkDir::new(root).follow_links(true).sort_by_file_name();
            for entry in walk.into_iter().filter_entry(|entry| !is_passed_over(entry)) {
                match entry {
                    Ok(entry) if entry.file_type().is_file() => {
                        let path = entry.path();
                        let is_wanted = entry.depth() == 0 || is_rust(path);
                        if is_wanted && seen.insert(path.canonicalize().unwrap_or(path.into())) {
                            paths.push(entry.into_path());
                        }
                    }
                    Ok(_) => {}
                    Err(error) => sources.note_walk_error(root, error),
                }
            }
        }
        let total = paths.len();
        for (done, path) in paths.into_iter().enumerate() {
            progress(done, total, &path);
            sources.read(path);
        }
        sources
    }

    /// Adds a file whose text is at hand.
    pub(crate) fn add(&mut self, file: SourceFile) {
        match with_syntax(&file, |tree, _| self.survey.add(tree, &file.path)) {
            Ok(()) => self.files.push(file),
            Err(unreadable) => self.unreadable.push(unreadable),
        }
    }

    /// Whether all of `file` is a test, a benchmark or a build script.
    pub(crate) fn is_scaffolding(&self, file: &SourceFile) -> bool {
        let is_cargo_target = |path: &Path| {
            path.file_name().is_some_and(|name| {
                ["tests", "benches", "build.rs"].map(Some).contains(&name.to_str())
            }) && path.with_file_name("Cargo.toml").is_file()
        };
        // A package can stand inside another's `tests` folder, so the search ends at its root.
        let mut inside_package =
            file.path.ancestors().take_while(|path| !path.join("Cargo.toml").is_file());
        self.survey.is_test_module(&file.path) || inside_package.any(is_cargo_target)
    }

    fn read(&mut self, path: PathBuf) {
        match fs::read(&path).map(String::from_utf8) {
            Ok(Ok(text)) => self.add(SourceFile { path, text }),
            Ok(Err(error)) => {
                let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                let valid = String::from_utf8_lossy(valid);
                let line = valid.split('\n').count();
                let column = valid.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
                let place = Place { path, line, column };
                self.unreadable.push(Unreadable { place, cause: Cause::NotUtf8 });
            }
            Err(error) => self.unreadable.push(Unreadable::whole(path, Cause::Io(error))),
        }
    }

    fn note_walk_error(&mut self, root: &Path, error: walkdir::Error) {
        let path = error.path().unwrap_or(root).to_owned();
        let is_stray_link = error.depth() > 0 && path.is_symlink() && !is_rust(&path);
        // A link back to a folder that is being walked has no error to give, and hides no file.
        if let Some(error) = error.into_io_error().filter(|_| !is_stray_link) {
            self.unreadable.push(Unreadable::whole(path, Cause::Io(error)));
        }
    }
}

impl Unreadable {
    pub(crate) fn whole(path: PathBuf, cause: Cause) -> Self {
        Self { place: Place { path, line: 1, column: 1 }, cause }
    }
}

impl SourceFile {
    /// Where `span`, which comes from parsing this file, starts.
    pub(crate) fn place(&self, span: Span) -> Place {
        let start = span.start();
        Place { path: self.path.clone(), line: start.line.max(1), column: start.column + 1 }
    }
}

fn is_rust(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "rs")
}

fn is_passed_over(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let path = entry.path();
    // `src/target/` can be a module like any other.
    let is_module = || path.join("mod.rs").is_file() || path.with_extension("rs").is_file();
    entry.depth() > 0 && (name.starts_with('.') || name == "target" && !is_module())
}
