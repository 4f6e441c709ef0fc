//! Chooses between `Value` and `FromStr` for a field's type, whatever alias names it.
//!
//! In `(&Probe::<T>::NEW).value_type()` method resolution tries [`ByValue`] first, and
//! [`ByFromStr`] only after taking one more reference.

use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use crate::value::{Value, ValueType};

/// Stands for the type `T`.
#[derive(Debug)]
pub struct Probe<T>(PhantomData<T>);

impl<T> Probe<T> {
    /// The probe.
    pub const NEW: Self = Self(PhantomData);
}

/// The first choice.
pub trait ByValue {
    /// goopt's own conversion.
    fn value_type(&self) -> &'static ValueType;
}

impl<T: Value> ByValue for Probe<T> {
    fn value_type(&self) -> &'static ValueType {
        T::TYPE
    }
}

/// The second choice. The bound is on the method, so that a type that is neither gets the error of
/// [`Parsable`].
pub trait ByFromStr<T> {
    /// The conversion by `FromStr`.
    fn value_type(&self) -> &'static ValueType
    where
        T: Parsable,
    {
        T::TYPE
    }
}

impl<T> ByFromStr<T> for &Probe<T> {}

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
