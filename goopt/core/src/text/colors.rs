//! Whether text is coloured, and how.

use std::sync::Arc;

use super::styled::Role;

/// Whether help and errors are coloured. See [`Parser::color`](crate::Parser::color).
///
/// Without the feature `color`, [`Auto`](Self::Auto) never colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColorChoice {
    /// On a terminal, unless `NO_COLOR`, `CLICOLOR=0` or `TERM=dumb` is set; and in a pipe under
    /// `CLICOLOR_FORCE=1`.
    #[default]
    Auto,
    /// In a pipe too, whatever the variables say.
    Always,
    /// Not even on a terminal.
    Never,
}

impl ColorChoice {
    pub(super) fn decide(self, is_wanted: bool) -> bool {
        self == Self::Always || (self == Self::Auto && is_wanted)
    }
}

/// A colour of text. The terminal's theme decides the exact shade of the named ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "a colour's name says it all")]
pub enum Color {
    Black,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    White,
    /// One of the terminal's 256 colours. The bright forms of those above are 8 to 15.
    Indexed(u8),
    /// Red, green and blue.
    Rgb(u8, u8, u8),
}

/// A colour and effects such as bold, for one part of [`Colors`]. It starts as plain text.
///
/// ```
/// use goopt::help::{Color, Colors, Look};
///
/// let green = Look::new().color(Color::Green);
/// let colors = Colors::default().heading(green.bold()).literal(green);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Look {
    color: Option<Color>,
    /// One bit for each of the terminal's effects 1 to 4.
    effects: u8,
}

impl Look {
    /// Plain text.
    pub const fn new() -> Self {
        Self { color: None, effects: 0 }
    }

    /// Sets the colour of the letters.
    pub const fn color(self, color: Color) -> Self {
        Self { color: Some(color), ..self }
    }

    /// Makes the text bold.
    pub const fn bold(self) -> Self {
        self.effect(1)
    }

    /// Makes the text faint.
    pub const fn dim(self) -> Self {
        self.effect(2)
    }

    /// Makes the text italic.
    pub const fn italic(self) -> Self {
        self.effect(3)
    }

    /// Underlines the text.
    pub const fn underline(self) -> Self {
        self.effect(4)
    }

    const fn effect(self, code: u8) -> Self {
        Self { effects: self.effects | 1 << code, ..self }
    }

    fn sequence(self) -> String {
        let effects = (1..=4).filter(|code| self.effects & 1 << code != 0);
        let mut codes: Vec<String> = effects.map(|code| code.to_string()).collect();
        codes.extend(self.color.map(|color| match color {
            Color::Black => "30".into(),
            Color::Red => "31".into(),
            Color::Green => "32".into(),
            Color::Yellow => "33".into(),
            Color::Blue => "34".into(),
            Color::Magenta => "35".into(),
            Color::Cyan => "36".into(),
            Color::White => "37".into(),
            Color::Indexed(index) => format!("38;5;{index}"),
            Color::Rgb(red, green, blue) => format!("38;2;{red};{green};{blue}"),
        }));
        if codes.is_empty() { String::new() } else { format!("\x1b[{}m", codes.join(";")) }
    }
}

/// The looks of the parts of help and errors. A part that is not set keeps goopt's look. See
/// [`Parser::colors`](crate::Parser::colors).
#[doc(alias = "Styles")]
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Colors(Option<Arc<[(Role, String)]>>);

impl Colors {
    /// Headings such as `Options:`. They are bold and underlined by default.
    pub fn heading(self, look: Look) -> Self {
        self.with_look(Role::Heading, look).with_look(Role::Subheading, look)
    }

    /// Text that the user types as it is shown: names, and code in a description. It is bold by
    /// default.
    pub fn literal(self, look: Look) -> Self {
        self.with_look(Role::Literal, look)
    }

    /// A value's placeholder, such as `<FILE>`.
    pub fn placeholder(self, look: Look) -> Self {
        self.with_look(Role::Placeholder, look)
    }

    /// The remarks in brackets, such as `[default: 80]`.
    pub fn note(self, look: Look) -> Self {
        self.with_look(Role::Note, look)
    }

    /// The label `Error:`. It is bold and red by default.
    pub fn error(self, look: Look) -> Self {
        self.with_look(Role::Error, look)
    }

    /// The label `Warning:`. It is bold and yellow by default.
    pub fn warning(self, look: Look) -> Self {
        self.with_look(Role::Warning, look)
    }

    fn with_look(self, role: Role, look: Look) -> Self {
        self.with_sequence(role, look.sequence())
    }

    /// Starts each piece of `role` with this terminal sequence. An empty one leaves it plain.
    pub(crate) fn with_sequence(self, role: Role, sequence: String) -> Self {
        let earlier = self.0.as_deref().unwrap_or_default().iter().cloned();
        Self(Some(std::iter::once((role, sequence)).chain(earlier).collect()))
    }

    pub(super) fn sequence(&self, role: Role) -> &str {
        let own = self.0.as_deref().unwrap_or_default().iter().find(|own| own.0 == role);
        match (own, role) {
            (Some((_, sequence)), _) => sequence,
            (None, Role::Heading) => "\x1b[1;4m",
            (None, Role::Literal | Role::Subheading | Role::Strong) => "\x1b[1m",
            (None, Role::Emphasis) => "\x1b[3m",
            (None, Role::Url) => "\x1b[4m",
            (None, Role::Error) => "\x1b[1;31m",
            (None, Role::Warning) => "\x1b[1;33m",
            (None, _) => "",
        }
    }
}
