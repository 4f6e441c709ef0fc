//! Man pages.
//!
//! The `roff` crate is not used: it leaves the arguments of a request unescaped, and cannot offer
//! the break points that a Chinese or Japanese line needs.

use super::{Chapter, title};
use crate::help::{Detail, Page, Row};
use crate::i18n::{Message, Translator};
use crate::text::{Role, Styled, width, wrap};

/// groff breaks lines only at spaces, and warns of a word that does not fit. A word wider than
/// this is given further break points.
const LONG_WORD: usize = 40;
const BREAK_POINT_DISTANCE: usize = 12;

/// The page of the first chapter, with a section for each further one. `related` names other pages.
pub(super) fn page(
    chapters: &[Chapter],
    related: &[&str],
    version: Option<&str>,
    translator: &Translator,
) -> String {
    let Some((main, others)) = chapters.split_first() else { return String::new() };
    let word = |name: &str| translator.format(&Message::new(["goopt.man.", name].concat()));
    let program = main.topic.call.split(' ').next().unwrap_or_default();
    let source =
        version.map_or_else(|| program.to_owned(), |version| format!("{program} {version}"));

    let mut roff = Roff(String::from(".\\\" -*- coding: UTF-8 -*-\n"));
    // Without a last argument groff would put an English name of the section at the top.
    roff.request("TH", &[&main.name.to_uppercase(), "1", "", &source, program]);
    // Hyphenating would use English rules, and would split flags.
    // From 1.23 on, groff's macros restore both settings from `HY` and `AD`, as after each `TP`.
    roff.0.push_str(".nr HY 0\n.ds AD l\n.nh\n.ad l\n");

    roff.request("SH", &[&word("name")]);
    let mut name = Styled::plain(&main.name);
    let summary = Detail::Short.cut(main.page.description.as_str());
    if !summary.is_empty() {
        name.push(Role::Plain, " - ");
        name.append(&summary);
    }
    roff.text(&name);
    roff.request("SH", &[&word("synopsis")]);
    roff.text(&main.page.usage);
    if !main.page.description.is_empty() {
        roff.request("SH", &[&word("description")]);
        roff.text(&main.page.description);
    }
    roff.tables(&main.page, "SH");

    for chapter in others {
        roff.request("SH", &[&chapter.topic.call]);
        roff.text(&chapter.page.usage);
        roff.paragraph(&chapter.page.description);
        roff.tables(&chapter.page, "SS");
    }

    let variables = variables(chapters);
    if !variables.is_empty() {
        roff.request("SH", &[&word("environment")]);
        variables.iter().for_each(|row| roff.row(row));
    }
    if let Some(version) = version {
        roff.request("SH", &[&word("version")]);
        roff.text(&Styled::plain(version));
    }
    if !related.is_empty() {
        roff.request("SH", &[&word("see_also")]);
        let mut list = Styled::default();
        for name in related {
            list.separate(", ");
            list.push(Role::Literal, name);
            list.push(Role::Plain, "(1)");
        }
        roff.text(&list);
    }
    roff.0
}

/// A row for each variable, which names the flag that it sets.
fn variables(chapters: &[Chapter]) -> Vec<Row> {
    let mut rows = Vec::new();
    for flag in chapters.iter().flat_map(|chapter| &chapter.topic.flags) {
        for variable in &flag.variables {
            let mut text = flag.label.clone();
            text.separate("\n");
            text.append(&Detail::Short.cut(&flag.description));
            rows.push(Row { label: Styled::new(Role::Literal, variable), text, ..Row::default() });
        }
    }
    rows
}

/// A page being written. Text enters only through `escape`.
struct Roff(String);

impl Roff {
    fn request(&mut self, name: &str, arguments: &[&str]) {
        self.0.push('.');
        self.0.push_str(name);
        for argument in arguments {
            self.0.push_str(" \"");
            self.words(&Styled::plain(argument).as_str().replace('\n', " "));
            self.0.push('"');
        }
        self.0.push('\n');
    }

    fn tables(&mut self, page: &Page, level: &str) {
        for table in &page.tables {
            let title = title(&table.heading);
            self.request(
                level,
                &[&if level == "SH" { title.to_uppercase() } else { title.into() }],
            );
            table.rows.iter().for_each(|row| self.row(row));
        }
        self.paragraph(&page.footer);
    }

    fn row(&mut self, row: &Row) {
        self.request("TP", &[]);
        self.0.push_str("\\&");
        for (role, text) in row.label.pieces() {
            self.piece(role, &text.replace('\n', " "));
        }
        self.0.push('\n');
        self.text(&row.text);
    }

    fn paragraph(&mut self, text: &Styled) {
        if !text.is_empty() {
            self.request("PP", &[]);
            self.text(text);
        }
    }

    /// Writes running text, keeping its line breaks and its indentation.
    fn text(&mut self, text: &Styled) {
        let mut before = None;
        for line in wrap(text, usize::MAX) {
            if line.range.is_empty() {
                before = before.and(Some("sp"));
                continue;
            }
            if let Some(request) = before.replace("br") {
                self.request(request, &[]);
            }
            self.0.push_str(&"\\ ".repeat(line.indent));
            for (role, piece) in text.pieces_of(line.range) {
                self.piece(role, piece);
            }
            self.0.push('\n');
        }
    }

    fn piece(&mut self, role: Role, text: &str) {
        let font = match role {
            Role::Literal | Role::Heading => "\\fB",
            Role::Placeholder => "\\fI",
            _ => return self.words(text),
        };
        self.0.push_str(font);
        self.words(text);
        self.0.push_str("\\fR");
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
                self.0.push_str("\\:");
                done = line.range.start;
            }
            self.escape(&word[done..]);
        }
    }

    fn escape(&mut self, text: &str) {
        for c in text.chars() {
            match c {
                '.' if self.0.ends_with('\n') => self.0.push_str("\\&."),
                '\\' => self.0.push_str("\\e"),
                // groff would typeset these, and they could no longer be pasted into a shell.
                '-' => self.0.push_str("\\-"),
                '\'' => self.0.push_str("\\(aq"),
                '"' => self.0.push_str("\\(dq"),
                '`' => self.0.push_str("\\(ga"),
                '~' => self.0.push_str("\\(ti"),
                '^' => self.0.push_str("\\(ha"),
                _ => self.0.push(c),
            }
        }
    }
}
