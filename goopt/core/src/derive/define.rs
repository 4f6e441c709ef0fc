//! Building a definition from generated code.

use std::borrow::Cow;
use std::fmt::Display;

use super::{Derived, Variants};
use crate::definition::{Arity, Body, Label, Need, VariantTable};
use crate::value::{self, ValueType};
use crate::{Case, Command, Flag};

/// The flag is a switch.
pub const SWITCH: u8 = 1;
/// The flag is a list.
pub const LIST: u8 = 2;
/// The flag is required.
pub const REQUIRED: u8 = 4;
/// The flag has a default, even if that is empty.
pub const DEFAULT: u8 = 8;
/// The key `<stem>.name` translates the name.
pub const NAMEKEY: u8 = 16;
/// The author wrote the name out, so no naming convention changes it.
pub const EXPLICIT_NAME: u8 = 32;

/// Takes `length` bytes off the front of `text`.
fn cut(text: &mut &'static str, length: u16) -> Cow<'static, str> {
    let (front, rest) = text.split_at_checked(length.into()).unwrap_or((text, ""));
    *text = rest;
    Cow::Borrowed(front)
}

/// A label from its name, and from its stem followed by its description.
fn label(name: Cow<'static, str>, mut rest: &'static str, stem_length: u16, traits: u8) -> Label {
    let mut label = Label::new(name);
    label.stem = cut(&mut rest, stem_length);
    label.desc = Cow::Borrowed(rest);
    label.translates_name = traits & NAMEKEY != 0;
    label.from_identifier = traits & EXPLICIT_NAME == 0;
    label
}

/// A choice from its name, key stem and description, with the lengths of the first two.
pub fn choice(mut text: &'static str, [name, stem]: [u16; 2], traits: u8) -> Label {
    label(cut(&mut text, name), text, stem, traits)
}

/// A variant's command, from texts as for [`choice`]. `define` is called if the command is used.
pub fn command(
    text: &'static str,
    lengths: [u16; 2],
    traits: u8,
    define: fn(&mut Body),
) -> Command {
    let mut command = Command::labelled(choice(text, lengths, traits));
    command.define = Some(define);
    command
}

/// Gives a command the description of a type, unless its variant has one.
pub fn describe(
    mut command: Command,
    stem: &'static str,
    desc: &'static str,
    desckey: Option<&'static str>,
) -> Command {
    let label = &mut command.label;
    if label.is_described() || (desc.is_empty() && desckey.is_none() && !label.stem.is_empty()) {
        return command;
    }
    label.desc = Cow::Borrowed(desc);
    match desckey {
        Some(key) => label.rare().desckey = Some(Cow::Borrowed(key)),
        None if label.stem.is_empty() => label.stem = Cow::Borrowed(stem),
        None => label.rare().desc_stem = Some(stem),
    }
    command
}

impl Label {
    /// Adds another name of a choice.
    #[must_use]
    pub fn alias(mut self, alias: &'static str) -> Self {
        self.rare().aliases.push(Cow::Borrowed(alias));
        self
    }

    /// Sets the explicit key of a choice's description.
    #[must_use]
    pub fn desckey(mut self, key: &'static str) -> Self {
        self.rare().desckey = Some(Cow::Borrowed(key));
        self
    }

    /// Sets the explicit key of a choice's name.
    #[must_use]
    pub fn namekey(mut self, key: &'static str) -> Self {
        self.rare().namekey = Some(Cow::Borrowed(key));
        self
    }

    /// Leaves a choice out of help.
    #[must_use]
    pub fn hidden(mut self) -> Self {
        self.hidden = true;
        self
    }
}

impl Body {
    /// Makes room for `flags` more.
    pub fn reserve(&mut self, flags: usize) {
        self.flags.reserve_exact(flags);
    }

    /// Adds a flag from its name, short name, default, key stem and description, with the lengths
    /// of the first four.
    pub fn flag(
        &mut self,
        mut text: &'static str,
        [name, short, default, stem]: [u16; 4],
        traits: u8,
        value_type: &'static ValueType,
    ) {
        let (name, short) = (cut(&mut text, name), cut(&mut text, short));
        let default = cut(&mut text, default);
        let arity = match traits & (SWITCH | LIST) {
            SWITCH => Arity::Switch,
            LIST => Arity::List,
            _ => Arity::One,
        };
        self.flags.push(Flag {
            short,
            default: (traits & DEFAULT != 0).then_some(default),
            required: traits & REQUIRED != 0,
            derived: true,
            ..Flag::new(label(name, text, stem, traits), value_type, arity)
        });
    }

    /// Applies builder methods to the flag added last.
    pub fn refine(&mut self, change: fn(Flag) -> Flag) {
        if let Some(flag) = self.flags.pop() {
            self.flags.push(change(flag));
        }
    }

    /// Sets the conversion of the flag added last, whose type is `ValueType::custom::<T>()`.
    pub fn parse_with<T: Send + Sync + 'static, E: Display + 'static>(
        &mut self,
        parse: impl Fn(&str) -> Result<T, E> + Send + Sync + 'static,
    ) {
        if let Some(flag) = self.flags.last_mut() {
            flag.extra_mut().parser = Some(value::custom_parser(parse));
        }
    }

    /// Adds the flags of `T` under `prefix`. For `flatten`, call `T::define`.
    pub fn nest<T: Derived>(&mut self, prefix: &str) {
        self.group(prefix, &mut T::define);
    }

    /// Adds the flags of `T` under `prefix.<index>`, `capacity * T::FLAGS` in all.
    pub fn nest_many<T: Derived>(&mut self, prefix: &str, capacity: usize) {
        self.groups(prefix, capacity, &mut T::define);
    }

    /// Adds the variants of `E` as subcommands.
    pub fn commands<E: Variants>(&mut self, need: Need) {
        self.need = need;
        self.command_case = E::CASE;
        self.commands.variants =
            Some(VariantTable { count: E::COUNT, find: E::find, build: E::variant });
    }

    /// Notes the `rename_all` that the flags follow, for `check`.
    pub fn convention(&mut self, case: Case) {
        self.flag_case = Some(case);
    }
}
