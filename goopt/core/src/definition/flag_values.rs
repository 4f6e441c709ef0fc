//! How a list is split, and what is known of a flag's values.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Arity, Flag, Label, Place, Text};
use crate::validate::Validator;
use crate::value::Class;

/// Where the text of a list is split.
#[derive(Clone)]
pub(crate) enum Splitting {
    At(Text),
    Where(Arc<dyn Fn(char) -> bool + Send + Sync>),
    /// From the flag's type or command. It replaces the comma, and so splits no list that would
    /// not be split at commas.
    Inherited(Text),
}

impl Flag {
    /// Splits a list at commas, bars (`|`) and spaces. It has nothing to do with [a chain of
    /// commands](crate::Command::chain).
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::list::<u8>("size").chained()));
    /// assert_eq!(parser.try_parse_str("--size '1,2|3 4'")?.get_all::<u8>("size"), [1, 2, 3, 4]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn chained(self) -> Self {
        self.delimiters(",| ")
    }

    /// Splits a list at each of these characters; `""` turns splitting off.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::list::<String>("tag").delimiters(":");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--tag a,b:c")?.get_all::<String>("tag"), ["a,b", "c"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("value_delimiter", "use_value_delimiter"))]
    pub fn delimiters(mut self, characters: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().splitting = Some(Splitting::At(characters.into()));
        self
    }

    /// Splits a list at each character for which the function is true.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::list::<u8>("part").delimiters_with(|c| !c.is_ascii_digit());
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--part 1.2-3")?.get_all::<u8>("part"), [1, 2, 3]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn delimiters_with(
        mut self,
        splits: impl Fn(char) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.extra_mut().splitting = Some(Splitting::Where(Arc::new(splits)));
        self
    }

    /// Leaves the allowed values out of help. In the derive, write `hidden(choices)`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser, validate};
    ///
    /// let flag = Flag::value::<String>("format").validator(validate::isoneof(["json", "yaml"]));
    /// let root = Command::new("app").flag(flag.hidden_choices());
    /// let parser = Parser::new(root).environment([("LANG", "C")]);
    /// let help = parser.help("").unwrap().to_string();
    /// assert!(help.contains("--format") && !help.contains("yaml"));
    /// ```
    #[doc(alias = "hide_possible_values")]
    pub fn hidden_choices(mut self) -> Self {
        self.extra_mut().hides_choices = true;
        self
    }

    /// The [canonical names](Self::name) of the values that a `Choice` type or an `isoneof`
    /// validator allows, without hidden ones. It is empty if there is no such list.
    ///
    /// ```
    /// use goopt::{Flag, validate};
    ///
    /// let flag = Flag::value::<String>("format").validator(validate::isoneof(["json", "yaml"]));
    /// assert_eq!(flag.choice_names(), ["json", "yaml"]);
    /// ```
    #[doc(alias = "get_possible_values")]
    #[must_use]
    pub fn choice_names(&self) -> Vec<String> {
        let visible = self.choices().into_iter().filter(|choice| !choice.hidden);
        visible.map(|choice| choice.name.into_owned()).collect()
    }

    pub(crate) fn hides_choices(&self) -> bool {
        self.extra().is_some_and(|extra| extra.hides_choices)
    }

    pub(crate) fn validators(&self) -> &[Validator] {
        self.extra().map_or(&[], |extra| &extra.validators)
    }

    /// Whether its value is a secret, as `secure` makes it.
    #[must_use]
    pub fn is_secret(&self) -> bool {
        self.extra().is_some_and(|extra| extra.is_secret)
    }

    pub(crate) fn reads_file(&self) -> bool {
        self.extra().is_some_and(|extra| extra.reads_file)
    }

    /// Whether the flag refuses a value on the command line. The path of a secret is no secret.
    pub(crate) fn is_prompted(&self) -> bool {
        self.is_secret() && !self.reads_file()
    }

    /// Whether one word can hold several of its values.
    pub(crate) fn is_split(&self) -> bool {
        self.arity == Arity::List
            && match self.splitting() {
                Some(Splitting::Where(_)) => true,
                Some(Splitting::At(characters)) => !characters.is_empty(),
                Some(Splitting::Inherited(characters)) if characters.is_empty() => false,
                Some(Splitting::Inherited(_)) | None => {
                    self.place == Place::Named
                        && self.word_count().is_none()
                        && !self.takes_path()
                        && !self.is_secret()
                        && !matches!(self.value_type.class, Class::Bytes | Class::Float)
                }
            }
    }

    /// Whether `c` is a delimiter, for a flag that [is split](Self::is_split).
    pub(crate) fn splits_at(&self, c: char) -> bool {
        match self.splitting() {
            Some(Splitting::Where(splits)) => splits(c),
            Some(Splitting::At(characters) | Splitting::Inherited(characters)) => {
                characters.chars().any(|delimiter| delimiter == c)
            }
            None => c == ',',
        }
    }

    pub(crate) fn splitting(&self) -> Option<&Splitting> {
        self.extra()?.splitting.as_ref()
    }

    /// Whether what the user types is a path.
    pub(crate) fn takes_path(&self) -> bool {
        self.value_type.class == Class::Path
            || self.extra().is_some_and(|extra| extra.reads_file || extra.names_config_file)
    }

    /// The values that a `Choice` type or an `isoneof` validator allows, hidden ones included.
    pub(crate) fn choices(&self) -> Vec<Label> {
        for validator in self.validators() {
            let labels = validator.choices();
            if !labels.is_empty() {
                return labels;
            }
        }
        self.value_type.choice_labels()
    }
}
