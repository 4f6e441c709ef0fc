//! One flag, positional or command, in the user's language.

use super::{Detail, Messages, Section};
use crate::text::{Markdown, Role, Styled};

/// A flag, positional or command as help lists it. A [`Renderer`](super::Renderer) is told which
/// one it is asked about.
#[derive(Clone, Debug)]
pub struct Entry {
    pub(crate) section: Section,
    /// The canonical name.
    pub(crate) name: String,
    /// The translated heading that it stands under, if not that of its section.
    pub(crate) heading: Option<String>,
    /// What to type.
    pub(crate) label: Styled,
    pub(crate) description: String,
    /// What `-h` takes its text from, if not from the description.
    pub(crate) short_description: Option<String>,
    /// Whether the descriptions stand line by line as they are written, and are no Markdown.
    pub(crate) verbatim: bool,
    pub(super) markdown: Markdown,
    /// The notes that every style shows, in their brackets.
    pub(crate) key_notes: Styled,
    pub(crate) other_notes: Styled,
    /// The allowed values, and what each one means.
    pub(crate) choices: Vec<(String, String)>,
    pub(crate) aliases: Vec<String>,
    pub(crate) variables: Vec<String>,
    /// One of goopt's own, such as `--help`.
    pub(crate) built_in: bool,
}

impl Entry {
    /// The [canonical name](crate::Flag::name), without dashes.
    #[must_use]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The section that lists it, which tells whether it is a command, a positional, a flag or an
    /// inherited flag.
    #[must_use]
    pub fn section(&self) -> Section {
        self.section
    }

    /// The whole description in the user's language, without the notes in brackets.
    #[must_use]
    pub fn description(&self) -> &str {
        &self.description
    }

    pub(crate) fn new(section: Section, name: &str, label: Styled, description: &str) -> Self {
        Self {
            section,
            name: name.to_owned(),
            heading: None,
            label,
            description: description.trim_start_matches('\n').trim_ascii_end().to_owned(),
            short_description: None,
            verbatim: false,
            markdown: Markdown::ABSENT,
            key_notes: Styled::default(),
            other_notes: Styled::default(),
            choices: Vec::new(),
            aliases: Vec::new(),
            variables: Vec::new(),
            built_in: false,
        }
    }

    /// The label of a flag, such as `-o, --output`. Either name may be empty.
    pub(crate) fn flag_label(short: &str, long: &str) -> Styled {
        let mut label = Styled::default();
        for (dashes, name) in [("-", short), ("--", long)] {
            if !name.is_empty() {
                label.separate(", ");
                label.push_between(Role::Literal, dashes, name, "");
            }
        }
        label
    }

    /// The label of a positional or a subcommand's place: `<NAME>` or `[NAME]`, perhaps with `...`.
    #[inline(never)]
    pub(crate) fn value_label(name: &str, required: bool, many: bool) -> Styled {
        let (before, after) = if required { ("<", ">") } else { ("[", "]") };
        let mut label = Styled::default();
        label.push_between(Role::Placeholder, before, name, after);
        label.push(Role::Placeholder, if many { "..." } else { "" });
        label
    }

    /// Adds a note that even the compact style shows.
    pub(crate) fn key_note(&mut self, text: &str) {
        push_note(&mut self.key_notes, text);
    }

    pub(crate) fn note(&mut self, text: &str) {
        push_note(&mut self.other_notes, text);
    }

    /// As much of the description as `detail` shows.
    pub(crate) fn text(&self, messages: Messages<'_>, detail: Detail) -> Styled {
        let source = match &self.short_description {
            Some(short) if detail != Detail::Long => short,
            _ => &self.description,
        };
        let text = match self.verbatim {
            true => Styled::new(Role::Example, source),
            false => messages.markdown(self.markdown, source),
        };
        if detail != Detail::Long && text.has_line_break() {
            text.first_paragraph(false)
        } else {
            text
        }
    }

    /// What stands beside the label: the description, then the notes.
    pub(super) fn explanation(&self, messages: Messages<'_>, detail: Detail) -> Styled {
        let mut text = self.text(messages, detail);
        let mut notes = self.key_notes.clone();
        let choices_explained =
            detail == Detail::Long && self.choices.iter().any(|choice| !choice.1.is_empty());
        if detail != Detail::Least {
            if !self.choices.is_empty() && !choices_explained {
                let mut names = Vec::new();
                for (name, _) in &self.choices {
                    names.push(name.clone());
                }
                push_note(&mut notes, &messages.with_list("choices", names));
            }
            if !self.other_notes.is_empty() {
                notes.separate(" ");
                notes.append(&self.other_notes);
            }
            for (message, names) in [("aliases", &self.aliases), ("variable", &self.variables)] {
                if !names.is_empty() {
                    push_note(&mut notes, &messages.with_list(message, names.clone()));
                }
            }
        }
        let separator = match (text.has_line_break(), detail) {
            (false, _) => " ",
            (true, Detail::Long) => "\n\n",
            (true, _) => "\n",
        };
        if !notes.is_empty() {
            text.separate(if self.verbatim && !text.has_line_break() { "\n" } else { separator });
            text.append(&notes);
        } else if choices_explained && text.has_line_break() {
            text.separate("\n");
        }
        for (name, meaning) in self.choices.iter().filter(|_| choices_explained) {
            text.separate("\n");
            text.push(Role::Marker, "- ");
            text.push(Role::Literal, name);
            if !meaning.is_empty() {
                text.push(Role::Plain, ": ");
                let meaning = messages.markdown(self.markdown, meaning);
                text.append(&meaning.first_paragraph(meaning.has_line_break()));
            }
        }
        text
    }
}

#[inline(never)]
fn push_note(notes: &mut Styled, text: &str) {
    notes.separate(" ");
    notes.push_between(Role::Note, "[", text, "]");
}
