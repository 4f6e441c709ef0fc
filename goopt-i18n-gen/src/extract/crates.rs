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
    library: Option<Library>,
}

/// A library has no `main` to load its locales, so its calls name a domain.
#[derive(Debug)]
struct Library {
    files: BTreeSet<PathBuf>,
    /// The path that its calls name the domain by.
    domain: String,
    /// The roots that have yet to declare it: the library's, and that of each program which
    /// compiles some of the same files.
    roots: Vec<Root>,
}

#[derive(Debug)]
struct Root {
    file: SourceFile,
    modules: BTreeSet<PathBuf>,
    is_needed: bool,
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

    pub(super) fn declarations(&self) -> impl Iterator<Item = Declaration<'_>> {
        self.0.values().filter_map(|package| package.library.as_ref()).flat_map(|library| {
            let name = library.domain.trim_start_matches("crate::");
            let needed = library.roots.iter().filter(|root| root.is_needed);
            needed.map(move |root| Declaration { file: &root.file, name })
        })
    }
}

impl Package {
    fn at(folder: &Path) -> Self {
        let here = std::env::current_dir().unwrap_or_default();
        let folder = folder.strip_prefix(here).unwrap_or(folder);
        let manifest = std::fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
        let manifest: toml::Table = manifest.parse().unwrap_or_default();
        let path = |table: &str, key: &str, usual: &str| {
            folder.join(manifest.get(table).and_then(|it| it.get(key)?.as_str()).unwrap_or(usual))
        };
        let script = Sources::load(&[path("package", "build", "build.rs")], |_, _, _| {});
        Self {
            name: manifest.get("package").and_then(|it| it.get("name")?.as_str()).map(Into::into),
            in_build_script: script.files.iter().map(|file| identity(&file.path)).collect(),
            library: Library::at(&path("lib", "path", "src/lib.rs"), &folder.join("src")),
        }
    }

    pub(super) fn has_name(&self, name: &str) -> bool {
        self.name.as_deref() == Some(name)
    }

    pub(super) fn is_in_build_script(&self, file: &Path) -> bool {
        self.in_build_script.contains(&identity(file))
    }

    /// The path of the domain that a new call in `file` has to name, if it needs one.
    pub(super) fn domain_for(&mut self, file: &Path) -> Option<&str> {
        let file = identity(file);
        let library = self.library.as_mut().filter(|library| library.files.contains(&file))?;
        for root in &mut library.roots {
            root.is_needed |= root.modules.contains(&file);
        }
        Some(&library.domain)
    }
}

impl Library {
    fn at(root: &Path, source_folder: &Path) -> Option<Self> {
        let root_identity = root.canonicalize().ok()?;
        let sources = Sources::load(&[root.to_owned(), source_folder.to_owned()], |_, _, _| {});
        let is_program = |path: &Path| {
            let path = path.strip_prefix(source_folder).unwrap_or(path);
            path == Path::new("main.rs")
                || path.parent() == Some(Path::new("bin"))
                || path.starts_with("bin") && path.ends_with("main.rs")
        };
        let mut roots = Vec::new();
        for file in sources.files.iter().filter(|file| file.path == root || is_program(&file.path))
        {
            let modules = sources.survey.modules.crate_of(&file.path);
            roots.push(Root { file: file.clone(), modules, is_needed: false });
        }
        // A macro can hide a `mod`. With no program, every file is the library's all the same.
        if let [only] = &mut roots[..] {
            only.modules.extend(sources.files.iter().map(|file| identity(&file.path)));
        }
        let files = roots.iter().find(|each| each.file.path == root)?.modules.clone();

        let existing =
            sources.survey.domains.iter().filter(|domain| domain.is_outermost).find_map(|domain| {
                let file = identity(&domain.file);
                if file == root_identity {
                    return Some(format!("crate::{}", domain.name));
                }
                let module = domain.file.strip_prefix(root.parent()?).ok()?.with_extension("");
                let module = module.to_str()?.trim_end_matches("/mod").trim_end_matches("\\mod");
                let is_in_reach =
                    domain.is_public && files.contains(&file) && !module.contains(['/', '\\']);
                is_in_reach.then(|| format!("crate::{module}::{}", domain.name))
            });
        if let Some(domain) = existing {
            return Some(Self { files, domain, roots: Vec::new() });
        }
        let is_free = |name: &String| roots.iter().all(|root| !root.file.text.contains(name));
        let name = std::iter::once("TEXTS".to_owned())
            .chain((2..).map(|n| format!("TEXTS_{n}")))
            .find(is_free)?;
        Some(Self { files, domain: format!("crate::{name}"), roots })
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
