//! Which words of a line are a flag's values, and what stands for them in help.

use std::borrow::Cow;

use super::{Arity, Flag, Key, Place};
use crate::i18n::Translator;

/// How many of the words after a flag are its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WordCount {
    pub(crate) min: usize,
    /// `usize::MAX` if there is no limit.
    pub(crate) max: usize,
}

impl Flag {
    /// Sets the value's placeholder in help, such as the `FILE` of `--output <FILE>`. The default
    /// is the flag's name in capitals.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<String>("output").value_name("FILE");
    /// let parser = Parser::new(Command::new("app").flag(flag)).environment([("LANG", "C")]);
    /// let help = parser.help("").unwrap().to_string();
    /// assert!(help.contains("--output <FILE>"));
    /// ```
    pub fn value_name(mut self, name: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().value_names = vec![name.into()];
        self
    }

    /// Lets the user type the flag without a value, which then is `value`. Any other value must be
    /// attached with `=`, unless [`words(0..=1)`](Self::words) lets it be the next word.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<u8>("level").optional_value("6");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--level")?.get::<u8>("level"), Some(6));
    /// assert_eq!(parser.try_parse_str("--level=9")?.get::<u8>("level"), Some(9));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("default_missing_value", "require_equals"))]
    #[doc(alias("default_missing_values", "default_missing_value_os"))]
    #[doc(alias = "default_missing_values_os")]
    pub fn optional_value(mut self, value: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().optional_value = Some(value.into());
        self
    }

    /// Accepts a value that starts with a dash.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::value::<String>("pattern").allow_dash();
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--pattern -x")?.get::<String>("pattern").unwrap(), "-x");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "allow_hyphen_values")]
    pub fn allow_dash(mut self) -> Self {
        self.allow_dash = true;
        self
    }

    /// Makes this a positional. `slot` is its place among the command's positionals, counted from
    /// 0. The user can still give it by name, as `--name value`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::value::<u8>("from").pos(0), Flag::value::<u8>("to").pos(1)];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert_eq!(parser.try_parse_str("3 7")?.get::<u8>("to"), Some(7));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "index")]
    pub fn pos(mut self, slot: u32) -> Self {
        if self.place != Place::AfterDashes {
            self.place = Place::Slot(slot);
        }
        self
    }

    /// Makes this the list that takes the words past the last positional.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::value::<u8>("first").pos(0), Flag::list::<u8>("others").rest()];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert_eq!(parser.try_parse_str("1 2 3")?.get_all::<u8>("others"), [2, 3]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn rest(mut self) -> Self {
        if self.place != Place::AfterDashes {
            self.place = Place::Rest;
        }
        self.many()
    }

    /// Stops reading flags, even `--help`, at the first word of this list of positionals. That word
    /// and all after it become its items. Use it in a program that runs another program.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let program = Flag::list::<String>("program").rest().trailing();
    /// let parser = Parser::new(Command::new("watch").flag(Flag::switch("quiet")).flag(program));
    /// let parsed = parser.try_parse_str("--quiet ls --help")?;
    /// assert_eq!(parsed.get_all::<String>("program"), ["ls", "--help"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "trailing_var_arg")]
    pub fn trailing(mut self) -> Self {
        self.extra_mut().is_trailing = true;
        self
    }

    /// Makes this the positional for the words after `--`. It takes no word before `--`, and no
    /// other positional takes a word after it.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let filter = Flag::value::<String>("filter").pos(0);
    /// let harness = Flag::list::<String>("harness").rest().after_dashes();
    /// let parsed = Parser::new(Command::new("test").flatten([filter, harness])).try_parse_str("-- -q")?;
    /// assert_eq!(parsed.get::<String>("filter"), None);
    /// assert_eq!(parsed.get_all::<String>("harness"), ["-q"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("last", "raw"))]
    pub fn after_dashes(mut self) -> Self {
        self.place = Place::AfterDashes;
        self
    }

    /// Whether it is a positional, whose value is known by its place on the line.
    #[must_use]
    pub fn is_positional(&self) -> bool {
        self.place != Place::Named
    }

    /// Whether the user gives it a value. It is false for a switch and a count.
    #[must_use]
    pub fn takes_value(&self) -> bool {
        matches!(self.arity, Arity::One | Arity::List)
    }

    /// Whether it holds any number of values.
    #[must_use]
    pub fn is_list(&self) -> bool {
        self.arity == Arity::List
    }

    /// Its place in the order of the positionals before any `--`. The `rest` comes last.
    pub(crate) fn slot(&self) -> Option<u64> {
        match self.place {
            Place::Slot(slot) => Some(slot.into()),
            Place::Rest => Some(u64::MAX),
            Place::Named | Place::AfterDashes => None,
        }
    }

    pub(crate) fn is_trailing(&self) -> bool {
        self.extra().is_some_and(|extra| extra.is_trailing)
    }

    /// What the flag means when it stands alone, if its value is optional.
    pub(crate) fn bare_value(&self) -> Option<&str> {
        self.extra()?.optional_value.as_deref()
    }

    /// How many words it takes, if the application has set that.
    pub(crate) fn word_count(&self) -> Option<WordCount> {
        self.extra()?.words
    }

    pub(crate) fn terminator_word(&self) -> Option<&str> {
        self.extra()?.terminator.as_deref()
    }

    /// Whether what follows the flag is meant as its value, if only to be refused as a secret.
    /// Otherwise a value needs `=`.
    pub(crate) fn expects_value(&self) -> bool {
        self.takes_value()
            && self.word_count().map_or(self.bare_value().is_none(), |words| words.max > 0)
    }

    /// What stands for the value in help and errors, without brackets. Several names are joined
    /// by spaces.
    pub(crate) fn placeholder(&self, translator: &Translator) -> String {
        let translated = Key::derived(&self.label.stem, ".value_name");
        if let Some(text) = translated.and_then(|key| key.text(translator)) {
            return text.into_owned();
        }
        if let Some(extra) = self.extra().filter(|extra| !extra.value_names.is_empty()) {
            return extra.value_names.join(" ");
        }
        let name = self.label.spelled(translator);
        let own = name.get(self.label.prefix().len()..).unwrap_or(&name);
        own.chars().flat_map(char::to_uppercase).map(|c| if c == '-' { '_' } else { c }).collect()
    }

    /// One placeholder, or one for each name that the application has given.
    pub(crate) fn placeholders(&self, translator: &Translator) -> Vec<String> {
        let (joined, names) =
            (self.placeholder(translator), self.extra().map(|extra| &extra.value_names));
        match names.filter(|names| names.len() > 1) {
            Some(names) if names.join(" ") == joined => {
                names.iter().map(|name| name.to_string()).collect()
            }
            Some(_) => joined.split_whitespace().map(str::to_owned).collect(),
            None => vec![joined],
        }
    }
}
