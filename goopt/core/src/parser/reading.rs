//! Choosing between two readings of a line.
//!
//! A required positional takes a word before a command or an optional positional does. But a
//! variable or the configuration may set it, and which file that is can depend on the line. So
//! where it matters, the line is read again as if the positional were not required, and that
//! reading wins if the positional then has a value.

use std::ffi::OsString;
use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::evaluate::Evaluation;
use crate::line::Line;
use crate::resolve::{Requests, resolve_leniently};

/// One way to read a line.
pub(super) struct Reading {
    pub(super) evaluation: Evaluation,
    pub(super) requests: Requests,
    /// The first invocation that would be read differently without its required positionals.
    doubtful: Option<usize>,
    /// Whether the sources of the values are chosen already.
    has_sources: bool,
}

impl Reading {
    pub(super) fn best(
        settings: &Arc<Settings>,
        root: &Arc<Command>,
        words: Vec<OsString>,
    ) -> Self {
        let mut lenient = Vec::new();
        let mut best = Self::new(settings, root, words, &lenient);
        while let Some(index) = best.doubtful.filter(|index| !lenient.contains(index)) {
            lenient.push(index);
            let mut other =
                Self::new(settings, root, best.evaluation.line.words.to_vec(), &lenient);
            if other.evaluation.report.has_errors() && !best.evaluation.report.has_errors() {
                break;
            }
            other.evaluation.cache = std::mem::take(&mut best.evaluation.cache);
            other.choose_sources();
            if !other.has_required_positionals(index) {
                best.evaluation.cache = other.evaluation.cache;
                break;
            }
            best = other;
        }
        best
    }

    fn new(
        settings: &Arc<Settings>,
        root: &Arc<Command>,
        words: Vec<OsString>,
        lenient: &[usize],
    ) -> Self {
        let (resolution, translator) = resolve_leniently(settings, root, &words, lenient);
        let line = Line {
            settings: settings.clone(),
            translator,
            words: words.into(),
            invocations: resolution.invocations,
        };
        Self {
            evaluation: Evaluation::new(line, resolution.report),
            requests: resolution.requests,
            doubtful: resolution.doubtful.get(),
            has_sources: false,
        }
    }

    pub(super) fn choose_sources(&mut self) {
        if !std::mem::replace(&mut self.has_sources, true) {
            self.evaluation.choose_sources();
        }
    }

    fn has_required_positionals(&self, index: usize) -> bool {
        self.evaluation.line.get(index).is_some_and(|invocation| {
            let mut flags = invocation.command.flags().iter().zip(&invocation.entries);
            flags.all(|(flag, entry)| {
                !(flag.is_positional() && flag.is_required())
                    || entry.source.is_some()
                    || entry.is_waived
            })
        })
    }
}
