//! Translated names, looked up only after a word has matched no canonical name.

use std::cell::RefCell;
use std::sync::Arc;

use crate::definition::{Command, Label};
use crate::i18n::{Languages, Spelling, Translator};
use crate::lean::Outlined;
use crate::line::Invocations;

/// Which of a command's members a word may name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Members {
    Flags,
    Commands,
}

impl Members {
    /// Visits the commands whose members the next word can name, nearest first, each with the
    /// index of its invocation. Flags are inherited; subcommands only from a chain.
    #[inline(never)]
    pub(super) fn for_each_owner<'i>(
        self,
        invocations: &'i Invocations,
        visit: &mut dyn FnMut(usize, &'i Arc<Command>),
    ) {
        let current = invocations.last_index();
        for (index, one) in invocations.ancestry(current) {
            let body = one.command.body();
            let offers_commands =
                (index == current || body.need.chain) && !body.commands.is_empty();
            if self == Self::Flags || offers_commands {
                visit(index, &one.command);
            }
        }
    }

    #[inline(never)]
    fn label(self, command: &Command, index: usize) -> Option<&Label> {
        match self {
            Self::Flags => command.flags().get(index).map(|flag| &flag.label),
            Self::Commands => command.body().commands.all().get(index).map(|child| &child.label),
        }
    }

    pub(super) fn labels(self, command: &Command) -> impl Iterator<Item = &Label> {
        (0..).map_while(move |index| self.label(command, index))
    }
}

/// The names of one command's members in the active language, in the members' order.
struct Table<'a> {
    command: Arc<Command>,
    members: Members,
    names: Vec<Option<Spelling<'a>>>,
}

pub(crate) struct Registry<'a> {
    languages: &'a Languages,
    translator: &'a Translator,
    tables: RefCell<Outlined<Vec<Table<'a>>>>,
}

/// The canonical names that a word has matched.
#[derive(Clone, Copy)]
enum Matches<'n> {
    None,
    Agreed(&'n str),
    Several,
}

impl<'n> Matches<'n> {
    #[inline(never)]
    fn consider(&mut self, word: &str, label: &'n Label, spelling: &Spelling<'_>) {
        if word.strip_prefix(label.prefix()).is_some_and(|own| spelling.matches(own)) {
            *self = match *self {
                Self::None => Self::Agreed(&label.name),
                Self::Agreed(name) if name == label.name => return,
                _ => Self::Several,
            };
        }
    }
}

impl<'a> Registry<'a> {
    pub(crate) fn new(languages: &'a Languages, translator: &'a Translator) -> Self {
        Self { languages, translator, tables: RefCell::default() }
    }

    /// The canonical name of the member that `word` spells: the nearest in the active language,
    /// else the one on which all the other languages that have such a name agree.
    pub(crate) fn canonical<'i>(
        &self,
        word: &str,
        invocations: &'i Invocations,
        members: Members,
    ) -> Option<&'i str> {
        let mut matches = Matches::None;
        members.for_each_owner(invocations, &mut |_, command| {
            if let Matches::None = matches {
                self.search_active(word, command, members, &mut matches);
            }
        });
        if let Matches::None = matches {
            members.for_each_owner(invocations, &mut |_, command| {
                for label in members.labels(command) {
                    let Some(key) = label.name_key() else { continue };
                    self.languages.for_each_spelling(key.stem, key.suffix, &mut |_, spelling| {
                        matches.consider(word, label, &spelling);
                    });
                }
            });
        }
        if let Matches::Agreed(name) = matches { Some(name) } else { None }
    }

    fn search_active<'i>(
        &self,
        word: &str,
        command: &'i Arc<Command>,
        members: Members,
        matches: &mut Matches<'i>,
    ) {
        let mut tables = self.tables.borrow_mut();
        let is_its =
            |table: &&Table<'_>| Arc::ptr_eq(&table.command, command) && table.members == members;
        if !tables.iter().any(|table| is_its(&table)) {
            let mut names = Vec::new();
            for label in members.labels(command) {
                let key = label.name_key();
                names.push(
                    key.and_then(|key| self.translator.spelling(key.stem, key.suffix, key.derived)),
                );
            }
            tables.push(Table { command: command.clone(), members, names });
        }
        let Some(table) = tables.iter().find(is_its) else { return };
        for (label, spelling) in members.labels(command).zip(&table.names) {
            if let Some(spelling) = spelling {
                matches.consider(word, label, spelling);
            }
        }
    }
}
