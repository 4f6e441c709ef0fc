//! Chooses how a default that is no string literal reaches its flag.
//!
//! As in `conversion`, method resolution picks the first impl whose bounds hold.

use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use crate::definition::Flag;
use crate::value::Choices;

/// The expression `T` that is given as the default of a field whose values are `F`.
#[derive(Debug)]
pub struct Given<'a, T: ?Sized, F>(&'a T, PhantomData<F>);

/// Wraps a default for the traits of this module.
pub fn given<F, T: ?Sized>(value: &T) -> Given<'_, T, F> {
    Given(value, PhantomData)
}

/// Makes `value` the default as it is, with no conversion. Help shows the flag's default text.
pub fn store_default<T: Clone + Send + Sync + 'static>(mut flag: Flag, value: T) -> Flag {
    let in_list = flag.is_list();
    flag.extra_mut().typed_default =
        Some(Arc::new(move |stored| stored.put(value.clone(), in_list)));
    flag
}

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        pub trait $name: Sized {
            /// The default as a user would type it; empty if that is not known.
            fn text(self) -> OsString;

            /// Makes it the default of `flag`.
            fn apply(self, flag: Flag) -> Flag;
        }
    )*};
}

choices! {
    /// A variant of the field's `Choice` type.
    AsChoice
    /// Any `Display` value, whose text is converted as if it were typed.
    AsText
    /// A duration for a field of that type.
    AsDuration
    /// A path, which need not be UTF-8.
    AsPath
    /// Any other value of the field's type.
    AsValue
}

impl<T: Choices + Clone> AsChoice for &&&&&Given<'_, T, T> {
    fn text(self) -> OsString {
        self.0.name().into()
    }

    fn apply(self, flag: Flag) -> Flag {
        store_default(flag.default(self.0.name()), self.0.clone())
    }
}

impl<T: Display + ?Sized, F> AsText for &&&&Given<'_, T, F> {
    fn text(self) -> OsString {
        self.0.to_string().into()
    }

    fn apply(self, flag: Flag) -> Flag {
        flag.default(self.0.to_string())
    }
}

impl AsDuration for &&&Given<'_, Duration, Duration> {
    fn text(self) -> OsString {
        humantime::format_duration(*self.0).to_string().replace(' ', "").into()
    }

    fn apply(self, flag: Flag) -> Flag {
        store_default(flag.defaults([AsDuration::text(self)]), *self.0)
    }
}

impl<T: AsRef<OsStr> + ?Sized, F> AsPath for &&Given<'_, T, F> {
    fn text(self) -> OsString {
        self.0.as_ref().to_owned()
    }

    fn apply(self, flag: Flag) -> Flag {
        flag.defaults([self.0.as_ref()])
    }
}

impl<T: Clone + Send + Sync + 'static> AsValue for &Given<'_, T, T> {
    fn text(self) -> OsString {
        OsString::new()
    }

    fn apply(self, flag: Flag) -> Flag {
        store_default(flag.default("").hidden_default(), self.0.clone())
    }
}
