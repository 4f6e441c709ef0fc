//! Words the commands of a definition as topics.

use std::sync::Arc;

use super::{Entry, Section, Topic, Words};
use crate::definition::{Command, Label, Place, Settings, is_taken};
use crate::text::{Role, Styled};

const BUILT_IN_FLAGS: usize = 5;

/// How much of the commands below is read. Reading a command builds its flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    /// The names and descriptions of the subcommands.
    Own,
    /// The same for every command below.
    Commands,
    /// Their usage and their own flags too.
    Everything,
}

/// Reads a definition in one language.
pub(crate) struct Reader<'a> {
    pub(super) settings: &'a Settings,
    pub(super) words: Words<'a>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(settings: &'a Settings, words: Words<'a>) -> Self {
        Self { settings, words }
    }

    /// The last command of `path`, with what it inherits and what is built in.
    pub(crate) fn read(&self, path: &[Arc<Command>], depth: Depth, long: bool) -> Topic {
        let command = &path[path.len() - 1];
        let mut topic = Topic::new(self.command_entry(command, command.name()));
        topic.path = Command::path_text(&path[1..]);
        topic.call = Command::spelled_path(path, self.words.translator);
        topic.usage = self.usage(path, &topic.call);
        topic.flags.reserve(command.flags().len() + BUILT_IN_FLAGS);
        self.own_flags(path, &mut topic.flags);
        self.inherited_flags(path, &mut topic.flags);
        self.built_in_flags(path, long, &mut topic.flags);
        self.subcommands(&mut path.to_vec(), depth, &mut topic);
        if let Some(entry) = self.help_command(command) {
            topic.commands.push(Topic::new(entry));
        }
        topic
    }

    /// The closing line of a help that was shortened for its size, if the user can ask for more.
    pub(super) fn pointer_to_all(&self, path: &[Arc<Command>], topic: &Topic) -> Option<String> {
        let line = [&topic.call, " --help --style flat"].concat();
        (!is_taken(path, "--help") && !is_taken(path, "--style"))
            .then(|| self.words.with("shortened", &line))
    }

    fn subcommands(&self, path: &mut Vec<Arc<Command>>, depth: Depth, topic: &mut Topic) {
        let parent = Arc::clone(&path[path.len() - 1]);
        topic.commands.reserve(parent.commands().len() + 1);
        for command in parent.body().commands.all().iter().filter(|c| !c.label.hidden) {
            let name = command.spelled_under(&parent, self.words.translator);
            let mut child = Topic::new(self.command_entry(command, &name));
            if depth != Depth::Own {
                path.push(Arc::clone(command));
                child.path = Command::path_text(&path[1..]);
                child.call = [&topic.call, " ", &name].concat();
                if depth == Depth::Everything {
                    child.usage = self.usage(path, &child.call);
                    self.own_flags(path, &mut child.flags);
                }
                self.subcommands(path, depth, &mut child);
                path.pop();
            }
            topic.commands.push(child);
        }
    }

    #[inline(never)]
    fn command_entry(&self, command: &Command, name: &str) -> Entry {
        self.entry(Section::Commands, &command.label, Styled::new(Role::Literal, name), "")
    }

    /// What flags and commands have in common. `dashes` go before an alias.
    pub(super) fn entry(
        &self,
        section: Section,
        label: &Label,
        typed: Styled,
        dashes: &str,
    ) -> Entry {
        let mut entry =
            Entry::new(section, &label.name, typed, &label.description(self.words.translator));
        entry.heading = label.heading().map(|heading| self.words.custom_heading(heading));
        for alias in label.aliases() {
            entry.aliases.push([dashes, alias].concat());
        }
        entry
    }

    fn usage(&self, path: &[Arc<Command>], call: &str) -> Styled {
        let command = &path[path.len() - 1];
        let mut usage = Styled::new(Role::Literal, call);
        usage.separate(" ");
        usage.push_between(Role::Placeholder, "[", &self.words.get("usage_options"), "]");
        for (depth, owner) in path.iter().enumerate() {
            for flag in owner.flags().iter().filter(|flag| self.belongs_in_usage(path, depth, flag))
            {
                usage.separate(" ");
                usage.append(&self.flag_label(path, flag, ""));
            }
        }
        for flag in super::flags::positionals(command) {
            usage.separate(" ");
            usage.append(&self.positional_label(flag));
        }
        let body = command.body();
        let open_ended = command.greedy || command.unbound;
        if open_ended && !body.flags.iter().any(|flag| flag.place == Place::Rest) {
            usage.separate(" ");
            usage.push_between(Role::Placeholder, "[", &self.words.get("usage_words"), "]...");
        }
        if command.commands().any(|command| !command.label.hidden) {
            usage.separate(" ");
            let name = self.words.get("usage_command");
            usage.append(&Entry::value_label(&name, body.need.required, body.need.chain));
        }
        usage
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::*;
    use crate::Parser;
    use crate::help::Style;

    #[test]
    fn a_subcommand_is_built_only_for_a_style_that_shows_its_members() {
        static BUILT: AtomicBool = AtomicBool::new(false);
        let mut child = Command::new("child");
        child.define = Some(|_| BUILT.store(true, Ordering::Relaxed));
        let help = Parser::new(Command::new("app").command(child)).help("").unwrap();
        for (style, built) in [(Style::Auto, false), (Style::Compact, false), (Style::Tree, true)] {
            assert!(help.clone().style(style).to_string().contains("child"));
            assert_eq!(BUILT.load(Ordering::Relaxed), built);
        }
    }
}
