//! Regular expressions.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use regex_lite::Regex;

use super::Validator;
use super::validator::{Kind, Pattern};
use crate::definition::Text;

/// Text in which the pattern matches; anchor it with `^` and `$` to match all of it.
///
/// The syntax is that of `regex-lite`, in which `\w`, `\d` and `\s` are ASCII. Say what the pattern
/// means with [`Validator::desc`] or [`Validator::desckey`].
pub fn regex(pattern: impl Into<Cow<'static, str>>) -> Validator {
    Kind::Pattern(Arc::new(LazyRegex { source: pattern.into(), compiled: OnceLock::new() })).into()
}

/// Compiled on first use, so that a flag that is not given costs nothing.
struct LazyRegex {
    source: Text,
    compiled: OnceLock<Option<Regex>>,
}

impl Pattern for LazyRegex {
    fn source(&self) -> &str {
        &self.source
    }

    fn matches(&self, text: &str) -> Option<bool> {
        let compiled = self.compiled.get_or_init(|| Regex::new(&self.source).ok());
        compiled.as_ref().map(|regex| regex.is_match(text))
    }
}
