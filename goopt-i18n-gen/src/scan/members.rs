//! The keys and names of the members of one derived type.

use super::collector::Collector;
use super::result::{Gap, Name, NameKind, Role};
use super::scopes::{Scope, Switches};
use goopt_attrs::{
    ChoiceEnum, CommandEnum, CommandSettings, Container, Errors, Field, Flag, Label, NameKey,
    Payload, Stem, Struct, Text, heading_key, split_commas,
};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{DeriveInput, GenericArgument, MetaNameValue, PathArguments};

pub(super) struct Keys<'a, 'c> {
    pub(super) collector: &'a mut Collector<'c>,
    pub(super) owner: String,
    /// Whether to record which names are siblings. Once for each type is enough.
    pub(super) keeps_names: bool,
}

impl Keys<'_, '_> {
    /// `derives` are the names of the traits of goopt that `input` derives.
    pub(super) fn read(&mut self, input: &DeriveInput, derives: &[String]) {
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
        for derive in derives {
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
        let scope = self.fields(&model.fields, &model.container.settings);
        self.scope(Scope { owner: Some(self.owner.clone()), ..scope });
    }

    fn commands(&mut self, model: &CommandEnum) {
        self.container(&model.container);
        let mut scope = Scope::new(NameKind::Command, Vec::new()).with(&model.container.settings);
        scope.owner = Some(self.owner.clone());
        for variant in &model.variants {
            if variant.is_named() {
                scope.set.names.push(self.label(&variant.label));
                self.settings(&variant.label.stem, &variant.settings);
            }
            match &variant.payload {
                Payload::Fields(fields) => {
                    let members = self.fields(fields, &variant.settings);
                    self.scope(Scope { variant_of: scope.owner.clone(), ..members });
                }
                Payload::Type { ty, .. } => scope.below.extend(type_name(ty)),
                Payload::Flattened { ty, .. } => {
                    scope.flattens.extend(type_name(ty));
                    scope.below.extend(type_name(ty));
                }
                Payload::External(_) => {}
            }
        }
        scope.set.meets_built_ins = true;
        self.scope(scope);
    }

    fn choices(&mut self, model: &ChoiceEnum) {
        let names = model.variants.iter().map(|variant| self.label(&variant.label)).collect();
        self.scope(Scope {
            owner: Some(self.owner.clone()),
            ..Scope::new(NameKind::Choice, names)
        });
    }

    fn container(&mut self, container: &Container) {
        self.description(&container.stem, container.desc.as_ref(), container.desckey.as_ref());
        self.page_text(&container.stem, "long_desc", container.long_desc.as_ref());
        self.settings(&container.stem, &container.settings);
        if let Some(NameKey::Explicit(key)) = &container.namekey {
            self.explicit(key, Role::Name, container.name.as_ref());
        }
        if let Some(folder) = &container.locales {
            self.collector.note_locales(folder.to_token_stream());
        }
    }

    fn settings(&mut self, stem: &Stem, settings: &CommandSettings) {
        self.page_text(stem, "header", settings.header.as_ref());
        self.page_text(stem, "footer", settings.footer.as_ref());
    }

    fn fields(&mut self, fields: &[Field], settings: &CommandSettings) -> Scope {
        let mut scope = Scope::new(NameKind::Flag, Vec::new()).with(settings);
        scope.set.meets_built_ins = true;
        for field in fields {
            self.heading(field.embedding.heading.as_ref());
            match &field.role {
                goopt_attrs::Role::Flag(flag) => {
                    let (name, is_inherited) =
                        (self.flag(flag), flag.position.is_none() && !flag.local);
                    scope.passed_on.extend(name.clone().filter(|_| is_inherited));
                    scope.set.names.extend(name);
                    if flag.switches {
                        scope
                            .switches
                            .push(Switches { choice: flag.type_name.clone(), is_inherited });
                    }
                }
                goopt_attrs::Role::Flatten(ty) => scope.flattens.extend(type_name(ty)),
                goopt_attrs::Role::Group { ty, .. } => scope.groups.extend(type_name(ty)),
                goopt_attrs::Role::Commands { ty, .. } => scope.below.extend(type_name(ty)),
                goopt_attrs::Role::Skipped(_) => {}
            }
        }
        scope
    }

    /// Records the keys of `flag`, and gives its long names if it has any.
    fn flag(&mut self, flag: &Flag) -> Option<Name> {
        let name = self.label(&flag.label);
        let stem = &flag.label.stem;
        self.derived(stem.key("value_name"), Role::ValueName, flag.value_name.as_ref());
        self.derived(stem.key("prompt"), Role::Prompt, flag.prompt.as_ref());
        self.derived(stem.key("reason"), Role::Description, flag.reason.as_ref());
        for regex in flag.validators.iter().flat_map(|validator| validator.regexes()) {
            if let Some(key) = &regex.desckey {
                self.explicit(key, Role::Description, regex.desc.as_ref());
            }
        }
        let negation = flag.negatable.then(|| flag.negation.as_ref().map(|own| own.text.clone()));
        name.of_flag(negation, !flag.short_only && !flag.switches)
    }

    fn label(&mut self, label: &Label) -> Name {
        self.description(&label.stem, label.desc.as_ref(), label.desckey.as_ref());
        self.page_text(&label.stem, "long_desc", label.long_desc.as_ref());
        let canonical = Text::Literal(label.name.clone());
        let key = label.namekey.as_ref().and_then(|namekey| match namekey {
            NameKey::Derived => {
                self.derived(label.stem.key("name"), Role::Name, Some(&canonical));
                Some(label.stem.key("name"))
            }
            NameKey::Explicit(key) => self.explicit(key, Role::Name, Some(&canonical)),
        });
        self.heading(label.heading.as_ref());
        let aliases = label.spellings().skip(1).map(|alias| alias.text.clone()).collect();
        Name { canonical: label.name.text.clone(), aliases, key }
    }

    fn heading(&mut self, heading: Option<&Text>) {
        let Some(heading) = heading else { return };
        match self.collector.text(heading) {
            Some(title) => self.derived(heading_key(&title), Role::Heading, Some(heading)),
            None => self.collector.unresolved(heading.span()),
        }
    }

    /// A further text of help, whose key is looked up only if the sources have the text.
    fn page_text(&mut self, stem: &Stem, part: &str, text: Option<&Text>) {
        if text.is_some() {
            self.derived(stem.key(part), Role::Description, text);
        }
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
            Some(value) => self.collector.derived(key, start(text), role, &self.owner, value),
            None => {
                let place = self.collector.file.place(start(text));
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

/// Where `text` starts in the file. The `concat!` that joins several doc attributes is not there.
fn start(text: &Text) -> Span {
    fn first_written(tokens: TokenStream) -> Option<Span> {
        tokens.into_iter().find_map(|token| match token {
            TokenTree::Group(group) if group.span().byte_range().is_empty() => {
                first_written(group.stream())
            }
            _ => Some(token.span()).filter(|span| !span.byte_range().is_empty()),
        })
    }
    first_written(text.to_token_stream()).unwrap_or(text.span())
}

/// The name of a type, without its module, its arguments and any `Box` around it.
fn type_name(ty: &TokenStream) -> Option<String> {
    let path: syn::Path = syn::parse2(ty.clone()).ok()?;
    let last = path.segments.last()?;
    match &last.arguments {
        PathArguments::AngleBracketed(generics) if last.ident == "Box" => {
            match generics.args.first()? {
                GenericArgument::Type(inner) => type_name(&inner.to_token_stream()),
                _ => None,
            }
        }
        _ => Some(last.ident.to_string()),
    }
}
