//! Which crate of its package a file belongs to, which decides how its calls find their texts.

use crate::scan::syntax::{code_offset, with_syntax};
use crate::scan::{SourceFile, Sources, identity, package_of};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use syn::Item;
use syn::spanned::Spanned;

/// The packages met so far, by their folders.
#[derive(Debug, Default)]
pub(super) struct Crates(BTreeMap<PathBuf, Package>);

#[derive(Debug)]
pub(super) struct Package {
    name: Option<String>,
    /// The files that the build script compiles too. It cannot use the package's dependencies.
    in_build_script: BTreeSet<PathBuf>,
    /// Its library and its programs.
    crates: Vec<Crate>,
    /// The name for a new domain, which no root has in it yet.
    new_domain: String,
}

#[derive(Debug)]
struct Crate {
    root: SourceFile,
    files: BTreeSet<PathBuf>,
    is_library: bool,
    /// The path of a domain that it has, and that all of its modules can name.
    domain: Option<String>,
    needs_new_domain: bool,
}

/// The root of a crate whose new calls name a domain that it lacks.
#[derive(Debug)]
pub struct Declaration<'a> {
    /// The file, as it was read.
    pub file: &'a SourceFile,
    name: &'a str,
}

impl Crates {
    pub(super) fn around(&mut self, file: &Path) -> &mut Package {
        let by_name = || file.ancestors().find(|folder| folder.ends_with("src"))?.parent();
        let folder = package_of(file).unwrap_or_else(|| by_name().unwrap_or(file).to_owned());
        self.0.entry(folder).or_insert_with_key(|folder| Package::at(folder))
    }

    /// Files that belong to no known crate are taken for a program's.
    pub(super) fn has_program(&self) -> bool {
        self.0
            .values()
            .any(|package| !matches!(package.crates[..], [Crate { is_library: true, .. }]))
    }

    pub(super) fn declarations(&self) -> impl Iterator<Item = Declaration<'_>> {
        self.0.values().flat_map(|package| {
            let needy = package.crates.iter().filter(|each| each.needs_new_domain);
            needy.map(|each| Declaration { file: &each.root, name: &package.new_domain })
        })
    }
}

impl Package {
    fn at(folder: &Path) -> Self {
        let here = std::env::current_dir().unwrap_or_default();
        let folder = folder.strip_prefix(here).unwrap_or(folder);
        let manifest = std::fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
        let manifest: toml::Table = manifest.parse().unwrap_or_default();
        let setting = |table: &str, key: &str| manifest.get(table)?.get(key)?.as_str();
        let load = |paths: &[PathBuf]| Sources::load(paths, |_, _, _| {});
        let script = load(&[folder.join(setting("package", "build").unwrap_or("build.rs"))]);

        let library = folder.join(setting("lib", "path").unwrap_or("src/lib.rs"));
        let programs = manifest.get("bin").and_then(toml::Value::as_array).into_iter().flatten();
        let programs =
            programs.filter_map(|program| Some(folder.join(program.get("path")?.as_str()?)));
        let named: Vec<PathBuf> = programs.chain([library.clone()]).collect();
        let homes = named.iter().map(|root| root.with_file_name("")).filter(|home| home != folder);
        let sources = load(
            &named.iter().cloned().chain(homes).chain([folder.join("src")]).collect::<Vec<_>>(),
        );
        let is_root = |file: &&SourceFile| {
            named.contains(&file.path) || file.path.strip_prefix(folder).is_ok_and(is_usual_program)
        };
        let roots = sources.files.iter().filter(is_root);
        let mut crates: Vec<_> =
            roots.map(|root| Crate::at(root, root.path == library, &sources)).collect();
        // A macro can hide a `mod`, but in a package of one crate every file belongs to that.
        if let [only] = &mut crates[..] {
            only.files.extend(sources.files.iter().map(|file| identity(&file.path)));
        }
        let is_free = |name: &String| crates.iter().all(|each| !each.root.text.contains(name));
        let numbered = (2..).map(|number| format!("TEXTS_{number}"));
        Self {
            name: setting("package", "name").map(Into::into),
            in_build_script: script.files.iter().map(|file| identity(&file.path)).collect(),
            new_domain: std::iter::once("TEXTS".into())
                .chain(numbered)
                .find(is_free)
                .unwrap_or_default(),
            crates,
        }
    }

