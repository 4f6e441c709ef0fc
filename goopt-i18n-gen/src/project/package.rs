//! What a package's manifest says about goopt.

use std::path::{Path, PathBuf};

use goopt_catalog::json::Position;
use toml::{Table, Value};

use super::Workspace;
use crate::files::read_if_present;
use crate::report::{Outcome, Problem, Site};

const MANIFEST: &str = "Cargo.toml";

/// A `Cargo.toml`, read.
#[derive(Debug)]
pub(super) struct Manifest {
    pub folder: PathBuf,
    text: String,
    pub table: Table,
}

impl Manifest {
    pub fn read(folder: &Path) -> Outcome<Option<Self>> {
        let path = folder.join(MANIFEST);
        let Some(text) = read_if_present(&path)? else { return Ok(None) };
        let table = text.parse::<Table>().map_err(|error| {
            let position = Position::of(&text, error.span().map_or(0, |span| span.start));
            Site::at(&path, position).error(Problem::ManifestSyntax(error.message().to_owned()))
        })?;
        Ok(Some(Self { folder: folder.to_owned(), text, table }))
    }

    /// A manifest that does not parse is no obstacle to a translator, unless it holds settings.
    pub fn may_have_settings(folder: &Path) -> bool {
        let text = std::fs::read_to_string(folder.join(MANIFEST));
        text.is_ok_and(|text| text.contains("metadata.goopt") || text.parse::<Table>().is_ok())
    }

    pub fn path(&self) -> PathBuf {
        self.folder.join(MANIFEST)
    }
}

#[derive(Debug)]
pub struct Package(pub(super) Manifest);

/// How a package depends on goopt.
#[derive(Debug)]
pub struct Dependency {
    /// The features that it turns on or can turn on, `default` among them.
    pub features: Vec<String>,
    pub site: Site,
}

impl Package {
    /// The package whose manifest is in `folder`.
    pub fn at(folder: &Path) -> Outcome<Option<Self>> {
        Ok(Manifest::read(folder)?.filter(|found| found.table.contains_key("package")).map(Self))
    }

    /// The package that a source file or folder belongs to.
    pub fn around(path: &Path) -> Outcome<Option<Self>> {
        let mut folders = outward(path).into_iter();
        folders.find(|folder| folder.join(MANIFEST).is_file()).map_or(Ok(None), |f| Self::at(&f))
    }

    pub fn folder(&self) -> &Path {
        &self.0.folder
    }

    pub fn name(&self) -> &str {
        self.0.table["package"].get("name").and_then(Value::as_str).unwrap_or_default()
    }

    /// A folder inside the package, as its macros name it.
    pub fn relative(&self, folder: &Path) -> Option<PathBuf> {
        let own = Path::new(".").join(self.folder()).canonicalize().ok()?;
        // The folder may not exist yet, and only canonical paths compare: on Windows they have
        // a prefix that others lack.
        let folder = std::path::absolute(folder).ok()?;
        let is_own = |around: &&Path| around.canonicalize().is_ok_and(|around| around == own);
        Some(folder.strip_prefix(folder.ancestors().find(is_own)?).ok()?.to_owned())
    }

    /// Whether it builds an executable.
    pub fn has_program(&self) -> bool {
        let has = |path: &&str| self.folder().join(path).exists();
        self.0.table.contains_key("bin") || ["src/main.rs", "src/bin"].iter().any(has)
    }

    /// Where Cargo looks for its build script, unless the manifest turns that off.
    pub fn build_script(&self) -> Option<PathBuf> {
        let setting = self.0.table["package"].get("build");
        let name = setting.and_then(Value::as_str).unwrap_or("build.rs");
        (setting != Some(&Value::Boolean(false))).then(|| self.folder().join(name))
    }

    /// Its dependencies of one kind, such as `dev-dependencies`, for whatever target.
    fn dependencies(&self, kind: &str) -> impl Iterator<Item = (&String, &Value)> {
        let targets = self.0.table.get("target").and_then(Value::as_table).into_iter().flatten();
        let tables =
            targets.map(move |(_, target)| target.get(kind)).chain([self.0.table.get(kind)]);
        tables.filter_map(|table| table?.as_table()).flatten()
    }

