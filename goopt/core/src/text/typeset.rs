//! Sets a text with lists, examples and tables in a column of the screen.

use super::bidi::Flow;
use super::blocks::{Alignment, Block, Kind};
use super::canvas::Cell;
use super::styled::{Pieces, Styled};
use super::width::width;
use super::wrap::wrap_paragraph;

/// The space between the columns of a table.
const GUTTER: usize = 2;
/// A table's column is squeezed no further, even if the table then runs over the edge.
const MIN_CELL: usize = 6;
const RULE: &str = "------------------------------------------------------------------------";

/// The cells of each line of `text`, which starts in `column` and has `room` from there.
pub(crate) fn typeset(text: &Styled, column: usize, room: usize) -> Vec<Vec<Cell<'_>>> {
    let mut lines = Vec::new();
    let cell = |indent, range, flow| Cell::at(column + indent, text.pieces_of(range), flow);
    for blocks in text.blocks().chunk_by(|a, b| a.kind == Kind::Row && b.kind == Kind::Row) {
        let Block { kind, indent, marker, body } = blocks[0].clone();
        if kind == Kind::Example {
            lines.push(vec![cell(indent, body, Flow::Syntax)]);
            continue;
        }
        let indent = indent.min((room / 2).saturating_sub(marker.len()));
        if let (Kind::Row, Some(set_table)) = (kind, text.set_table) {
            set_table(text, blocks, column + indent, room - indent, &mut lines);
            continue;
        }
        let hanging = indent + marker.len();
        let mut marker =
            (kind == Kind::Item).then(|| cell(indent, marker.start..marker.end - 1, Flow::Prose));
        for range in wrap_paragraph(text, body, room.saturating_sub(hanging)) {
            let mut line = Vec::from_iter(marker.take());
            line.push(cell(hanging, range, Flow::Prose));
            lines.push(line);
        }
    }
    lines
}

/// Adds the lines of a table, whose second row is drawn as a rule.
pub(super) fn table<'a>(
    text: &'a Styled,
    rows: &[Block],
    start: usize,
    room: usize,
    lines: &mut Vec<Vec<Cell<'a>>>,
) {
    let widths = column_widths(text, rows, room);
    let delimiters = rows.get(1).map_or(Vec::new(), |row| text.cells(row));
    for (index, row) in rows.iter().enumerate() {
        let (top, mut column) = (lines.len(), start);
        for ((cell, delimiter), &room) in text.cells(row).into_iter().zip(&delimiters).zip(&widths)
        {
            let cell = if index == 1 { cell.start..cell.start } else { cell };
            for (line, range) in wrap_paragraph(text, cell, room).into_iter().enumerate() {
                let pieces = match index {
                    1 => Pieces::plain(&RULE[..room.min(RULE.len())]),
                    _ => text.pieces_of(range),
                };
                let spare = room.saturating_sub(width(pieces.as_str()));
                let indent = match Alignment::of(&text.as_str()[delimiter.clone()]) {
                    Alignment::Start => 0,
                    Alignment::Center => spare / 2,
                    Alignment::End => spare,
                };
                if lines.len() == top + line {
                    lines.push(Vec::new());
                }
                lines[top + line].push(Cell::at(column + indent, pieces, Flow::Prose));
            }
            column += room + GUTTER;
        }
    }
}

/// Each column is as wide as its widest cell. The widest columns yield until the table fits.
fn column_widths(text: &Styled, rows: &[Block], room: usize) -> Vec<usize> {
    let mut widths = Vec::new();
    for (_, row) in rows.iter().enumerate().filter(|&(index, _)| index != 1) {
        for (column, cell) in text.cells(row).into_iter().enumerate() {
            if column == widths.len() {
                widths.push(1);
            }
            widths[column] = widths[column].max(width(&text.as_str()[cell]).min(room));
        }
    }
    while widths.iter().map(|width| width + GUTTER).sum::<usize>() - GUTTER > room {
        match widths.iter_mut().max() {
            Some(widest) if *widest > MIN_CELL => *widest -= 1,
            _ => break,
        }
    }
    widths
}
