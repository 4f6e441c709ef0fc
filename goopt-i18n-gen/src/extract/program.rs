//! What the whole program declares that bears on a literal in one of its files.

use super::prose::{self, HOLE};
use crate::scan::Sources;
use crate::scan::syntax::{identifiers, is_test_item, is_test_only, with_syntax};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::{self, Visit};
use syn::{FnArg, Pat, Type};

/// The last words of the names that a parameter for a user's text tends to have.
const MESSAGE_NAMES: [&str; 9] =
    ["hint", "label", "message", "msg", "prompt", "question", "reason", "title", "warning"];

#[derive(Debug, Default)]
pub(super) struct Program {
    pub(super) uses_clap: bool,
    /// The names in clap's attributes, among them those of constants with help in them.
    pub(super) named_by_clap: BTreeSet<String>,
    /// For each name of a function, the parameters that take a message as a `&str` and keep no
    /// borrow of it, in all the functions of that name.
    message_parameters: BTreeMap<String, BTreeSet<usize>>,
    /// The strings with words in them that unit tests have.
    in_tests: BTreeSet<String>,
}

impl Program {
    pub(super) fn of(sources: &Sources) -> Self {
        let mut program = Self::default();
        for file in &sources.files {
            // `Sources` holds only files that parse.
            let _ = with_syntax(file, |tree, tokens| {
                if sources.survey.modules.is_test(&file.path) || is_test_only(&tree.attrs) {
                    program.note_test(tokens);
                } else if !sources.is_scaffolding(file) {
                    program.visit_file(tree);
                }
            });
        }
        program
    }

    fn note_test(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.note_test(group.stream()),
                TokenTree::Literal(literal) => {
                    if let syn::Lit::Str(text) = syn::Lit::new(literal)
                        && prose::has_words(&text.value())
                    {
                        self.in_tests.insert(text.value().trim().to_owned());
                    }
                }
                _ => {}
            }
        }
    }

    /// Whether a unit test seems to expect the text `prose`, or a part of it.
    pub(super) fn is_tested(&self, prose: &str) -> bool {
        let longest =
            prose.split(HOLE).map(str::trim).max_by_key(|part| part.len()).unwrap_or_default();
        // One word alone turns up in too many other texts.
        let has_part =
            |whole: &str, part: &str| whole == part || part.contains(' ') && whole.contains(part);
        self.in_tests
            .iter()
            .any(|expected| has_part(expected, longest) || has_part(prose, expected))
    }

    pub(super) fn has_function(&self, name: &str) -> bool {
        self.message_parameters.contains_key(name)
    }

    /// `index` does not count `self`.
    pub(super) fn takes_message(&self, function: &str, index: usize) -> bool {
        self.message_parameters.get(function).is_some_and(|indices| indices.contains(&index))
    }
}

fn is_message(parameter: &syn::PatType) -> bool {
    let (Pat::Ident(name), Type::Reference(ty)) = (&*parameter.pat, &*parameter.ty) else {
        return false;
    };
    let name = name.ident.to_string();
    MESSAGE_NAMES.contains(&name.rsplit('_').next().unwrap_or_default())
        && ty.lifetime.is_none()
        && ty.elem.to_token_stream().to_string() == "str"
}

impl Visit<'_> for Program {
    fn visit_item(&mut self, item: &syn::Item) {
        if is_test_item(item) {
            self.note_test(item.to_token_stream())
        } else {
            visit::visit_item(self, item)
        }
    }

    fn visit_signature(&mut self, signature: &syn::Signature) {
        let result = signature.output.to_token_stream().to_string();
        let may_borrow = signature.asyncness.is_some()
            || result.contains(['&', '\''])
            || result.contains("impl ");
        let typed = signature.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(parameter) => Some(parameter),
            FnArg::Receiver(_) => None,
        });
        let messages =
            typed.enumerate().filter(|(_, parameter)| !may_borrow && is_message(parameter));
        let indices: BTreeSet<usize> = messages.map(|(index, _)| index).collect();
        let shared = self
            .message_parameters
            .entry(signature.ident.to_string())
            .or_insert_with(|| indices.clone());
        shared.retain(|index| indices.contains(index));
    }

    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        let names = identifiers(attribute.meta.to_token_stream());
        match names.first().map(String::as_str) {
            Some("arg" | "clap" | "command") => self.named_by_clap.extend(names),
            Some("derive") => self.uses_clap |= names.iter().any(|name| name == "clap"),
            _ => {}
        }
    }

    fn visit_use_path(&mut self, path: &syn::UsePath) {
        self.uses_clap |= path.ident == "clap";
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.uses_clap |= path.segments.len() > 1 && path.segments[0].ident == "clap";
        visit::visit_path(self, path);
    }
}
