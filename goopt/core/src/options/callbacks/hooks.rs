//! The callbacks and hooks of a definition.

use std::error::Error;
use std::sync::Arc;

use super::{Call, HookOrder, Outcome};
use crate::check::Checker;
use crate::definition::Command;
use crate::error::ErrorKind;

type Callback = Arc<dyn Fn(&Call<'_>) -> Outcome + Send + Sync>;
type PostHook =
    Arc<dyn Fn(&Call<'_>, Option<&(dyn Error + Send + Sync + 'static)>) -> Outcome + Send + Sync>;

#[derive(Clone, Default)]
pub(crate) struct Hooks {
    pub(crate) pre: Vec<Callback>,
    pub(crate) post: Vec<PostHook>,
}

/// What is attached to a command.
#[derive(Clone, Default)]
pub(super) struct Callbacks {
    pub(super) callback: Option<Callback>,
    pub(super) hooks: Hooks,
    pub(super) covers_subcommands: bool,
}

/// What is attached to a parser.
#[derive(Clone, Default)]
pub(crate) struct RunSettings {
    pub(crate) hooks: Hooks,
    pub(crate) order: HookOrder,
    pub(crate) keep_going: bool,
}

impl Command {
    /// Sets the command's *callback*: the function that [`Parsed::execute`](crate::Parsed::execute)
    /// calls if the command is on the line. [`Parser::execution`](crate::Parser::execution) can
    /// have the parse call it instead.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Err("offline".into()));
    /// let parser = Parser::new(Command::new("app").command(push));
    /// let error = parser.try_parse_str("push")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "offline");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn run(mut self, callback: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.callbacks_mut().callback = Some(Arc::new(callback));
        self
    }

    /// Adds a *hook*, a function that runs before this command's [callback](Self::run). If it
    /// fails, the callback does not run.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").pre_hook(|_| Err("not logged in".into())).run(|_| Ok(()));
    /// let parser = Parser::new(Command::new("app").command(push));
    /// let error = parser.try_parse_str("push")?.execute().unwrap_err();
    /// assert_eq!(error.failures()[0].to_string(), "not logged in");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn pre_hook(mut self, hook: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.callbacks_mut().hooks.pre.push(Arc::new(hook));
        self
    }

    /// Adds a hook that runs after this command's [callback](Self::run), even if that failed. Its
    /// second argument is the error, if there was one.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Ok(())).post_hook(|_, _| Err("no log".into()));
    /// let parser = Parser::new(Command::new("app").command(push));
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
        self.callbacks_mut().hooks.post.push(Arc::new(hook));
        self
    }

    /// Runs this command's hooks for each command below it too: its pre-hooks before theirs, and
    /// its post-hooks after theirs. Use it to put a whole group of commands behind one login.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let admin = Command::new("admin")
    ///     .pre_hook(|_| Err("not logged in".into()))
    ///     .hooks_cover_subcommands()
    ///     .command(Command::new("wipe").run(|_| Ok(())));
    /// let parsed = Parser::new(Command::new("app").command(admin)).try_parse_str("admin wipe")?;
    /// assert!(parsed.execute().is_err());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn hooks_cover_subcommands(mut self) -> Self {
        self.callbacks_mut().covers_subcommands = true;
        self
    }

    fn callbacks_mut(&mut self) -> &mut Callbacks {
        self.extra_mut().attachments.edit()
    }
}

/// Reports hooks that have nothing to run around: their command has no callback, is never the last
/// one, and does not cover the commands below it.
pub(crate) fn check(checker: &mut Checker<'_>) {
    let command = checker.command();
    if let Some(Callbacks { callback: None, hooks, covers_subcommands: false }) = command.attached()
        && !(hooks.pre.is_empty() && hooks.post.is_empty())
        && command.requires_command()
    {
        checker.report(ErrorKind::NoEffect, command.name(), "goopt.check.idle_hook", &[]);
    }
}
