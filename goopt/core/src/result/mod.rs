//! What a parse gives the application.

mod listing;
mod parsed;
mod scope;
mod stop;

pub use listing::{GivenFlag, Occurrence, Positional};
pub use parsed::Parsed;
pub use scope::{GetError, Scope};
#[cfg(feature = "clap")]
pub(crate) use stop::Bridged;
pub(crate) use stop::{Cause, program_name};
pub use stop::{Stop, StopKind};
