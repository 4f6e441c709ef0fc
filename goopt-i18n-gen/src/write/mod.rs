//! Every change to a file.
//!
//! A command that writes takes the [`Lock`] before it reads anything. It collects its changes in a
//! [`Transaction`], which writes a draft beside each file, checks that no file has changed since it
//! was read, and only then renames the drafts.

mod diff;
mod draft;
mod generated;
mod lock;
mod transaction;

use std::path::Path;

pub use generated::{Generated, MARK};
pub use lock::Lock;
pub use transaction::{Digest, Pending, Transaction};

use crate::report::{Outcome, Report};

/// Writes files, or under `--dry-run` shows how they would change.
#[derive(Clone, Copy, Debug)]
pub struct Writer {
    pub dry_run: bool,
}

impl Writer {
    /// Starts a set of changes that are made together or not at all.
    pub fn transaction(self) -> Transaction {
        Transaction::new(self.dry_run)
    }

    /// Changes one UTF-8 file from `old`, or from not existing, to `new`.
    pub fn text(self, path: &Path, old: Option<&str>, new: &str, report: &mut Report) -> Outcome {
        let mut transaction = self.transaction();
        transaction.text(path, old, new, report);
        transaction.commit()
    }

    /// Says what was done, unless it was only shown.
    pub fn confirm(self, sentence: &str, report: &mut Report) {
        if !self.dry_run {
            report.say(sentence);
        }
    }
}
