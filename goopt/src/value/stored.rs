//! The converted value of one flag.

use std::any::Any;

/// A `T`, or for a list a `Vec<T>`. The parse loop is not generic, so the type is erased here.
#[derive(Default)]
pub(crate) enum Stored {
    #[default]
    Nothing,
    /// Kept in place: most flags are switches.
    Switch(bool),
    Boxed(Box<dyn Any + Send + Sync>),
}

impl Stored {
    pub(crate) fn any(&self) -> Option<&dyn Any> {
        match self {
            Self::Nothing => None,
            Self::Switch(on) => Some(on),
            Self::Boxed(value) => Some(&**value),
        }
    }

    pub(crate) fn get<T: 'static>(&self) -> Option<&T> {
        self.any()?.downcast_ref()
    }

    /// Replaces the value, or for a list adds to it.
    pub(crate) fn put<T: Send + Sync + 'static>(&mut self, value: T, in_list: bool) {
        if let Self::Boxed(held) = self
            && in_list
            && let Some(items) = held.downcast_mut::<Vec<T>>()
        {
            return items.push(value);
        }
        *self = Self::Boxed(if in_list { Box::new(vec![value]) } else { Box::new(value) });
    }
}
