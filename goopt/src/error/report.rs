//! Collecting the errors and warnings of one run.

use super::Error;

/// The position of an error about a variable, the configuration or a default: after every word.
pub(crate) const OUTSIDE: usize = usize::MAX - 1;
/// The position of an error about something missing: last.
pub(crate) const MISSING: usize = usize::MAX;

const MOST: usize = 20;

/// The first 20 errors and the first 20 warnings, each in the order of their positions.
#[derive(Default)]
pub(crate) struct Report {
    pub(crate) errors: Vec<Error>,
    pub(crate) warnings: Vec<Error>,
}

impl Report {
    /// Adds an error about the word at `position`.
    pub(crate) fn add(&mut self, position: usize, mut error: Error) {
        error.0.position = position;
        let list = if error.is_warning() { &mut self.warnings } else { &mut self.errors };
        let index = list.iter().take_while(|other| other.0.position <= position).count();
        list.insert(index, error);
        list.truncate(MOST);
    }

    /// Whether an error at `position` would be dropped, and so is not worth working out.
    pub(crate) fn is_full_at(&self, position: usize) -> bool {
        self.errors.get(MOST - 1).is_some_and(|last| last.0.position <= position)
    }
}
