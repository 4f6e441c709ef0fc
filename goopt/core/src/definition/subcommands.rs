//! The commands below a command. Derived ones are built only when something asks for them.

use std::sync::{Arc, OnceLock};

use super::{Command, Label};

/// How many of its subcommands a command takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Need {
    /// At least one.
    pub required: bool,
    /// More than one.
    pub chain: bool,
}

/// The variants of a derived enum.
#[derive(Clone, Copy)]
pub(crate) struct VariantTable {
    pub(crate) count: usize,
    pub(crate) find: fn(&str) -> Option<usize>,
    pub(crate) build: fn(usize) -> Command,
}

#[derive(Clone, Default)]
pub(crate) struct Subcommands {
    pub(crate) variants: Option<VariantTable>,
    /// Once this is set it is the whole truth, as edits change it and not `variants`.
    built: OnceLock<Vec<Arc<Command>>>,
    is_edited: bool,
}

impl Subcommands {
    pub(crate) fn len(&self) -> usize {
        self.built.get().map_or(self.variants.map_or(0, |variants| variants.count), Vec::len)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The command with this canonical name or alias. No other is built.
    #[inline(never)]
    pub(crate) fn find(&self, word: &str) -> Option<Arc<Command>> {
        match self.built.get() {
            Some(built) => built.iter().find(|command| command.label.answers_to(word)).cloned(),
            None => {
                let variants = self.variants?;
                (variants.find)(word).map(|index| variants.variant(index))
            }
        }
    }

    /// Whether a command has this canonical name or alias. Unedited variants are asked through
    /// their table even once they are built, as help asks this of each of them.
    pub(crate) fn has(&self, word: &str) -> bool {
        match self.variants.filter(|_| !self.is_edited) {
            Some(variants) => (variants.find)(word).is_some(),
            None => self.find(word).is_some(),
        }
    }

    /// Every command, with its label. Their flags and subcommands are still not built.
    #[inline(never)]
    pub(crate) fn all(&self) -> &[Arc<Command>] {
        self.built.get_or_init(|| match self.variants {
            Some(variants) => (0..variants.count).map(|index| variants.variant(index)).collect(),
            None => Vec::new(),
        })
    }

    /// Visits every command's label. None is kept, which costs a fraction of [`all`](Self::all).
    pub(crate) fn for_each_label(&self, visit: &mut dyn FnMut(&Label)) {
        match (self.built.get(), self.variants) {
            (Some(built), _) => built.iter().for_each(|command| visit(&command.label)),
            (None, Some(variants)) => {
                (0..variants.count).for_each(|index| visit(&(variants.build)(index).label))
            }
            (None, None) => {}
        }
    }

    pub(crate) fn edit(&mut self) -> &mut Vec<Arc<Command>> {
        self.all();
        self.is_edited = true;
        self.built.get_mut().expect("built just above")
    }
}

impl VariantTable {
    #[inline(never)]
    fn variant(self, index: usize) -> Arc<Command> {
        let mut command = (self.build)(index);
        command.variant = Some(index);
        Arc::new(command)
    }
}
