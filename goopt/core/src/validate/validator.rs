//! A validator: a check, and the description that may stand for it.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use crate::error::Detail;
use crate::i18n::{Message, Translator};
use crate::label::{Key, Label, Lookup, Text};

/// A check on the text of a value.
#[derive(Clone)]
#[must_use]
pub struct Validator {
    check: Arc<dyn Check>,
    desc: Option<Text>,
    desckey: Option<Text>,
}

/// One kind of check. As a trait object, each is linked only by the programs that use it.
pub(super) trait Check: Send + Sync {
    /// Adds to `reasons` why `text` is refused, and nothing if it passes.
    fn check(&self, text: &str, lookup: Lookup<'_>, reasons: &mut Vec<Detail>);

    /// The only words that can pass; empty if there is no such list.
    fn choices(&self) -> Vec<Label> {
        Vec::new()
    }

    /// The descriptions of the formats that its parts accept.
    fn formats(&self, _translator: &Translator) -> Vec<String> {
        Vec::new()
    }

    fn is_port(&self) -> bool {
        false
    }

    /// A regular expression in here that does not compile.
    fn bad_pattern(&self) -> Option<&str> {
        None
    }
}

struct Test<F>(F);

impl<F: Fn(&str) -> Result<(), Message> + Send + Sync> Check for Test<F> {
    fn check(&self, text: &str, _: Lookup<'_>, reasons: &mut Vec<Detail>) {
        reasons.extend(self.0(text).err().map(Detail::from));
    }
}

/// The application's own check, written as a closure. A named function can be given to
/// [`Flag::validator`](crate::Flag::validator) directly, but a closure needs this so that the
/// compiler can infer its argument's type.
///
/// ```
/// use goopt::{Command, Flag, Parser, message, validate};
///
/// let hex = validate::custom(|text| {
///     if text.starts_with('#') { Ok(()) } else { Err(message!("colour.bad", value = text)) }
/// });
/// let parser = Parser::new(Command::new("app").flag(Flag::value::<String>("ink").validator(hex)));
/// assert!(parser.try_parse_str("--ink '#fff'").is_ok());
/// assert!(parser.try_parse_str("--ink white").is_err());
/// ```
pub fn custom(test: impl Fn(&str) -> Result<(), Message> + Send + Sync + 'static) -> Validator {
    Validator::new(Test(test))
}

struct Rule<H, M> {
    holds: H,
    message: M,
}

impl<H: Fn(&str) -> bool + Send + Sync, M: Fn() -> Message + Send + Sync> Check for Rule<H, M> {
    fn check(&self, text: &str, _: Lookup<'_>, reasons: &mut Vec<Detail>) {
        if !(self.holds)(text) {
            reasons.push(Detail::rule((self.message)()));
        }
    }
}

/// A check from a condition, and the message that says what it asks for.
pub(super) fn rule(
    holds: impl Fn(&str) -> bool + Send + Sync + 'static,
    message: impl Fn() -> Message + Send + Sync + 'static,
) -> Validator {
    Validator::new(Rule { holds, message })
}

impl<F: Fn(&str) -> Result<(), Message> + Send + Sync + 'static> From<F> for Validator {
    fn from(test: F) -> Self {
        custom(test)
    }
}

impl Validator {
    pub(super) fn new(check: impl Check + 'static) -> Self {
        Self { check: Arc::new(check), desc: None, desckey: None }
    }

    /// Describes the accepted format in words. Help shows the text, and so does the error, in place
    /// of its usual reason.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser, validate};
    ///
    /// let code = validate::length(2).desc("a country code");
    /// let flag = Flag::value::<String>("country").validator(code);
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let stop = parser.try_parse_str("--country Spain").unwrap_err();
    /// assert!(stop.to_string().contains("a country code"));
    /// ```
    pub fn desc(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.desc = Some(text.into());
        self
    }

    /// Takes the description from the text with this key in the locale files. If there is no such
    /// text, [`desc`](Self::desc) is shown.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Flag, Parser, validate};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("code", "ein Ländercode")])?;
    /// let flag = Flag::value::<String>("country").validator(validate::length(2).desckey("code"));
    /// let parser = Parser::new(Command::new("app").flag(flag)).user_bundle(bundle);
    /// let stop = parser.try_parse_str("--language de --country Spain").unwrap_err();
    /// assert!(stop.to_string().contains("ein Ländercode"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn desckey(mut self, key: impl Into<Cow<'static, str>>) -> Self {
        self.desckey = Some(key.into());
        self
    }

    fn description(&self, translator: &Translator) -> Option<String> {
        let translated =
            self.desckey.as_deref().and_then(|key| Key::explicit(key).text(translator));
        translated.as_deref().or(self.desc.as_deref()).map(str::to_owned)
    }

    /// Adds to `reasons` why `text` is refused, and nothing if it passes.
    pub(crate) fn check(&self, text: &str, lookup: Lookup<'_>, reasons: &mut Vec<Detail>) {
        let start = reasons.len();
        self.check.check(text, lookup, reasons);
        if reasons.len() > start
            && let Some(description) = self.description(lookup.translator)
        {
            reasons.truncate(start);
            reasons.push(Message::of("goopt.value.format", &[&description]).into());
        }
    }

    pub(crate) fn choices(&self) -> Vec<Label> {
        self.check.choices()
    }

    /// The descriptions of the accepted formats.
    pub(crate) fn formats(&self, translator: &Translator) -> Vec<String> {
        self.description(translator).map_or_else(|| self.check.formats(translator), |one| vec![one])
    }

    pub(crate) fn is_port(&self) -> bool {
        self.check.is_port()
    }

    pub(crate) fn bad_pattern(&self) -> Option<&str> {
        self.check.bad_pattern()
    }
}

impl fmt::Debug for Validator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validator").field("desc", &self.desc).finish_non_exhaustive()
    }
}
