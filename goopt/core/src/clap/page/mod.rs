//! The help of a clap command in another language.
//!
//! It has clap's template and clap's layout, but goopt lays it out, since clap can neither break
//! Chinese or Japanese lines nor mirror a page. `template` fills the template with the `lists`,
//! and `layout` fits the result to a screen.

mod layout;
mod lists;
mod template;

pub(super) use lists::Notes;
pub(super) use template::{DEFAULT_TEMPLATE, compose};

use crate::text::Styled;

/// Text that is translated and in order, but not yet laid out.
#[derive(Default)]
pub(super) struct Page {
    blocks: Vec<Block>,
}

enum Block {
    /// One line of prose, which may be empty.
    Line(Styled),
    /// The ways to call a command, beside a heading or an indentation.
    Usage {
        lead: Styled,
        lines: Styled,
    },
    List(List),
}

/// Arguments or commands whose descriptions share a column.
#[derive(Default)]
struct List {
    rows: Vec<Row>,
    /// Each description stands below its label, however wide the screen is.
    is_stacked: bool,
    /// An empty line divides the rows.
    is_spaced: bool,
}

#[derive(Default)]
struct Row {
    /// Extra indentation, so that a flag without a short name lines up with the long names.
    indent: usize,
    label: Styled,
    text: Styled,
    /// The possible values, each with its meaning.
    choices: Vec<(Styled, Styled)>,
    /// The notes of a long help, which come last. Those of a short help are part of the text.
    notes: Styled,
}

impl Page {
    /// The usage line under an error.
    pub(super) fn usage(mut lead: Styled, lines: Styled) -> Self {
        lead.separate(" ");
        Self { blocks: vec![Block::Usage { lead, lines }] }
    }
}
