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
    /// Forbids short names of several letters, so that `-nc` always means `-n -c`.
    /// [`check`](Self::check) reports a flag that has one.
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
    /// positional could come, such a word is a flag only if it is a flag's [canonical
    /// name](crate::Flag::name). So `/tmp` stays a path.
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

    /// Treats unknown flags as positionals, and not as errors. Use it to hand them on to another
    /// program.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::list::<String>("words").rest());
    /// let parser = Parser::new(root).pass_unknown_flags(true);
    /// assert_eq!(parser.try_parse_str("--fast")?.get_all::<String>("words"), ["--fast"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "ignore_errors")]
    pub fn pass_unknown_flags(mut self, on: bool) -> Self {
        self.settings_mut().pass_unknown = on;
        self
    }

    /// Sets how far a name may be from a mistyped word to be suggested, counted in letters that are
    /// added, dropped, changed or swapped. 0 turns suggestions off. The default grows from 1 to 3
    /// with the length of the word.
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

    /// Sets the naming convention of the flags that are named after fields. A name that is written
    /// out is not changed, but [`check`](Self::check) warns if it or a translated name breaks the
    /// convention.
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

    /// Sets the naming convention of the variables that [`env_prefix`](crate::Command::env_prefix)
    /// makes. The prefix itself is not changed. The default is [`Case::ScreamingSnake`].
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
    /// Adds *the configuration*: values that the application has read, for example from a file.
    /// They win over environment variables, and lose to the command line.
    ///
    /// A key is a flag's [canonical name](crate::Flag::name) or alias. For a subcommand's flag, the
    /// commands come first, joined by dots: `server.start.port`. A list's key may repeat. An
    /// unknown key gives a warning.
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

    /// Uses these environment variables in place of the process's, so that a test depends on
    /// nothing outside it. That holds for the values of flags, for the language, and for the
    /// terminal's width and colour.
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

    /// Gets secrets from this function, and not from the terminal. Its argument is the prompt. Use
    /// it in tests, or to ask a keyring.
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

    /// Sets when [callbacks](crate::Command::run) run. By default they wait for
    /// [`Parsed::execute`](crate::Parsed::execute).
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

    /// Goes on after a callback has failed: only that command's subcommands are skipped. By default
    /// the first failure ends the run.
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

    /// Adds a hook for all commands. It runs before each [callback](crate::Command::run), and also
    /// for the innermost command that was typed if that has no callback. If it fails, later
    /// pre-hooks and the callback do not run.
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

    /// Adds a hook for all commands that runs after each callback, even one that failed.
    ///
    /// Its second argument is the error of the callback or of a pre-hook, if there was one. That
    /// error is the one reported. If there was none, the last error of a post-hook is.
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
