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

/// When callbacks run. [`Parser::execution`](crate::Parser::execution) sets it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Execution {
    /// When the application calls [`Parsed::execute`](crate::Parsed::execute).
    #[default]
    Manual,
    /// At the end of a successful parse.
    AfterParse,
    /// During the parse. goopt first finds all commands and flags on the line. Then it checks one
    /// command's values and runs its callback before it turns to the next command. So a callback
    /// can create a file that the next command reads. [`Call::config`] is `None`.
    OnParse,
}

/// Whose pre-hooks run first, as [`Parser::hook_order`](crate::Parser::hook_order) sets it.
/// Post-hooks run in exactly the reverse order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HookOrder {
    /// The parser's, then the command's.
    #[default]
    GlobalFirst,
    /// The command's, then the parser's.
    CommandFirst,
}