    pub(super) fn has_name(&self, name: &str) -> bool {
        self.name.as_deref() == Some(name)
    }

    pub(super) fn is_in_build_script(&self, file: &Path) -> bool {
        self.in_build_script.contains(&identity(file))
    }

    /// The path of the domain that a new call in `file` has to name. It needs one where no `main`
    /// loads the locales: in a library, and where its text `is_tested` by a unit test.
    pub(super) fn domain_for(&mut self, file: &Path, is_tested: bool) -> Option<String> {
        let file = identity(file);
        let mut owners: Vec<_> =
            self.crates.iter_mut().filter(|each| each.files.contains(&file)).collect();
        if !owners.iter().any(|owner| owner.is_library || is_tested) {
            return None;
        }
        if let Some(domain) = &owners[0].domain
            && owners.iter().all(|owner| owner.domain.as_ref() == Some(domain))
        {
            return Some(domain.clone());
        }
        owners.iter_mut().for_each(|owner| owner.needs_new_domain = true);
        Some(format!("crate::{}", self.new_domain))
    }
}

/// Whether Cargo takes the file at `path` in a package for a program without being told.
fn is_usual_program(path: &Path) -> bool {
    let in_bin = |folder: Option<&Path>| folder == Some(Path::new("src/bin"));
    path == Path::new("src/main.rs")
        || in_bin(path.parent())
        || path.ends_with("main.rs") && in_bin(path.parent().and_then(Path::parent))
}

impl Crate {
    fn at(root: &SourceFile, is_library: bool, sources: &Sources) -> Self {
        let files = sources.survey.modules.crate_of(&root.path);
        let mut domains = sources.survey.domains.iter().filter(|domain| domain.is_outermost);
        let domain = domains.find_map(|domain| {
            if domain.file == root.path {
                return Some(format!("crate::{}", domain.name));
            }
            // A deeper module may be private to the one around it.
            let path = domain.file.strip_prefix(root.path.parent()?).ok()?.with_extension("");
            let modules: Vec<_> = path.iter().filter(|part| *part != "mod").collect();
            let [module] = modules[..] else { return None };
            let is_in_reach = domain.is_public && files.contains(&identity(&domain.file));
            is_in_reach.then(|| format!("crate::{}::{}", module.display(), domain.name))
        });
        Self { root: root.clone(), files, is_library, domain, needs_new_domain: false }
    }
}

impl Declaration<'_> {
    /// `text`, which is the root as it will be written, with the domain after its imports.
    /// `arguments` are those of `include_domain!`.
    pub fn added_to(&self, text: &str, arguments: &str) -> String {
        let file = SourceFile { path: self.file.path.clone(), text: text.to_owned() };
        let is_import = |item: &&Item| match item {
            Item::Mod(module) => module.content.is_none(),
            _ => matches!(item, Item::Use(_) | Item::ExternCrate(_)),
        };
        let end_of_imports = with_syntax(&file, |tree, _| {
            let last = tree.items.iter().take_while(is_import).last().map(Spanned::span);
            last.or(tree.attrs.last().map(Spanned::span)).map(|span| span.byte_range().end)
        });
        let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        let line = format!(
            "static {}: goopt::i18n::Domain = goopt::include_domain!({arguments});",
            self.name
        );
        let start = code_offset(text);
        let Some(end) = end_of_imports.ok().flatten().map(|end| start + end) else {
            return [&text[..start], &line, line_end, line_end, &text[start..]].concat();
        };
        // A comment after the last import stays on its line.
        let rest = text[end..].lines().next().unwrap_or_default();
        let end = if rest.trim_start().starts_with("//") { end + rest.len() } else { end };
        [&text[..end], line_end, line_end, &line, &text[end..]].concat()
    }
}
