//! Finding the mistakes in a definition.

mod keys;
mod names;
mod settings;
mod structure;

use std::sync::Arc;

use crate::definition::{Command, EditFault, Settings};
use crate::error::{Error, ErrorKind};
use crate::i18n::{Message, Translator};
use crate::line::Line;
use crate::manual::{PageClash, page_clashes};

/// The check of an optional part of a definition, for one command.
pub(crate) type Check = fn(&mut Checker<'_>);

/// Checks every command, with its defaults and translations.
pub(crate) fn whole(
    settings: &Settings,
    root: &Arc<Command>,
    translator: &Translator,
    checks: &[Check],
) -> Vec<Error> {
    let locales = settings.languages.system_locales.iter();
    let mut found: Vec<Error> = locales
        .filter_map(|locale| {
            Some(Error::new(ErrorKind::InvalidLocale, "", locale.fault()?, translator))
        })
        .collect();
    Command::walk(&mut vec![root.clone()], &mut |path| {
        let mut checker = Checker { settings, translator, path, found: &mut found };
        checker.structure();
        checks.iter().for_each(|check| check(&mut checker));
        checker.defaults(|flag| !flag.reads_file());
        checker.contradictions();
        checker.names();
    });
    let path = std::slice::from_ref(root);
    let mut checker = Checker { settings, translator, path, found: &mut found };
    checker.shared_keys();
    for PageClash { file, commands: [first, second] } in page_clashes(root) {
        checker.report(
            ErrorKind::NoEffect,
            &file,
            "goopt.check.same_page",
            &[&first, &second, &file],
        );
    }
    found
}

/// Checks the commands that a line invokes. Translations are left alone, as a translator's edit
/// must never stop a program, and so are defaults that the application's own code would judge.
pub(crate) fn invoked(line: &Line, checks: &[Check]) -> Vec<Error> {
    let (mut found, mut checked) = (Vec::new(), Vec::new());
    for (index, invocation) in line.invocations.iter().enumerate() {
        if !checked.contains(&Arc::as_ptr(&invocation.command)) {
            checked.push(Arc::as_ptr(&invocation.command));
            let (settings, translator, path) =
                (&*line.settings, &line.translator, &line.path(index));
            let mut checker = Checker { settings, translator, path, found: &mut found };
            checker.structure();
            checks.iter().for_each(|check| check(&mut checker));
            checker.defaults(|flag| flag.extra.is_none());
        }
    }
    found
}

/// The edits of the invoked commands that could not be made. A program must not run without an edit
/// that, say, adds a validator, so even a release build checks this.
pub(crate) fn failed_edits(line: &Line) -> Vec<Error> {
    match line.iter().position(|one| !one.command.body().faults.is_empty()) {
        Some(index) => edit_errors(&line.path(index), &line.translator),
        None => Vec::new(),
    }
}

/// The edits of the last command of `path` that could not be made. It uses no [`Checker`], which
/// would link the messages of every other check.
fn edit_errors(path: &[Arc<Command>], translator: &Translator) -> Vec<Error> {
    let mut errors = Vec::new();
    for (fault, name) in path.last().map_or(&[][..], |command| &command.body().faults) {
        let (kind, key) = match fault {
            EditFault::NoSuchMember => (ErrorKind::UnknownTarget, "goopt.check.unknown_edit"),
            EditFault::DerivedMember => (ErrorKind::DerivedMember, "goopt.check.derived_member"),
            EditFault::AddedCommand => (ErrorKind::DerivedMember, "goopt.check.added_command"),
        };
        let headline = Message::common(key, &[&Command::path_text(path), name]);
        errors.push(Error::new(kind, name, headline, translator));
    }
    errors
}

/// Checks the last command of `path`.
pub(crate) struct Checker<'a> {
    pub(crate) settings: &'a Settings,
    translator: &'a Translator,
    pub(crate) path: &'a [Arc<Command>],
    found: &'a mut Vec<Error>,
}

impl<'a> Checker<'a> {
    pub(crate) fn command(&self) -> &'a Command {
        &self.path[self.path.len() - 1]
    }

    /// Reports a setting, by the name of its builder method, that can never take effect.
    pub(crate) fn no_effect(&mut self, name: &str, setting: &str) {
        self.report(ErrorKind::NoEffect, name, "goopt.check.no_effect", &[setting]);
    }

    /// The message's arguments are the command's path, then `facts`.
    pub(crate) fn report(
        &mut self,
        kind: ErrorKind,
        name: &str,
        key: &'static str,
        facts: &[&str],
    ) {
        let headline = Message::new(key).arg(Command::path_text(self.path));
        let headline = facts.iter().fold(headline, |headline, &fact| headline.arg(fact));
        self.found.push(Error::new(kind, name, headline, self.translator));
    }
}
