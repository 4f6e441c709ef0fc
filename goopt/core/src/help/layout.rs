//! Lays a page out for a screen.

use super::page::{Page, Row, Section, Table};
use crate::text::{Canvas, Cell, Direction, Flow, Screen, Styled, typeset, width, wrap};

const INDENT: usize = 2;
const GUTTER: usize = 2;
/// The width of `-x, `.
const SHORT_NAME: usize = 4;
/// The texts beside the labels get at least this many columns.
const MIN_TEXT: usize = 24;
/// A text that stands below its label is indented this far, or to the column of the others.
const BELOW: usize = 10;

/// The text of a page.
pub(super) fn lay_out(page: &Page, screen: &Screen, direction: Direction) -> String {
    let mut canvas = Canvas::new(screen, direction.of_text(page.has_rtl()));
    let gap = |canvas: &mut Canvas<'_>| {
        if !page.dense {
            canvas.gap();
        }
    };
    canvas.paragraphs(0, &page.header);
    if !page.description.is_empty() {
        gap(&mut canvas);
        canvas.paragraphs(0, &page.description);
    }
    if !page.usage.is_empty() {
        gap(&mut canvas);
        usage(&mut canvas, page);
    }
    let columns = Columns::of(page, &canvas);
    for table in &page.tables {
        gap(&mut canvas);
        columns.write(&mut canvas, table);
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

/// Where the labels and texts of a page stand. All its tables line up with each other.
struct Columns {
    room: usize,
    /// Whether a long name that has no short one before it is indented as if it had.
    pads_long_names: bool,
    /// Whether the text of each flag goes below it, because one has several paragraphs.
    stacks_flags: bool,
    /// Where the texts beside their labels start.
    text: usize,
}

impl Columns {
    fn of(page: &Page, canvas: &Canvas<'_>) -> Self {
        let mut columns =
            Self { room: canvas.width(), pads_long_names: false, stacks_flags: false, text: 0 };
        for row in page.tables.iter().flat_map(|table| &table.rows) {
            let has_short_name = row.label.as_str().starts_with('-') && !starts_with_long_name(row);
            // Mirrored names line up already, at their right ends.
            columns.pads_long_names |= has_short_name && !canvas.is_mirrored();
            columns.stacks_flags |= row.is_flag && row.text.has_several_paragraphs();
        }
        for table in &page.tables {
            if !columns.stacks(table) {
                columns.text = columns.text.max(columns.needed_by(table));
            }
        }
        columns
    }

    /// The first column that is clear of the labels of `table`. A label that takes over half the
    /// line has its text on the next, and so squeezes no other.
    fn needed_by(&self, table: &Table) -> usize {
        let limit = (self.room / 2 + GUTTER).min(self.room.saturating_sub(MIN_TEXT));
        let clear_of = |row: &Row| {
            let end = self.start(row) + width(row.label.as_str()) + GUTTER;
            if end <= limit { end } else { self.below(self.start(row)) }
        };
        table.rows.iter().map(clear_of).max().unwrap_or(0)
    }

    /// Commands and positionals have short labels, so they leave the common column if their texts
    /// need the room.
    fn text_of(&self, table: &Table) -> usize {
        let wraps = |row: &Row| self.text + width(row.text.as_str()) > self.room;
        let needs_room = matches!(table.section, Section::Commands | Section::Arguments)
            && table.rows.iter().any(wraps);
        if needs_room { self.needed_by(table) } else { self.text }
    }

    fn stacks(&self, table: &Table) -> bool {
        self.stacks_flags && table.rows.iter().any(|row| row.is_flag)
    }

    /// Where the label of `row` starts.
    #[inline(never)]
    fn start(&self, row: &Row) -> usize {
        let padding =
            if self.pads_long_names && starts_with_long_name(row) { SHORT_NAME } else { 0 };
        (INDENT + row.indent + padding).min(self.room / 2)
    }

    /// Where a text starts below a label that does at `start`.
    fn below(&self, start: usize) -> usize {
        BELOW.max(start + GUTTER)
    }

    fn write(&self, canvas: &mut Canvas<'_>, table: &Table) {
        canvas.paragraphs(0, &table.heading);
        let (is_stacked, text) = (self.stacks(table), self.text_of(table));
        let mut needs_gap = false;
        for row in &table.rows {
            if needs_gap {
                canvas.gap();
            }
            let start = self.start(row);
            let is_beside = !is_stacked && start + width(row.label.as_str()) + GUTTER <= text;
            let column = if is_stacked { self.below(start) } else { text };
            write_row(canvas, row, start, column, is_beside);
            needs_gap = is_stacked || row.text.has_several_paragraphs();
        }
    }
}

fn starts_with_long_name(row: &Row) -> bool {
    row.label.as_str().starts_with("--")
}

/// Writes a label from `start`, and its text from `column`, beside it or below it.
fn write_row(canvas: &mut Canvas<'_>, row: &Row, start: usize, column: usize, is_beside: bool) {
    let mut labels = wrap(&row.label, canvas.width() - start);
    let mut texts = typeset(&row.text, column, canvas.width() - column).into_iter();
    // A tree too deep for the screen loses its branches, not its names.
    let fits = |drawing: &Styled| INDENT + width(drawing.as_str()) <= start;
    let branches = row.branches.as_deref().filter(|branches| branches.iter().all(fits));

    for index in 0.. {
        let label = labels.next();
        let text = if is_beside || label.is_none() { texts.next() } else { None };
        if label.is_none() && text.is_none() {
            break;
        }
        let drawing = branches.map_or(&row.label, |branches| &branches[index.min(1)]);
        let stroke = branches.and_then(|_| wrap(drawing, usize::MAX).next());
        let mut cells = vec![
            Cell::new(INDENT, drawing, stroke, Flow::Drawing),
            Cell::new(start, &row.label, label, Flow::Syntax),
        ];
        cells.append(&mut text.unwrap_or_default());
        canvas.line(&cells);
    }
}
