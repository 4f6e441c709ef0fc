//! The parser's translations, and how it chooses the language.

use std::sync::Arc;

use super::Parser;
use crate::Bidi;
use crate::i18n::{Bundle, Languages, Locale};

/// Translations and the choice of language.
///
/// The first of these that names a language decides: `--language`, the variable `GOOPT_LANG`,
/// [`language`](Self::language), the system's settings, and the
/// [source language](Self::source_language). A language is named by its *tag*, such as `pt-BR`.
impl<T: 'static> Parser<T> {
    fn languages_mut(&mut self) -> &mut Languages {
        Arc::make_mut(&mut self.settings_mut().languages)
    }

    /// Adds the application's own texts and their translations. They win over any that were added
    /// before.
    ///
    /// ```
    /// use goopt::i18n::{Bundle, Message};
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle);
    /// let parsed = parser.try_parse_str("--language de")?;
    /// assert_eq!(parsed.translator().format(&Message::new("done")), "Fertig");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn user_bundle(mut self, bundle: Bundle) -> Self {
        self.languages_mut().user.merge(bundle);
        self
    }

    /// Replaces some of goopt's own messages, for this parser only. Their keys start with `goopt.`.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("goopt.error.flag_not_found", "No such flag: %s")])?;
    /// let parser = Parser::new(Command::new("app")).system_bundle(bundle);
    /// let stop = parser.try_parse_str("--language en --nope").unwrap_err();
    /// assert!(stop.to_string().contains("No such flag"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn system_bundle(mut self, bundle: Bundle) -> Self {
        self.languages_mut().system.merge(bundle);
        self
    }

    /// Adds goopt's messages in one more language, from a crate that
    /// `goopt-i18n-gen generate-locales` wrote. The application then counts as
    /// [translated](SystemLanguage::IfTranslated) into that language. A built-in language needs
    /// only its Cargo feature.
    ///
    /// ```
    /// use goopt::i18n::Locale;
    /// use goopt::{Command, Parser};
    ///
    /// # #[cfg(feature = "fr")] {
    /// let french = Locale::new(goopt::locales::fr::TAG, goopt::locales::fr::MESSAGES);
    /// let parser = Parser::new(Command::new("app")).system_locale(french);
    /// let parsed = parser.environment([("LANG", "fr")]).try_parse_str("")?;
    /// assert_eq!(parsed.translator().language(), "fr");
    /// # }
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn system_locale(mut self, locale: Locale) -> Self {
        self.languages_mut().system_locales.push(locale);
        self
    }

    /// Sets the *source language*: the one that the texts in the code are written in. It is used
    /// where a translation is missing. The default is `en`.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app")).source_language("de");
    /// let parsed = parser.environment([("LANG", "C")]).try_parse_str("")?;
    /// assert_eq!(parsed.translator().language(), "de");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn source_language(mut self, tag: impl Into<String>) -> Self {
        self.languages_mut().set_source(tag.into());
        self
    }

    /// Sets the language to use in place of the system's. `--language` and `GOOPT_LANG` still win.
    /// Use it for a language from the application's own settings.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle).language("de");
    /// let parsed = parser.environment([("LANG", "en_US.UTF-8")]).try_parse_str("")?;
    /// assert_eq!(parsed.translator().language(), "de");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn language(mut self, tag: impl Into<String>) -> Self {
        self.languages_mut().preset = Some(tag.into());
        self
    }

    /// Turns the built-in `--language` and `--lang` on or off.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let parser = Parser::new(Command::new("app")).language_flag(false);
    /// let stop = parser.try_parse_str("--language=en").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::UnknownFlag);
    /// ```
    pub fn language_flag(mut self, on: bool) -> Self {
        self.settings_mut().without_language_flag = !on;
        self
    }

    /// Names the variable that chooses the language, in place of `GOOPT_LANG`. With `None`, no
    /// variable does.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Parser};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle);
    /// let parser = parser.language_variable(Some("APP_LANG")).environment([("APP_LANG", "de")]);
    /// assert_eq!(parser.try_parse_str("")?.translator().language(), "de");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn language_variable(mut self, name: Option<&str>) -> Self {
        self.languages_mut().variable = name.map(|name| name.to_owned().into());
        self
    }

    /// Sets when the system's language is used. By default that is only if the application is
    /// translated into it.
    ///
    /// ```
    /// use goopt::i18n::Bundle;
    /// use goopt::{Command, Parser, SystemLanguage};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("done", "Fertig")])?;
    /// let parser = Parser::new(Command::new("app")).user_bundle(bundle);
    /// let parser = parser.environment([("LANG", "de")]).system_language(SystemLanguage::Ignore);
    /// assert_eq!(parser.try_parse_str("")?.translator().language(), "en");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn system_language(mut self, policy: SystemLanguage) -> Self {
        let languages = self.languages_mut();
        languages.follow_system = policy != SystemLanguage::Ignore;
        languages.all_built_in = policy == SystemLanguage::AnyBuiltIn;
        self
    }

    /// Sets how right-to-left text is sent to the terminal. By default goopt chooses by the
    /// terminal's environment variables. The user's `GOOPT_BIDI` wins over both.
    ///
    /// ```
    /// use goopt::{Bidi, Command, Flag, Parser};
    ///
    /// # #[cfg(feature = "rtl")] {
    /// let root = Command::new("app").flag(Flag::switch("all").desc("\u{5d0}\u{5d1}"));
    /// let parser = Parser::new(root).environment([("LANG", "C")]).bidi(Bidi::Visual);
    /// assert!(parser.help("").unwrap().to_string().contains("\u{5d1}\u{5d0}"));
    /// # }
    /// ```
    pub fn bidi(mut self, mode: Bidi) -> Self {
        self.settings_mut().terminal.set_bidi(mode);
        self
    }
}

/// When the system's language is used. That language comes from variables such as `LANG`, or from
/// the settings of macOS and Windows. See [`Parser::system_language`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SystemLanguage {
    /// If the application itself is translated into it, so that an English-only program stays all
    /// English.
    #[default]
    IfTranslated,
    /// Also if only goopt's own messages are translated into it. Help can then mix two languages.
    AnyBuiltIn,
    /// Never.
    Ignore,
}
