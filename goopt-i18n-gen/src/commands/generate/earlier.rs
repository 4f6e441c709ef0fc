//! The functions of the module that is about to be replaced, whose callers must keep their meaning.

use std::collections::HashMap;

use proc_macro2::TokenStream;

/// One function of the earlier module.
#[derive(Debug)]
pub(super) struct Function {
    pub(super) name: String,
    pub(super) key: String,
    pub(super) parameters: Vec<String>,
}

/// Reads line by line, so that a module with the markers of a merge conflict still tells.
pub(super) fn functions(module: &str) -> Vec<Function> {
    let (mut functions, mut signature) = (Vec::new(), None);
    for line in module.lines().map(str::trim_start) {
        if let Some(rest) = line.strip_prefix("pub fn ") {
            signature = rest.split_once('(');
        } else if let Some(key) = line.strip_prefix("goopt::t!(").and_then(first_literal)
            && let Some((name, parameters)) = signature
        {
            let names = parameters.split(", ").filter_map(|parameter| parameter.split_once(':'));
            let parameters = names.map(|(name, _)| name.to_owned()).collect();
            functions.push(Function { name: name.to_owned(), key, parameters });
        }
    }
    functions
}

fn first_literal(arguments: &str) -> Option<String> {
    let tokens: TokenStream = arguments.strip_suffix(')')?.parse().ok()?;
    let literal: syn::LitStr = syn::parse2(tokens.into_iter().take(1).collect()).ok()?;
    Some(literal.value())
}

/// The function of each key. A name that two sides of a merge gave to two keys belongs to neither.
pub(super) fn by_key(functions: &[Function]) -> HashMap<&str, &Function> {
    let mut keys: HashMap<&str, Option<&str>> = HashMap::new();
    for function in functions {
        let key = keys.entry(&function.name).or_insert(Some(&function.key));
        *key = key.filter(|key| *key == function.key);
    }
    let undisputed = functions.iter().filter(|function| keys[function.name.as_str()].is_some());
    undisputed.map(|function| (function.key.as_str(), function)).collect()
}
