//! The rules that locale files and sources are held to.

mod arguments;
mod completeness;
mod extras;
mod features;
mod names;
mod placeholders;
mod usage;

pub use completeness::{Coverage, Inheritance};
pub use extras::Extras;
pub use features::check_features;
pub use names::Names;
pub use placeholders::{Placeholders, is_within_limits, placeholders_in_braces};
pub use usage::{Usage, load_sources};
