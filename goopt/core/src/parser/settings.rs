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
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::switch("no-clobber").short("nc");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert!(parser.check().is_empty());
    /// assert!(!parser.strict_posix(true).check().is_empty());
    /// ```
    pub fn strict_posix(mut self, on: bool) -> Self {
        self.settings_mut().strict_posix = on;
        self
    }

    /// Lets flags also start with these characters, as in `/verbose`, `/v` and `/?`. Where a
    /// positional can stand, such a word is one unless it is a flag's canonical name.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::switch("quiet"))).prefixes(['/']);
    /// assert_eq!(parser.try_parse_str("/quiet")?.get("quiet"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn prefixes(mut self, prefixes: impl IntoIterator<Item = char>) -> Self {
        self.settings_mut().prefixes = prefixes.into_iter().map(String::from).collect();
        self
    }

    /// Lets unknown flags through as positionals, where they would be an error.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::list::<String>("words").rest());
    /// let parser = Parser::new(root).pass_unknown_flags(true);
    /// assert_eq!(parser.try_parse_str("--fast")?.get_all::<String>("words"), ["--fast"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn pass_unknown_flags(mut self, on: bool) -> Self {
        self.settings_mut().pass_unknown = on;
        self
    }

    /// Suggests names up to this many edits from a mistyped one; 0 turns suggestions off. The
    /// default grows from 1 to 3 with the length of the word.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::switch("verbose")));
    /// let stop = parser.suggestion_distance(0).try_parse_str("--verbsoe").unwrap_err();
    /// assert!(stop.errors()[0].suggestions().is_empty());
    /// ```
    pub fn suggestion_distance(mut self, edits: usize) -> Self {
        self.settings_mut().suggestion_distance = Some(edits);
        self
    }

    /// Renames the flags whose names are derived from fields. [`check`](Self::check) then warns
    /// of other names, and of translations, that break the convention.
    ///
    /// ```
    /// use goopt::{Args, Case};
    ///
    /// #[derive(Args)]
    /// struct Cli { dry_run: bool }
    ///
    /// let parser = Cli::parser().flag_names(Case::Snake);
    /// assert!(parser.try_parse_str("--dry_run")?.dry_run);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "rename_all")]
    pub fn flag_names(mut self, case: Case) -> Self {
        Arc::make_mut(&mut self.root).rename_flags(case);
        self
    }

    /// Like [`flag_names`](Self::flag_names), for commands.
    ///
    /// ```
    /// use goopt::{Case, Commands};
    ///
    /// #[derive(Commands)]
    /// enum Cli { ListAll }
    ///
    /// let parser = Cli::parser().command_names(Case::Snake);
    /// assert_eq!(parser.try_parse_str("list_all")?.path(), "list_all");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn command_names(mut self, case: Case) -> Self {
        Arc::make_mut(&mut self.root).rename_commands(case);
        self
    }

    /// Sets the form of what follows the `env_prefix` in a variable's name. The default is
    /// screaming snake case.
    ///
    /// ```
    /// use goopt::{Case, Command, Flag, Parser};
    ///
    /// let root = Command::new("app").env_prefix("APP").flag(Flag::switch("dry-run"));
    /// let parser = Parser::new(root).variable_names(Case::Snake);
    /// let parsed = parser.environment([("APP_dry_run", "true")]).try_parse_str("")?;
    /// assert_eq!(parsed.get("dry-run"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "rename_all_env")]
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
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::value::<u16>("port"));
    /// let parser = Parser::new(root).config([("port", "80")]);
    /// assert_eq!(parser.try_parse_str("")?.get::<u16>("port"), Some(80));
    /// assert_eq!(parser.try_parse_str("--port 443")?.get::<u16>("port"), Some(443));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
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
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::value::<String>("home").env("HOME"));
    /// let parser = Parser::new(root).environment([("HOME", "/home/ada")]);
    /// assert_eq!(parser.try_parse_str("")?.get::<String>("home").unwrap(), "/home/ada");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn environment<K, V>(mut self, variables: impl IntoIterator<Item = (K, V)>) -> Self
    where
        K: Into<OsString>,
        V: Into<OsString>,
    {
        self.settings_mut().environment = Environment::fixed(variables);
        self
    }

    /// Prints to these in place of standard output and standard error.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// # let name = format!("goopt-{}-version.txt", std::process::id());
    /// # let file = std::env::temp_dir().join(name);
    /// # let path = file.to_str().unwrap();
    /// let parser = Parser::new(Command::new("app").version("1.2.0"));
    /// let parser = parser.output(std::fs::File::create(path)?, std::io::sink());
    /// parser.try_parse_str("--version").unwrap_err().print();
    /// assert!(std::fs::read_to_string(path)?.contains("1.2.0"));
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn output(
        mut self,
        out: impl Write + Send + 'static,
        err: impl Write + Send + 'static,
    ) -> Self {
        self.settings_mut().output = Some((Arc::new(Mutex::new(out)), Arc::new(Mutex::new(err))));
        self
    }

    /// Asks this function for secrets, with the prompt, in place of the terminal.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// # #[cfg(feature = "secure")] {
    /// let root = Command::new("app").flag(Flag::value::<String>("pin").secure().required());
    /// let parser = Parser::new(root).secret_reader(|_| Ok("1234".into()));
    /// assert_eq!(parser.try_parse_str("")?.get::<String>("pin").unwrap(), "1234");
    /// # }
    /// # Ok::<(), goopt::Stop>(())
    /// ```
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
    ///
    /// ```
    /// use goopt::{Command, Execution, Parser, StopKind};
    ///
    /// let root = Command::new("app").command(Command::new("push").run(|_| Err("offline".into())));
    /// let parser = Parser::new(root).execution(Execution::AfterParse);
    /// assert_eq!(parser.try_parse_str("push").unwrap_err().kind(), StopKind::CallbackFailed);
    /// ```
    pub fn execution(mut self, execution: Execution) -> Self {
        self.timing = execution.into();
        self
    }

    /// After a failure, skips only the failed command's subcommands and runs the rest.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Err("offline".into()));
    /// let parser = Parser::new(Command::new("app").chain().command(push)).keep_going(true);
    /// assert_eq!(parser.try_parse_str("push push")?.execute().unwrap_err().failures().len(), 2);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn keep_going(mut self, on: bool) -> Self {
        self.run_settings().keep_going = on;
        self
    }

    /// Adds a hook that runs before each callback, and before the last command of a path even if
    /// it has none. If it fails, later pre-hooks and the callback do not run.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("push").run(|_| Ok(())));
    /// let parser = Parser::new(root).pre_hook(|_| Err("not logged in".into()));
    /// let error = parser.try_parse_str("push")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "not logged in");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn pre_hook(mut self, hook: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.run_settings().hooks.pre.push(Arc::new(hook));
        self
    }

    /// Adds a hook that always runs afterwards, with the callback's or pre-hook's error if there
    /// is one. That error wins; otherwise the last post-hook error is the result.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("push").run(|_| Ok(())));
    /// let parser = Parser::new(root).post_hook(|_, _| Err("no log".into()));
    /// let error = parser.try_parse_str("push")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "no log");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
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
    ///
    /// ```
    /// use goopt::{Command, HookOrder, Parser};
    ///
    /// let push = Command::new("push").pre_hook(|_| Err("command".into()));
    /// let parser = Parser::new(Command::new("app").command(push)).pre_hook(|_| Err("all".into()));
    /// let parser = parser.hook_order(HookOrder::CommandFirst);
    /// let error = parser.try_parse_str("push")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "command");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn hook_order(mut self, order: HookOrder) -> Self {
        self.run_settings().order = order;
        self
    }
}
