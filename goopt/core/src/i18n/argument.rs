//! The values that fill placeholders.

use std::borrow::Cow;
use std::fmt;

use super::render::Syntax;
use super::render::named::Named;
use super::{Message, Translator};

/// A value for a placeholder: text, a number, a list, another [`Message`] or, with the feature
/// `dates`, a jiff date. [`t!`](crate::t) and [`message!`](crate::message) make these themselves.
///
/// `Display` gives the raw value, as `%v` does.
///
/// ```
/// use goopt::i18n::Argument;
///
/// assert_eq!(Argument::from(10_000).as_number(), Some(10_000.0));
/// assert_eq!(Argument::from("10000").as_number(), None);
/// ```
#[derive(Clone)]
pub struct Argument {
    pub(super) value: Value,
    pub(super) name: Option<Name>,
}

#[derive(Clone, Copy)]
pub(super) struct Name {
    text: &'static str,
    pub(super) syntax: &'static dyn Syntax,
}

/// Numbers and dates are kept as `Display` wrote them. The function pointers keep float printing
/// and calendar data out of programs that pass no such value.
#[derive(Clone)]
pub(super) enum Value {
    Text(String),
    Whole(String),
    Float {
        shortest: String,
        value: f64,
        with_decimals: fn(f64, usize) -> String,
    },
    List(Vec<String>),
    Message(Message),
    /// An error of the operating system: its own words, and goopt's message for its kind.
    SystemError(String, Message),
    #[cfg(feature = "dates")]
    Date {
        iso: String,
        localize: fn(&Translator, &str) -> Option<String>,
    },
}

impl Argument {
    pub(super) fn of(value: Value) -> Self {
        Self { value, name: None }
    }

    /// Gives it the name by which a text such as `Hello {name}` asks for it.
    ///
    /// ```
    /// assert_eq!(goopt::i18n::Argument::from(5).named("count").name(), Some("count"));
    /// ```
    #[must_use]
    pub fn named(self, name: &'static str) -> Self {
        let text = name.strip_prefix("r#").unwrap_or(name);
        Self { name: Some(Name { text, syntax: &Named }), ..self }
    }

    /// Its name, in a call with named arguments.
    #[must_use]
    pub fn name(&self) -> Option<&str> {
        self.name.map(|name| name.text)
    }

    /// Several texts, joined as the language joins a list. `%q` quotes each of them.
    ///
    /// ```
    /// use goopt::i18n::{Argument, Bundle, Message, Translator};
    ///
    /// let mut bundle = Bundle::new();
    /// bundle.add("en", [("missing", "Missing: %s")])?;
    /// let files = Argument::list(vec!["a.txt".into(), "b.txt".into()]);
    /// let text = Translator::new(&bundle, "en")?.format(&Message::new("missing").arg(files));
    /// assert_eq!(text, "Missing: a.txt, b.txt");
    /// # Ok::<(), goopt::i18n::LoadError>(())
    /// ```
    #[must_use]
    pub fn list(items: Vec<String>) -> Self {
        Self::of(Value::List(items))
    }

    /// The value, if it is a number. A whole number above 2<sup>53</sup> is rounded.
    #[must_use]
    pub fn as_number(&self) -> Option<f64> {
        match &self.value {
            Value::Whole(digits) => digits.parse().ok(),
            Value::Float { value, .. } => Some(*value),
            _ => None,
        }
    }

    /// The decimal digits, if it is a number.
    pub(super) fn digits(&self) -> Option<&str> {
        match &self.value {
            Value::Whole(digits) | Value::Float { shortest: digits, .. } => Some(digits),
            _ => None,
        }
    }

    /// The value with no locale's formats; only lists and messages need the translator.
    pub(super) fn raw(&self, translator: &Translator) -> Cow<'_, str> {
        match &self.value {
            Value::Text(text)
            | Value::SystemError(text, _)
            | Value::Whole(text)
            | Value::Float { shortest: text, .. } => Cow::Borrowed(text),
            Value::List(items) => Cow::Owned(translator.list(items, ("", ""))),
            Value::Message(message) => Cow::Owned(translator.format(message)),
            #[cfg(feature = "dates")]
            Value::Date { iso, .. } => Cow::Borrowed(iso),
        }
    }

    fn float(shortest: String, value: f64) -> Self {
        let with_decimals = |value, decimals| format!("{value:.decimals$}");
        Self::of(Value::Float { shortest, value, with_decimals })
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.raw(&Translator::current()))
    }
}

impl fmt::Debug for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) = self.name() {
            write!(f, "{name} = ")?;
        }
        match &self.value {
            Value::Text(text) | Value::SystemError(text, _) => text.fmt(f),
            Value::Whole(digits) | Value::Float { shortest: digits, .. } => f.write_str(digits),
            Value::List(items) => items.fmt(f),
            Value::Message(message) => message.fmt(f),
            #[cfg(feature = "dates")]
            Value::Date { iso, .. } => f.write_str(iso),
        }
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::of(Value::Text(text))
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<Cow<'_, str>> for Argument {
    fn from(text: Cow<'_, str>) -> Self {
        text.into_owned().into()
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::of(Value::Message(message))
    }
}

impl From<f32> for Argument {
    fn from(value: f32) -> Self {
        Self::float(value.to_string(), value.into())
    }
}

impl From<f64> for Argument {
    fn from(value: f64) -> Self {
        Self::float(value.to_string(), value)
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Argument {
            fn from(value: $integer) -> Self {
                Self::of(Value::Whole(value.to_string()))
            }
        }

        impl From<std::num::NonZero<$integer>> for Argument {
            fn from(value: std::num::NonZero<$integer>) -> Self {
                value.get().into()
            }
        }
    )*};
}
from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

#[cfg(feature = "dates")]
macro_rules! from_dates {
    ($($date:ty)*) => {$(
        #[cfg(feature = "dates")] // The badge in the API reference needs it on the item.
        impl From<$date> for Argument {
            fn from(date: $date) -> Self {
                Self::of(Value::Date { iso: date.to_string(), localize: Translator::date })
            }
        }
    )*};
}
#[cfg(feature = "dates")]
from_dates!(jiff::civil::Date jiff::civil::DateTime jiff::civil::Time jiff::Timestamp jiff::ZonedDateTime);
