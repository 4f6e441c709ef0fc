//! What is known of the place where text will be shown.

use std::io;

use super::bidi::Bidi;
use crate::environment::Environment;

/// The width of a pipe or a file.
const DEFAULT_WIDTH: usize = 100;
/// Two columns of text cannot be laid out in less.
const MIN_WIDTH: usize = 20;
/// Mirrored lines are padded to the width, so it needs a bound.
const MAX_WIDTH: usize = 1024;

/// One of the process's output streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stream {
    Out,
    Err,
}

/// The width, colour and bidi mode of a terminal, pipe or string.
#[derive(Clone, Debug)]
pub(crate) struct Screen {
    pub(super) width: usize,
    pub(super) color: bool,
    pub(super) bidi: Bidi,
    pub(super) terminal: bool,
    /// Konsole puts right-to-left text in order, but does not turn its brackets around.
    pub(super) turns_brackets: bool,
}

impl Screen {
    /// Looks at `stream`; `None` stands for text that goes to no terminal. The user's
    /// `GOOPT_BIDI` wins over the application's `bidi`.
    pub(crate) fn detect(
        environment: &Environment,
        stream: Option<Stream>,
        bidi: Option<Bidi>,
    ) -> Self {
        let terminal = match stream {
            Some(Stream::Out) => is_terminal(io::stdout()),
            Some(Stream::Err) => is_terminal(io::stderr()),
            None => false,
        };
        let width = number(environment, "COLUMNS")
            .filter(|&columns| columns > 0)
            .or_else(|| terminal_width(stream.filter(|_| terminal)?));
        Self {
            width: width.unwrap_or(DEFAULT_WIDTH).clamp(MIN_WIDTH, MAX_WIDTH),
            color: stream.is_some() && wants_color(environment, terminal),
            bidi: Bidi::choose(environment, terminal, bidi),
            terminal,
            turns_brackets: !terminal || !starts(environment, "KONSOLE_VERSION", ""),
        }
    }

    /// The same screen at another width.
    pub(crate) fn with_width(self, width: usize) -> Self {
        Self { width: width.clamp(MIN_WIDTH, MAX_WIDTH), ..self }
    }
}

/// Whether a variable is set to something that starts with `prefix`.
#[inline(never)]
pub(super) fn starts(environment: &Environment, name: &str, prefix: &str) -> bool {
    environment
        .get(name)
        .is_some_and(|value| value.as_encoded_bytes().starts_with(prefix.as_bytes()))
}

#[inline(never)]
pub(super) fn number(environment: &Environment, name: &str) -> Option<usize> {
    environment.text(name)?.trim_ascii().parse().ok()
}

/// Asks the kernel directly: the C library's `isatty` would be one more symbol for the loader to
/// look up at every start.
#[cfg(unix)]
fn is_terminal(stream: impl std::os::fd::AsFd) -> bool {
    rustix::termios::isatty(stream)
}

#[cfg(not(unix))]
fn is_terminal(stream: impl io::IsTerminal) -> bool {
    stream.is_terminal()
}

fn terminal_width(stream: Stream) -> Option<usize> {
    let (terminal_size::Width(width), _) = match stream {
        Stream::Out => terminal_size::terminal_size_of(io::stdout()),
        Stream::Err => terminal_size::terminal_size_of(io::stderr()),
    }?;
    // A Windows console that obeys no sequences wraps as soon as its last column is filled, so a
    // blank line would follow each full one.
    Some(usize::from(width).saturating_sub(cfg!(windows).into()))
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
    let obeys = anstyle_query::windows::enable_ansi_colors() != Some(false) || is("TERM", "");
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
        let width =
            |value| Screen::detect(&Environment::fixed([("COLUMNS", value)]), None, None).width;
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
