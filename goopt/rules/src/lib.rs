//! The rules that goopt's library, macros and tool all apply to a definition.
//!
//! The macros judge a definition while it compiles, the library when it is built at run time, and
//! the tool when it checks translated names. Each rule is written here once, so that they agree.
//! This crate has no stable API: depend on `goopt` instead.

mod built_in;
mod case;
mod clash;
mod contradiction;
mod name;

pub use built_in::{Builtin, HELP_COMMAND};
pub use case::Case;
pub use clash::{Clash, Namespace, Spelling};
pub use contradiction::{Contradiction, Setting, contradictions};
pub use name::{NameFault, is_typeable, name_fault};
