//! Reads the Markdown of a description.
//!
//! This is not CommonMark, for two reasons. Most programs link it, so it must be small. And help
//! is full of globs, patterns and paths, so a character counts as markup only where it can hardly
//! be anything else. Each line break is kept: the macros have joined a doc comment's lines already.

mod inline;
#[cfg(test)]
mod tests;

use super::blocks::indent_of;
use super::styled::{Role, Styled};
use super::typeset;

/// A line that is indented this much further than the running text is an example.
const EXAMPLE_INDENT: usize = 2;
/// From this indentation on, not even a bullet makes a line a list item.
const CODE_INDENT: usize = 4;

/// The punctuation of the reader's language that stands in for markup.
#[derive(Clone, Copy)]
pub(crate) struct Punctuation<'a> {
    /// Around code whose ends could not be seen otherwise.
    pub(crate) quotes: (&'a str, &'a str),
    /// After a heading.
    pub(crate) colon: &'a str,
}

/// The Markdown reader, if the program can need it.
///
/// Only what can bring a text with markup names [`LINKED`](Self::LINKED), so the linker leaves the
/// reader out of every other program.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Markdown(Option<fn(&str, Punctuation<'_>) -> Styled>);

impl Markdown {
    pub(crate) const LINKED: Self = Self(Some(read));
    pub(crate) const ABSENT: Self = Self(None);

    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    /// The text that `source` stands for.
    pub(crate) fn read(self, source: &str, punctuation: Punctuation<'_>) -> Styled {
        match self.0 {
            Some(read) => read(source, punctuation),
            None => Styled::plain(source.trim_matches('\n')),
        }
    }
}

fn read(source: &str, punctuation: Punctuation<'_>) -> Styled {
    // Unicode's separators are shown as line breaks, so they must end a row or a heading too.
    let lines: Vec<&str> =
        source.split(['\n', '\u{2028}', '\u{2029}']).map(str::trim_ascii_end).collect();
    // The definition of a link's URL is left out only if a link shows that URL. The link may come
    // later, so such a text is read twice.
    let first = read_lines(&lines, punctuation, Vec::new());
    if first.linked.is_empty() {
        first.out
    } else {
        read_lines(&lines, punctuation, first.linked).out
    }
}

fn read_lines<'a>(
    lines: &'a [&'a str],
    punctuation: Punctuation<'a>,
    linked: Vec<&'a str>,
) -> Reader<'a> {
    let mut reader = Reader { lines, punctuation, linked, out: Styled::default(), gap: false };
    // The open list item's text starts in this column, and the first heading has this level.
    let (mut item_column, mut top_level) = (0, usize::MAX);
    let mut rest = lines;
    while let [line, after @ ..] = rest {
        rest = after;
        let (indent, words) = (indent_of(line), line.trim_ascii_start());
        let next = rest.first().copied().unwrap_or_default();
        if words.is_empty() {
            reader.gap = true;
            continue;
        }
        if indent == 0 {
            item_column = 0;
        }
        let marker = marker_length(words);
        let example_indent = if marker > 0 { CODE_INDENT } else { EXAMPLE_INDENT };
        if let Some(fence) = fence_of(words) {
            rest = reader.fenced(fence, rest);
        } else if indent >= item_column + example_indent || line.starts_with('\t') {
            reader.start_line(0);
            reader.out.push(Role::Example, line);
        } else if let Some(columns) = table_columns(words, next) {
            let rows = 1 + rest[1..].iter().take_while(|row| row.contains('|')).count();
            reader.row(indent, words, columns, Role::Strong);
            rest[..rows].iter().for_each(|row| reader.row(indent, row, columns, Role::Plain));
            rest = &rest[rows..];
        } else if marker > 0 {
            item_column = indent + marker;
            reader.start_line(indent);
            reader.out.push(Role::Marker, &words[..marker]);
            reader.inline(words[marker..].trim_ascii_start(), Role::Plain);
        } else if let Some((level, title)) = heading(words, next) {
            top_level = top_level.min(level);
            reader
                .heading(title, if level == top_level { Role::Heading } else { Role::Subheading });
            rest = &rest[usize::from(title.len() == words.len())..];
        } else if let Some((_, url)) = inline::definition(words) {
            if !reader.linked.contains(&url) {
                reader.start_line(indent);
                reader.out.push(Role::Plain, words);
            }
        } else {
            reader.start_line(indent);
            reader.inline(words, Role::Plain);
        }
    }
    reader
}

