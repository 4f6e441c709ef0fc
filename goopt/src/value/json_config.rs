//! The built-in reader of configuration files.

use std::path::Path;

use serde_json::Value;

use super::{FILE_LIMIT, read_text};
use crate::definition::ConfigEntry;
use crate::i18n::Message;

pub(crate) fn read_json_config(path: &Path) -> Result<Vec<ConfigEntry>, Message> {
    let text = read_text(path, FILE_LIMIT)?;
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    let json: Value = serde_json::from_str(&text).map_err(|error| {
        Message::new("goopt.file.not_json").arg(error.line()).arg(error.column())
    })?;
    let Value::Object(members) = json else { return Err(Message::new("goopt.file.not_object")) };
    let mut entries = Vec::new();
    for (key, value) in members {
        flatten(key, value, false, &mut entries);
    }
    Ok(entries)
}

fn flatten(key: String, value: Value, is_item: bool, entries: &mut Vec<ConfigEntry>) {
    match value {
        Value::Null => {}
        Value::String(value) => entries.push(ConfigEntry { key, value, is_item }),
        Value::Bool(_) | Value::Number(_) => {
            entries.push(ConfigEntry { key, value: value.to_string(), is_item });
        }
        Value::Object(members) => {
            for (name, member) in members {
                flatten(format!("{key}.{name}"), member, false, entries);
            }
        }
        // Empty text is an empty list, which still replaces a lower source's.
        Value::Array(items) if items.is_empty() => entries.push(ConfigEntry::new(key, "")),
        Value::Array(items) => {
            for (index, item) in items.into_iter().enumerate() {
                // An array of objects fills a group with a capacity.
                let key = if item.is_object() { format!("{key}.{index}") } else { key.clone() };
                flatten(key, item, true, entries);
            }
        }
    }
}
