//! Values from the configuration: the application's pairs, and the files that flags name.

use std::error::Error;
use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::sync::Arc;

use crate::check::Checker;
use crate::definition::{Arity, Command, Flag, Settings, SwitchRole, variables};
use crate::error::{Detail, ErrorKind, OUTSIDE};
use crate::evaluate::{Evaluation, MASK, Passes};
use crate::i18n::Message;
use crate::line::{FlagRef, Origin, Outside, Raw, Source};
use crate::suggest::Closest;
use crate::text::escape_os;
use crate::value::{self, ConfigEntry};

type Loaded = Result<Vec<ConfigEntry>, Message>;

/// Reads the file that a flag names.
struct Loader(Box<dyn Fn(&Path) -> Loaded + Send + Sync>);

/// The pairs that the application has given the parser.
#[derive(Clone, Default)]
struct Pairs(Vec<ConfigEntry>);

/// The files that have been read for a line, each with its flag's name. A pipe can be read only once.
#[derive(Clone, Default)]
struct Files(Vec<(String, OsString, Arc<Loaded>)>);

impl Flag {
    /// Makes the value the path of a JSON file of settings, which outrank
    /// [`Parser::config`](crate::Parser::config). Nested objects read as dotted keys and arrays as
    /// lists. If the path is the flag's default, a missing file is ignored.
    ///
    /// Needs the feature `json`.
    ///
    /// ```
    /// use std::path::PathBuf;
    /// use goopt::{Command, Flag, Parser};
    ///
    /// # let name = format!("goopt-{}-settings.json", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// std::fs::write(path, r#"{"port": 80}"#)?;
    /// let flags = [Flag::value::<PathBuf>("config").config_file(), Flag::value::<u16>("port")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let parsed = parser.try_parse_from(["app", "--config", path])?;
    /// assert_eq!(parsed.get::<u16>("port"), Some(80));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "json")]
    pub fn config_file(self) -> Self {
        self.loading(value::read_json_config)
    }

    /// Like `config_file`, for another format such as TOML. `load` reads the file, and returns
    /// pairs of key and value as [`Parser::config`](crate::Parser::config) takes them.
    ///
    /// ```
    /// use std::path::{Path, PathBuf};
    /// use goopt::{Command, Flag, Parser};
    ///
    /// # let name = format!("goopt-{}-port.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// std::fs::write(path, "80")?;
    /// let load = |path: &Path| Ok(vec![("port".into(), std::fs::read_to_string(path)?)]);
    /// let config = Flag::value::<PathBuf>("config").config_file_with(load);
    /// let parser = Parser::new(Command::new("app").flatten([config, Flag::value::<u16>("port")]));
    /// let parsed = parser.try_parse_from(["app", "--config", path])?;
    /// assert_eq!(parsed.get::<u16>("port"), Some(80));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn config_file_with(
        self,
        load: impl Fn(&Path) -> Result<Vec<(String, String)>, Box<dyn Error + Send + Sync>>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.loading(move |path| match load(path) {
            Ok(pairs) => Ok(pairs.into_iter().map(|(k, v)| ConfigEntry::new(k, v)).collect()),
            Err(error) => Err(value::boxed_reason(error)),
        })
    }

    fn loading(mut self, load: impl Fn(&Path) -> Loaded + Send + Sync + 'static) -> Self {
        self.extra_mut().names_config_file = true;
        self.extra_mut().attachments.set(Loader(Box::new(load)));
        self.passes_mut().config = Some(read_config);
        self
    }
}

pub(crate) fn add_pairs(settings: &mut Settings, pairs: Vec<ConfigEntry>) {
    settings.attachments.edit::<Pairs>().0.extend(pairs);
    settings.attachments.edit::<Passes>().config = Some(read_config);
}

