//! Messages: the entries of locale files, grouped and held against one another.

mod forms;
mod ledger;
mod marks;
mod relocation;
mod shape;
mod source;
mod staleness;
mod texts;
mod translation;
mod update;

pub use forms::{Forms, form_keys};
pub use marks::{Filler, OutdatedMarks};
pub use relocation::Moves;
pub use source::{Message, Source, SourceFiles, is_for_developers, is_goopt_key};
pub use staleness::{Ledgers, Records};
pub use texts::{Texts, hash};
pub use translation::Translation;
pub use update::Update;

/// What the text of an entry starts with until someone translates it.
pub const TODO: &str = "[TODO]";

/// A source text, as it stands in a translation until someone translates it.
pub fn todo(text: &str) -> String {
    marked(TODO, text)
}

/// Like [`todo()`], with the user's own prefix.
pub fn marked(prefix: &str, text: &str) -> String {
    let text = text.strip_prefix(TODO).map_or(text, str::trim_start);
    let is_joined = text.is_empty() || !prefix.ends_with(|last: char| !last.is_whitespace());
    [prefix, if is_joined { "" } else { " " }, text].concat()
}
