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
/// `PathBuf`, `OsString`, `Duration`, IP and socket addresses, enums with
/// `#[derive(Choice)]` and, with the feature `dates`, jiff's dates, times and
/// timestamps. For any other type use [`Flag::parsed`](crate::Flag::parsed) or
/// [`Flag::parse_with`](crate::Flag::parse_with); this trait is not for implementing by hand.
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
    /// Where counting stops.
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
                stored.put(utf8(text)?.parse::<T>().map_err(|error| reason(&error))?, in_list);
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

pub(crate) fn custom_parser<T: Send + Sync + 'static, E: Display + 'static>(
    parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
) -> CustomParser {
    Arc::new(move |text, stored, in_list| {
        stored.put(parse(utf8(text)?).map_err(|error| reason(&error))?, in_list);
        Ok(())
    })
}

/// An application's error as a message: itself if it is one, else its text.
fn reason<E: Display + 'static>(error: &E) -> Message {
    let any: &dyn Any = error;
    match (any.downcast_ref::<Message>(), any.downcast_ref::<Box<dyn Error + Send + Sync>>()) {
        (Some(message), _) => message.clone(),
        (_, Some(boxed)) => boxed_reason(&**boxed),
        _ => foreign(error),
    }
}

pub(crate) fn boxed_reason(error: &(dyn Error + 'static)) -> Message {
    error.downcast_ref::<Message>().cloned().unwrap_or_else(|| foreign(&error))
}

fn foreign(error: &dyn Display) -> Message {
    Message::of("goopt.value.reason", &[&error.to_string()])
}
