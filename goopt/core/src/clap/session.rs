//! One parse, from the words to clap's matches or to a stop.

use std::ffi::OsString;
use std::sync::Arc;

use ::clap::{ArgMatches, Command, Error};

use super::dry_run::DryRun;
use super::errors::Explainer;
use super::rewrite::Rewritten;
use super::{language, original, own_error, stop};
use crate::definition::Settings;
use crate::i18n::Translator;
use crate::{Stop, StopKind};

pub(super) struct Session<'a> {
    settings: &'a Arc<Settings>,
    lists_language: bool,
    command: Command,
    typed: Vec<OsString>,
}

impl<'a> Session<'a> {
    pub(super) fn new(
        settings: &'a Arc<Settings>,
        lists_language: bool,
        command: Command,
        typed: Vec<OsString>,
    ) -> Self {
        Self { settings, lists_language, command: language::prepare(command, &typed), typed }
    }

    pub(super) fn read(&mut self) -> Result<(ArgMatches, Translator), Stop> {
        let first_error = match self.command.try_get_matches_from_mut(&self.typed) {
            Ok(matches) => return Ok((matches, self.settings.translator(None))),
            Err(error) => error,
        };
        let (mut dry_run, line) = self.examine();
        let outcome = match line.words == self.typed {
            true => Err(first_error),
            false => self.command.try_get_matches_from_mut(&line.words),
        };
        match outcome {
            Ok(matches) if line.errors.is_empty() => Ok((matches, line.translator)),
            outcome => Err(self.stop(&mut dry_run, line, outcome.err())),
        }
    }

    /// For matches that the derived type cannot be made of.
    pub(super) fn refuse(&mut self, error: Error) -> Stop {
        let (mut dry_run, line) = self.examine();
        self.stop(&mut dry_run, line, Some(error))
    }

    fn examine(&mut self) -> (DryRun, Rewritten) {
        let mut dry_run = DryRun::new(&mut self.command);
        let line = Rewritten::new(self.settings, &self.command, &mut dry_run, &self.typed);
        (dry_run, line)
    }

    fn stop(&self, dry_run: &mut DryRun, line: Rewritten, error: Option<Error>) -> Stop {
        match error.map(|error| (stop::displayed(&error), error)) {
            Some((Some(kind), error)) if line.errors.is_empty() => {
                self.display(dry_run, &line, kind, error)
            }
            Some((None, error)) => self.complain(dry_run, line, Some(error)),
            _ => self.complain(dry_run, line, None),
        }
    }

    /// Help or the version.
    fn display(
        &self,
        dry_run: &mut DryRun,
        line: &Rewritten,
        kind: StopKind,
        error: Error,
    ) -> Stop {
        let Rewritten { words, translator, .. } = line;
        let of_clap = |error| stop::of_clap(self.settings, translator, error, Vec::new());
        if kind == StopKind::Version {
            return of_clap(error);
        }
        let listing = self.lists_language.then(|| language::listed(&self.command, translator));
        let root = listing.as_ref().unwrap_or(&self.command);
        if translator.is_source_language() {
            if listing.is_none() && !original::shows_values(root) {
                return of_clap(error);
            }
            let help = original::help_without_values(root, words);
            if let Some(help) = help.filter(|help| help.kind() == error.kind()) {
                return of_clap(help);
            }
        }
        let found = dry_run.locate(root, words);
        match found.help {
            Some(length) => stop::with_help(self.settings, translator, &found.route, kind, length),
            // A value parser has made this error, so its text is the application's.
            None => of_clap(error),
        }
    }

    /// The mistakes in `--language`, and then clap's `error`.
    fn complain(&self, dry_run: &mut DryRun, line: Rewritten, error: Option<Error>) -> Stop {
        let Rewritten { words, translator, mut errors, is_respelled } = line;
        let culprit = error.as_ref().and_then(|error| dry_run.culprit(&words, error));
        let found = dry_run.locate(&self.command, &words[..culprit.unwrap_or(words.len())]);
        let (settings, typed, matches) = (self.settings, &self.typed, &found.matches);
        let mut explainer =
            Explainer { settings, translator: &translator, route: found.route, typed, matches };
        let Some(error) = error else {
            return stop::with_errors(settings, &translator, &explainer.route, errors, None);
        };
        // clap would name words that the user has not typed.
        let is_claps = translator.is_source_language() && errors.is_empty() && !is_respelled;
        errors.extend(explainer.errors(&error, culprit.and_then(|index| words[index].to_str())));
        if is_claps {
            let error = original::with_messages(error, explainer.route.last(), &translator);
            return stop::of_clap(settings, &translator, error, errors);
        }
        let usage = own_error::usage_in(&error);
        stop::with_errors(settings, &translator, &explainer.route, errors, usage.as_deref())
    }
}
