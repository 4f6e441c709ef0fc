//! Finds every string literal of a file, and works out from its place who reads it.
//!
//! The search goes from the outside in. A call that knows what becomes of an argument gives that
//! argument a [`Slot`] before it is visited, and the literal at the end of the way becomes a
//! [`Site`].

mod calls;
mod errors;
mod kind;
mod macros;
mod naming;
mod variables;

use super::Reason;
use super::program::Program;
use super::site::{Audience, Kind, Shape, Site, Value};
use crate::scan::Sources;
use crate::scan::syntax::{branches, is_test_item};
use calls::is_colouring;
use goopt_attrs::Word;
use kind::is_undecided;
use quote::ToTokens;
use std::collections::HashMap;
use std::ops::Range;
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Expr, Item, Lit, Pat};
use variables::Variables;

/// What the place of an expression does with its value.
#[derive(Clone)]
struct Slot {
    audience: Audience,
    accepts: Accepts,
}

/// Which types a place takes.
#[derive(Clone, Copy, PartialEq)]
enum Accepts {
    /// Any with `Display`.
    Display,
    /// Any with `Display`, if the variable with this number is only ever displayed.
    Variable(usize),
    /// A `&str` that need not outlive the statement.
    Str,
    String,
    /// A boxed error, which `.into()` makes of a `String` as it does of a `&str`.
    Boxed,
    /// For all that is known, only the one that it has.
    Same,
}

struct Finder<'a> {
    sources: &'a Sources,
    program: &'a Program,
    /// The macros that the user has named, whose texts are all for people.
    macros: &'a [String],
    /// Whether `.context(..)` may be a parser's label in this file, and no error's text.
    has_other_context: bool,
    /// Each site, with the variable that has to be only displayed for it to change its type.
    sites: Vec<(Site, Option<usize>)>,
    /// The slots of the expressions that are about to be visited, by address, each with its number
    /// as one of several literals to choose from.
    slots: HashMap<*const Expr, (Slot, Option<usize>)>,
    choices: usize,
    variables: Variables,
    around: Around,
}

/// What surrounds the expression that is being visited.
#[derive(Clone)]
struct Around {
    /// Who reads the texts that have no slot.
    audience: Audience,
    /// What the error of the function's result takes.
    error: Accepts,
    /// Whether this is `Display::fmt`, or a function that does part of its work.
    in_display: bool,
    in_macro_definition: bool,
    /// A `move` closure would take a `String` away, where it copies a `&str`.
    in_move_closure: bool,
    /// The outermost call of a formatting macro.
    call: Option<Range<usize>>,
    modules: Vec<String>,
}

/// The literals of `tree`, whose text is `code`, in the order in which they stand.
pub(super) fn sites(
    tree: &syn::File,
    code: &str,
    sources: &Sources,
    program: &Program,
    macros: &[String],
) -> Vec<Site> {
    let mut finder = Finder {
        sources,
        program,
        macros,
        has_other_context: program.has_function("context")
            || ["winnow::", "nom_supreme::"].iter().any(|name| code.contains(name)),
        sites: Vec::new(),
        slots: HashMap::new(),
        choices: 0,
        variables: Variables::default(),
        around: Around {
            audience: Audience::Unknown,
            error: Accepts::Same,
            in_display: false,
            in_macro_definition: false,
            in_move_closure: false,
            call: None,
            modules: Vec::new(),
        },
    };
    finder.visit_file(tree);
    let Finder { mut sites, mut variables, .. } = finder;
    for (site, variable) in &mut sites {
        site.audience = variables.resolve(&site.audience);
        if variable.is_some_and(|number| variables.needs_its_type(number)) {
            site.shape = Shape::Fixed(Reason::Borrowed);
        }
    }
    sites.sort_by_key(|(site, _)| site.literal.span.byte_range().start);
    sites.into_iter().map(|(site, _)| site).collect()
}

