//! Writes text in roff, the language of man pages.
//!
//! The `roff` crate is not used: it leaves the arguments of a request unescaped, and cannot offer
//! the break points that a Chinese or Japanese line needs.

use super::{title, units};
use crate::text::{Block, Kind, Pieces, Role, Styled, WORD_BOUNDARY, typeset, width, wrap};

/// groff breaks lines only at spaces, and warns of a word that does not fit. A word wider than
/// this is given further break points.
const LONG_WORD: usize = 40;
const BREAK_POINT_DISTANCE: usize = 12;
/// What `man` leaves of 80 columns beside a flag. A table is laid out here for that width, because
/// not every reader of a man page runs `tbl`.
const TABLE_WIDTH: usize = 64;

/// What a heading starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Section,
    Subsection,
    /// Nothing: the heading is a bold line.
    Paragraph,
}

/// A page being written. Text enters only through `escape`.
pub(super) struct Roff {
    out: String,
    /// Whether nothing has been written since the last heading.
    is_fresh: bool,
}

impl Roff {
    pub(super) fn new(name: &str, source: &str, manual: &str) -> Self {
        let mut roff = Self { out: ".\\\" -*- coding: UTF-8 -*-\n".into(), is_fresh: true };
        // Without a last argument groff would put an English name of the section at the top.
        roff.request("TH", &[name, "1", "", source, manual]);
        // Hyphenating would use English rules, and would split flags.
        // From 1.23 on, groff's macros restore both settings from `HY` and `AD`, as after each `TP`.
        roff.out.push_str(".nr HY 0\n.ds AD l\n.nh\n.ad l\n");
        roff
    }

    pub(super) fn finish(self) -> String {
        self.out
    }

    pub(super) fn request(&mut self, name: &str, arguments: &[&str]) {
        self.out.push('.');
        self.out.push_str(name);
        for argument in arguments {
            self.out.push_str(" \"");
            self.words(&Styled::plain(argument).as_str().replace('\n', " "));
            self.out.push('"');
        }
        self.out.push('\n');
        self.is_fresh = matches!(name, "SH" | "SS");
    }

    pub(super) fn heading(&mut self, title: &str, level: Level) {
        match level {
            Level::Section => self.request("SH", &[&title.to_uppercase()]),
            Level::Subsection => self.request("SS", &[title]),
            Level::Paragraph => {
                self.request("PP", &[]);
                self.line(Styled::new(Role::Heading, title).pieces());
            }
        }
    }

    /// A label with its text indented below it.
    pub(super) fn row(&mut self, label: &Styled, text: &Styled) {
        self.request("TP", &[]);
        self.out.push_str("\\&");
        self.line(label.pieces());
        let blocks = text.blocks();
        let is_simple = |block: &&Block| {
            block.kind == Kind::Blank || (block.kind == Kind::Paragraph && block.indent == 0)
        };
        let (simple, others) = blocks.split_at(blocks.iter().take_while(is_simple).count());
        let mut before = None;
        for block in simple {
            if block.kind == Kind::Blank {
                before = before.and(Some("sp"));
                continue;
            }
            if let Some(request) = before.replace("br") {
                self.request(request, &[]);
            }
            self.line(text.pieces_of(block.body.clone()));
        }
        // A new paragraph would lose the row's indentation, unless that becomes the margin.
        if !others.is_empty() {
            self.request("RS", &[]);
            self.blocks(text, others, Level::Paragraph, before == Some("sp"));
            self.request("RE", &[]);
        }
    }

    /// Starts a paragraph, and writes a text whose headings have `level`.
    pub(super) fn text(&mut self, text: &Styled, level: Level) {
        self.blocks(text, &text.blocks(), level, true);
    }

