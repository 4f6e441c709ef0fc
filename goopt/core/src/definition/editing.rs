//! Changing a command that is already defined.

use std::sync::Arc;

use super::{Arity, Command, EditFault, Flag, SwitchRole};

/// These change an existing command, usually inside [`Parser::edit`](crate::Parser::edit).
/// A flag or command is *derived* if it comes from a field or a variant.
///
/// An edit that cannot be made changes nothing. [`Parser::check`](crate::Parser::check) reports it,
/// and so does every parse of a line that uses the command.
impl Command {
    /// Changes the flag called `name`. A derived flag must keep its type.
    ///
    /// ```
    /// use goopt::{Command, Flag};
    ///
    /// let root = Command::new("app").flag(Flag::switch("all"));
    /// let root = root.edit_flag("all", |flag| flag.short('a'));
    /// assert_eq!(root.flags()[0].short_name(), Some("a"));
    /// ```
    #[doc(alias("mut_arg", "mut_args"))]
    pub fn edit_flag(mut self, name: &str, change: impl FnOnce(Flag) -> Flag) -> Self {
        let body = self.body_mut();
        let Some(flag) = body.flags.iter_mut().find(|flag| flag.name() == name) else {
            return self.refuse(EditFault::NoSuchMember, name);
        };
        let mut changed = change(flag.clone());
        if flag.derived && !changed.can_stand_for(flag) {
            return self.refuse(EditFault::DerivedMember, name);
        }
        (changed.derived, changed.needs_value) = (flag.derived, flag.needs_value);
        *flag = changed;
        self
    }

    /// Removes the flag called `name`, which must not be derived.
    ///
    /// ```
    /// use goopt::{Command, Flag};
    ///
    /// let root = Command::new("app").flag(Flag::switch("debug"));
    /// assert!(root.remove_flag("debug").find_flag("debug").is_none());
    /// ```
    pub fn remove_flag(mut self, name: &str) -> Self {
        let flags = &mut self.body_mut().flags;
        match flags.iter().position(|flag| flag.name() == name) {
            None => self.refuse(EditFault::NoSuchMember, name),
            Some(index) if flags[index].derived => self.refuse(EditFault::DerivedMember, name),
            Some(index) => {
                let is_switch =
                    |flag: &&Flag| matches!(flag.switch_role(), Some(SwitchRole::Switch(_)));
                let switches = match flags[index].switch_role() {
                    Some(SwitchRole::Holder) => {
                        flags[index + 1..].iter().take_while(is_switch).count()
                    }
                    _ => 0,
                };
                flags.drain(index..=index + switches);
                self
            }
        }
    }

    /// Removes the subcommand called `name`, which must not be derived.
    ///
    /// ```
    /// use goopt::Command;
    ///
    /// let root = Command::new("app").command(Command::new("debug"));
    /// assert!(root.remove_command("debug").find_command("debug").is_none());
    /// ```
    pub fn remove_command(mut self, name: &str) -> Self {
        let commands = self.body_mut().commands.edit();
        match commands.iter().position(|command| command.name() == name) {
            None => self.refuse(EditFault::NoSuchMember, name),
            Some(index) if commands[index].variant.is_some() => {
                self.refuse(EditFault::DerivedMember, name)
            }
            Some(index) => {
                commands.remove(index);
                self
            }
        }
    }

    fn refuse(mut self, fault: EditFault, name: &str) -> Self {
        self.body_mut().faults.push((fault, name.to_owned()));
        self
    }

    /// Replaces the command at `path`, a list of names split by spaces, with what `change` makes
    /// of it.
    pub(crate) fn edit_at(&mut self, path: &str, change: &mut dyn FnMut(Self) -> Self) {
        let path = path.trim_start();
        if path.is_empty() {
            let changed = change(self.clone());
            if self.define.is_some() && changed.define.is_none() {
                let fault = (EditFault::DerivedMember, self.name().to_owned());
                self.body_mut().faults.push(fault);
            } else {
                let variant = self.variant;
                *self = changed;
                self.variant = variant;
            }
            return;
        }
        let (name, below) = path.split_once(' ').unwrap_or((path, ""));
        let body = self.body_mut();
        match body.commands.edit().iter_mut().find(|command| command.name() == name) {
            Some(command) => Arc::make_mut(command).edit_at(below, change),
            None => body.faults.push((EditFault::NoSuchMember, name.to_owned())),
        }
    }

    /// Visits this command, then all below it.
    pub(crate) fn for_each_mut(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        visit(self);
        for command in self.body_mut().commands.edit() {
            Arc::make_mut(command).for_each_mut(visit);
        }
    }
}

impl Flag {
    /// Whether a field that `derived` fills can be filled from this instead.
    fn can_stand_for(&self, derived: &Self) -> bool {
        let stored = |flag: &Self| flag.value_type.id(flag.arity == Arity::List);
        let always_set =
            |flag: &Self| flag.required || flag.default.is_some() || flag.arity != Arity::One;
        // A flag that always has a value may fill a plain `T` rather than an `Option<T>`.
        stored(self) == stored(derived) && (always_set(self) || !always_set(derived))
    }
}
