//! Joins the lines of a doc comment that only its author's margin has parted.
//!
//! Help wraps a paragraph anew and keeps every line break that is left in a text, so a break is
//! kept here wherever Markdown gives it a meaning.

/// Markdown reads a line that is indented this far as code.
const CODE_INDENT: usize = 4;
/// Authors indent an example by less than that too.
const EXAMPLE_INDENT: usize = 2;

/// The indentation that all lines with text share.
pub(super) fn margin(lines: &[&str]) -> usize {
    lines.iter().filter(|line| !line.is_empty()).map(|line| indent_of(line)).min().unwrap_or(0)
}

/// Joins the lines of each paragraph. Headings, list items, table rows, quotations, link
/// definitions, examples and fenced code keep their own lines.
pub(super) fn reflow(lines: &[&str]) -> String {
    let mut text = String::new();
    let mut fence: Option<&str> = None;
    let (mut after_blank, mut after_closed) = (false, false);
    let (mut in_list, mut in_table, mut in_example) = (false, false, false);
    for (index, &line) in lines.iter().enumerate() {
        let (indent, words) = (indent_of(line), line.trim_start());
        if let Some(opening) = fence {
            text.extend(["\n", line]);
            let closes = words.starts_with(opening) && fence_of(words) == Some(words);
            fence = fence.filter(|_| !closes);
            continue;
        }
        if words.is_empty() {
            (after_blank, in_table) = (true, false);
            continue;
        }
        fence = fence_of(words);
        let is_item = is_list_item(words) || words.starts_with("> ") || words == ">";
        in_list = is_item || (in_list && (indent >= EXAMPLE_INDENT || !after_blank));
        in_table = words.contains('|')
            && (in_table || lines.get(index + 1).is_some_and(|next| is_delimiter_row(next)));
        in_example = indent >= EXAMPLE_INDENT
            && !in_list
            && (in_example || after_blank || text.ends_with([':', '：']));
        // Nothing is joined to the end of such a line.
        let is_closed = fence.is_some()
            || indent >= CODE_INDENT
            || in_example
            || in_table
            || is_heading(words)
            || is_link_definition(words);
        if text.is_empty() || after_blank || is_closed || is_item || after_closed {
            break_line(&mut text, after_blank);
            text.push_str(if is_closed || in_list { line } else { words });
        } else {
            join(&mut text, words);
        }
        (after_blank, after_closed) = (false, is_closed);
    }
    text.trim_end().to_owned()
}

/// The description that goopt 0.1.0 made of the doc comment that now gives `description`.
///
/// That release dropped fences, and ran table rows, headings and some examples together. Users have
/// such texts in their locale files, and their translations are still right.
///
/// ```
/// assert_eq!(goopt_attrs::flattened("Try\n```sh\nls\n```\n\n|a|\n|-|"), "Try\nls\n\n|a| |-|");
/// ```
#[must_use]
pub fn flattened(description: &str) -> String {
    let mut text = String::new();
    let (mut in_fence, mut after_blank, mut after_code) = (false, false, false);
    for line in description.split('\n') {
        let words = line.trim_start();
        if words.starts_with("```") {
            in_fence = !in_fence;
            continue;
        }
        if line.is_empty() {
            after_blank = true;
            continue;
        }
        let is_code = in_fence || indent_of(line) >= CODE_INDENT;
        let stands_alone = is_code || has_marker(words, &["- ", "* "], &[". "]);
        if text.is_empty() || after_blank || stands_alone || after_code {
            break_line(&mut text, after_blank);
            text.push_str(if stands_alone { line } else { words });
        } else {
            join(&mut text, words);
        }
        (after_blank, after_code) = (false, is_code);
    }
    text
}

fn break_line(text: &mut String, leave_blank: bool) {
    if !text.is_empty() {
        text.push_str(if leave_blank { "\n\n" } else { "\n" });
    }
}

/// Adds `words` to the last line of `text`. Chinese and Japanese put no space between words.
fn join(text: &mut String, words: &str) {
    let is_unspaced = |letter| {
        matches!(letter, '\u{3000}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}')
            || matches!(letter, '\u{ff00}'..='\u{ff60}')
    };
    if !(text.ends_with(is_unspaced) && words.starts_with(is_unspaced)) {
        text.push(' ');
    }
    text.push_str(words);
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// The backticks or tildes of a line that opens or closes a block of code.
fn fence_of(words: &str) -> Option<&str> {
    let mark = words.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
    let (fence, info) = words.split_at(words.len() - words.trim_start_matches(mark).len());
    (fence.len() >= 3 && !info.contains('`')).then_some(fence)
}

fn is_list_item(words: &str) -> bool {
    has_marker(words, &["- ", "* ", "+ "], &[". ", ") "])
}

/// Whether `words` start with one of `bullets`, or with a number and one of `after_number`.
fn has_marker(words: &str, bullets: &[&str], after_number: &[&str]) -> bool {
    let rest = words.trim_start_matches(|c: char| c.is_ascii_digit());
    let markers = if rest.len() < words.len() { after_number } else { bullets };
    markers.iter().any(|marker| rest.starts_with(marker))
}

/// A heading, or the line below one.
fn is_heading(words: &str) -> bool {
    let is_rule = |mark| words.len() >= 3 && words.trim_start_matches(mark).is_empty();
    let title = words.trim_start_matches('#');
    (title.len() < words.len() && title.starts_with(' ')) || is_rule('=') || is_rule('-')
}

fn is_delimiter_row(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: ".contains(c))
}

fn is_link_definition(words: &str) -> bool {
    words.starts_with('[') && words.split_once("]: ").is_some_and(|(_, url)| !url.contains(' '))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `released` is what goopt 0.1.0 gives for the comment.
    #[track_caller]
    fn check(comment: &str, expected: &str, released: &str) {
        let text = reflow(&comment.split('\n').collect::<Vec<_>>());
        assert_eq!(text, expected);
        assert_eq!(flattened(&text), released);
    }

    #[track_caller]
    fn kept(comment: &str, released: &str) {
        check(comment, comment, released);
    }

    #[test]
    fn lists_keep_a_line_for_each_item() {
        check("Modes:\n- a\n  b\n2. c", "Modes:\n- a b\n2. c", "Modes:\n- a b\n2. c");
        kept("- a\n\n  more\n  + b\n\nend", "- a\n\nmore + b\n\nend");
        kept("> a\n> b\n>\n> c", "> a > b > > c");
    }

    #[test]
    fn code_keeps_its_fences_and_its_lines() {
        kept("Try\n```sh\na\n\n\n  b\n```\nthen", "Try\na\n\n  b\nthen");
        kept("~~~\n```\na\n~~~", "~~~\na\n~~~");
        kept("Try\n\n    a -x\n    b", "Try\n\n    a -x\n    b");
        kept("Examples:\n  a -x\n  b\nThat is all", "Examples: a -x b That is all");
        check("One\n  two\n\n three", "One two\n\nthree", "One two\n\nthree");
    }

    #[test]
    fn rows_headings_and_link_definitions_keep_their_lines() {
        kept("See\n| a | b |\n|---|--:|\n| 1 | 2 |\nend", "See | a | b | |---|--:| | 1 | 2 | end");
        kept("# Title\nText\n===\nMore", "# Title Text === More");
        kept("[a]: https://a.example\n[b]: b.html", "[a]: https://a.example [b]: b.html");
        check("a | b\nc | d\n#1", "a | b c | d #1", "a | b c | d #1");
    }
}