    /// The names of the crates that it is built with.
    pub fn dependency_names(&self) -> impl Iterator<Item = &str> {
        let dependencies = self.dependencies("dependencies");
        dependencies.map(|(name, own)| own.get("package").and_then(Value::as_str).unwrap_or(name))
    }

    /// The folders of its path dependencies.
    pub(super) fn path_dependencies(&self, workspace: &Workspace) -> Vec<PathBuf> {
        let folder = |(name, own): (&String, &Value)| match own.get("workspace") {
            Some(_) => {
                let shared = workspace.get("dependencies")?.get(name)?;
                Some(workspace.0.folder.join(shared.get("path")?.as_str()?))
            }
            None => Some(self.folder().join(own.get("path")?.as_str()?)),
        };
        let kinds = ["dependencies", "dev-dependencies", "build-dependencies"].into_iter();
        kinds.flat_map(|kind| self.dependencies(kind)).filter_map(folder).collect()
    }

    /// Its dependency on goopt, under whatever name and for whatever target.
    pub fn goopt(&self) -> Outcome<Option<Dependency>> {
        let workspace = Workspace::around(self.folder())?;
        let shared = workspace.as_ref().and_then(|workspace| workspace.get("dependencies"));
        let mut found: Option<Dependency> = None;
        for (name, own) in self.dependencies("dependencies") {
            let inherited = own.get("workspace").and(shared).and_then(|shared| shared.get(name));
            let layers = || [Some(own), inherited].into_iter().flatten();
            if layers().find_map(|layer| layer.get("package")?.as_str()).unwrap_or(name) != "goopt"
            {
                continue;
            }
            let site = Site::at(&self.0.path(), self.position_of(name));
            let features = &mut found.get_or_insert(Dependency { features: vec![], site }).features;
            let listed = layers().flat_map(|layer| strings(layer.get("features")));
            features.extend(listed.chain(self.forwarded_features(name)).map(String::from));
            if inherited.unwrap_or(own).get("default-features") != Some(&Value::Boolean(false))
                || own.get("default-features") == Some(&Value::Boolean(true))
            {
                features.push("default".into());
            }
        }
        Ok(found)
    }

    /// The features of a dependency that the package's own features turn on.
    fn forwarded_features<'a>(&'a self, dependency: &'a str) -> impl Iterator<Item = &'a str> {
        let own = self.0.table.get("features").and_then(Value::as_table).into_iter().flatten();
        own.flat_map(|(_, enabled)| strings(Some(enabled))).filter_map(move |enabled| {
            let (name, feature) = enabled.split_once('/')?;
            (name.trim_end_matches('?') == dependency).then_some(feature)
        })
    }

    fn position_of(&self, dependency: &str) -> Position {
        let starts = [format!("\n{dependency}"), format!("dependencies.{dependency}")];
        let named = |start: &String| {
            let mut ends = self.0.text.match_indices(start).map(|(at, _)| at + start.len());
            ends.find(|&end| self.0.text[end..].starts_with([' ', '=', '.', ']']))
        };
        let end = starts.iter().find_map(named);
        end.map_or(Position::START, |end| Position::of(&self.0.text, end - dependency.len()))
    }
}

/// A path and each folder around it, spelt as the user would as long as that is possible.
pub(super) fn outward(path: &Path) -> Vec<PathBuf> {
    let here = Path::new(".").canonicalize().unwrap_or_default();
    let full = Path::new(".").join(path).canonicalize().unwrap_or_default();
    full.ancestors().map(|folder| folder.strip_prefix(&here).unwrap_or(folder).into()).collect()
}

pub(super) fn strings(list: Option<&Value>) -> impl Iterator<Item = &str> {
    list.and_then(Value::as_array).into_iter().flatten().filter_map(Value::as_str)
}
