//! Replacing a file so that it is always either the old one or the new one.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;
/// Windows renames no file while a virus scanner or an indexer holds it. These wait a second.
const WINDOWS_RETRIES: u32 = 8;

pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Opening changes nothing, but refuses a read-only file, which renaming would not.
    let old = match File::options().write(true).open(path) {
        Ok(mut file) => match file.metadata()? {
            metadata if metadata.is_file() => Some(metadata),
            // A device or a pipe, such as /dev/stdout, must not be replaced.
            _ => return file.write_all(bytes),
        },
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let path = follow_links(path);
    let folder = crate::project::folder_of(&path);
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
    // Closed first, and moved by the standard library, which on Windows can also replace a file
    // that is open for reading, and takes long paths.
    let mut draft = draft.into_temp_path();
    retrying(if cfg!(windows) { WINDOWS_RETRIES } else { 0 }, || fs::rename(&draft, &path))?;
    draft.disable_cleanup(true);
    Ok(())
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

/// Unlike `canonicalize`, this also leads to a file that does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), next);
    chain.take(MAX_LINKS + 1).last().unwrap_or_default()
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
