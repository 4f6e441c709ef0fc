//! One flag: the call that adds it, and the builder calls for what is rare.

use super::{label, local, validator};
use goopt_attrs::{
    ConfigFile, Container, Dependency, File, Flag, Position, Shape, Splitting, Text, Variable,
};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

/// The statements that add `flag` to the body.
pub(super) fn define(flag: &Flag, container: &Container) -> TokenStream {
    let (body, ty) = (local("body"), &flag.value_type);
    let default = packed_default(flag);
    let short = flag.short.as_ref().map_or("", |short| &short.text);
    let parts =
        [&flag.label.name.text, short, default.unwrap_or_default(), flag.label.stem.as_str()];
    let (text, lengths) = label::packed(&parts, label::literal_desc(&flag.label));
    let traits = label::traits(
        &flag.label,
        &[
            (flag.is_switch(), quote!(SWITCH)),
            (flag.shape.is_list(), quote!(LIST)),
            (flag.is_required(), quote!(REQUIRED)),
            (default.is_some(), quote!(DEFAULT)),
        ],
    );
    let value_type = match flag.parse_with {
        Some(_) => quote!(__goopt::ValueType::custom::<#ty>()),
        None => quote_spanned!(ty.span()=> (&__goopt::Probe::<#ty>::NEW).value_type()),
    };
    let parse_with = flag.parse_with.iter();
    let calls = [
        label::description_calls(&flag.label),
        label::naming_calls(&flag.label),
        word_calls(flag),
        source_calls(flag, container),
        value_calls(flag),
        rule_calls(flag),
    ];
    let refinement = calls.iter().any(|calls| !calls.is_empty()).then(|| {
        let flag = local("flag");
        quote!(#body.refine(|#flag| #flag #(#calls)*);)
    });
    quote! {
        #body.flag(#text, #lengths, #traits, #value_type);
        #(#body.parse_with::<#ty, _>(#parse_with);)*
        #refinement
    }
}

/// The expression that reads the field.
pub(super) fn fill(flag: &Flag) -> TokenStream {
    let (reader, ty) = (local("reader"), &flag.value_type);
    match flag.shape {
        Shape::Plain => quote!(#reader.value::<#ty>()?),
        Shape::Optional if flag.is_switch() => quote!(#reader.optional_switch()),
        Shape::Optional if flag.count => {
            let count = local("count");
            quote!(#reader.optional::<#ty>().filter(|#count| *#count != 0))
        }
        Shape::Optional => quote!(#reader.optional::<#ty>()),
        Shape::OptionalList => quote!(#reader.optional_list::<#ty>()),
        Shape::List => quote!(#reader.list::<#ty>()),
    }
}

/// A default that needs neither expanding nor localizing, and so none of the code for that.
fn packed_default(flag: &Flag) -> Option<&str> {
    let is_plain = |text: &&str| !text.contains('$') && text.matches(char::is_numeric).count() < 5;
    flag.default
        .as_ref()?
        .literal()
        .filter(is_plain)
        .filter(|text| u16::try_from(text.len()).is_ok())
}

/// A value as the user would type it. A constant need not be a string.
fn as_typed(text: &Text) -> TokenStream {
    match text {
        Text::Literal(word) => quote!(#word),
        Text::Expression(value) => quote!(::std::string::ToString::to_string(&(#value))),
    }
}

fn call_if(is_set: bool, method: TokenStream) -> Option<TokenStream> {
    is_set.then(|| quote!(.#method()))
}

/// How the flag is typed.
fn word_calls(flag: &Flag) -> TokenStream {
    let position = flag.position.map(|(position, _)| match position {
        Position::At(slot) => quote!(.pos(#slot)),
        Position::Rest => quote!(.rest()),
    });
    let switches = [
        call_if(flag.count, quote!(count)),
        call_if(flag.negatable, quote!(negatable)),
        call_if(flag.allow_dash, quote!(allow_dash)),
    ];
    let value_name = flag.value_name.iter();
    let optional_value = flag.optional_value.iter().map(as_typed);
    let complete = flag.complete.iter();
    quote! {
        #position #(#switches)* #(.value_name(#value_name))*
        #(.optional_value(#optional_value))* #(.complete(#complete))*
    }
}

/// Where else its value comes from.
fn source_calls(flag: &Flag, container: &Container) -> TokenStream {
    let default = flag.default.iter().filter(|_| packed_default(flag).is_none()).map(as_typed);
    let env = match &flag.env {
        Some(Variable::Named(name)) => Some(quote!(.env(#name))),
        // A prefix gives every flag a variable already.
        Some(Variable::AfterFlag(name)) if container.env_prefix.is_none() => {
            Some(quote!(.env(#name)))
        }
        _ => None,
    };
    let file = flag.file.as_ref().map(|File { limit }| match limit {
        Some(bytes) => quote!(.file_limit(#bytes)),
        None => quote!(.file()),
    });
    let config_file = flag.config_file.as_ref().map(|loader| match loader {
        ConfigFile::Json => quote!(.config_file()),
        ConfigFile::With(load) => quote!(.config_file_with(#load)),
    });
    let raw_default = call_if(flag.raw_default, quote!(raw_default));
    let secure = call_if(flag.secure, quote!(secure));
    let prompt = flag.prompt.iter();
    quote!(#(.default(#default))* #raw_default #env #file #config_file #secure #(.prompt(#prompt))*)
}

/// What its value passes through.
fn value_calls(flag: &Flag) -> TokenStream {
    let splitting = flag.splitting.as_ref().map(|splitting| match splitting {
        Splitting::Chained => quote!(.chained()),
        Splitting::At(characters) => quote!(.delimiters(#characters)),
        Splitting::With(splits) => quote!(.delimiters_with(#splits)),
    });
    let (pre_filter, post_filter) = (flag.pre_filter.iter(), flag.post_filter.iter());
    let validators = flag.validators.iter().map(validator::emit);
    quote! {
        #splitting #(.pre_filter(#pre_filter))* #(.validator(#validators))*
        #(.post_filter(#post_filter))*
    }
}

fn rule_calls(flag: &Flag) -> TokenStream {
    let Flag { mutex, exactly_one, conflicts, requires, required_on, .. } = flag;
    let required_if = flag.required_if.iter();
    let depends = flag
        .depends
        .iter()
        .map(|Dependency { flag, values }| quote!(.depends(#flag, &[#(#values),*])));
    quote! {
        #(.mutex(#mutex))* #(.exactly_one(#exactly_one))* #(.conflicts(#conflicts))*
        #(.requires(#requires))* #(.required_on(#required_on))* #(.required_if(#required_if))*
        #(#depends)*
    }
}
