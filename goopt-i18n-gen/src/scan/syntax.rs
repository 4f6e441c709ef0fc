//! Parses a file, and answers the questions about syntax that `scan` and `extract` share.

use super::sources::{Cause, SourceFile, Unreadable};
use goopt_attrs::split_commas;
use proc_macro2::{Ident, TokenStream, TokenTree};
use std::thread;
use syn::ext::IdentExt;
use syn::{Attribute, Block, Expr, Item, Meta, Stmt};

const MAX_DEPTH: usize = 256;
/// Parsing recurses at each operator. Only the pages that it touches take memory.
const STACK_BYTES: usize = 256 << 20;

/// Runs `work` on the syntax tree and the tokens of `file`. Their spans count from
/// [`code_offset`].
///
/// It gets a thread of its own, which also frees the table that spans point into.
pub(crate) fn with_syntax<T: Send>(
    file: &SourceFile,
    work: impl FnOnce(&syn::File, TokenStream) -> T + Send,
) -> Result<T, Unreadable> {
    let whole = |cause| Unreadable::whole(file.path.clone(), cause);
    let run = || {
        let refusal = |error: syn::Error| Unreadable {
            place: file.place(error.span()),
            cause: Cause::Syntax(error.to_string()),
        };
        let tokens = tokens_of(&file.text).map_err(refusal)?;
        if is_too_deep(tokens.clone()) {
            return Err(whole(Cause::TooDeep));
        }
        Ok(work(&syn::parse2(tokens.clone()).map_err(refusal)?, tokens))
    };
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, run);
        let outcome = worker.map_err(|error| whole(Cause::Io(error)))?.join();
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// The length of the byte-order mark that `text` starts with.
pub(crate) fn code_offset(text: &str) -> usize {
    text.len() - text.trim_start_matches('\u{feff}').len()
}

fn tokens_of(text: &str) -> syn::Result<TokenStream> {
    let code = &text[code_offset(text)..];
    match code.strip_prefix("#!").filter(|rest| !rest.trim_start().starts_with('[')) {
        // As a comment, the line for the shell keeps every position.
        Some(after_shebang) => Ok(format!("//{}", after_shebang.replacen('/', " ", 1)).parse()?),
        None => Ok(code.parse()?),
    }
}

fn is_too_deep(tokens: TokenStream) -> bool {
    let mut open = vec![tokens.into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
        if open.len() > MAX_DEPTH {
            return true;
        }
    }
    false
}

/// `a::b::name!(..)` among raw tokens.
pub(crate) struct MacroCall<'a> {
    /// `a`, `b` and `name`.
    pub(crate) path: Vec<String>,
    pub(crate) name: &'a Ident,
}

impl<'a> MacroCall<'a> {
    /// The call whose body is the last of `tokens`.
    pub(crate) fn ending(tokens: &'a [TokenTree]) -> Option<Self> {
        let [before @ .., TokenTree::Ident(name), bang, TokenTree::Group(_)] = tokens else {
            return None;
        };
        let mut path = vec![name.to_string()];
        let mut before = before;
        while let [earlier @ .., TokenTree::Ident(segment), first, second] = before
            && is_punct(first, ':')
            && is_punct(second, ':')
        {
            path.insert(0, segment.to_string());
            before = earlier;
        }
        is_punct(bang, '!').then_some(Self { path, name })
    }
}

pub(crate) fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == wanted)
}

/// The name of the argument `name = value` of a macro.
pub(crate) fn argument_name(argument: &[TokenTree]) -> Option<String> {
    match argument {
        [TokenTree::Ident(name), equals, value, ..]
            if is_punct(equals, '=') && !is_punct(value, '=') =>
        {
            Some(name.unraw().to_string())
        }
        _ => None,
    }
}

/// Whether the body of this macro is turned into text or tokens instead of being run.
pub(crate) fn quotes_its_body(name: &str) -> bool {
    matches!(name, "stringify" | "quote" | "quote_spanned" | "parse_quote")
}

/// Whether `attrs` put their item in test builds only.
pub(crate) fn is_test_only(attrs: &[Attribute]) -> bool {
    attrs.iter().any(|attr| match &attr.meta {
        Meta::List(list) if list.path.is_ident("cfg") => needs_test(list.tokens.clone()),
        meta => meta
            .path()
            .segments
            .last()
            .is_some_and(|last| last.ident == "test" || last.ident == "bench"),
    })
}

fn needs_test(condition: TokenStream) -> bool {
    match condition.into_iter().collect::<Vec<_>>().as_slice() {
        [TokenTree::Ident(name)] => name == "test",
        [TokenTree::Ident(name), TokenTree::Group(terms)] if name == "all" => {
            split_commas(terms.stream()).into_iter().any(needs_test)
        }
        _ => false,
    }
}

/// Whether `item` exists in test builds only.
pub(crate) fn is_test_item(item: &Item) -> bool {
    is_test_only(match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Static(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Trait(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    })
}

/// The segments of `path`, without their generic arguments.
pub(crate) fn segments(path: &syn::Path) -> Vec<String> {
    path.segments.iter().map(|segment| segment.ident.to_string()).collect()
}

/// Every identifier among `tokens`, at any depth.
pub(crate) fn identifiers(tokens: TokenStream) -> Vec<String> {
    let of = |token| match token {
        TokenTree::Ident(name) => vec![name.to_string()],
        TokenTree::Group(group) => identifiers(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of).collect()
}

/// The results of an `if` or `match`; any other expression is its own.
pub(crate) fn branches(expr: &Expr) -> Vec<&Expr> {
    fn of_block<'a>(block: &'a Block, whole: &'a Expr) -> Vec<&'a Expr> {
        match block.stmts.last() {
            Some(Stmt::Expr(last, None)) => branches(last),
            _ => vec![whole],
        }
    }
    match expr {
        Expr::If(choice) => {
            let otherwise = choice.else_branch.iter().flat_map(|(_, other)| branches(other));
            of_block(&choice.then_branch, expr).into_iter().chain(otherwise).collect()
        }
        Expr::Match(choice) => choice.arms.iter().flat_map(|arm| branches(&arm.body)).collect(),
        Expr::Block(block) => of_block(&block.block, expr),
        _ => vec![expr],
    }
}
