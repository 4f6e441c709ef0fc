//! The files that a command works on.

mod package;
mod settings;
mod workspace;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use goopt::t;
use goopt_catalog::json::{Folder, LanguageFile};
use goopt_catalog::tag::Tag;

pub use package::{Dependency, Package};
pub use settings::Settings;
pub use workspace::Workspace;

use crate::cli::Scope;
use crate::files::{self, Locale, folder_of, follow_links, real_path};
use crate::model::SourceFiles;
use crate::report::{Failure, Outcome, Problem, Report, Site, shown};
use crate::write::{Lock, Writer};

const DEFAULT_LOCALES: &str = "locales";
pub const DEFAULT_SOURCES: &str = "src";

#[derive(Debug)]
pub struct Project {
    /// The locale files that the command line names, one for each language.
    pub inputs: Vec<LanguageFile>,
    /// Whether they are all the files of some folders, as against a choice of files.
    pub has_whole_folders: bool,
    /// The Rust files and folders to scan.
    pub scanned: Vec<PathBuf>,
    pub source_language: Tag,
    /// Whether goopt's own English is the source locale.
    pub system: bool,
    pub writer: Writer,
    /// The folder of the package. It is empty for the current one.
    pub root: PathBuf,
    /// The names of the members of a workspace that the command works on.
    members: Vec<String>,
    /// Whether `--input` without `--scan` has left the sources out.
    skips_sources: bool,
    /// Whether nothing names the locale files or the sources.
    has_default_paths: bool,
    /// The rare languages that files may be named after.
    extra_languages: Vec<Tag>,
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
        let extra_languages = extra_languages(scope)?;
        let source_language = source_language(scope, &extra_languages)?;
        let (found, home) = input_files(scope)?;
        Ok(Self {
            home,
            has_whole_folders: scope.input.iter().all(|path| path.is_dir()),
            inputs: languages(found, &extra_languages, report),
            scanned: files::existing(&scope.scan)?,
            root: scope.root.clone(),
            skips_sources: scope.has_typed_inputs && scope.scan.is_empty() && !scope.system,
            has_default_paths: scope.input.is_empty() && scope.scan.is_empty() && !scope.system,
            members: scope.members.clone(),
            extra_languages,
            source_language,
            system: scope.system,
            writer: Writer { dry_run: scope.dry_run },
        })
    }

    /// Makes it a wrong call to have no inputs.
    pub fn with_inputs(self) -> Outcome<Self> {
        if !self.inputs.is_empty() {
            return Ok(self);
        }
        Err(Failure::WrongCall(match self.members_to_start() {
            Some(names) => t!("call.no_member_locales", names),
            None => t!("call.no_locales", shown(&self.home)),
        }))
    }

    /// The members' names, at the root of a workspace that is no package. A plain `init` there
    /// would start locale files that no program embeds.
    fn members_to_start(&self) -> Option<String> {
        if !self.has_default_paths || Package::at(&self.root).ok()?.is_some() {
            return None;
        }
        let members = Workspace::at(&self.root).ok()??.members().ok()?;
        let names: Vec<_> = members.iter().map(Package::name).collect();
        (!names.is_empty()).then(|| names.join(", "))
    }

    /// Makes it a wrong call to have no Rust sources.
    pub fn with_sources(self) -> Outcome<Self> {
        if self.scanned.is_empty() {
            return Err(Failure::WrongCall(t!("call.no_sources")));
        }
        Ok(self)
    }

    /// The name of the package, or a general one outside any.
    pub fn name(&self) -> String {
        let package = Package::at(&self.root).ok().flatten();
        let is_plain = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
        let name = package.as_ref().map(Package::name).filter(|name| !name.is_empty());
        name.filter(is_plain).unwrap_or("messages").to_owned()
    }

    /// Whether the command also works on a package with this name, other than this one.
    pub fn is_other_member(&self, name: &str) -> bool {
        self.members.iter().any(|member| member == name) && name != self.name()
    }

    /// The package's sources, if `--scan` has left some of them out.
    pub fn unscanned(&self) -> Vec<PathBuf> {
        let package = self.scanned.first().and_then(|path| Package::around(path).ok()?);
        let sources = package.as_ref().map_or(&*self.root, Package::folder).join(DEFAULT_SOURCES);
        let Ok(real) = sources.canonicalize() else { return Vec::new() };
        let covers = |path: &PathBuf| path.canonicalize().is_ok_and(|path| real.starts_with(path));
        Vec::from_iter((!self.scanned.iter().any(covers)).then_some(sources))
    }

    /// Says that the sources were left out, if there is a package that has some.
    pub fn remark_if_unscanned(&self, report: &mut Report) {
        let is_package = |folder: &Path| matches!(Package::around(folder), Ok(Some(_)));
        if self.skips_sources && (is_package(&self.root) || is_package(&self.home)) {
            report.remark(&t!("report.not_scanned"));
        }
    }

    /// The file of the source locale: an input, or one beside them, or where it would be.
    pub fn source_file(&self) -> LanguageFile {
        let wanted = self.source_language;
        let best = |files: &[LanguageFile]| {
            let fits = files.iter().filter_map(|file| Some((wanted.fit(&file.tag)?, file)));
            fits.min_by_key(|(fit, _)| *fit).map(|(fit, file)| (fit, file.clone()))
        };
        let candidates = [best(&self.inputs), best(&neighbours(&self.home, &self.extra_languages))];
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

    /// Every translation of the source locale: the inputs, and the files beside the source.
    pub fn all_translations(&self) -> Vec<LanguageFile> {
        let beside = neighbours(folder_of(&self.source_file().path), &self.extra_languages);
        let is_other = |file: &LanguageFile| {
            !self.inputs.iter().any(|input| files::is_same_file(&input.path, &file.path))
        };
        let others = beside.into_iter().filter(is_other);
        self.without_duplicates(self.inputs.iter().cloned().chain(others).collect())
    }

    /// The file that has a language or would get it. There is none for the source language, or if
    /// the file is a link to another.
    pub fn translation_for(&self, tag: Tag) -> Option<LanguageFile> {
        let beside = neighbours(&self.home, &self.extra_languages);
        let known = || self.inputs.iter().chain(&beside);
        let present =
            known().find(|f| f.tag == tag).or_else(|| known().find(|f| f.tag.is_same_as(&tag)));
        let new = || LanguageFile { tag, path: self.home.join(format!("{tag}.json")) };
        self.without_duplicates(vec![present.cloned().unwrap_or_else(new)]).pop()
    }

    /// The language that a locale file with this name would have.
    pub fn language_named(&self, stem: &str) -> Option<Tag> {
        Tag::from_file_stem_with(stem, &self.extra_languages)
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
        if let Some(odd) = found
            .iter()
            .filter(is_meant)
            .find(|p| LanguageFile::at_with(p, &self.extra_languages).is_none())
        {
            let example = shown(&self.home.join("pt-BR.json"));
            return Err(Failure::WrongCall(t!("call.bad_target", shown(odd), example)));
        }
        if !self.system {
            let source = self.source_file().path;
            found.retain(|path| !files::is_same_file(path, &source));
        }
        Ok(self.without_duplicates(languages(found, &self.extra_languages, report)))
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
        let beside = if is_regional {
            neighbours(folder_of(&file.path), &self.extra_languages)
        } else {
            Vec::new()
        };
        let known = self.inputs.iter().chain(others).chain(&beside);
        let parents = known.filter(|other| other.tag.is_parent_of(&tag));
        parents.min_by_key(|parent| tag.fit(&parent.tag)).cloned().map(Parent::File)
    }
}

