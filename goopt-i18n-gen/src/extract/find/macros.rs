//! What macros do with the texts that they are given.

use super::variables::Variables;
use super::{Accepts, Around, Finder, naming, string};
use crate::extract::Reason;
use crate::extract::prose::{self, Look};
use crate::extract::site::{Argument, Audience, Field, Format, Kind, Shape};
use crate::extract::template;
use crate::scan::syntax::{MacroCall, argument_name, is_punct, quotes_its_body};
use goopt_attrs::{Word, split_commas};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::BTreeMap;
use std::ops::Range;
use syn::parse::Parser;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Block, Expr};

const PRINT: [&str; 4] = ["eprint", "eprintln", "print", "println"];
const MAKE_ERROR: [&str; 6] = ["anyhow", "bail", "ensure", "eyre", "format_err", "miette"];
const PANIC: [&str; 10] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_ne",
    "panic",
    "todo",
    "unimplemented",
    "unreachable",
];
/// Macros whose literals only the compiler reads.
const FOR_COMPILER: [&str; 7] =
    ["cfg", "compile_error", "env", "include", "include_bytes", "include_str", "option_env"];

/// What stands between two commas of a macro.
pub(super) struct Part {
    tokens: Vec<TokenTree>,
    label: Option<String>,
    /// What follows the label, if that is an expression.
    value: Option<Expr>,
}

impl Part {
    pub(super) fn all_of(body: TokenStream) -> Vec<Self> {
        let part = |tokens: TokenStream| {
            let tokens: Vec<TokenTree> = tokens.into_iter().collect();
            let label = argument_name(&tokens);
            let value = tokens.iter().skip(if label.is_some() { 2 } else { 0 }).cloned().collect();
            Self { tokens, label, value: syn::parse2(value).ok() }
        };
        split_commas(body).into_iter().filter(|tokens| !tokens.is_empty()).map(part).collect()
    }

    pub(super) fn format_string(&self) -> Option<Word> {
        self.value.as_ref().filter(|_| self.label.is_none()).and_then(string)
    }

    fn argument(&self, variables: &Variables) -> Argument {
        let bytes = |index: usize| self.tokens[index].span().byte_range();
        let start = bytes(if self.label.is_some() { 2 } else { 0 }).start;
        // thiserror writes a field of the error as `.name`.
        let field = || {
            syn::parse2(self.tokens.iter().skip_while(|it| is_punct(it, '.')).cloned().collect())
        };
        Argument {
            label: self.label.clone(),
            bytes: start..bytes(self.tokens.len() - 1).end,
            name: match &self.value {
                Some(value) => naming::of_expression(Some(value)),
                None => naming::of_expression(field().ok().as_ref()),
            },
            is_place: self.value.as_ref().is_some_and(is_place),
            kind: self.value.as_ref().map_or(Kind::Other, |value| variables.kind(value)),
        }
    }
}

fn is_place(expr: &Expr) -> bool {
    match expr {
        Expr::Field(field) => is_place(&field.base),
        _ => matches!(expr, Expr::Path(_)),
    }
}

