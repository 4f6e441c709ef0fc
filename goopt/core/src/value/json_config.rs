//! The built-in reader of configuration files.

use std::path::Path;

use serde_json::Value;

use super::{ConfigEntry, FILE_LIMIT, read_text};
use crate::i18n::Message;

pub(crate) fn read_json_config(path: &Path) -> Result<Vec<ConfigEntry>, Message> {
    let text = read_text(path, FILE_LIMIT)?;
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    let json: Value = serde_json::from_str(&text).map_err(|error| explain(&error))?;
    let Value::Object(members) = json else { return Err(Message::new("goopt.file.not_object")) };
    let mut flat = Flat { entries: Vec::new(), room: FILE_LIMIT };
    members.into_iter().try_for_each(|(key, value)| flat.add(key, value, false))?;
    Ok(flat.entries)
}

fn explain(error: &serde_json::Error) -> Message {
    /// serde_json's own limit, whose error has no category of its own.
    const DEEPEST: usize = 127;
    match error.to_string().starts_with("recursion limit") {
        true => Message::new("goopt.locale.too_deep").arg(DEEPEST),
        false => Message::new("goopt.file.not_json").arg(error.line()).arg(error.column()),
    }
}

struct Flat {
    entries: Vec<ConfigEntry>,
    /// The bytes left for keys. Each repeats the keys around it, so a small file can spell many.
    room: u64,
}

impl Flat {
    fn add(&mut self, key: String, value: Value, is_item: bool) -> Result<(), Message> {
        self.room = (self.room.checked_sub(key.len() as u64))
            .ok_or_else(|| Message::new("goopt.file.too_large").arg(FILE_LIMIT))?;
        match value {
            Value::Null => {}
            Value::String(value) => self.entries.push(ConfigEntry { key, value, is_item }),
            Value::Bool(_) | Value::Number(_) => {
                self.entries.push(ConfigEntry { key, value: value.to_string(), is_item });
            }
            Value::Object(members) => {
                for (name, member) in members {
                    self.add(format!("{key}.{name}"), member, false)?;
                }
            }
            // Empty text is an empty list, which still replaces a lower source's.
            Value::Array(items) if items.is_empty() => self.entries.push(ConfigEntry::new(key, "")),
            Value::Array(items) => {
                for (index, item) in items.into_iter().enumerate() {
                    // An array of objects fills a group with a capacity.
                    let key = if item.is_object() { format!("{key}.{index}") } else { key.clone() };
                    self.add(key, item, true)?;
                }
            }
        }
        Ok(())
    }
}
