//! Turns the commands of a definition into topics.

use std::sync::Arc;

use super::{Entry, Messages, Section, Topic};
use crate::definition::{Command, Label, Settings, is_taken};
use crate::text::{Role, Styled};

/// A page with more rows than this, or more bytes of descriptions, is worth a search.
const MANY_ROWS: usize = 20;
const MUCH_TEXT: usize = 2000;

/// How much of the commands below is read. Reading a command builds its flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    /// The names and descriptions of the subcommands.
    Own,
    /// The same for every command below.
    Commands,
    /// Their own flags too.
    Everything,
}

/// Reads a definition in one language.
pub(crate) struct Reader<'a> {
    pub(super) settings: &'a Settings,
    pub(super) messages: Messages<'a>,
    /// Whether it reads for `--help` or a manual, and not for `-h`.
    pub(super) long: bool,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(settings: &'a Settings, messages: Messages<'a>) -> Self {
        Self { settings, messages, long: true }
    }

    /// The last command of `path`, with what it inherits and what is built in.
    pub(crate) fn read(&self, path: &[Arc<Command>], depth: Depth) -> Topic {
        let command = &path[path.len() - 1];
        let mut topic = Topic::new(self.command_entry(command, command.name()));
        topic.path = Command::path_text(&path[1..]);
        topic.call = Command::spelled_path(path, self.messages.translator);
        topic.usage = self.usage(path);
        topic.header =
            command.header_text(self.messages.translator).unwrap_or_default().into_owned();
        topic.footer =
            command.footer_text(self.messages.translator).unwrap_or_default().into_owned();
        if let Some(remark) = self.negation_remark(path) {
            topic.footer = [&remark, "\n\n", &topic.footer].concat();
        }
        self.own_flags(path, &mut topic.flags);
        self.inherited_flags(path, &mut topic.flags);
        self.subcommands(&mut path.to_vec(), depth, &mut topic);
        let is_long = topic.flags.len() + topic.commands.len() > MANY_ROWS
            || topic.flags.iter().map(|flag| flag.description.len()).sum::<usize>() > MUCH_TEXT;
        self.built_in_flags(path, self.long && is_long, &mut topic.flags);
        if let Some(entry) = self.help_command(path) {
            topic.commands.push(Topic::new(entry));
        }
        topic
    }

    /// The closing line of a help that was shortened for its size, if the user can ask for more.
    pub(super) fn pointer_to_all(&self, path: &[Arc<Command>], topic: &Topic) -> String {
        let line = [&topic.call, " --help --style flat"].concat();
        let is_free = !is_taken(path, "--help") && !is_taken(path, "--style");
        if is_free { self.messages.with("shortened", &line) } else { String::new() }
    }

    fn subcommands(&self, path: &mut Vec<Arc<Command>>, depth: Depth, topic: &mut Topic) {
        let parent = Arc::clone(&path[path.len() - 1]);
        topic.commands.reserve(parent.commands().len() + 1);
        for command in
            parent.body().commands.all().iter().filter(|c| !c.label.is_hidden_in(self.long))
        {
            let name = command.spelled_under(&parent, self.messages.translator);
            let mut child = Topic::new(self.command_entry(command, &name));
            if depth != Depth::Own {
                path.push(Arc::clone(command));
                child.path = Command::path_text(&path[1..]);
                child.call = [&topic.call, " ", &name].concat();
                if depth == Depth::Everything {
                    self.own_flags(path, &mut child.flags);
                }
                self.subcommands(path, depth, &mut child);
                path.pop();
            }
            topic.commands.push(child);
        }
        if let Some(external) = parent.body().commands.external() {
            let label = Entry::value_label(&self.messages.get("usage_command"), true, false);
            let mut entry = self.entry(Section::Commands, &external.label, label, "");
            if entry.description.is_empty() {
                entry.description = self.messages.get("external_command").into_owned();
            }
            topic.commands.push(Topic::new(entry));
        }
    }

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
        let short = label.description(self.messages.translator);
        let long = label.long_description(self.messages.translator);
        let mut entry = Entry::new(section, &label.name, typed, long.as_ref().unwrap_or(&short));
        entry.short_description = (long.is_some() && !short.is_empty()).then(|| short.into_owned());
        (entry.verbatim, entry.markdown) = (label.is_verbatim(), label.markdown);
        entry.heading = label.heading().map(|heading| self.messages.custom_heading(heading));
        for alias in label.aliases() {
            entry.aliases.push([dashes, alias].concat());
        }
        entry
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
