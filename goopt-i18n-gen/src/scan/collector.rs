//! Records keys as they are found.

use super::modules::identity;
use super::result::{Gap, KeyUse, Literal, Origin, Place, Role, Scan};
use super::scopes::{Scope, name_sets};
use super::sources::{SourceFile, Sources};
use super::survey::Survey;
use super::syntax::branches;
use goopt_attrs::{Text, split_commas};
use proc_macro2::{Span, TokenStream};
use std::path::PathBuf;
use syn::spanned::Spanned;
use syn::{Expr, Lit};

/// The results so far, of all files.
#[derive(Default)]
pub(super) struct Found {
    scan: Scan,
    scopes: Vec<Scope>,
    /// The locale folders that are loaded as the application's, and not as a domain.
    application_folders: Vec<PathBuf>,
}

impl Found {
    pub(super) fn finish(mut self, sources: &Sources) -> Scan {
        if let Some(folder) = &sources.locale_folder {
            self.keep_keys_of(identity(folder), &sources.survey);
        }
        Scan { name_sets: name_sets(&self.scopes), ..self.scan }
    }

    /// Drops the uses that look in another locale folder, if the sources load this one at all.
    fn keep_keys_of(&mut self, folder: PathBuf, survey: &Survey) {
        let is_application = self.application_folders.contains(&folder);
        let is_domain = survey.domains.iter().any(|domain| domain.folder.as_ref() == Some(&folder));
        if !is_application && !is_domain {
            return;
        }
        let looks_here =
            |found: &KeyUse| match found.role.call().and_then(|call| call.domain_folder.as_ref()) {
                Some(own) => *own == folder,
                None => is_application || self.application_folders.is_empty(),
            };
        self.scan.uses.retain(looks_here);
        self.scan.test_uses.retain(looks_here);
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
    /// Records a key that the derive or the builder makes for `text`.
    pub(super) fn derived(
        &mut self,
        key: String,
        span: Span,
        role: Role,
        owner: &str,
        text: String,
    ) {
        let (place, origin) = (self.file.place(span), Origin::Derived { owner: owner.to_owned() });
        let text = Some(text);
        self.record(KeyUse {
            key,
            place,
            role,
            origin,
            text,
            literal: None,
            is_conditional: false,
        });
    }

    fn record(&mut self, found: KeyUse) {
        if self.in_test {
            self.allow(found.key.clone());
            self.found.scan.test_uses.push(found);
        } else {
            self.found.scan.uses.push(found);
        }
    }

    /// Records the prefix of derived keys that `expr` gives.
    pub(super) fn prefix(&mut self, expr: &Expr) {
        if let Some((prefix, Some(literal))) = self.evaluate(expr) {
            let prefixes = &mut self.found.scan.prefixes;
            if prefixes.iter().all(|(_, known)| *known != literal) {
                prefixes.push((prefix, literal));
            }
        }
    }

    /// The uses outside tests so far.
    pub(super) fn uses(&mut self) -> &mut Vec<KeyUse> {
        &mut self.found.scan.uses
    }

    pub(super) fn gap(&mut self, place: Place, gap: Gap) {
        let gap = (place, gap);
        if !self.in_test && !self.found.scan.gaps.contains(&gap) {
            self.found.scan.gaps.push(gap);
        }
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

    /// Notes that the program loads locales, from the folder that `arguments` start with.
    pub(super) fn note_locales(&mut self, arguments: TokenStream) {
        if !self.in_test {
            self.found.scan.loads_locales = true;
            self.found.application_folders.extend(self.file.included_folder(arguments));
        }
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
        for branch in branches(key) {
            match self.evaluate(branch) {
                Some((key, literal)) => self.record(KeyUse {
                    key,
                    place: self.file.place(branch.span()),
                    role: role.clone(),
                    origin: Origin::Explicit,
                    text: text.clone(),
                    literal,
                    is_conditional: false,
                }),
                None => self.unresolved(branch.span()),
            }
        }
        self.value(key)
    }

    /// The string that `expr` evaluates to, if the sources show it.
    pub(super) fn value(&self, expr: &Expr) -> Option<String> {
        self.evaluate(expr).map(|(value, _)| value)
    }

    /// Like [`Self::value`], with the literal if one holds all of the string.
    fn evaluate(&self, expr: &Expr) -> Option<(String, Option<Literal>)> {
        match expr {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
                Some((text.value(), Some(self.file.literal(text.span()))))
            }
            Expr::Group(inner) => self.evaluate(&inner.expr),
            Expr::Paren(inner) => self.evaluate(&inner.expr),
            Expr::Reference(inner) => self.evaluate(&inner.expr),
            Expr::MethodCall(call)
                if ["into", "to_owned", "to_string"].iter().any(|name| call.method == name) =>
            {
                self.evaluate(&call.receiver)
            }
            Expr::Path(path) => {
                let segments = &path.path.segments;
                let is_local = segments.len() == 1 || segments[0].ident == "Self";
                let file = is_local.then_some(self.file.path.as_path());
                let name = segments.last()?.ident.to_string();
                let (value, literal) = self.survey.constant(&name, file)?.clone();
                Some((value, Some(literal)))
            }
            Expr::Macro(call)
                if call.mac.path.segments.last().is_some_and(|last| last.ident == "concat") =>
            {
                let parts = split_commas(call.mac.tokens.clone()).into_iter();
                let parts = parts.map(|part| match syn::parse2(part).ok()? {
                    Expr::Lit(syn::ExprLit { lit: Lit::Int(number), .. }) => {
                        Some(number.base10_digits().to_owned())
                    }
                    other => self.value(&other),
                });
                Some((parts.collect::<Option<_>>()?, None))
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
