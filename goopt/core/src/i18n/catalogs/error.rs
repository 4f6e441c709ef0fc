//! Why texts cannot be loaded.

use std::fmt;

use goopt_catalog::format::{self, Limit, MAX_INDEX, MAX_WIDTH};
use goopt_catalog::tag::Tag;

use crate::i18n::Message;
use crate::text::escape;

/// A language tag, a locale file or a text that cannot be used.
///
/// `Display` gives the file, line and column where there are such, and the cause, through the
/// process's translator.
///
/// ```
/// let error = goopt::i18n::Bundle::new().add("German", [("yes", "Ja")]).unwrap_err();
/// assert!(error.to_string().contains("German"));
/// ```
#[derive(Clone, Debug)]
pub struct LoadError(pub(super) Message);

impl LoadError {
    /// What `Display` shows, for another translator to format.
    #[must_use]
    pub fn message(&self) -> &Message {
        &self.0
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for LoadError {}

pub(in crate::i18n) fn parse_tag(tag: &str) -> Result<Tag, LoadError> {
    Tag::parse(tag).ok_or_else(|| LoadError(Message::new("goopt.locale.bad_tag").arg(escape(tag))))
}

/// Refuses a format string with a placeholder that exceeds a limit.
pub(super) fn check_limits(key: &str, text: &str) -> Result<(), Message> {
    let over_limit = format::first_over_limit(text).filter(|_| !format::is_plain_text_key(key));
    let Some((placeholder, limit)) = over_limit else { return Ok(()) };
    let (message, most) = match limit {
        Limit::Index => (Message::new("goopt.locale.index_limit"), MAX_INDEX),
        Limit::Width => (Message::new("goopt.locale.width_limit"), MAX_WIDTH),
    };
    Err(message.arg(placeholder).arg(escape(key)).arg(most))
}
