//! The bridge with its settings.

use std::ffi::OsString;
use std::sync::Arc;

use ::clap::{ArgMatches, Command};

use super::session::Session;
use crate::definition::Settings;
use crate::i18n::{Bundle, Locale, Translator};
use crate::{Bidi, Parser, Stop, SystemLanguage};

/// Translates a clap program as [`parse`](super::parse) does, but with settings. Use it to change
/// how the language is chosen, or in a test, which must not print or exit. Each setting works like
/// the method of the same name on [`Parser`].
///
/// ```
/// use goopt::clap::Bridge;
/// use goopt::i18n::Bundle;
///
/// let mut bundle = Bundle::new();
/// bundle.add("de", [("app.desc", "Packt Dateien")])?;
/// let bridge = Bridge::new(bundle).environment([("LANG", "de_DE.UTF-8")]);
///
/// let command = clap::Command::new("pack").about("Packs files");
/// let help = bridge.try_get_matches_from(command, ["pack", "--help"]).unwrap_err();
/// assert!(help.to_string().starts_with("Packt Dateien"));
/// # Ok::<(), goopt::i18n::LoadError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Bridge {
    /// Only its settings are used.
    parser: Parser,
    lists_language: bool,
}

impl Bridge {
    /// A bridge with the application's texts.
    pub fn new(bundle: Bundle) -> Self {
        Self {
            parser: Parser::new(crate::Command::new("")).user_bundle(bundle),
            lists_language: false,
        }
    }

