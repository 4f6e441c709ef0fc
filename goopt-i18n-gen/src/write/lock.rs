//! Makes runs that change the same folders take turns.
//!
//! A lock is only a courtesy between runs of this tool. Where a file system has none, a run goes
//! ahead without it, and the comparison before each write still keeps other people's edits.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use goopt::t;

use crate::report::{Report, shown};

const RETRY_AFTER: Duration = Duration::from_millis(10);
/// A shorter wait is not worth a message.
const SILENT_WAIT: Duration = Duration::from_secs(2);

/// Keeps other runs out of some folders until it is dropped, or the process ends.
#[derive(Debug, Default)]
pub struct Lock {
    held: Vec<File>,
    /// The folders that were made only to be locked, outermost first.
    made: Vec<PathBuf>,
}

impl Lock {
    /// Waits until no other run holds any of `folders`, which need not exist yet.
    pub fn wait_for(folders: &[PathBuf], report: &mut Report) -> Self {
        let mut lock = Self::default();
        let mut message_due = Some(Instant::now() + SILENT_WAIT);
        // All or none are held between tries, so two runs never wait for each other.
        while let Err(busy) = lock.try_all(folders) {
            lock.held.clear();
            if message_due.take_if(|due| *due <= Instant::now()).is_some() {
                report.remark(&t!("write.waiting", shown(&busy)));
            }
            thread::sleep(RETRY_AFTER);
        }
        lock
    }

    /// Fails with the first folder that another run holds.
    fn try_all(&mut self, folders: &[PathBuf]) -> Result<(), PathBuf> {
        let mut real_folders = BTreeSet::new();
        for folder in folders {
            self.make(folder);
            real_folders.extend(folder.canonicalize());
        }
        for folder in real_folders {
            match try_lock(&folder) {
                Ok(file) => self.held.push(file),
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => return Err(folder),
                Err(_) => {}
            }
        }
        Ok(())
    }

    fn make(&mut self, folder: &Path) {
        let missing: Vec<_> = folder.ancestors().take_while(|folder| !folder.exists()).collect();
        for folder in missing.into_iter().rev() {
            if fs::create_dir(folder).is_ok() {
                self.made.push(folder.to_owned());
            }
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // On Windows the lock is a file in the folder, which has to go first.
        if cfg!(windows) {
            self.held.clear();
        }
        for folder in self.made.iter().rev() {
            // This fails, as it should, for a folder that the run has put a file in.
            let _ = fs::remove_dir(folder);
        }
    }
}

/// Locks the folder itself, so no file is made.
#[cfg(unix)]
fn try_lock(folder: &Path) -> io::Result<File> {
    let file = File::open(folder)?;
    rustix::fs::flock(&file, rustix::fs::FlockOperation::NonBlockingLockExclusive)?;
    Ok(file)
}

/// Windows cannot lock a folder. It opens a file for one process at a time, and deletes it when
/// that process closes it or dies.
#[cfg(windows)]
fn try_lock(folder: &Path) -> io::Result<File> {
    use std::os::windows::fs::OpenOptionsExt;
    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const ERROR_SHARING_VIOLATION: i32 = 32;
    let mut options = File::options();
    options.write(true).create(true).share_mode(0).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
    let open = || options.open(folder.join(".goopt-i18n-lock"));
    // Access is denied for the moment in which the last holder's file is being deleted.
    let opened = open().or_else(|_| {
        thread::sleep(RETRY_AFTER);
        open()
    });
    opened.map_err(|error| match error.raw_os_error() {
        Some(ERROR_SHARING_VIOLATION) => io::ErrorKind::WouldBlock.into(),
        _ => error,
    })
}

#[cfg(not(any(unix, windows)))]
fn try_lock(_folder: &Path) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}
