//! Translated names, looked up only after a word has matched no canonical name.

use std::sync::Arc;

use crate::definition::{Command, Label};
use crate::i18n::{Languages, Spelling, Translator};

/// Which of a command's members a word may name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Members {
    Flags,
    Commands,
}

impl Members {
    fn label(self, command: &Command, index: usize) -> Option<&Label> {
        match self {
            Self::Flags => command.flags().get(index).map(|flag| &flag.label),
            Self::Commands => command.body().commands.all().get(index).map(|child| &child.label),
        }
    }

    fn labels(self, command: &Command) -> impl Iterator<Item = &Label> {
        (0..).map_while(move |index| self.label(command, index))
    }
}

/// The names of one command's members in the active language.
struct Table<'a> {
    command: Arc<Command>,
    members: Members,
    names: Vec<(usize, Spelling<'a>)>,
}

pub(crate) struct Registry<'a> {
    languages: &'a Languages,
    translator: &'a Translator,
    tables: Vec<Table<'a>>,
}

fn spells(label: &Label, spelling: &Spelling<'_>, word: &str) -> bool {
    word.strip_prefix(label.prefix()).is_some_and(|own| spelling.matches(own))
}

/// The one name that all of `names` are, if they agree.
fn agreed<'n>(mut names: impl Iterator<Item = &'n str>) -> Option<&'n str> {
    let first = names.next()?;
    names.all(|name| name == first).then_some(first)
}

impl<'a> Registry<'a> {
    pub(crate) fn new(languages: &'a Languages, translator: &'a Translator) -> Self {
        Self { languages, translator, tables: Vec::new() }
    }

    /// The canonical name of what `word` spells among the members of `scope`, nearest first: in
    /// the active language, else in all the others that have such a name, if they agree.
    pub(crate) fn canonical<'s>(
        &mut self,
        word: &str,
        scope: &'s [Arc<Command>],
        members: Members,
    ) -> Option<&'s str> {
        for command in scope {
            let names = self.table(command, members).iter();
            let mut matches = names
                .filter_map(|(index, spelling)| Some((members.label(command, *index)?, spelling)))
                .filter(|(label, spelling)| spells(label, spelling, word))
                .map(|(label, _)| &*label.name)
                .peekable();
            if matches.peek().is_some() {
                return agreed(matches);
            }
        }
        let mut matches = Vec::new();
        for label in scope.iter().flat_map(|command| members.labels(command)) {
            let Some(key) = label.name_key() else { continue };
            self.languages.for_each_spelling(key.stem, key.suffix, &mut |_, spelling| {
                matches.extend(spells(label, &spelling, word).then_some(&*label.name));
            });
        }
        agreed(matches.into_iter())
    }

    fn table(&mut self, command: &Arc<Command>, members: Members) -> &[(usize, Spelling<'a>)] {
        let is_cached = |t: &Table<'_>| Arc::ptr_eq(&t.command, command) && t.members == members;
        let index = self.tables.iter().position(is_cached).unwrap_or_else(|| {
            let spell = |(index, label): (usize, &Label)| {
                let key = label.name_key()?;
                Some((index, self.translator.spelling(key.stem, key.suffix, key.derived)?))
            };
            let names = members.labels(command).enumerate().filter_map(spell).collect();
            self.tables.push(Table { command: command.clone(), members, names });
            self.tables.len() - 1
        });
        &self.tables[index].names
    }
}
