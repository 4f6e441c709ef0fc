//! Finds the types that derive `Args`, `Commands` or `Choice`, and reads each for every platform.

use super::collector::Collector;
use super::conditions::alternatives;
use super::imports::Imports;
use super::members::Keys;
use super::result::{Gap, KeyUse, Origin};
use super::survey::Survey;
use super::syntax::segments;
use goopt_attrs::split_commas;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::Parser;
use syn::{Attribute, Data, DeriveInput};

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
        let (known, derived) =
            (collector.uses().len(), derives(&input.attrs, imports, collector.survey));
        Keys { collector, owner: input.ident.to_string(), keeps_names: build == 0 }
            .read(&input, &derived);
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
pub(super) fn is_derive(attribute: TokenStream, imports: &Imports, survey: &Survey) -> bool {
    let attrs = Attribute::parse_outer.parse2(quote!(#[#attribute])).unwrap_or_default();
    let derived = derives(&alternatives(&attrs)[0], imports, survey);
    derived.iter().any(|name| matches!(name.as_str(), "Args" | "Commands" | "Choice"))
}

fn derives(attrs: &[Attribute], imports: &Imports, survey: &Survey) -> Vec<String> {
    let lists = attrs.iter().filter(|attr| attr.path().is_ident("derive"));
    lists
        .filter_map(|attr| attr.meta.require_list().ok())
        .flat_map(|list| split_commas(list.tokens.clone()))
        .filter_map(|path| imports.goopt_macro(&segments(&syn::parse2(path).ok()?), survey))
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
