//! Which of an item's `cfg_attr` attributes can be in force together.
//!
//! Locale files serve every platform, so no condition is true or false here. But a doc comment for
//! Unix and one for Windows are two texts, and must not be read as one.

use goopt_attrs::split_commas;
use proc_macro2::{TokenStream, TokenTree};
use syn::{Attribute, Meta};

/// What stands in a `cfg(..)`.
#[derive(Clone, Debug)]
pub(super) enum Condition {
    Setting(Setting),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// `unix` or `feature = "x"`. The value keeps its quotation marks, and is empty if there is none.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Setting {
    name: String,
    value: String,
}

/// The settings that are taken to be on or off.
type Build = Vec<(Setting, bool)>;

impl Condition {
    fn read(tokens: TokenStream) -> Self {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let word = |index: usize| tokens.get(index).map(ToString::to_string).unwrap_or_default();
        let Some(TokenTree::Group(terms)) = tokens.get(1) else {
            return Self::Setting(Setting::new(word(0), word(2)));
        };
        let terms = split_commas(terms.stream()).into_iter().map(Self::read).collect();
        match word(0).as_str() {
            "not" => Self::Not(Box::new(Self::All(terms))),
            "any" => Self::Any(terms),
            _ => Self::All(terms),
        }
    }

    /// Adds to `build` what gives this condition the `wanted` value, if that is possible.
    fn assume(&self, wanted: bool, build: &mut Build) -> bool {
        let mut tried = build.clone();
        let is_possible = match (self, wanted) {
            (Self::Setting(setting), _) => {
                let contradicts = |(other, is_on): &(Setting, bool)| {
                    if other == setting {
                        *is_on != wanted
                    } else {
                        wanted && *is_on && (other.excludes(setting) || setting.excludes(other))
                    }
                };
                tried.push((setting.clone(), wanted));
                !build.iter().any(contradicts)
            }
            (Self::Not(inner), _) => inner.assume(!wanted, &mut tried),
            (Self::All(terms), true) | (Self::Any(terms), false) => {
                terms.iter().all(|term| term.assume(wanted, &mut tried))
            }
            (Self::All(terms) | Self::Any(terms), _) => {
                terms.iter().any(|term| term.assume(wanted, &mut tried))
            }
        };
        if is_possible {
            *build = tried;
        }
        is_possible
    }
}

impl Setting {
    /// Gives one spelling to a family of platforms, which Rust has several for.
    fn new(name: String, value: String) -> Self {
        let family = match (name.as_str(), value.as_str()) {
            ("unix", _) => "\"unix\"",
            ("windows", _) | ("target_os", "\"windows\"") => "\"windows\"",
            _ => return Self { name, value },
        };
        Self { name: "target_family".into(), value: family.into() }
    }

    /// Whether `other`, which is another setting, is off wherever this one is on.
    fn excludes(&self, other: &Self) -> bool {
        let has_one_value = self.name.starts_with("target_")
            && !matches!(self.name.as_str(), "target_feature" | "target_has_atomic");
        let is_windows = self.name == "target_family" && self.value == "\"windows\"";
        has_one_value && self.name == other.name || is_windows && other.name == "target_os"
    }
}

/// Each attribute, taken out of any `cfg_attr`, with the conditions that it stood under.
pub(super) fn conditional_attributes(attrs: &[Attribute]) -> Vec<(Vec<Condition>, Attribute)> {
    let mut found = Vec::new();
    for attr in attrs {
        match &attr.meta {
            Meta::List(list) if list.path.is_ident("cfg_attr") => {
                let mut parts = split_commas(list.tokens.clone()).into_iter();
                let condition = Condition::read(parts.next().unwrap_or_default());
                let inner = parts.filter_map(|meta| syn::parse2(meta).ok());
                let inner: Vec<_> = inner.map(|meta| Attribute { meta, ..attr.clone() }).collect();
                for (mut conditions, attr) in conditional_attributes(&inner) {
                    conditions.push(condition.clone());
                    found.push((conditions, attr));
                }
            }
            _ => found.push((Vec::new(), attr.clone())),
        }
    }
    found
}

/// The lists of attributes that an item has in some builds: at least one list, and enough that
/// every text is in one. Each list has as many of the texts as one build can have.
pub(super) fn alternatives(attrs: &[Attribute]) -> Vec<Vec<Attribute>> {
    let attributes = conditional_attributes(attrs).into_iter().map(|(conditions, attr)| {
        let gives_text = attr.path().is_ident("doc") || attr.path().is_ident("goopt");
        (Condition::All(if gives_text { conditions } else { Vec::new() }), attr)
    });
    let attributes: Vec<_> = attributes.collect();
    // What only rustdoc reads is in no program.
    let program: Build =
        ["doc", "docsrs"].map(|name| (Setting::new(name.into(), String::new()), false)).into();
    let (mut lists, mut is_listed) = (Vec::new(), vec![false; attributes.len()]);
    for (first, (condition, _)) in attributes.iter().enumerate() {
        let mut build = program.clone();
        if is_listed[first] || !condition.assume(true, &mut build) {
            continue;
        }
        let mut list = Vec::new();
        for ((condition, attr), is_listed) in attributes.iter().zip(&mut is_listed) {
            if condition.assume(true, &mut build) {
                *is_listed = true;
                list.push(attr.clone());
            }
        }
        lists.push(list);
    }
    if lists.is_empty() { vec![Vec::new()] } else { lists }
}
