//! A command's settings for its help, other than its description.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Command, Text};
use crate::i18n::Translator;
use crate::label::KeyedText;

#[derive(Clone, Default)]
pub(crate) struct Presentation {
    pub(crate) header: Option<KeyedText>,
    pub(crate) footer: Option<KeyedText>,
    pub(crate) long_version: Option<Text>,
    pub(crate) help_if_empty: bool,
    pub(crate) max_width: Option<usize>,
}

impl Command {
    /// Sets a text that is shown above this command's help. Its line breaks are kept. The [derived
    /// key](Self::key) `<stem>.header` translates it.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").header("Preview release");
    /// let parser = Parser::new(root).environment([("LANG", "C")]);
    /// let help = parser.help("").unwrap().to_string();
    /// assert!(help.starts_with("Preview release\n"));
    /// ```
    #[doc(alias("before_help", "before_long_help"))]
    pub fn header(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().presentation.header = Some(KeyedText::new(text));
        self.__markdown()
    }

    /// Sets a text that is shown below this command's help, such as examples. Its line breaks are
    /// kept. The [derived key](Self::key) `<stem>.footer` translates it.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("pack").footer("Example:\n  pack notes.txt"));
    /// assert!(parser.help("").unwrap().to_string().ends_with("Example:\n  pack notes.txt\n"));
    /// ```
    #[doc(alias("after_help", "after_long_help", "author"))]
    pub fn footer(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().presentation.footer = Some(KeyedText::new(text));
        self.__markdown()
    }

    /// Sets what `--version` prints, while `-V` prints the [`version`](Self::version). Without a
    /// `version`, both print this text.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("pack").version("1.0").long_version("1.0 (zlib)"));
    /// assert_eq!(parser.try_parse_str("-V").unwrap_err().to_string(), "pack 1.0");
    /// assert_eq!(parser.try_parse_str("--version").unwrap_err().to_string(), "pack 1.0 (zlib)");
    /// ```
    pub fn long_version(mut self, version: impl Into<Cow<'static, str>>) -> Self {
        let (extra, version) = (self.extra_mut(), version.into());
        extra.version.get_or_insert_with(|| version.clone());
        extra.presentation.long_version = Some(version);
        self
    }

    /// Shows the short help when this command is given nothing: no word on the line, and no value
    /// from a variable or the configuration. That counts as a mistake, so the help goes to standard
    /// error and the exit status is 2.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let stop = Parser::new(Command::new("pack").help_if_empty()).try_parse_str("").unwrap_err();
    /// assert_eq!(stop.exit_code(), 2);
    /// assert!(stop.to_string().contains("--help"));
    /// ```
    #[doc(alias = "arg_required_else_help")]
    pub fn help_if_empty(mut self) -> Self {
        self.extra_mut().presentation.help_if_empty = true;
        self
    }

    /// Limits the width of help on a wide terminal, for this command and all its subcommands.
    ///
    /// ```
    /// use goopt::help::Section;
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").desc("word ".repeat(30)).max_width(40);
    /// let help = Parser::new(root).help("").unwrap().section(Section::Description).width(200);
    /// assert!(help.to_string().lines().all(|line| line.len() <= 40));
    /// ```
    #[doc(alias("max_term_width", "term_width"))]
    pub fn max_width(mut self, columns: usize) -> Self {
        self.extra_mut().presentation.max_width = Some(columns);
        self
    }

    pub(crate) fn presentation(&self) -> Option<&Presentation> {
        Some(&self.extra()?.presentation)
    }

    pub(crate) fn header_text<'a>(&'a self, translator: &'a Translator) -> Option<Cow<'a, str>> {
        Some(self.presentation()?.header.as_ref()?.translated(&self.label, ".header", translator))
    }

    pub(crate) fn footer_text<'a>(&'a self, translator: &'a Translator) -> Option<Cow<'a, str>> {
        Some(self.presentation()?.footer.as_ref()?.translated(&self.label, ".footer", translator))
    }

    /// The `max_width` that holds for the last command of `path`.
    pub(crate) fn max_width_in(path: &[Arc<Self>]) -> Option<usize> {
        path.iter().rev().find_map(|command| command.presentation()?.max_width)
    }
}
