//! The files that a command works on.

mod package;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use goopt::t;
use goopt_catalog::json::{Folder, LanguageFile};
use goopt_catalog::tag::Tag;

pub use package::Package;

use crate::cli::Scope;
use crate::files::{self, Locale, folder_of, follow_links, real_path};
use crate::model::SourceFiles;
use crate::report::{Failure, Outcome, Problem, Report, Site, shown};
use crate::write::{Lock, Writer};

const DEFAULT_LOCALES: &str = "locales";
const DEFAULT_SOURCES: &str = "src";

#[derive(Debug)]
pub struct Project {
    /// The locale files that the command line names, one for each language.
    pub inputs: Vec<LanguageFile>,
    /// The Rust files and folders to scan.
    pub scanned: Vec<PathBuf>,
    pub source_language: Tag,
    /// Whether goopt's own English is the source locale.
    pub system: bool,
    pub writer: Writer,
    /// Where the source locale belongs if no input is the one.
    home: PathBuf,
}

/// The locale that a regional one inherits from.
#[derive(Debug)]
pub enum Parent {
    Source,
    File(LanguageFile),
}

impl Project {
    /// Finds the inputs, and reports those that are not locale files. There may be none.
    pub fn open(scope: &Scope, report: &mut Report) -> Outcome<Self> {
        let source_language = source_language(scope)?;
        let (found, home) = input_files(scope)?;
        let scanned = match (&scope.scan[..], &scope.input[..]) {
            ([], []) if !scope.system && Path::new(DEFAULT_SOURCES).is_dir() => {
                vec![DEFAULT_SOURCES.into()]
            }
            (patterns, _) => files::existing(patterns)?,
        };
        Ok(Self {
            home,
            inputs: languages(found, report),
            scanned,
            source_language,
            system: scope.system,
            writer: Writer { dry_run: scope.dry_run },
        })
    }

    /// Makes it a wrong call to have no inputs.
    pub fn with_inputs(self) -> Outcome<Self> {
        if self.inputs.is_empty() {
            return Err(Failure::WrongCall(t!("call.no_locales", shown(&self.home))));
        }
        Ok(self)
    }

    /// Makes it a wrong call to have no Rust sources.
    pub fn with_sources(self) -> Outcome<Self> {
        if self.scanned.is_empty() {
            return Err(Failure::WrongCall(t!("call.no_sources")));
        }
        Ok(self)
    }

    /// The file of the source locale: an input, or one beside them, or where it would be.
    pub fn source_file(&self) -> LanguageFile {
        let wanted = self.source_language;
        let best = |files: &[LanguageFile]| {
            let fits = files.iter().filter_map(|file| Some((wanted.fit(&file.tag)?, file)));
            fits.min_by_key(|(fit, _)| *fit).map(|(fit, file)| (fit, file.clone()))
        };
        let candidates = [best(&self.inputs), best(&neighbours(&self.home))];
        let found = candidates.into_iter().flatten().min_by_key(|(fit, _)| *fit);
        found.map(|(_, file)| file).unwrap_or_else(|| LanguageFile {
            tag: wanted,
            path: self.home.join(format!("{wanted}.json")),
        })
    }

    /// Reads the source locale, which must exist.
    pub fn source(&self) -> Outcome<SourceFiles> {
        if self.system {
            return Ok(SourceFiles::system());
        }
        let file = self.source_file();
        if file.path.symlink_metadata().is_err() {
            return Err(Failure::WrongCall(t!("call.no_source_locale", shown(&file.path))));
        }
        Ok(SourceFiles::of(Locale::read(&file)?))
    }

    /// Reads the source locale in order to change it. One that does not exist yet is empty.
    pub fn editable_source(&self) -> Outcome<SourceFiles> {
        if self.system {
            return Err(Failure::WrongCall(t!("call.system_is_fixed")));
        }
        Ok(SourceFiles::of(Locale::read_or_new(&self.source_file())?))
    }

    /// The inputs other than the source locale.
    pub fn translations(&self) -> Vec<LanguageFile> {
        self.without_duplicates(self.inputs.clone())
    }

    /// Leaves out the source locale, and each link to a file that is worked on under another name.
    /// Filling `ru.json` through a link would put Russian plural forms into the English file.
    fn without_duplicates(&self, mut files: Vec<LanguageFile>) -> Vec<LanguageFile> {
        let source = (!self.system).then(|| real_path(&self.source_file().path));
        let plain = self.inputs.iter().chain(&files).filter(|file| !file.path.is_symlink());
        let mut taken: HashSet<_> = plain.map(|file| real_path(&file.path)).collect();
        files.retain(|file| {
            let real = real_path(&file.path);
            Some(&real) != source.as_ref() && (!file.path.is_symlink() || taken.insert(real))
        });
        files
    }

