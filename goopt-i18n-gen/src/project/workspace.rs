//! The packages of a Cargo workspace.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use toml::Value;

use super::Package;
use super::package::{Manifest, outward, strings};
use crate::files;
use crate::report::Outcome;

#[derive(Debug)]
pub struct Workspace(pub(super) Manifest);

impl Workspace {
    /// The workspace whose root is `folder`.
    pub fn at(folder: &Path) -> Outcome<Option<Self>> {
        Ok(Manifest::read(folder)?.filter(|root| root.table.contains_key("workspace")).map(Self))
    }

    /// The nearest workspace whose root is `folder` or stands around it.
    pub fn around(folder: &Path) -> Outcome<Option<Self>> {
        outward(folder).iter().find_map(|folder| Self::at(folder).transpose()).transpose()
    }

    /// A value of the table `[workspace]`.
    pub(super) fn get(&self, name: &str) -> Option<&Value> {
        self.0.table.get("workspace")?.get(name)
    }

    pub(super) fn excludes(&self, folder: &Path) -> bool {
        let mut excluded =
            strings(self.get("exclude")).filter_map(|p| real(&self.0.folder.join(p)));
        real(folder).is_none_or(|folder| excluded.any(|outer| folder.starts_with(outer)))
    }

    /// The packages that Cargo counts as its members, in the order of their folders: the one at
    /// the root, those that `members` lists, and their path dependencies inside the workspace.
    pub fn members(&self) -> Outcome<Vec<Package>> {
        let root = &self.0.folder;
        let mut waiting = vec![root.clone()];
        for pattern in strings(self.get("members")).map(|pattern| root.join(pattern)) {
            let found = files::existing(std::slice::from_ref(&pattern)).unwrap_or_default();
            let is_member = |folder: &PathBuf| *folder == pattern || !self.excludes(folder);
            waiting.extend(found.into_iter().filter(|folder| folder.is_dir()).filter(is_member));
        }
        let real_root = real(root).unwrap_or_default();
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        while let Some(folder) = waiting.pop() {
            let Some(real_folder) = real(&folder).filter(|found| seen.insert(found.clone())) else {
                continue;
            };
            let inside = real_folder.strip_prefix(&real_root);
            let folder = inside.map_or(folder, |inside| root.join(inside));
            let Some(package) = Package::at(&folder)? else { continue };
            let is_inside = |path: &PathBuf| real(path).is_some_and(|p| p.starts_with(&real_root));
            let dependencies = package.path_dependencies(self).into_iter();
            waiting.extend(dependencies.filter(|path| is_inside(path) && !self.excludes(path)));
            members.push(package);
        }
        members.sort_by(|one, other| one.folder().cmp(other.folder()));
        Ok(members)
    }
}

fn real(folder: &Path) -> Option<PathBuf> {
    Path::new(".").join(folder).canonicalize().ok()
}
