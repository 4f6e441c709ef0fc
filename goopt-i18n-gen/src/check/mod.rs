//! The rules that locale files and sources are held to.

mod arguments;
mod completeness;
mod extras;
mod features;
mod names;
mod placeholders;
mod renames;
mod staleness;
mod summary;
mod texts;
mod usage;

pub use completeness::{Coverage, Inheritance};
pub use extras::Extras;
pub use features::Features;
pub use names::Names;
pub use placeholders::{Placeholders, is_within_limits, placeholders_in_braces};
pub use renames::{find_renames, keep_patterns, unused_anywhere};
pub use staleness::check_staleness;
pub use texts::{check_suffixes, check_texts};
pub use usage::{Usage, load_sources};
