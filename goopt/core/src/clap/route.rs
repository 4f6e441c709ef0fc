//! A command with those above it: the keys and the names of its members.

use std::borrow::Cow;

use ::clap::builder::PossibleValue;
use ::clap::{Arg, ArgAction, ArgGroup, Command, Id};

use crate::definition::Label;
use crate::i18n::Translator;

/// Built commands, from the root down.
#[derive(Clone)]
pub(super) struct Route<'a> {
    commands: Vec<&'a Command>,
}

fn label<'n>(name: &str, stem: String, aliases: impl Iterator<Item = &'n str>) -> Label {
    let mut label = Label::new(name.to_owned().into());
    (label.stem, label.translates_name) = (stem.into(), true);
    for alias in aliases {
        label.rare().aliases.push(alias.to_owned().into());
    }
    label
}

/// Whether `--name` is this flag to clap.
pub(super) fn answers_to(arg: &Arg, name: &str) -> bool {
    arg.get_long() == Some(name) || arg.get_all_aliases().is_some_and(|all| all.contains(&name))
}

/// Whether a positional takes more than one word.
fn repeats(arg: &Arg) -> bool {
    matches!(arg.get_action(), ArgAction::Append)
        || arg.get_num_args().is_some_and(|range| range.max_values() > 1)
}

impl<'a> Route<'a> {
    pub(super) fn new(root: &'a Command) -> Self {
        Self { commands: vec![root] }
    }

