//! Lays out an application's own text for the terminal, as goopt does with its errors.
//!
//! Use it for translated output. Printed as it is, Arabic or Hebrew comes out backwards on many
//! terminals.

use crate::Parsed;
use crate::environment::Environment;
use crate::i18n::Translator;
pub use crate::text::Stream;
use crate::text::{Preferences, Screen, Tone, notice};

/// Prepares `text`, which is in the process's language, for printing to `stream`.
///
/// On a terminal the text is wrapped, and a right-to-left one is aligned, ordered and shaped as
/// that terminal needs. In a pipe each line stays whole and in logical order. Control characters
/// become escapes such as `\x1B`, and the marks between Thai words are dropped. The result ends in
/// a line feed only if `text` does.
///
/// ```
/// use goopt::terminal::{Stream, lay_out};
///
/// println!("{}", lay_out("3 files copied", Stream::Out));
/// assert_eq!(lay_out("a\x1b[2J", Stream::Err), r"a\x1B[2J");
/// ```
#[must_use]
pub fn lay_out(text: &str, stream: Stream) -> String {
    let screen = Screen::detect(&Environment::Process, Some(stream), &Preferences::default());
    lay_out_for(&screen, &Translator::current(), text)
}

impl<T> Parsed<T> {
    /// Like [`terminal::lay_out`](lay_out), in the language of this run and with the parser's
    /// [`bidi`](crate::Parser::bidi) mode and [`environment`](crate::Parser::environment).
    ///
    /// ```
    /// use goopt::terminal::Stream;
    /// use goopt::{Command, Parsed, Parser};
    ///
    /// let parser = Parser::new(Command::new("app")).environment([("LANG", "C")]);
    /// let parsed = parser.try_parse_str("")?;
    /// assert_eq!(Parsed::lay_out(&parsed, "Done\x07", Stream::Out), r"Done\x07");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[must_use]
    pub fn lay_out(this: &Self, text: &str, stream: Stream) -> String {
        let scope = this.scope();
        let settings = &scope.line.settings;
        let stream = settings.output.is_none().then_some(stream);
        let screen = Screen::detect(&settings.environment, stream, &settings.terminal);
        lay_out_for(&screen, scope.translator(), text)
    }
}

fn lay_out_for(screen: &Screen, translator: &Translator, text: &str) -> String {
    let mut lines = notice(screen, translator.direction(), Tone::Plain, text);
    if !text.ends_with('\n') {
        lines.pop();
    }
    lines
}
