//! Values and checks: which source wins, what its text converts to, and whether the rules hold.

mod config;
mod convert;
mod rules;
mod secrets;
mod sources;

use std::ops::Range;

pub(crate) use convert::{canonical_texts, convert_raw, fill_from_default};

use crate::error::{Error, ErrorKind, Report};
use crate::i18n::Message;
use crate::line::Line;

/// What stands for a secret wherever a value is shown.
pub(crate) const MASK: &str = "********";

/// A line whose values are being worked out.
pub(crate) struct Evaluation {
    pub(crate) line: Line,
    pub(crate) report: Report,
}

impl Evaluation {
    /// Chooses every flag's source. This comes first for the whole line, as a rule of one command
    /// can ask whether a flag of a later one is given.
    pub(crate) fn choose_sources(&mut self) {
        let settings = self.line.settings.clone();
        self.choose_sources_with(&settings.config, &[]);
        let from_files = self.load_config_files();
        if !from_files.is_empty() {
            self.choose_sources_with(&settings.config, &from_files);
        }
        for entry in settings.config.iter().chain(&from_files) {
            self.warn_if_unknown(&entry.key);
        }
    }

    /// Converts and checks the values of some invocations, then asks for their secrets.
    pub(crate) fn evaluate(&mut self, invocations: Range<usize>) {
        for invocation in invocations.clone() {
            self.convert(invocation);
        }
        for invocation in invocations.clone() {
            self.apply_rules(invocation);
        }
        for invocation in invocations {
            self.ask_for_secrets(invocation);
        }
    }

    fn error(&self, kind: ErrorKind, name: &str, headline: Message) -> Error {
        Error::new(kind, name, headline, &self.line.translator)
    }
}
