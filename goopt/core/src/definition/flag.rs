//! A flag or positional: how it is named and typed on the command line.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::defaults::DefaultForms;
use super::flag_rules::Rule;
use super::flag_values::{ConfigLoader, FileReading, Filter, Splitting};
use super::grouping::Element;
use super::label_methods::label_methods;
use super::variables::Naming;
use super::{Attachments, Command, Key, Label, Passes, Text};
use crate::i18n::Translator;
use crate::lean::Outlined;
use crate::validate::Validator;
use crate::value::{CustomParser, Value, ValueType};

/// A flag, or with [`pos`](Self::pos) or [`rest`](Self::rest) a positional.
///
/// [`switch`](Self::switch), [`value`](Self::value), [`list`](Self::list), [`parsed`](Self::parsed)
/// or [`parse_with`](Self::parse_with) starts one, and [`Command::flag`](crate::Command::flag) takes
/// it. The other methods mirror the attributes of a derived field.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let port = Flag::value::<u16>("port").short('p').default("8080").desc("Port to listen on");
/// let parser = Parser::new(Command::new("serve").flag(port));
/// assert_eq!(parser.try_parse_str("-p 80")?.get::<u16>("port"), Some(80));
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Flag {
    pub(crate) label: Label,
    /// Empty if there is none.
    pub(crate) short: Text,
    pub(crate) default: Option<Text>,
    pub(crate) default_forms: Option<&'static DefaultForms>,
    pub(crate) value_type: &'static ValueType,
    pub(crate) arity: Arity,
    pub(crate) place: Place,
    pub(crate) required: bool,
    pub(crate) negatable: bool,
    pub(crate) allow_dash: bool,
    pub(crate) raw_default: bool,
    /// Whether a field of a derived struct is filled from it.
    pub(crate) derived: bool,
    pub(crate) extra: Outlined<Option<Box<Extra>>>,
}

/// How many values a flag takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arity {
    Switch,
    Count,
    One,
    List,
}

/// Where a flag's value can stand without its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Named,
    Slot(u32),
    Rest,
}

/// What most flags lack, kept apart so that they stay cheap to build.
#[derive(Clone, Default)]
pub(crate) struct Extra {
    pub(crate) passes: Passes,
    pub(crate) value_name: Option<Text>,
    pub(crate) optional_value: Option<Text>,
    pub(crate) variable: Option<(Text, Naming)>,
    pub(crate) splitting: Option<Splitting>,
    pub(crate) file: Option<FileReading>,
    pub(crate) config: Option<ConfigLoader>,
    pub(crate) prompt: Option<Text>,
    pub(crate) parser: Option<CustomParser>,
    pub(crate) pre_filters: Vec<Filter>,
    pub(crate) validators: Vec<Validator>,
    pub(crate) post_filters: Vec<Filter>,
    pub(crate) attachments: Attachments,
    pub(crate) rules: Vec<Rule>,
    /// The elements of `capacity` groups that it belongs to, innermost first.
    pub(crate) elements: Vec<Element>,
}

label_methods!(Flag);

impl Flag {
    pub(crate) fn new(label: Label, value_type: &'static ValueType, arity: Arity) -> Self {
        Self {
            label,
            short: Cow::Borrowed(""),
            default: None,
            default_forms: None,
            value_type,
            arity,
            place: Place::Named,
            required: false,
            negatable: false,
            allow_dash: false,
            raw_default: false,
            derived: false,
            extra: Outlined::default(),
        }
    }

    /// A flag that is on or off. Its value is a `bool`.
    pub fn switch(name: impl Into<Cow<'static, str>>) -> Self {
        Self::new(Label::new(name.into()), bool::TYPE, Arity::Switch)
    }

    /// A flag with one value. It is optional unless [`required`](Self::required).
    pub fn value<T: Value>(name: impl Into<Cow<'static, str>>) -> Self {
        Self::new(Label::new(name.into()), T::TYPE, Arity::One)
    }

    /// A flag that repeats and splits at commas. Its value is a `Vec<T>`.
    pub fn list<T: Value>(name: impl Into<Cow<'static, str>>) -> Self {
        Self::value::<T>(name).many()
    }

