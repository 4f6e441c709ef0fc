//! What to type: the labels of arguments, and the usage line.

use ::clap::{Arg, ArgAction, ArgGroup};

use super::route::Route;
use super::texts::Text;
use crate::help::{Entry, Words};
use crate::i18n::Translator;
use crate::text::{Role, Styled};

/// Whether a positional takes more than one word.
pub(super) fn repeats(arg: &Arg) -> bool {
    matches!(arg.get_action(), ArgAction::Append)
        || arg.get_num_args().is_some_and(|range| range.max_values() > 1)
}

impl<'a> Route<'a> {
    /// The names of an argument's values, each in brackets, and `...` if more can follow.
    fn values_label(&self, arg: &Arg, required: bool, translator: &Translator) -> Styled {
        let range = arg.get_num_args().unwrap_or_default();
        let word = |name: &Text| name.worded(translator);
        let mut names: Vec<String> = self.value_names(arg).iter().map(word).collect();
        if let [name] = &names[..] {
            names = vec![name.clone(); range.min_values().max(1)];
        }
        let has_more = names.len() < range.max_values()
            || (arg.is_positional() && matches!(arg.get_action(), ArgAction::Append));
        let mut label = Styled::default();
        for (index, name) in names.iter().enumerate() {
            label.separate(" ");
            label.append(&Entry::value_label(name, required, has_more && index + 1 == names.len()));
        }
        label
    }

    /// An argument as help lists it, or with no short name beside a long one, as usage does.
    pub(super) fn typed_label(&self, arg: &Arg, both: bool, translator: &Translator) -> Styled {
        if arg.is_positional() {
            return self.values_label(arg, arg.is_required_set(), translator);
        }
        let long = self.spelled_flag(arg, translator).unwrap_or_default();
        let short = arg.get_short().filter(|_| both || long.is_empty());
        let mut label = Entry::flag_label(&short.map(String::from).unwrap_or_default(), &long);
        let values = self.values_label(arg, true, translator);
        if !values.is_empty() {
            let is_optional = arg.get_num_args().is_some_and(|range| range.min_values() == 0);
            let (before, after) = match (arg.is_require_equals_set(), is_optional) {
                (true, true) => ("[=", "]"),
                (true, false) => ("=", ""),
                (false, true) => (" [", "]"),
                (false, false) => (" ", ""),
            };
            label.push_between(Role::Placeholder, before, values.as_str(), after);
        } else if matches!(arg.get_action(), ArgAction::Count) {
            label.push(Role::Placeholder, "...");
        }
        label
    }

    /// The last command's groups, each with the arguments that are directly in it.
    pub(super) fn groups(&self) -> impl Iterator<Item = (&'a ArgGroup, Vec<&'a Arg>)> {
        let command = self.last();
        command.get_groups().map(|group| {
            let is_member = |arg: &&Arg| group.get_args().any(|id| id == arg.get_id());
            (group, command.get_arguments().filter(is_member).collect())
        })
    }

    /// One line for each way to call the last command.
    pub(super) fn usage(&self, words: Words<'_>) -> Styled {
        let (command, translator) = (self.last(), words.translator);
        let own = self.own_usage().worded(translator);
        if !own.is_empty() {
            return Styled::plain(&own.lines().map(str::trim).collect::<Vec<_>>().join("\n"));
        }
        let call = Styled::new(Role::Literal, &self.call(translator));
        let mut usage = call.clone();
        if !command.is_multicall_set() {
            usage.separate(" ");
            usage.push_between(Role::Placeholder, "[", &words.get("usage_options"), "]");
        }
        let options_only = usage.clone();
        for part in self.arguments(translator) {
            usage.separate(" ");
            usage.append(&part);
        }
        let has_commands = self.children().any(|child| !child.last().is_hide_set());
        if has_commands || command.is_allow_external_subcommands_set() {
            let stands_apart = command.is_subcommand_negates_reqs_set();
            if stands_apart {
                usage.separate("\n");
                let is_alone = command.is_args_conflicts_with_subcommands_set();
                usage.append(if is_alone { &call } else { &options_only });
            }
            let mut name = self.command_placeholder().worded(translator);
            if name.is_empty() {
                name = words.get("usage_command").into_owned();
            }
            let is_required = stands_apart || command.is_subcommand_required_set();
            usage.separate(" ");
            usage.append(&Entry::value_label(&name, is_required, false));
        }
        usage
    }

    /// The required flags, the required groups, then the positionals.
    fn arguments(&self, translator: &Translator) -> Vec<Styled> {
        let label = |arg: &Arg| self.typed_label(arg, false, translator);
        let flags = self.last().get_arguments().filter(|arg| !arg.is_positional());
        let mut parts: Vec<Styled> = flags.filter(|arg| arg.is_required_set()).map(label).collect();
        let mut grouped = Vec::new();
        for (_, members) in self.groups().filter(|(group, _)| group.is_required_set()) {
            let visible = members.iter().filter(|arg| !arg.is_hide_set());
            let bare = |arg: &&Arg| match arg.is_positional() {
                true => label(arg).as_str().replace(['<', '>', '[', ']'], ""),
                false => label(arg).as_str().to_owned(),
            };
            let names: Vec<String> = visible.map(bare).collect();
            if !names.is_empty() {
                parts.push(Entry::value_label(&names.join("|"), true, false));
            }
            grouped.extend(members.iter().map(|arg| arg.get_id()));
        }
        for arg in self.positionals().into_iter().filter(|arg| !grouped.contains(&arg.get_id())) {
            parts.push(match arg.is_last_set() {
                false => label(arg),
                true => {
                    let values = self.values_label(arg, true, translator);
                    let (before, after) = if arg.is_required_set() { ("", "") } else { ("[", "]") };
                    Styled::new(
                        Role::Placeholder,
                        &[before, "-- ", values.as_str(), after].concat(),
                    )
                }
            });
        }
        parts
    }

    /// The visible positionals, in the order in which they are filled.
    pub(super) fn positionals(&self) -> Vec<&'a Arg> {
        let mut all: Vec<&Arg> =
            self.last().get_positionals().filter(|a| !a.is_hide_set()).collect();
        all.sort_by_key(|arg| arg.get_index());
        all
    }
}
