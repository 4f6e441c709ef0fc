//! Finds and reads the Rust files.

use super::modules::identity;
use super::result::{Literal, Place};
use super::survey::Survey;
use super::syntax::{code_offset, with_syntax};
use proc_macro2::{Span, TokenStream};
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
    /// Whether some were taken out of [`Self::unreadable`] to be reported.
    pub is_partial: bool,
    /// The folder whose keys are wanted, where the sources load several.
    pub locale_folder: Option<PathBuf>,
    pub(crate) survey: Survey,
}

/// One Rust file.
#[derive(Clone, Debug)]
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
    /// Reads the given files, the `.rs` files in the given folders, and those that any of them
    /// names with `#[path]` or `include!`. Hidden folders and Cargo's `target` are passed over.
    /// `progress` hears of each file: how many are done, of how many.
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
                        if is_wanted && seen.insert(identity(path)) {
                            paths.push(entry.into_path());
                        }
                    }
                    Ok(_) => {}
                    Err(error) => sources.note_walk_error(root, error),
                }
            }
        }
        let (walked, mut done) = (paths.len(), 0);
        while let Some(path) = paths.get(done).cloned() {
            progress(done, paths.len(), &path);
            sources.read(path.clone());
            for module in sources.survey.modules.declared_by(&path) {
                // No walk finds the modules of a file that lies outside the given folders.
                if (module.is_spelt_out || done >= walked) && seen.insert(identity(&module.path)) {
                    paths.push(module.path.clone());
                }
            }
            done += 1;
        }
        sources
    }

    /// Adds a file whose text is at hand.
    pub(crate) fn add(&mut self, file: SourceFile) {
        match with_syntax(&file, |tree, _| self.survey.add(tree, &file)) {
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
        self.survey.modules.is_test(&file.path) || inside_package.any(is_cargo_target)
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

    /// The literal at `span`, which comes from parsing this file.
    pub(crate) fn literal(&self, span: Span) -> Literal {
        let (bytes, offset) = (span.byte_range(), code_offset(&self.text));
        Literal { path: self.path.clone(), bytes: bytes.start + offset..bytes.end + offset }
    }

    /// The folder that the first of `arguments` names in this file's package, if it exists.
    pub(crate) fn included_folder(&self, arguments: TokenStream) -> Option<PathBuf> {
        let name: syn::LitStr = syn::parse2(arguments.into_iter().take(1).collect()).ok()?;
        package_of(&self.path)?.join(name.value()).canonicalize().ok()
    }
}

/// The folder of the package that `file` belongs to.
pub(crate) fn package_of(file: &Path) -> Option<PathBuf> {
    let file = std::path::absolute(file).ok()?;
    file.ancestors().find(|folder| folder.join("Cargo.toml").is_file()).map(Path::to_owned)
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
