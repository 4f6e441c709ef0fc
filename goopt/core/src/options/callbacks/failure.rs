//! Callbacks that failed.

use std::error::Error;
use std::fmt;

use crate::i18n::{Message, Translator};
use crate::text::escape;

/// One command whose callback or hook failed. `Display` and `source()` are those of its error.
#[derive(Debug)]
pub struct Failure {
    pub(super) path: String,
    /// The path as a message shows it: the root is called by the program's name.
    pub(super) shown: String,
    pub(super) error: Box<dyn Error + Send + Sync>,
}

impl Failure {
    /// The command's path, as in `db backup`; empty for the root.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The callback's or hook's own error.
    #[must_use]
    pub fn error(&self) -> &(dyn Error + Send + Sync + 'static) {
        &*self.error
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&escape_lines(&self.error.to_string()))
    }
}

impl Error for Failure {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.error.source()
    }
}

/// The failures of a run. `Display` gives each on a line, with its command's path; `source()` is
/// the first one's error.
///
/// ```
/// use goopt::{Command, Parser};
///
/// let push = Command::new("push").run(|_| Err("no network".into()));
/// let parsed = Parser::new(Command::new("app").command(push)).try_parse_str("push")?;
/// let error = parsed.execute().unwrap_err();
/// let failure = &error.failures()[0];
/// assert_eq!(failure.path(), "push");
/// assert_eq!(failure.to_string(), "no network");
/// # Ok::<(), goopt::Stop>(())
/// ```
pub struct RunError {
    pub(super) failures: Vec<Failure>,
    pub(super) translator: Translator,
}

impl RunError {
    /// Each failure in the order in which it happened. There are several only under
    /// [`keep_going`](crate::Parser::keep_going).
    #[must_use]
    pub fn failures(&self) -> &[Failure] {
        &self.failures
    }

    fn messages(&self) -> impl Iterator<Item = Message> {
        self.failures.iter().map(|failure| {
            let message = Message::new("goopt.error.command_failed").arg(failure.shown.as_str());
            match failure.error.downcast_ref::<Message>() {
                Some(cause) => message.arg(cause.clone()),
                None => message.arg(failure.error.to_string()),
            }
        })
    }
}

/// An application's error may have several lines, and may quote what the user typed.
fn escape_lines(text: &str) -> String {
    let mut escaped = String::new();
    for line in text.lines() {
        escaped.push_str(if escaped.is_empty() { "" } else { "\n" });
        escaped.push_str(&escape(line));
    }
    escaped
}

impl fmt::Display for RunError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.messages().map(|one| self.translator.format(&one)).collect();
        f.write_str(&escape_lines(&lines.join("\n")))
    }
}

impl fmt::Debug for RunError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RunError").field("failures", &self.failures).finish_non_exhaustive()
    }
}

impl Error for RunError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&*self.failures.first()?.error)
    }
}
