//! Values: which source wins, what its text converts to, and whether all that is required is there.

mod convert;
mod passes;
mod required;

use std::ops::Range;

pub(crate) use convert::{
    Conversion, Item, canonical_texts, fill_from_default, items_per_occurrence,
};
pub(crate) use passes::Passes;

use crate::definition::Attachments;
use crate::error::Report;
use crate::line::{FlagRef, Line, Source};

/// What stands for a secret wherever a value is shown.
pub(crate) const MASK: &str = "********";

/// A line whose values are being worked out.
pub(crate) struct Evaluation {
    pub(crate) line: Line,
    pub(crate) report: Report,
    /// What passes keep for another reading of the same line, such as a pipe that they have read.
    pub(crate) cache: Attachments,
}

impl Evaluation {
    pub(crate) fn new(line: Line, report: Report) -> Self {
        Self { line, report, cache: Attachments::default() }
    }

    /// Gives an unfinished line its values. Nothing is required, and no secret is asked for.
    pub(crate) fn values_only(line: Line) -> Line {
        let report = Report::new(&line.translator);
        let mut evaluation = Self::new(line, report);
        evaluation.choose_sources();
        evaluation.convert(0..evaluation.line.len());
        evaluation.line
    }

    /// Chooses every flag's source: default < environment < config < command line. This comes
    /// first for the whole line, as a rule of one command can ask about a flag of a later one.
    pub(crate) fn choose_sources(&mut self) {
        let mut passes = Passes::default();
        passes.include(self.line.settings.attachments.get());
        for index in 0..self.line.len() {
            let invocation = self.line.at_mut(index);
            passes.include(invocation.command.attached());
            for (flag, entry) in invocation.command.flags().iter().zip(&mut invocation.entries) {
                entry.source = match entry.last {
                    Some(_) if flag.is_prompted() => Some(Source::Prompt),
                    Some(_) => Some(Source::CommandLine),
                    None => flag.default.is_some().then_some(Source::Default),
                };
                passes.include(flag.passes());
            }
        }
        // Precedence also runs before the configuration, so that a file which only a dropped
        // variable names is not read.
        let Passes { order, variables, config, precedence, elements, excuses, .. } = passes;
        let again = config.and(precedence);
        for pass in
            [order, variables, precedence, config, again, elements, excuses].into_iter().flatten()
        {
            pass(self);
        }
    }

    /// Converts the values of some invocations, and returns the flags that need further checks.
    fn convert(&mut self, invocations: Range<usize>) -> Vec<FlagRef> {
        let mut to_check = Vec::new();
        for invocation in invocations {
            let command = self.line.at(invocation).command.clone();
            for (index, flag) in command.flags().iter().enumerate() {
                let at = FlagRef { invocation, flag: index };
                convert::convert_flag(&mut self.line, at, flag, &self.report);
                if flag.required || flag.extra.is_some() {
                    to_check.push(at);
                }
            }
        }
        to_check
    }

    /// Converts and checks the values of some invocations, then asks for their secrets.
    pub(crate) fn evaluate(&mut self, invocations: Range<usize>) {
        let to_check = self.convert(invocations.clone());
        for &at in &to_check {
            let flag = self.line.flag(at);
            let rules = flag.passes().and_then(|passes| passes.rules);
            if flag.required {
                self.require(at, None);
            }
            if let Some(apply) = rules {
                apply(self, at);
            }
        }
        for &at in &to_check {
            if let Some(ask) = self.line.flag(at).passes().and_then(|passes| passes.secret) {
                ask(self, at);
            }
        }
        for index in invocations {
            if let Some(Passes { verify: Some(verify), .. }) =
                self.line.at(index).command.attached()
            {
                verify(self, index);
            }
        }
    }
}
