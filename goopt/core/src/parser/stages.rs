//! From words to values, one stage after the other. Nothing here is generic.

use std::any::Any;
use std::ffi::OsString;
use std::sync::Arc;

use super::reading::Reading;
use crate::definition::{Command, HelpRequest, Settings};
use crate::error::{Error, ErrorKind, Errors};
use crate::evaluate::Evaluation;
use crate::i18n::Message;
use crate::line::{Line, Source};
use crate::options::callbacks::{Execution, Runner};
use crate::output::print_warnings;
use crate::resolve::resolve;
use crate::result::{Cause, Stop, StopKind};
use crate::text::Screen;
use crate::{check, options};

/// Who asks for a parse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Caller {
    /// `parse`, which sets the process's language and prints warnings.
    Process,
    /// The forms that are given their arguments, which leave the process alone.
    Library,
}

/// An [`Execution`] with its code, so that a program without callbacks links none of it.
#[derive(Clone, Copy)]
pub(super) enum Timing {
    Manual,
    AfterParse(fn(&Line, &dyn Any) -> Result<(), Stop>),
    OnParse(fn(&mut Evaluation, Caller) -> Result<Errors, Stop>),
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
) -> Result<(Line, Errors), Stop> {
    let mut reading = Reading::best(settings, root, words);
    let Reading { evaluation, requests, .. } = &reading;
    let line = &evaluation.line;
    if caller == Caller::Process {
        line.translator.install();
    }
    let faults = match cfg!(debug_assertions) {
        true => check::invoked(line, &[options::rules::check]),
        false => check::failed_edits(line),
    };
    if !faults.is_empty() {
        return Err(stop(line, Cause::Errors(faults.into())));
    }
    if requests.wants_help || requests.wants_version {
        if requests.is_refused {
            conclude(evaluation, Caller::Library)?;
        }
        let cause = match requests.wants_help {
            true => help(line, StopKind::Help, requests.help.clone()),
            false => version(line, requests.wants_long_version),
        };
        return Err(stop(line, cause));
    }
    reading.choose_sources();
    let mut evaluation = reading.evaluation;
    if asks_for_help_by_being_empty(&evaluation) {
        let line = &evaluation.line;
        return Err(stop(line, help(line, StopKind::BadArguments, HelpRequest::default())));
    }
    let warnings = match timing {
        Timing::OnParse(run) if !evaluation.report.has_errors() => run(&mut evaluation, caller)?,
        _ => {
            evaluation.evaluate(0..evaluation.line.len());
            conclude(&evaluation, caller)?
        }
    };
    Ok((evaluation.line, warnings))
}

fn help(line: &Line, kind: StopKind, request: HelpRequest) -> Cause {
    let (settings, translator) = (line.settings.clone(), line.translator.clone());
    let path = line.path(line.last_index());
    let render =
        move |screen: &Screen| crate::help::render(&settings, &translator, &path, &request, screen);
    Cause::Shown(kind, Box::new(render))
}

fn version(line: &Line, is_long: bool) -> Cause {
    let path = line.path(line.last_index());
    let text = (0..path.len()).rev().find_map(|depth| {
        let long = path[depth].presentation().and_then(|shown| shown.long_version.as_deref());
        let version = long.filter(|_| is_long).or(path[depth].version_text())?;
        Some([&Command::path_text(&path[..=depth]), " ", version, "\n"].concat())
    });
    Cause::Shown(StopKind::Version, Box::new(move |_| text.clone().unwrap_or_default()))
}

/// Whether the last command has `help_if_empty`, and nothing was given to it.
fn asks_for_help_by_being_empty(Evaluation { line, report, .. }: &Evaluation) -> bool {
    let last = line.at(line.last_index());
    let mut typed = line.iter().flat_map(|one| &one.occurrences);
    last.command.presentation().is_some_and(|shown| shown.help_if_empty)
        && last.bare.is_empty()
        && typed.all(|one| one.position < last.position)
        && last.entries.iter().all(|entry| matches!(entry.source, None | Some(Source::Default)))
        && report.count(&|error| !error.is_warning() && error.kind() != ErrorKind::MissingCommand)
            == 0
}

/// Prints the warnings so far and returns them, or stops if there are errors.
#[inline(never)]
fn conclude(Evaluation { line, report, .. }: &Evaluation, caller: Caller) -> Result<Errors, Stop> {
    let warnings = report.take(&Error::is_warning);
    if caller == Caller::Process {
        print_warnings(&line.settings, &warnings);
    }
    if !report.has_errors() {
        return Ok(warnings);
    }
    let errors = report.take(&|_| true);
    Err(stop(
        line,
        match errors.iter().any(Error::is_about_missing) {
            true => Cause::Incomplete(errors, crate::help::usage),
            false => Cause::Errors(errors),
        },
    ))
}

fn evaluate_and_run_in_turn(evaluation: &mut Evaluation, caller: Caller) -> Result<Errors, Stop> {
    let (mut runner, mut warnings) = (Runner::default(), Errors::default());
    while let Some(index) = runner.upcoming(&evaluation.line) {
        evaluation.evaluate(index..index + 1);
        warnings.append(&mut *conclude(evaluation, caller)?);
        runner.step(&evaluation.line, None);
    }
    finish(runner, &evaluation.line, None).map(|()| warnings)
}

fn finish(runner: Runner, line: &Line, root: Option<&dyn Any>) -> Result<(), Stop> {
    runner.finish(line, root).map_err(|error| stop(line, Cause::Failed(Box::new(error))))
}

#[inline(never)]
fn stop(line: &Line, cause: Cause) -> Stop {
    Stop::new(cause, &line.settings, &line.translator, line.path(line.last_index()).take())
}

/// The stop for values that a `verify` function has rejected, or that do not fit the derived type, which
/// only a faulty edit can cause.
pub(super) fn unfilled(line: &Line, rejection: Option<(usize, Message)>) -> Stop {
    if let Some((index, message)) = rejection {
        return Stop::rejecting(message, &line.settings, &line.translator, line.path(index).take());
    }
    let (root, last) = (&line.at(0).command, &line.at(line.last_index()).command);
    let headline = Message::of("goopt.check.derived_member", &[root.name(), last.name()]);
    let error = Error::new(ErrorKind::DerivedMember, last.name(), headline, &line.translator);
    stop(line, Cause::Errors(vec![error].into()))
}

/// The words of a line with a shell's quoting, after the program's name.
pub(super) fn split(
    settings: &Arc<Settings>,
    root: &Arc<Command>,
    line: &str,
) -> Result<Vec<OsString>, Stop> {
    // The lexer would take a `#` for the start of a comment, and drop the rest of the line.
    let stand_in =
        ('\u{e000}'..='\u{f8ff}').find(|&c| !line.contains(c)).unwrap_or('#').to_string();
    let line = line.replace('#', &stand_in);
    let mut lexer = shlex::Shlex::new(&line);
    let mut words = vec![OsString::from(root.name())];
    words.extend(lexer.by_ref().map(|word| word.replace(&stand_in, "#").into()));
    if !lexer.had_error {
        return Ok(words);
    }
    // The words before the open quotation may still choose the language.
    let (_, translator) = resolve(settings, root, &words);
    let headline = Message::new("goopt.error.unclosed_quote");
    let error = Error::new(ErrorKind::UnclosedQuote, "", headline, &translator);
    Err(Stop::new(Cause::Errors(vec![error].into()), settings, &translator, vec![root.clone()]))
}
