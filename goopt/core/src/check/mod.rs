//! Finding the mistakes in a definition.

mod names;
mod rules;
mod settings;
mod structure;

use std::sync::Arc;

use crate::definition::{Command, Settings};
use crate::error::{Error, ErrorKind};
use crate::i18n::{Message, Translator};
use crate::line::Line;

/// Checks every command, with its defaults and translations.
pub(crate) fn whole(
    settings: &Settings,
    root: &Arc<Command>,
    translator: &Translator,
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
        checker.rules();
        checker.defaults(|flag| !flag.reads_file());
        checker.contradictions();
        checker.names();
    });
    found
}

/// Checks the commands that a line invokes. Translations are left alone, as a translator's edit
/// must never stop a program, and so are defaults that the application's own code would judge.
pub(crate) fn invoked(line: &Line) -> Vec<Error> {
    let (mut found, mut checked) = (Vec::new(), Vec::new());
    for (index, invocation) in line.invocations.iter().enumerate() {
        if !checked.contains(&Arc::as_ptr(&invocation.command)) {
            checked.push(Arc::as_ptr(&invocation.command));
            let (settings, translator, path) =
                (&*line.settings, &line.translator, &line.path(index));
            let mut checker = Checker { settings, translator, path, found: &mut found };
            checker.structure();
            checker.rules();
            checker.defaults(|flag| flag.extra.is_none());
        }
    }
    found
}

/// Checks the last command of `path`.
struct Checker<'a> {
    settings: &'a Settings,
    translator: &'a Translator,
    path: &'a [Arc<Command>],
    found: &'a mut Vec<Error>,
}

impl<'a> Checker<'a> {
    fn command(&self) -> &'a Command {
        &self.path[self.path.len() - 1]
    }

    /// The message's arguments are the command's path, then `facts`.
    fn report(&mut self, kind: ErrorKind, name: &str, key: &'static str, facts: &[&str]) {
        let headline = Message::new(key).arg(Command::path_text(self.path));
        let headline = facts.iter().fold(headline, |headline, &fact| headline.arg(fact));
        self.found.push(Error::new(kind, name, headline, self.translator));
    }
}
