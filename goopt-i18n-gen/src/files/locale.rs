//! One locale file, read.

use std::path::{Path, PathBuf};

use goopt_catalog::json::{self, Cause, Document, Encoding, Entry, Fault, LanguageFile, Position};
use goopt_catalog::tag::Tag;

use crate::report::{Failure, Outcome, Problem, Site};

#[derive(Debug)]
pub struct Locale {
    pub tag: Tag,
    pub path: PathBuf,
    pub document: Document,
    pub exists: bool,
}

impl Locale {
    pub fn read(file: &LanguageFile) -> Outcome<Self> {
        let document = Document::read(&file.path).map_err(|fault| unreadable(&file.path, fault))?;
        Ok(Self { tag: file.tag, path: file.path.clone(), document, exists: true })
    }

    /// Like [`Self::read`], but a file that does not exist is empty.
    pub fn read_or_new(file: &LanguageFile) -> Outcome<Self> {
        if matches!(file.path.try_exists(), Ok(false)) {
            let document = Document::default();
            return Ok(Self { tag: file.tag, path: file.path.clone(), document, exists: false });
        }
        Self::read(file)
    }

    /// The file as it will be once it has this text.
    pub fn with_text(&self, text: impl Into<Vec<u8>>) -> Outcome<Self> {
        let document = Document::parse(text).map_err(|fault| unreadable(&self.path, fault))?;
        Ok(Self { tag: self.tag, path: self.path.clone(), document, exists: true })
    }

    /// The place of an entry, quoting that entry alone: a file may be one long line.
    pub fn site(&self, entry: Entry<'_>) -> Site {
        Site::at(&self.path, entry.position()).quoting("", &self.document.text()[entry.span()], "")
    }
}

/// The finding for a file that cannot be read, quoting the line if it has one.
pub fn unreadable(path: &Path, fault: Fault) -> Failure {
    let site = match fault.position {
        Some(position) => quote_line(path, position).unwrap_or(Site::at(path, position)),
        None => Site::file(path),
    };
    let key = match &fault.cause {
        Cause::DuplicateKey { key, .. } => Some(key.clone()),
        _ => None,
    };
    crate::report::Finding { key, ..site.error(Problem::Unreadable(fault.cause)) }.into()
}

fn quote_line(path: &Path, position: Position) -> Option<Site> {
    // A pipe gives its bytes only once.
    let bytes = path.is_file().then(|| json::read_bytes(path).ok())??;
    let text = match Encoding::decode(bytes.clone()) {
        Ok((text, _)) => text.replace("\r\n", "\n"),
        Err(_) if bytes.contains(&0) => return None,
        Err(_) => String::from_utf8_lossy(&bytes).replace("\r\n", "\n").replace('\u{FEFF}', ""),
    };
    let line = text.split(['\n', '\r']).nth(position.line as usize - 1)?;
    let at = line.char_indices().nth(position.column as usize - 1).map_or(line.len(), |(at, _)| at);
    let (before, rest) = line.split_at(at);
    let (marked, after) = rest.split_at(rest.chars().next().map_or(0, char::len_utf8));
    Some(Site::at(path, position).quoting(before, marked, after))
}
