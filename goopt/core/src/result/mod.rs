//! What a parse gives the application.

mod listing;
mod parsed;
mod scope;
mod stop;

pub use listing::{GivenFlag, Positional};
pub(crate) use parsed::Fill;
pub use parsed::Parsed;
pub use scope::Scope;
#[cfg(feature = "clap")]
pub(crate) use stop::Bridged;
pub(crate) use stop::Cause;
pub use stop::{Stop, StopKind};
