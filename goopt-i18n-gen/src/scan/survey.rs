//! What one file declares that matters in another.

use super::syntax::{is_punct, is_test_only};
use proc_macro2::{Ident, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Expr, Lit};

/// Facts from a first pass over all files.
#[derive(Debug, Default)]
pub(crate) struct Survey {
    /// The string constants of each name, with the file of each.
    constants: BTreeMap<String, Vec<(PathBuf, String)>>,
    /// The files of `#[cfg(test)] mod name;`, without `.rs`, and so also their folders.
    test_modules: BTreeSet<PathBuf>,
    /// Macros of the program's own that cannot pass on a format string and its arguments.
    fixed_macros: BTreeSet<String>,
}

impl Survey {
    pub(crate) fn add(&mut self, tree: &syn::File, path: &Path) {
        let owns_folder = ["main.rs", "lib.rs", "mod.rs"].iter().any(|name| path.ends_with(name));
        let folder = if owns_folder { path.with_file_name("") } else { path.with_extension("") };
        Surveyor { survey: self, path, folder }.visit_file(tree);
    }

    /// The value of the constant `name` as `file` sees it, unless there is doubt.
    pub(crate) fn constant(&self, name: &str, file: Option<&Path>) -> Option<&str> {
        let all = self.constants.get(name)?;
        let is_local = |path: &PathBuf| Some(path.as_path()) == file;
        let has_local = all.iter().any(|(path, _)| is_local(path));
        let mut values = all.iter().filter(|(path, _)| is_local(path) || !has_local);
        let (_, first) = values.next()?;
        values.all(|(_, value)| value == first).then_some(first)
    }

    pub(crate) fn is_test_module(&self, path: &Path) -> bool {
        path.with_extension("").ancestors().any(|module| self.test_modules.contains(module))
    }

    pub(crate) fn is_fixed_macro(&self, name: &str) -> bool {
        self.fixed_macros.contains(name)
    }
}

struct Surveyor<'a> {
    survey: &'a mut Survey,
    path: &'a Path,
    /// Where the files of the current module's children are.
    folder: PathBuf,
}

impl Surveyor<'_> {
    fn constant(&mut self, name: &Ident, value: &Expr) {
        if let Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) = value {
            let values = self.survey.constants.entry(name.to_string()).or_default();
            values.push((self.path.to_owned(), text.value()));
        }
    }
}

impl Visit<'_> for Surveyor<'_> {
    fn visit_item_const(&mut self, item: &syn::ItemConst) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_impl_item_const(&mut self, item: &syn::ImplItemConst) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_item_static(&mut self, item: &syn::ItemStatic) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.folder.push(item.ident.unraw().to_string());
        if is_test_only(&item.attrs) {
            self.survey.test_modules.insert(self.folder.clone());
        }
        visit::visit_item_mod(self, item);
        self.folder.pop();
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        let Some(name) = &item.ident else { return };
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