struct Reader<'a> {
    lines: &'a [&'a str],
    punctuation: Punctuation<'a>,
    /// The URLs that links have taken from definitions.
    linked: Vec<&'a str>,
    out: Styled,
    /// An empty line goes before the next one.
    gap: bool,
}

impl<'a> Reader<'a> {
    fn start_line(&mut self, indent: usize) {
        self.out.separate(if std::mem::take(&mut self.gap) { "\n\n" } else { "\n" });
        (0..indent).for_each(|_| self.out.push(Role::Plain, " "));
    }

    /// Reads the code up to the closing `fence`, and gives the lines after that.
    fn fenced(&mut self, fence: &str, mut rest: &'a [&'a str]) -> &'a [&'a str] {
        while let [line, after @ ..] = rest {
            rest = after;
            let words = line.trim_ascii_start();
            if words.starts_with(fence) && fence_of(words) == Some(words) {
                break;
            }
            self.start_line(if words.is_empty() { 0 } else { EXAMPLE_INDENT });
            self.out.push(Role::Example, line);
        }
        rest
    }

    fn heading(&mut self, title: &str, role: Role) {
        self.start_line(0);
        self.inline(title, role);
        if !title.ends_with([':', '：', '?', '？', '؟', '!', '.']) {
            self.out.push(role, self.punctuation.colon);
        }
    }

    /// The last column takes any surplus cells, so that they are not lost.
    fn row(&mut self, indent: usize, line: &str, columns: usize, role: Role) {
        self.start_line(indent);
        for (index, cell) in cells(line).into_iter().enumerate() {
            if index < columns {
                self.out.start_cell(typeset::table);
            } else {
                self.out.push(Role::Plain, " | ");
            }
            self.inline(cell.trim_ascii(), role);
        }
    }
}

/// The backticks or tildes of a line that opens or closes a block of code.
fn fence_of(words: &str) -> Option<&str> {
    let mark = words.bytes().next().filter(|mark| matches!(mark, b'`' | b'~'))?;
    let (fence, info) = words.split_at(run_length(words, mark));
    (fence.len() >= 3 && !info.contains('`')).then_some(fence)
}

/// How often `text` repeats `mark` at its start.
fn run_length(text: &str, mark: u8) -> usize {
    text.bytes().take_while(|&byte| byte == mark).count()
}

/// The length of the bullet, number or `>` that `words` start with, with its space.
fn marker_length(words: &str) -> usize {
    let digits = words.bytes().take_while(u8::is_ascii_digit).count();
    match (digits, &words.as_bytes()[digits..]) {
        (0, [b'-' | b'*' | b'+' | b'>', b' ', ..]) | (1..=3, [b'.' | b')', b' ', ..]) => digits + 2,
        _ => 0,
    }
}

/// The level and title of a heading that has `#` before it, or `===` or `---` on the `next` line.
fn heading<'a>(words: &'a str, next: &str) -> Option<(usize, &'a str)> {
    let underlines = |mark| next.len() >= 3 && run_length(next, mark) == next.len();
    let level = run_length(words, b'#');
    match words[level..].strip_prefix(' ') {
        Some(title) if level <= 6 => Some((level, title.trim_ascii_start())),
        _ if underlines(b'=') => Some((1, words)),
        _ => underlines(b'-').then_some((2, words)),
    }
}

/// The number of columns, if `header` and the `next` line start a table.
fn table_columns(header: &str, next: &str) -> Option<usize> {
    let delimiters = next.contains('|').then(|| cells(next))?;
    let is_table =
        delimiters.iter().all(|cell| is_delimiter(cell)) && delimiters.len() == cells(header).len();
    is_table.then_some(delimiters.len())
}

/// Dashes, with a colon at either end for the alignment. The Markdown page repeats such a cell, and
/// its readers would misread a table that had any other.
fn is_delimiter(cell: &str) -> bool {
    let cell = cell.trim_ascii();
    let cell = cell.strip_prefix(':').unwrap_or(cell);
    let dashes = run_length(cell, b'-');
    dashes > 0 && matches!(&cell[dashes..], "" | ":")
}

/// The cells of a row. A bar after a backslash belongs to its cell.
fn cells(row: &str) -> Vec<String> {
    let row = row.trim_ascii();
    let mut cells: Vec<String> = Vec::new();
    for part in row.strip_prefix('|').unwrap_or(row).split('|') {
        match cells.last_mut() {
            Some(cell) if cell.ends_with('\\') => {
                cell.pop();
                cell.push('|');
                cell.push_str(part);
            }
            _ => cells.push(part.to_owned()),
        }
    }
    if cells.len() > 1 {
        cells.pop_if(|last| last.is_empty());
    }
    cells
}
