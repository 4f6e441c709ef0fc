//! The file that remembers fingerprints, one for each folder of translations.
//!
//! ```text
//! version 1
//!
//! [de]
//! 6b1f0a93 0c52e7d4 shop.output.desc
//! ```
//!
//! A line holds the fingerprint of the source text, that of the translation, and the key.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;

use goopt_catalog::json::{Position, is_conflict_marker};

use crate::files::read_if_present;
use crate::report::{Outcome, Problem, Site};
use crate::write::Digest;

const VERSION: &str = "1";
const AWAITED: [u8; 8] = *b"--------";
/// The length of what stands before the key in a line.
const HASHES: usize = 18;
const HEADER: &str =
    "# Kept by `goopt-i18n-gen sync` to find stale translations. Commit this file.";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Record {
    pub source: u32,
    /// `None` while the message awaits a translator.
    pub translation: Option<u32>,
}

#[derive(Debug, Default)]
pub struct Ledger {
    /// The lines of each language, each with a line feed.
    pub sections: BTreeMap<String, String>,
    has_crlf: bool,
    pub as_read: Digest,
    pub is_changed: bool,
    /// Where a merge has left a conflict.
    pub first_marker: Option<Position>,
}

/// A part of a conflict. The base is what both sides started from.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Ours,
    Base,
    Theirs,
}

impl Side {
    fn after(marker: &str) -> Option<Self> {
        match marker.chars().next()? {
            '<' => Some(Self::Ours),
            '|' => Some(Self::Base),
            '=' => Some(Self::Theirs),
            _ => None,
        }
    }
}

impl Ledger {
    /// After a merge it has the lines of both sides, so a key may have two.
    pub fn read(path: &Path) -> Outcome<Self> {
        let text = read_if_present(path)?;
        let (as_read, text) = (Digest::of(text.as_ref()), text.unwrap_or_default());
        let has_crlf = text.find('\n').is_some_and(|end| text[..end].ends_with('\r'));
        let mut ledger = Self { has_crlf, as_read, ..Self::default() };
        let text = text.trim_start_matches('\u{FEFF}');
        ledger.first_marker = ledger.read_side(path, text, Side::Ours)?;
        if ledger.first_marker.is_some() {
            ledger.read_side(path, text, Side::Theirs)?;
            for section in ledger.sections.values_mut() {
                let mut lines: Vec<_> = section.split_inclusive('\n').collect();
                lines.sort_unstable_by_key(|line| (&line[HASHES..], *line));
                lines.dedup();
                *section = lines.concat();
            }
        }
        Ok(ledger)
    }

    /// Adds the lines of the file as one side of a merge had it, and gives the place of the first
    /// conflict marker. The sides are read apart, since each may end in another language's section.
    fn read_side(&mut self, path: &Path, text: &str, wanted: Side) -> Outcome<Option<Position>> {
        let position = |index: usize| Position { line: index as u32 + 1, column: 1 };
        let (mut side, mut first_marker) = (None, None);
        let mut lines = text.lines().enumerate().filter(|&(index, line)| {
            if line.starts_with(['<', '|', '=', '>']) && is_conflict_marker(line) {
                first_marker = first_marker.or(Some(position(index)));
                side = Side::after(line);
                return false;
            }
            side.is_none_or(|side| side == wanted) && !line.is_empty() && !line.starts_with('#')
        });
        let fault = |index, problem| Site::at(path, position(index)).error(problem);
        match lines.next().map(|(index, line)| (index, line.strip_prefix("version "))) {
            None | Some((_, Some(VERSION))) => {}
            Some((index, Some(other))) => Err(fault(index, Problem::LedgerVersion(other.into())))?,
            Some((index, None)) => Err(fault(index, Problem::LedgerDamaged))?,
        }
        let mut section = None;
        for (index, line) in lines {
            if let Some(tag) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                section = Some(self.sections.entry(tag.to_owned()).or_default());
            } else if let (Some(section), Some(_)) = (&mut section, parse_line(line)) {
                section.extend([line, "\n"]);
            } else {
                Err(fault(index, Problem::LedgerDamaged))?;
            }
        }
        match first_marker.filter(|_| side.is_some()) {
            Some(unclosed) => Err(Site::at(path, unclosed).error(Problem::LedgerDamaged).into()),
            None => Ok(first_marker),
        }
    }

    pub fn into_text(self) -> String {
        let mut text = format!("{HEADER}\nversion {VERSION}\n");
        for (tag, section) in self.sections.into_iter().filter(|(_, lines)| !lines.is_empty()) {
            text.extend(["\n[", &tag, "]\n", &section]);
        }
        if self.has_crlf { text.replace('\n', "\r\n") } else { text }
    }
}

pub fn parse_line(line: &str) -> Option<(Cow<'_, str>, Record)> {
    let (hashes, key) = line.split_at_checked(HASHES)?;
    let (source, [b' ', translation @ .., b' ']) = hashes.as_bytes().split_at(8) else {
        return None;
    };
    let translation = if translation == AWAITED { None } else { Some(from_hex(translation)?) };
    let key =
        if key.starts_with('"') { Cow::Owned(serde_json::from_str(key).ok()?) } else { key.into() };
    Some((key, Record { source: from_hex(source)?, translation }))
}

fn from_hex(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |hash, &digit| Some(hash << 4 | char::from(digit).to_digit(16)?))
}

fn hex(hash: u32) -> [u8; 8] {
    std::array::from_fn(|place| b"0123456789abcdef"[(hash >> (28 - 4 * place)) as usize & 15])
}

/// A key is written as a JSON string if a line, or an editor that trims one, would not keep it.
pub fn write_line(key: &str, Record { source, translation }: Record, out: &mut String) {
    let mut hashes = [b' '; HASHES];
    hashes[..8].copy_from_slice(&hex(source));
    hashes[9..17].copy_from_slice(&translation.map_or(AWAITED, hex));
    out.push_str(str::from_utf8(&hashes).unwrap_or_default());
    let is_plain = !key.is_empty() && !key.starts_with('"') && !key.ends_with(' ');
    if is_plain && key.bytes().all(|byte| byte >= b' ') {
        out.push_str(key);
    } else {
        out.push_str(&serde_json::Value::from(key).to_string());
    }
    out.push('\n');
}