    /// Replaces the variables that goopt reads: those for the language, the width and the like.
    /// clap still reads the process's own, for an argument with `env` and for its own help.
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("app.desc", "Packt Dateien")])?;
    /// let bridge = Bridge::new(bundle).environment([("LANG", "de_DE.UTF-8")]);
    /// let (_, translator) = bridge.try_get_matches_from(clap::Command::new("pack"), ["pack"])?;
    /// assert_eq!(translator.language(), "de");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn environment<K, V>(self, variables: impl IntoIterator<Item = (K, V)>) -> Self
    where
        K: Into<OsString>,
        V: Into<OsString>,
    {
        Self { parser: self.parser.environment(variables), ..self }
    }

    /// Sets the language to use in place of the system's. `--language` and `GOOPT_LANG` still win.
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("app.desc", "Packt Dateien")])?;
    /// let bridge = Bridge::new(bundle).environment([("LANG", "en")]).language("de");
    /// let (_, translator) = bridge.try_get_matches_from(clap::Command::new("pack"), ["pack"])?;
    /// assert_eq!(translator.language(), "de");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn language(self, tag: impl Into<String>) -> Self {
        Self { parser: self.parser.language(tag), ..self }
    }

    /// Turns `--language` and `--lang` on or off.
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let bridge = Bridge::new(Bundle::new());
    /// let line = ["pack", "--language=en"];
    /// assert!(bridge.try_get_matches_from(clap::Command::new("pack"), line).is_ok());
    /// let bridge = bridge.language_flag(false);
    /// assert!(bridge.try_get_matches_from(clap::Command::new("pack"), line).is_err());
    /// ```
    pub fn language_flag(self, on: bool) -> Self {
        Self { parser: self.parser.language_flag(on), ..self }
    }

    /// Lists `--language` in the help, in every language. By default the flag works but is not
    /// listed, so that the program's help stays as it was.
    ///
    /// ```
    /// # use goopt::{clap::Bridge, i18n::Bundle};
    /// let bridge = Bridge::new(Bundle::new()).list_language_flag(true);
    /// let help = bridge.try_get_matches_from(clap::Command::new("pack"), ["pack", "-h"]);
    /// assert!(help.unwrap_err().to_string().contains("--language"));
    /// ```
    pub fn list_language_flag(self, on: bool) -> Self {
        Self { lists_language: on, ..self }
    }

    /// Names the variable that chooses the language, in place of `GOOPT_LANG`.
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("app.desc", "Packt Dateien")])?;
    /// let bridge = Bridge::new(bundle).language_variable(Some("PACK_LANG"));
    /// let bridge = bridge.environment([("PACK_LANG", "de")]);
    /// let (_, translator) = bridge.try_get_matches_from(clap::Command::new("pack"), ["pack"])?;
    /// assert_eq!(translator.language(), "de");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn language_variable(self, name: Option<&str>) -> Self {
        Self { parser: self.parser.language_variable(name), ..self }
    }

    /// Sets when the system's language is used. By default that is only if the application is
    /// translated into it.
    ///
    /// ```
    /// use goopt::SystemLanguage;
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("app.desc", "Packt Dateien")])?;
    /// let bridge = Bridge::new(bundle).system_language(SystemLanguage::Ignore);
    /// let bridge = bridge.environment([("LANG", "de")]);
    /// let (_, translator) = bridge.try_get_matches_from(clap::Command::new("pack"), ["pack"])?;
    /// assert_eq!(translator.language(), "en");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn system_language(self, policy: SystemLanguage) -> Self {
        Self { parser: self.parser.system_language(policy), ..self }
    }

    /// Adds goopt's messages in one more language, as [`Parser::system_locale`] does.
    pub fn system_locale(self, locale: Locale) -> Self {
        Self { parser: self.parser.system_locale(locale), ..self }
    }

    /// Sets how right-to-left text is sent to the terminal, as [`Parser::bidi`] does.
    pub fn bidi(self, mode: Bidi) -> Self {
        Self { parser: self.parser.bidi(mode), ..self }
    }

    /// [`parse`](super::parse) with these settings.
    pub fn parse<T: ::clap::Parser>(&self) -> T {
        self.parse_from(std::env::args_os())
    }

    /// [`parse_from`](super::parse_from) with these settings.
    pub fn parse_from<T: ::clap::Parser>(
        &self,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> T {
        finish(self.try_parse_from(arguments))
    }

    /// [`get_matches`](super::get_matches) with these settings.
    pub fn get_matches(&self, command: Command) -> ArgMatches {
        self.get_matches_from(command, std::env::args_os())
    }

    /// [`get_matches_from`](super::get_matches_from) with these settings.
    pub fn get_matches_from(
        &self,
        command: Command,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> ArgMatches {
        finish(self.try_get_matches_from(command, arguments))
    }

    /// Reads these arguments, program name first, and returns the value with the translator for the
    /// user's language. It never prints or exits, and does not change the language of
    /// [`t!`](crate::t).
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// #[derive(clap::Parser)]
    /// struct Pack {
    ///     #[arg(long)]
    ///     level: u8,
    /// }
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("de", [("flag.level.name", "stufe")])?;
    /// let line = ["pack", "--language=de", "--stufe=9"];
    /// let (pack, translator) = Bridge::new(bundle).try_parse_from::<Pack>(line)?;
    /// assert_eq!((pack.level, translator.language()), (9, "de"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A [`Stop`] for help, the version or bad arguments.
    pub fn try_parse_from<T: ::clap::Parser>(
        &self,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<(T, Translator), Stop> {
        let mut session = self.session(T::command(), arguments);
        let (mut matches, translator) = session.read()?;
        match T::from_arg_matches_mut(&mut matches) {
            Ok(value) => Ok((value, translator)),
            Err(error) => Err(session.refuse(error.format(&mut T::command()))),
        }
    }

    /// Like [`try_parse_from`](Self::try_parse_from), for a command made with clap's builder.
    ///
    /// ```
    /// use goopt::clap::Bridge;
    /// use goopt::i18n::Bundle;
    ///
    /// let command = clap::Command::new("pack").arg(clap::Arg::new("file"));
    /// let bridge = Bridge::new(Bundle::new());
    /// let (matches, _) = bridge.try_get_matches_from(command, ["pack", "a.txt"])?;
    /// assert_eq!(matches.get_one::<String>("file").unwrap(), "a.txt");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A [`Stop`] for help, the version or bad arguments.
    pub fn try_get_matches_from(
        &self,
        command: Command,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<(ArgMatches, Translator), Stop> {
        self.session(command, arguments).read()
    }

    fn session(
        &self,
        command: Command,
        arguments: impl IntoIterator<Item: Into<OsString>>,
    ) -> Session<'_> {
        let lists_language = self.lists_language && !self.settings().without_language_flag;
        let words = arguments.into_iter().map(Into::into).collect();
        Session::new(self.settings(), lists_language, command, words)
    }

    pub(super) fn settings(&self) -> &Arc<Settings> {
        &self.parser.settings
    }
}

fn finish<T>(result: Result<(T, Translator), Stop>) -> T {
    let (value, translator) = result.unwrap_or_else(|stop| stop.exit());
    translator.install();
    value
}