/// Whether a configuration can set the flags of the last command of `path`.
fn is_configurable(settings: &Settings, path: &[Arc<Command>]) -> bool {
    let mut flags = path.iter().flat_map(|command| command.flags());
    settings.attachments.get::<Pairs>().is_some()
        || flags.any(|flag| flag.attached::<Loader>().is_some())
}

/// Reports the flags of a greedy command that no source can set. They cannot be typed.
pub(crate) fn check_settable(checker: &mut Checker<'_>) {
    let (settings, path, command) = (checker.settings, checker.path, checker.command());
    if !command.greedy || is_configurable(settings, path) {
        return;
    }
    for flag in command.flags().iter().filter(|flag| takes_key(flag) && !flag.is_positional()) {
        let is_asked_for = flag.is_prompted() && (flag.required || !flag.rules().is_empty());
        if !is_asked_for && variables(settings, path, flag).is_empty() {
            checker.report(
                ErrorKind::NoEffect,
                flag.name(),
                "goopt.check.unsettable",
                &[flag.name()],
            );
        }
    }
}

/// The entries under one flag's key.
struct Configured(Vec<ConfigEntry>);

impl Outside for Configured {
    fn holder(&self) -> &str {
        self.0.first().map_or("", |entry| &entry.key)
    }

    fn for_each_raw(&self, visit: &mut dyn FnMut(Raw<'_>)) {
        for ConfigEntry { key, value, is_item, .. } in &self.0 {
            visit(Raw { text: value.as_ref(), origin: Origin::Config(key), is_item: *is_item });
        }
    }
}

/// The pairs come first, as one of them may name a file.
fn read_config(evaluation: &mut Evaluation) {
    let settings = evaluation.line.settings.clone();
    if let Some(Pairs(pairs)) = settings.attachments.get() {
        evaluation.apply_config(pairs, false);
    }
    for file in evaluation.load_config_files() {
        evaluation.apply_config(file.as_deref().unwrap_or_default(), true);
    }
}

impl Evaluation {
    /// The application may repeat a key to override it, but in a file that is likely a mistake.
    fn apply_config(&mut self, entries: &[ConfigEntry], is_file: bool) {
        for at in self.line.all_flags() {
            let (flag, path) = (self.line.flag(at), self.line.path(at.invocation));
            let is_own = |entry: &&ConfigEntry| {
                !entry.is_overridden && is_key_of(&entry.key, &path[1..], flag)
            };
            let mut own: Vec<ConfigEntry> = entries.iter().filter(is_own).cloned().collect();
            if let [_, second, ..] = &own[..]
                && flag.arity != Arity::List
            {
                if second.is_item {
                    self.refuse_array(at, second);
                } else if is_file {
                    self.warn_of_duplicate(&second.key);
                }
                own.drain(..own.len() - 1);
            }
            let entry = self.line.entry_mut(at);
            if !own.is_empty() && entry.source != Some(Source::CommandLine) && !entry.is_reset {
                entry.source = Some(Source::Config);
                entry.outside = Some(Box::new(Configured(own)));
            }
        }
        for ConfigEntry { key, is_overridden, .. } in entries {
            if !has_flag(&self.line.at(0).command, key) {
                self.warn_of_unknown(key);
            } else if *is_overridden {
                self.warn_of_duplicate(key);
            }
        }
    }

    fn refuse_array(&self, at: FlagRef, ConfigEntry { key, value, .. }: &ConfigEntry) {
        let (flag, name) = (self.line.flag(at), self.line.name_of(at));
        let value = if flag.is_secret() { MASK } else { value };
        let headline = Message::of("goopt.error.invalid_config", &[value, key, &name]);
        self.report.add(OUTSIDE, ErrorKind::InvalidValue, flag.name(), headline);
        self.report.hint(Some(Message::of("goopt.error.repeated", &[&name])));
    }

    fn warn_of_duplicate(&self, key: &str) {
        self.warn_once(ErrorKind::DuplicateConfigKey, "goopt.warning.duplicate_config_key", key);
    }

