//! The flags that a manifest holds under `[package.metadata.goopt]` and `[workspace.metadata.goopt]`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use goopt::{Command, Flag, t};
use toml::{Table, Value};

use super::package::Manifest;
use super::{Package, Workspace};
use crate::cli::Levels;
use crate::report::{Failure, Outcome, shown};

/// The flags that choose what one run is about, and so are no settings.
const NO_SETTINGS: [&str; 7] = ["package", "key", "text", "from-file", "old", "new", "files"];

/// The settings of one package for one command.
#[derive(Debug, Default)]
pub struct Settings {
    /// By the flag's long name, its key in goopt's configuration and its values.
    flags: BTreeMap<String, (String, Vec<String>)>,
    /// The levels of each table, the weakest table first. They add up, as do the patterns to keep.
    pub levels: Vec<Levels>,
    pub keep: Vec<String>,
    /// Whether the package itself sets `input`.
    pub names_own_inputs: bool,
    /// The last manifest that had any.
    pub origin: PathBuf,
}

impl Settings {
    /// Reads the settings for the command `name` of `definition` that apply in `folder`. Those of a
    /// package win over its workspace's, and those of a command's own table over the general ones.
    pub fn of(folder: &Path, definition: &Command, name: &str) -> Outcome<Self> {
        let mut settings = Self::default();
        if !Manifest::may_have_settings(folder) {
            return Ok(settings);
        }
        let (workspace, package) = (Workspace::around(folder)?, Package::at(folder)?);
        let own = package.as_ref().map(|package| (&package.0, "package"));
        // A workspace's settings are for its root and its packages, and not for any folder in it.
        let shared = workspace
            .as_ref()
            .filter(|found| found.0.folder == folder || (own.is_some() && !found.excludes(folder)));
        for (manifest, section) in
            shared.map(|found| (&found.0, "workspace")).into_iter().chain(own)
        {
            let metadata = manifest.table.get(section).and_then(|section| section.get("metadata"));
            if let Some(table) = metadata.and_then(|metadata| metadata.get("goopt")) {
                settings.origin = manifest.path();
                let table = table.as_table().ok_or_else(|| settings.wrong_type("goopt"))?;
                settings.names_own_inputs = section == "package" && table.contains_key("input");
                settings.add_tables(table, definition, name)?;
            }
        }
        Ok(settings)
    }

    fn add_tables(&mut self, general: &Table, definition: &Command, running: &str) -> Outcome {
        let command = |name: &str| definition.commands().find(|command| command.name() == name);
        let mut own = Table::new();
        let mut flags = Table::new();
        for (name, value) in general {
            match (command(name), value) {
                (Some(command), Value::Table(table)) => {
                    table
                        .keys()
                        .try_for_each(|key| self.require_known(key, [definition, command]))?;
                    own.extend(table.clone().into_iter().filter(|_| name == running));
                }
                _ => {
                    self.require_known(name, definition.commands().chain([definition]))?;
                    flags.insert(name.clone(), value.clone());
                }
            }
        }
        [flags, own].iter().try_for_each(|table| self.add_flags(table, definition, running))
    }

    fn require_known<'a>(
        &self,
        name: &str,
        commands: impl IntoIterator<Item = &'a Command>,
    ) -> Outcome {
        let flags = commands.into_iter().flat_map(Command::flags).map(Flag::name);
        let mut known: Vec<_> = flags.filter(|name| !NO_SETTINGS.contains(name)).collect();
        if known.contains(&name) {
            return Ok(());
        }
        known.sort_unstable();
        known.dedup();
        Err(Failure::WrongCall(t!(
            "call.unknown_setting",
            shown(&self.origin),
            name,
            known.join(", ")
        )))
    }

    fn add_flags(&mut self, table: &Table, definition: &Command, running: &str) -> Outcome {
        let has =
            |command: &Command, name: &str| command.flags().iter().any(|flag| flag.name() == name);
        let command = definition.commands().find(|command| command.name() == running);
        let mut levels = Levels::default();
        for (name, value) in table {
            let values = words(value).ok_or_else(|| self.wrong_type(name))?;
            let key = match name.as_str() {
                "allow" => {
                    levels.allow = values;
                    continue;
                }
                "warn" => {
                    levels.warn = values;
                    continue;
                }
                "deny" => {
                    levels.deny = values;
                    continue;
                }
                "keep" => {
                    self.keep.extend(values);
                    continue;
                }
                _ if has(definition, name) => name.clone(),
                _ if command.is_some_and(|command| has(command, name)) => {
                    format!("{running}.{name}")
                }
                _ => continue,
            };
            self.flags.insert(name.clone(), (key, values));
        }
        self.levels.push(levels);
        Ok(())
    }

    fn wrong_type(&self, name: &str) -> Failure {
        Failure::WrongCall(t!("call.setting_type", shown(&self.origin), name))
    }

    pub fn has(&self, flag: &str) -> bool {
        self.flags.contains_key(flag)
    }

    pub fn remove(&mut self, flag: &str) {
        self.flags.remove(flag);
    }

    /// The flags as `Parser::config` takes them.
    pub fn pairs(&self) -> Vec<(String, String)> {
        let each = |(key, values): &(String, Vec<String>)| {
            values.iter().map(|value| (key.clone(), value.clone())).collect::<Vec<_>>()
        };
        self.flags.values().flat_map(each).collect()
    }
}

/// A value as it would be typed, or each of a list.
fn words(value: &Value) -> Option<Vec<String>> {
    match value {
        Value::String(text) => Some(vec![text.clone()]),
        Value::Boolean(is_on) => Some(vec![is_on.to_string()]),
        Value::Array(items) => items.iter().map(|item| item.as_str().map(String::from)).collect(),
        _ => None,
    }
}
