//! The translatable texts of a clap command, and their keys. Help and the catalog both read these.

use ::clap::Arg;
use ::clap::builder::{PossibleValue, StyledStr};

use super::route::Route;
use crate::i18n::Translator;

/// Which help is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Length {
    /// `-h`
    Short,
    /// `--help` and `help`
    Long,
}

/// A text in the code, which is empty if there is none, and its key.
pub(super) struct Text {
    pub(super) key: String,
    pub(super) source: String,
}

impl Text {
    fn new(stem: &str, suffix: &str, source: Option<impl ToString>) -> Self {
        // `{n}` is clap's way to write a line break.
        let source = source.map(|text| text.to_string().replace("{n}", "\n")).unwrap_or_default();
        Self { key: [stem, ".", suffix].concat(), source: source.trim_end().to_owned() }
    }

    fn translation(&self, translator: &Translator) -> Option<String> {
        translator.translation(&self.key, "").map(Into::into)
    }

    pub(super) fn worded(&self, translator: &Translator) -> String {
        self.translation(translator).unwrap_or_else(|| self.source.clone())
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
            short: Text::new(stem, name, short),
            long: Text::new(stem, &["long_", name].concat(), long),
        }
    }

    /// Whatever has a description has a `.desc`, even if it has only a long one.
    fn description(stem: &str, short: Option<&StyledStr>, long: Option<&StyledStr>) -> Self {
        Self::new(stem, "desc", short.or(long), long)
    }

    /// A short text in the user's language is better than a long one in another.
    pub(super) fn worded(&self, translator: &Translator, length: Length) -> String {
        if length == Length::Short || self.long.source.is_empty() {
            return self.short.worded(translator);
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
        Text::new(&self.stem(), "usage_line", self.last().get_overridden_usage())
    }

    /// What stands for a subcommand in the usage line.
    pub(super) fn command_placeholder(&self) -> Text {
        Text::new(&self.stem(), "value_name", self.last().get_subcommand_value_name())
    }

    pub(super) fn help_of(&self, arg: &Arg) -> Pair {
        Pair::description(&self.stem_of(arg), arg.get_help(), arg.get_long_help())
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
        Text::new(&self.choice_label(arg, choice).stem, "desc", choice.get_help())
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