    fn warn_of_unknown(&self, key: &str) {
        if self.warn_once(ErrorKind::UnknownConfigKey, "goopt.warning.unknown_config_key", key) {
            self.report.hint(self.suggest_key(key));
        }
    }

    /// Tells whether the warning was added, which it is not if it is there or there are too many.
    fn warn_once(&self, kind: ErrorKind, message: &'static str, key: &str) -> bool {
        let count = || self.report.count(&|one| one.kind() == kind && one.name() == key);
        count() == 0 && {
            self.report.add(OUTSIDE, kind, key, Message::common(message, &[key]));
            count() > 0
        }
    }

    fn suggest_key(&self, key: &str) -> Option<Detail> {
        let mut closest =
            Closest::new(&key.replace('_', "-"), self.line.settings.suggestion_distance);
        Command::walk(&mut self.line.path(0), &mut |path| {
            let prefix: String =
                path[1..].iter().flat_map(|command| [command.name(), "."]).collect();
            let flags = path[path.len() - 1].flags().iter();
            for flag in flags.filter(|flag| {
                takes_key(flag) && (!flag.label.hidden || flag.switch_role().is_some())
            }) {
                let key = [&prefix, flag.name()].concat();
                closest.offer(&key, &key);
            }
        });
        closest.hint("")
    }

    fn load_config_files(&mut self) -> Vec<Arc<Loaded>> {
        let mut files = Vec::new();
        for at in self.line.all_flags() {
            let flag = self.line.flag(at);
            let Some(Loader(load)) = flag.attached() else { continue };
            self.line.for_each_raw(at, &mut |Raw { text, origin, .. }| {
                if matches!(origin, Origin::Default) && !Path::new(text).exists() {
                    return;
                }
                let file = self.cache.edit::<Files>().read(flag.name(), text, load);
                if let Err(reason) = &*file {
                    let headline = Message::of("goopt.error.config_file", &[&escape_os(text)]);
                    self.report.add(
                        origin.position(),
                        ErrorKind::ConfigFile,
                        flag.name(),
                        headline,
                    );
                    self.report.hint(Some(reason.clone()));
                }
                files.push(file);
            });
        }
        // Any value that is missing may have been in a file that could not be read.
        let has_failed = files.iter().any(|file| file.is_err());
        for at in self.line.all_flags() {
            self.line.entry_mut(at).is_excused |= has_failed;
        }
        files
    }
}

impl Files {
    fn read(&mut self, flag: &str, path: &OsStr, load: &dyn Fn(&Path) -> Loaded) -> Arc<Loaded> {
        if let Some((.., file)) = self.0.iter().find(|(name, read, _)| name == flag && read == path)
        {
            return file.clone();
        }
        let file = Arc::new(load(Path::new(path)));
        self.0.push((flag.to_owned(), path.to_owned(), file.clone()));
        file
    }
}

/// A choice that is typed as switches is set by its own name and a value.
fn takes_key(flag: &Flag) -> bool {
    !matches!(flag.switch_role(), Some(SwitchRole::Switch(_)))
}

/// Whether `key` is the dotted path of `commands` and then `flag`, by their names or aliases.
fn is_key_of(key: &str, commands: &[Arc<Command>], flag: &Flag) -> bool {
    let [command, below @ ..] = commands else {
        return flag.label.answers_to(key) && takes_key(flag);
    };
    let mut rests =
        command.label.names().filter_map(|name| key.strip_prefix(name)?.strip_prefix('.'));
    rests.any(|rest| is_key_of(rest, below, flag))
}

fn has_flag(command: &Command, key: &str) -> bool {
    command.find_flag(key).is_some_and(takes_key)
        || key.match_indices('.').any(|(dot, _)| {
            let child = command.body().commands.find(&key[..dot]);
            child.is_some_and(|child| has_flag(&child, &key[dot + 1..]))
        })
}
