//! The parts of evaluation that only some attributes need.
//!
//! The builder method of such an attribute leaves a pointer to its code in the definition, and
//! nothing else calls that code, so a program links only what it uses.

use std::ffi::OsString;

use crate::evaluate::{self, Evaluation, Item};
use crate::line::FlagRef;

/// Works on the whole line.
pub(crate) type LinePass = fn(&mut Evaluation);
/// Works on one flag.
pub(crate) type FlagPass = fn(&mut Evaluation, FlagRef);

/// In the order in which they run.
#[derive(Clone, Copy, Default)]
pub(crate) struct Passes {
    pub(crate) variables: Option<LinePass>,
    pub(crate) config: Option<LinePass>,
    pub(crate) elements: Option<LinePass>,
    /// Gives the text to convert, or reports why there is none.
    pub(crate) prepare: Option<fn(&Item<'_>) -> Option<OsString>>,
    pub(crate) rules: Option<FlagPass>,
    pub(crate) secret: Option<FlagPass>,
}

impl Passes {
    pub(crate) fn use_variables(&mut self) {
        self.variables = Some(evaluate::read_variables);
    }

    pub(crate) fn use_config(&mut self) {
        self.config = Some(evaluate::read_config);
    }

    pub(super) fn use_elements(&mut self) {
        self.elements = Some(evaluate::mark_dormant);
    }

    pub(super) fn use_preparation(&mut self) {
        self.prepare = Some(evaluate::prepare);
    }

    pub(super) fn use_rules(&mut self) {
        self.rules = Some(evaluate::apply_rules);
    }

    #[cfg(feature = "secure")]
    pub(super) fn use_prompt(&mut self) {
        self.secret = Some(evaluate::ask_for_secret);
    }

    /// Adds those of `other`'s passes that work on the whole line.
    #[inline(never)]
    pub(crate) fn include(&mut self, other: &Self) {
        self.variables = self.variables.or(other.variables);
        self.config = self.config.or(other.config);
        self.elements = self.elements.or(other.elements);
    }
}
