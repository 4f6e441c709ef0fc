//! Asks clap what it makes of a line.
//!
//! clap's errors tell neither which word nor which subcommand they are about. Reading the line a
//! second way would sooner or later differ from clap, so copies of the command are asked instead.

use std::ffi::OsString;
use std::mem;

use ::clap::builder::ValueParser;
use ::clap::error::{ContextKind, ContextValue, ErrorKind};
use ::clap::{ArgMatches, Command, Error};

use super::route::Route;
use super::texts::Length;
use crate::lex::Named;

/// The first word of a dry run's help. The length and the indices of the subcommands follow.
const HELP_MARK: &str = "goopt-help";

/// Copies of the application's command that can parse a line without any effect.
pub(super) struct DryRun {
    /// It runs none of the application's value parsers, and its help only says which help it is.
    strict: Command,
    /// The same, but it gives the subcommands that it has read in place of an error.
    lenient: Command,
}

/// Where clap is at the end of some words.
pub(super) struct Location<'a> {
    pub(super) route: Route<'a>,
    /// The help that clap would generate there, if it would.
    pub(super) help: Option<Length>,
    /// What clap has read up to there.
    pub(super) matches: ArgMatches,
}

impl DryRun {
    /// Also builds `command`, so that all that clap adds to it can be seen.
    pub(super) fn new(command: &mut Command) -> Self {
        command.build();
        let strict = marked(command.clone(), "");
        Self { lenient: edit_tree(strict.clone(), &|command| command.ignore_errors(true)), strict }
    }

    pub(super) fn error(&mut self, words: &[OsString]) -> Option<Error> {
        self.strict.try_get_matches_from_mut(words).err()
    }

    pub(super) fn locate<'a>(&mut self, root: &'a Command, words: &[OsString]) -> Location<'a> {
        let mut route = Route::new(root);
        let is_help = |error: &Error| {
            use ErrorKind::{DisplayHelp, DisplayHelpOnMissingArgumentOrSubcommand};
            matches!(error.kind(), DisplayHelp | DisplayHelpOnMissingArgumentOrSubcommand)
        };
        let help = self.error(words).filter(is_help).map(|e| e.to_string()).unwrap_or_default();
        let mut mark = help.split_whitespace();
        if mark.next() == Some(HELP_MARK) {
            let length = if mark.next() == Some("long") { Length::Long } else { Length::Short };
            for index in mark.map_while(|index| index.parse().ok()) {
                route.enter(route.last().get_subcommands().nth(index));
            }
            return Location { route, help: Some(length), matches: ArgMatches::default() };
        }
        let matches = self.lenient.try_get_matches_from_mut(words).unwrap_or_default();
        let mut level = &matches;
        while let Some((name, below)) = level.subcommand() {
            route.enter(route.last().find_subcommand(name));
            level = below;
        }
        Location { route, help: None, matches }
    }

    /// The index of the word that names nothing, if that is what `error` is about.
    pub(super) fn culprit(&mut self, words: &[OsString], error: &Error) -> Option<usize> {
        let unknown = unknown_word(error)?;
        let letter = unknown.strip_prefix('-').filter(|letter| letter.chars().count() == 1);
        self.first_to_cause(words, error, &|word| {
            let name = Named::at(word, 0).name;
            let is_cluster = name.starts_with('-') && !name.starts_with("--");
            name == unknown
                || word.to_string_lossy() == unknown
                || letter.is_some_and(|letter| is_cluster && name[1..].contains(letter))
        })
    }

    /// Of the words that look as if they could have caused `error`, the one that has.
    pub(super) fn first_to_cause(
        &mut self,
        words: &[OsString],
        error: &Error,
        is_suspect: &dyn Fn(&OsString) -> bool,
    ) -> Option<usize> {
        let first = usize::from(!self.strict.is_no_binary_name_set());
        let suspects: Vec<usize> =
            (first..words.len()).filter(|&i| is_suspect(&words[i])).collect();
        let (&last, others) = suspects.split_last()?;
        let found = others.iter().find(|&&index| self.gives(&words[..=index], error));
        Some(found.copied().unwrap_or(last))
    }

    /// Whether `words` stop clap in the same way as `error` did.
    pub(super) fn gives(&mut self, words: &[OsString], error: &Error) -> bool {
        let facts = [ContextKind::InvalidArg, ContextKind::InvalidValue];
        self.error(words).is_some_and(|own| {
            own.kind() == error.kind()
                && unknown_word(&own) == unknown_word(error)
                && facts.into_iter().all(|fact| own.get(fact) == error.get(fact))
        })
    }
}

/// The texts that an error holds as one of its facts.
pub(super) fn facts(error: &Error, kind: ContextKind) -> &[String] {
    match error.get(kind) {
        Some(ContextValue::String(text)) => std::slice::from_ref(text),
        Some(ContextValue::Strings(texts)) => texts,
        _ => &[],
    }
}

pub(super) fn fact(error: &Error, kind: ContextKind) -> Option<&str> {
    facts(error, kind).first().map(String::as_str)
}

/// The flag, up to any `=`, or the bare word that clap does not know.
pub(super) fn unknown_word(error: &Error) -> Option<&str> {
    match error.kind() {
        ErrorKind::UnknownArgument => fact(error, ContextKind::InvalidArg),
        ErrorKind::InvalidSubcommand => fact(error, ContextKind::InvalidSubcommand),
        _ => None,
    }
}

fn marked(command: Command, indices: &str) -> Command {
    let mut command = without_value_parsers(command)
        .override_help(None)
        .help_template("{before-help}")
        .before_help(format!("{HELP_MARK} short{indices}"))
        .before_long_help(format!("{HELP_MARK} long{indices}"));
    for (index, child) in command.get_subcommands_mut().enumerate() {
        *child = marked(mem::take(child), &format!("{indices} {index}"));
    }
    command
}

/// A value parser may open a file or read standard input, and a bad value would hide the words
/// after it. Choices stay, as they can be translated and help lists them.
pub(super) fn without_value_parsers(command: Command) -> Command {
    command.mut_args(|arg| match arg.get_action().takes_values() {
        true if arg.get_possible_values().is_empty() => arg.value_parser(ValueParser::os_string()),
        _ => arg,
    })
}

/// Applies `edit` to a command and to every command below it.
pub(super) fn edit_tree(command: Command, edit: &dyn Fn(Command) -> Command) -> Command {
    let mut command = edit(command);
    for child in command.get_subcommands_mut() {
        *child = edit_tree(mem::take(child), edit);
    }
    command
}
