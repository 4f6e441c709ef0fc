//! Finding files and reading them.

mod locale;
mod paths;

use std::io;
use std::path::Path;

pub use locale::{Locale, unreadable};
pub use paths::{
    existing, folder_of, follow_links, is_same_file, locale_files, real_path, with_extension,
};

use crate::report::Outcome;

/// The text of a UTF-8 file, or nothing if there is no such file.
pub fn read_if_present(path: &Path) -> Outcome<Option<String>> {
    match std::fs::read_to_string(path) {
        Ok(text) => Ok(Some(text)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(unreadable(path, error.into())),
    }
}
