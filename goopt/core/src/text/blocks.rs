//! The structure of a text: each of its lines is a paragraph, a heading, an item, code or a row.

use std::ops::Range;

use super::styled::{Role, Styled};

/// What a line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Blank,
    Paragraph,
    Heading,
    Subheading,
    /// An item of a list, or a line of a quotation.
    Item,
    /// Never wrapped.
    Example,
    /// A row of a table. The first has the headings, and the second the [`Alignment`]s.
    Row,
}

/// One line of a text, before it is wrapped.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) kind: Kind,
    pub(crate) indent: usize,
    /// An item's bullet or number with its space; otherwise empty.
    pub(crate) marker: Range<usize>,
    /// What follows the indentation and the marker.
    pub(crate) body: Range<usize>,
}

/// Where the cells of a column stand in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Alignment {
    Start,
    Center,
    End,
}

impl Alignment {
    /// Reads a cell of a table's second row, such as `--:`.
    pub(super) fn of(delimiter: &str) -> Self {
        match delimiter.as_bytes() {
            [b':', .., b':'] => Self::Center,
            [.., b':'] => Self::End,
            _ => Self::Start,
        }
    }
}

impl Styled {
    pub(crate) fn blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        let mut line_start = 0;
        for line in self.as_str().split_terminator('\n') {
            let indent = indent_of(line);
            let start = line_start + indent;
            let end = start.max(line_start + line.trim_end_matches(' ').len());
            line_start += line.len() + 1;
            let (kind, marker) = match self.pieces_of(start..end).next() {
                None => (Kind::Blank, 0),
                Some((Role::Marker, marker)) => (Kind::Item, marker.len()),
                Some((Role::Example, _)) => (Kind::Example, 0),
                Some((Role::Heading, _)) => (Kind::Heading, 0),
                Some((Role::Subheading, _)) => (Kind::Subheading, 0),
                Some((_, first)) if first.starts_with('\t') => (Kind::Row, 0),
                Some(_) => (Kind::Paragraph, 0),
            };
            let (marker, body) = (start..start + marker, start + marker..end);
            blocks.push(Block { kind, indent, marker, body });
        }
        blocks
    }

    /// The cells of a [`Kind::Row`].
    pub(crate) fn cells(&self, row: &Block) -> Vec<Range<usize>> {
        let mut cells = Vec::new();
        let mut start = row.body.start + 1;
        for cell in self.as_str()[start..row.body.end].split('\t') {
            cells.push(start..start + cell.len());
            start += cell.len() + 1;
        }
        cells
    }

    /// The text up to its first empty line. Lines of running text are joined, and so are all others
    /// if the result must be `one_line`.
    pub(crate) fn first_paragraph(&self, one_line: bool) -> Self {
        let mut text = Self::default();
        let mut previous = Kind::Paragraph;
        for Block { kind, indent, marker, body } in self.blocks() {
            let pieces = self.pieces_of(marker.start..body.end);
            if kind == Kind::Blank {
                break;
            } else if one_line {
                text.separate(" ");
                text.push(Role::Plain, pieces.as_str());
                continue;
            } else if (previous, kind) == (Kind::Paragraph, Kind::Paragraph) {
                text.separate(" ");
                text.extend(pieces);
            } else {
                text.separate("\n");
                text.extend(self.pieces_of(marker.start - indent..body.end));
            }
            previous = kind;
        }
        text
    }
}

/// The number of spaces that `line` starts with.
pub(super) fn indent_of(line: &str) -> usize {
    line.bytes().take_while(|&byte| byte == b' ').count()
}
