//! The lists of a page: which arguments and commands stand in each, and what is said about them.

use ::clap::builder::PossibleValue;
use ::clap::{Arg, Command};

use super::{List, Row};
use crate::clap::inspect;
use crate::clap::route::Route;
use crate::clap::texts::{Length, heading, section_rank, section_title, system_text};
use crate::clap::theme::Theme;
use crate::i18n::{Argument, Message, Translator};
use crate::text::{Role, Styled};

/// The width of `-x, `.
const SHORT_NAME: usize = 4;

pub(super) struct Lists<'a> {
    pub(super) translator: &'a Translator,
    pub(super) length: Length,
    pub(super) theme: &'a mut Theme,
}

pub(super) struct Section {
    pub(super) heading: Styled,
    pub(super) list: List,
}

impl Lists<'_> {
    /// What `{all-args}` stands for.
    pub(super) fn sections(&mut self, route: &Route<'_>) -> Vec<Section> {
        let (command, translator) = (route.last(), self.translator);
        let mut lists = Vec::new();
        if !command.is_flatten_help_set() {
            lists.push((route.commands_title(translator), self.commands(route)));
        }
        // clap's own two lists come first. Two titles with one translation make one list.
        let mut arguments: Vec<&Arg> = command.get_arguments().collect();
        arguments.sort_by_key(|arg| section_rank(arg));
        let title_of = |arg: &Arg| section_title(arg, translator);
        let mut titles: Vec<String> = Vec::new();
        for title in arguments.into_iter().map(title_of) {
            if !titles.contains(&title) {
                lists.push((title.clone(), self.arguments(route, |arg| title_of(arg) == title)));
                titles.push(title);
            }
        }
        let listed = lists.into_iter().filter(|(_, list)| !list.rows.is_empty());
        let mut sections: Vec<_> = listed.map(|(title, list)| self.section(&title, list)).collect();
        self.add_flattened(route, &mut sections);
        sections
    }

    fn section(&self, title: &str, list: List) -> Section {
        Section { heading: Styled::new(Role::Heading, &heading(self.translator, title)), list }
    }

    /// With `flatten_help`, each subcommand is a section with its own arguments.
    fn add_flattened(&mut self, route: &Route<'_>, sections: &mut Vec<Section>) {
        if !route.last().is_flatten_help_set() {
            return;
        }
        for child in visible_children(route) {
            let list = self.arguments(&child, |arg| !arg.is_global_set());
            let mut section = self.section(&child.call(self.translator), list);
            let about = child.about().styled(self.translator, Length::Short);
            if !about.is_empty() {
                section.heading.separate("\n");
                section.heading.append(&self.theme.read(&about, Role::Plain));
            }
            sections.push(section);
            self.add_flattened(&child, sections);
        }
        if route.has_help_command() {
            let title = format!("{} help", route.call(self.translator));
            let mut section = self.section(&title, List::default());
            section.heading.separate("\n");
            section
                .heading
                .push(Role::Plain, &system_text(self.translator, "help_command_description"));
            sections.push(section);
        }
    }

    pub(super) fn commands(&mut self, route: &Route<'_>) -> List {
        let mut rows: Vec<_> = visible_children(route).iter().map(|c| self.command(c)).collect();
        if route.has_help_command() {
            rows.push(Row {
                label: Styled::new(Role::Literal, "help"),
                text: Styled::plain(&system_text(self.translator, "help_command_description")),
                ..Row::default()
            });
        }
        List { rows, is_stacked: route.last().is_next_line_help_set(), is_spaced: false }
    }

    fn command(&mut self, route: &Route<'_>) -> Row {
        let command = route.last();
        let mut label = Styled::new(Role::Literal, &route.spelled(self.translator));
        for name in dashed(command.get_short_flag(), command.get_long_flag()) {
            label.separate(", ");
            label.push(Role::Literal, &name);
        }
        let mut aliases = dashed(
            command.get_visible_short_flag_aliases(),
            command.get_visible_long_flag_aliases(),
        );
        aliases.extend(command.get_visible_aliases().map(str::to_owned));
        let about = route.about().styled(self.translator, Length::Short);
        let mut text = self.theme.read(&about, Role::Plain);
        push_notes(&mut text, " ", note(self.translator, "aliases", aliases));
        Row { label, text, ..Row::default() }
    }

    /// The arguments that `belongs` accepts and this length of help shows, in clap's order.
    pub(super) fn arguments(&mut self, route: &Route<'_>, belongs: impl Fn(&Arg) -> bool) -> List {
        let is_long = self.length == Length::Long;
        let is_shown = |arg: &&Arg| {
            let is_left_out = match self.length {
                Length::Short => arg.is_hide_short_help_set(),
                Length::Long => arg.is_hide_long_help_set(),
            };
            !arg.is_hide_set() && (!is_left_out || arg.is_next_line_help_set()) && belongs(arg)
        };
        let mut shown: Vec<&Arg> = route.last().get_arguments().filter(is_shown).collect();
        shown.sort_by_cached_key(|arg| place(arg));
        let is_stacked = is_long
            || route.last().is_next_line_help_set()
            || shown.iter().any(|arg| arg.is_next_line_help_set());
        let rows = shown.into_iter().map(|arg| self.argument(route, arg)).collect();
        List { rows, is_stacked, is_spaced: is_long }
    }

    fn argument(&mut self, route: &Route<'_>, arg: &Arg) -> Row {
        let mut row = Row::default();
        match (arg.get_short(), arg.get_long()) {
            (Some(short), Some(_)) => {
                row.label.push(Role::Literal, &format!("-{short}"));
                row.label.separate(", ");
            }
            (None, Some(_)) => row.indent = SHORT_NAME,
            (_, None) => {}
        }
        row.label.append(&route.argument_label(arg, self.translator));
        let description = route.description(arg, self.translator, self.length);
        row.text = self.theme.read(&description, Role::Plain);

        let mut notes = Notes::of(route, arg, self.translator, self.length);
        notes.bracketed.extend(note(self.translator, "aliases", aliases(arg)));
        if let Some(title) = &notes.choices_title {
            row.text.separate("\n\n");
            row.text.push(Role::Plain, title);
        }
        for (name, meaning) in &notes.choices {
            let mut item = Styled::plain("- ");
            item.push(Role::Literal, name);
            item.push(Role::Plain, if meaning.is_empty() { "" } else { ":" });
            row.choices.push((item, self.theme.read(meaning, Role::Plain)));
        }
        match self.length {
            Length::Short => push_notes(&mut row.text, " ", notes.bracketed),
            Length::Long => push_notes(&mut row.notes, "\n", notes.bracketed),
        }
        row
    }
}

