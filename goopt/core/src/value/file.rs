//! Reading the file that a flag names.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::i18n::Message;

pub(crate) const FILE_LIMIT: u64 = 64 << 20;

/// The text of a file of at most `limit` bytes, without a byte-order mark.
pub(crate) fn read_text(path: &Path, limit: u64) -> Result<String, Message> {
    let too_large = || Message::new("goopt.file.too_large").arg(limit);
    let file = File::open(path).map_err(|error| explain(&error, path))?;
    if file.metadata().is_ok_and(|metadata| metadata.is_file() && metadata.len() > limit) {
        return Err(too_large());
    }
    // A pipe or device has no length, so the limit also bounds the reading.
    let mut bytes = Vec::new();
    let read = file.take(limit.saturating_add(1)).read_to_end(&mut bytes);
    if read.map_err(|error| explain(&error, path))? as u64 > limit {
        return Err(too_large());
    }
    let mut text = String::from_utf8(bytes).map_err(|_| Message::new("goopt.file.not_text"))?;
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    Ok(text)
}

pub(crate) fn explain(error: &io::Error, path: &Path) -> Message {
    match error.kind() {
        _ if path.is_dir() => Message::new("goopt.file.is_folder"),
        io::ErrorKind::NotFound => Message::new("goopt.file.not_found"),
        io::ErrorKind::PermissionDenied => Message::new("goopt.file.denied"),
        _ => Message::new("goopt.file.unreadable").arg(error.to_string()),
    }
}
