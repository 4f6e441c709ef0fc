//! Attributes of one flag that contradict each other or its type.

use crate::model::flag::Flag;
use crate::model::flag_parts::OtherDefault;
use crate::model::shape::{Shape, bare};
use crate::syntax::attributes::Attributes;
use goopt_rules::{Contradiction, Setting, contradictions};
use syn::Type;

pub(crate) fn check(flag: &Flag, value_type: &Type, attrs: &mut Attributes) {
    let has = |setting: Setting| match setting {
        Setting::Switch => flag.is_switch(),
        // What only a list can have gets its own advice below.
        Setting::Value | Setting::List => false,
        Setting::Delimiters if !flag.shape.is_list() => false,
        _ => attrs.has(setting.name()),
    };
    for Contradiction { first, second, reason, .. } in contradictions(&has) {
        let second = second.name();
        attrs.refuse(second, match first {
            Setting::Switch => format!(
                "a `bool` is a switch, which has no use for `{second}`; remove it, or add `words = 1` or give the field a type that takes a value"
            ),
            _ => format!("`{second}` contradicts `{}`: {reason}; remove one of them", first.name()),
        });
    }
    check_companions(flag, attrs);
    check_shape(flag, attrs);
    check_type(flag, value_type, attrs);
    super::defaults::check(flag, attrs.errors);
}

/// Attributes that do nothing without another.
fn check_companions(flag: &Flag, attrs: &mut Attributes) {
    if flag.is_required() && !flag.required && !attrs.has("default") {
        for rule in [
            "required_if",
            "required_on",
            "required_unless",
            "mutex",
            "exactly_one",
            "at_least_one",
            "last_of",
            "negatable",
        ] {
            attrs.refuse(
                rule,
                format!(
                    "this field is always required, which defeats `{rule}`; make it an `Option`"
                ),
            );
        }
    }
    if !flag.secure {
        attrs.refuse("prompt", "only a secret is asked for; add `secure`");
    }
    if flag.raw_default && flag.default.is_none() && !attrs.has("default") {
        attrs.refuse("raw_default", "there is no default to show; add `default = \"...\"`");
    }
    if flag.position.is_none() {
        for name in ["trailing", "after_dashes"] {
            attrs.refuse(name, format!("`{name}` is for a positional; write `rest, {name}`"));
        }
        if !attrs.has("short") {
            attrs.refuse("short_only", "the flag would have no name at all; add `short`");
        }
    }
    if flag.short_only {
        for name in ["alias", "hidden_alias"] {
            attrs.refuse(name, "a `short_only` flag has no long names; write `short_alias`");
        }
    }
    if !flag.is_required()
        && !["required_if", "required_on", "required_unless"].iter().any(|rule| attrs.has(rule))
    {
        attrs.refuse("reason", "`reason` says why a flag is required; add `required_if`");
    }
}

/// Attributes that do not fit the field's `Option` or `Vec`.
fn check_shape(flag: &Flag, attrs: &mut Attributes) {
    let (min, max) = literal_word_count(flag);
    if min.zip(max).is_some_and(|(min, max)| min > max) {
        attrs.refuse("words", "no number of words is in this range");
    }
    if !flag.shape.is_list() {
        for name in ["chained", "delimiters", "rest", "terminator", "trailing"] {
            attrs.refuse(name, format!("`{name}` is for a list; make this field a `Vec`"));
        }
        if max > Some(1) {
            attrs.refuse("words", "several words need a list; make this field a `Vec`");
        }
        if flag.value_names.len() > 1 {
            attrs.refuse(
                "value_name",
                "several names are for several words; make this field a `Vec`",
            );
        }
        if min == Some(0) && flag.optional_value.is_none() && !flag.is_nested {
            attrs.refuse("words", "say what the flag means with no word: add `optional_value = \"...\"`, or make this field an `Option<Option<T>>`");
        }
    }
    if min > Some(0) {
        attrs.refuse("optional_value", "the flag always has a word; write `words = 0..=1`");
    }
    if flag.needs_equals && !(flag.is_nested && flag.shape == Shape::Optional) {
        attrs.refuse("optional_value", "say what the flag means alone, as in `optional_value = \"auto\"`, or make this field an `Option<Option<T>>`");
    }
    if flag.is_nested {
        for name in ["pos", "rest", "count", "switches", "secure"] {
            attrs.refuse(
                name,
                format!("`{name}` has no use for a second `Option` or `Vec`; remove that"),
            );
        }
    }
    match flag.other_default {
        Some(OtherDefault::OfType) if flag.shape != Shape::Plain => {
            attrs.refuse(
                "default",
                "an `Option` or a `Vec` is empty by default already; remove `default`",
            );
        }
        Some(OtherDefault::Items(_)) if !flag.shape.is_list() => {
            attrs.refuse("default", "several defaults need a list; make this field a `Vec`");
        }
        _ => {}
    }
}

/// The fewest and the most words, each as far as `words` is written with literals.
fn literal_word_count(flag: &Flag) -> (Option<usize>, Option<usize>) {
    let tokens = flag.words.clone().unwrap_or_default();
    let written: String = tokens.into_iter().map(|token| token.to_string()).collect();
    let (start, end) = written.split_once("..").unwrap_or((&written, ""));
    let max = match end.strip_prefix('=') {
        _ if !written.contains("..") => start.parse().ok(),
        Some(inclusive) => inclusive.parse().ok(),
        None if end.is_empty() => Some(usize::MAX),
        None => end.parse().ok().map(|end: usize| end.saturating_sub(1)),
    };
    (if written.starts_with("..") { Some(0) } else { start.parse().ok() }, max)
}

fn check_type(flag: &Flag, value_type: &Type, attrs: &mut Attributes) {
    let no_integers = ["bool", "char", "f32", "f64", "String", "PathBuf", "OsString", "Duration"];
    if no_integers.contains(&flag.type_name.as_str()) || flag.shape.is_list() {
        attrs.refuse("count", "`count` needs an integer to count in; make this field a `u8`");
    }
    if flag.parse_with.is_some() {
        return;
    }
    if let Type::Reference(_) = bare(value_type) {
        attrs.errors.on(value_type, "a flag owns its value; use a type such as `String`");
    } else if Shape::of(value_type).0 != Shape::Plain {
        let message = "a flag is `T`, `Option<T>`, `Option<Option<T>>`, or a `Vec<T>` or `Vec<Vec<T>>` in an `Option` or not; \
                       to read this type from one word, add `parse_with = my_function`";
        attrs.errors.on(value_type, message);
    }
}
