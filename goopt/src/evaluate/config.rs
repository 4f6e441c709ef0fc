//! Configuration files, and keys that name nothing.

use std::path::Path;

use super::Evaluation;
use crate::definition::{Command, ConfigEntry};
use crate::error::{ErrorKind, OUTSIDE};
use crate::i18n::Message;
use crate::line::Origin;
use crate::text::escape_os;

impl Evaluation {
    /// The entries of every file that a flag names. A later file replaces an earlier one's key.
    pub(super) fn load_config_files(&mut self) -> Vec<ConfigEntry> {
        let mut entries: Vec<ConfigEntry> = Vec::new();
        let mut failures = Vec::new();
        for at in (0..self.line.invocations.len()).flat_map(|index| self.line.flags_of(index)) {
            let flag = self.line.flag(at);
            let Some(load) = flag.extra().and_then(|extra| extra.config.as_ref()) else { continue };
            self.line.for_each_raw(
                at,
                &mut |raw| match load(Path::new(&raw.text), raw.is_default()) {
                    Ok(loaded) => {
                        entries.retain(|old| loaded.iter().all(|new| new.key != old.key));
                        entries.extend(loaded);
                    }
                    Err(reason) => {
                        let headline =
                            Message::new("goopt.error.config_file").arg(escape_os(&raw.text));
                        let mut error = self.error(ErrorKind::ConfigFile, flag.name(), headline);
                        error.hint(Some(reason));
                        failures.push((raw.origin.position(), error));
                    }
                },
            );
        }
        for (position, error) in failures {
            self.report.add(position, error);
            // Any value may have been in that file.
            for entry in self.line.invocations.iter_mut().flat_map(|one| &mut one.entries) {
                entry.is_excused = true;
            }
        }
        entries
    }

    pub(super) fn warn_if_unknown(&mut self, key: &str) {
        let is_reported = self.report.warnings.iter().any(|warning| warning.name() == key);
        if !is_reported && !has_flag(&self.line.invocations[0].command, key) {
            let headline = Message::new("goopt.warning.unknown_config_key").arg(key);
            let warning = self.error(ErrorKind::UnknownConfigKey, key, headline);
            self.report.add(OUTSIDE, warning);
        }
    }
}

impl Origin<'_> {
    /// Where an error about the value stands among the others.
    pub(super) fn position(self) -> usize {
        match self {
            Self::Word(occurrence) => occurrence.position,
            _ => OUTSIDE,
        }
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
