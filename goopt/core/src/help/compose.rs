//! Arranges a topic as a page, in one of the styles.

use std::borrow::Cow;

use super::page::Table;
use super::renderer::{Part, Rewrite};
use super::{Context, Entry, Messages, Options, Page, Row, Section, Style, Topic};
use crate::text::{Role, Styled, width};

/// How much is said about each entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// The first paragraph and the key notes.
    Least,
    /// The first paragraph and all notes.
    Short,
    Long,
}

/// What a tree is drawn with: before a command, before the last of its siblings, and beside the
/// lines below each of the two.
pub(super) type Branches = [String; 4];

/// Makes pages of topics.
#[derive(Clone, Copy)]
pub(crate) struct Composer<'a> {
    pub(super) messages: Messages<'a>,
    pub(super) detail: Detail,
    branches: Option<&'a Branches>,
    renderer: Option<&'a dyn Rewrite>,
}

impl<'a> Composer<'a> {
    pub(crate) fn new(messages: Messages<'a>, detail: Detail) -> Self {
        Self { messages, detail, branches: None, renderer: None }
    }

    /// The same with the application's tree and renderer.
    pub(crate) fn customized(self, options: &'a Options) -> Self {
        Self {
            branches: options.branches.as_deref(),
            renderer: options.renderer.as_deref(),
            ..self
        }
    }

    pub(crate) fn page(&self, topic: &Topic, style: Style) -> Page {
        let description = topic.entry.text(self.messages, self.detail);
        Page {
            header: self.rewrite(
                topic,
                Part::Header,
                self.messages.markdown(topic.entry.markdown, &topic.header),
            ),
            description: self.rewrite(topic, Part::Description, description),
            usage_heading: self.heading(topic, Section::Usage, &self.messages.get("usage")),
            usage: self.rewrite(topic, Part::Usage, topic.usage.clone()),
            tables: self.tables(topic, style, self.detail_of_commands()),
            footer: self.rewrite(
                topic,
                Part::Footer,
                self.messages.markdown(topic.entry.markdown, &topic.footer),
            ),
            dense: style == Style::Compact,
        }
    }

    /// A subcommand's long description is on its own page.
    fn detail_of_commands(&self) -> Detail {
        if self.detail == Detail::Long { Detail::Short } else { self.detail }
    }

    /// The lists of a page. `detail` is that of the commands in them.
    pub(super) fn tables(&self, topic: &Topic, style: Style, detail: Detail) -> Vec<Table> {
        let mut tables = Vec::new();
        let commands = &topic.commands;
        let is_shown = |command: &&Topic| style != Style::Tree || !command.entry.built_in;
        for (index, command) in commands.iter().enumerate().filter(|(_, c)| is_shown(c)) {
            let rows = self.rows_for(&mut tables, topic, &command.entry);
            match style {
                Style::Grouped => self.group(rows, topic, command, "", detail),
                Style::Tree => {
                    let mut later = commands[index + 1..].iter().filter(is_shown);
                    let last = !later.any(|other| other.entry.heading == command.entry.heading);
                    self.branch(rows, topic, command, "", last);
                }
                _ => rows.push(self.row(topic, &command.entry, detail)),
            }
        }
        for section in [Section::Arguments, Section::Options, Section::GlobalOptions] {
            for own_heading in [false, true] {
                for flag in &topic.flags {
                    if flag.section == section && flag.heading.is_some() == own_heading {
                        let row = self.row(topic, flag, self.detail);
                        self.rows_for(&mut tables, topic, flag).push(row);
                    }
                }
            }
        }
        tables
    }

    /// The rows of the table that `entry` belongs in, which is added if need be.
    fn rows_for<'t>(
        &self,
        tables: &'t mut Vec<Table>,
        topic: &Topic,
        entry: &Entry,
    ) -> &'t mut Vec<Row> {
        // Own and inherited flags that name the same heading stand under it together.
        let is_flags = |section| entry.heading.is_some() && section != Section::Commands;
        let holds = |table: &Table| {
            table.custom == entry.heading
                && (table.section == entry.section
                    || (is_flags(table.section) && is_flags(entry.section)))
        };
        let index = tables.iter().rposition(holds).unwrap_or_else(|| {
            let title = entry.heading.as_deref().map(Cow::Borrowed).unwrap_or_else(|| {
                self.messages.get(match entry.section {
                    Section::Commands => "commands",
                    Section::Arguments => "arguments",
                    Section::GlobalOptions => "global_options",
                    _ => "options",
                })
            });
            tables.push(Table {
                section: entry.section,
                custom: entry.heading.clone(),
                heading: self.heading(topic, entry.section, &title),
                rows: Vec::new(),
            });
            tables.len() - 1
        });
        &mut tables[index].rows
    }

    /// Adds a command, its flags, and the same for each command below it.
    fn group(&self, rows: &mut Vec<Row>, top: &Topic, command: &Topic, way: &str, detail: Detail) {
        let mut row = self.row(top, &command.entry, detail);
        let mut label = Styled::new(Role::Literal, way);
        label.append(&row.label);
        row.label = label;
        rows.push(row);
        for flag in &command.flags {
            rows.push(Row { indent: 2, ..self.row(command, flag, self.detail) });
        }
        let way = [way, command.entry.label.as_str(), " "].concat();
        for child in &command.commands {
            self.group(rows, command, child, &way, detail);
        }
    }

    /// Adds a command and all below it. `trunk` is what its ancestors draw beside it.
    fn branch(&self, rows: &mut Vec<Row>, top: &Topic, command: &Topic, trunk: &str, last: bool) {
        let piece = |index: usize| match (self.branches, index) {
            (Some(branches), _) => &branches[index],
            (None, 0) => "├── ",
            (None, 1) => "└── ",
            (None, 2) => "│   ",
            (None, _) => "    ",
        };
        let below = [trunk, piece(2 + usize::from(last))].concat();
        let branch = Styled::plain(&[trunk, piece(last.into())].concat());
        let mut row = self.row(top, &command.entry, self.detail_of_commands());
        row.indent = width(branch.as_str());
        row.branches = Some(Box::new([branch, Styled::plain(&below)]));
        rows.push(row);
        for (index, child) in command.commands.iter().enumerate() {
            self.branch(rows, command, child, &below, index + 1 == command.commands.len());
        }
    }

    fn row(&self, topic: &Topic, entry: &Entry, detail: Detail) -> Row {
        let label = self.rewrite(topic, Part::Label(entry), entry.label.clone());
        let text = entry.explanation(self.messages, detail);
        Row {
            indent: 0,
            branches: None,
            is_flag: entry.section != Section::Commands,
            label,
            text: self.rewrite(topic, Part::Explanation(entry), text),
        }
    }

    fn heading(&self, topic: &Topic, section: Section, title: &str) -> Styled {
        self.rewrite(topic, Part::Heading(section), self.messages.heading(title))
    }

    #[inline(never)]
    fn rewrite(&self, topic: &Topic, part: Part<'_>, text: Styled) -> Styled {
        match self.renderer {
            Some(renderer) => {
                renderer.rewrite(&Context::new(topic, self.messages.translator), part, text)
            }
            None => text,
        }
    }
}
