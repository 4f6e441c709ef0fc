//! One flag: the builder calls for what its table row cannot hold, and how its field is read.

use super::{label, local, validator};
use goopt_attrs::{
    ConfigFile, Container, Dependency, File, Flag, OtherDefault, Position, Rules, Shape, Splitting,
    Text, Variable,
};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

/// The statements that change `flag` once its table has added it. Most flags need none.
pub(super) fn refinements(flag: &Flag, container: &Container) -> TokenStream {
    let (body, ty) = (local("body"), &flag.value_type);
    let parse_with = flag.parse_with.as_ref().map(|function| {
        let parse = local("parse");
        quote! {
            let #parse = __goopt::parse_function::<#ty, _, _>(#function);
            #body.parse_with((&&__goopt::TypeOf::error_of(&#parse)).explainer(), #parse);
        }
    });
    let calls = [
        label::description_calls(&flag.label),
        label::naming_calls(&flag.label),
        word_calls(flag),
        source_calls(flag, container),
        value_calls(flag),
        rule_calls(&flag.rules),
        // It comes last, as it copies what the others have set.
        call_if(flag.switches, quote!(switches)).unwrap_or_default(),
    ];
    let given = local("flag");
    let start = with_prefixed_env(with_typed_default(quote!(#given), flag), flag, container);
    let is_refined = given != start.to_string() || calls.iter().any(|calls| !calls.is_empty());
    let refinement = is_refined.then(|| quote!(#body.refine(|#given| #start #(#calls)*);));
    quote!(#parse_with #refinement)
}

/// The conversion of a type, chosen by its traits.
pub(super) fn value_type(ty: &TokenStream) -> TokenStream {
    quote_spanned!(ty.span()=> (&&&__goopt::TypeOf::<#ty>::NEW).value_type())
}

/// How many switches follow the flag in its body, if it is typed as switches.
pub(super) fn switch_count(flag: &Flag) -> Option<TokenStream> {
    let ty = &flag.value_type;
    flag.switches.then(|| quote!(<#ty as __goopt::Choices>::COUNT))
}

/// The expression that reads the field.
pub(super) fn fill(flag: &Flag) -> TokenStream {
    let (reader, filled, value) = (local("reader"), local("filled"), read(flag));
    match switch_count(flag) {
        Some(count) => quote!({ let #filled = #value; #reader.skip(#count); #filled }),
        None => value,
    }
}

/// The reader's method that takes the flag's index, if the field is a plain value, option or list.
pub(super) fn read_by_index(flag: &Flag) -> Option<TokenStream> {
    let ty = &flag.value_type;
    match flag.shape {
        _ if flag.is_nested || flag.switches => None,
        Shape::Plain => Some(quote!(optional_at::<#ty>)),
        Shape::Optional if !flag.is_switch() && !flag.count => Some(quote!(optional_at::<#ty>)),
        Shape::List => Some(quote!(list_at::<#ty>)),
        _ => None,
    }
}

fn read(flag: &Flag) -> TokenStream {
    let (reader, ty) = (local("reader"), &flag.value_type);
    match flag.shape {
        Shape::Optional if flag.is_nested => quote!(#reader.nested_optional::<#ty>()),
        Shape::List if flag.is_nested => quote!(#reader.nested_list::<#ty>().unwrap_or_default()),
        Shape::OptionalList if flag.is_nested => quote!(#reader.nested_list::<#ty>()),
        Shape::Plain => quote!(#reader.optional::<#ty>()?),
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
pub(super) fn packed_default(flag: &Flag) -> Option<&str> {
    let is_plain = |text: &&str| !text.contains('$') && text.matches(char::is_numeric).count() < 5;
    flag.default
        .as_ref()?
        .literal()
        .filter(is_plain)
        .filter(|text| u16::try_from(text.len()).is_ok())
}

/// An expression as a default, with the methods that its type's traits allow.
fn given(flag: &Flag, value: &TokenStream) -> TokenStream {
    let ty = &flag.value_type;
    quote_spanned!(value.span()=> (&&&&&__goopt::given::<#ty, _>(&(#value))))
}

/// A value as the user would type it. A constant need not be a string.
fn as_typed(flag: &Flag, text: &Text) -> TokenStream {
    match text {
        Text::Literal(word) => quote!(::std::ffi::OsString::from(#word)),
        Text::Expression(value) => {
            let given = given(flag, value);
            quote!(#given.text())
        }
    }
}

/// `built` with the flag's default, if that is an expression or the type's own.
fn with_typed_default(built: TokenStream, flag: &Flag) -> TokenStream {
    let ty = &flag.value_type;
    match (&flag.default, &flag.other_default) {
        (Some(Text::Expression(value)), _) => {
            let given = given(flag, value);
            quote!(#given.apply(#built))
        }
        (_, Some(OtherDefault::OfType)) => {
            let value = quote_spanned!(ty.span()=> <#ty as ::core::default::Default>::default());
            let given = given(flag, &value);
            quote!(__goopt::store_default(#given.apply(#built), #value))
        }
        _ => built,
    }
}

/// `built` with a bare `env`, where the type's prefix names its variable.
fn with_prefixed_env(built: TokenStream, flag: &Flag, container: &Container) -> TokenStream {
    let is_prefixed =
        matches!(flag.env, Some(Variable::AfterFlag(_))) && container.env_prefix.is_some();
    // The prefix gives every other flag a variable already.
    let is_rest = matches!(flag.position, Some((Position::Rest, _))) || flag.after_dashes;
    if is_prefixed && is_rest { quote!(__goopt::prefixed_env(#built)) } else { built }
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
        call_if(flag.allow_dash, quote!(allow_dash)),
        call_if(flag.trailing, quote!(trailing)),
        call_if(flag.after_dashes, quote!(after_dashes)),
        call_if(flag.short_only, quote!(short_only)),
        call_if(flag.local, quote!(local)),
    ];
    let negation = match &flag.negation {
        Some(name) => Some(quote!(.negatable_as(#name))),
        None => call_if(flag.negatable, quote!(negatable)),
    };
    let words = match &flag.words {
        Some(count) => Some(quote!(.words(#count))),
        None if flag.needs_equals => Some(quote!(.words(0))),
        None if flag.is_nested && !flag.shape.is_list() && flag.optional_value.is_none() => {
            Some(quote!(.words(0..=1)))
        }
        None => None,
    };
    let value_name = match &flag.value_names[..] {
        [] => flag.value_name.as_ref().map(|name| quote!(.value_name(#name))),
        names => Some(quote!(.value_names([#(#names),*]))),
    };
    let optional_value = flag.optional_value.iter().map(|text| match text {
        Text::Literal(word) => quote!(#word),
        Text::Expression(_) => {
            let typed = as_typed(flag, text);
            quote!(#typed.to_string_lossy().into_owned())
        }
    });
    let (short_aliases, terminator) = (&flag.short_aliases, flag.terminator.iter());
    let (complete, complete_with) = (flag.complete.iter(), flag.complete_with.iter());
    quote! {
        #position #(#switches)* #negation #(.short_alias(#short_aliases))* #words
        #(.terminator(#terminator))* #value_name #(.optional_value(#optional_value))*
        #(.complete(#complete))* #(.complete_with(#complete_with))*
    }
}

/// Where else its value comes from.
fn source_calls(flag: &Flag, container: &Container) -> TokenStream {
    let default = match (&flag.default, &flag.other_default) {
        (Some(Text::Literal(word)), _) if packed_default(flag).is_none() => {
            Some(quote!(.default(#word)))
        }
        (_, Some(OtherDefault::Items(items))) => {
            let items = items.iter().map(|item| as_typed(flag, item));
            Some(quote!(.defaults([#(#items),*])))
        }
        _ => None,
    };
    let env = match &flag.env {
        Some(Variable::Named(name)) => Some(quote!(.env(#name))),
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
    let (prompt, reason) = (flag.prompt.iter(), flag.reason.iter());
    quote!(#default #raw_default #env #file #config_file #secure #(.prompt(#prompt))* #(.reason(#reason))*)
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

fn rule_calls(rules: &Rules) -> TokenStream {
    let Rules { mutex, exactly_one, at_least_one, last_of, in_group, .. } = rules;
    let Rules { conflicts, requires, overrides, required_on, required_unless, .. } = rules;
    let required_if = rules.required_if.iter();
    let depends = rules
        .depends
        .iter()
        .map(|Dependency { flag, values }| quote!(.depends(#flag, &[#(#values),*])));
    let switches = [
        call_if(rules.excuses_required, quote!(excuses_required)),
        call_if(rules.exclusive, quote!(exclusive)),
    ];
    quote! {
        #(.mutex(#mutex))* #(.exactly_one(#exactly_one))* #(.at_least_one(#at_least_one))*
        #(.last_of(#last_of))* #(.in_group(#in_group))* #(.conflicts(#conflicts))*
        #(.requires(#requires))* #(.overrides(#overrides))* #(.required_on(#required_on))*
        #(.required_unless(#required_unless))* #(.required_if(#required_if))* #(#depends)* #(#switches)*
    }
}
