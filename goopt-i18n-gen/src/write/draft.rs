//! Replacing a file so that it is always either the old one or the new one.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use tempfile::TempPath;

use crate::files::{folder_of, follow_links};

/// Windows renames no file while a virus scanner or an indexer holds it. These wait a second.
const WINDOWS_RETRIES: u32 = 8;

/// The new contents of a file, on the disk beside it. Dropping it removes it.
#[derive(Debug)]
pub struct Draft {
    own_path: TempPath,
    destination: PathBuf,
}

impl Draft {
    /// A device or a pipe, such as /dev/stdout, must not be replaced. It is written to at once, and
    /// gets no draft.
    pub fn write(path: &Path, bytes: &[u8]) -> io::Result<Option<Self>> {
        // Opening changes nothing, but refuses a read-only file, which renaming would not.
        let old = match File::options().write(true).open(path) {
            Ok(mut file) => match file.metadata()? {
                metadata if metadata.is_file() => Some(metadata),
                _ => return file.write_all(bytes).map(|()| None),
            },
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let destination = follow_links(path);
        let folder = folder_of(&destination);
        fs::create_dir_all(folder)?;
        // Made like any new file, so that the user's umask decides who may read it.
        let mut draft = (tempfile::Builder::new().prefix(".goopt-").suffix(".tmp"))
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(old) = old {
            keep_owner(draft.as_file(), &old);
            draft.as_file().set_permissions(old.permissions())?;
        }
        draft.as_file_mut().write_all(bytes)?;
        draft.as_file().sync_all()?;
        Ok(Some(Self { own_path: draft.into_temp_path(), destination }))
    }

    pub fn put_in_place(mut self) -> io::Result<()> {
        // The standard library's rename can, on Windows, also replace a file that is open for
        // reading, and takes long paths.
        let rename = || fs::rename(&self.own_path, &self.destination);
        retrying(if cfg!(windows) { WINDOWS_RETRIES } else { 0 }, rename)?;
        self.own_path.disable_cleanup(true);
        Ok(())
    }
}

fn retrying(retries: u32, mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    for retry in 0..retries {
        if attempt().is_ok() {
            return Ok(());
        }
        thread::sleep(Duration::from_millis(4 << retry));
    }
    attempt()
}

/// Only root may give a file away, and anyone else's draft is as good as it can be.
#[cfg(unix)]
fn keep_owner(draft: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(draft, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(draft, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_draft: &File, _old: &Metadata) {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_held_for_a_while_is_waited_for() {
        let held_for = |mut attempts: u32| {
            move || {
                attempts = attempts.saturating_sub(1);
                if attempts == 0 { Ok(()) } else { Err(io::ErrorKind::PermissionDenied.into()) }
            }
        };
        assert!(retrying(2, held_for(3)).is_ok());
        assert_eq!(retrying(2, held_for(4)).unwrap_err().kind(), io::ErrorKind::PermissionDenied);
    }
}
