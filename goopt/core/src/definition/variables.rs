//! The names of the environment variables that set a flag.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Command, Flag, Place, Settings};

/// Names a flag's variables. It is a pointer so that a program with none does not link it.
pub(crate) type Naming = fn(&Settings, &[Arc<Command>], &Flag) -> Vec<String>;

impl Flag {
    /// Reads the value from this variable when neither the command line nor the configuration
    /// gives one.
    pub fn env(mut self, variable: impl Into<Cow<'static, str>>) -> Self {
        let extra = self.extra_mut();
        extra.variable = Some((variable.into(), names));
        extra.passes.use_variables();
        self
    }
}

impl Command {
    /// Gives each flag here and below a variable: with `SHOP`, the `--port` of `server start` is
    /// set by `SHOP_SERVER_START_PORT`.
    pub fn env_prefix(mut self, prefix: impl Into<Cow<'static, str>>) -> Self {
        let extra = self.extra_mut();
        extra.env_prefix = Some((prefix.into(), names));
        extra.passes.use_variables();
        self
    }

    fn variable_prefix(&self) -> Option<&(Cow<'static, str>, Naming)> {
        self.extra.as_ref()?.env_prefix.as_ref()
    }
}

/// The variables that set `flag`, most specific first. `path` runs from the root to its command.
#[inline(never)]
pub(crate) fn variables(settings: &Settings, path: &[Arc<Command>], flag: &Flag) -> Vec<String> {
    let own = flag.extra().and_then(|extra| extra.variable.as_ref());
    match own.or_else(|| path.iter().find_map(|command| command.variable_prefix())) {
        Some((_, names)) => names(settings, path, flag),
        None => Vec::new(),
    }
}

/// A flag in a group that names its own variable has two: the name under the group's prefix, for
/// this use of the struct, and the name as written, for every use.
fn names(settings: &Settings, path: &[Arc<Command>], flag: &Flag) -> Vec<String> {
    let convert = |words: &str| match &settings.variable_case {
        Some(convert) => convert(words),
        None => screaming(words),
    };
    if let Some((own, _)) = flag.extra().and_then(|extra| extra.variable.as_ref()) {
        let own: &str = own;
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
    let prefix = path[top].variable_prefix().map_or("", |(prefix, _)| prefix);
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