    /// The files that `patterns` name, which need not exist yet, other than the source locale.
    pub fn targets(&self, patterns: &[PathBuf], report: &mut Report) -> Outcome<Vec<LanguageFile>> {
        let mut found = files::locale_files(patterns, true)?;
        // A shell may have put other JSON files among the targets, but not one alone or a new one.
        let is_meant = |path: &&PathBuf| found.len() == 1 || !path.exists();
        if let Some(odd) = found.iter().filter(is_meant).find(|p| LanguageFile::at(p).is_none()) {
            let example = shown(&self.home.join("pt-BR.json"));
            return Err(Failure::WrongCall(t!("call.bad_target", shown(odd), example)));
        }
        if !self.system {
            let source = self.source_file().path;
            found.retain(|path| !files::is_same_file(path, &source));
        }
        Ok(self.without_duplicates(languages(found, report)))
    }

    /// What `file` inherits from: the nearest of the inputs, `others` and the files beside it.
    pub fn parent_of(&self, file: &LanguageFile, others: &[LanguageFile]) -> Option<Parent> {
        let tag = file.tag;
        let source = self.source_language;
        // A pseudo-locale is made from the source, whatever language its tag names.
        if tag.is_pseudo() || source.is_parent_of(&tag) || (self.system && source == tag) {
            return Some(Parent::Source);
        }
        let is_regional = tag.to_string().contains('-');
        let beside = if is_regional { neighbours(folder_of(&file.path)) } else { Vec::new() };
        let known = self.inputs.iter().chain(others).chain(&beside);
        let parents = known.filter(|other| other.tag.is_parent_of(&tag));
        parents.min_by_key(|parent| tag.fit(&parent.tag)).cloned().map(Parent::File)
    }
}

/// The files that the command line names as inputs, and the folder of the first.
fn input_files(scope: &Scope) -> Outcome<(Vec<PathBuf>, PathBuf)> {
    let default = [PathBuf::from(DEFAULT_LOCALES)];
    let found = match &scope.input[..] {
        [] if !default[0].is_dir() => Vec::new(),
        [] => files::locale_files(&default, false)?,
        patterns => files::locale_files(patterns, false)?,
    };
    let home = match (found.first(), scope.input.first()) {
        (Some(file), _) => file.parent().unwrap_or(file),
        (None, Some(folder)) => folder,
        (None, None) => &default[0],
    };
    let home = home.to_owned();
    Ok((found, home))
}

/// Waits until no other run is changing the inputs or the files that `targets` name. This comes
/// before [`Project::open`], which must see the files that such a run has made.
pub fn lock(scope: &Scope, targets: &[PathBuf], report: &mut Report) -> Outcome<Lock> {
    let (mut paths, home) = input_files(scope)?;
    paths.extend(files::locale_files(targets, true)?);
    let behind_links: Vec<_> = paths.iter().map(|path| follow_links(path)).collect();
    let folders = paths.iter().chain(&behind_links).map(|path| folder_of(path).to_owned());
    let mut folders: Vec<_> = folders.chain((!scope.system).then_some(home)).collect();
    folders.dedup();
    Ok(Lock::wait_for(&folders, report))
}

fn source_language(scope: &Scope) -> Outcome<Tag> {
    match Tag::from_file_stem(&scope.source_language) {
        None => Err(Failure::WrongCall(t!("call.bad_language", &scope.source_language))),
        Some(_) if scope.system => Ok(Tag::ENGLISH),
        Some(tag) => Ok(tag),
    }
}

/// The file that a new source locale gets.
pub fn new_source_file(scope: &Scope) -> Outcome<LanguageFile> {
    let tag = source_language(scope)?;
    let given = scope.input.first().map_or(Path::new(DEFAULT_LOCALES), PathBuf::as_path);
    let is_file = given.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
    let folder = if is_file { folder_of(given) } else { given };
    let present = neighbours(folder).into_iter().find(|file| file.tag.is_same_as(&tag));
    Ok(present.unwrap_or(LanguageFile { tag, path: folder.join(format!("{tag}.json")) }))
}

fn neighbours(folder: &Path) -> Vec<LanguageFile> {
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    Folder::list(folder).map(|listed| listed.languages).unwrap_or_default()
}

fn languages(paths: Vec<PathBuf>, report: &mut Report) -> Vec<LanguageFile> {
    let sorted = Folder::of(paths);
    for path in sorted.passed_over {
        report.add(Site::file(&path).warning(Problem::NotALanguage));
    }
    for (path, fault) in sorted.clashes {
        report.add(Site::file(&path).error(Problem::Unreadable(fault.cause)));
    }
    sorted.languages
}
