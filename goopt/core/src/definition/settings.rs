//! What holds for a whole parser rather than for one command.

use std::io::Write;
use std::sync::{Arc, Mutex};

use super::Attachments;
use crate::environment::Environment;
use crate::i18n::{Languages, Translator};
use crate::label::Lookup;
use crate::text::Preferences;

type Sink = Arc<Mutex<dyn Write + Send>>;

#[derive(Clone)]
pub(crate) struct Settings {
    pub(crate) languages: Arc<Languages>,
    pub(crate) environment: Environment,
    /// What stands in for standard output and standard error.
    pub(crate) output: Option<(Sink, Sink)>,
    pub(crate) without_language_flag: bool,
    pub(crate) strict_posix: bool,
    /// Characters besides the dash that can start a flag.
    pub(crate) prefixes: Vec<String>,
    pub(crate) pass_unknown: bool,
    /// The most edits between a typo and a suggestion; by default it depends on the length.
    pub(crate) suggestion_distance: Option<usize>,
    pub(crate) terminal: Preferences,
    pub(crate) attachments: Attachments,
}

impl Settings {
    pub(crate) fn new(languages: Languages) -> Self {
        Self {
            languages: Arc::new(languages),
            environment: Environment::Process,
            output: None,
            without_language_flag: false,
            strict_posix: false,
            prefixes: Vec::new(),
            pass_unknown: false,
            suggestion_distance: None,
            terminal: Preferences::default(),
            attachments: Attachments::default(),
        }
    }

    pub(crate) fn lookup<'a>(&'a self, translator: &'a Translator) -> Lookup<'a> {
        Lookup {
            languages: &self.languages,
            translator,
            suggestion_distance: self.suggestion_distance,
        }
    }

    /// A translator that finds the language only when first used. `flag` is `--language`.
    pub(crate) fn translator(&self, flag: Option<String>) -> Translator {
        Translator::deferred(self.languages.clone(), self.environment.clone(), flag)
    }
}
