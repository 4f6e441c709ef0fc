//! A wrapper that keeps a destructor from being copied throughout a program.

use std::fmt;
use std::mem::{self, ManuallyDrop};
use std::ops::{Deref, DerefMut};

/// A `T` whose destructor is compiled once.
///
/// The compiler otherwise copies it into every codegen unit, and every unwinding path, in which a
/// value that holds a `T` may be dropped. `T::default()` must own nothing, as it is never dropped.
#[derive(Default)]
pub(crate) struct Outlined<T: Default>(ManuallyDrop<T>);

impl<T: Default> Outlined<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(ManuallyDrop::new(value))
    }

    pub(crate) fn take(&mut self) -> T {
        mem::take(&mut *self.0)
    }
}

impl<T: Default> Drop for Outlined<T> {
    #[inline(never)]
    fn drop(&mut self) {
        drop(self.take());
    }
}

impl<T: Default + Clone> Clone for Outlined<T> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: Default> From<T> for Outlined<T> {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl<T: Default> Deref for Outlined<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Default> DerefMut for Outlined<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<T: Default + fmt::Debug> fmt::Debug for Outlined<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, f)
    }
}
