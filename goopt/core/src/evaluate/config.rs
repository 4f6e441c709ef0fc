//! Values from the configuration: the application's pairs, and the files that flags name.

use std::path::Path;

use super::{Evaluation, MASK};
use crate::definition::{Arity, Command, ConfigEntry};
use crate::error::{ErrorKind, OUTSIDE};
use crate::i18n::Message;
use crate::line::{FlagRef, Origin, Outside, Raw, Source};
use crate::text::escape_os;

/// The entries under one flag's key.
struct Configured(Vec<ConfigEntry>);

impl Outside for Configured {
    fn holder(&self) -> &str {
        self.0.first().map_or("", |entry| &entry.key)
    }

    fn for_each_raw(&self, visit: &mut dyn FnMut(Raw<'_>)) {
        for ConfigEntry { key, value, is_item, .. } in &self.0 {
            visit(Raw { text: value.as_ref(), origin: Origin::Config { key, is_item: *is_item } });
        }
    }
}

/// The pairs come first, as one of them may name a file.
pub(crate) fn read_config(evaluation: &mut Evaluation) {
    let settings = evaluation.line.settings.clone();
    evaluation.apply_config(&settings.config);
    for entries in evaluation.load_config_files() {
        evaluation.apply_config(&entries);
    }
}

impl Evaluation {
    fn apply_config(&mut self, entries: &[ConfigEntry]) {
        for at in self.line.all_flags() {
            let (flag, path) = (self.line.flag(at), self.line.path(at.invocation));
            let is_own = |entry: &&ConfigEntry| {
                let mut commands = path.iter().skip(1);
                commands.try_fold(entry.key.as_str(), |key, one| {
                    key.strip_prefix(one.name())?.strip_prefix('.')
                }) == Some(flag.name())
            };
            let mut own: Vec<ConfigEntry> = entries
                .iter()
                .filter(|entry| !entry.is_overridden)
                .filter(is_own)
                .cloned()
                .collect();
            if flag.arity != Arity::List {
                self.refuse_array(at, &own);
                own.drain(..own.len().saturating_sub(1));
            }
            let entry = self.line.entry_mut(at);
            if !own.is_empty() && entry.source != Some(Source::CommandLine) {
                entry.source = Some(Source::Config);
                entry.outside = Some(Box::new(Configured(own)));
            }
        }
        for ConfigEntry { key, .. } in entries {
            if !has_flag(&self.line.at(0).command, key)
                && self.report.count(&|one| one.name() == key) == 0
            {
                let headline = Message::of("goopt.warning.unknown_config_key", &[key]);
                self.report.add(OUTSIDE, ErrorKind::UnknownConfigKey, key, headline);
            }
        }
    }

    /// Of repeated pairs the last wins, but an array says that all its items count.
    fn refuse_array(&self, at: FlagRef, own: &[ConfigEntry]) {
        if let [_, ConfigEntry { key, value, is_item: true, .. }, ..] = own {
            let flag = self.line.flag(at);
            let name = self.line.name_of(at);
            let value = if flag.is_secret() { MASK } else { value };
            let headline = Message::of("goopt.error.invalid_config", &[value, key, &name]);
            self.report.add(OUTSIDE, ErrorKind::InvalidValue, flag.name(), headline);
            self.report.hint(Some(Message::of("goopt.error.repeated", &[&name])));
        }
    }

    fn load_config_files(&mut self) -> Vec<Vec<ConfigEntry>> {
        let (mut files, mut has_failed) = (Vec::new(), false);
        for at in self.line.all_flags() {
            let flag = self.line.flag(at);
            let Some(load) = flag.extra().and_then(|extra| extra.config.as_ref()) else { continue };
            self.line.for_each_raw(at, &mut |Raw { text, origin }| {
                let path = Path::new(text);
                if matches!(origin, Origin::Default) && !path.exists() {
                    return;
                }
                match load(path) {
                    Ok(entries) => files.push(entries),
                    Err(reason) => {
                        let headline = Message::of("goopt.error.config_file", &[&escape_os(text)]);
                        self.report.add(
                            origin.position(),
                            ErrorKind::ConfigFile,
                            flag.name(),
                            headline,
                        );
                        self.report.hint(Some(reason));
                        has_failed = true;
                    }
                }
            });
        }
        // Any value that is missing may have been in that file.
        for at in self.line.all_flags() {
            self.line.entry_mut(at).is_excused |= has_failed;
        }
        files
    }
}

fn has_flag(command: &Command, key: &str) -> bool {
    command.flags().iter().any(|flag| flag.name() == key)
        || key.match_indices('.').any(|(dot, _)| {
            let child = command.body().commands.find(&key[..dot]);
            child.is_some_and(|child| {
                child.name() == &key[..dot] && has_flag(&child, &key[dot + 1..])
            })
        })
}
