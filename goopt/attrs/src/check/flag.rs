//! Attributes of one flag that contradict each other or its type.

use crate::model::flag::Flag;
use crate::model::shape::{Shape, bare};
use crate::syntax::attributes::Attributes;
use syn::Type;

/// An attribute, those that cannot stand beside it, and why.
const CONTRADICTIONS: [(&str, &str, &str); 9] = [
    ("file", "config_file", "`config_file` reads the file itself"),
    ("required", "default raw_default", "a flag with a default is never missing"),
    ("required", "required_if required_on", "the flag would be required in any case"),
    ("pos", "rest", "`rest` takes the words after the last position"),
    ("chained", "delimiters", "`chained` is itself a set of delimiters"),
    (
        "count",
        "pos rest optional_value allow_dash file secure parse_with value_name complete",
        "a counted flag takes no value",
    ),
    ("negatable", "pos rest parse_with", "only a switch has a `--no-` form"),
    ("secure", "pos rest optional_value allow_dash", "a secret is never typed on the command line"),
    ("rest", "optional_value", "the remaining words are values already"),
];

const NEED_A_VALUE: [&str; 8] = [
    "config_file",
    "optional_value",
    "allow_dash",
    "file",
    "secure",
    "value_name",
    "complete",
    "validators",
];

pub(crate) fn check(flag: &Flag, value_type: &Type, attrs: &mut Attributes) {
    for (first, others, reason) in CONTRADICTIONS {
        // The path of a secret's file is no secret.
        if first == "secure" && flag.file.is_some() {
            continue;
        }
        for second in others.split(' ').filter(|_| attrs.has(first)).collect::<Vec<_>>() {
            let message = format!("`{second}` contradicts `{first}`: {reason}; remove one of them");
            attrs.refuse(second, message);
        }
    }
    if flag.is_required() && !flag.required && !attrs.has("default") {
        for rule in ["required_if", "required_on", "mutex", "exactly_one"] {
            let advice = "make it an `Option`";
            attrs.refuse(
                rule,
                format!("this field is always required, which defeats `{rule}`; {advice}"),
            );
        }
    }
    if !flag.secure {
        attrs.refuse("prompt", "only a secret is asked for; add `secure`");
    }
    if flag.raw_default && flag.default.is_none() && !attrs.has("default") {
        attrs.refuse("raw_default", "there is no default to show; add `default = \"...\"`");
    }
    check_type(flag, value_type, attrs);
    super::defaults::check(flag, attrs.errors);
}

fn check_type(flag: &Flag, value_type: &Type, attrs: &mut Attributes) {
    let type_name = flag.type_name.as_str();
    let is_single_bool = type_name == "bool" && !flag.shape.is_list();
    if !is_single_bool {
        attrs.refuse(
            "negatable",
            "`negatable` is for a switch; make this a `bool` or `Option<bool>`",
        );
    }
    let is_no_integer = "bool char f32 f64 String PathBuf OsString Duration"
        .split(' ')
        .any(|name| name == type_name);
    if is_no_integer || flag.shape.is_list() {
        attrs.refuse("count", "`count` needs an integer to count in; make this field a `u8`");
    }
    if !flag.shape.is_list() {
        for name in ["chained", "delimiters", "rest"] {
            attrs.refuse(name, format!("`{name}` is for a list; make this field a `Vec`"));
        }
    }
    if flag.is_switch() {
        for name in NEED_A_VALUE {
            let advice = "remove it, or give the field a type that takes a value";
            attrs.refuse(
                name,
                format!("a `bool` is a switch, which has no use for `{name}`; {advice}"),
            );
        }
    }
    if let Type::Reference(_) = bare(value_type) {
        attrs.errors.on(value_type, "a flag owns its value; use a type such as `String`");
    } else if flag.parse_with.is_none() && Shape::of(value_type).0 != Shape::Plain {
        let message = "a flag is `T`, `Option<T>`, `Vec<T>` or `Option<Vec<T>>`; \
                       to read this type from one word, add `parse_with = my_function`";
        attrs.errors.on(value_type, message);
    }
}
