//! The translatable texts of a clap command, and their keys. Help and the catalog both read these.

use ::clap::builder::{PossibleValue, StyledStr};
use ::clap::{Arg, ArgAction};

use super::inspect::{self, with_sequences};
use super::route::Route;
use super::sequences::{plain, restyled};
use crate::i18n::{Message, Translator};

/// Which help is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Length {
    /// `-h`, and `--help` of a command that has no long texts.
    Short,
    /// `--help` and `help`
    Long,
}

/// A text in the code and its key.
pub(super) struct Text {
    pub(super) key: String,
    /// It is empty if there is none, and may contain terminal sequences.
    pub(super) source: String,
}

impl Text {
    fn new(stem: &str, suffix: &str, source: Option<impl AsRef<str>>) -> Self {
        // `{n}` is clap's way to write a line break.
        let source = source.map(|text| text.as_ref().replace("{n}", "\n")).unwrap_or_default();
        Self { key: [stem, ".", suffix].concat(), source: source.trim_end().to_owned() }
    }

    pub(super) fn heading(title: &str) -> Self {
        Self::new("heading", title, Some(title))
    }

    fn translation(&self, translator: &Translator) -> Option<String> {
        translator.translation(&self.key, "").map(|text| restyled(&self.source, &text))
    }

    /// The text in the user's language, with the sequences of its styles.
    pub(super) fn styled(&self, translator: &Translator) -> String {
        self.translation(translator).unwrap_or_else(|| self.source.clone())
    }

    pub(super) fn plain(&self, translator: &Translator) -> String {
        plain(&self.styled(translator))
    }
}

/// A text that `--help` may have a longer form of.
pub(super) struct Pair {
    pub(super) short: Text,
    pub(super) long: Text,
}

impl Pair {
    fn new(stem: &str, name: &str, short: Option<&StyledStr>, long: Option<&StyledStr>) -> Self {
        let long = long.filter(|&long| Some(long) != short);
        Self {
            short: Text::new(stem, name, short.map(with_sequences)),
            long: Text::new(stem, &["long_", name].concat(), long.map(with_sequences)),
        }
    }

    /// Whatever has a description has a `.desc`, even if it has only a long one.
    fn description(stem: &str, short: Option<&StyledStr>, long: Option<&StyledStr>) -> Self {
        Self::new(stem, "desc", short.or(long), long)
    }

    /// A short text in the user's language is better than a long one in another.
    pub(super) fn styled(&self, translator: &Translator, length: Length) -> String {
        if length == Length::Short || self.long.source.is_empty() {
            return self.short.styled(translator);
        }
        let translation = self.long.translation(translator);
        let translation = translation.or_else(|| self.short.translation(translator));
        translation.unwrap_or_else(|| self.long.source.clone())
    }
}

