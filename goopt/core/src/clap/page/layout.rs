//! Fits a page to a screen.

use std::ops::Range;

use super::{Block, List, Page};
use crate::i18n::Translator;
use crate::text::{Canvas, Cell, Flow, Screen, Styled, has_rtl, width, wrap};

const INDENT: usize = 2;
const GUTTER: usize = 2;
/// Where a description starts that stands below its label.
const STACKED_COLUMN: usize = 10;

impl Page {
    /// The text of the page. One that nobody has translated is not mirrored.
    pub(in crate::clap) fn lay_out(&self, screen: &Screen, translator: &Translator) -> String {
        let mut canvas = Canvas::new(screen, translator.direction().of_text(self.has_rtl()));
        for block in &self.blocks {
            match block {
                Block::Line(line) => prose(&mut canvas, line),
                Block::Usage { lead, lines } => {
                    let column = width(lead.as_str());
                    beside(&mut canvas, (0, lead, Flow::Prose), (column, lines, Flow::Syntax));
                }
                Block::List(rows) => list(&mut canvas, rows),
            }
        }
        canvas.finish()
    }

    fn has_rtl(&self) -> bool {
        self.blocks.iter().any(|block| match block {
            Block::Line(text) | Block::Usage { lead: text, .. } => has_rtl(text.as_str()),
            Block::List(list) => list.rows.iter().any(|row| has_rtl(row.text.as_str())),
        })
    }
}

/// An indented line with a gap in it is a row of a table that the application has drawn by hand.
/// Its second column wraps in itself.
fn prose(canvas: &mut Canvas<'_>, line: &Styled) {
    let text = line.as_str().trim_end();
    let start = text.len() - text.trim_start().len();
    match text[start..].find("  ").filter(|_| start > 0) {
        _ if text.is_empty() => canvas.line(&[]),
        Some(gap) => {
            let second = text.len() - text[start + gap..].trim_start().len();
            let (name, rest) = (part(line, 0..start + gap), part(line, second..text.len()));
            let column = width(&text[..second]);
            beside(canvas, (0, &name, Flow::Prose), (column, &rest, Flow::Prose));
        }
        None => canvas.paragraphs(0, line),
    }
}

fn part(text: &Styled, range: Range<usize>) -> Styled {
    let mut part = Styled::default();
    part.extend(text.pieces_of(range));
    part
}

fn list(canvas: &mut Canvas<'_>, list: &List) {
    let labels = list.rows.iter().map(|row| row.indent + width(row.label.as_str()));
    let shared = INDENT + labels.max().unwrap_or_default() + GUTTER;
    // As in clap, wide labels give way if a description does not fit beside them.
    let room = canvas.width();
    let is_cramped = shared * 5 > room * 2
        && list.rows.iter().any(|row| shared + width(row.text.as_str()) > room);
    let column = if list.is_stacked || is_cramped { STACKED_COLUMN } else { shared };

    for (index, row) in list.rows.iter().enumerate() {
        if index > 0 && list.is_spaced {
            canvas.gap();
        }
        // A mirrored list lines up at its right ends.
        let start = INDENT + if canvas.is_mirrored() { 0 } else { row.indent };
        let (label, text) = ((start, &row.label, Flow::Syntax), (column, &row.text, Flow::Prose));
        if list.is_stacked || is_cramped {
            alone(canvas, label);
            alone(canvas, text);
        } else {
            beside(canvas, label, text);
        }
        let names = row.choices.iter().map(|(name, _)| width(name.as_str()));
        let meanings = column + names.max().unwrap_or_default() + 1;
        for (name, meaning) in &row.choices {
            beside(canvas, (column, name, Flow::Prose), (meanings, meaning, Flow::Prose));
        }
        if !row.notes.is_empty() {
            if !row.text.is_empty() {
                canvas.gap();
            }
            alone(canvas, (column, &row.notes, Flow::Prose));
        }
    }
}

/// A text, the column where it starts, and how its words follow each other.
type Placed<'a> = (usize, &'a Styled, Flow);

fn alone(canvas: &mut Canvas<'_>, (column, text, flow): Placed<'_>) {
    let column = column.min(canvas.width() / 2);
    for line in wrap(text, canvas.width() - column) {
        canvas.line(&[Cell::new(column, text, Some(line), flow)]);
    }
}

/// Writes a one-line label and a text side by side, or one below the other if room is short.
fn beside(canvas: &mut Canvas<'_>, label: Placed<'_>, text: Placed<'_>) {
    let ((start, name, name_flow), (column, body, body_flow)) = (label, text);
    let room = canvas.width();
    let is_squeezed = column * 4 > room * 3 && column + width(body.as_str()) > room;
    if body.is_empty() || is_squeezed {
        alone(canvas, label);
        return alone(canvas, (start + 2 * INDENT, body, body_flow));
    }
    let mut first = wrap(name, usize::MAX).next();
    for line in wrap(body, room - column) {
        canvas.line(&[
            Cell::new(start, name, first.take(), name_flow),
            Cell::new(column, body, Some(line), body_flow),
        ]);
    }
}
