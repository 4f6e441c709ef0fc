//! Which environment variables set a flag.

use std::sync::Arc;

use super::{Command, Flag, Settings};

/// Names a flag's variables. It is attached to every flag and command that has a say in them.
#[derive(Clone, Copy)]
pub(crate) struct VariableNames(pub(crate) fn(&Settings, &[Arc<Command>], &Flag) -> Vec<String>);

/// The variables that set `flag`, most specific first. `path` runs from the root to its command.
pub(crate) fn variables(settings: &Settings, path: &[Arc<Command>], flag: &Flag) -> Vec<String> {
    match flag.attached().or_else(|| path.iter().find_map(|command| command.attached())) {
        Some(VariableNames(names)) => names(settings, path, flag),
        None => Vec::new(),
    }
}
