//! Regular expressions.

use std::borrow::Cow;
use std::sync::OnceLock;

use regex_lite::Regex;

use super::Validator;
use super::validator::Check;
use crate::error::Detail;
use crate::i18n::Message;
use crate::label::{Lookup, Text};

/// Text that contains a match of the pattern. Anchor the pattern with `^` and `$` to match the
/// whole text.
///
/// The syntax is that of `regex-lite`, in which `\w`, `\d` and `\s` are ASCII. Tell the user what
/// the pattern means with [`Validator::desc`] or [`Validator::desckey`].
///
/// Needs the feature `regex`.
///
/// ```
/// use goopt::validate::regex;
/// # use goopt::{Command, Flag, Parser};
/// # let accepts = |validator: goopt::validate::Validator, text: &str| {
/// #     let flag = Flag::value::<String>("it").validator(validator);
/// #     Parser::new(Command::new("app").flag(flag)).try_parse_from(["app", "--it", text]).is_ok()
/// # };
///
/// assert!(accepts(regex(r"^v\d+$"), "v12"));
/// assert!(!accepts(regex(r"^v\d+$"), "v1.2"));
/// ```
#[cfg(feature = "regex")] // The badge in the API reference needs it on the item.
pub fn regex(pattern: impl Into<Cow<'static, str>>) -> Validator {
    Validator::new(LazyRegex { source: pattern.into(), compiled: OnceLock::new() })
}

/// Compiled on first use, so that a flag that is not given costs nothing.
struct LazyRegex {
    source: Text,
    compiled: OnceLock<Option<Regex>>,
}

impl LazyRegex {
    fn compiled(&self) -> Option<&Regex> {
        self.compiled.get_or_init(|| Regex::new(&self.source).ok()).as_ref()
    }
}

impl Check for LazyRegex {
    fn check(&self, text: &str, _: Lookup<'_>, reasons: &mut Vec<Detail>) {
        if !self.compiled().is_some_and(|regex| regex.is_match(text)) {
            reasons.push(Message::of("goopt.value.pattern", &[&self.source]).into());
        }
    }

    fn bad_pattern(&self) -> Option<&str> {
        self.compiled().is_none().then_some(&self.source)
    }
}
