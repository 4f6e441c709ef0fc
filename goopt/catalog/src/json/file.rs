//! Reading a file of bounded size.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::{Cause, Fault, MAX_FILE_SIZE};

/// The bytes of a file, refused without reading on if they pass 64 MiB.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    let file = File::open(path)?;
    let stated = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
    if stated > MAX_FILE_SIZE {
        return Err(Cause::TooLarge.into());
    }
    // A device or a pipe states no size.
    let mut bytes = Vec::with_capacity(stated);
    file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_FILE_SIZE { Err(Cause::TooLarge.into()) } else { Ok(bytes) }
}
