//! The application's own completion of a value.

use std::sync::Arc;

use super::Candidate;
use crate::definition::Flag;
use crate::evaluate::Evaluation;
use crate::line::Line;
use crate::result::Scope;

/// Offers values for the word typed so far. Its second argument reads the words before that one.
pub(super) type Completer = Arc<dyn Fn(&str, &dyn Fn() -> Line) -> Vec<Candidate> + Send + Sync>;

impl Flag {
    /// Sets the function that offers this flag's values on Tab. It gets what is typed of the value
    /// so far, and returns strings or other [`Candidate`]s. The module
    /// [`complete`](crate::complete) has the common ones.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let branch = Flag::value::<String>("branch").complete(|_typed| ["main", "next"]);
    /// let parser = Parser::new(Command::new("app").flag(branch)).completions();
    /// # let tab = |line: &str| -> Vec<String> {
    /// #     let parser = parser.clone().environment([("GOOPT_COMPLETE", line)]);
    /// #     let request = ["app", "--goopt-complete", "fish"].map(Into::into);
    /// #     let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
    /// #     reply.lines().skip(1).map(|row| row.split('\t').next().unwrap().to_owned()).collect()
    /// # };
    /// // `tab` stands in for a shell: it gives what Tab offers at the end of a line.
    /// assert_eq!(tab("app --branch m"), ["main"]);
    /// ```
    #[doc(alias("value_hint", "ValueHint", "ArgValueCompleter"))]
    pub fn complete<I>(self, offer: impl Fn(&str) -> I + Send + Sync + 'static) -> Self
    where
        I: IntoIterator<Item: Into<Candidate>>,
    {
        self.completer(Arc::new(move |typed, _| offer(typed).into_iter().map(Into::into).collect()))
    }

    /// Like [`complete`](Self::complete), for offers that depend on other flags. The function also
    /// gets the [`Scope`] of the last command before the cursor.
    ///
    /// Values from variables, the configuration and defaults are there too. A flag that is missing
    /// or invalid has no value, and no secret is asked for.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let branch = Flag::value::<String>("branch").complete_with(|_typed, line| {
    ///     line.get::<String>("remote").map(|remote| format!("{remote}/main"))
    /// });
    /// let root = Command::new("app").flag(Flag::value::<String>("remote")).flag(branch);
    /// let parser = Parser::new(root).completions();
    /// # let tab = |line: &str| -> Vec<String> {
    /// #     let parser = parser.clone().environment([("GOOPT_COMPLETE", line)]);
    /// #     let request = ["app", "--goopt-complete", "fish"].map(Into::into);
    /// #     let reply = goopt::__private::completion_reply(&parser, &request).unwrap().unwrap();
    /// #     reply.lines().skip(1).map(|row| row.split('\t').next().unwrap().to_owned()).collect()
    /// # };
    /// // `tab` stands in for a shell: it gives what Tab offers at the end of a line.
    /// assert_eq!(tab("app --remote fork --branch "), ["fork/main"]);
    /// ```
    pub fn complete_with<I>(
        self,
        offer: impl Fn(&str, &Scope<'_>) -> I + Send + Sync + 'static,
    ) -> Self
    where
        I: IntoIterator<Item: Into<Candidate>>,
    {
        self.completer(Arc::new(move |typed, read_line| {
            let line = Evaluation::values_only(read_line());
            let scope = Scope::new(&line, line.last_index());
            offer(typed, &scope).into_iter().map(Into::into).collect()
        }))
    }

    fn completer(mut self, completer: Completer) -> Self {
        self.extra_mut().attachments.set(completer);
        self
    }
}
