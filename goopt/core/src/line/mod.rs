//! A command line, as resolution leaves it and evaluation fills it in.

mod invocations;
mod raw;

use std::ffi::OsString;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

pub(crate) use invocations::{
    Bare, Entry, FlagRef, Form, Invocation, Invocations, Occurrence, Span,
};
pub(crate) use raw::{Origin, Outside, Raw, for_each_default};

use crate::definition::Settings;
use crate::i18n::Translator;
use crate::outlined::Outlined;

/// Where a value came from.
///
/// If several sources give a flag a value, the command line wins, then the configuration, then a
/// variable, and last the default.
#[doc(alias = "ValueSource")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The flag's default, or the `false` or 0 of a switch or count that nothing set.
    Default,
    /// An environment variable.
    Environment,
    /// [`Parser::config`](crate::Parser::config) or a configuration file.
    Config,
    /// The command line.
    CommandLine,
    /// The prompt of a secret.
    Prompt,
    /// [`Parsed::set`](crate::Parsed::set).
    Program,
}

/// The words of a line and what they invoke. It derefs to the latter.
pub(crate) struct Line {
    pub(crate) settings: Arc<Settings>,
    pub(crate) translator: Translator,
    /// The arguments, program name first.
    pub(crate) words: Outlined<Vec<OsString>>,
    pub(crate) invocations: Invocations,
}

impl Deref for Line {
    type Target = Invocations;

    fn deref(&self) -> &Invocations {
        &self.invocations
    }
}

impl DerefMut for Line {
    fn deref_mut(&mut self) -> &mut Invocations {
        &mut self.invocations
    }
}
