//! Paths: the commands from the root down to one of them.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Command, Flag};
use crate::i18n::Translator;

impl Command {
    /// Visits the last command of `path` and all below it, each with its own path.
    #[inline(never)]
    pub(crate) fn walk(path: &mut Vec<Arc<Self>>, visit: &mut dyn FnMut(&[Arc<Self>])) {
        let Some(last) = path.last().cloned() else { return };
        visit(path);
        for command in last.body().commands.all() {
            path.push(command.clone());
            Self::walk(path, visit);
            path.pop();
        }
    }

    /// Whether the subcommands on `path` end in `names`, a list split by spaces.
    pub(crate) fn ends_in(path: &[Arc<Self>], names: &str) -> bool {
        let mut commands = path.iter().skip(1).rev();
        names.rsplit(' ').all(|name| commands.next().is_some_and(|c| c.label.answers_to(name)))
    }

    /// The canonical names of `commands`, joined by spaces.
    #[inline(never)]
    pub(crate) fn path_text(commands: &[Arc<Self>]) -> String {
        let mut text = String::new();
        for command in commands {
            if !text.is_empty() {
                text.push(' ');
            }
            text.push_str(command.name());
        }
        text
    }

    /// The program's name and then each command's, as the user would type them.
    #[inline(never)]
    pub(crate) fn spelled_path(path: &[Arc<Self>], translator: &Translator) -> String {
        let mut text = path.first().map_or("", |root| root.name()).to_owned();
        for pair in path.windows(2) {
            text.push(' ');
            text.push_str(&pair[1].spelled_under(&pair[0], translator));
        }
        text
    }
}

/// The long names of goopt's own flags, split by spaces. They win over any translation.
pub(crate) const BUILT_IN_NAMES: &str = "help version language lang style search";

impl Flag {
    /// The long name to show in the last command of `path`: the translated one, unless typing
    /// that would mean another flag.
    #[inline(never)]
    pub(crate) fn spelled_in(
        &self,
        path: &[Arc<Command>],
        translator: &Translator,
    ) -> Cow<'_, str> {
        let name = self.label.spelled(translator);
        let means_it = |flag: &Flag| {
            let negated = name.strip_prefix("no-").filter(|_| flag.negatable);
            flag.label.answers_to(&name) || negated.is_some_and(|rest| flag.label.answers_to(rest))
        };
        let is_sound = self.label.answers_to(&name)
            || !(BUILT_IN_NAMES.split(' ').any(|own| own == name) || has_flag(path, &means_it));
        if is_sound { name } else { Cow::Borrowed(self.name()) }
    }
}

/// Whether the application has a flag typed as `name`, dashes included, in the last command of
/// `path`. A built-in flag of that name yields to it.
#[inline(never)]
pub(crate) fn is_taken(path: &[Arc<Command>], name: &str) -> bool {
    let (long, short) = (name.strip_prefix("--"), name.strip_prefix('-'));
    has_flag(path, &|flag| {
        long.map_or(short == Some(&flag.short), |long| flag.label.answers_to(long))
    })
}

#[inline(never)]
fn has_flag(path: &[Arc<Command>], is_it: &dyn Fn(&Flag) -> bool) -> bool {
    path.iter().enumerate().any(|(depth, command)| {
        let is_in_scope = |flag: &Flag| depth + 1 == path.len() || !flag.is_positional();
        command.flags().iter().any(|flag| is_it(flag) && is_in_scope(flag))
    })
}
