//! Walks one file, into the bodies of its macros too.

use super::builder::Chain;
use super::calls::MessageCall;
use super::collector::{Collector, Found};
use super::derived;
use super::imports::Imports;
use super::result::{Arguments, Call, Gap, Role};
use super::sources::{SourceFile, Sources};
use super::survey::Owner;
use super::syntax::{MacroCall, is_punct, is_test_item, is_test_only, quotes_its_body, segments};
use goopt_attrs::split_commas;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::Parser;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Item, Stmt};

/// How many of the latest variables a call remembers, so that a long function takes linear memory.
const REMEMBERED_VARIABLES: usize = 32;

pub(super) fn search(tree: &syn::File, file: &SourceFile, sources: &Sources, found: &mut Found) {
    let in_test = sources.is_scaffolding(file) || is_test_only(&tree.attrs);
    let collector = Collector { found, file, survey: &sources.survey, in_test };
    let mut visitor = Visitor { collector, imports: Imports::default(), variables: Vec::new() };
    visitor.scoped(tree.items.iter(), |visitor| visitor.visit_file(tree));
}

struct Visitor<'a> {
    collector: Collector<'a>,
    imports: Imports,
    /// The variables that are in scope.
    variables: Vec<String>,
}

impl Visitor<'_> {
    fn scoped<'i>(&mut self, items: impl Iterator<Item = &'i Item>, work: impl FnOnce(&mut Self)) {
        let mut declarations = items.filter(|item| matches!(item, Item::Use(_))).peekable();
        let outer = declarations.peek().map(|_| self.imports.clone());
        for path in self.imports.enter(declarations) {
            self.path(&path);
        }
        work(self);
        if let Some(outer) = outer {
            self.imports = outer;
        }
    }

    fn path(&mut self, path: &[String]) {
        if matches!(self.imports.expand(path).as_slice(), [root, module, ..] if root == "goopt" && module == "clap")
        {
            self.collector.note_clap();
        }
    }

    fn statements(&mut self, statements: &[Stmt]) {
        let items = statements.iter().filter_map(|statement| match statement {
            Stmt::Item(item) => Some(item),
            _ => None,
        });
        self.scoped(items, |visitor| statements.iter().for_each(|each| visitor.visit_stmt(each)));
    }

    fn chain(&mut self, expr: &Expr, is_complete: bool) {
        let chain = Chain::of(expr);
        chain.search(is_complete, &self.imports, &mut self.collector);
        visit::visit_expr(self, chain.start);
        for call in chain.calls {
            call.args.iter().for_each(|argument| self.chain(argument, call.method != "fold"));
        }
    }

    fn macro_call(&mut self, path: &[String], span: Span, body: TokenStream) {
        match self.imports.goopt_macro(path, self.collector.survey).as_deref() {
            Some("t" | "message") => self.message(span, body.clone()),
            Some("include_locales") => self.collector.note_locales(body.clone()),
            _ if path.last().is_some_and(|name| quotes_its_body(name)) => return,
            _ => {}
        }
        self.tokens(body);
    }

    fn message(&mut self, span: Span, body: TokenStream) {
        let Some(MessageCall { target, key, arguments }) = MessageCall::read(body) else { return };
        let mut call = Call { arguments, ..Call::default() };
        if call.arguments == Arguments::Positional(0) {
            let latest = self.variables.iter().rev().take(REMEMBERED_VARIABLES);
            call.variables = latest.cloned().collect();
        }
        if let Some(path) = self.target_path(target) {
            match self.collector.survey.owner(&path, &self.collector.file.path) {
                Owner::Domain(domain) => call.domain_folder.clone_from(&domain.folder),
                Owner::OtherCrate => return,
                Owner::Translator => {}
            }
        }
        match syn::parse2(key) {
            Ok(key) => drop(self.collector.explicit(&key, Role::Message(call), None)),
            Err(_) => self.collector.unresolved(span),
        }
    }

    /// The whole path of what stands before the arrow of a call, if that is a name.
    fn target_path(&self, target: TokenStream) -> Option<Vec<String>> {
        let name = target.into_iter().skip_while(|token| is_punct(token, '&')).collect();
        Some(self.imports.expand(&segments(&syn::parse2(name).ok()?)))
    }

    /// The body of a macro, which need not be Rust: whatever part of it is, is searched as such.
    fn tokens(&mut self, tokens: TokenStream) {
        if let Ok(statements) = Block::parse_within.parse2(tokens.clone()) {
            return self.statements(&statements);
        }
        for part in split_commas(tokens) {
            match syn::parse2(part.clone()) {
                Ok(expr) => self.visit_expr(&expr),
                Err(_) => self.raw_tokens(&part.into_iter().collect::<Vec<_>>()),
            }
        }
    }

    fn raw_tokens(&mut self, tokens: &[TokenTree]) {
        for (index, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            if let Some(call) = MacroCall::ending(&tokens[..=index]) {
                self.macro_call(&call.path, call.name.span(), group.stream());
                continue;
            }
            if tokens[..index].last().is_some_and(|before| is_punct(before, '#'))
                && derived::is_derive(group.stream(), &self.imports, self.collector.survey)
            {
                self.collector.gap(self.collector.file.place(group.span()), Gap::InMacro);
            }
            if let [.., dot, TokenTree::Ident(method)] = &tokens[..index]
                && is_punct(dot, '.')
                && (method == "desckey" || method == "namekey")
            {
                let role = if method == "desckey" { Role::Description } else { Role::Name };
                match syn::parse2(group.stream()) {
                    Ok(key) => drop(self.collector.explicit(&key, role, None)),
                    Err(_) => self.collector.unresolved(group.span()),
                }
            }
            self.tokens(group.stream());
        }
    }
}

impl Visit<'_> for Visitor<'_> {
    fn visit_item(&mut self, item: &Item) {
        let was_in_test = self.collector.in_test;
        self.collector.in_test |= is_test_item(item);
        match item {
            Item::Struct(item) => {
                derived::search(item.clone().into(), &self.imports, &mut self.collector)
            }
            Item::Enum(item) => {
                derived::search(item.clone().into(), &self.imports, &mut self.collector)
            }
            _ => {}
        }
        let outer_variables = std::mem::take(&mut self.variables);
        visit::visit_item(self, item);
        self.variables = outer_variables;
        self.collector.in_test = was_in_test;
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.variables.clear();
        visit::visit_impl_item_fn(self, function);
    }

    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        self.variables.push(binding.ident.unraw().to_string());
        visit::visit_pat_ident(self, binding);
    }

    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let items = module.content.iter().flat_map(|(_, items)| items);
        self.scoped(items, |visitor| visit::visit_item_mod(visitor, module));
    }

    fn visit_block(&mut self, block: &Block) {
        let outer = self.variables.len();
        self.statements(&block.stmts);
        self.variables.truncate(outer);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        let outer = self.variables.len();
        visit::visit_arm(self, arm);
        self.variables.truncate(outer);
    }

    /// An attribute can hold a closure, and that a `message!`.
    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.tokens(list.tokens.clone());
    }

    fn visit_expr(&mut self, expr: &Expr) {
        self.chain(expr, true);
    }

    fn visit_local_init(&mut self, init: &syn::LocalInit) {
        self.chain(&init.expr, false);
        init.diverge.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
    }

    fn visit_expr_path(&mut self, expr: &syn::ExprPath) {
        self.path(&segments(&expr.path));
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.macro_call(&segments(&call.path), call.path.span(), call.tokens.clone());
    }
}
