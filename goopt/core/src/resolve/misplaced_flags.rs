//! Flags that exist, but in another command than the one after which they were typed.

use std::sync::Arc;

use super::Resolver;
use crate::definition::{Command, Flag};
use crate::error::ErrorKind;
use crate::i18n::{Languages, Message};

/// A word that looks like a flag, but names none that is in scope.
pub(super) struct UnknownName<'a> {
    pub(super) position: usize,
    /// How an error shows it.
    pub(super) typed: &'a str,
    /// All that follows its dashes, up to any `=`.
    pub(super) name: &'a str,
    /// The unknown letter, if the word is a cluster.
    pub(super) letter: Option<&'a str>,
}

impl UnknownName<'_> {
    /// Whether it names `flag`, in any language.
    fn names(&self, flag: &Flag, languages: &Languages) -> bool {
        let Self { name, letter, .. } = *self;
        if let Some(letter) = letter {
            return flag.has_short(letter) || flag.has_short(name);
        }
        let mut is_named = flag.has_long(name) || flag.is_negated_by(name);
        flag.label.for_each_translation(languages, &mut |_, translated| {
            is_named |= (flag.has_long_name() && translated == name)
                || flag.negation_of(&translated).as_deref() == Some(name);
        });
        is_named
    }
}

/// If another command has the flag, says so, and tells whether the flag takes a value.
pub(super) fn report(resolver: &Resolver<'_>, unknown: &UnknownName<'_>) -> Option<bool> {
    let is_it = |flag: &&Flag| unknown.names(flag, &resolver.settings.languages);
    let find = |command: &Command| command.flags().iter().position(|flag| is_it(&flag));
    let mut path = resolver.path();
    let report = |flag: &Flag, headline| {
        resolver.out.report.add(unknown.position, ErrorKind::MisplacedFlag, flag.name(), headline);
    };

    for pair in path.windows(2).rev() {
        let (parent, child) = (&pair[0], &pair[1]);
        let is_local = |flag: &&Flag| !flag.is_positional() && !flag.is_inherited();
        if let Some(flag) = parent.flags().iter().filter(is_local).find(is_it) {
            let child = child.spelled_under(parent, resolver.translator);
            report(flag, Message::of("goopt.error.flag_before_command", &[unknown.typed, &child]));
            return Some(flag.expects_value());
        }
    }

    // After a mistyped command the flag is most likely right for the one that was meant, and then
    // the flags of no other command need to be built.
    let find_canonical =
        |command: &Command| command.flags().iter().position(|flag| flag.has_long(unknown.name));
    if let Some(meant) = &resolver.meant_command
        && let Some(index) = find_canonical(meant).or_else(|| find(meant))
    {
        return Some(meant.flags()[index].expects_value());
    }

    // The search widens from the last command to the root, so the nearest is named.
    let index = loop {
        if path.iter().all(|command| !command.label.hidden)
            && let Some(index) = find_below(&mut path, &find)
        {
            break index;
        }
        path.pop()?;
    };
    let flag = &path.last()?.flags()[index];
    if !resolver.is_lost {
        let spelled = Command::spelled_path(&path, resolver.translator);
        let below_root = spelled.get(path[0].name().len() + 1..).unwrap_or_default();
        report(flag, Message::of("goopt.error.flag_outside_command", &[unknown.typed, below_root]));
    }
    Some(flag.expects_value())
}

/// Extends `path` to the first visible command below its end in which `find` finds a flag.
fn find_below(
    path: &mut Vec<Arc<Command>>,
    find: &dyn Fn(&Command) -> Option<usize>,
) -> Option<usize> {
    let parent = path.last()?.clone();
    for command in parent.body().commands.all().iter().filter(|command| !command.label.hidden) {
        path.push(command.clone());
        if let Some(index) = find(command).or_else(|| find_below(path, find)) {
            return Some(index);
        }
        path.pop();
    }
    None
}
