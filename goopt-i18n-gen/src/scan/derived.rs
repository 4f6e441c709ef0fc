//! The keys of a type that derives `Args`, `Commands` or `Choice`.

use super::collector::Collector;
use super::conditions::alternatives;
use super::imports::Imports;
use super::result::{Gap, KeyUse, Name, NameKind, Origin, Role};
use super::scopes::Scope;
use super::syntax::segments;
use goopt_attrs::{
    ChoiceEnum, CommandEnum, Container, Errors, Field, Flag, Label, NameKey, Payload, Stem, Struct,
    Text, heading_key, split_commas,
};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Attribute, Data, DeriveInput, MetaNameValue};

pub(super) fn search(mut input: DeriveInput, imports: &Imports, collector: &mut Collector) {
    let lists: Vec<_> = attribute_lists(&mut input).iter().map(|list| alternatives(list)).collect();
    let mentions = |name| lists.iter().flatten().flatten().any(|attr| attr.path().is_ident(name));
    if ["arg", "clap", "command"].into_iter().any(mentions) && !mentions("goopt") {
        return;
    }
    let start = collector.uses().len();
    // The type is read once for each build in which `cfg_attr` gives it other texts.
    for build in 0..lists.iter().map(Vec::len).max().unwrap_or(0) {
        for (attrs, choices) in attribute_lists(&mut input).into_iter().zip(&lists) {
            attrs.clone_from(&choices[build.min(choices.len() - 1)]);
        }
        let known = collector.uses().len();
        Keys { collector, owner: input.ident.to_string(), keeps_names: build == 0 }
            .read(&input, imports);
        if build > 0 {
            drop_repeats(start, known, collector);
        }
    }
    let is_conditional = mentions("cfg");
    collector.uses()[start..].iter_mut().for_each(|found| found.is_conditional = is_conditional);
}

/// Of the uses from `known` on, keeps those whose key is not among the uses from `start` to there.
fn drop_repeats(start: usize, known: usize, collector: &mut Collector) {
    for found in collector.uses().split_off(known) {
        let has_key = |earlier: &&KeyUse| earlier.key == found.key;
        let earlier: Vec<_> = collector.uses()[start..known].iter().filter(has_key).collect();
        if earlier.is_empty() {
            collector.uses().push(found);
        } else if found.origin != Origin::Explicit && earlier.iter().all(|e| e.text != found.text) {
            collector.gap(found.place, Gap::Conditional(found.key));
        }
    }
}

