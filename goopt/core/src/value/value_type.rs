//! What the parser knows of a value's type.

use std::any::{Any, TypeId};
use std::error::Error;
use std::ffi::OsStr;
use std::fmt::{self, Display};
use std::str::FromStr;
use std::sync::Arc;

use super::{ChoiceSet, Stored};
use crate::i18n::Message;

/// A type that goopt converts itself, with errors in the user's language.
///
/// These are `bool`, `char`, `String`, the integers and their `NonZero` forms, the floats,
/// `PathBuf`, `OsString`, `Duration`, IP and socket addresses, enums with `#[derive(Choice)]` and,
/// with the feature `dates`, jiff's dates, times and timestamps. For any other type use
/// [`Flag::parsed`](crate::Flag::parsed) or [`Flag::parse_with`](crate::Flag::parse_with); do not
/// implement this trait by hand.
pub trait Value: Clone + Send + Sync + 'static {
    #[doc(hidden)]
    const TYPE: &'static ValueType;
}

/// Converts text and stores the result, as an item of a list if the last argument is true.
pub(crate) type Store = fn(&OsStr, &mut Stored, bool) -> Result<(), Message>;
pub(crate) type CustomParser =
    Arc<dyn Fn(&OsStr, &mut Stored, bool) -> Result<(), Message> + Send + Sync>;

/// A value's type, erased.
pub struct ValueType {
    pub(crate) store: Store,
    pub(crate) class: Class,
    pub(crate) choices: Option<&'static ChoiceSet>,
    /// The highest value that a counted flag such as `-vvv` can reach.
    pub(crate) most: u32,
    pub(super) id: fn(bool) -> TypeId,
}

/// The kinds of type that splitting, help and completion treat apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Text,
    Path,
    /// An `OsString`.
    Bytes,
    Integer,
    Float,
    #[cfg_attr(not(feature = "dates"), allow(dead_code))]
    Date,
    Other,
}

impl ValueType {
    pub(super) const fn of<T: 'static>(class: Class, store: Store) -> Self {
        let id = |list| if list { TypeId::of::<Vec<T>>() } else { TypeId::of::<T>() };
        Self { store, class, choices: None, most: u32::MAX, id }
    }

    /// A type converted by its `FromStr`.
    pub const fn parsed<T>() -> &'static Self
    where
        T: FromStr<Err: Display + 'static> + Send + Sync + 'static,
    {
        const {
            &Self::of::<T>(Class::Other, |text, stored, in_list| {
                stored.put(utf8(text)?.parse::<T>().map_err(reason)?, in_list);
                Ok(())
            })
        }
    }

    /// Like [`parsed`](Self::parsed), for a type whose error can be kept as a source.
    pub const fn parsed_keeping_error<T>() -> &'static Self
    where
        T: FromStr<Err: Error + Send + Sync + 'static> + Send + Sync + 'static,
    {
        const {
            &Self::of::<T>(Class::Other, |text, stored, in_list| {
                let value = utf8(text)?.parse::<T>();
                stored.put(value.map_err(|error| boxed_reason(error.into()))?, in_list);
                Ok(())
            })
        }
    }

    /// A type that only its flag's own function converts.
    pub const fn custom<T: 'static>() -> &'static Self {
        const { &Self::of::<T>(Class::Other, |_, _, _| Err(Message::new("goopt.value.not_allowed"))) }
    }

    /// The type that is stored for a single value, or for a list.
    pub(crate) fn id(&self, list: bool) -> TypeId {
        (self.id)(list)
    }
}

impl fmt::Debug for ValueType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValueType").field("class", &self.class).finish_non_exhaustive()
    }
}

#[inline(never)]
pub(crate) fn utf8(text: &OsStr) -> Result<&str, Message> {
    text.to_str().ok_or_else(|| Message::new("goopt.value.utf8"))
}

pub(crate) fn custom_parser<T: Send + Sync + 'static, E: 'static>(
    parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
    explain: fn(E) -> Message,
) -> CustomParser {
    Arc::new(move |text, stored, in_list| {
        stored.put(parse(utf8(text)?).map_err(explain)?, in_list);
        Ok(())
    })
}

type BoxedError = Box<dyn Error + Send + Sync>;

/// An application's error as a message, where it may be no more than `Display`.
pub(crate) fn reason<E: Display + 'static>(error: E) -> Message {
    let (text, error): (_, Box<dyn Any>) = (error.to_string(), Box::new(error));
    match error.downcast::<Message>() {
        Ok(message) => *message,
        Err(error) => boxed_reason(error.downcast().map_or_else(|_| text.into(), |boxed| *boxed)),
    }
}

/// An application's error as a message: itself if it is one, else its text with it as the source.
pub(crate) fn boxed_reason(error: BoxedError) -> Message {
    match error.downcast::<Message>() {
        Ok(message) => *message,
        Err(error) => Message::of("goopt.value.reason", &[&error.to_string()]).caused_by(error),
    }
}
