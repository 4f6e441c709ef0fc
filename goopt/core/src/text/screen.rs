//! What is known of the place where text will be shown.

use std::io::{self, IsTerminal};

use super::bidi::{Bidi, Reordering};
use super::colors::{ColorChoice, Colors};
use crate::environment::Environment;

/// The width of a pipe or a file.
const DEFAULT_WIDTH: usize = 100;
/// Two columns of text cannot be laid out in less.
const MIN_WIDTH: usize = 20;
/// Mirrored lines are padded to the width, so it needs a bound.
const MAX_WIDTH: usize = 1024;

/// One of the process's output streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Out,
    /// Standard error.
    Err,
}

/// How an application wants its text shown.
#[derive(Clone, Debug, Default)]
pub(crate) struct Preferences {
    #[cfg_attr(not(feature = "rtl"), allow(dead_code))]
    pub(super) bidi: Option<Bidi>,
    pub(super) reordering: Reordering,
    pub(crate) color: ColorChoice,
    pub(crate) colors: Colors,
}

impl Preferences {
    /// An application that asks for a mode expects right-to-left text, whatever its languages are.
    pub(crate) fn set_bidi(&mut self, mode: Bidi) {
        (self.bidi, self.reordering) = (Some(mode), Reordering::LINKED);
    }
}

/// A terminal, pipe or string that text is laid out for.
#[derive(Clone)]
pub(crate) struct Screen {
    pub(super) width: usize,
    /// The columns past `width`, which stay empty. A mirrored page starts beyond them.
    pub(super) unused: usize,
    pub(super) color: bool,
    pub(super) terminal: bool,
    #[cfg_attr(not(feature = "rtl"), allow(dead_code))]
    pub(super) environment: Environment,
    pub(super) preferences: Preferences,
}

impl Screen {
    /// Looks at `stream`; `None` stands for text that goes to no terminal, and has no colour.
    pub(crate) fn detect(
        environment: &Environment,
        stream: Option<Stream>,
        preferences: &Preferences,
    ) -> Self {
        let terminal = match stream {
            Some(Stream::Out) => io::stdout().is_terminal(),
            Some(Stream::Err) => io::stderr().is_terminal(),
            None => false,
        };
        let width = number(environment, "COLUMNS")
            .filter(|&columns| columns > 0)
            .or_else(|| terminal_width(stream.filter(|_| terminal)?));
        // This is asked whatever the choice, because it also prepares a Windows console.
        let is_wanted = stream.is_some() && wants_color(environment, terminal);
        Self {
            width: width.unwrap_or(DEFAULT_WIDTH).clamp(MIN_WIDTH, MAX_WIDTH),
            unused: 0,
            color: stream.is_some() && preferences.color.decide(is_wanted),
            terminal,
            environment: environment.clone(),
            preferences: preferences.clone(),
        }
    }

    /// A writer that stands in for a stream. It gets colour only if the application insists.
    pub(crate) fn of_writer(environment: &Environment, preferences: &Preferences) -> Self {
        let color = preferences.color.decide(false);
        Self { color, ..Self::detect(environment, None, preferences) }
    }

    /// The same screen at another width.
    pub(crate) fn with_width(self, width: usize) -> Self {
        Self { width: width.clamp(MIN_WIDTH, MAX_WIDTH), unused: 0, ..self }
    }

    /// The same screen, with lines no longer than `columns`.
    pub(crate) fn with_max_width(self, columns: usize) -> Self {
        let width = self.width.min(columns.max(MIN_WIDTH));
        Self { width, unused: self.unused + self.width - width, ..self }
    }
}

/// Whether a variable is set to something that starts with `prefix`.
#[cfg(any(feature = "color", feature = "rtl"))]
pub(super) fn starts(environment: &Environment, name: &str, prefix: &str) -> bool {
    environment
        .get(name)
        .is_some_and(|value| value.as_encoded_bytes().starts_with(prefix.as_bytes()))
}

pub(super) fn number(environment: &Environment, name: &str) -> Option<usize> {
    environment.text(name)?.trim_ascii().parse().ok()
}

#[cfg(unix)]
fn terminal_width(stream: Stream) -> Option<usize> {
    let size = match stream {
        Stream::Out => rustix::termios::tcgetwinsize(io::stdout()),
        Stream::Err => rustix::termios::tcgetwinsize(io::stderr()),
    };
    size.ok().map(|size| size.ws_col.into()).filter(|&columns| columns > 0)
}

#[cfg(not(any(unix, windows)))]
fn terminal_width(_: Stream) -> Option<usize> {
    None
}

#[cfg(windows)]
fn terminal_width(stream: Stream) -> Option<usize> {
    let (terminal_size::Width(width), _) = match stream {
        Stream::Out => terminal_size::terminal_size_of(io::stdout()),
        Stream::Err => terminal_size::terminal_size_of(io::stderr()),
    }?;
    // A Windows console that obeys no sequences wraps as soon as its last column is filled, so a
    // blank line would follow each full one.
    Some(usize::from(width).saturating_sub(1))
}

#[cfg(feature = "color")]
pub(crate) fn wants_color(environment: &Environment, terminal: bool) -> bool {
    let is = |name, value| starts(environment, name, value);
    if is("NO_COLOR", "") {
        return false;
    }
    let forced = is("CLICOLOR_FORCE", "") && !is("CLICOLOR_FORCE", "0");
    if !terminal {
        return forced;
    }
    // A Windows console shows the sequences as text until it is asked to obey them.
    #[cfg(windows)]
    let obeys = anstyle_query::windows::enable_ansi_colors() != Some(false) || is("TERM", "");
    #[cfg(not(windows))]
    let obeys = true;
    forced || (obeys && !is("TERM", "dumb") && !is("CLICOLOR", "0"))
}

#[cfg(not(feature = "color"))]
pub(crate) fn wants_color(_: &Environment, _: bool) -> bool {
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_unless_they_are_nonsense() {
        let width = |value| {
            let environment = Environment::fixed([("COLUMNS", value)]);
            Screen::detect(&environment, None, &Preferences::default()).width
        };
        assert_eq!(
            ["60", "0", "wide", "-3", "1", "999999"].map(width),
            [60, 100, 100, 100, 20, 1024]
        );
    }

    #[test]
    #[cfg(feature = "color")]
    fn color_follows_the_conventions() {
        let color = |terminal, variables: &[(&str, &str)]| {
            wants_color(&Environment::fixed(variables.iter().copied()), terminal)
        };
        assert!(color(true, &[("TERM", "xterm"), ("NO_COLOR", "")]));
        assert!(color(false, &[("CLICOLOR_FORCE", "1")]));
        assert!(!color(false, &[("TERM", "xterm"), ("CLICOLOR_FORCE", "0")]));
        assert!(!color(true, &[("TERM", "dumb")]));
        assert!(!color(true, &[("TERM", "xterm"), ("CLICOLOR", "0")]));
        assert!(!color(true, &[("NO_COLOR", "1"), ("CLICOLOR_FORCE", "1")]));
    }
}
