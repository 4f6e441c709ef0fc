//! The keys in a chain of builder calls.

use super::collector::Collector;
use super::imports::Imports;
use super::result::{Arguments, Call, Gap, Name, NameKind, Role};
use super::scopes::Scope;
use super::syntax::segments;
use goopt_attrs::heading_key;
use proc_macro2::TokenStream;
use syn::spanned::Spanned;
use syn::{Expr, ExprMethodCall};

/// `start.a(..).b(..)`
pub(super) struct Chain<'a> {
    pub(super) start: &'a Expr,
    /// In the order written.
    pub(super) calls: Vec<&'a ExprMethodCall>,
}

impl<'a> Chain<'a> {
    pub(super) fn of(expr: &'a Expr) -> Self {
        let (mut start, mut calls) = (expr, Vec::new());
        while let Expr::MethodCall(call) = start {
            calls.push(call);
            start = &call.receiver;
        }
        calls.reverse();
        Self { start, calls }
    }

    /// Records the keys of this chain, but not those in its arguments. Unless it
    /// `is_complete`, more calls may follow elsewhere.
    pub(super) fn search(&self, is_complete: bool, imports: &Imports, collector: &mut Collector) {
        let desc = self.arguments("desc").last().and_then(|text| collector.value(text));
        for key in self.arguments("desckey") {
            collector.explicit(key, Role::Description, desc.clone());
        }
        for key in self.arguments("namekey") {
            collector.explicit(key, Role::Name, self.canonical(collector));
        }
        if self.canonical(collector).is_some() {
            self.search_derived(collector);
        }
        for (method, kind) in [("flag", NameKind::Flag), ("command", NameKind::Command)] {
            let members =
                self.arguments(method).filter_map(|member| Chain::of(member).name(collector));
            let names: Vec<Name> = members.collect();
            if !names.is_empty() {
                let mut scope = Scope::new(kind, names);
                scope.set.is_abbreviated =
                    self.has("abbreviations") || self.has(&format!("{method}_abbreviations"));
                collector.scope(scope);
            }
        }
        if let Some(key) = self.message_key(imports) {
            let arguments = self.message_arguments(collector).filter(|_| is_complete);
            let call = Call { arguments: arguments.unwrap_or_default(), ..Call::default() };
            collector.explicit(key, Role::Message(call), None);
        }
        if self.arguments("user_bundle").next().is_some() {
            collector.note_locales(TokenStream::new());
        }
    }

    /// The keys that follow from `.key("stem")` and `.heading("title")`.
    fn search_derived(&self, collector: &mut Collector) {
        let owner = self.canonical(collector).unwrap_or_default();
        self.arguments("key").for_each(|stem| collector.prefix(stem));
        let stem = self.arguments("key").last().and_then(|stem| collector.value(stem));
        for (method, role) in [
            ("desc", Role::Description),
            ("value_name", Role::ValueName),
            ("prompt", Role::Prompt),
            ("heading", Role::Heading),
            ("reason", Role::Description),
            ("long_desc", Role::Description),
            ("header", Role::Description),
            ("footer", Role::Description),
        ] {
            let mut given = self.arguments(method).last();
            let mut text = given.and_then(|text| collector.value(text));
            if let Some(names) =
                self.arguments("value_names").last().filter(|_| role == Role::ValueName)
            {
                (given, text) = (Some(names), joined(names, collector));
            }
            let key = match role {
                Role::Heading => text.as_deref().map(heading_key),
                _ if method == "desc" && self.arguments("desckey").next().is_some() => None,
                _ => stem.as_ref().map(|stem| format!("{stem}.{method}")),
            };
            let Some(key) = key else { continue };
            match (given, text) {
                (Some(given), Some(text)) => {
                    collector.derived(key, given.span(), role, &owner, text)
                }
                (Some(given), None) => {
                    collector.gap(collector.file.place(given.span()), Gap::Computed(key.clone()));
                    collector.allow(key);
                }
                (None, _) => collector.allow(key),
            }
        }
    }

    /// What `.arg(value)` and `.named("name", value)` give to a message, if the sources show it.
    fn message_arguments(&self, collector: &Collector) -> Option<Arguments> {
        let named = self.calls.iter().filter(|call| call.method == "named");
        let names = named.map(|call| collector.value(call.args.first()?));
        let names: Vec<String> = names.collect::<Option<_>>()?;
        if names.is_empty() {
            return Some(Arguments::Positional(self.arguments("arg").count()));
        }
        Some(Arguments::Named(names))
    }

    fn has(&self, method: &str) -> bool {
        self.calls.iter().any(|call| call.method == method)
    }

    /// The only argument of each call to `method`.
    fn arguments(&self, method: &str) -> impl Iterator<Item = &'a Expr> {
        let calls =
            self.calls.iter().filter(move |call| call.method == method && call.args.len() == 1);
        calls.map(|call| &call.args[0])
    }

    /// The path and the first argument of the function that starts the chain.
    fn constructor(&self) -> Option<(Vec<String>, &'a Expr)> {
        let Expr::Call(call) = self.start else { return None };
        let Expr::Path(function) = &*call.func else { return None };
        Some((segments(&function.path), call.args.first()?))
    }

    fn message_key(&self, imports: &Imports) -> Option<&'a Expr> {
        let (path, key) = self.constructor()?;
        // Many crates have a `Message`, so this one has to be known as goopt's.
        match imports.expand(&path).as_slice() {
            [root, .., owner, function]
                if root == "goopt" && owner == "Message" && function == "new" =>
            {
                Some(key)
            }
            _ => None,
        }
    }

    fn canonical(&self, collector: &Collector) -> Option<String> {
        let (path, name) = self.constructor()?;
        let is_builder = path.iter().any(|segment| segment == "Flag" || segment == "Command");
        collector.value(name).filter(|_| is_builder)
    }

    fn name(&self, collector: &Collector) -> Option<Name> {
        let value = |expr| collector.value(expr);
        let name = Name {
            canonical: self.canonical(collector)?,
            aliases: self
                .arguments("alias")
                .chain(self.arguments("hidden_alias"))
                .filter_map(value)
                .collect(),
            key: self.arguments("namekey").last().and_then(value),
        };
        let own_negation = self.arguments("negatable_as").last().and_then(value);
        let negation = (own_negation.is_some() || self.has("negatable")).then_some(own_negation);
        name.of_flag(negation, !self.has("short_only") && !self.has("switches"))
    }
}

/// The one text that translates the names of `.value_names(["A", "B"])`.
fn joined(names: &Expr, collector: &Collector) -> Option<String> {
    let Expr::Array(names) = names else { return None };
    let names: Option<Vec<_>> = names.elems.iter().map(|name| collector.value(name)).collect();
    Some(names?.join(" "))
}
