//! One parse, from the words to clap's matches or to a stop.

use std::ffi::OsString;
use std::sync::Arc;

use ::clap::error::ErrorKind;
use ::clap::{ArgMatches, Command};

use super::errors::Wording;
use super::probe::Probe;
use super::rewrite::Rewritten;
use super::{language, page};
use crate::definition::Settings;
use crate::help::lay_out;
use crate::i18n::Translator;
use crate::result::Cause;
use crate::{Stop, StopKind};

/// A line that clap has accepted.
pub(super) struct Reading {
    pub(super) matches: ArgMatches,
    pub(super) translator: Translator,
    command: Command,
    typed: Vec<OsString>,
}

pub(super) fn read(
    settings: &Arc<Settings>,
    command: Command,
    typed: Vec<OsString>,
) -> Result<Reading, Stop> {
    let mut command = language::prepare(command, &typed);
    let first_error = match command.try_get_matches_from_mut(&typed) {
        Ok(matches) => {
            return Ok(Reading { matches, translator: settings.translator(None), command, typed });
        }
        Err(error) => error,
    };
    let mut probe = Probe::new(&mut command);
    let line = Rewritten::new(settings, &command, &mut probe, &typed);
    let outcome = match line.words == typed {
        true => Err(first_error),
        false => command.try_get_matches_from_mut(&line.words),
    };
    match outcome {
        Ok(matches) if line.errors.is_empty() => {
            Ok(Reading { matches, translator: line.translator, command, typed })
        }
        outcome => Err(stop(settings, &command, &mut probe, &typed, line, outcome.err().as_ref())),
    }
}

impl Reading {
    /// For matches that the derived type cannot be made of.
    pub(super) fn refuse(mut self, settings: &Arc<Settings>, error: &::clap::Error) -> Stop {
        let mut probe = Probe::new(&mut self.command);
        let line = Rewritten::new(settings, &self.command, &mut probe, &self.typed);
        stop(settings, &self.command, &mut probe, &self.typed, line, Some(error))
    }
}

fn stop(
    settings: &Arc<Settings>,
    root: &Command,
    probe: &mut Probe,
    typed: &[OsString],
    line: Rewritten,
    error: Option<&::clap::Error>,
) -> Stop {
    let Rewritten { words, translator, mut errors } = line;
    let culprit = error.and_then(|error| probe.culprit(&words, error));
    let found = probe.locate(root, &words[..culprit.unwrap_or(words.len())]);
    let shown = |kind, render| Stop::new(Cause::Shown(kind, render), settings, &translator, vec![]);
    let mut wording = Wording { settings, translator: &translator, route: found.route, typed };
    if let Some(error) = error {
        let kind = match error.kind() {
            ErrorKind::DisplayHelp => Some(StopKind::Help),
            ErrorKind::DisplayVersion => Some(StopKind::Version),
            ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => Some(StopKind::BadArguments),
            _ => None,
        };
        match (kind, found.help) {
            (None, _) => {
                let at_fault = culprit.and_then(|index| words[index].to_str());
                errors.extend(wording.errors(error, at_fault));
            }
            (Some(_), _) if !errors.is_empty() => {}
            (Some(kind @ (StopKind::Help | StopKind::BadArguments)), Some(length)) => {
                let page = page::compose(settings, &translator, &wording.route, length);
                let direction = translator.direction();
                return shown(kind, Box::new(move |screen| lay_out(&page, screen, direction)));
            }
            // The version, and a help that the application has written whole, are its own text.
            (Some(kind), _) => {
                let text = error.to_string();
                return shown(kind, Box::new(move |_| text.clone()));
            }
        }
    }
    Stop::new(
        Cause::Errors(errors.into()),
        settings,
        &translator,
        wording.route.stand_ins(&translator),
    )
}