/// The files that the command line names as inputs, and the folder of the first.
fn input_files(scope: &Scope) -> Outcome<(Vec<PathBuf>, PathBuf)> {
    let default = [scope.root.join(DEFAULT_LOCALES)];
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

/// Whether any of the inputs is named after a language.
pub fn has_locale_files(scope: &Scope) -> bool {
    let extra = extra_languages(scope).unwrap_or_default();
    let is_locale = |path: &PathBuf| LanguageFile::at_with(path, &extra).is_some();
    input_files(scope).is_ok_and(|(paths, _)| paths.iter().any(is_locale))
}

fn extra_languages(scope: &Scope) -> Outcome<Vec<Tag>> {
    let parse = |typed: &String| {
        Tag::parse(typed).ok_or_else(|| Failure::WrongCall(t!("call.bad_language", typed)))
    };
    scope.extra_language.iter().map(parse).collect()
}

fn source_language(scope: &Scope, extra: &[Tag]) -> Outcome<Tag> {
    match Tag::from_file_stem_with(&scope.source_language, extra) {
        None => Err(Failure::WrongCall(t!("call.bad_language", &scope.source_language))),
        Some(_) if scope.system => Ok(Tag::ENGLISH),
        Some(tag) => Ok(tag),
    }
}

/// The file that a new source locale gets.
pub fn new_source_file(scope: &Scope) -> Outcome<LanguageFile> {
    let extra = extra_languages(scope)?;
    let (tag, default) = (source_language(scope, &extra)?, scope.root.join(DEFAULT_LOCALES));
    let given = scope.input.first().unwrap_or(&default);
    let is_file = given.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
    let folder = if is_file { folder_of(given) } else { given };
    let present = neighbours(folder, &extra).into_iter().find(|file| file.tag.is_same_as(&tag));
    Ok(present.unwrap_or(LanguageFile { tag, path: folder.join(format!("{tag}.json")) }))
}

fn neighbours(folder: &Path, extra: &[Tag]) -> Vec<LanguageFile> {
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    Folder::list_with(folder, extra).map(|listed| listed.languages).unwrap_or_default()
}

fn languages(paths: Vec<PathBuf>, extra: &[Tag], report: &mut Report) -> Vec<LanguageFile> {
    let sorted = Folder::of_with(paths, extra);
    for path in sorted.passed_over {
        let stem = path.file_stem().and_then(|stem| stem.to_str());
        let rare =
            stem.and_then(Tag::parse).filter(|tag| Tag::from_file_stem(&tag.to_string()).is_none());
        report.add(Site::file(&path).warning(Problem::NotALanguage { rare }));
    }
    for (path, fault) in sorted.clashes {
        report.add(Site::file(&path).error(Problem::Unreadable(fault.cause)));
    }
    sorted.languages
}
