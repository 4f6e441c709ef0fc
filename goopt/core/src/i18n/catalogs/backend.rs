//! The way in for Fluent, gettext and the like.

use crate::i18n::Argument;

/// Answers look-ups from another translation library. Give it to
/// [`Bundle::add_backend`](super::Bundle::add_backend).
///
/// Implement it to keep texts in Fluent or gettext. goopt still chooses the language and tries the
/// fallback languages; the backend fills in placeholders and picks plural forms.
///
/// ```
/// use goopt::i18n::{Argument, Backend, Bundle, Translator};
///
/// struct Dutch;
///
/// impl Backend for Dutch {
///     fn languages(&self) -> Vec<String> {
///         vec!["nl".into()]
///     }
///
///     fn message(&self, _language: &str, key: &str, arguments: &[Argument]) -> Option<String> {
///         match (key, arguments) {
///             ("greeting", [name]) => Some(format!("Hallo {name}")),
///             _ => None,
///         }
///     }
/// }
///
/// let mut bundle = Bundle::new();
/// bundle.add_backend(Dutch)?;
/// assert_eq!(goopt::t!(Translator::new(&bundle, "nl-BE")? => "greeting", "Els"), "Hallo Els");
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
pub trait Backend: Send + Sync + 'static {
    /// The tags of the languages that it has. Asked once, when it is added.
    fn languages(&self) -> Vec<String>;

    /// The finished text of `key` in `language`. The language is one of
    /// [`languages`](Self::languages), in the same spelling. Return `None` or an empty text to let
    /// goopt look elsewhere.
    ///
    /// Descriptions and names are asked for with no arguments. Lists and nested messages arrive as
    /// text. In a call with named arguments, each has its [`name`](Argument::name).
    fn message(&self, language: &str, key: &str, arguments: &[Argument]) -> Option<String>;
}
