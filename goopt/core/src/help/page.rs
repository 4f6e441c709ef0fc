//! A page of help, translated and ordered but not yet laid out.

use crate::text::{Styled, has_rtl};

/// A part of a help page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Section {
    /// What the command does.
    Description,
    /// The line that shows how to call it.
    Usage,
    /// Its subcommands.
    Commands,
    /// Its positionals.
    Arguments,
    /// Its own flags, and the built-in ones.
    Options,
    /// The flags that it inherits.
    GlobalOptions,
    /// Closing remarks.
    Footer,
    /// The text above the description.
    Header,
}

/// What the terminal layout, man pages and Markdown are all made from.
#[derive(Clone, Debug, Default)]
pub(crate) struct Page {
    pub(crate) header: Styled,
    pub(crate) description: Styled,
    pub(crate) usage_heading: Styled,
    /// One line for each way to call the command.
    pub(crate) usage: Styled,
    pub(crate) tables: Vec<Table>,
    pub(crate) footer: Styled,
    /// No empty lines between the parts.
    pub(crate) dense: bool,
}

/// Rows under a heading.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) section: Section,
    /// The title that the application gave it, if it is not the section's own table.
    pub(crate) custom: Option<String>,
    /// With its colon, as that differs between languages.
    pub(crate) heading: Styled,
    pub(crate) rows: Vec<Row>,
}

/// A name and what is said about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// Extra indentation, for what belongs to the command above it.
    pub(crate) indent: usize,
    /// What a tree draws in that indentation: beside the first line, and beside the later ones.
    pub(crate) branches: Option<Box<[Styled; 2]>>,
    /// A flag or positional, not a command.
    pub(crate) is_flag: bool,
    pub(crate) label: Styled,
    pub(crate) text: Styled,
}

impl Page {
    /// Drops everything but one section.
    pub(crate) fn keep_only(&mut self, section: Section) {
        for (part, text) in [
            (Section::Header, &mut self.header),
            (Section::Description, &mut self.description),
            (Section::Usage, &mut self.usage),
            (Section::Footer, &mut self.footer),
        ] {
            if part != section {
                *text = Styled::default();
            }
        }
        self.tables.retain(|table| table.section == section);
    }

    /// Whether there is anything to read from right to left. A page that nobody has translated is
    /// not mirrored.
    pub(super) fn has_rtl(&self) -> bool {
        let rtl = |text: &Styled| has_rtl(text.as_str());
        [&self.header, &self.description, &self.usage_heading, &self.footer].into_iter().any(rtl)
            || self
                .tables
                .iter()
                .any(|table| rtl(&table.heading) || table.rows.iter().any(|row| rtl(&row.text)))
    }
}
