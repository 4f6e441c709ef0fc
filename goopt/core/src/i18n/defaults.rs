//! The additions to goopt's own messages, which the whole process shares.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Bundle;

static EXTENSIONS: Mutex<Bundle> = Mutex::new(Bundle::new());

pub(super) fn extensions() -> MutexGuard<'static, Bundle> {
    lock(&EXTENSIONS)
}

/// No update is left half done by a panic, so a poisoned value is sound.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