/// Whether `attribute`, the inside of a `#[..]`, derives one of goopt's traits.
pub(super) fn is_derive(attribute: TokenStream, imports: &Imports) -> bool {
    let attrs = Attribute::parse_outer.parse2(quote!(#[#attribute])).unwrap_or_default();
    let derived = derives(&alternatives(&attrs)[0], imports);
    derived.iter().any(|name| matches!(name.as_str(), "Args" | "Commands" | "Choice"))
}

fn derives(attrs: &[Attribute], imports: &Imports) -> Vec<String> {
    let lists = attrs.iter().filter(|attr| attr.path().is_ident("derive"));
    lists
        .filter_map(|attr| attr.meta.require_list().ok())
        .flat_map(|list| split_commas(list.tokens.clone()))
        .filter_map(|path| imports.goopt_macro(&segments(&syn::parse2(path).ok()?)))
        .collect()
}

fn attribute_lists(input: &mut DeriveInput) -> Vec<&mut Vec<Attribute>> {
    let mut lists = vec![&mut input.attrs];
    match &mut input.data {
        Data::Struct(data) => lists.extend(data.fields.iter_mut().map(|field| &mut field.attrs)),
        Data::Enum(data) => {
            for variant in &mut data.variants {
                lists.push(&mut variant.attrs);
                lists.extend(variant.fields.iter_mut().map(|field| &mut field.attrs));
            }
        }
        Data::Union(_) => {}
    }
    lists
}

struct Keys<'a, 'c> {
    collector: &'a mut Collector<'c>,
    owner: String,
    /// Whether to record which names are siblings. Once for each type is enough.
    keeps_names: bool,
}

impl Keys<'_, '_> {
    fn read(&mut self, input: &DeriveInput, imports: &Imports) {
        let lists = input.attrs.iter().filter(|attr| attr.path().is_ident("goopt"));
        let lists = lists.filter_map(|attr| attr.meta.require_list().ok());
        for entry in lists.flat_map(|list| split_commas(list.tokens.clone())) {
            if let Ok(MetaNameValue { path, value, .. }) = syn::parse2(entry)
                && path.is_ident("key")
            {
                self.collector.prefix(&value);
            }
        }
        // Mistakes in attributes are the compiler's to report.
        let errors = &mut Errors::default();
        for derive in derives(&input.attrs, imports) {
            match derive.as_str() {
                "Args" => Struct::read(input, errors).map(|model| self.structure(&model)),
                "Commands" => CommandEnum::read(input, errors).map(|model| self.commands(&model)),
                "Choice" => ChoiceEnum::read(input, errors).map(|model| self.choices(&model)),
                _ => None,
            };
        }
    }

    fn scope(&mut self, scope: Scope) {
        if self.keeps_names {
            self.collector.scope(scope);
        }
    }

    fn structure(&mut self, model: &Struct) {
        self.container(&model.container);
        let scope = Scope { owner: Some(self.owner.clone()), ..self.fields(&model.fields) };
        self.scope(scope);
    }

    fn commands(&mut self, model: &CommandEnum) {
        self.container(&model.container);
        let owner = Some(self.owner.clone());
        let mut scope = Scope { owner, ..Scope::new(NameKind::Command, Vec::new()) };
        for variant in &model.variants {
            scope.set.names.push(self.label(&variant.label));
            match &variant.payload {
                Payload::Fields(fields) => {
                    let members = Scope { variant_of: scope.owner.clone(), ..self.fields(fields) };
                    self.scope(members);
                }
                Payload::External(_) => {}
                Payload::Type { ty, .. } | Payload::Flattened { ty, .. } => {
                    scope.below.extend(type_name(ty))
                }
            }
        }
        scope.set.meets_built_ins = true;
        self.scope(scope);
    }

    fn choices(&mut self, model: &ChoiceEnum) {
        let names = model.variants.iter().map(|variant| self.label(&variant.label)).collect();
        self.scope(Scope::new(NameKind::Choice, names));
    }

    fn container(&mut self, container: &Container) {
        self.description(&container.stem, container.desc.as_ref(), container.desckey.as_ref());
        if let Some(NameKey::Explicit(key)) = &container.namekey {
            self.explicit(key, Role::Name, container.name.as_ref());
        }
        if let Some(folder) = &container.locales {
            self.collector.note_locales(folder.to_token_stream());
        }
    }

    fn fields(&mut self, fields: &[Field]) -> Scope {
        let mut scope = Scope::new(NameKind::Flag, Vec::new());
        scope.set.meets_built_ins = true;
        for field in fields {
            match &field.role {
                goopt_attrs::Role::Flag(flag) => {
                    let name = self.flag(flag);
                    scope.passed_on.extend(flag.position.is_none().then(|| name.clone()));
                    scope.set.names.push(name);
                }
                goopt_attrs::Role::Flatten(ty) => scope.flattens.extend(type_name(ty)),
                goopt_attrs::Role::Group { ty, .. } => scope.groups.extend(type_name(ty)),
                goopt_attrs::Role::Commands { ty, .. } => scope.below.extend(type_name(ty)),
                goopt_attrs::Role::Skipped(_) => {}
            }
        }
        scope
    }

    fn flag(&mut self, flag: &Flag) -> Name {
        let mut name = self.label(&flag.label);
        if flag.negatable {
            let negations = flag.label.spellings().map(|word| format!("no-{}", word.text));
            name.aliases.extend(negations);
        }
        let stem = &flag.label.stem;
        self.derived(stem.key("value_name"), Role::ValueName, flag.value_name.as_ref());
        self.derived(stem.key("prompt"), Role::Prompt, flag.prompt.as_ref());
        for regex in flag.validators.iter().flat_map(|validator| validator.regexes()) {
            if let Some(key) = &regex.desckey {
                self.explicit(key, Role::Description, regex.desc.as_ref());
            }
        }
        name
    }

    fn label(&mut self, label: &Label) -> Name {
        self.description(&label.stem, label.desc.as_ref(), label.desckey.as_ref());
        let canonical = Text::Literal(label.name.clone());
        let key = label.namekey.as_ref().and_then(|namekey| match namekey {
            NameKey::Derived => {
                self.derived(label.stem.key("name"), Role::Name, Some(&canonical));
                Some(label.stem.key("name"))
            }
            NameKey::Explicit(key) => self.explicit(key, Role::Name, Some(&canonical)),
        });
        if let Some(heading) = &label.heading {
            match self.collector.text(heading) {
                Some(title) => self.derived(heading_key(&title), Role::Heading, Some(heading)),
                None => self.collector.unresolved(heading.span()),
            }
        }
        let aliases = label.aliases.iter().map(|alias| alias.text.clone()).collect();
        Name { canonical: label.name.text.clone(), aliases, key }
    }

    fn description(&mut self, stem: &Stem, desc: Option<&Text>, desckey: Option<&Text>) {
        match desckey {
            Some(key) => drop(self.explicit(key, Role::Description, desc)),
            None => self.derived(stem.key("desc"), Role::Description, desc),
        }
    }

    fn derived(&mut self, key: String, role: Role, text: Option<&Text>) {
        let Some(text) = text else { return self.collector.allow(key) };
        match self.collector.text(text) {
            Some(value) => self.collector.derived(key, text.span(), role, &self.owner, value),
            None => {
                let place = self.collector.file.place(text.span());
                self.collector.gap(place, Gap::Computed(key.clone()));
                self.collector.allow(key);
            }
        }
    }

    fn explicit(&mut self, key: &Text, role: Role, text: Option<&Text>) -> Option<String> {
        let text = text.and_then(|text| self.collector.text(text));
        self.collector.explicit(&syn::parse2(key.to_token_stream()).ok()?, role, text)
    }
}

fn type_name(ty: &TokenStream) -> Option<String> {
    segments(&syn::parse2(ty.clone()).ok()?).pop()
}
