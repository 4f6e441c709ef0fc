//! clap's own help and errors, which a user of the source language sees.

use std::error::Error as _;
use std::ffi::{OsStr, OsString};

use ::clap::builder::TypedValueParser;
use ::clap::error::{ContextKind, ContextValue};
use ::clap::{Arg, Command, Error};

use super::dry_run::{edit_tree, fact, without_value_parsers};
use crate::i18n::{Message, Translator};

/// The help that `words` ask for, with each variable shown as if it were unset.
///
/// clap reads a variable when the argument is defined, and has no way to forget the value. But it
/// prints `[env: NAME=]` as well for a variable called `NAME=` whose value is hidden.
pub(super) fn help_without_values(root: &Command, words: &[OsString]) -> Option<Error> {
    let unset = |arg: Arg| match arg.get_env().filter(|_| !arg.is_hide_env_values_set()) {
        Some(name) => {
            let mut name = name.to_owned();
            name.push("=");
            arg.env(name).hide_env_values(true)
        }
        None => arg,
    };
    let mut copy =
        edit_tree(root.clone(), &|command| without_value_parsers(command).mut_args(unset));
    copy.try_get_matches_from_mut(words).err()
}

/// Whether any help of the program could show a variable's value.
pub(super) fn shows_values(command: &Command) -> bool {
    command.get_arguments().any(|arg| arg.get_env().is_some() && !arg.is_hide_env_values_set())
        || command.get_subcommands().any(shows_values)
}

/// Gives the application's messages in `error` their texts. clap would show them in the process's
/// language, and until that is set, as their keys. `command` is where the error arose.
pub(super) fn with_messages(mut error: Error, command: &Command, translator: &Translator) -> Error {
    if let Some(ContextValue::StyledStrs(advice)) = error.get(ContextKind::Suggested) {
        let text_of = |tip: &::clap::builder::StyledStr| {
            let text = translator.text(&tip.to_string(), "").map(String::from);
            text.map_or_else(|| tip.clone(), Into::into)
        };
        let advice = advice.iter().map(text_of).collect();
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(advice));
    }
    let Some(message) = error.source().and_then(|cause| cause.downcast_ref::<Message>()) else {
        return error;
    };
    // Only a value parser can make an error with a cause.
    let reason = translator.format(message);
    let refuse = move |_: &str| Err::<bool, _>(reason.clone());
    let value = fact(&error, ContextKind::InvalidValue).unwrap_or_default();
    let Err(mut remade) = refuse.parse_ref(command, None, OsStr::new(value)) else { return error };
    for (kind, value) in error.context() {
        remade.insert(kind, value.clone());
    }
    remade
}