    /// A flag with one value of any `FromStr` type. An error that is a
    /// [`Message`](crate::i18n::Message) is shown in the user's language.
    pub fn parsed<T>(name: impl Into<Cow<'static, str>>) -> Self
    where
        T: FromStr<Err: fmt::Display + 'static> + Clone + Send + Sync + 'static,
    {
        Self::new(Label::new(name.into()), ValueType::parsed::<T>(), Arity::One)
    }

    /// A flag with one value, converted by `parse`. An error that is a
    /// [`Message`](crate::i18n::Message) is shown in the user's language.
    pub fn parse_with<T, E>(
        name: impl Into<Cow<'static, str>>,
        parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
    ) -> Self
    where
        T: Clone + Send + Sync + 'static,
        E: fmt::Display + 'static,
    {
        let mut flag = Self::new(Label::new(name.into()), ValueType::custom::<T>(), Arity::One);
        flag.extra_mut().parser = Some(crate::value::custom_parser(parse));
        flag
    }

    /// Makes a list of a flag started by [`parsed`](Self::parsed) or
    /// [`parse_with`](Self::parse_with).
    pub fn many(mut self) -> Self {
        self.arity = Arity::List;
        self
    }

    /// Makes an integer flag count how often it is given, as in `-vvv`. The value of a
    /// [`switch`](Self::switch) becomes a `u8`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let verbose = Flag::switch("verbose").short('v').count();
    /// let parser = Parser::new(Command::new("app").flag(verbose));
    /// assert_eq!(parser.try_parse_str("-vvv")?.get::<u8>("verbose"), Some(3));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn count(mut self) -> Self {
        if self.arity == Arity::Switch {
            self.value_type = u8::TYPE;
        }
        self.arity = Arity::Count;
        self.required = false;
        self
    }

    /// Sets the name typed after one dash: a `char`, or a string of one or more letters.
    pub fn short(mut self, short: impl Into<String>) -> Self {
        self.short = short.into().into();
        self
    }

    /// Sets what stands for the value in help. The default is the name in capitals.
    pub fn value_name(mut self, name: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().value_name = Some(name.into());
        self
    }

    /// Lets a switch be turned off by `--no-<name>`.
    pub fn negatable(mut self) -> Self {
        self.negatable = true;
        self
    }

    /// Lets the flag stand alone and mean `value`. Any other value then needs `=`.
    pub fn optional_value(mut self, value: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().optional_value = Some(value.into());
        self
    }

    /// Accepts a value that starts with a dash.
    pub fn allow_dash(mut self) -> Self {
        self.allow_dash = true;
        self
    }

    /// Makes this the positional in `slot`, counted from 0. It can still be given by its name.
    pub fn pos(mut self, slot: u32) -> Self {
        self.place = Place::Slot(slot);
        self
    }

    /// Makes this the list that takes the words past the last positional.
    pub fn rest(mut self) -> Self {
        self.place = Place::Rest;
        self.many()
    }

    pub(crate) fn attached<T: 'static>(&self) -> Option<&T> {
        self.extra()?.attachments.get()
    }

    pub(crate) fn extra(&self) -> Option<&Extra> {
        self.extra.as_deref()
    }

    #[inline(never)]
    pub(crate) fn extra_mut(&mut self) -> &mut Extra {
        self.extra.get_or_insert_default()
    }

    pub(crate) fn is_positional(&self) -> bool {
        self.place != Place::Named
    }

    /// What the flag means when it stands alone, if its value is optional.
    pub(crate) fn bare_value(&self) -> Option<&str> {
        self.extra()?.optional_value.as_deref()
    }

    /// Whether what follows the flag is meant as its value, if only to be refused as a secret.
    pub(crate) fn expects_value(&self) -> bool {
        matches!(self.arity, Arity::One | Arity::List) && self.bare_value().is_none()
    }

    /// What stands for the value in help and errors, without brackets.
    #[inline(never)]
    pub(crate) fn placeholder(&self, translator: &Translator) -> String {
        let translated = Key::derived(&self.label.stem, ".value_name");
        if let Some(text) = translated.and_then(|key| key.text(translator)) {
            return text.into_owned();
        }
        if let Some(name) = self.extra().and_then(|extra| extra.value_name.as_deref()) {
            return name.to_owned();
        }
        let name = self.label.spelled(translator);
        let own = name.get(self.label.prefix().len()..).unwrap_or(&name);
        let mut capitals = String::new();
        own.chars()
            .flat_map(char::to_uppercase)
            .for_each(|c| capitals.push(if c == '-' { '_' } else { c }));
        capitals
    }

    /// How a message refers to the flag when the user has not typed it: `--name` or `<NAME>`.
    /// `path` holds the flags whose names it must not be mistaken for.
    #[inline(never)]
    pub(crate) fn mention(&self, path: &[Arc<Command>], translator: &Translator) -> String {
        match self.place {
            Place::Named => ["--", &self.spelled_in(path, translator)].concat(),
            _ => ["<", &self.placeholder(translator), ">"].concat(),
        }
    }
}

impl fmt::Debug for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The default is left out: it may be a secret.
        f.debug_struct("Flag")
            .field("name", &self.label.name)
            .field("short", &self.short)
            .field("arity", &self.arity)
            .field("place", &self.place)
            .field("required", &self.required)
            .finish_non_exhaustive()
    }
}
