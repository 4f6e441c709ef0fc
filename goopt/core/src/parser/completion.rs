//! Turning completion on.

use super::Parser;
use crate::Shell;
use crate::complete::answer;

/// Completion.
impl<T: 'static> Parser<T> {
    /// Turns on completion in shells.
    ///
    /// `COMPLETE=bash app`, with no arguments, then prints a script for bash to load. The script
    /// calls the program on each Tab. The other shells are `zsh`, `fish`, `powershell`, `nushell`
    /// and `elvish`.
    ///
    /// [`parse`](Self::parse) answers both kinds of call and exits. So call it before the program
    /// prints or does anything else.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").command(Command::new("list"))).completions();
    /// # let tab = |line: &str| -> Vec<String> {
    /// #     let parser = parser.clone().environment([("GOOPT_COMPLETE", line)]);
    /// #     let request = ["app", "--goopt-complete", "fish"].map(Into::into);
    /// #     let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
    /// #     reply.lines().skip(1).map(|row| row.split('\t').next().unwrap().to_owned()).collect()
    /// # };
    /// // `tab` stands in for a shell: it gives what Tab offers at the end of a line.
    /// assert_eq!(tab("app li"), ["list"]);
    /// ```
    #[doc(alias = "CompleteEnv")]
    pub fn completions(mut self) -> Self {
        self.completion = Some(answer);
        self
    }

    /// The script that `COMPLETE=<shell> app` prints. Use it to offer a command such as
    /// `app completions bash`. The script completes the program that has the root command's name,
    /// and works only if [`completions`](Self::completions) is on.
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
