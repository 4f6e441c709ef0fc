//! The stock list and its file: one item a line, a tab before its count.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use goopt::i18n::Message;
use goopt::message;

pub struct Stock(BTreeMap<String, u64>);

/// A tab or a line break in a name would break the file.
pub fn is_item_name(name: &str) -> bool {
    !name.trim().is_empty() && !name.contains(char::is_control)
}

impl Stock {
    /// A file that does not exist yet is an empty list.
    pub fn load(path: &Path) -> Result<Self, Message> {
        let text = match std::fs::read_to_string(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => String::new(),
            read => {
                read.map_err(|error| message!("error.read", file = path.display(), cause = error))?
            }
        };
        let mut stock = Self(BTreeMap::new());
        let lines = text.trim_start_matches('\u{feff}').lines().zip(1..);
        for (line, number) in lines.filter(|(line, _)| !line.trim().is_empty()) {
            let (item, count) = line
                .split_once('\t')
                .and_then(|(item, count)| Some((item, count.trim().parse().ok()?)))
                .filter(|(item, _)| is_item_name(item))
                .ok_or_else(|| message!("error.line", file = path.display(), line = number))?;
            stock.add(item, count)?;
        }
        Ok(stock)
    }

    pub fn save(&self, path: &Path) -> Result<(), Message> {
        let text: String = self.items().map(|(item, count)| format!("{item}\t{count}\n")).collect();
        replace(path, &text)
            .map_err(|error| message!("error.write", file = path.display(), cause = error))
    }

    pub fn items(&self) -> impl Iterator<Item = (&str, u64)> {
        self.0.iter().map(|(item, &count)| (item.as_str(), count))
    }

    /// Returns the new count.
    pub fn add(&mut self, item: &str, count: u64) -> Result<u64, Message> {
        let held = self.0.entry(item.to_owned()).or_default();
        *held = held.checked_add(count).ok_or_else(|| message!("error.overflow", item = item))?;
        Ok(*held)
    }

    /// Returns the new count.
    pub fn remove(&mut self, item: &str, count: u64) -> Result<u64, Message> {
        let held =
            self.0.get_mut(item).ok_or_else(|| message!("error.unknown_item", item = item))?;
        *held = held
            .checked_sub(count)
            .ok_or_else(|| message!("error.too_few", count = *held, item = item))?;
        Ok(*held)
    }
}

/// Writes a new file beside the old one first, so that a failed write loses nothing.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    file.write_all(text.as_bytes())?;
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.persist(&path)?;
    Ok(())
}
