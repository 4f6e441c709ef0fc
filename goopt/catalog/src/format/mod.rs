//! The placeholders of a message: finding them, their limits, and holding a translation's against
//! its source's.

mod compare;
pub mod named;
mod parse;
#[cfg(test)]
mod tests;

pub use compare::{Mismatch, compare, compare_for_call};
pub use parse::{Piece, Pieces, Placeholder, Verb, pieces, pieces_for_call};

/// The highest argument that a placeholder may name.
pub const MAX_INDEX: usize = 99;
/// The largest width or precision of a placeholder.
pub const MAX_WIDTH: usize = 1024;

/// The limit that a placeholder exceeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// [`MAX_INDEX`].
    Index,
    /// [`MAX_WIDTH`].
    Width,
}

/// The placeholders of a text, from left to right.
pub fn placeholders(text: &str) -> impl Iterator<Item = Placeholder<'_>> {
    placeholders_for_call(text, 0)
}

/// Like [`placeholders`], for a call with so many `arguments`: see [`pieces_for_call`].
fn placeholders_for_call(text: &str, arguments: usize) -> impl Iterator<Item = Placeholder<'_>> {
    let pieces = if arguments == 0 { pieces(text) } else { pieces_for_call(text, arguments) };
    pieces.filter_map(|piece| match piece {
        Piece::Placeholder(placeholder) => Some(placeholder),
        _ => None,
    })
}

/// How many arguments a call must pass to fill a text.
pub fn argument_count(text: &str) -> usize {
    argument_count_for_call(text, 0)
}

/// Like [`argument_count`], for a call with so many `arguments`: see [`pieces_for_call`].
pub fn argument_count_for_call(text: &str, arguments: usize) -> usize {
    placeholders_for_call(text, arguments).map(|found| found.index + 1).max().unwrap_or(0)
}

/// The first placeholder that exceeds a limit, as written.
pub fn first_over_limit(text: &str) -> Option<(&str, Limit)> {
    pieces(text).find_map(|piece| match piece {
        Piece::OverLimit(written, limit) => Some((written, limit)),
        _ => None,
    })
}

/// Whether a key ends as those of descriptions and names do, whose texts are not format strings.
pub fn is_plain_text_key(key: &str) -> bool {
    let last = key.rsplit_once('.').map(|(_, last)| last);
    let is_label = matches!(last, Some("desc" | "name" | "value_name" | "prompt" | "heading"));
    // The further texts of a clap program's help.
    let is_page = matches!(
        last.map(|last| last.strip_prefix("long_").unwrap_or(last)),
        Some("desc" | "before_help" | "after_help" | "usage_line" | "help_template")
    );
    (is_label || is_page || key.starts_with("heading.")) && !key.starts_with("goopt.")
}
