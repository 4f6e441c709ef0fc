//! Chooses how a field's type is converted, by the traits that it has.
//!
//! A macro cannot see a type's traits, but method resolution can. In
//! `(&&&TypeOf::<T>::NEW).value_type()` it tries the impl with the most references first, and takes
//! the first whose bounds hold.

use std::error::Error;
use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use crate::i18n::Message;
use crate::value::{self, Value, ValueType};

/// Stands for the type `T`.
#[derive(Debug)]
pub struct TypeOf<T>(PhantomData<T>);

impl<T> TypeOf<T> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);

    /// Stands for the error of a `parse_with` function.
    pub fn error_of<V>(_: &impl Fn(&str) -> Result<V, T>) -> Self {
        Self::NEW
    }
}

/// Gives a closure its signature, so that it can be kept in a variable.
pub fn parse_function<T, E, F: Fn(&str) -> Result<T, E>>(parse: F) -> F {
    parse
}

/// The first choice for a field.
pub trait ByValue {
    /// goopt's own conversion.
    fn value_type(self) -> &'static ValueType;
}

impl<T: Value> ByValue for &&&TypeOf<T> {
    fn value_type(self) -> &'static ValueType {
        T::TYPE
    }
}

/// The second choice for a field.
pub trait ByFromStrWithError {
    /// The conversion by `FromStr`, which keeps an error as the source of goopt's own.
    fn value_type(self) -> &'static ValueType;
}

impl<T> ByFromStrWithError for &&TypeOf<T>
where
    T: FromStr<Err: Error + Send + Sync + 'static> + Clone + Send + Sync + 'static,
{
    fn value_type(self) -> &'static ValueType {
        ValueType::parsed_keeping_error::<T>()
    }
}

/// The last choice for a field. The bound is on the method, so that a type that is none of these
/// gets the error of [`Parsable`].
pub trait ByFromStr<T>: Sized {
    /// The conversion by `FromStr`.
    fn value_type(self) -> &'static ValueType
    where
        T: Parsable,
    {
        T::TYPE
    }
}

impl<T> ByFromStr<T> for &TypeOf<T> {}

/// A type that its `FromStr` can make a value of.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a flag",
    note = "a value is `Clone` and implements `FromStr`, derives `goopt::Choice`, or has `parse_with = my_function`",
    note = "for a struct of flags add `#[goopt(group)]` or `#[goopt(flatten)]`; for an enum of commands, `#[goopt(command)]`"
)]
pub trait Parsable {
    /// The conversion.
    const TYPE: &'static ValueType;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr<Err: Display + 'static> + Clone + Send + Sync + 'static> Parsable for T {
    const TYPE: &'static ValueType = ValueType::parsed::<T>();
}

/// The first choice for the error of a `parse_with` function.
pub trait KeepError<E> {
    /// Makes a reason of the error, with the error as its source.
    fn explainer(self) -> fn(E) -> Message;
}

impl<E: Into<Box<dyn Error + Send + Sync>>> KeepError<E> for &&TypeOf<E> {
    fn explainer(self) -> fn(E) -> Message {
        |error| value::boxed_reason(error.into())
    }
}

/// The last choice for the error of a `parse_with` function.
pub trait ShowError<E> {
    /// Makes a reason of the error's text.
    fn explainer(self) -> fn(E) -> Message;
}

impl<E: Display + 'static> ShowError<E> for &TypeOf<E> {
    fn explainer(self) -> fn(E) -> Message {
        value::reason
    }
}
