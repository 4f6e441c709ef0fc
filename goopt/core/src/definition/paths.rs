//! Paths: the commands from the root down to one of them.

use std::sync::Arc;

use super::Command;
use crate::i18n::Translator;

impl Command {
    /// Visits the last command of `path` and all below it, each with its own path.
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