impl Finder<'_> {
    /// Says what becomes of `expr`, which is yet to be visited.
    fn assign(&mut self, expr: &Expr, audience: Audience, mut accepts: Accepts) {
        let results = branches(match expr {
            Expr::Closure(closure) => &closure.body,
            _ => expr,
        });
        let mut choice = None;
        if results.len() > 1 {
            // The results of an `if` or `match` have one type, so they change it together or not at all.
            if results.iter().any(|result| is_string(result)) {
                accepts = Accepts::String;
            } else if accepts.displays() && results.iter().all(|result| string(result).is_some()) {
                self.choices += 1;
                choice = Some(self.choices);
            } else if accepts != Accepts::String {
                accepts = Accepts::Same;
            }
        } else if accepts == Accepts::Str && !std::ptr::eq(results[0], expr) {
            // A borrow cannot leave a block.
            accepts = Accepts::Same;
        }
        for result in results {
            self.slots.insert(result, (Slot { audience: audience.clone(), accepts }, choice));
        }
    }

    /// Runs `work` with other surroundings.
    fn within(&mut self, change: impl FnOnce(&mut Around), work: impl FnOnce(&mut Self)) {
        let outer = self.around.clone();
        change(&mut self.around);
        work(self);
        self.around = outer;
    }

    fn add(
        &mut self,
        literal: Word,
        audience: Audience,
        mut shape: Shape,
        variable: Option<usize>,
    ) {
        if self.around.in_macro_definition {
            shape = Shape::Fixed(Reason::InMacroDefinition);
        }
        let extent = self.around.call.clone().unwrap_or_else(|| literal.span.byte_range());
        let modules = self.around.modules.clone();
        self.sites.push((Site { literal, audience, shape, extent, modules }, variable));
    }

    fn literal(&mut self, literal: Word, slot: Slot, choice: Option<usize>) {
        let is_borrowed = slot.accepts == Accepts::Str;
        let value = Value { replaced: literal.span.byte_range(), is_borrowed, choice };
        let (shape, variable) = match slot.accepts {
            Accepts::Display | Accepts::Str => (Shape::Value(value), None),
            Accepts::Variable(number) => (Shape::Value(value), Some(number)),
            _ => (Shape::Fixed(Reason::Borrowed), None),
        };
        self.add(literal, slot.audience, shape, variable);
    }

    fn function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        let outer_scope = std::mem::take(&mut self.variables.scope);
        for input in &signature.inputs {
            if let syn::FnArg::Typed(parameter) = input
                && let Pat::Ident(name) = &*parameter.pat
            {
                let number = self.variables.add(Kind::of_type(&parameter.ty));
                self.variables.scope.push((name.ident.unraw().to_string(), number));
            }
        }
        let result = signature.output.to_token_stream().to_string();
        let error = if result.ends_with(", String >") { Accepts::String } else { Accepts::Boxed };
        let formats = signature.inputs.to_token_stream().to_string().contains("Formatter");
        let change = |around: &mut Around| {
            around.error = error;
            around.in_display |= formats && around.audience != Audience::Nobody;
        };
        self.within(change, |finder| finder.visit_block(body));
        self.variables.scope = outer_scope;
    }
}

impl Accepts {
    fn displays(self) -> bool {
        matches!(self, Self::Display | Self::Variable(_))
    }
}

/// The value of `expr`, if it is a string literal.
fn string(expr: &Expr) -> Option<Word> {
    let Expr::Lit(syn::ExprLit { lit: Lit::Str(literal), .. }) = expr else { return None };
    // The compiler reads every line end as `\n`, in raw strings too.
    let is_raw = literal.token().to_string().starts_with('r');
    let text = if is_raw { literal.value().replace("\r\n", "\n") } else { literal.value() };
    Some(Word { text, span: literal.span() })
}

/// Whether `expr` is certainly a `String`, or a closure that gives one.
fn is_string(expr: &Expr) -> bool {
    match expr {
        Expr::Closure(closure) => branches(&closure.body).into_iter().any(is_string),
        Expr::Macro(call) => call.mac.path.is_ident("format"),
        Expr::MethodCall(call) => call.method == "to_string",
        _ => false,
    }
}

