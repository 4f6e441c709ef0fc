//! The names of the environment variables that set a flag.

use std::sync::Arc;

use super::{Command, Flag, Place, Settings};

/// The variables that set `flag`, most specific first. `path` runs from the root to its command.
///
/// A flag in a group that names its own variable has two: the name under the group's prefix, for
/// this use of the struct, and the name as written, for every use.
pub(crate) fn variables(settings: &Settings, path: &[Arc<Command>], flag: &Flag) -> Vec<String> {
    let convert = |words: &str| match &settings.variable_case {
        Some(convert) => convert(words),
        None => screaming(words),
    };
    if let Some(own) = flag.extra().and_then(|extra| extra.variable.as_deref()) {
        return match flag.label.prefix().strip_suffix('.') {
            None => vec![own.to_owned()],
            Some(group) => {
                vec![[&convert(&group.replace('.', "-")), "_", own].concat(), own.into()]
            }
        };
    }
    let Some(top) = path.iter().rposition(|command| command.variable_prefix().is_some()) else {
        return Vec::new();
    };
    if flag.place == Place::Rest {
        return Vec::new();
    }
    let mut words = String::new();
    for command in &path[top + 1..] {
        words.push_str(command.name());
        words.push('-');
    }
    words.extend(flag.name().chars().map(|c| if c == '.' { '-' } else { c }));
    let prefix = path[top].variable_prefix().unwrap_or_default();
    let joint = if prefix.is_empty() || prefix.ends_with('_') { "" } else { "_" };
    vec![[prefix, joint, &convert(&words)].concat()]
}

/// Screaming snake case, without the Unicode tables that every program would otherwise link.
fn screaming(words: &str) -> String {
    let mut name = String::with_capacity(words.len());
    let mut after_lower = false;
    for c in words.chars() {
        if after_lower && c.is_ascii_uppercase() {
            name.push('_');
        }
        after_lower = c.is_ascii_lowercase();
        name.push(if c == '-' { '_' } else { c.to_ascii_uppercase() });
    }
    name
}
