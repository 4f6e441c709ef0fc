//! The parser's translations, and how it chooses the language.

use std::sync::Arc;

use super::Parser;
use crate::Bidi;
use crate::i18n::{Bundle, Languages, Locale};

/// Translations and the choice of language.
///
/// The language is the first of: `--language`, the variable `GOOPT_LANG`,
/// [`language`](Self::language), the system's, and the source language.
impl<T: 'static> Parser<T> {
    fn languages_mut(&mut self) -> &mut Languages {
        Arc::make_mut(&mut self.settings_mut().languages)
    }

    /// Adds the application's own texts. They outrank those that it has already.
    pub fn user_bundle(mut self, bundle: Bundle) -> Self {
        self.languages_mut().user.merge(bundle);
        self
    }

    /// Adds this parser's overrides of goopt's messages.
    pub fn system_bundle(mut self, bundle: Bundle) -> Self {
        self.languages_mut().system.merge(bundle);
        self
    }

    /// Adds goopt's messages in one more language, from a generated crate. The application then
    /// counts as translated into it.
    pub fn system_locale(mut self, locale: Locale) -> Self {
        self.languages_mut().system_locales.push(locale);
        self
    }

    /// Sets the language that the texts in the code are written in. The default is `en`.
    pub fn source_language(mut self, tag: impl Into<String>) -> Self {
        self.languages_mut().set_source(tag.into());
        self
    }

    /// Sets the language to use when neither `--language` nor the variable chooses one.
    pub fn language(mut self, tag: impl Into<String>) -> Self {
        self.languages_mut().preset = Some(tag.into());
        self
    }

    /// Turns the built-in `--language` and `--lang` on or off.
    pub fn language_flag(mut self, on: bool) -> Self {
        self.settings_mut().without_language_flag = !on;
        self
    }

    /// Names the variable that chooses the language, in place of `GOOPT_LANG`. With `None`, no
    /// variable does.
    pub fn language_variable(mut self, name: Option<&str>) -> Self {
        self.languages_mut().variable = name.map(|name| name.to_owned().into());
        self
    }

    /// Sets which of the system's languages are followed.
    pub fn system_language(mut self, policy: SystemLanguage) -> Self {
        let languages = self.languages_mut();
        languages.follow_system = policy != SystemLanguage::Ignore;
        languages.all_built_in = policy == SystemLanguage::AnyBuiltIn;
        self
    }

    /// Sets how right-to-left text is written, where the terminal's variables would choose.
    pub fn bidi(mut self, mode: Bidi) -> Self {
        self.settings_mut().terminal.set_bidi(mode);
        self
    }
}

/// When the system's language (`LANG` and its kin, or the settings of macOS and Windows) is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SystemLanguage {
    /// If the application itself is translated into it, so that an English-only program stays all
    /// English.
    #[default]
    IfTranslated,
    /// Also if only goopt's own messages are.
    AnyBuiltIn,
    /// Never.
    Ignore,
}
