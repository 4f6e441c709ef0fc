//! A flag or positional: how it is named and typed on the command line.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::defaults::DefaultForms;
use super::flag_rules::Rule;
use super::flag_values::Splitting;
use super::flag_words::WordCount;
use super::grouping::Element;
use super::label_methods::label_methods;
use super::{Attachments, Body, Label, Text};
use crate::outlined::Outlined;
use crate::validate::Validator;
use crate::value::{CustomParser, Stored, Value, ValueType};

/// A flag, such as `--port 80`, or a positional, whose value is known by its place on the line.
///
/// Start one with [`switch`](Self::switch), [`value`](Self::value), [`list`](Self::list),
/// [`parsed`](Self::parsed) or [`parse_with`](Self::parse_with), and give it to
/// [`Command::flag`](crate::Command::flag). Its name is also its long form, `--name`.
/// [`pos`](Self::pos) or [`rest`](Self::rest) makes it a positional. Most other methods do what the
/// attribute of the same name does on a derived field.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let port = Flag::value::<u16>("port").short('p').default("8080").desc("Port to listen on");
/// let parser = Parser::new(Command::new("serve").flag(port));
/// assert_eq!(parser.try_parse_str("-p 80")?.get::<u16>("port"), Some(80));
/// # Ok::<(), goopt::Stop>(())
/// ```
#[doc(alias("Arg", "ArgAction", "long", "action"))]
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
    /// Whether that field is no `Option` or `Vec`, and so cannot do without a value.
    pub(crate) needs_value: bool,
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
    /// Only after `--`.
    AfterDashes,
}

type TypedDefault = Arc<dyn Fn(&mut Stored) + Send + Sync>;

/// What most flags lack, kept apart so that they stay cheap to build.
#[derive(Clone, Default)]
pub(crate) struct Extra {
    pub(crate) attachments: Attachments,
    /// Adds the flags that this one brings along, after it has been added last to a body.
    pub(crate) expand: Option<fn(&mut Body)>,

    pub(crate) short_aliases: Vec<Text>,
    pub(crate) has_no_long_name: bool,
    /// The name that turns it off, in place of `no-<name>`.
    pub(crate) negation: Option<Text>,
    pub(crate) is_local: bool,
    pub(crate) switches: Option<SwitchRole>,

    pub(crate) value_names: Vec<Text>,
    pub(crate) optional_value: Option<Text>,
    pub(crate) words: Option<WordCount>,
    pub(crate) terminator: Option<Text>,
    pub(crate) is_trailing: bool,
    pub(crate) splitting: Option<Splitting>,

    /// The default where it is no single text: several items, or a path that is not UTF-8.
    pub(crate) default_items: Vec<OsString>,
    /// Stores a default that is a value already, and so is not converted from its text.
    pub(crate) typed_default: Option<TypedDefault>,
    pub(crate) hides_default: bool,
    pub(crate) hides_choices: bool,
    pub(crate) reads_file: bool,
    pub(crate) names_config_file: bool,
    pub(crate) is_secret: bool,
    pub(crate) prompt: Option<Text>,
    pub(crate) parser: Option<CustomParser>,
    pub(crate) validators: Vec<Validator>,
    pub(crate) rules: Vec<Rule>,
    /// Why a rule requires it.
    pub(crate) reason: Option<Text>,
    /// The indexed and optional groups that it belongs to, innermost first.
    pub(crate) elements: Vec<Element>,
}

