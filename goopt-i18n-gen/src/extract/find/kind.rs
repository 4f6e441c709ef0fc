//! The little that the search needs to know about types, guessed from how they are written.

use super::calls::is_colouring;
use super::variables::Variables;
use crate::extract::site::Kind;
use crate::scan::syntax::{identifiers, segments};
use quote::ToTokens;
use syn::visit::Visit;
use syn::{Expr, Pat};

/// Types that show their contents as a message does.
const PLAIN: [&str; 6] = ["Arc", "Box", "Cow", "Rc", "Self", "String"];

impl Kind {
    pub(super) fn of_type(ty: &syn::Type) -> Self {
        let names = identifiers(ty.to_token_stream());
        if names.iter().any(|name| is_standard_stream(name)) {
            Self::StandardStream
        } else if names.iter().any(|name| is_own_type(name)) {
            Self::OwnFormat
        } else {
            Self::Other
        }
    }
}

fn is_standard_stream(name: &str) -> bool {
    let name = name.to_lowercase();
    ["stdout", "stderr", "standardstream"].iter().any(|stream| name.contains(stream))
}

fn is_own_type(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
        && name.contains(char::is_lowercase)
        && !PLAIN.contains(&name)
}

/// Whether the type of `expr` rests on what becomes of it, as that of `text.parse()?` does.
pub(super) fn is_undecided(expr: &Expr) -> bool {
    match expr {
        Expr::MethodCall(call) => {
            let is_generic = ["into", "parse", "try_into"].iter().any(|name| call.method == name);
            is_generic && call.turbofish.is_none() && call.args.is_empty()
                || is_undecided(&call.receiver)
        }
        Expr::Try(inner) => is_undecided(&inner.expr),
        _ => false,
    }
}

/// The variables that a pattern binds.
struct Bound(Vec<String>);

impl Visit<'_> for Bound {
    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        self.0.push(binding.ident.to_string());
    }

    fn visit_pat_type(&mut self, _: &syn::PatType) {}
}

impl Variables {
    /// Brings into scope the variables of `patterns` that have no written type.
    pub(super) fn bind_undecided<'p>(&mut self, patterns: impl IntoIterator<Item = &'p Pat>) {
        let mut bound = Bound(Vec::new());
        patterns.into_iter().for_each(|pattern| bound.visit_pat(pattern));
        for name in bound.0 {
            let number = self.add(Kind::Undecided);
            self.scope.push((name, number));
        }
    }

    pub(super) fn kind(&self, expr: &Expr) -> Kind {
        let stream_if = |is_one| if is_one { Kind::StandardStream } else { Kind::Other };
        match expr {
            _ if is_undecided(expr) => Kind::Undecided,
            Expr::Path(path) => {
                let names = segments(&path.path);
                let declared = self.kind_of(&names.concat()).filter(|kind| *kind != Kind::Other);
                declared.unwrap_or(stream_if(names.iter().any(|name| is_standard_stream(name))))
            }
            Expr::Field(field) => {
                stream_if(is_standard_stream(&field.member.to_token_stream().to_string()))
            }
            Expr::Call(call) => {
                let is_stream = |expr| self.kind(expr) == Kind::StandardStream;
                match &*call.func {
                    function if is_stream(function) || call.args.last().is_some_and(is_stream) => {
                        Kind::StandardStream
                    }
                    Expr::Path(path)
                        if segments(&path.path).iter().any(|name| is_own_type(name)) =>
                    {
                        Kind::OwnFormat
                    }
                    _ => Kind::Other,
                }
            }
            Expr::MethodCall(call) if is_colouring(&call.method.to_string()) => Kind::OwnFormat,
            Expr::MethodCall(call) => {
                stream_if(call.args.is_empty() && self.kind(&call.receiver) == Kind::StandardStream)
            }
            Expr::Struct(_) => Kind::OwnFormat,
            Expr::Reference(inner) => self.kind(&inner.expr),
            Expr::Paren(inner) => self.kind(&inner.expr),
            _ => Kind::Other,
        }
    }
}
