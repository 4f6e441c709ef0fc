//! Changes to several files that are made together or not at all.

use std::hash::{DefaultHasher, Hasher};
use std::panic::resume_unwind;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::{fs, io};

use goopt_catalog::json::MAX_FILE_SIZE;

use super::diff;
use super::draft::Draft;
use crate::files::Locale;
use crate::report::{Failure, Outcome, Problem, Report, Site};

/// Stands for what a file held at one time, or for its absence.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Digest(Option<u64>);

impl Digest {
    pub fn of(contents: Option<impl AsRef<[u8]>>) -> Self {
        Self(contents.map(|bytes| {
            let mut hasher = DefaultHasher::new();
            hasher.write(bytes.as_ref());
            hasher.finish()
        }))
    }
}

#[derive(Debug)]
#[must_use]
pub struct Transaction {
    pub dry_run: bool,
    changes: Vec<Change>,
}

#[derive(Debug)]
struct Change {
    path: PathBuf,
    as_read: Digest,
    bytes: Vec<u8>,
}

impl Transaction {
    pub(super) fn new(dry_run: bool) -> Self {
        Self { dry_run, changes: Vec::new() }
    }

    /// Gives a locale file a new text, in the encoding that it had.
    pub fn locale(&mut self, locale: &Locale, text: &str, report: &mut Report) -> Outcome {
        let old = locale.exists.then(|| locale.document.text());
        let text = if old.is_none() && text.is_empty() { "{}\n" } else { text };
        if old == Some(text) {
            return Ok(());
        }
        let encode = |text| locale.document.encoding().encode(text);
        let (as_read, bytes) = (Digest::of(old.map(encode)), encode(text));
        if bytes.len() > MAX_FILE_SIZE {
            return Err(Site::file(&locale.path).error(Problem::Outgrown).into());
        }
        if self.dry_run {
            diff::show(&locale.path, old, text, report);
        }
        self.bytes(&locale.path, as_read, bytes);
        Ok(())
    }

    /// Changes a UTF-8 file from `old`, or from not existing, to `new`.
    pub fn text(&mut self, path: &Path, old: Option<&str>, new: &str, report: &mut Report) {
        if old == Some(new) {
            return;
        }
        if self.dry_run {
            diff::show(path, old, new, report);
        }
        self.bytes(path, Digest::of(old), new.into());
    }

    /// Changes a file without showing a diff under `--dry-run`.
    pub fn bytes(&mut self, path: &Path, as_read: Digest, bytes: Vec<u8>) {
        if !self.dry_run {
            self.changes.push(Change { path: path.to_owned(), as_read, bytes });
        }
    }

    /// Makes the changes, in the order in which they were given.
    pub fn commit(self) -> Outcome {
        apply(&self.changes)
    }

    /// Like [`Self::commit`], on another thread.
    pub fn start(self) -> Pending {
        if self.changes.is_empty() {
            return Pending::Done(Ok(()));
        }
        let changes = Arc::new(self.changes);
        let shared = Arc::clone(&changes);
        match thread::Builder::new().spawn(move || apply(&shared)) {
            Ok(thread) => Pending::Writing(thread),
            Err(_) => Pending::Done(apply(&changes)),
        }
    }
}

/// The slow step, which is also the one that a full disk fails, comes first. So the time between
/// the comparison and the last rename is as short as it can be.
fn apply(changes: &[Change]) -> Outcome {
    let draft = |change: &Change| {
        Draft::write(&change.path, &change.bytes).map_err(|error| change.unwritable(error))
    };
    let drafts = changes.iter().map(draft).collect::<Outcome<Vec<_>>>()?;
    let files = changes.iter().zip(drafts).filter_map(|(change, draft)| Some((change, draft?)));
    let files: Vec<_> = files.collect();
    files.iter().try_for_each(|(change, _)| change.refuse_if_changed())?;
    files.into_iter().try_for_each(|(change, draft)| {
        draft.put_in_place().map_err(|error| change.unwritable(error))
    })
}

impl Change {
    fn refuse_if_changed(&self) -> Outcome {
        let present = match fs::read(&self.path) {
            Ok(bytes) => Some(bytes),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(self.unwritable(error)),
        };
        // Nothing is lost if someone else has made the very same change.
        if Digest::of(present.as_ref()) == self.as_read || present.as_ref() == Some(&self.bytes) {
            return Ok(());
        }
        Err(Site::file(&self.path).error(Problem::Changed).into())
    }

    fn unwritable(&self, error: io::Error) -> Failure {
        Site::file(&self.path).error(Problem::Unwritable(error)).into()
    }
}

/// A write under way. Most of one is waiting for the disk, and the next file need not.
#[derive(Debug)]
#[must_use]
pub enum Pending {
    Writing(JoinHandle<Outcome>),
    Done(Outcome),
}

impl Pending {
    pub fn wait(self) -> Outcome {
        match self {
            Self::Writing(thread) => thread.join().unwrap_or_else(|panic| resume_unwind(panic)),
            Self::Done(outcome) => outcome,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_changed_file_stops_every_change_and_leaves_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let [kept, edited] = ["kept", "edited"].map(|name| folder.path().join(name));
        for (as_read, present) in [(Some("a"), Some("b")), (None, Some("b")), (Some("a"), None)] {
            fs::write(&kept, "old").unwrap();
            present.map_or_else(|| fs::remove_file(&edited), |t| fs::write(&edited, t)).unwrap();
            let mut transaction = Transaction::new(false);
            transaction.bytes(&kept, Digest::of(Some("old")), "new".into());
            transaction.bytes(&edited, Digest::of(as_read), "new".into());

            let Err(Failure::Finding(refusal)) = transaction.commit() else { panic!("it passed") };
            assert!(matches!(refusal.problem, Problem::Changed));
            assert_eq!(fs::read_to_string(&kept).unwrap(), "old");
            assert_eq!(fs::read_to_string(&edited).ok().as_deref(), present);
            assert_eq!(folder.path().read_dir().unwrap().count(), 1 + present.iter().count());
        }
    }
}
