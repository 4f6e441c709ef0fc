//! Records keys as they are found.

use super::result::{KeyUse, Origin, Role, Scan};
use super::scopes::{Scope, name_sets};
use super::sources::SourceFile;
use super::survey::Survey;
use goopt_attrs::{Text, split_commas};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Block, Expr, Lit, Stmt};

/// The results so far, of all files.
#[derive(Default)]
pub(super) struct Found {
    scan: Scan,
    scopes: Vec<Scope>,
}

impl Found {
    pub(super) fn finish(self) -> Scan {
        Scan { name_sets: name_sets(&self.scopes), ..self.scan }
    }
}

/// Adds the finds of one file to [`Found`].
pub(super) struct Collector<'a> {
    pub(super) found: &'a mut Found,
    pub(super) file: &'a SourceFile,
    pub(super) survey: &'a Survey,
    /// Tests ask for missing keys on purpose, and define throw-away command lines.
    pub(super) in_test: bool,
}

impl Collector<'_> {
    pub(super) fn record(
        &mut self,
        key: String,
        span: Span,
        role: Role,
        origin: Origin,
        text: Option<String>,
    ) {
        if self.in_test {
            return self.allow(key);
        }
        self.found.scan.uses.push(KeyUse { key, place: self.file.place(span), role, origin, text });
    }

    pub(super) fn allow(&mut self, key: String) {
        self.found.scan.optional_keys.insert(key);
    }

    pub(super) fn scope(&mut self, scope: Scope) {
        if !self.in_test {
            self.found.scopes.push(scope);
        }
    }

    pub(super) fn note_clap(&mut self) {
        self.found.scan.uses_clap = true;
    }

    pub(super) fn note_locales(&mut self) {
        self.found.scan.loads_locales |= !self.in_test;
    }

    pub(super) fn unresolved(&mut self, span: Span) {
        if !self.in_test {
            self.found.scan.unresolved.push(self.file.place(span));
        }
    }

    /// Records every key that `key` can evaluate to. Gives it, if there is just one.
    pub(super) fn explicit(
        &mut self,
        key: &Expr,
        role: Role,
        text: Option<String>,
    ) -> Option<String> {
        let branches = branches(key);
        for branch in &branches {
            match self.value(branch) {
                Some(key) => self.record(key, branch.span(), role, Origin::Explicit, text.clone()),
                None => self.unresolved(branch.span()),
            }
        }
        self.value(key)
    }

    /// The string that `expr` evaluates to, if the sources show it.
    pub(super) fn value(&self, expr: &Expr) -> Option<String> {
        match expr {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
            Expr::Group(inner) => self.value(&inner.expr),
            Expr::Paren(inner) => self.value(&inner.expr),
            Expr::Reference(inner) => self.value(&inner.expr),
            Expr::MethodCall(call)
                if ["into", "to_owned", "to_string"].iter().any(|name| call.method == name) =>
            {
                self.value(&call.receiver)
            }
            Expr::Path(path) => {
                let segments = &path.path.segments;
                let is_local = segments.len() == 1 || segments[0].ident == "Self";
                let file = is_local.then_some(self.file.path.as_path());
                self.survey.constant(&segments.last()?.ident.to_string(), file).map(str::to_owned)
            }
            Expr::Macro(call) if call.mac.path.is_ident("concat") => {
                let parts = split_commas(call.mac.tokens.clone()).into_iter();
                parts.map(|part| self.value(&syn::parse2(part).ok()?)).collect()
            }
            _ => None,
        }
    }

    /// The same for the value of an attribute.
    pub(super) fn text(&self, text: &Text) -> Option<String> {
        match text {
            Text::Literal(word) => Some(word.text.clone()),
            Text::Expression(tokens) => self.value(&syn::parse2(tokens.clone()).ok()?),
        }
    }
}

/// The results of an `if` or `match`; any other expression is its own.
fn branches(expr: &Expr) -> Vec<&Expr> {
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
