//! Turning completion on.

use super::Parser;
use crate::complete::{Shell, answer};

/// Completion.
impl<T: 'static> Parser<T> {
    /// Turns on completion. [`parse`](Self::parse) then answers the shell and exits, when it is
    /// asked: `COMPLETE=bash app`, with no arguments, prints the script for bash, which calls the
    /// program on each Tab. The other shells are `zsh`, `fish`, `powershell`, `nushell` and
    /// `elvish`.
    ///
    /// Call `parse` before the program prints or does anything else.
    ///
    /// ```no_run
    /// use goopt::{Command, Parser};
    ///
    /// let parsed = Parser::new(Command::new("app")).completions().parse();
    /// ```
    pub fn completions(mut self) -> Self {
        self.completion = Some(answer);
        self
    }

    /// The script that `COMPLETE=<shell>` prints, for a command of the application's own. It
    /// completes the program that is named like the root command, which must have
    /// [`completions`](Self::completions) on.
    ///
    /// ```
    /// use goopt::{Command, Parser, Shell};
    ///
    /// let parser = Parser::new(Command::new("app")).completions();
    /// assert!(parser.completion_script(Shell::Fish).contains("complete --command 'app'"));
    /// ```
    #[doc(alias = "clap_complete")]
    #[must_use]
    pub fn completion_script(&self, shell: Shell) -> String {
        shell.script(self.root.name())
    }
}
