//! Finds the calls of printing macros. It reads tokens, so calls inside other macros count.

use crate::scan::syntax::{MacroCall, is_punct, quotes_its_body};
use goopt_attrs::split_commas;
use proc_macro2::{TokenStream, TokenTree};
use std::ops::Range;

/// One call of a printing macro.
pub(super) struct Call {
    pub(super) name: String,
    /// From the name to the closing bracket.
    pub(super) bytes: Range<usize>,
    pub(super) arguments: Vec<Vec<TokenTree>>,
    pub(super) in_macro_definition: bool,
}

/// The calls of `macros`, in the order in which they start.
pub(super) fn find(tokens: TokenStream, macros: &[String]) -> Vec<Call> {
    let mut calls = Vec::new();
    search(tokens, macros, false, &mut calls);
    calls
}

fn search(
    tokens: TokenStream,
    macros: &[String],
    in_macro_definition: bool,
    calls: &mut Vec<Call>,
) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let Some(call) = MacroCall::ending(&tokens[..=index]) {
            let name = call.name.to_string();
            if quotes_its_body(&name) {
                continue;
            }
            if macros.contains(&name) {
                let arguments = split_commas(call.body.stream()).into_iter();
                calls.push(Call {
                    name,
                    bytes: call.name.span().byte_range().start..group.span().byte_range().end,
                    arguments: arguments.map(|tokens| tokens.into_iter().collect()).collect(),
                    in_macro_definition,
                });
            }
        }
        let defines_macro = matches!(
            &tokens[..index],
            [.., TokenTree::Ident(keyword), bang, _] if keyword == "macro_rules" && is_punct(bang, '!')
        );
        search(group.stream(), macros, in_macro_definition || defines_macro, calls);
    }
}
