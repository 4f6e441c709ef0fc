//! Places pieces of text side by side, mirrored if need be.

use super::bidi::{Direction, Flow, Setup};
use super::screen::Screen;
use super::styled::{Pieces, Role, Styled};
use super::typeset::typeset;
use super::width::{WORD_BOUNDARY, width};
use super::wrap::Line;

const USUAL_PAGE: usize = 2048;

/// A piece of one line.
pub(crate) struct Cell<'a> {
    /// The distance from the edge at which reading starts.
    pub(crate) column: usize,
    pub(crate) pieces: Pieces<'a>,
    flow: Flow,
}

impl<'a> Cell<'a> {
    /// One `line` of `text`, or nothing if there is none.
    pub(crate) fn new(column: usize, text: &'a Styled, line: Option<Line>, flow: Flow) -> Self {
        let (indent, range) = line.map_or((0, 0..0), |line| (line.indent, line.range));
        Self::at(column + indent, text.pieces_of(range), flow)
    }

    pub(super) fn at(column: usize, pieces: Pieces<'a>, flow: Flow) -> Self {
        Self { column, pieces, flow }
    }
}

/// Lines being written for a screen.
pub(crate) struct Canvas<'a> {
    screen: &'a Screen,
    /// `None` if right-to-left text is sent as it stands.
    bidi: Option<Setup>,
    mirrored: bool,
    out: String,
}

impl<'a> Canvas<'a> {
    /// An empty canvas, mirrored if the text runs from right to left and the screen can show that.
    pub(crate) fn new(screen: &'a Screen, direction: Direction) -> Self {
        let bidi = direction.reordering.set_up(screen);
        Self {
            screen,
            mirrored: direction.rtl && bidi.is_some(),
            bidi,
            out: String::with_capacity(USUAL_PAGE),
        }
    }

    pub(crate) fn is_mirrored(&self) -> bool {
        self.mirrored
    }

    /// The room on a line. A mirrored one leaves the first column free, as VTE drops a mark there.
    pub(crate) fn width(&self) -> usize {
        self.screen.width - usize::from(self.mirrored)
    }

    /// Writes one line. The cells come in reading order and do not overlap.
    pub(crate) fn line(&mut self, cells: &[Cell<'_>]) {
        let mut used = 0;
        for index in 0..cells.len() {
            let cell = &cells[if self.mirrored { cells.len() - 1 - index } else { index }];
            if !cell.pieces.as_str().is_empty() {
                used = self.place(cell, used);
            }
        }
        self.out.push('\n');
    }

    /// Writes `text` from `column` on, wrapped to the screen.
    pub(crate) fn paragraphs(&mut self, column: usize, text: &Styled) {
        self.paragraphs_within(column, self.width() - column, text);
    }

    pub(super) fn paragraphs_within(&mut self, column: usize, room: usize, text: &Styled) {
        for cells in &typeset(text, column, room) {
            self.line(cells);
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
        let arranged = self.bidi.as_ref().and_then(|setup| {
            (setup.arrange)(setup, cell.pieces.clone(), cell.flow, self.mirrored)
        });
        let Some(arranged) = arranged else {
            let end = self.pad(cell, width(cell.pieces.as_str()), used);
            cell.pieces.clone().for_each(|(role, text)| self.paint(role, text));
            return end;
        };
        let end = self.pad(cell, arranged.iter().map(|(_, text)| width(text)).sum(), used);
        arranged.iter().for_each(|(role, text)| self.paint(*role, text));
        end
    }

    /// Moves to the left end of a cell that is `width` wide, and gives its right end.
    fn pad(&mut self, cell: &Cell<'_>, width: usize, used: usize) -> usize {
        let start = match self.mirrored {
            true => (self.screen.width + self.screen.unused).saturating_sub(cell.column + width),
            false => cell.column,
        };
        self.out.extend(std::iter::repeat_n(' ', start.saturating_sub(used)));
        start.max(used) + width
    }

    fn paint(&mut self, role: Role, text: &str) {
        let sequence =
            if self.screen.color { self.screen.preferences.colors.sequence(role) } else { "" };
        self.out.push_str(sequence);
        if text.is_ascii() {
            self.out.push_str(text);
        } else {
            self.out.extend(text.chars().filter(|&c| c != WORD_BOUNDARY));
        }
        self.out.push_str(if sequence.is_empty() { "" } else { "\x1b[0m" });
    }
}
