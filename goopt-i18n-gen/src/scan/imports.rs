//! Tells goopt's names from others that are spelt the same, such as clap's `Args`.

use super::survey::Survey;
use std::collections::BTreeMap;
use syn::UseTree;
use syn::visit::Visit;

/// The `use` declarations in force, from the outermost scope in.
#[derive(Clone, Debug, Default)]
pub(super) struct Imports {
    paths: BTreeMap<String, Vec<String>>,
    /// The crate of the last `use name::*` that was clap's or goopt's.
    glob: Option<String>,
}

impl Imports {
    /// Adds the declarations of one scope. Gives the paths that they name.
    pub(super) fn enter<'a>(
        &mut self,
        items: impl Iterator<Item = &'a syn::Item>,
    ) -> Vec<Vec<String>> {
        let mut reader = Reader { imports: self, prefix: Vec::new(), named: Vec::new() };
        for item in items {
            if let syn::Item::Use(declaration) = item {
                reader.visit_use_tree(&declaration.tree);
            }
        }
        reader.named
    }

    /// `path` with its first segment spelt out.
    pub(super) fn expand(&self, path: &[String]) -> Vec<String> {
        match path.split_first().and_then(|(first, rest)| Some((self.paths.get(first)?, rest))) {
            Some((imported, rest)) => [imported, rest].concat(),
            None => path.to_vec(),
        }
    }

    /// The name that goopt gives to the macro at `path`, unless it is another crate's.
    pub(super) fn goopt_macro(&self, path: &[String], survey: &Survey) -> Option<String> {
        let mut path = self.expand(path);
        let name = path.pop()?;
        let is_goopt = match path.first().map(String::as_str) {
            Some("crate" | "self" | "super") => !survey.is_unrelated_macro(&name),
            Some(root) => {
                survey.leads_to_goopt(root) || path.iter().any(|module| module == "goopt")
            }
            None if survey.is_unrelated_macro(&name) => false,
            None => name != "Args" || self.glob.as_deref() != Some("clap"),
        };
        is_goopt.then_some(name)
    }
}

struct Reader<'a> {
    imports: &'a mut Imports,
    prefix: Vec<String>,
    named: Vec<Vec<String>>,
}

impl Reader<'_> {
    fn bind(&mut self, ident: &syn::Ident, rename: Option<&syn::Ident>) {
        let mut path = self.prefix.clone();
        if ident != "self" {
            path.push(ident.to_string());
        }
        if let Some(local) = rename.map(ToString::to_string).or(path.last().cloned()) {
            self.imports.paths.insert(local, path.clone());
        }
        self.named.push(path);
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_use_tree(&mut self, tree: &UseTree) {
        match tree {
            UseTree::Path(path) => {
                self.prefix.push(path.ident.to_string());
                self.visit_use_tree(&path.tree);
                self.prefix.pop();
            }
            UseTree::Name(name) => self.bind(&name.ident, None),
            UseTree::Rename(rename) => self.bind(&rename.ident, Some(&rename.rename)),
            UseTree::Glob(_) => {
                if let Some(root) =
                    self.prefix.first().filter(|root| *root == "clap" || *root == "goopt")
                {
                    self.imports.glob = Some(root.clone());
                }
                self.named.push(self.prefix.clone());
            }
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.visit_use_tree(tree)),
        }
    }
}
