//! A derived type inside another: flattened, grouped, or as the type of a command field.

use super::{delimiters, variables};
use crate::definition::{Body, Command, Need, Text};
use crate::derive::{Derived, Variants};

/// Where the members of a type start in a body.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    flag: usize,
    set: usize,
}

impl Body {
    /// Where the members that are added next start.
    pub fn start(&self) -> Start {
        Start { flag: self.flags.len(), set: self.commands.sets.len() }
    }

    /// Adds the members of `T` as they are.
    pub fn flatten<T: Derived>(&mut self) {
        let start = self.start();
        T::define(self);
        self.adopt::<T>(start);
    }

    /// Adds the flags of `T` under `prefix`.
    pub fn nest<T: Derived>(&mut self, prefix: &str) {
        self.group(prefix, &mut Self::flatten::<T>);
    }

    /// Adds the flags of `T` under `prefix.<index>`, `capacity * T::FLAGS` in all.
    pub fn nest_many<T: Derived>(&mut self, prefix: &str, capacity: usize) {
        self.groups(prefix, capacity, &mut Self::flatten::<T>);
    }

    /// Adds the variants of `E` as the commands of a field.
    pub fn command_field<E: Derived + Variants>(&mut self, need: Need) {
        let start = self.start();
        self.commands::<E>(need);
        self.adopt::<E>(start);
    }

    /// Makes an optional group of the flags from `start` on.
    pub fn optional(&mut self, start: Start) {
        self.make_optional(start.flag);
    }

    /// Lists the flags from `start` on under a heading, unless they have their own.
    pub fn heading(&mut self, start: Start, heading: impl Into<Text>) {
        let heading = heading.into();
        for flag in &mut self.flags[start.flag..] {
            flag.label.rare().heading.get_or_insert_with(|| heading.clone());
        }
    }

    /// Lets the commands from `start` on do without the required flags above them.
    pub fn excuse_required(&mut self, start: Start) {
        self.commands.adjust(start.set, &super::rules::excusing_commands());
    }

    /// Gives the members from `start` on the settings that `T` has for all its members.
    fn adopt<T: Derived>(&mut self, start: Start) {
        if let Some(prefix) = T::env_prefix() {
            self.flags[start.flag..]
                .iter_mut()
                .for_each(|flag| variables::prefix_flag(flag, &prefix));
            self.commands.adjust(start.set, &variables::prefix_commands(prefix));
        }
        if let Some(characters) = T::delimiters() {
            self.flags[start.flag..]
                .iter_mut()
                .for_each(|flag| delimiters::inherit(flag, &characters));
            self.commands.adjust(start.set, &delimiters::inherit_in_commands(characters, None));
        }
    }
}

/// A variant of `E`, for another enum that flattens `E`.
pub fn flattened_variant<E: Derived + Variants>(index: usize) -> Command {
    let mut command = E::variant(index);
    if let Some(prefix) = E::env_prefix() {
        variables::prefix_commands(prefix)(&mut command);
    }
    if let Some(characters) = E::delimiters() {
        delimiters::inherit_in_commands(characters, None)(&mut command);
    }
    command
}
