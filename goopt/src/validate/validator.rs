//! A validator, and the ways to combine several.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use crate::definition::{Key, Label, Settings, Text};
use crate::error::Detail;
use crate::i18n::{Argument, Message, Translator};
use crate::value::explain_choices;

/// A check on the text of a value.
#[derive(Clone)]
#[must_use]
pub struct Validator {
    kind: Kind,
    desc: Option<Text>,
    desckey: Option<Text>,
}

type Test = Arc<dyn Fn(&str) -> Result<(), Message> + Send + Sync>;

#[derive(Clone)]
pub(super) enum Kind {
    Test(Test),
    /// A test that also keeps a default from being shown with grouped digits.
    Port(Test),
    #[cfg_attr(not(feature = "regex"), allow(dead_code))]
    Pattern(Arc<dyn Pattern>),
    Choices(Vec<Text>),
    All(Vec<Validator>),
    OneOf(Vec<Validator>),
    Not(Box<Validator>),
}

/// A regular expression, behind a trait so that only programs with one link the engine.
pub(super) trait Pattern: Send + Sync {
    fn source(&self) -> &str;
    /// `None` if the pattern itself is invalid.
    fn matches(&self, text: &str) -> Option<bool>;
}

/// The application's own check. A function converts to a [`Validator`] by itself; a closure needs
/// this to have its argument's type inferred.
pub fn custom(test: impl Fn(&str) -> Result<(), Message> + Send + Sync + 'static) -> Validator {
    Kind::Test(Arc::new(test)).into()
}

/// A check from a condition, and the message that says what it asks for.
pub(super) fn rule(
    holds: impl Fn(&str) -> bool + Send + Sync + 'static,
    message: impl Fn() -> Message + Send + Sync + 'static,
) -> Validator {
    custom(move |text| if holds(text) { Ok(()) } else { Err(message()) })
}

/// Exactly one of these words. Help lists them and completion offers them.
pub fn isoneof(words: impl IntoIterator<Item: Into<Cow<'static, str>>>) -> Validator {
    Kind::Choices(words.into_iter().map(Into::into).collect()).into()
}

/// Passes what all of these pass.
pub fn all(validators: impl IntoIterator<Item = Validator>) -> Validator {
    Kind::All(validators.into_iter().collect()).into()
}

/// Passes what at least one of these passes.
pub fn oneof(validators: impl IntoIterator<Item = Validator>) -> Validator {
    Kind::OneOf(validators.into_iter().collect()).into()
}

/// Passes what this one refuses.
pub fn not(validator: impl Into<Validator>) -> Validator {
    Kind::Not(Box::new(validator.into())).into()
}

impl From<Kind> for Validator {
    fn from(kind: Kind) -> Self {
        Self { kind, desc: None, desckey: None }
    }
}

impl<F: Fn(&str) -> Result<(), Message> + Send + Sync + 'static> From<F> for Validator {
    fn from(test: F) -> Self {
        custom(test)
    }
}

impl Validator {
    /// Describes the accepted format, for help and in place of the usual error.
    pub fn desc(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.desc = Some(text.into());
        self
    }

    /// Takes the description from the message `key`; [`desc`](Self::desc) is the fallback.
    pub fn desckey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
        self.desckey = Some(key.into());
        self
    }

    fn description(&self, translator: &Translator) -> Option<String> {
        let translated =
            self.desckey.as_deref().and_then(|key| Key::explicit(key).text(translator));
        translated.as_deref().or(self.desc.as_deref()).map(str::to_owned)
    }

    fn parts(&self) -> &[Self] {
        match &self.kind {
            Kind::All(parts) | Kind::OneOf(parts) => parts,
            _ => &[],
        }
    }

    fn passes(&self, text: &str) -> bool {
        match &self.kind {
            Kind::Test(test) | Kind::Port(test) => test(text).is_ok(),
            Kind::Pattern(pattern) => pattern.matches(text) == Some(true),
            Kind::Choices(words) => words.iter().any(|word| word == text),
            Kind::All(parts) => parts.iter().all(|part| part.passes(text)),
            Kind::OneOf(parts) => parts.iter().any(|part| part.passes(text)),
            Kind::Not(inner) => inner.bad_pattern().is_none() && !inner.passes(text),
        }
    }

    /// Adds to `reasons` why `text` is refused, and nothing if it passes.
    pub(crate) fn check(
        &self,
        text: &str,
        (settings, translator): (&Settings, &Translator),
        depth: usize,
        reasons: &mut Vec<Detail>,
    ) {
        if self.passes(text) {
            return;
        }
        let mut add = |message| reasons.push(Detail { depth, message });
        if let Some(description) = self.description(translator) {
            return add(Message::new("goopt.value.format").arg(description));
        }
        match &self.kind {
            Kind::Test(test) | Kind::Port(test) => {
                add(test(text).err().unwrap_or_else(|| Message::new("goopt.value.not_allowed")));
            }
            Kind::Pattern(pattern) => {
                add(Message::new("goopt.value.pattern").arg(pattern.source()))
            }
            Kind::Choices(words) => {
                let labels: Vec<Label> = words.iter().cloned().map(Label::new).collect();
                explain_choices(&labels, text, settings, translator).into_iter().for_each(add);
            }
            Kind::Not(inner) => add(match &inner.kind {
                Kind::Choices(words) => {
                    let words = words.iter().map(|word| word.to_string()).collect();
                    Message::new("goopt.value.not_choice").arg(Argument::list(words))
                }
                _ => Message::new("goopt.value.not_allowed"),
            }),
            Kind::All(parts) | Kind::OneOf(parts) => {
                let is_alternatives = matches!(self.kind, Kind::OneOf(_));
                if is_alternatives {
                    add(Message::new("goopt.value.one_rule"));
                }
                for part in parts {
                    let depth = depth + usize::from(is_alternatives);
                    part.check(text, (settings, translator), depth, reasons);
                }
            }
        }
    }

    /// The only words that can pass; empty if there is no such list.
    pub(crate) fn choices(&self) -> Vec<Text> {
        let mut lists = self.parts().iter().map(Self::choices);
        match &self.kind {
            Kind::Choices(words) => words.clone(),
            Kind::OneOf(parts) if parts.iter().all(|part| !part.choices().is_empty()) => {
                lists.flatten().collect()
            }
            Kind::All(_) => lists.find(|words| !words.is_empty()).unwrap_or_default(),
            _ => Vec::new(),
        }
    }

    /// The descriptions of the accepted formats.
    pub(crate) fn formats(&self, translator: &Translator) -> Vec<String> {
        match self.description(translator) {
            Some(description) => vec![description],
            None => self.parts().iter().flat_map(|part| part.formats(translator)).collect(),
        }
    }

    pub(crate) fn is_port(&self) -> bool {
        matches!(self.kind, Kind::Port(_)) || self.parts().iter().any(Self::is_port)
    }

    /// A regular expression in here that does not compile.
    pub(crate) fn bad_pattern(&self) -> Option<&str> {
        match &self.kind {
            Kind::Pattern(pattern) => pattern.matches("").is_none().then(|| pattern.source()),
            Kind::Not(inner) => inner.bad_pattern(),
            _ => self.parts().iter().find_map(Self::bad_pattern),
        }
    }
}

impl fmt::Debug for Validator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validator").field("desc", &self.desc).finish_non_exhaustive()
    }
}
