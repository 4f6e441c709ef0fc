//! What holds for a whole parser rather than for one command.

use std::error::Error;
use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use super::{Attachments, ConfigEntry, Passes};
use crate::environment::Environment;
use crate::i18n::{Languages, Translator};
use crate::label::Lookup;
use crate::text::Preferences;
use crate::{Call, HookOrder, Outcome};

pub(crate) type Callback = Arc<dyn Fn(&Call<'_>) -> Outcome + Send + Sync>;
type PostHook =
    Arc<dyn Fn(&Call<'_>, Option<&(dyn Error + Send + Sync + 'static)>) -> Outcome + Send + Sync>;
type SecretReader = Arc<dyn Fn(&str) -> io::Result<String> + Send + Sync>;
type NameConverter = Arc<dyn Fn(&str) -> String + Send + Sync>;
type Sink = Arc<Mutex<dyn Write + Send>>;

#[derive(Clone, Default)]
pub(crate) struct Hooks {
    pub(crate) pre: Vec<Callback>,
    pub(crate) post: Vec<PostHook>,
}

#[derive(Clone)]
pub(crate) struct Settings {
    pub(crate) languages: Arc<Languages>,
    pub(crate) environment: Environment,
    /// What stands in for standard output and standard error.
    pub(crate) output: Option<(Sink, Sink)>,
    #[cfg_attr(not(feature = "secure"), allow(dead_code))]
    pub(crate) secret_reader: Option<SecretReader>,
    pub(crate) config: Vec<ConfigEntry>,
    pub(crate) passes: Passes,
    pub(crate) variable_case: Option<NameConverter>,
    pub(crate) without_language_flag: bool,
    pub(crate) strict_posix: bool,
    /// Characters besides the dash that can start a flag.
    pub(crate) prefixes: Vec<String>,
    pub(crate) pass_unknown: bool,
    /// The most edits between a typo and a suggestion; by default it depends on the length.
    pub(crate) suggestion_distance: Option<usize>,
    pub(crate) hooks: Hooks,
    pub(crate) hook_order: HookOrder,
    pub(crate) keep_going: bool,
    pub(crate) terminal: Preferences,
    pub(crate) attachments: Attachments,
}

impl Settings {
    pub(crate) fn new(languages: Languages) -> Self {
        Self {
            languages: Arc::new(languages),
            environment: Environment::Process,
            output: None,
            secret_reader: None,
            config: Vec::new(),
            passes: Passes::default(),
            variable_case: None,
            without_language_flag: false,
            strict_posix: false,
            prefixes: Vec::new(),
            pass_unknown: false,
            suggestion_distance: None,
            hooks: Hooks::default(),
            hook_order: HookOrder::default(),
            keep_going: false,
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
