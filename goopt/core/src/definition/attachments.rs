//! What the layers above the definition keep in it.

use std::any::Any;
use std::sync::Arc;

use crate::outlined::Outlined;

/// Values of types that the definition does not know, at most one of each type.
///
/// An optional part of goopt, such as configuration files or callbacks, attaches its data and the
/// pointers to its code when the application asks for it. The definition so imports none of those
/// parts, and a program links only the ones that it uses.
#[derive(Clone, Default)]
pub(crate) struct Attachments(Outlined<Vec<Arc<dyn Any + Send + Sync>>>);

impl Attachments {
    pub(crate) fn get<T: 'static>(&self) -> Option<&T> {
        self.0.iter().find_map(|value| value.downcast_ref())
    }

    pub(crate) fn set<T: Send + Sync + 'static>(&mut self, value: T) {
        self.0.retain(|other| !other.is::<T>());
        self.0.push(Arc::new(value));
    }

    /// The value to change, which starts as its default. Clones of the owner keep the old one.
    pub(crate) fn edit<T: Clone + Default + Send + Sync + 'static>(&mut self) -> &mut T {
        self.set(self.get::<T>().cloned().unwrap_or_default());
        let last = self.0.last_mut().and_then(Arc::get_mut);
        last.and_then(|value| value.downcast_mut()).expect("attached just above")
    }
}
