//! Whether a text needs the library's Markdown reader.

/// `false` only if reading `text` as Markdown gives the same text. The macros ask this, so that a
/// program whose texts are all plain does not link the reader.
///
/// ```
/// use goopt_catalog::markup::may_have_markup;
///
/// assert!(may_have_markup("Prints `%s`") && may_have_markup("Modes:\n- fast"));
/// assert!(!may_have_markup("Copies %[1]s to <DIR>\n\nSee max_jobs."));
/// ```
#[must_use]
pub fn may_have_markup(text: &str) -> bool {
    let starts_block = |line: &str| {
        let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
        line.starts_with([' ', '#', '+', '>', '~', '='])
            || line.ends_with(|c: char| c.is_ascii_whitespace())
            || ["- ", "---", ". ", ") "].iter().any(|marker| after_number.starts_with(marker))
    };
    let opens_emphasis = |(at, _)| !text[..at].ends_with(|c: char| c.is_ascii_alphanumeric());
    text.contains(['`', '*', '\\', '\t', '\r', '\u{2028}', '\u{2029}'])
        || ["](", "]: ", "<http", "<mailto", "\n\n\n"].iter().any(|mark| text.contains(mark))
        || (text.contains('|') && text.contains('\n'))
        || text.match_indices('_').any(opens_emphasis)
        || text.split('\n').any(starts_block)
}
