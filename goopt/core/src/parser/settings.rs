//! The parser's settings, other than for languages and help.

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use super::Parser;
use crate::definition::Case;
use crate::environment::Environment;
use crate::options::callbacks::{Call, Execution, HookOrder, Outcome, RunSettings};
use crate::options::secrets::SecretReader;
use crate::options::{config, variables};
use crate::value::ConfigEntry;

/// How words are read.
impl<T: 'static> Parser<T> {
    /// Refuses short names of several letters, so that `-nc` always means `-n -c`.
    pub fn strict_posix(mut self, on: bool) -> Self {
        self.settings_mut().strict_posix = on;
        self
    }

    /// Lets flags also start with these characters, as in `/verbose`, `/v` and `/?`. Where a
    /// positional can stand, such a word is one unless it is a flag's canonical name.
    pub fn prefixes(mut self, prefixes: impl IntoIterator<Item = char>) -> Self {
        self.settings_mut().prefixes = prefixes.into_iter().map(String::from).collect();
        self
    }

    /// Lets unknown flags through as positionals, where they would be an error.
    pub fn pass_unknown_flags(mut self, on: bool) -> Self {
        self.settings_mut().pass_unknown = on;
        self
    }

    /// Suggests names up to this many edits from a mistyped one; 0 turns suggestions off. The
    /// default grows from 1 to 3 with the length of the word.
    pub fn suggestion_distance(mut self, edits: usize) -> Self {
        self.settings_mut().suggestion_distance = Some(edits);
        self
    }

    /// Renames the flags whose names are derived from fields. [`check`](Self::check) then warns
    /// of other names, and of translations, that break the convention.
    pub fn flag_names(mut self, case: Case) -> Self {
        Arc::make_mut(&mut self.root).rename_flags(case);
        self
    }

    /// Like [`flag_names`](Self::flag_names), for commands.
    pub fn command_names(mut self, case: Case) -> Self {
        Arc::make_mut(&mut self.root).rename_commands(case);
        self
    }

    /// Sets the form of what follows the `env_prefix` in a variable's name. The default is
    /// screaming snake case.
    pub fn variable_names(mut self, case: Case) -> Self {
        variables::set_convention(self.settings_mut(), case);
        self
    }
}

/// Where values come from, and where output goes.
impl<T: 'static> Parser<T> {
    /// Adds settings, which outrank variables and yield to the command line. A key is a flag's
    /// canonical name or alias, after its command's dotted path if any: `server.start.port`. A list's key
    /// may repeat. An unknown key is a warning.
    pub fn config<K: AsRef<str>, V: AsRef<str>>(
        mut self,
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Self {
        let entries = pairs.into_iter().map(|(k, v)| ConfigEntry::new(k.as_ref(), v.as_ref()));
        config::add_pairs(self.settings_mut(), entries.collect());
        self
    }

    /// Uses these variables in place of the process's, for values, the language and the terminal
    /// alike, so that a test depends on nothing outside it.
    pub fn environment<K, V>(mut self, variables: impl IntoIterator<Item = (K, V)>) -> Self
    where
        K: Into<OsString>,
        V: Into<OsString>,
    {
        self.settings_mut().environment = Environment::fixed(variables);
        self
    }

    /// Prints to these in place of standard output and standard error.
    pub fn output(
        mut self,
        out: impl Write + Send + 'static,
        err: impl Write + Send + 'static,
    ) -> Self {
        self.settings_mut().output = Some((Arc::new(Mutex::new(out)), Arc::new(Mutex::new(err))));
        self
    }

    /// Asks this function for secrets, with the prompt, in place of the terminal.
    pub fn secret_reader(
        mut self,
        read: impl Fn(&str) -> io::Result<String> + Send + Sync + 'static,
    ) -> Self {
        self.settings_mut().attachments.set(SecretReader(Box::new(read)));
        self
    }
}

/// Callbacks and hooks.
impl<T: 'static> Parser<T> {
    fn run_settings(&mut self) -> &mut RunSettings {
        self.settings_mut().attachments.edit()
    }

    /// Sets when callbacks run.
    pub fn execution(mut self, execution: Execution) -> Self {
        self.timing = execution.into();
        self
    }

    /// After a failure, skips only the failed command's subcommands and runs the rest.
    pub fn keep_going(mut self, on: bool) -> Self {
        self.run_settings().keep_going = on;
        self
    }

    /// Adds a hook that runs before each callback, and before the last command of a path even if
    /// it has none. If it fails, later pre-hooks and the callback do not run.
    pub fn pre_hook(mut self, hook: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.run_settings().hooks.pre.push(Arc::new(hook));
        self
    }

    /// Adds a hook that always runs afterwards, with the callback's or pre-hook's error if there
    /// is one. That error wins; otherwise the last post-hook error is the result.
    pub fn post_hook(
        mut self,
        hook: impl Fn(&Call<'_>, Option<&(dyn Error + Send + Sync + 'static)>) -> Outcome
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.run_settings().hooks.post.push(Arc::new(hook));
        self
    }

    /// Sets whether the parser's hooks or a command's own run first.
    pub fn hook_order(mut self, order: HookOrder) -> Self {
        self.run_settings().order = order;
        self
    }
}