/// The part that a flag has in a choice that is typed as switches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SwitchRole {
    /// It holds the value, and is never typed. Its switches follow it in the command's flags.
    Holder,
    /// It is the switch for the choice with this index.
    Switch(usize),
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
            needs_value: false,
            extra: Outlined::default(),
        }
    }

    /// A flag that is on or off. Its value is a `bool`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::switch("quiet")));
    /// assert_eq!(parser.try_parse_str("--quiet")?.get("quiet"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "SetTrue")]
    pub fn switch(name: impl Into<Cow<'static, str>>) -> Self {
        Self::new(Label::new(name.into()), bool::TYPE, Arity::Switch)
    }

    /// A flag with one value. It is optional unless [`required`](Self::required).
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<u16>("port")));
    /// assert_eq!(parser.try_parse_str("--port 80")?.get::<u16>("port"), Some(80));
    /// assert_eq!(parser.try_parse_str("")?.get::<u16>("port"), None);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "value_parser")]
    pub fn value<T: Value>(name: impl Into<Cow<'static, str>>) -> Self {
        Self::new(Label::new(name.into()), T::TYPE, Arity::One)
    }

    /// A flag that can be given many times, and whose values are split at commas. Its value is a
    /// `Vec<T>`. Paths, `OsString`s, floats and positionals are split only with
    /// [`delimiters`](Self::delimiters).
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::list::<u8>("size")));
    /// assert_eq!(parser.try_parse_str("--size 1,2 --size 3")?.get_all::<u8>("size"), [1, 2, 3]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "Append")]
    pub fn list<T: Value>(name: impl Into<Cow<'static, str>>) -> Self {
        Self::value::<T>(name).many()
    }

    /// A flag with one value of any `FromStr` type. An error that is a
    /// [`Message`](crate::i18n::Message) is shown in the user's language.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::parsed::<std::net::Ipv4Addr>("host");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// let parsed = parser.try_parse_str("--host 127.0.0.1")?;
    /// assert_eq!(parsed.get("host"), Some(std::net::Ipv4Addr::LOCALHOST));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn parsed<T>(name: impl Into<Cow<'static, str>>) -> Self
    where
        T: FromStr<Err: fmt::Display + 'static> + Clone + Send + Sync + 'static,
    {
        Self::new(Label::new(name.into()), ValueType::parsed::<T>(), Arity::One)
    }

    /// A flag with one value, converted by `parse`. An error that is a
    /// [`Message`](crate::i18n::Message) is shown in the user's language.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::parse_with("mode", |text| u32::from_str_radix(text, 8));
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--mode 644")?.get::<u32>("mode"), Some(0o644));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "value_parser")]
    pub fn parse_with<T, E>(
        name: impl Into<Cow<'static, str>>,
        parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
    ) -> Self
    where
        T: Clone + Send + Sync + 'static,
        E: fmt::Display + 'static,
    {
        let mut flag = Self::new(Label::new(name.into()), ValueType::custom::<T>(), Arity::One);
        flag.extra_mut().parser = Some(crate::value::custom_parser(parse, crate::value::reason));
        flag
    }

    /// Turns the flag into a list. Use it after [`parsed`](Self::parsed) or
    /// [`parse_with`](Self::parse_with).
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::parse_with("byte", |text| u8::from_str_radix(text, 16)).many();
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--byte ff --byte 10")?.get_all::<u8>("byte"), [255, 16]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn many(mut self) -> Self {
        self.arity = Arity::List;
        self
    }

    /// Makes the value the number of times that the flag is given, so that `-vvv` is 3. Call it on
    /// a flag of an integer type, or on a [`switch`](Self::switch), whose value then becomes a
    /// `u8`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let verbose = Flag::switch("verbose").short('v').count();
    /// let parser = Parser::new(Command::new("app").flag(verbose));
    /// assert_eq!(parser.try_parse_str("-vvv")?.get::<u8>("verbose"), Some(3));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "get_count")]
    pub fn count(mut self) -> Self {
        if self.arity == Arity::Switch {
            self.value_type = u8::TYPE;
        }
        self.arity = Arity::Count;
        self.required = false;
        self
    }

    pub(crate) fn attached<T: 'static>(&self) -> Option<&T> {
        self.extra()?.attachments.get()
    }

    pub(crate) fn extra(&self) -> Option<&Extra> {
        self.extra.as_deref()
    }

    pub(crate) fn extra_mut(&mut self) -> &mut Extra {
        self.extra.get_or_insert_default()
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
