//! The help of a clap command, as one of goopt's pages.

use ::clap::Arg;

use super::route::Route;
use super::texts::Length;
use crate::definition::Settings;
use crate::help::{Composer, Detail, Entry, Page, Section, Style, Topic, Words};
use crate::i18n::Translator;
use crate::text::{Role, Styled};

pub(super) fn compose(
    settings: &Settings,
    translator: &Translator,
    route: &Route<'_>,
    length: Length,
) -> Page {
    let reader = Reader { words: Words::new(translator), length };
    let parts = [route.before_help(), route.about()].map(|text| text.worded(translator, length));
    let name = route.last().get_name();
    let mut topic = reader.topic(route, route.last().is_flatten_help_set());
    topic.entry = Entry::new(Section::Commands, name, Styled::default(), &parts.join("\n\n"));
    topic.usage = route.usage(reader.words);
    topic.footer = route.after_help().worded(translator, length);
    topic.flags = reader.arguments(route);

    let has_language = settings.languages.is_translated() && !settings.without_language_flag;
    let free_name = ["language", "lang"].into_iter().find(|name| !route.has_flag(name));
    if let Some(name) = free_name.filter(|_| has_language && !route.takes_unknown_flags()) {
        let place = topic.flags.iter().position(|entry| entry.built_in);
        let entry = Entry::built_in(reader.words, "language", Entry::flag_label("", name));
        topic.flags.insert(place.unwrap_or(topic.flags.len()), entry);
    }
    let style = if route.last().is_flatten_help_set() { Style::Grouped } else { Style::Flat };
    // clap has its own text for each length, so none is cut.
    Composer::new(reader.words, Detail::Long).page(&topic, style)
}

struct Reader<'a> {
    words: Words<'a>,
    length: Length,
}

impl Reader<'_> {
    /// A command as its parent lists it, with its subcommands and, if `flattens`, their flags.
    fn topic(&self, route: &Route<'_>, flattens: bool) -> Topic {
        let mut topic = Topic::new(self.command(route));
        let heading = route.last().get_subcommand_help_heading();
        let heading = heading.map(|text| self.words.custom_heading(text));
        let mut children: Vec<_> = route.children().filter(|c| !c.last().is_hide_set()).collect();
        children.sort_by_key(|child| (child.last().get_display_order(), child.last().get_name()));
        for child in &children {
            let mut below = match flattens && child.last().is_flatten_help_set() {
                true => self.topic(child, true),
                false => Topic::new(self.command(child)),
            };
            if flattens {
                below.flags = self.arguments(child);
                below.flags.retain(|flag| !flag.built_in && flag.section != Section::GlobalOptions);
            }
            topic.commands.push(below);
        }
        if !children.is_empty() && !route.last().is_disable_help_subcommand_set() {
            topic.commands.push(Topic::new(Entry::help_command(self.words)));
        }
        topic.commands.iter_mut().for_each(|child| child.entry.heading.clone_from(&heading));
        topic
    }

    fn command(&self, route: &Route<'_>) -> Entry {
        let (command, translator) = (route.last(), self.words.translator);
        let mut label = Styled::new(Role::Literal, &route.spelled(translator));
        let short = command.get_short_flag().map(String::from).unwrap_or_default();
        let as_flag = Entry::flag_label(&short, command.get_long_flag().unwrap_or_default());
        if !as_flag.is_empty() {
            label.separate(", ");
            label.append(&as_flag);
        }
        let description = route.about().worded(translator, Length::Short);
        let mut entry = Entry::new(Section::Commands, command.get_name(), label, &description);
        entry.aliases.extend(command.get_visible_short_flag_aliases().map(|c| format!("-{c}")));
        entry.aliases.extend(command.get_visible_long_flag_aliases().map(|a| format!("--{a}")));
        entry.aliases.extend(command.get_visible_aliases().map(str::to_owned));
        entry
    }

    fn arguments(&self, route: &Route<'_>) -> Vec<Entry> {
        let flags = route.last().get_arguments().filter(|arg| !arg.is_positional());
        let mut flags: Vec<&Arg> = flags.filter(|arg| !arg.is_hide_set()).collect();
        flags.sort_by_key(|arg| arg.get_display_order());
        let is_shown = |arg: &&Arg| match self.length {
            Length::Short => !arg.is_hide_short_help_set(),
            Length::Long => !arg.is_hide_long_help_set(),
        };
        let shown = route.positionals().into_iter().chain(flags).filter(is_shown);
        shown.map(|arg| self.argument(route, arg)).collect()
    }

    fn argument(&self, route: &Route<'_>, arg: &Arg) -> Entry {
        let (words, translator) = (self.words, self.words.translator);
        let label = route.typed_label(arg, true, translator);
        // An application's heading is one list, whichever command declares what stands under it.
        let section = match (arg.get_help_heading(), arg.is_positional()) {
            (None, true) => Section::Arguments,
            (None, false) if route.inherits(arg) => Section::GlobalOptions,
            _ => Section::Options,
        };
        let mut entry = match route.built_in(arg) {
            Some(name) => Entry::built_in(words, name, label),
            None => {
                let description = route.help_of(arg).worded(translator, self.length);
                Entry::new(section, arg.get_id().as_str(), label, &description)
            }
        };
        entry.heading = arg.get_help_heading().map(|text| words.custom_heading(text));
        let shorts = arg.get_visible_short_aliases().unwrap_or_default();
        entry.aliases.extend(shorts.iter().map(|short| format!("-{short}")));
        let longs = arg.get_visible_aliases().unwrap_or_default();
        entry.aliases.extend(longs.iter().map(|long| format!("--{long}")));
        let variable = arg.get_env().filter(|_| !arg.is_hide_env_set());
        entry.variables.extend(variable.map(|name| name.to_string_lossy().into_owned()));
        if arg.is_required_set() {
            entry.key_note(&words.get("required"));
        }
        if arg.get_num_args().is_some_and(|range| range.takes_values()) {
            self.values(route, arg, &mut entry);
        }
        entry
    }

    /// Adds the choices and the default.
    fn values(&self, route: &Route<'_>, arg: &Arg, entry: &mut Entry) {
        let (translator, choices) = (self.words.translator, arg.get_possible_values());
        let spelled = |choice| route.choice_label(arg, choice).spelled(translator).into_owned();
        for choice in
            choices.iter().filter(|c| !c.is_hide_set() && !arg.is_hide_possible_values_set())
        {
            let meaning = match self.length {
                Length::Short => String::new(),
                Length::Long => route.meaning(arg, choice).worded(translator),
            };
            entry.choices.push((spelled(choice), meaning));
        }
        let defaults = arg.get_default_values().iter().map(|default| {
            let text = default.to_string_lossy();
            match choices.iter().find(|choice| choice.get_name() == text) {
                Some(choice) => spelled(choice),
                None if text.trim().is_empty() => format!("\"{text}\""),
                None => text.into_owned(),
            }
        });
        let defaults: Vec<String> = defaults.filter(|_| !arg.is_hide_default_value_set()).collect();
        if !defaults.is_empty() {
            entry.key_note(&self.words.with_list("default", defaults));
        }
    }
}