impl Finder<'_> {
    /// `audience` reads the value of the call.
    pub(super) fn macro_call(&mut self, call: &syn::Macro, audience: &Audience) {
        let Some(last) = call.path.segments.last() else { return };
        let path = call.path.span().byte_range();
        let bytes = path.start..call.delimiter.span().close().byte_range().end;
        self.named_macro(&last.ident.to_string(), Some(path), bytes, call.tokens.clone(), audience);
    }

    fn named_macro(
        &mut self,
        name: &str,
        path: Option<Range<usize>>,
        bytes: Range<usize>,
        body: TokenStream,
        audience: &Audience,
    ) {
        if quotes_its_body(name) || FOR_COMPILER.contains(&name) {
            return;
        }
        let parts = Part::all_of(body.clone());
        if matches!(name, "t" | "message") && !self.sources.survey.is_unrelated_macro(name) {
            // A key is no text, but the arguments are shown.
            return self.arguments(parts.get(1..).unwrap_or_default(), &Audience::Screen);
        }
        let Some(reader) = self.reader_of(name, &parts, audience) else {
            let reason =
                if PANIC.contains(&name) { Reason::Panic } else { Reason::OtherMacro(name.into()) };
            let inner = match (name, audience) {
                (_, Audience::Other(_) | Audience::Nobody) | ("vec" | "macro_rules", _) => {
                    audience.clone()
                }
                ("concat", _) => Audience::Other(Reason::NotALiteral),
                ("arg" | "command", _) if self.program.uses_clap => Audience::Nobody,
                _ => Audience::Other(reason),
            };
            return self.within(|around| around.audience = inner, |finder| finder.tokens(body));
        };
        let compared =
            if name.ends_with("assert_eq") || name.ends_with("assert_ne") { 2 } else { 0 };
        let format = parts
            .iter()
            .enumerate()
            .skip(compared)
            .find_map(|(at, part)| Some((at, part.format_string()?)));
        let change = |around: &mut Around| around.call = around.call.take().or(Some(bytes));
        self.within(change, |finder| {
            let Some((at, literal)) = format else {
                // `bail!(text)` shows its argument, whatever that is.
                return parts.iter().for_each(|part| finder.part(part, &reader, Accepts::Same));
            };
            let unknown = finder.around.audience.clone();
            parts[..at].iter().for_each(|part| finder.part(part, &unknown, Accepts::Same));
            let is_fixed = finder.sources.survey.is_fixed_macro(name);
            let obstacle = is_fixed.then(|| Reason::NotAFormatMacro(name.into()));
            let path = path.filter(|_| name == "format");
            finder.format(
                literal,
                &parts[at + 1..],
                reader,
                obstacle.map_or(Ok((path, Vec::new())), Err),
            );
        });
    }

    /// Who reads the text of the macro `name`, if it is known to take a format string.
    fn reader_of(&self, name: &str, parts: &[Part], audience: &Audience) -> Option<Audience> {
        let destination = parts.first().and_then(|part| part.value.as_ref());
        Some(match name {
            _ if PRINT.contains(&name) || self.macros.iter().any(|own| own == name) => {
                Audience::Screen
            }
            _ if MAKE_ERROR.contains(&name) => Audience::Error,
            "write" | "writeln"
                if destination
                    .is_some_and(|it| self.variables.kind(it) == Kind::StandardStream) =>
            {
                Audience::Screen
            }
            "write" | "writeln" if self.around.in_display => Audience::Unknown,
            "write" | "writeln" if self.around.audience == Audience::Nobody => Audience::Nobody,
            "write" | "writeln" => Audience::Other(Reason::OtherWriter(name.into())),
            "format" => audience.clone(),
            _ => return None,
        })
    }

    /// A format string with its `arguments`. Unless something stands in its way, it has the path of
    /// its `format!` and the fields of its error, if it has either.
    pub(super) fn format(
        &mut self,
        literal: Word,
        arguments: &[Part],
        audience: Audience,
        setting: Result<(Option<Range<usize>>, Vec<Field>), Reason>,
    ) {
        let pieces = template::parse(&literal.text);
        let of_arguments = match audience {
            Audience::Error => Audience::Screen,
            Audience::Nobody | Audience::Other(_) => audience.clone(),
            _ if prose::look(&template::prose(&pieces)) == Look::Code => {
                Audience::Other(Reason::Data)
            }
            // What is put into a coloured text is not coloured for its own sake.
            Audience::Coloured => Audience::Screen,
            _ => audience.clone(),
        };
        let mut captured = BTreeMap::new();
        for name in template::names(&pieces) {
            self.variables.note_use(name, &of_arguments, !self.around.in_move_closure);
            captured.extend(self.variables.kind_of(name).map(|kind| (name.to_owned(), kind)));
        }
        self.arguments(arguments, &of_arguments);
        let arguments = arguments.iter().map(|part| part.argument(&self.variables)).collect();
        let shape = setting.map_or_else(Shape::Fixed, |(macro_path, fields)| {
            Shape::Format(Format { arguments, macro_path, fields, captured })
        });
        self.add(literal, audience, shape, None);
    }

    fn arguments(&mut self, parts: &[Part], audience: &Audience) {
        parts.iter().for_each(|part| self.part(part, audience, Accepts::Display));
    }

    fn part(&mut self, part: &Part, audience: &Audience, accepts: Accepts) {
        match &part.value {
            Some(value) => {
                self.assign(value, audience.clone(), accepts);
                self.visit_expr(value);
            }
            None => self.raw_tokens(&part.tokens),
        }
    }

    /// The body of a macro, which need not be Rust: whatever part of it is, is searched as such.
    pub(super) fn tokens(&mut self, tokens: TokenStream) {
        if let Ok(statements) = Block::parse_within.parse2(tokens.clone()) {
            let outer = self.variables.scope.len();
            statements.iter().for_each(|statement| self.visit_stmt(statement));
            return self.variables.scope.truncate(outer);
        }
        let audience = self.around.audience.clone();
        Part::all_of(tokens).iter().for_each(|part| self.part(part, &audience, Accepts::Same));
    }

    fn raw_tokens(&mut self, tokens: &[TokenTree]) {
        let audience = self.around.audience.clone();
        for (index, token) in tokens.iter().enumerate() {
            match token {
                // An attribute holds documentation, or what another macro makes of it.
                TokenTree::Group(_)
                    if tokens[..index].last().is_some_and(|it| is_punct(it, '#')) => {}
                TokenTree::Group(group) => match MacroCall::ending(&tokens[..=index]) {
                    Some(call) => {
                        let name = call.name.span().byte_range();
                        let bytes = name.start..group.span().byte_range().end;
                        let path = (call.path.len() == 1).then_some(name);
                        self.named_macro(
                            &call.name.to_string(),
                            path,
                            bytes,
                            group.stream(),
                            &audience,
                        );
                    }
                    None => self.tokens(group.stream()),
                },
                TokenTree::Ident(name) => {
                    self.variables.note_use(&name.to_string(), &Audience::Unknown, false)
                }
                TokenTree::Literal(_) => {
                    if let Ok(literal) = syn::parse2(token.clone().into()) {
                        self.visit_expr(&literal);
                    }
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
}