    pub(super) fn last(&self) -> &'a Command {
        self.commands[self.commands.len() - 1]
    }

    /// Goes down to a subcommand. clap's own `help` is no place of its own.
    pub(super) fn enter(&mut self, child: Option<&'a Command>) {
        let child = child.filter(|child| !self.is_help_command(child));
        self.commands.extend(child);
    }

    pub(super) fn is_help_command(&self, child: &Command) -> bool {
        child.get_name() == "help" && !self.last().is_disable_help_subcommand_set()
    }

    pub(super) fn has_help_command(&self) -> bool {
        self.last().get_subcommands().any(|child| self.is_help_command(child))
    }

    /// The routes to the application's own subcommands.
    pub(super) fn children(&self) -> impl Iterator<Item = Self> {
        let own = self.last().get_subcommands().filter(|child| !self.is_help_command(child));
        own.map(|child| Self { commands: [&self.commands[..], &[child]].concat() })
    }

    pub(super) fn child(&self, name: &str) -> Option<Self> {
        let mut route = self.clone();
        route.enter(self.last().get_subcommands().find(|child| child.get_name() == name));
        (route.commands.len() > self.commands.len()).then_some(route)
    }

    pub(super) fn argument(&self, id: &Id) -> Option<&'a Arg> {
        self.last().get_arguments().find(|arg| arg.get_id() == id)
    }

    /// The last command's groups, each with the arguments that are directly in it.
    pub(super) fn groups(&self) -> impl Iterator<Item = (&'a ArgGroup, Vec<&'a Arg>)> {
        let members =
            |group: &ArgGroup| group.get_args().filter_map(|id| self.argument(id)).collect();
        self.last().get_groups().map(move |group| (group, members(group)))
    }

    /// This route, then each shorter one.
    pub(super) fn upwards(&self) -> impl DoubleEndedIterator<Item = Self> {
        (1..=self.commands.len()).rev().map(|end| Self { commands: self.commands[..end].to_vec() })
    }

    pub(super) fn is_root(&self) -> bool {
        self.commands.len() == 1
    }

    /// What the keys of the last command start with.
    pub(super) fn stem(&self) -> String {
        let names = self.commands[1..].iter().map(|command| command.get_name());
        let start = if self.is_root() { "app" } else { "cmd" };
        std::iter::once(start).chain(names).collect::<Vec<_>>().join(".")
    }

    /// The route to the command that declares one of the last command's arguments. clap copies a
    /// global one into each subcommand that has none with its id.
    pub(super) fn owner(&self, arg: &Arg) -> Self {
        let is_source = |other: &Arg| {
            other.is_global_set()
                && other.get_id() == arg.get_id()
                && (other.get_long(), other.get_help()) == (arg.get_long(), arg.get_help())
        };
        let above = self.commands.iter().rev().skip(1);
        let levels = above.take_while(|command| command.get_arguments().any(is_source)).count();
        Self { commands: self.commands[..self.commands.len() - levels].to_vec() }
    }

    pub(super) fn inherits(&self, arg: &Arg) -> bool {
        self.owner(arg).commands.len() < self.commands.len()
    }

    /// What the keys of an argument start with.
    pub(super) fn stem_of(&self, arg: &Arg) -> String {
        let owner = self.owner(arg);
        let id = arg.get_id().as_str();
        let is_long = |other: &Arg| other.get_long() == Some(id);
        let name = match arg.get_long() {
            Some(long) => Cow::Borrowed(long),
            None if owner.last().get_arguments().any(is_long) => Cow::Owned(format!("<{id}>")),
            None => Cow::Borrowed(id),
        };
        match owner.is_root() {
            true => format!("flag.{name}"),
            false => format!("{}.flag.{name}", owner.stem()),
        }
    }

    /// `help` or `version`, for a flag that prints these and has no description of its own.
    pub(super) fn built_in(&self, arg: &Arg) -> Option<&'static str> {
        let (name, is_disabled) = match arg.get_action() {
            ArgAction::Help | ArgAction::HelpShort | ArgAction::HelpLong => {
                ("help", self.last().is_disable_help_flag_set())
            }
            ArgAction::Version => ("version", self.last().is_disable_version_flag_set()),
            _ => return None,
        };
        let is_bare = arg.get_help().is_none() && arg.get_long_help().is_none();
        (is_bare || (arg.get_id() == name && !is_disabled)).then_some(name)
    }

    /// The label of the last command.
    pub(super) fn label(&self) -> Label {
        let command = self.last();
        let mut label = label(command.get_name(), self.stem(), command.get_visible_aliases());
        label.hidden = command.is_hide_set();
        label
    }

    /// The label of a flag that has a long name.
    pub(super) fn flag_label(&self, arg: &Arg) -> Option<Label> {
        let aliases = arg.get_visible_aliases().unwrap_or_default();
        let mut label = label(arg.get_long()?, self.stem_of(arg), aliases.into_iter());
        label.hidden = arg.is_hide_set();
        Some(label)
    }

    pub(super) fn choice_label(&self, arg: &Arg, choice: &PossibleValue) -> Label {
        let stem = format!("{}.value.{}", self.stem_of(arg), choice.get_name());
        let mut label = label(choice.get_name(), stem, std::iter::empty());
        label.hidden = choice.is_hide_set();
        label
    }

    pub(super) fn flag_labels(&self) -> Vec<Label> {
        self.last().get_arguments().filter_map(|arg| self.flag_label(arg)).collect()
    }

    pub(super) fn command_labels(&self) -> Vec<Label> {
        self.children().map(|child| child.label()).collect()
    }

    pub(super) fn choice_labels(&self, arg: &Arg) -> Vec<Label> {
        arg.get_possible_values().iter().map(|choice| self.choice_label(arg, choice)).collect()
    }

    /// Whether any command on the route has the flag `--name`.
    pub(super) fn has_flag(&self, name: &str) -> bool {
        self.commands.iter().any(|command| command.get_arguments().any(|a| answers_to(a, name)))
    }

    /// Whether clap takes an unknown flag as the value of the first positional.
    pub(super) fn takes_unknown_flags(&self) -> bool {
        let is_first = |arg: &&Arg| arg.get_index() == Some(1) && !arg.is_last_set();
        self.last().get_positionals().find(is_first).is_some_and(Arg::is_allow_hyphen_values_set)
    }

    /// A flag's long name in the user's language, if clap would not read that as something else.
    pub(super) fn spelled_flag(&self, arg: &Arg, translator: &Translator) -> Option<String> {
        let label = self.flag_label(arg)?;
        let name = label.spelled(translator);
        let is_taken = self.takes_unknown_flags()
            || self.last().get_arguments().any(|other| answers_to(other, &name));
        Some(if is_taken { label.name.to_string() } else { name.into_owned() })
    }

    /// The same for the name of the last command.
    pub(super) fn spelled(&self, translator: &Translator) -> String {
        let [.., parent, command] = self.commands[..] else {
            return self.last().get_bin_name().unwrap_or(self.last().get_name()).to_owned();
        };
        let name = self.label().spelled(translator).into_owned();
        let is_open = |arg: &Arg| !arg.is_required_set() || repeats(arg);
        let is_taken = parent.is_allow_external_subcommands_set()
            || parent.is_multicall_set()
            || parent.get_positionals().any(|arg| !arg.is_last_set() && is_open(arg))
            || parent.find_subcommand(&name).is_some();
        if is_taken { command.get_name().to_owned() } else { name }
    }

    /// The routes to each command that is typed. The root of a multicall program has no name.
    fn typed(&self) -> impl Iterator<Item = Self> {
        self.upwards().rev().filter(|route| !route.last().get_name().is_empty())
    }

    /// What to type to get to the last command, from the program's name on.
    pub(super) fn call(&self, translator: &Translator) -> String {
        self.typed().map(|route| route.spelled(translator)).collect::<Vec<_>>().join(" ")
    }

    /// The line that shows the last command's help, if any does.
    pub(super) fn help_call(&self, translator: &Translator) -> Option<String> {
        use ArgAction::{Help, HelpLong, HelpShort};
        let prints_help = |arg: &&Arg| matches!(arg.get_action(), Help | HelpShort | HelpLong);
        let flags = || self.last().get_arguments().filter(prints_help);
        let word = flags()
            .find_map(|arg| Some(format!("--{}", arg.get_long()?)))
            .or_else(|| flags().find_map(|arg| Some(format!("-{}", arg.get_short()?))))
            .or_else(|| self.has_help_command().then(|| "help".to_owned()))?;
        Some(format!("{} {word}", self.call(translator)))
    }
}
