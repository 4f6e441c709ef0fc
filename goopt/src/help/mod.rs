//! Help: a reader of the definition.

use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::i18n::Translator;
use crate::text::Screen;

/// How an application wants its help.
#[derive(Clone, Default)]
pub(crate) struct Options {}

/// A layout of help.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// One list.
    Flat,
}

impl Style {
    /// The words that `--style` takes, split by spaces.
    pub(crate) const NAMES: &str = "flat";

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        name.eq_ignore_ascii_case("flat").then_some(Self::Flat)
    }
}

/// What the user asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// `--help` or `help`, not `-h`.
    pub(crate) long: bool,
    pub(crate) style: Option<Style>,
    pub(crate) search: Option<String>,
}

/// The help of the last command of `path`, which starts at the root. It ends in a newline.
pub(crate) fn render(
    _settings: &Settings,
    _translator: &Translator,
    path: &[Arc<Command>],
    _request: &Request,
    _screen: &Screen,
) -> String {
    Command::path_text(path) + "\n"
}
