//! The converted value of one flag.

use std::any::Any;

/// A `T`, or for a list a `Vec<T>`. The parse loop is not generic, so the type is erased here.
#[derive(Default)]
pub(crate) enum Stored {
    #[default]
    Nothing,
    /// Most flags are switches, so these are stored without an allocation.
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

    /// Moves the value out.
    pub(crate) fn take<T: 'static>(&mut self) -> Option<T> {
        match std::mem::take(self) {
            Self::Boxed(value) => value.downcast().ok().map(|value| *value),
            Self::Switch(on) => (&mut Some(on) as &mut dyn Any).downcast_mut::<Option<T>>()?.take(),
            Self::Nothing => None,
        }
    }

    /// Replaces the value, or for a list adds to it.
    pub(crate) fn put<T: Send + Sync + 'static>(&mut self, value: T, in_list: bool) {
        if let Self::Boxed(held) = self
            && in_list
            && let Some(items) = held.downcast_mut::<Vec<T>>()
        {
            return items.push(value);
        }
        if !in_list {
            return self.hold(Box::new(value));
        }
        // `push` leaves room for a few more, where `vec!` would leave none.
        let mut items = Box::<Vec<T>>::default();
        items.push(value);
        self.hold(items);
    }

    #[inline(never)]
    fn hold(&mut self, value: Box<dyn Any + Send + Sync>) {
        *self = Self::Boxed(value);
    }
}
