//! The parts of evaluation that only some attributes need.
//!
//! The builder method of such an attribute attaches a pointer to its code to the definition.
//! Nothing else calls that code, so a program links only what it uses.

use std::ffi::OsString;

use super::{Evaluation, Item};
use crate::definition::Flag;
use crate::line::FlagRef;

/// Works on the whole line.
type LinePass = fn(&mut Evaluation);
/// Works on one flag.
type FlagPass = fn(&mut Evaluation, FlagRef);

/// The passes of a flag, a command or a parser, in the order in which they run.
#[derive(Clone, Copy, Default)]
pub(crate) struct Passes {
    /// Drops the occurrences that later ones override or reset.
    pub(crate) order: Option<LinePass>,
    pub(crate) variables: Option<LinePass>,
    pub(crate) config: Option<LinePass>,
    /// Of two flags in conflict, drops the one from the lower source.
    pub(crate) precedence: Option<LinePass>,
    pub(crate) elements: Option<LinePass>,
    pub(crate) excuses: Option<LinePass>,
    /// Gives the text to convert, or reports why there is none.
    pub(crate) prepare: Option<fn(&Item<'_>) -> Option<OsString>>,
    pub(crate) rules: Option<FlagPass>,
    /// Works on the invocation with this index, once its values are valid.
    pub(crate) verify: Option<fn(&mut Evaluation, usize)>,
    pub(crate) secret: Option<FlagPass>,
}

impl Passes {
    /// Adds those of `other`'s passes that work on the whole line.
    pub(super) fn include(&mut self, other: Option<&Self>) {
        let Some(other) = other else { return };
        self.order = self.order.or(other.order);
        self.variables = self.variables.or(other.variables);
        self.config = self.config.or(other.config);
        self.precedence = self.precedence.or(other.precedence);
        self.elements = self.elements.or(other.elements);
        self.excuses = self.excuses.or(other.excuses);
    }
}

impl Flag {
    pub(crate) fn passes_mut(&mut self) -> &mut Passes {
        self.extra_mut().attachments.edit()
    }

    pub(super) fn passes(&self) -> Option<&Passes> {
        self.attached()
    }
}
