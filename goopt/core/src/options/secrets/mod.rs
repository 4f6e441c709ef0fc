//! Secrets, which are asked for instead of typed on the command line.

#[cfg(feature = "secure")]
mod prompt;

use std::borrow::Cow;
use std::io;

use crate::definition::Flag;

type Ask = dyn Fn(&str) -> io::Result<String> + Send + Sync;

/// What the application has asked in place of the terminal.
#[cfg_attr(not(feature = "secure"), expect(dead_code))]
pub(crate) struct SecretReader(pub(crate) Box<Ask>);

impl Flag {
    /// Sets the question that asks for the value of a `secure` flag.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// # #[cfg(feature = "secure")] {
    /// let pin = Flag::value::<String>("pin").secure().required().prompt("Card PIN");
    /// let parser = Parser::new(Command::new("app").flag(pin));
    /// let parsed = parser.secret_reader(|prompt| Ok(prompt.into())).try_parse_str("")?;
    /// assert!(parsed.get::<String>("pin").unwrap().contains("Card PIN"));
    /// # }
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn prompt(mut self, text: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().prompt = Some(text.into());
        self
    }
}
