//! From words to values, one stage after the other. Nothing here is generic.

use std::any::Any;
use std::ffi::OsString;
use std::sync::Arc;

use crate::definition::{Command, HelpRequest, Settings};
use crate::error::{Error, ErrorKind, Errors};
use crate::evaluate::Evaluation;
use crate::i18n::Message;
use crate::lean::Outlined;
use crate::line::Line;
use crate::output::print_warnings;
use crate::resolve::{Resolution, resolve};
use crate::result::Cause;
use crate::run::Runner;
use crate::text::Screen;
use crate::{Execution, Stop, StopKind};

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
    let words = Outlined::new(words);
    let (Resolution { invocations, report, requests, .. }, translator) =
        resolve(settings, root, &words);
    if caller == Caller::Process {
        translator.install();
    }
    let mut evaluation = Evaluation {
        line: Line { settings: settings.clone(), translator, words, invocations },
        report,
    };
    if cfg!(debug_assertions) {
        let faults = crate::check::invoked(&evaluation.line);
        if !faults.is_empty() {
            return Err(stop(&evaluation.line, Cause::Errors(faults.into())));
        }
    }
    if requests.wants_help || requests.wants_version {
        if requests.is_refused {
            conclude(&evaluation, Caller::Library)?;
        }
        let line = &evaluation.line;
        let cause = if requests.wants_help { help(line, requests.help) } else { version(line) };
        return Err(stop(&evaluation.line, cause));
    }
    evaluation.choose_sources();
    let warnings = match timing {
        Timing::OnParse(run) if !evaluation.report.has_errors() => run(&mut evaluation, caller)?,
        _ => {
            evaluation.evaluate(0..evaluation.line.len());
            conclude(&evaluation, caller)?
        }
    };
    Ok((evaluation.line, warnings))
}

fn help(line: &Line, request: HelpRequest) -> Cause {
    let (settings, translator) = (line.settings.clone(), line.translator.clone());
    let path = line.path(line.last_index());
    let render =
        move |screen: &Screen| crate::help::render(&settings, &translator, &path, &request, screen);
    Cause::Shown(StopKind::Help, Box::new(render))
}

fn version(line: &Line) -> Cause {
    let path = line.path(line.last_index());
    let text = (0..path.len()).rev().find_map(|depth| {
        Some(
            [&Command::path_text(&path[..=depth]), " ", path[depth].version_text()?, "\n"].concat(),
        )
    });
    Cause::Shown(StopKind::Version, Box::new(move |_| text.clone().unwrap_or_default()))
}

/// Prints the warnings so far and returns them, or stops if there are errors.
#[inline(never)]
fn conclude(Evaluation { line, report }: &Evaluation, caller: Caller) -> Result<Errors, Stop> {
    let warnings = report.take(&Error::is_warning);
    if caller == Caller::Process {
        print_warnings(&line.settings, &warnings);
    }
    match report.has_errors() {
        false => Ok(warnings),
        true => Err(stop(line, Cause::Errors(report.take(&|_| true)))),
    }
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

/// For values that do not fit the derived type, which only a faulty edit can cause.
#[cold]
pub(super) fn unfillable(line: &Line) -> Stop {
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
