//! The commands below a command. Derived ones are built only when something asks for them.

use std::any::{Any, TypeId};
use std::sync::{Arc, OnceLock};

use super::{Command, Label};
use crate::i18n::NameFilter;

/// How many of its subcommands a command takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Need {
    /// At least one.
    pub required: bool,
    /// More than one.
    pub chain: bool,
}

/// A change that is made to a derived command once it is built.
pub(crate) type Adjustment = Arc<dyn Fn(&mut Command) + Send + Sync>;

/// The commands of one derived enum. A struct has several sets if it flattens another struct
/// that has commands.
#[derive(Clone)]
pub(crate) struct CommandSet {
    /// The enum.
    pub(crate) id: TypeId,
    pub(crate) need: Need,
    pub(crate) count: usize,
    pub(crate) has_external: bool,
    /// Whether several fields hold this enum, so that each must get a copy of its values.
    pub(crate) is_shared: bool,
    pub(crate) find: fn(&str) -> Option<usize>,
    /// Finds the command whose derived keys start with a stem. It is `None` if some name has a key
    /// that this would miss.
    pub(crate) find_stem: Option<fn(&str) -> Option<usize>>,
    pub(crate) build: fn(usize) -> Command,
    pub(crate) adjustments: Vec<Adjustment>,
}

/// The place of a derived command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Variant {
    pub(crate) set: usize,
    pub(crate) index: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Subcommands {
    pub(crate) sets: Vec<CommandSet>,
    /// Edits change this list and not the sets, so once it is built only it counts.
    built: OnceLock<Vec<Arc<Command>>>,
    is_edited: bool,
    /// Pointers to the code that resolves subcommands, whose type only a higher layer knows.
    pub(crate) code: Option<&'static (dyn Any + Send + Sync)>,
}

impl Subcommands {
    fn len(&self) -> usize {
        self.built.get().map_or_else(|| self.sets.iter().map(|set| set.count).sum(), Vec::len)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a derived field needs one of its own variants, so that no other command can stand
    /// in its place.
    pub(crate) fn is_closed(&self) -> bool {
        self.sets.iter().any(|set| set.need.required)
    }

    /// Whether a line can have a command of each set. Where all sets are optional it has only one,
    /// but a set that is required or chained would otherwise shut out the others.
    pub(crate) fn mixes_sets(&self) -> bool {
        self.sets.len() > 1 && self.sets.iter().any(|set| set.need.required || set.need.chain)
    }

    /// The command with this canonical name or alias. No other is built.
    pub(crate) fn find(&self, word: &str) -> Option<Arc<Command>> {
        match self.built.get() {
            Some(built) => {
                built.iter().find(|one| one.label.answers_to(word) && !one.is_external()).cloned()
            }
            None => self.find_variant(word).map(|variant| self.build(variant)),
        }
    }

    fn find_variant(&self, word: &str) -> Option<Variant> {
        let mut sets = self.sets.iter().enumerate();
        sets.find_map(|(set, commands)| Some(Variant { set, index: (commands.find)(word)? }))
    }

    /// Whether a command has this canonical name or alias. Help asks this once for each command,
    /// so the sets answer even when all commands are built, which is faster than a search.
    pub(crate) fn has(&self, word: &str) -> bool {
        if self.is_edited { self.find(word).is_some() } else { self.find_variant(word).is_some() }
    }

    /// The command that stands for all unknown ones.
    pub(crate) fn external(&self) -> Option<&Arc<Command>> {
        let may_have = self.is_edited || self.sets.iter().any(|set| set.has_external);
        may_have.then(|| self.all().iter().find(|command| command.is_external()))?
    }

    /// Every command, with its label. Their flags and subcommands are still not built.
    pub(crate) fn all(&self) -> &[Arc<Command>] {
        self.built.get_or_init(|| {
            let mut all = Vec::with_capacity(self.sets.iter().map(|set| set.count).sum());
            for (set, commands) in self.sets.iter().enumerate() {
                all.extend((0..commands.count).map(|index| self.build(Variant { set, index })));
            }
            all
        })
    }

    /// Visits every command's label. None is kept, which costs a fraction of [`all`](Self::all).
    pub(crate) fn for_each_label(&self, visit: &mut dyn FnMut(&Label)) {
        if let Some(built) = self.built.get() {
            return built.iter().for_each(|command| visit(&command.label));
        }
        for set in &self.sets {
            (0..set.count).for_each(|index| visit(&(set.build)(index).label));
        }
    }

    /// Visits the labels whose translated names may be the word that `filter` was made for. Where
    /// the filter knows their keys, no other command is built.
    pub(crate) fn for_each_admitted_label(
        &self,
        filter: &NameFilter,
        visit: &mut dyn FnMut(&Label),
    ) {
        let is_indexed = !self.is_edited && self.sets.iter().all(|set| set.find_stem.is_some());
        let Some(stems) = filter.stems().filter(|_| is_indexed) else {
            return self.for_each_label(&mut |label| {
                if label.name_key().is_some_and(|key| filter.admits(key.stem, key.suffix)) {
                    visit(label);
                }
            });
        };
        for set in &self.sets {
            let indices = stems.iter().filter_map(|stem| set.find_stem?(stem));
            indices.for_each(|index| visit(&(set.build)(index).label));
        }
    }

    pub(crate) fn edit(&mut self) -> &mut Vec<Arc<Command>> {
        self.all();
        self.is_edited = true;
        self.built.get_mut().expect("built just above")
    }

    /// Changes the commands of the sets from `first_set` on, and any that the builder has added.
    /// It builds none.
    pub(crate) fn adjust(&mut self, first_set: usize, change: &Adjustment) {
        let Some(built) = self.built.get_mut() else {
            let sets = self.sets.iter_mut().skip(first_set);
            return sets.for_each(|set| set.adjustments.push(change.clone()));
        };
        for command in built {
            if command.variant.is_none_or(|variant| variant.set >= first_set) {
                change(Arc::make_mut(command));
            }
        }
    }

    fn build(&self, variant: Variant) -> Arc<Command> {
        let set = &self.sets[variant.set];
        let mut command = (set.build)(variant.index);
        command.variant = Some(variant);
        set.adjustments.iter().for_each(|change| change(&mut command));
        Arc::new(command)
    }
}
