//! The built-in reader of configuration files.

use std::collections::HashMap;
use std::path::Path;

use goopt_catalog::json::{Cause, Fault, Position, Value};

use super::{ConfigEntry, FILE_LIMIT, read_text};
use crate::i18n::Message;

/// How many arrays and objects may stand inside one another.
const MAX_DEPTH: usize = 127;

/// The values of a file in the order that it has them, under dotted keys.
pub(crate) fn read_json_config(path: &Path) -> Result<Vec<ConfigEntry>, Message> {
    entries(&read_text(path, FILE_LIMIT)?)
}

fn entries(text: &str) -> Result<Vec<ConfigEntry>, Message> {
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    let json = Value::parse(text, MAX_DEPTH).map_err(|fault| explain(&fault))?;
    let Value::Object(members) = json else { return Err(Message::new("goopt.file.not_object")) };
    let mut flat = Flat { entries: Vec::new(), members_seen: 0, room: FILE_LIMIT };
    flat.add_members("", &members, false)?;
    Ok(flat.finish())
}

fn explain(fault: &Fault) -> Message {
    let Position { line, column } = fault.position.unwrap_or(Position::START);
    match fault.cause {
        Cause::TooDeep => Message::new("goopt.locale.too_deep").arg(MAX_DEPTH),
        _ => Message::new("goopt.file.not_json").arg(line).arg(column),
    }
}

struct Flat {
    entries: Vec<(ConfigEntry, Member)>,
    members_seen: usize,
    /// The bytes left for keys. Each repeats the keys around it, so a small file can spell many.
    room: u64,
}

/// The member of an object that a value comes from. The items of an array share one.
#[derive(Clone, Copy)]
struct Member {
    number: usize,
    /// Whether its name, or that of an object around it, comes again in the same object.
    is_overridden: bool,
}

impl Flat {
    fn add_members(
        &mut self,
        prefix: &str,
        members: &[(impl AsRef<str>, Value<'_>)],
        is_overridden: bool,
    ) -> Result<(), Message> {
        let named = members.iter().map(|(name, value)| (name.as_ref(), value)).enumerate();
        let last: HashMap<_, _> = named.clone().map(|(at, (name, _))| (name, at)).collect();
        for (position, (name, value)) in named {
            self.members_seen += 1;
            let is_overridden = is_overridden || last[name] != position;
            let member = Member { number: self.members_seen, is_overridden };
            self.add(&[prefix, name].concat(), value, member, false)?;
        }
        Ok(())
    }

    fn add(
        &mut self,
        key: &str,
        value: &Value<'_>,
        member: Member,
        is_item: bool,
    ) -> Result<(), Message> {
        self.room = (self.room.checked_sub(key.len() as u64))
            .ok_or_else(|| Message::new("goopt.file.too_large").arg(FILE_LIMIT))?;
        let (text, is_item) = match value {
            Value::Null => return Ok(()),
            Value::Text(text) => (&**text, is_item),
            Value::Literal(word) => (*word, is_item),
            Value::Object(members) => {
                return self.add_members(&[key, "."].concat(), members, member.is_overridden);
            }
            // Empty text is an empty list, which still replaces a lower source's.
            Value::Array(items) if items.is_empty() => ("", false),
            Value::Array(items) => {
                return items.iter().enumerate().try_for_each(|(index, item)| match item {
                    // An array of objects fills a group with a capacity.
                    Value::Object(_) => self.add(&format!("{key}.{index}"), item, member, true),
                    _ => self.add(key, item, member, true),
                });
            }
        };
        self.entries.push((ConfigEntry { is_item, ..ConfigEntry::new(key, text) }, member));
        Ok(())
    }

    /// Marks what is overridden. `"a.b"` and `"a": {"b"}` are one key too.
    fn finish(self) -> Vec<ConfigEntry> {
        let live = self.entries.iter().filter(|(_, member)| !member.is_overridden);
        let last: HashMap<_, _> = live.map(|(entry, member)| (&entry.key, member.number)).collect();
        let wins =
            |(entry, member): &(ConfigEntry, Member)| last.get(&entry.key) == Some(&member.number);
        let winners: Vec<bool> = self.entries.iter().map(wins).collect();
        let marked = |((entry, _), wins): (_, bool)| ConfigEntry { is_overridden: !wins, ..entry };
        self.entries.into_iter().zip(winners).map(marked).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `key=value` for each entry, in brackets if it is overridden.
    fn outline(json: &str) -> String {
        let show = |ConfigEntry { key, value, is_overridden, .. }| match is_overridden {
            true => format!("[{key}={value}]"),
            false => format!("{key}={value}"),
        };
        entries(json).unwrap().into_iter().map(show).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn entries_keep_their_order_and_numbers_their_spelling() {
        let json = r#"{"z": 1.10, "a": [1e3, true], "m": [{"n": 123456789012345678901234567890}]}"#;
        assert_eq!(outline(json), "z=1.10 a=1e3 a=true m.0.n=123456789012345678901234567890");
    }

    #[test]
    fn the_last_of_a_repeated_key_wins() {
        assert_eq!(outline(r#"{"a": [1, 2], "b": 3, "a": [4]}"#), "[a=1] [a=2] b=3 a=4");
        assert_eq!(outline(r#"{"a": {"b": 1}, "a": {"c": 2}}"#), "[a.b=1] a.c=2");
        assert_eq!(outline(r#"{"a.b": 1, "a": {"b": 2}}"#), "[a.b=1] a.b=2");
        assert_eq!(outline(r#"{"a": 1, "a": null}"#), "[a=1]");
    }

    #[test]
    fn the_limit_of_depth_is_inclusive() {
        let nested = |depth| format!("{}1{}", r#"{"a":"#.repeat(depth), "}".repeat(depth));
        assert_eq!(entries(&nested(127)).unwrap().len(), 1);
        assert_eq!(entries(&nested(128)).err().unwrap().key(), "goopt.locale.too_deep");
    }
}
