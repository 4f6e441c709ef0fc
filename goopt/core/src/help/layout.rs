//! Lays a page out for a screen.

use super::page::{Page, Row, Table};
use crate::text::{Canvas, Cell, Direction, Flow, Screen, Styled, width, wrap};

const INDENT: usize = 2;
const GUTTER: usize = 2;
/// The width of `-x, `.
const SHORT_NAME: usize = 4;
/// Descriptions get at least this many columns, and two fifths of the line.
const MIN_TEXT: usize = 24;
/// A description that stands below its name is indented at least this far.
const MIN_COLUMN: usize = 10;

/// The text of a page.
pub(crate) fn lay_out(page: &Page, screen: &Screen, direction: Direction) -> String {
    let mut canvas = Canvas::new(screen, direction.of_text(page.has_rtl()));
    let gap = |canvas: &mut Canvas<'_>| {
        if !page.dense {
            canvas.gap();
        }
    };
    canvas.paragraphs(0, &page.description);
    if !page.usage.is_empty() {
        gap(&mut canvas);
        usage(&mut canvas, page);
    }
    for rows in &page.tables {
        gap(&mut canvas);
        table(&mut canvas, rows);
    }
    if !page.footer.is_empty() {
        canvas.gap();
        canvas.paragraphs(0, &page.footer);
    }
    canvas.finish()
}

fn usage(canvas: &mut Canvas<'_>, page: &Page) {
    let mut heading = wrap(&page.usage_heading, canvas.width());
    let mut beside = heading.next();
    let mut column = width(page.usage_heading.as_str()) + usize::from(beside.is_some());
    if heading.next().is_some() || column > canvas.width() / 2 {
        canvas.paragraphs(0, &page.usage_heading);
        (beside, column) = (None, INDENT);
    }
    for line in wrap(&page.usage, canvas.width() - column) {
        canvas.line(&[
            Cell::new(0, &page.usage_heading, beside.take(), Flow::Prose),
            Cell::new(column, &page.usage, Some(line), Flow::Syntax),
        ]);
    }
}

fn table(canvas: &mut Canvas<'_>, table: &Table) {
    canvas.paragraphs(0, &table.heading);
    let room = canvas.width();
    // Long names line up with each other. Mirrored ones do so already, at their right ends.
    let is_long = |row: &Row| row.label.as_str().starts_with("--");
    let is_short = |row: &Row| row.label.as_str().starts_with('-') && !is_long(row);
    let padded = !canvas.is_mirrored() && table.rows.iter().any(is_short);
    let start = |row: &Row| {
        let extra = if padded && is_long(row) { SHORT_NAME } else { 0 };
        (INDENT + row.indent + extra).min(room / 2)
    };

    let limit = room.saturating_sub(MIN_TEXT.max(room * 2 / 5));
    let mut column = 0;
    for row in &table.rows {
        let end = start(row) + width(row.label.as_str()) + GUTTER;
        column = column.max(if end <= limit { end } else { MIN_COLUMN.max(start(row) + GUTTER) });
    }

    let mut after_paragraphs = false;
    for row in &table.rows {
        if after_paragraphs {
            canvas.gap();
        }
        write_row(canvas, row, start(row), column);
        after_paragraphs = row.text.has_line_break();
    }
}

/// Writes a label from `start` and its text from `column`, below the label if that is too wide.
fn write_row(canvas: &mut Canvas<'_>, row: &Row, start: usize, column: usize) {
    let mut labels = wrap(&row.label, canvas.width() - start);
    let mut texts = wrap(&row.text, canvas.width() - column);
    let beside = start + width(row.label.as_str()) + GUTTER <= column;
    // A tree too deep for the screen loses its branches, not its names.
    let fits = |drawing: &Styled| INDENT + width(drawing.as_str()) <= start;
    let branches = row.branches.as_deref().filter(|branches| branches.iter().all(fits));

    for index in 0.. {
        let label = labels.next();
        let text = if beside || label.is_none() { texts.next() } else { None };
        if label.is_none() && text.is_none() {
            break;
        }
        let drawing = branches.map_or(&row.label, |branches| &branches[index.min(1)]);
        let stroke = branches.and_then(|_| wrap(drawing, usize::MAX).next());
        canvas.line(&[
            Cell::new(INDENT, drawing, stroke, Flow::Drawing),
            Cell::new(start, &row.label, label, Flow::Syntax),
            Cell::new(column, &row.text, text, Flow::Prose),
        ]);
    }
}
