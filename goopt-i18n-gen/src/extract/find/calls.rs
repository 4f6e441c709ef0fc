//! What methods and functions do with the texts that they are given.

use super::kind::is_undecided;
use super::{Accepts, Finder, Slot, is_string, string};
use crate::extract::Reason;
use crate::extract::site::{Audience, Kind, Shape, Value};
use crate::scan::syntax::segments;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::{Expr, ExprCall, ExprMethodCall};

/// What the crates for colours call them, after `on_` or `bright_`.
const COLOURS: [&str; 22] = [
    "black",
    "blink",
    "blue",
    "bold",
    "color",
    "cyan",
    "dim",
    "dimmed",
    "fg",
    "gray",
    "green",
    "grey",
    "italic",
    "magenta",
    "purple",
    "red",
    "reversed",
    "truecolor",
    "underline",
    "underlined",
    "white",
    "yellow",
];

/// Methods that give their arguments to another program or a file, or compare them.
const TAKE_DATA: [&str; 22] = [
    "arg",
    "args",
    "body",
    "contains",
    "contains_key",
    "ends_with",
    "entry",
    "env",
    "eq",
    "execute",
    "find",
    "get",
    "header",
    "insert",
    "prepare",
    "query",
    "replace",
    "starts_with",
    "strip_prefix",
    "strip_suffix",
    "write",
    "write_all",
];

/// clap's methods for help, whose texts the bridge translates.
const TAKE_HELP: [&str; 12] = [
    "about",
    "after_help",
    "after_long_help",
    "before_help",
    "before_long_help",
    "help",
    "help_heading",
    "help_template",
    "long_about",
    "long_help",
    "next_help_heading",
    "override_usage",
];

pub(super) fn is_colouring(method: &str) -> bool {
    let colour =
        method.trim_start_matches("on_").trim_start_matches("bright_").trim_start_matches("dark_");
    COLOURS.contains(&colour)
}