/// The texts of the last command.
impl Route<'_> {
    pub(super) fn about(&self) -> Pair {
        Pair::description(&self.stem(), self.last().get_about(), self.last().get_long_about())
    }

    pub(super) fn before_help(&self) -> Pair {
        let (short, long) = (self.last().get_before_help(), self.last().get_before_long_help());
        Pair::new(&self.stem(), "before_help", short, long)
    }

    pub(super) fn after_help(&self) -> Pair {
        let (short, long) = (self.last().get_after_help(), self.last().get_after_long_help());
        Pair::new(&self.stem(), "after_help", short, long)
    }

    pub(super) fn own_usage(&self) -> Text {
        Text::new(&self.stem(), "usage_line", inspect::own_usage(self.last()))
    }

    /// A help that the application has written whole counts as a template without tags.
    pub(super) fn template(&self) -> Text {
        let source = inspect::own_help(self.last()).or_else(|| inspect::template(self.last()));
        Text::new(&self.stem(), "help_template", source)
    }

    /// The template in the user's language, or nothing. A translation that has lost the usage or
    /// a list is passed over: a heading in the wrong language is better than a page without flags.
    pub(super) fn template_in(&self, translator: &Translator) -> String {
        const NEEDED: [&str; 5] =
            ["{usage}", "{all-args}", "{options}", "{positionals}", "{subcommands}"];
        let template = self.template();
        let is_whole = |text: &String| {
            NEEDED.iter().all(|tag| text.contains(tag) || !template.source.contains(tag))
        };
        template.translation(translator).filter(is_whole).unwrap_or(template.source)
    }

    /// What stands for a subcommand in the usage line, if the application has named it.
    pub(super) fn command_placeholder(&self) -> Text {
        Text::new(&self.stem(), "value_name", self.last().get_subcommand_value_name())
    }

    /// The title of the list of subcommands.
    pub(super) fn commands_title(&self, translator: &Translator) -> String {
        match self.last().get_subcommand_help_heading() {
            Some(title) => Text::heading(title).plain(translator),
            None => system_text(translator, "commands"),
        }
    }

    pub(super) fn help_of(&self, arg: &Arg) -> Pair {
        Pair::description(&self.stem_of(arg), arg.get_help(), arg.get_long_help())
    }

    /// What help says of an argument, clap's own flags included.
    pub(super) fn description(&self, arg: &Arg, translator: &Translator, length: Length) -> String {
        let Some(name) = self.built_in(arg) else {
            return self.help_of(arg).styled(translator, length);
        };
        let description = system_text(translator, &format!("{name}_description"));
        // clap gives its help flag a long text if the two lengths of help differ.
        if arg.get_long_help().is_none() || !matches!(arg.get_action(), ArgAction::Help) {
            return description;
        }
        let other = match length {
            Length::Short => Message::new("goopt.msg.more_help").arg("--help"),
            Length::Long => Message::new("goopt.msg.less_help").arg("-h"),
        };
        format!("{description} [{}]", translator.format(&other))
    }

    /// One for each value that has a name of its own: `.value_name`, `.2.value_name` and so on.
    pub(super) fn value_names(&self, arg: &Arg) -> Vec<Text> {
        let stem = self.stem_of(arg);
        let named = |(index, name): (usize, &str)| match index {
            0 => Text::new(&stem, "value_name", Some(name)),
            _ => Text::new(&stem, &format!("{}.value_name", index + 1), Some(name)),
        };
        source_names(arg).into_iter().enumerate().map(named).collect()
    }

    pub(super) fn meaning(&self, arg: &Arg, choice: &PossibleValue) -> Text {
        let stem = self.choice_label(arg, choice).stem;
        Text::new(&stem, "desc", choice.get_help().map(with_sequences))
    }
}

/// What clap calls an argument's values. A switch has none.
pub(super) fn source_names(arg: &Arg) -> Vec<&str> {
    match arg.get_value_names().unwrap_or_default() {
        _ if !arg.get_num_args().is_some_and(|range| range.takes_values()) => Vec::new(),
        [] => vec![arg.get_id().as_str()],
        names => names.iter().map(|name| name.as_str()).collect(),
    }
}

/// The title of the list that an argument stands in.
pub(super) fn section_title(arg: &Arg, translator: &Translator) -> String {
    match arg.get_help_heading() {
        Some(title) => Text::heading(title).plain(translator),
        None => system_text(translator, if arg.is_positional() { "arguments" } else { "options" }),
    }
}

/// Sorts clap's "Arguments" before its "Options", and those before the application's headings.
pub(super) fn section_rank(arg: &Arg) -> u8 {
    if arg.get_help_heading().is_some() { 2 } else { u8::from(!arg.is_positional()) }
}

/// goopt's message `goopt.msg.<name>`.
pub(super) fn system_text(translator: &Translator, name: &str) -> String {
    translator.format(&Message::new(format!("goopt.msg.{name}")))
}

/// A title with its colon, which differs between languages.
pub(super) fn heading(translator: &Translator, title: &str) -> String {
    translator.format(&Message::new("goopt.msg.heading").arg(title.trim_end_matches(':')))
}