impl Visit<'_> for Finder<'_> {
    fn visit_item(&mut self, item: &Item) {
        if is_test_item(item) {
            return;
        }
        let trait_name = match item {
            Item::Impl(item) => item.trait_.as_ref().and_then(|(path, _)| path.segments.last()),
            _ => None,
        };
        let implements = |name: &str| trait_name.is_some_and(|last| last.ident == name);
        let is_help = |name: &syn::Ident| self.program.named_by_clap.contains(&name.to_string());
        let is_for_nobody =
            implements("Debug") || matches!(item, Item::Const(item) if is_help(&item.ident));
        let change = |around: &mut Around| {
            around.audience = if is_for_nobody { Audience::Nobody } else { Audience::Unknown };
            around.in_display = implements("Display");
            match item {
                Item::Mod(module) => around.modules.push(module.ident.unraw().to_string()),
                Item::Macro(item) => around.in_macro_definition |= item.ident.is_some(),
                _ => {}
            }
        };
        self.within(change, |finder| {
            finder.error_type(item);
            visit::visit_item(finder, item);
        });
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.function(&function.sig, &function.block);
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.function(&function.sig, &function.block);
    }

    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        self.attribute(attribute);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        let outer = self.variables.scope.len();
        visit::visit_block(self, block);
        self.variables.scope.truncate(outer);
    }

    fn visit_local(&mut self, local: &syn::Local) {
        let (pattern, ty) = match &local.pat {
            Pat::Type(typed) => (&*typed.pat, Some(&*typed.ty)),
            pattern => (pattern, None),
        };
        let (Pat::Ident(name), Some(init)) = (pattern, &local.init) else {
            return visit::visit_local(self, local);
        };
        let kind = match (self.variables.kind(&init.expr), ty) {
            (Kind::StandardStream, _) => Kind::StandardStream,
            (kind, ty) => ty.map_or(kind, Kind::of_type),
        };
        let number = self.variables.add(kind);
        if self.around.audience == Audience::Unknown {
            let is_fixed = ty.is_some() || name.mutability.is_some();
            let accepts = if is_fixed { Accepts::Same } else { Accepts::Variable(number) };
            self.assign(&init.expr, Audience::Variable(number), accepts);
        }
        visit::visit_local(self, local);
        self.variables.scope.push((name.ident.unraw().to_string(), number));
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let unknown =
            || (Slot { audience: self.around.audience.clone(), accepts: Accepts::Same }, None);
        let (slot, choice) = self.slots.remove(&std::ptr::from_ref(expr)).unwrap_or_else(unknown);
        if let Some(literal) = string(expr) {
            return self.literal(literal, slot, choice);
        }
        match expr {
            Expr::Macro(call) => return self.macro_call(&call.mac, &slot.audience),
            Expr::MethodCall(call) => return self.method_call(call, slot),
            Expr::Call(call) => return self.function_call(call, slot),
            Expr::Paren(inner) => self.assign(&inner.expr, slot.audience, slot.accepts),
            Expr::Reference(inner) => self.assign(&inner.expr, slot.audience, Accepts::Same),
            Expr::Path(path) => {
                if let Some(name) = path.path.get_ident() {
                    let is_displayed =
                        slot.accepts == Accepts::Display && !self.around.in_move_closure;
                    self.variables.note_use(
                        &name.unraw().to_string(),
                        &slot.audience,
                        is_displayed,
                    );
                }
            }
            Expr::Let(test) if is_undecided(&test.expr) => {
                self.variables.bind_undecided([&*test.pat])
            }
            Expr::Match(choice) if is_undecided(&choice.expr) => {
                let outer = self.variables.scope.len();
                self.variables.bind_undecided(choice.arms.iter().map(|arm| &arm.pat));
                visit::visit_expr(self, expr);
                return self.variables.scope.truncate(outer);
            }
            Expr::Binary(pair) if matches!(pair.op, syn::BinOp::Eq(_) | syn::BinOp::Ne(_)) => {
                for side in [&pair.left, &pair.right] {
                    self.assign(side, Audience::Other(Reason::Data), Accepts::Same);
                }
            }
            Expr::Closure(syn::ExprClosure { capture: Some(_), .. }) | Expr::Async(_) => {
                let change = |around: &mut Around| around.in_move_closure = true;
                return self.within(change, |finder| visit::visit_expr(finder, expr));
            }
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.macro_call(call, &self.around.audience.clone());
    }
}
