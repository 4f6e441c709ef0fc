//! A command's styles and colour choice, in goopt's terms.

use std::sync::Arc;

use ::clap::builder::styling::Style;
use ::clap::{ColorChoice as Choice, Command};

use super::inspect;
use super::sequences::spans;
use super::texts::{heading, system_text};
use crate::definition::Settings;
use crate::i18n::Translator;
use crate::text::{ColorChoice, Role, Styled};

/// clap has a style for "Usage:" apart from that of the other headings.
const USAGE: Role = Role::Subheading;

pub(super) fn usage_heading(translator: &Translator) -> Styled {
    Styled::new(USAGE, &heading(translator, &system_text(translator, "usage")))
}

pub(super) struct Theme {
    choice: ColorChoice,
    styles: [(Role, String); 6],
    /// The styles that stand in the application's texts. [`Role::Custom`] has the index.
    inline: Vec<String>,
}

impl Theme {
    pub(super) fn for_errors(command: &Command) -> Self {
        let (styles, start) = (command.get_styles(), |style: &Style| style.render().to_string());
        let choice = match command.get_color() {
            Choice::Auto => ColorChoice::Auto,
            Choice::Always => ColorChoice::Always,
            Choice::Never => ColorChoice::Never,
        };
        let styles = [
            (Role::Heading, start(styles.get_header())),
            (USAGE, start(styles.get_usage())),
            (Role::Literal, start(styles.get_literal())),
            (Role::Placeholder, start(styles.get_placeholder())),
            (Role::Error, start(styles.get_error())),
            (Role::Note, inspect::note_style(styles)),
        ];
        Self { choice, styles, inline: Vec::new() }
    }

    pub(super) fn for_help(command: &Command) -> Self {
        let mut theme = Self::for_errors(command);
        if command.is_disable_colored_help_set() {
            theme.choice = ColorChoice::Never;
        }
        theme
    }

    /// The role that shows text with the sequences in `style`.
    pub(super) fn role_for(&mut self, style: &str) -> Role {
        if style.is_empty() {
            return Role::Plain;
        }
        let index = self.inline.iter().position(|known| known == style).unwrap_or_else(|| {
            self.inline.push(style.to_owned());
            self.inline.len() - 1
        });
        u8::try_from(index).map_or(Role::Plain, Role::Custom)
    }

    /// A text with sequences. What has no style of its own gets the role `around`.
    pub(super) fn read(&mut self, text: &str, around: Role) -> Styled {
        let mut styled = Styled::default();
        for span in spans(text) {
            let role = if span.style.is_empty() { around } else { self.role_for(&span.style) };
            styled.push(role, span.text);
        }
        styled
    }

    /// The settings to print with.
    pub(super) fn applied_to(self, settings: &Settings) -> Arc<Settings> {
        let mut settings = settings.clone();
        let terminal = &mut settings.terminal;
        let roles = self.styles.into_iter().chain((0..=u8::MAX).map(Role::Custom).zip(self.inline));
        terminal.color = self.choice;
        terminal.colors = roles.fold(terminal.colors.clone(), |colors, (role, style)| {
            colors.with_sequence(role, style)
        });
        Arc::new(settings)
    }
}
