//! Lays a page out for a screen.

use super::page::{Page, Row, Table};
use crate::text::{Canvas, Cell, Flow, Screen, width, wrap};

const INDENT: usize = 2;
const GUTTER: usize = 2;
/// The width of `-x, `.
const SHORT_NAME: usize = 4;
/// Descriptions get at least this many columns, and two fifths of the line.
const MIN_TEXT: usize = 24;
/// A description that stands below its name is indented at least this far.
const MIN_COLUMN: usize = 10;

/// The text of a page. `rtl` says that its language is written from right to left.
pub(crate) fn lay_out(page: &Page, screen: &Screen, rtl: bool) -> String {
    let mut canvas = Canvas::new(screen, rtl && page.has_rtl());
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
    let heading = wrap(&page.usage_heading, canvas.width());
    let mut beside = heading.first();
    let mut column = width(page.usage_heading.as_str()) + heading.len();
    if heading.len() > 1 || column > canvas.width() / 2 {
        canvas.paragraphs(0, &page.usage_heading);
        (beside, column) = (None, INDENT);
    }
    for line in wrap(&page.usage, canvas.width() - column) {
        canvas.line(&[
            Cell::new(0, &page.usage_heading, beside.take(), Flow::Prose),
            Cell::new(column, &page.usage, Some(&line), Flow::Syntax),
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
        (INDENT + row.indent + width(row.branch.as_str()) + extra).min(room / 2)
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
        after_paragraphs = row.text.as_str().contains('\n');
    }
}

/// Writes a label from `start` and its text from `column`, below the label if that is too wide.
fn write_row(canvas: &mut Canvas<'_>, row: &Row, start: usize, column: usize) {
    let labels = wrap(&row.label, canvas.width() - start);
    let texts = wrap(&row.text, canvas.width() - column);
    let fits = start + width(row.label.as_str()) + GUTTER <= column;
    let first_text = if fits { 0 } else { labels.len() };
    let branches = [wrap(&row.branch, usize::MAX), wrap(&row.trunk, usize::MAX)];
    // A tree too deep for the screen loses its branches, not its names.
    let drawn = INDENT + width(row.branch.as_str()).max(width(row.trunk.as_str())) <= start;

    for index in 0..labels.len().max(first_text + texts.len()) {
        let drawing = if index == 0 { &row.branch } else { &row.trunk };
        let text = index.checked_sub(first_text).and_then(|index| texts.get(index));
        canvas.line(&[
            Cell::new(
                INDENT,
                drawing,
                branches[index.min(1)].first().filter(|_| drawn),
                Flow::Drawing,
            ),
            Cell::new(start, &row.label, labels.get(index), Flow::Syntax),
            Cell::new(column, &row.text, text, Flow::Prose),
        ]);
    }
}
