//! Which file is a module of which, by `mod name;`, `#[path]` and `include!`.

use super::conditions::conditional_attributes;
use super::syntax::is_test_only;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Expr, Lit, Meta};

/// The files that each file declares, by the [`identity`] of the declaring one.
#[derive(Debug, Default)]
pub(crate) struct Modules {
    declared: BTreeMap<PathBuf, Vec<Declaration>>,
    /// The files of `#[cfg(test)] mod name;`, without `.rs`, and so also their folders.
    tests: BTreeSet<PathBuf>,
    /// The name of every module.
    names: BTreeSet<String>,
}

/// A file that another makes part of its crate.
#[derive(Debug)]
pub(super) struct Declaration {
    pub(super) path: PathBuf,
    /// Whether the source spells out the path, which may then lead out of the scanned folders.
    pub(super) is_spelt_out: bool,
}

impl Modules {
    pub(super) fn add(&mut self, tree: &syn::File, path: &Path) {
        let mut reader = Reader {
            file: path,
            inline: PathBuf::new(),
            in_test: self.is_test(path),
            declared: Vec::new(),
            tests: &mut self.tests,
            names: &mut self.names,
        };
        reader.visit_file(tree);
        let declared = reader.declared;
        self.declared.insert(identity(path), declared);
    }

    pub(super) fn declared_by(&self, file: &Path) -> &[Declaration] {
        self.declared.get(&identity(file)).map_or(&[], Vec::as_slice)
    }

    /// The [`identity`] of each file of the crate that starts at `root`.
    pub(crate) fn crate_of(&self, root: &Path) -> BTreeSet<PathBuf> {
        let (mut files, mut waiting) = (BTreeSet::new(), vec![root]);
        while let Some(file) = waiting.pop() {
            if files.insert(identity(file)) {
                waiting.extend(self.declared_by(file).iter().map(|child| child.path.as_path()));
            }
        }
        files
    }

    pub(super) fn has_module(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub(crate) fn is_test(&self, file: &Path) -> bool {
        tidied(file).with_extension("").ancestors().any(|module| self.tests.contains(module))
    }
}

/// The same path for every way to reach a file.
pub(crate) fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// `path` without `.`, and without each `..` that only undoes the name before it.
fn tidied(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() && !tidy.is_symlink() => {
                tidy.pop();
            }
            _ => tidy.push(part),
        }
    }
    tidy
}

struct Reader<'a> {
    file: &'a Path,
    /// The names of the `mod name { .. }` around the current item.
    inline: PathBuf,
    in_test: bool,
    declared: Vec<Declaration>,
    tests: &'a mut BTreeSet<PathBuf>,
    names: &'a mut BTreeSet<String>,
}

impl Reader<'_> {
    /// Where the files of the current module's children may be, the likelier first. Those of a
    /// crate's root and of a `#[path]` module are beside it, and its name need not show either.
    fn folders(&self) -> Vec<PathBuf> {
        let beside = self.file.with_file_name("").join(&self.inline);
        if ["main.rs", "lib.rs", "mod.rs"].iter().any(|name| self.file.ends_with(name)) {
            return vec![beside];
        }
        vec![self.file.with_extension("").join(&self.inline), beside]
    }

    fn declare(&mut self, candidates: Vec<PathBuf>, is_spelt_out: bool) {
        let mut candidates = candidates.iter().map(|path| tidied(path));
        let Some(path) = candidates.find(|path| path.is_file()) else { return };
        if self.in_test {
            self.tests.insert(path.with_extension(""));
        }
        self.declared.push(Declaration { path, is_spelt_out });
    }

    fn file_module(&mut self, name: &str, paths: &[String]) {
        for path in paths {
            let is_outermost = self.inline.as_os_str().is_empty();
            let folders =
                if is_outermost { vec![self.file.with_file_name("")] } else { self.folders() };
            self.declare(folders.iter().map(|folder| folder.join(path)).collect(), true);
        }
        let folders = self.folders();
        if self.in_test && paths.is_empty() {
            self.tests.insert(tidied(&folders[0].join(name)));
        }
        let files = |folder: &PathBuf| {
            [folder.join(format!("{name}.rs")), folder.join(name).join("mod.rs")]
        };
        self.declare(folders.iter().flat_map(files).collect(), false);
    }
}

/// The value of each `#[path]` of a module, for whatever platform.
fn path_attributes(module: &syn::ItemMod) -> Vec<String> {
    let attributes = conditional_attributes(&module.attrs).into_iter();
    let path = |meta| match meta {
        Meta::NameValue(pair) if pair.path.is_ident("path") => match pair.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(path), .. }) => Some(path.value()),
            _ => None,
        },
        _ => None,
    };
    attributes.filter_map(|(_, attribute)| path(attribute.meta)).collect()
}

impl Visit<'_> for Reader<'_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let (was_in_test, outer) = (self.in_test, self.inline.clone());
        self.in_test |= is_test_only(&module.attrs);
        let (name, paths) = (module.ident.unraw().to_string(), path_attributes(module));
        self.names.insert(name.clone());
        if module.content.is_some() {
            self.inline.push(paths.first().unwrap_or(&name));
            visit::visit_item_mod(self, module);
        } else {
            self.file_module(&name, &paths);
        }
        (self.in_test, self.inline) = (was_in_test, outer);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        if item.mac.path.is_ident("include")
            && let Ok(path) = item.mac.parse_body::<syn::LitStr>()
        {
            self.declare(vec![self.file.with_file_name("").join(path.value())], true);
        }
    }
}
