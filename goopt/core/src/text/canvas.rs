//! Places pieces of text side by side, mirrored if need be.

use std::ops::Range;

use super::bidi::{self, Bidi, Flow};
use super::screen::Screen;
use super::styled::{Role, Styled};
use super::width::width;
use super::wrap::{Line, wrap};

const USUAL_PAGE: usize = 2048;
const SPACES: &str = "                                ";

/// A piece of one line.
pub(crate) struct Cell<'a> {
    /// The distance from the edge at which reading starts.
    column: usize,
    text: &'a Styled,
    range: Range<usize>,
    flow: Flow,
}

impl<'a> Cell<'a> {
    /// One `line` of `text`, or nothing if there is none.
    pub(crate) fn new(column: usize, text: &'a Styled, line: Option<Line>, flow: Flow) -> Self {
        let (indent, range) = line.map_or((0, 0..0), |line| (line.indent, line.range));
        Self { column: column + indent, text, range, flow }
    }

    fn as_str(&self) -> &'a str {
        &self.text.as_str()[self.range.clone()]
    }
}

/// Lines being written for a screen.
pub(crate) struct Canvas<'a> {
    screen: &'a Screen,
    mirrored: bool,
    out: String,
}

impl<'a> Canvas<'a> {
    /// An empty canvas, mirrored if the text is `rtl` and the screen can show that.
    pub(crate) fn new(screen: &'a Screen, rtl: bool) -> Self {
        let mirrored = cfg!(feature = "rtl") && rtl && screen.bidi != Bidi::Plain;
        Self { screen, mirrored, out: String::with_capacity(USUAL_PAGE) }
    }

    pub(crate) fn is_mirrored(&self) -> bool {
        cfg!(feature = "rtl") && self.mirrored
    }

    /// The room on a line. A mirrored one leaves the first column free, as VTE drops a mark there.
    pub(crate) fn width(&self) -> usize {
        self.screen.width - usize::from(self.is_mirrored())
    }

    /// Writes one line. The cells come in reading order and do not overlap.
    pub(crate) fn line(&mut self, cells: &[Cell<'_>]) {
        let mut used = 0;
        for index in 0..cells.len() {
            let cell = &cells[if self.is_mirrored() { cells.len() - 1 - index } else { index }];
            if !cell.range.is_empty() {
                used = self.place(cell, used);
            }
        }
        self.out.push('\n');
    }

    /// Writes `text` from `column` on, wrapped to the screen.
    pub(crate) fn paragraphs(&mut self, column: usize, text: &Styled) {
        for line in wrap(text, self.width() - column) {
            self.line(&[Cell::new(column, text, Some(line), Flow::Prose)]);
        }
    }

    /// Leaves an empty line, unless nothing is written yet or there is one already.
    pub(crate) fn gap(&mut self) {
        if !self.out.is_empty() && !self.out.ends_with("\n\n") {
            self.out.push('\n');
        }
    }

    pub(crate) fn finish(self) -> String {
        self.out
    }

    /// Writes a cell on a line of which `used` columns are filled, and gives the new number.
    fn place(&mut self, cell: &Cell<'_>, used: usize) -> usize {
        let pieces = cell.text.pieces_of(cell.range.clone());
        if !bidi::applies(self.screen.bidi, cell.as_str(), cell.flow, self.is_mirrored()) {
            let end = self.pad(cell, width(cell.as_str()), used);
            pieces.for_each(|(role, text)| self.paint(role, text));
            return end;
        }
        let arranged = bidi::arrange(self.screen, pieces, cell.flow, self.is_mirrored());
        let end = self.pad(cell, arranged.iter().map(|(_, text)| width(text)).sum(), used);
        arranged.iter().for_each(|(role, text)| self.paint(*role, text));
        end
    }

    /// Moves to the left end of a cell that is `width` wide, and gives its right end.
    #[inline(never)]
    fn pad(&mut self, cell: &Cell<'_>, width: usize, used: usize) -> usize {
        let start = if self.is_mirrored() {
            self.screen.width.saturating_sub(cell.column + width)
        } else {
            cell.column
        };
        for filled in (used..start).step_by(SPACES.len()) {
            self.out.push_str(&SPACES[..SPACES.len().min(start - filled)]);
        }
        start.max(used) + width
    }

    #[inline(never)]
    fn paint(&mut self, role: Role, text: &str) {
        match role.sequence().filter(|_| cfg!(feature = "color") && self.screen.color) {
            Some(sequence) => {
                for part in [sequence, text, "\x1b[0m"] {
                    self.out.push_str(part);
                }
            }
            None => self.out.push_str(text),
        }
    }
}
