//! Callbacks and the hooks around them.

mod call;
mod failure;
mod hooks;
mod runner;
mod steps;

pub use call::Call;
pub use failure::{Failure, RunError};
pub(crate) use hooks::{RunSettings, check};
pub(crate) use runner::Runner;
pub use steps::Steps;

/// What a callback or hook returns. An error that is a [`Message`](crate::i18n::Message) is shown
/// in the user's language.
pub type Outcome = Result<(), Box<dyn std::error::Error + Send + Sync>>;

/// When callbacks run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Execution {
    /// When the application calls [`Parsed::execute`](crate::Parsed::execute).
    #[default]
    Manual,
    /// At the end of a successful parse.
    AfterParse,
    /// During the parse. The whole line is resolved first; then each command's values are checked
    /// and its callback run before the next command's are, so it can create a file that the next
    /// one reads. [`Call::config`] is `None`.
    OnParse,
}

/// Whose pre-hooks run first. Post-hooks run in exactly the reverse order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HookOrder {
    /// The parser's, then the command's.
    #[default]
    GlobalFirst,
    /// The command's, then the parser's.
    CommandFirst,
}
