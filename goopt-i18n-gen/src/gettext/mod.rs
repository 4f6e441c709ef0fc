//! gettext's PO files, and how their entries correspond to messages.

mod export;
mod expression;
mod import;
mod plural_forms;
mod read;

pub use export::Export;
pub use import::Import;
pub use read::PoFile;
