//! From words to values, one stage after the other. Nothing here is generic.

use std::any::Any;
use std::ffi::OsString;
use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::error::{Error, ErrorKind};
use crate::evaluate::Evaluation;
use crate::i18n::Message;
use crate::line::Line;
use crate::resolve::{Resolution, resolve};
use crate::result::{Cause, print_warnings};
use crate::run::Runner;
use crate::{Execution, Stop};

/// Who asks for a parse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Caller {
    /// `parse`, which sets the process's language and prints warnings.
    Process,
    /// The `try_` forms, which leave the process alone.
    Library,
}

/// An [`Execution`] with its code, so that a program without callbacks links none of it.
#[derive(Clone, Copy)]
pub(super) enum Timing {
    Manual,
    AfterParse(fn(&Line, &dyn Any) -> Result<(), Stop>),
    OnParse(fn(&mut Evaluation, Caller) -> Result<(), Stop>),
}

impl From<Execution> for Timing {
    fn from(execution: Execution) -> Self {
        match execution {
            Execution::Manual => Self::Manual,
            Execution::AfterParse => {
                Self::AfterParse(|line, root| finish(Runner::default(), line, Some(root)))
            }
            Execution::OnParse => Self::OnParse(evaluate_and_run_in_turn),
        }
    }
}

/// The values of a line, and its warnings.
pub(super) fn read(
    settings: &Arc<Settings>,
    root: &Arc<Command>,
    words: Vec<OsString>,
    timing: Timing,
    caller: Caller,
) -> Result<(Line, Vec<Error>), Stop> {
    let (Resolution { invocations, report, requests, .. }, translator) =
        resolve(settings, root, &words);
    if caller == Caller::Process {
        translator.install();
    }
    let line = Line { settings: settings.clone(), translator, words, invocations };
    if cfg!(debug_assertions) {
        let faults = crate::check::invoked(&line);
        if !faults.is_empty() {
            return Err(stop(&line, Cause::Errors(faults)));
        }
    }
    if requests.wants_help || requests.wants_version {
        let cause = if requests.is_refused {
            let mut errors = report.errors;
            errors.retain(|error| error.kind() != ErrorKind::MissingCommand);
            Cause::Errors(errors)
        } else if requests.wants_help {
            Cause::Help(requests.help)
        } else {
            Cause::Version
        };
        return Err(stop(&line, cause));
    }
    let mut evaluation = Evaluation { line, report };
    evaluation.choose_sources();
    match timing {
        Timing::OnParse(run) if evaluation.report.errors.is_empty() => {
            run(&mut evaluation, caller)?
        }
        _ => {
            evaluation.evaluate(0..evaluation.line.invocations.len());
            conclude(&mut evaluation, caller)?;
        }
    }
    Ok((evaluation.line, evaluation.report.warnings))
}

/// Prints the warnings, and stops if there are errors.
fn conclude(evaluation: &mut Evaluation, caller: Caller) -> Result<(), Stop> {
    let Evaluation { line, report } = evaluation;
    if caller == Caller::Process {
        print_warnings(&line.settings, &report.warnings);
    }
    match report.errors.is_empty() {
        true => Ok(()),
        false => Err(stop(line, Cause::Errors(std::mem::take(&mut report.errors)))),
    }
}

fn evaluate_and_run_in_turn(evaluation: &mut Evaluation, caller: Caller) -> Result<(), Stop> {
    let (mut runner, mut warnings) = (Runner::default(), Vec::new());
    while let Some(index) = runner.upcoming(&evaluation.line) {
        evaluation.evaluate(index..index + 1);
        conclude(evaluation, caller)?;
        warnings.append(&mut evaluation.report.warnings);
        runner.step(&evaluation.line, None);
    }
    evaluation.report.warnings = warnings;
    finish(runner, &evaluation.line, None)
}

fn finish(runner: Runner, line: &Line, root: Option<&dyn Any>) -> Result<(), Stop> {
    runner.finish(line, root).map_err(|error| stop(line, Cause::Failed(error)))
}

fn stop(line: &Line, cause: Cause) -> Stop {
    Stop::new(cause, &line.settings, &line.translator, line.path(line.last()))
}

/// For values that do not fit the derived type, which only a faulty edit can cause.
pub(super) fn unfillable(line: &Line) -> Stop {
    let (root, last) = (&line.invocations[0].command, &line.invocations[line.last()].command);
    let headline = Message::new("goopt.check.derived_member").arg(root.name()).arg(last.name());
    let error = Error::new(ErrorKind::DerivedMember, last.name(), headline, &line.translator);
    stop(line, Cause::Errors(vec![error]))
}

/// The words of a line with a shell's quoting, after the program's name.
pub(super) fn split(
    settings: &Arc<Settings>,
    root: &Arc<Command>,
    line: &str,
) -> Result<Vec<OsString>, Stop> {
    let mut lexer = shlex::Shlex::new(line);
    let name = std::iter::once(root.name().to_owned());
    let words: Vec<OsString> = name.chain(&mut lexer).map(OsString::from).collect();
    if !lexer.had_error {
        return Ok(words);
    }
    // The words before the open quotation may still choose the language.
    let (_, translator) = resolve(settings, root, &words);
    let headline = Message::new("goopt.error.unclosed_quote");
    let error = Error::new(ErrorKind::UnclosedQuote, "", headline, &translator);
    Err(Stop::new(Cause::Errors(vec![error]), settings, &translator, vec![root.clone()]))
}
