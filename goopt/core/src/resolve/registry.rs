//! Translated names, looked up only after a word has matched no canonical name.

use std::cell::RefCell;
use std::sync::Arc;

use crate::definition::{Command, Label, Text};
use crate::i18n::{Languages, Spelling, Translator};
use crate::line::Invocations;

/// Finds the canonical name for a translated one. It is that of the nearest flag or command in the
/// active language, or else the one on which all the other languages that have such a name agree.
pub(crate) struct Registry<'a> {
    languages: &'a Languages,
    translator: &'a Translator,
    /// A line usually has several flags of one command, so their names are kept.
    flag_names: RefCell<Vec<FlagNames<'a>>>,
}

/// The languages that a search looks at.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    ActiveLanguage,
    AllLanguages,
}

/// The translated names of the flags of one command.
struct FlagNames<'a> {
    command: Arc<Command>,
    reach: Reach,
    /// Each with the index of its flag.
    spellings: Vec<(usize, Spelling<'a>)>,
}

/// The canonical names that a word has matched.
enum Matches {
    None,
    Agreed(Text),
    Several,
}

/// Whether `word` is the group prefix of `label` followed by `spelling`. It runs for each flag of
/// each word, and a call would cost as much as the comparison.
#[inline(always)]
fn spells(word: &str, label: &Label, spelling: &Spelling<'_>) -> bool {
    let own = match label.prefix() {
        "" => Some(word),
        prefix => word.strip_prefix(prefix),
    };
    own.is_some_and(|own| spelling.matches(own))
}

impl Matches {
    fn add(&mut self, canonical: &Text) {
        *self = match self {
            Self::None => Self::Agreed(canonical.clone()),
            Self::Agreed(name) if name == canonical => return,
            _ => Self::Several,
        };
    }
}

/// Lets `search` look at each of the `owners`, nearest first, in the active language until it has a
/// match, and failing that at all of them in all languages.
fn agreed_name(owners: &[usize], search: &dyn Fn(usize, Reach, &mut Matches)) -> Option<Text> {
    let mut matches = Matches::None;
    for &owner in owners {
        if let Matches::None = matches {
            search(owner, Reach::ActiveLanguage, &mut matches);
        }
    }
    if let Matches::None = matches {
        owners.iter().for_each(|&owner| search(owner, Reach::AllLanguages, &mut matches));
    }
    if let Matches::Agreed(name) = matches { Some(name) } else { None }
}

impl<'a> Registry<'a> {
    pub(crate) fn new(languages: &'a Languages, translator: &'a Translator) -> Self {
        Self { languages, translator, flag_names: RefCell::default() }
    }

    /// The canonical name of the flag in scope that `word` spells.
    pub(super) fn canonical_flag(&self, word: &str, invocations: &Invocations) -> Option<Text> {
        let owners = invocations.ancestry(invocations.last_index()).map(|(index, _)| index);
        agreed_name(&owners.collect::<Vec<_>>(), &|owner, reach, matches| {
            let (command, mut kept) =
                (&invocations.at(owner).command, self.flag_names.borrow_mut());
            let known = kept
                .iter()
                .position(|one| Arc::ptr_eq(&one.command, command) && one.reach == reach);
            let position = known.unwrap_or_else(|| {
                let spellings = self.flag_spellings(command, reach);
                kept.push(FlagNames { command: command.clone(), reach, spellings });
                kept.len() - 1
            });
            let flags = command.flags();
            for (flag, spelling) in &kept[position].spellings {
                let label = &flags[*flag].label;
                if spells(word, label, spelling) {
                    matches.add(&label.name);
                }
            }
        })
    }

    fn flag_spellings(&self, command: &Command, reach: Reach) -> Vec<(usize, Spelling<'a>)> {
        let flags = command.flags();
        let mut spellings = Vec::with_capacity(flags.len());
        for (index, flag) in flags.iter().enumerate() {
            self.for_each_spelling(&flag.label, reach, &mut |one| spellings.push((index, one)));
        }
        spellings
    }

    /// The canonical name of the command that `word` spells, among those that can come next.
    pub(crate) fn canonical_command(&self, word: &str, invocations: &Invocations) -> Option<Text> {
        let owners = invocations.command_parents().map(|(index, _)| index);
        agreed_name(&owners.collect::<Vec<_>>(), &|owner, reach, matches| {
            let filter = match reach {
                Reach::ActiveLanguage => self.translator.name_filter(word),
                Reach::AllLanguages => self.languages.name_filter(word),
            };
            let commands = &invocations.at(owner).command.body().commands;
            commands.for_each_admitted_label(&filter, &mut |label| {
                self.for_each_spelling(label, reach, &mut |one| {
                    if spells(word, label, &one) {
                        matches.add(&label.name);
                    }
                });
            });
        })
    }

    fn for_each_spelling(&self, label: &Label, reach: Reach, visit: &mut dyn FnMut(Spelling<'a>)) {
        let Some(key) = label.name_key() else { return };
        match reach {
            Reach::ActiveLanguage => {
                self.translator
                    .spelling(key.stem, key.suffix, key.derived)
                    .into_iter()
                    .for_each(visit);
            }
            Reach::AllLanguages => {
                self.languages.for_each_spelling(key.stem, key.suffix, &mut |_, one| visit(one));
            }
        }
    }
}