impl Finder<'_> {
    pub(super) fn method_call(&mut self, call: &ExprMethodCall, slot: Slot) {
        let (method, receiver) = (call.method.to_string(), &*call.receiver);
        let (mut on_receiver, mut on_arguments) = (None, None);
        match (method.as_str(), call.args.len()) {
            ("to_string" | "to_owned" | "into", 0) if string(receiver).is_some() => {
                return self.owned_literal(receiver, call, method == "into", slot);
            }
            ("to_string" | "to_owned" | "into" | "as_str" | "clone", 0) => {
                self.assign(receiver, slot.audience, Accepts::Same);
            }
            ("as_bytes" | "into_bytes", 0) => on_receiver = Some(Audience::Other(Reason::Data)),
            ("context" | "with_context", 1) if self.has_other_context => {}
            ("context" | "with_context" | "wrap_err" | "wrap_err_with", 1) => {
                self.assign(&call.args[0], Audience::Error, Accepts::Display);
            }
            ("map_err" | "ok_or" | "ok_or_else", 1) => {
                self.assign(&call.args[0], Audience::Screen, Accepts::Same);
            }
            ("map_or" | "map_or_else" | "unwrap_or" | "unwrap_or_else", _) => {
                let accepts =
                    if call.args.iter().any(is_string) { Accepts::String } else { Accepts::Same };
                call.args.iter().for_each(|each| self.assign(each, slot.audience.clone(), accepts));
            }
            ("write_str" | "pad", 1) if self.around.in_display => {
                self.assign(&call.args[0], Audience::Unknown, Accepts::Str);
            }
            ("write_all", 1) if self.variables.kind(receiver) == Kind::StandardStream => {}
            ("expect" | "expect_err", 1) => on_arguments = Some(Audience::Other(Reason::Panic)),
            (name, 1) if self.program.uses_clap && TAKE_HELP.contains(&name) => {
                on_arguments = Some(Audience::Nobody);
            }
            (name, _) if is_colouring(name) => self.coloured(receiver, slot),
            (name, _) if TAKE_DATA.contains(&name) => {
                on_arguments = Some(Audience::Other(Reason::Data))
            }
            // Another type may have a method of the same name, which takes other types.
            (name, _) if matches!(receiver, Expr::Path(path) if path.path.is_ident("self")) => {
                self.own_function(name, call.args.iter());
            }
            _ => {}
        }
        self.visit_for(on_receiver, [receiver]);
        let outer = self.variables.scope.len();
        if let Some(Expr::Closure(closure)) = call.args.first().filter(|_| is_undecided(receiver)) {
            self.variables.bind_undecided(&closure.inputs);
        }
        self.visit_for(on_arguments, &call.args);
        self.variables.scope.truncate(outer);
    }

    pub(super) fn function_call(&mut self, call: &ExprCall, slot: Slot) {
        let path = match &*call.func {
            Expr::Path(function) => segments(&function.path),
            _ => Vec::new(),
        };
        let path: Vec<&str> = path.iter().map(String::as_str).collect();
        let mut on_arguments = None;
        match (&path[..], &call.args.iter().collect::<Vec<_>>()[..]) {
            ([.., "String", "from"], [text]) if string(text).is_some() => {
                return self.owned_literal(text, call, false, slot);
            }
            (["Err"], [error]) => self.assign(error, Audience::Screen, self.around.error),
            ([.., "io", "Error", "new"], [_, text])
            | ([.., "io", "Error", "other"] | ["anyhow", "Error", "msg"], [text]) => {
                self.assign(text, Audience::Error, Accepts::Display);
            }
            (["style"] | ["console", "style"], [text]) if !self.program.has_function("style") => {
                self.coloured(text, slot)
            }
            (
                [.., "fs", "write"] | [.., "env", "set_var"] | [.., "Command" | "Regex", "new"],
                _,
            ) => {
                on_arguments = Some(Audience::Other(Reason::Data));
            }
            // What follows the name of a type may be another crate's function.
            ([modules @ .., name], _)
                if modules
                    .iter()
                    .all(|it| *it == "Self" || !it.starts_with(char::is_uppercase)) =>
            {
                self.own_function(name, call.args.iter());
            }
            _ => {}
        }
        self.visit_expr(&call.func);
        self.visit_for(on_arguments, &call.args);
    }

    /// `"text".to_string()` and the like, all of which is `whole`.
    fn owned_literal(&mut self, text: &Expr, whole: &impl Spanned, is_into: bool, slot: Slot) {
        let Some(literal) = string(text) else { return };
        let value = |replaced| Shape::Value(Value { replaced, is_borrowed: false, choice: None });
        let shape = match slot.accepts {
            Accepts::Boxed if is_into => value(literal.span.byte_range()),
            accepts if is_into && accepts != Accepts::String => Shape::Fixed(Reason::Borrowed),
            _ => value(whole.span().byte_range()),
        };
        self.add(literal, slot.audience, shape, None);
    }

    /// A coloured text may borrow what it colours, which lives to the end of a formatting macro.
    fn coloured(&mut self, text: &Expr, slot: Slot) {
        let accepts =
            if slot.accepts == Accepts::Display { Accepts::Display } else { Accepts::Same };
        let audience = match slot.audience {
            Audience::Other(_) | Audience::Nobody => slot.audience,
            _ => Audience::Coloured,
        };
        self.assign(text, audience, accepts);
    }

    fn own_function<'e>(&mut self, name: &str, arguments: impl Iterator<Item = &'e Expr>) {
        for (index, argument) in arguments.enumerate() {
            if self.program.takes_message(name, index) {
                self.assign(argument, Audience::Unknown, Accepts::Str);
            }
        }
    }

    /// Visits `expressions`, whose texts are for `audience` if that is known.
    fn visit_for<'e>(
        &mut self,
        audience: Option<Audience>,
        expressions: impl IntoIterator<Item = &'e Expr>,
    ) {
        let outer = audience.map(|audience| std::mem::replace(&mut self.around.audience, audience));
        expressions.into_iter().for_each(|expr| self.visit_expr(expr));
        if let Some(outer) = outer {
            self.around.audience = outer;
        }
    }
}
