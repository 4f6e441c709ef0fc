//! Running the callbacks of a parsed line, at once or one by one.

use std::any::Any;
use std::fmt;

use super::{Failure, RunError, Runner};
use crate::line::Line;
use crate::{Parsed, Scope};

impl<T: 'static> Parsed<T> {
    /// Runs the callbacks: parent before child, and chained commands in the order typed. It stops
    /// at the first failure unless [`keep_going`](crate::Parser::keep_going) is set. If the parse
    /// itself ran them, nothing runs again.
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
    ///
    /// # Errors
    ///
    /// Each callback or hook that failed, with its command's path.
    pub fn execute(&self) -> Result<(), RunError> {
        self.stepwise().finish()
    }

    /// Prepares to run the callbacks one at a time. Use it to show progress, or to ask before each
    /// command.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("image").chain().command(Command::new("rotate").run(|_| Ok(())));
    /// let parsed = Parser::new(root).try_parse_str("rotate rotate")?;
    /// let (mut steps, mut log) = (parsed.stepwise(), Vec::new());
    /// while let Some(command) = steps.peek() {
    ///     log.push(command.path());
    ///     steps.run_next();
    /// }
    /// steps.finish()?;
    /// assert_eq!(log, ["rotate", "rotate"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn stepwise(&self) -> Steps<'_> {
        let mut runner = if self.is_executed { Runner::spent() } else { Runner::default() };
        runner.skip_idle(&self.line);
        Steps { line: &self.line, root: &self.value, runner }
    }
}

/// A run in progress, from [`Parsed::stepwise`]. Like a [`Call`](crate::Call), it stays on its thread.
#[must_use]
pub struct Steps<'a> {
    line: &'a Line,
    root: &'a dyn Any,
    runner: Runner,
}

impl<'a> Steps<'a> {
    /// The command that runs next; `None` when the run is over.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Ok(()));
    /// let parsed = Parser::new(Command::new("app").command(push)).try_parse_str("push")?;
    /// assert_eq!(parsed.stepwise().peek().unwrap().path(), "push");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn peek(&self) -> Option<Scope<'a>> {
        self.runner.upcoming(self.line).map(|index| Scope::new(self.line, index))
    }

    /// Runs the next command inside its hooks; `None` when the run is over.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Ok(()));
    /// let parsed = Parser::new(Command::new("app").command(push)).try_parse_str("push")?;
    /// let mut steps = parsed.stepwise();
    /// assert!(matches!(steps.run_next(), Some(Ok(()))));
    /// assert!(steps.run_next().is_none());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn run_next(&mut self) -> Option<Result<(), &Failure>> {
        self.peek()?;
        let has_failed = !self.runner.step(self.line, Some(self.root));
        self.runner.skip_idle(self.line);
        Some(self.runner.last_failure().filter(|_| has_failed).map_or(Ok(()), Err))
    }

    /// Runs the commands that are left.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let push = Command::new("push").run(|_| Err("offline".into()));
    /// let parsed = Parser::new(Command::new("app").command(push)).try_parse_str("push")?;
    /// assert_eq!(parsed.stepwise().finish().unwrap_err().failures()[0].path(), "push");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Every failure of the run, earlier steps' included.
    pub fn finish(self) -> Result<(), RunError> {
        self.runner.finish(self.line, Some(self.root))
    }
}

impl fmt::Debug for Steps<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Steps").field("next", &self.peek()).finish_non_exhaustive()
    }
}