/// What help says of an argument's variable, default and possible values.
#[derive(Default)]
pub(in crate::clap) struct Notes {
    /// Such as `[default: 3]`.
    pub(in crate::clap) bracketed: Vec<String>,
    pub(in crate::clap) choices_title: Option<String>,
    /// The possible values with their meanings, if the help is long and any has one.
    pub(in crate::clap) choices: Vec<(String, String)>,
}

impl Notes {
    pub(in crate::clap) fn of(
        route: &Route<'_>,
        arg: &Arg,
        translator: &Translator,
        length: Length,
    ) -> Self {
        let mut notes = Self::default();
        let mut add = |name, items| notes.bracketed.extend(note(translator, name, items));
        let variable = arg.get_env().filter(|_| !arg.is_hide_env_set());
        add("variable", variable.iter().map(|name| name.to_string_lossy().into()).collect());
        if !arg.get_num_args().is_some_and(|range| range.takes_values()) {
            return notes;
        }

        let mut choices = arg.get_possible_values();
        let spelled = |choice: &PossibleValue| {
            route.choice_label(arg, choice).spelled(translator).into_owned()
        };
        let defaults = arg.get_default_values().iter().map(|default| {
            let text = default.to_string_lossy();
            let choice = choices.iter().find(|choice| choice.get_name() == text);
            quoted(choice.map_or_else(|| text.to_string(), spelled))
        });
        add("default", defaults.filter(|_| !arg.is_hide_default_value_set()).collect());

        choices.retain(|choice| !choice.is_hide_set() && !arg.is_hide_possible_values_set());
        if length == Length::Long && choices.iter().any(|choice| choice.get_help().is_some()) {
            let title = translator.format(&Message::new("goopt.msg.choices").arg(""));
            let explained = |it| (spelled(it), route.meaning(arg, it).styled(translator));
            notes.choices_title = Some(title.trim_end().to_owned());
            notes.choices = choices.iter().map(explained).collect();
        } else {
            add("choices", choices.iter().map(|choice| quoted(spelled(choice))).collect());
        }
        notes
    }
}

/// The note `goopt.msg.<name>` in its brackets, if there is anything to list.
fn note(translator: &Translator, name: &str, items: Vec<String>) -> Option<String> {
    let message = Message::new(format!("goopt.msg.{name}"));
    (!items.is_empty())
        .then(|| format!("[{}]", translator.format(&message.arg(Argument::list(items)))))
}

fn push_notes(text: &mut Styled, separator: &'static str, notes: impl IntoIterator<Item = String>) {
    for note in notes {
        text.separate(separator);
        text.push(Role::Note, &note);
    }
}

/// Quotation marks show where a value with spaces, or an empty one, ends.
fn quoted(value: String) -> String {
    if value.is_empty() || value.contains(char::is_whitespace) {
        format!("{value:?}")
    } else {
        value
    }
}

fn dashed<'a>(
    shorts: impl IntoIterator<Item = char>,
    longs: impl IntoIterator<Item = &'a str>,
) -> Vec<String> {
    let shorts = shorts.into_iter().map(|short| format!("-{short}"));
    shorts.chain(longs.into_iter().map(|long| format!("--{long}"))).collect()
}

fn aliases(arg: &Arg) -> Vec<String> {
    dashed(
        arg.get_visible_short_aliases().unwrap_or_default(),
        arg.get_visible_aliases().unwrap_or_default(),
    )
}

/// Positionals come in the order in which they are filled. Flags of one display order come by
/// name, with `-c` before `-C`.
fn place(arg: &Arg) -> (usize, usize, String, bool) {
    let order = inspect::order_of_argument(arg);
    match (arg.get_short(), arg.get_long()) {
        (Some(short), _) => (order, 0, short.to_lowercase().collect(), short.is_uppercase()),
        (None, Some(long)) => (order, 0, long.to_owned(), false),
        (None, None) if arg.get_help_heading().is_none() => {
            (0, arg.get_index().unwrap_or_default(), String::new(), false)
        }
        (None, None) => (order, arg.get_index().unwrap_or_default(), String::new(), false),
    }
}

fn visible_children<'a>(route: &Route<'a>) -> Vec<Route<'a>> {
    let mut children: Vec<_> = route.children().filter(|c| !c.last().is_hide_set()).collect();
    let place = |command: &'a Command| (inspect::order_of_command(command), command.get_name());
    children.sort_by_cached_key(|child| place(child.last()));
    children
}
