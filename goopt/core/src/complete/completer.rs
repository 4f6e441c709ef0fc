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
    /// Offers values on Tab. The function gets what is typed of the value so far, and gives strings
    /// or other [`Candidate`]s. The module [`complete`](crate::complete) has the common ones.
    ///
    /// ```
    /// use goopt::Flag;
    ///
    /// let branch = Flag::value::<String>("branch").complete(|_typed| ["main", "next"]);
    /// ```
    pub fn complete<I>(self, offer: impl Fn(&str) -> I + Send + Sync + 'static) -> Self
    where
        I: IntoIterator<Item: Into<Candidate>>,
    {
        self.completer(Arc::new(move |typed, _| offer(typed).into_iter().map(Into::into).collect()))
    }

    /// Like [`complete`](Self::complete), for a function that also sees the flags before the
    /// cursor, as the last command does. They have their values from variables, the configuration
    /// and defaults too. A flag that is missing or invalid has none, and no secret is asked for.
    ///
    /// ```
    /// use goopt::Flag;
    ///
    /// let branch = Flag::value::<String>("branch").complete_with(|_typed, line| {
    ///     let remote = line.get::<String>("remote").unwrap_or_else(|| "origin".to_owned());
    ///     [format!("{remote}/main")]
    /// });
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
