//! Lists of words, and validators made of others.

use std::borrow::Cow;

use super::Validator;
use super::validator::Check;
use crate::error::Detail;
use crate::i18n::{Message, Translator};
use crate::label::{Label, Lookup};
use crate::value::explain_choices;

/// Exactly one of these words, in the same letter case. Help lists them and completion offers them.
/// To accept one of several *validators*, use [`oneof`].
///
/// ```
/// use goopt::validate::isoneof;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(isoneof(["json", "yaml"]), "json"));
/// assert!(!accepts(isoneof(["json", "yaml"]), "JSON"));
/// ```
#[doc(alias = "PossibleValuesParser")]
pub fn isoneof(words: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Validator {
    Validator::new(Words(words.into_iter().map(|word| Label::new(word.into())).collect()))
}

/// Accepts a text that all of these accept. Use it inside [`oneof`] or [`not`].
///
/// ```
/// use goopt::validate::{all, alphanumeric, length};
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// let check = all([alphanumeric(), length(2)]);
/// assert!(accepts(check.clone(), "ch"));
/// assert!(!accepts(check, "c!"));
/// ```
pub fn all(validators: impl IntoIterator<Item = Validator>) -> Validator {
    Validator::new(Several { parts: validators.into_iter().collect(), one_is_enough: false })
}

/// Accepts a text that at least one of these accepts.
///
/// ```
/// use goopt::validate::{isoneof, oneof, port};
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// let check = oneof([port(), isoneof(["auto"])]);
/// assert!(accepts(check.clone(), "auto"));
/// assert!(!accepts(check, "any"));
/// ```
pub fn oneof(validators: impl IntoIterator<Item = Validator>) -> Validator {
    Validator::new(Several { parts: validators.into_iter().collect(), one_is_enough: true })
}

/// Accepts a text that this one refuses.
///
/// ```
/// use goopt::validate::{integer, not};
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(not(integer()), "ada"));
/// assert!(!accepts(not(integer()), "1815"));
/// ```
pub fn not(validator: impl Into<Validator>) -> Validator {
    Validator::new(Not(validator.into()))
}

struct Words(Vec<Label>);

impl Check for Words {
    fn check(&self, text: &str, lookup: Lookup<'_>, reasons: &mut Vec<Detail>) {
        if self.0.iter().all(|word| word.name != text) {
            let (reason, suggestion) = explain_choices(&self.0, text, lookup);
            reasons.push(reason.into());
            reasons.extend(suggestion);
        }
    }

    fn choices(&self) -> Vec<Label> {
        self.0.clone()
    }
}

struct Several {
    parts: Vec<Validator>,
    one_is_enough: bool,
}

impl Check for Several {
    fn check(&self, text: &str, lookup: Lookup<'_>, reasons: &mut Vec<Detail>) {
        let start = reasons.len();
        for part in &self.parts {
            let before = reasons.len();
            part.check(text, lookup, reasons);
            if self.one_is_enough && reasons.len() == before {
                return reasons.truncate(start);
            }
        }
        if self.one_is_enough {
            reasons[start..].iter_mut().for_each(|reason| reason.depth += 1);
            reasons.insert(start, Detail::rule(Message::new("goopt.value.one_rule")));
        }
    }

    fn choices(&self) -> Vec<Label> {
        let lists: Vec<Vec<Label>> = self.parts.iter().map(Validator::choices).collect();
        match self.one_is_enough {
            true if lists.iter().any(Vec::is_empty) => Vec::new(),
            true => lists.concat(),
            false => lists.into_iter().find(|words| !words.is_empty()).unwrap_or_default(),
        }
    }

    fn formats(&self, translator: &Translator) -> Vec<String> {
        self.parts.iter().flat_map(|part| part.formats(translator)).collect()
    }

    fn is_port(&self) -> bool {
        self.parts.iter().any(Validator::is_port)
    }

    fn bad_pattern(&self) -> Option<&str> {
        self.parts.iter().find_map(Validator::bad_pattern)
    }
}

struct Not(Validator);

impl Check for Not {
    fn check(&self, text: &str, lookup: Lookup<'_>, reasons: &mut Vec<Detail>) {
        let mut refusals = Vec::new();
        self.0.check(text, lookup, &mut refusals);
        // A broken pattern refuses everything, which must not let everything through here.
        if refusals.is_empty() || self.bad_pattern().is_some() {
            let words: Vec<String> =
                self.0.choices().iter().map(|word| word.name.to_string()).collect();
            reasons.push(Detail::from(match words.is_empty() {
                true => Message::new("goopt.value.not_allowed"),
                false => Message::listing("goopt.value.not_choice", words),
            }));
        }
    }

    fn bad_pattern(&self) -> Option<&str> {
        self.0.bad_pattern()
    }
}
