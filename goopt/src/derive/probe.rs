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

/// The second choice.
pub trait ByFromStr {
    /// The conversion by `FromStr`.
    fn value_type(&self) -> &'static ValueType;
}

impl<T> ByFromStr for &Probe<T>
where
    T: FromStr<Err: Display + 'static> + Clone + Send + Sync + 'static,
{
    fn value_type(&self) -> &'static ValueType {
        ValueType::parsed::<T>()
    }
}