    fn blocks(&mut self, text: &Styled, blocks: &[Block], level: Level, mut is_apart: bool) {
        let mut after_item = false;
        for unit in units(blocks) {
            let Block { kind, indent, marker, body } = unit[0].clone();
            let words = &text.as_str()[body.clone()];
            let is_shifted = indent > 0 && matches!(kind, Kind::Paragraph | Kind::Item | Kind::Row);
            if kind == Kind::Paragraph && after_item && is_shifted && !is_apart {
                self.line(text.pieces_of(body));
                continue;
            }
            let is_fresh = self.is_fresh;
            if is_shifted {
                self.request("RS", &[&indent.to_string()]);
            }
            if matches!(kind, Kind::Paragraph | Kind::Example | Kind::Row) && !is_fresh {
                self.request(if is_apart || after_item { "PP" } else { "br" }, &[]);
            }
            match kind {
                Kind::Blank => {}
                Kind::Paragraph => self.line(text.pieces_of(body)),
                Kind::Heading => self.heading(title(words), level),
                Kind::Subheading if level == Level::Section => {
                    self.heading(title(words), Level::Subsection)
                }
                Kind::Subheading => self.heading(title(words), Level::Paragraph),
                Kind::Item => {
                    let tag = match text.as_str()[marker].trim_end() {
                        "-" | "*" | "+" => "•",
                        other => other,
                    };
                    self.request("IP", &[tag, &(width(tag) + 1).to_string()]);
                    self.line(text.pieces_of(body));
                }
                Kind::Example | Kind::Row => self.unfilled(text, unit),
            }
            if is_shifted {
                self.request("RE", &[]);
            }
            after_item = kind == Kind::Item || (after_item && kind == Kind::Blank);
            is_apart = kind == Kind::Blank;
        }
    }

    /// Writes code or a table as a terminal would show it.
    fn unfilled(&mut self, text: &Styled, unit: &[Block]) {
        let (first, last) = (&unit[0], &unit[unit.len() - 1]);
        let margin = if first.kind == Kind::Example { first.indent } else { 0 };
        let mut lines = Styled::default();
        lines.extend(text.pieces_of(first.body.start - margin..last.body.end));
        self.request("EX", &[]);
        for cells in typeset(&lines, 0, TABLE_WIDTH) {
            let mut used = 0;
            for cell in cells.into_iter().filter(|cell| !cell.pieces.as_str().is_empty()) {
                self.out.push_str(&" ".repeat(cell.column.saturating_sub(used)));
                used = cell.column + width(cell.pieces.as_str());
                self.escape(cell.pieces.as_str());
            }
            self.out.push('\n');
        }
        self.request("EE", &[]);
    }

    fn line(&mut self, pieces: Pieces<'_>) {
        for (role, text) in pieces {
            self.piece(role, &text.replace('\n', " "));
        }
        self.out.push('\n');
        self.is_fresh = false;
    }

    fn piece(&mut self, role: Role, text: &str) {
        let font = match role {
            Role::Literal | Role::Heading | Role::Strong => "\\fB",
            Role::Placeholder | Role::Emphasis => "\\fI",
            _ => return self.words(text),
        };
        self.out.push_str(font);
        self.words(text);
        self.out.push_str("\\fR");
    }

    fn words(&mut self, text: &str) {
        for word in text.split_inclusive(' ') {
            if width(word) <= LONG_WORD {
                self.escape(word);
                continue;
            }
            let mut done = 0;
            for line in wrap(&Styled::plain(word), BREAK_POINT_DISTANCE).skip(1) {
                self.escape(&word[done..line.range.start]);
                self.out.push_str("\\:");
                done = line.range.start;
            }
            self.escape(&word[done..]);
        }
    }

    fn escape(&mut self, text: &str) {
        for c in text.chars() {
            match c {
                '.' if self.out.ends_with('\n') => self.out.push_str("\\&."),
                '\\' => self.out.push_str("\\e"),
                // groff would typeset these, and they could no longer be pasted into a shell.
                '-' => self.out.push_str("\\-"),
                '\'' => self.out.push_str("\\(aq"),
                '"' => self.out.push_str("\\(dq"),
                '`' => self.out.push_str("\\(ga"),
                '~' => self.out.push_str("\\(ti"),
                '^' => self.out.push_str("\\(ha"),
                '•' => self.out.push_str("\\(bu"),
                WORD_BOUNDARY => self.out.push_str("\\:"),
                _ => self.out.push(c),
            }
        }
    }
}
