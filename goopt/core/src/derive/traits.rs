//! The traits that the derives implement.

use std::any::TypeId;

use super::Reader;
use crate::definition::{Body, Case, Command, Text};
use crate::i18n::Bundle;

/// A type that defines the members of a command and is filled from them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `#[derive(goopt::Args)]`",
    note = "`group` and `flatten` are for a struct of flags; for clap's `group = \"name\"` on one flag write `mutex = \"name\"`"
)]
pub trait Derived: Sized + 'static {
    /// How many flags `define` adds.
    const FLAGS: usize;
    /// The program's name, if this is the root: the attribute `name`, else that of Cargo's binary
    /// or package. It is empty in a build without Cargo.
    const NAME: &'static str;
    /// Whether the type lies in a library, so that only the program's first argument can tell which
    /// binary uses it.
    const IS_NAME_GUESSED: bool = false;
    /// Whether it has a command field, or embeds a type that has one.
    const HAS_COMMANDS: bool = false;
    /// Whether it or a type that it embeds turns completion on.
    const HAS_COMPLETIONS: bool = false;
    /// Whether [`describe`](Self::describe) gives the command's name a key of its own.
    const HAS_NAME_KEY: bool = false;

    /// Applies the type's own attributes to the command, the root or a variant, that it defines.
    fn describe(command: Command) -> Command;

    /// Applies those attributes that also hold for a command which only embeds the type.
    fn configure(command: Command) -> Command {
        command
    }

    /// The `env_prefix`, for the type's members where it is embedded.
    fn env_prefix() -> Option<Text> {
        None
    }

    /// The `delimiters`, for the type's members where it is embedded.
    fn delimiters() -> Option<Text> {
        None
    }

    /// Adds the types that it embeds and that its variants hold.
    fn libraries(_: &mut Libraries) {}

    /// The translations and their source language.
    fn locales() -> Option<(Bundle, &'static str)> {
        None
    }

    /// Adds the members.
    fn define(body: &mut Body);

    /// Reads the members, in the order in which `define` adds them.
    fn fill(reader: &mut Reader<'_>) -> Option<Self>;
}

/// The variants of an enum of commands.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[derive(goopt::Commands)]`")]
pub trait Variants: Sized + 'static {
    /// How many there are.
    const COUNT: usize;
    /// Whether one of them stands for all unknown commands.
    const HAS_EXTERNAL: bool = false;
    /// The `rename_all` that their names follow, for `check`.
    const CASE: Option<Case> = None;
    /// Whether a name has a key that [`find_stem`](Self::find_stem) would miss.
    const HAS_OTHER_NAME_KEYS: bool = false;

    /// The variant whose name the key `<stem>.name` translates.
    fn find_stem(_stem: &str) -> Option<usize> {
        None
    }

    /// The variant with this canonical name or alias.
    fn find(word: &str) -> Option<usize>;

    /// The command of a variant, `index` being below `COUNT`.
    fn variant(index: usize) -> Command;

    /// Reads a variant from the members of its command.
    fn fill_variant(index: usize, reader: &mut Reader<'_>) -> Option<Self>;
}

/// Collects the translations of the types below the root, which often come from other crates.
#[derive(Debug, Default)]
pub struct Libraries {
    seen: Vec<TypeId>,
    bundles: Vec<Bundle>,
}

impl Libraries {
    pub(crate) fn below<T: Derived>(bundles: &mut Vec<Bundle>) {
        let mut found = Self::default();
        T::libraries(&mut found);
        bundles.append(&mut found.bundles);
    }

    /// Adds the translations of `T` and of the types below it.
    pub fn add<T: Derived>(&mut self) {
        let own = T::locales();
        // A type can hold itself through its commands.
        if (own.is_some() || T::HAS_COMMANDS) && !self.is_new(TypeId::of::<T>()) {
            return;
        }
        self.bundles.extend(own.map(|(bundle, _)| bundle));
        T::libraries(self);
    }

    fn is_new(&mut self, id: TypeId) -> bool {
        let is_new = !self.seen.contains(&id);
        self.seen.extend(is_new.then_some(id));
        is_new
    }
}

/// A large struct can be flattened or grouped in a box.
impl<T: Derived> Derived for Box<T> {
    const FLAGS: usize = T::FLAGS;
    const NAME: &'static str = T::NAME;
    const HAS_COMMANDS: bool = T::HAS_COMMANDS;
    const HAS_COMPLETIONS: bool = T::HAS_COMPLETIONS;
    const HAS_NAME_KEY: bool = T::HAS_NAME_KEY;

    fn describe(command: Command) -> Command {
        T::describe(command)
    }

    fn configure(command: Command) -> Command {
        T::configure(command)
    }

    fn env_prefix() -> Option<Text> {
        T::env_prefix()
    }

    fn delimiters() -> Option<Text> {
        T::delimiters()
    }

    fn libraries(found: &mut Libraries) {
        found.add::<T>();
    }

    fn define(body: &mut Body) {
        T::define(body);
    }

    fn fill(reader: &mut Reader<'_>) -> Option<Self> {
        T::fill(reader).map(Box::new)
    }
}
