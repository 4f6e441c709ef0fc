//! Translated names, looked up only after a word has matched no canonical name.

use std::cell::RefCell;
use std::sync::Arc;

use crate::definition::{Command, Label, Text};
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
    /// index of its invocation. Flags are inherited; subcommands only from a chain, or
    /// where a line can have commands of several sets.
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
                (index == current || body.need.chain || body.commands.mixes_sets())
                    && !body.commands.is_empty();
            if self == Self::Flags || offers_commands {
                visit(index, &one.command);
            }
        }
    }

    fn count(self, command: &Command) -> usize {
        match self {
            Self::Flags => command.flags().len(),
            Self::Commands => command.body().commands.len(),
        }
    }

    #[inline(never)]
    pub(super) fn for_each_label(self, command: &Command, visit: &mut dyn FnMut(&Label)) {
        match self {
            Self::Flags => command.flags().iter().for_each(|flag| visit(&flag.label)),
            Self::Commands => command.body().commands.for_each_label(visit),
        }
    }
}

/// The names of one command's members in the active language.
struct Table<'a> {
    command: Arc<Command>,
    members: Members,
    names: Vec<Translated<'a>>,
}

struct Translated<'a> {
    canonical: Text,
    /// The length of the group prefix, which `spelling` comes after.
    prefix_len: usize,
    spelling: Spelling<'a>,
}

impl<'a> Translated<'a> {
    fn new(label: &Label, spelling: Spelling<'a>) -> Self {
        Self { canonical: label.name.clone(), prefix_len: label.prefix().len(), spelling }
    }
}

pub(crate) struct Registry<'a> {
    languages: &'a Languages,
    translator: &'a Translator,
    tables: RefCell<Outlined<Vec<Table<'a>>>>,
}

/// The canonical names that a word has matched.
enum Matches {
    None,
    Agreed(Text),
    Several,
}

impl Matches {
    #[inline(never)]
    fn consider(&mut self, word: &str, names: &[Translated<'_>]) {
        for Translated { canonical, prefix_len, spelling } in names {
            let own = match *prefix_len {
                0 => Some(word),
                length => canonical.get(..length).and_then(|prefix| word.strip_prefix(prefix)),
            };
            if own.is_some_and(|own| spelling.matches(own)) {
                *self = match self {
                    Self::None => Self::Agreed(canonical.clone()),
                    Self::Agreed(name) if name == canonical => continue,
                    _ => Self::Several,
                };
            }
        }
    }
}

impl<'a> Registry<'a> {
    pub(crate) fn new(languages: &'a Languages, translator: &'a Translator) -> Self {
        Self { languages, translator, tables: RefCell::default() }
    }

    /// The canonical name of the member that `word` spells: the nearest in the active language,
    /// else the one on which all the other languages that have such a name agree.
    pub(crate) fn canonical(
        &self,
        word: &str,
        invocations: &Invocations,
        members: Members,
    ) -> Option<Text> {
        let mut matches = Matches::None;
        members.for_each_owner(invocations, &mut |_, command| {
            if let Matches::None = matches {
                self.search_active(word, command, members, &mut matches);
            }
        });
        if let Matches::None = matches {
            members.for_each_owner(invocations, &mut |_, command| {
                members.for_each_label(command, &mut |label| {
                    let Some(key) = label.name_key() else { return };
                    self.languages.for_each_spelling(key.stem, key.suffix, &mut |_, spelling| {
                        matches.consider(word, &[Translated::new(label, spelling)]);
                    });
                });
            });
        }
        if let Matches::Agreed(name) = matches { Some(name) } else { None }
    }

    fn search_active(
        &self,
        word: &str,
        command: &Arc<Command>,
        members: Members,
        matches: &mut Matches,
    ) {
        let mut tables = self.tables.borrow_mut();
        let is_its =
            |table: &&Table<'_>| Arc::ptr_eq(&table.command, command) && table.members == members;
        if let Some(table) = tables.iter().find(is_its) {
            return matches.consider(word, &table.names);
        }
        let mut names = Vec::with_capacity(members.count(command));
        members.for_each_label(command, &mut |label| {
            if let Some(key) = label.name_key()
                && let Some(spelling) = self.translator.spelling(key.stem, key.suffix, key.derived)
            {
                names.push(Translated::new(label, spelling));
            }
        });
        matches.consider(word, &names);
        tables.push(Table { command: command.clone(), members, names });
    }
}
