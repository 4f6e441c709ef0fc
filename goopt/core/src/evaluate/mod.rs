//! Values and checks: which source wins, what its text converts to, and whether the rules hold.

mod config;
mod convert;
mod elements;
mod prepare;
mod required;
mod rules;
#[cfg(feature = "secure")]
mod secrets;
mod variables;

use std::ops::Range;

pub(crate) use config::read_config;
pub(crate) use convert::{Conversion, Item, canonical_texts, fill_from_default};
pub(crate) use elements::mark_dormant;
pub(crate) use prepare::prepare;
pub(crate) use rules::apply_rules;
#[cfg(feature = "secure")]
pub(crate) use secrets::ask_for_secret;
pub(crate) use variables::read_variables;

use crate::error::Report;
use crate::line::{FlagRef, Line, Source};

/// What stands for a secret wherever a value is shown.
pub(crate) const MASK: &str = "********";

/// A line whose values are being worked out.
pub(crate) struct Evaluation {
    pub(crate) line: Line,
    pub(crate) report: Report,
}

impl Evaluation {
    /// Chooses every flag's source: default < environment < config < command line. This comes
    /// first for the whole line, as a rule of one command can ask about a flag of a later one.
    pub(crate) fn choose_sources(&mut self) {
        let mut passes = self.line.settings.passes;
        for index in 0..self.line.len() {
            let invocation = self.line.at_mut(index);
            if let Some(extra) = invocation.command.extra.as_deref() {
                passes.include(&extra.passes);
            }
            for (flag, entry) in invocation.command.flags().iter().zip(&mut invocation.entries) {
                entry.source = match entry.last {
                    Some(_) if flag.is_prompted() => Some(Source::Prompt),
                    Some(_) => Some(Source::CommandLine),
                    None => flag.default.is_some().then_some(Source::Default),
                };
                if let Some(extra) = flag.extra() {
                    passes.include(&extra.passes);
                }
            }
        }
        for pass in [passes.variables, passes.config, passes.elements].into_iter().flatten() {
            pass(self);
        }
    }

    /// Converts and checks the values of some invocations, then asks for their secrets.
    pub(crate) fn evaluate(&mut self, invocations: Range<usize>) {
        let mut demanding = Vec::new();
        for invocation in invocations {
            let command = self.line.at(invocation).command.clone();
            for (index, flag) in command.flags().iter().enumerate() {
                let at = FlagRef { invocation, flag: index };
                convert::convert_flag(&mut self.line, at, flag, &self.report);
                if flag.required || flag.extra.is_some() {
                    demanding.push(at);
                }
            }
        }
        for &at in &demanding {
            let flag = self.line.flag(at);
            let rules = flag.extra().and_then(|extra| extra.passes.rules);
            if flag.required {
                self.require(at, None);
            }
            if let Some(apply) = rules {
                apply(self, at);
            }
        }
        for &at in &demanding {
            if let Some(ask) = self.line.flag(at).extra().and_then(|extra| extra.passes.secret) {
                ask(self, at);
            }
        }
    }
}
