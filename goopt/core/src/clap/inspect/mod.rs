//! The settings of a command that clap has no getter for, or only a recent clap has.
//!
//! Nothing here is part of clap's promised API. So each function has a harmless answer for a clap
//! that it cannot read, and the tests run against both the oldest and the locked clap.

mod fields;
mod width;

use std::fmt::Display;

use ::clap::builder::StyledStr;
use ::clap::builder::styling::{Style, Styles};
use ::clap::{Arg, ArgGroup, Command, Id};
use std::ffi::OsStr;
pub(super) use width::{Width, width};

/// Where clap lists an argument or a command that has no order of its own.
pub(super) const LAST: usize = 999;

// Rust prefers a type's own public method to a trait's. So these traits are used only with a clap
// that lacks the method: an older one, or one built without its feature `color`.
#[allow(dead_code, reason = "unused where clap has these methods")]
mod substitutes {
    use super::*;

    pub(super) trait Ordered: std::fmt::Debug + Sized {
        fn get_display_order(&self) -> usize {
            fields::number(self, "disp_ord").unwrap_or(LAST)
        }
    }
    impl Ordered for Arg {}
    impl Ordered for Command {}

    pub(super) trait OwnUsage: std::fmt::Debug + Sized {
        fn get_overridden_usage(&self) -> Option<StyledStr> {
            fields::text(self, "usage_str").map(Into::into)
        }
    }
    impl OwnUsage for Command {}

    pub(super) trait Escapes: Display {
        fn ansi(&self) -> String {
            self.to_string()
        }
    }
    impl Escapes for StyledStr {}

    pub(super) trait Notes {
        fn get_context(&self) -> Style {
            Style::new()
        }
    }
    impl Notes for Styles {}
}
#[allow(unused_imports, reason = "unused where clap has these methods")]
use substitutes::{Escapes, Notes, Ordered, OwnUsage};

pub(super) fn order_of_argument(arg: &Arg) -> usize {
    arg.get_display_order()
}

pub(super) fn order_of_command(command: &Command) -> usize {
    command.get_display_order()
}

/// A text with the terminal sequences that it contains.
pub(super) fn with_sequences(text: &StyledStr) -> String {
    text.ansi().to_string()
}

/// The style of notes such as `[default: 3]`.
pub(super) fn note_style(styles: &Styles) -> String {
    styles.get_context().render().to_string()
}

/// What `override_usage` was given.
pub(super) fn own_usage(command: &Command) -> Option<String> {
    command.get_overridden_usage().as_ref().map(|usage| with_sequences(usage))
}

/// What `override_help` was given.
pub(super) fn own_help(command: &Command) -> Option<String> {
    fields::text(command, "help_str")
}

/// What `help_template` was given.
pub(super) fn template(command: &Command) -> Option<String> {
    fields::text(command, "template")
}

/// Whether `arg` has `requires(target)`.
pub(super) fn requires(arg: &Arg, target: &Id) -> bool {
    fields::contains(arg, "requires", &format!("(IsPresent,{target:?},)"))
}

/// Whether `arg` has `requires_if(value, target)`.
pub(super) fn requires_if(arg: &Arg, value: &OsStr, target: &Id) -> bool {
    fields::contains(arg, "requires", &format!("(Equals({value:?},),{target:?},)"))
}

/// Whether `target` has `required_if_eq(arg, value)`.
pub(super) fn is_required_if(target: &Arg, arg: &Id, value: &OsStr) -> bool {
    fields::contains(target, "r_ifs", &format!("({arg:?},{value:?},)"))
}

/// Whether `group` has `requires(target)`.
pub(super) fn group_requires(group: &ArgGroup, target: &Id) -> bool {
    fields::contains(group, "requires", &format!("{target:?}"))
}
