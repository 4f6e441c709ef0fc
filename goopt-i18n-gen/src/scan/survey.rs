//! What one file declares that matters in another.

use super::modules::Modules;
use super::result::Literal;
use super::sources::{SourceFile, package_of};
use super::syntax::{identifiers, is_punct};
use goopt_attrs::split_commas;
use proc_macro2::{Ident, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};
use syn::{Expr, Lit, Visibility};

/// Facts from a first pass over all files.
#[derive(Debug, Default)]
pub(crate) struct Survey {
    /// The string constants of each name.
    constants: BTreeMap<String, Vec<(String, Literal)>>,
    /// Macros of the program's own that cannot pass on a format string and its arguments.
    fixed_macros: BTreeSet<String>,
    /// Macros of the program's own that do not lead to goopt, whatever they are called.
    unrelated_macros: BTreeSet<String>,
    /// The crates that `#[goopt(crate = "..")]` names as the way to goopt.
    facades: BTreeSet<String>,
    pub(crate) domains: Vec<Domain>,
    pub(crate) modules: Modules,
}

/// `static NAME: Domain = include_domain!("folder");`
#[derive(Debug)]
pub(crate) struct Domain {
    pub(crate) name: String,
    pub(crate) file: PathBuf,
    /// Whether it stands outside every function and inline module of its file.
    pub(crate) is_outermost: bool,
    /// Whether other modules can name it.
    pub(crate) is_public: bool,
    pub(crate) folder: Option<PathBuf>,
}

/// Who has the texts that a call asks for.
pub(super) enum Owner<'a> {
    /// A translator, which has the application's.
    Translator,
    Domain(&'a Domain),
    /// A static of a crate that is not scanned.
    OtherCrate,
}

impl Survey {
    pub(crate) fn add(&mut self, tree: &syn::File, file: &SourceFile) {
        self.modules.add(tree, &file.path);
        Surveyor { survey: self, file, depth: 0 }.visit_file(tree);
    }

    /// The value of the constant `name` as `file` sees it, and its literal, unless there is doubt.
    pub(crate) fn constant(&self, name: &str, file: Option<&Path>) -> Option<&(String, Literal)> {
        let all = self.constants.get(name)?;
        let is_local = |literal: &Literal| Some(literal.path.as_path()) == file;
        let has_local = all.iter().any(|(_, literal)| is_local(literal));
        let mut values = all.iter().filter(|(_, literal)| is_local(literal) || !has_local);
        let first = values.next()?;
        values.all(|(value, _)| *value == first.0).then_some(first)
    }

    /// Whose texts `file` asks for with `t!(path => ..)`.
    pub(super) fn owner(&self, path: &[String], file: &Path) -> Owner<'_> {
        let Some((name, modules)) = path.split_last() else { return Owner::Translator };
        let nearness = |domain: &&Domain| {
            domain.file.iter().zip(file).take_while(|(one, other)| one == other).count()
        };
        let is_static = !name.contains(char::is_lowercase);
        let is_foreign = |root: &String| {
            !matches!(root.as_str(), "crate" | "self" | "super" | "Self")
                && !self.modules.has_module(root)
                && library_of(file).as_ref() != Some(root)
        };
        if is_static && modules.first().is_some_and(is_foreign) {
            return Owner::OtherCrate;
        }
        let nearest =
            self.domains.iter().filter(|domain| domain.name == *name).max_by_key(nearness);
        nearest.map_or(Owner::Translator, Owner::Domain)
    }

    pub(crate) fn is_unrelated_macro(&self, name: &str) -> bool {
        self.unrelated_macros.contains(name)
    }

    /// Whether goopt's items are found under the crate `root`.
    pub(super) fn leads_to_goopt(&self, root: &str) -> bool {
        root == "goopt" || self.facades.contains(root)
    }

    pub(crate) fn is_fixed_macro(&self, name: &str) -> bool {
        self.fixed_macros.contains(name)
    }
}

/// The name by which the programs of the package around `file` know its library.
fn library_of(file: &Path) -> Option<String> {
    let manifest = std::fs::read_to_string(package_of(file)?.join("Cargo.toml")).ok()?;
    let manifest: toml::Table = manifest.parse().ok()?;
    let name = |table: &str| manifest.get(table)?.get("name")?.as_str();
    Some(name("lib").or(name("package"))?.replace('-', "_"))
}

struct Surveyor<'a> {
    survey: &'a mut Survey,
    file: &'a SourceFile,
    /// How many items are open.
    depth: usize,
}

impl Surveyor<'_> {
    fn constant(&mut self, name: &Ident, visibility: &Visibility, value: &Expr) {
        match value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                let values = self.survey.constants.entry(name.to_string()).or_default();
                values.push((text.value(), self.file.literal(text.span())));
            }
            Expr::Macro(call)
                if call.mac.path.segments.last().is_some_and(|m| m.ident == "include_domain") =>
            {
                self.survey.domains.push(Domain {
                    name: name.to_string(),
                    file: self.file.path.clone(),
                    is_outermost: self.depth == 1,
                    is_public: !matches!(visibility, Visibility::Inherited),
                    folder: self.file.included_folder(call.mac.tokens.clone()),
                });
            }
            _ => {}
        }
    }
}

impl Visit<'_> for Surveyor<'_> {
    fn visit_item(&mut self, item: &syn::Item) {
        self.depth += 1;
        visit::visit_item(self, item);
        self.depth -= 1;
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        if !list.path.is_ident("goopt") {
            return;
        }
        for entry in split_commas(list.tokens.clone()) {
            if let [TokenTree::Ident(name), _, path @ ..] =
                &entry.into_iter().collect::<Vec<_>>()[..]
                && name == "crate"
            {
                let path: String = path.iter().map(ToString::to_string).collect();
                let root = path.split(['"', ':']).find(|segment| !segment.is_empty());
                self.survey.facades.extend(root.map(str::to_owned));
            }
        }
    }

    fn visit_item_const(&mut self, item: &syn::ItemConst) {
        self.constant(&item.ident, &item.vis, &item.expr);
    }

    fn visit_impl_item_const(&mut self, item: &syn::ImplItemConst) {
        self.constant(&item.ident, &item.vis, &item.expr);
    }

    fn visit_item_static(&mut self, item: &syn::ItemStatic) {
        self.constant(&item.ident, &item.vis, &item.expr);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        let Some(name) = &item.ident else { return };
        let names_goopt = identifiers(item.mac.tokens.clone()).iter().any(|word| word == "goopt");
        if !names_goopt && !self.file.text.contains("use goopt::") {
            self.survey.unrelated_macros.insert(name.to_string());
        }
        let rules: Vec<TokenTree> = item.mac.tokens.clone().into_iter().collect();
        let takes_any_number = rules.windows(2).any(|pair| match pair {
            [TokenTree::Group(matcher), arrow] if is_punct(arrow, '=') => {
                let parts: Vec<TokenTree> = matcher.stream().into_iter().collect();
                let repeats = |pair: &[TokenTree]| {
                    is_punct(&pair[0], '$') && matches!(pair[1], TokenTree::Group(_))
                };
                parts.windows(2).any(repeats)
            }
            _ => false,
        });
        if !takes_any_number {
            self.survey.fixed_macros.insert(name.to_string());
        }
    }
}
