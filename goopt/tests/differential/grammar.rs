//! The grammar that goopt and clap share.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Switch,
    Count,
    Single,
    /// A value that may be left out, and then is [`IMPLIED`]. Any other follows `=`.
    Optional,
    /// The same, but the value can also be the next word.
    OptionalWord,
    List,
    /// A list of which each occurrence takes from `min` to `max` words.
    Words {
        min: usize,
        max: usize,
    },
}

pub const IMPLIED: &str = "1";
pub const TERMINATOR: &str = ";";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GroupKind {
    Plain,
    AtMostOne,
    ExactlyOne,
    AtLeastOne,
    LastOf,
}

#[derive(Clone, Debug, Default)]
pub struct Flag {
    pub name: String,
    pub short: Option<char>,
    pub short_alias: Option<char>,
    pub alias: Option<String>,
    pub short_only: bool,
    pub local: bool,
    pub slot: Option<u32>,
    pub trailing: bool,
    pub after_dashes: bool,
    pub kind: Kind,
    /// Whether its values are `i8`, and not text.
    pub is_number: bool,
    /// Where a word of a list is split.
    pub delimiter: Option<char>,
    pub has_terminator: bool,
    pub default: Option<&'static str>,
    pub required: bool,
    pub allow_dash: bool,
    pub exclusive: bool,
    /// Whether it is a member of its command's group.
    pub is_grouped: bool,
    /// This and the next two name a flag or the group.
    pub conflicts: Option<String>,
    pub requires: Option<String>,
    pub required_unless: Option<String>,
    pub overrides: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Command {
    pub name: String,
    pub alias: Option<String>,
    pub flags: Vec<Flag>,
    pub group: Option<GroupKind>,
    pub commands: Vec<Command>,
    pub command_required: bool,
    /// Whether an unknown word starts a command too.
    pub has_external: bool,
    /// Whether its commands run without its required flags.
    pub commands_excuse: bool,
    /// This holds for the commands below too.
    pub abbreviations: bool,
}

impl Flag {
    /// Whether the next word can be its value.
    pub fn takes_word(&self) -> bool {
        !matches!(self.kind, Kind::Switch | Kind::Count | Kind::Optional)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.kind, Kind::List | Kind::Words { .. })
    }

    pub fn has_rules(&self) -> bool {
        self.conflicts.is_some() || self.requires.is_some()
    }

    /// Whether a word names it, or may as an abbreviation or a part of a cluster.
    pub fn is_in(&self, word: &str) -> bool {
        let name = word.split('=').next().unwrap_or_default();
        let mut shorts = self.short.into_iter().chain(self.short_alias);
        match name.strip_prefix("--") {
            Some("") => false,
            Some(long) => self.alias.iter().chain([&self.name]).any(|own| own.starts_with(long)),
            None => name.starts_with('-') && shorts.any(|short| name.contains(short)),
        }
    }
}

impl Command {
    /// It and every command below it.
    pub fn all(&self) -> Vec<&Self> {
        std::iter::once(self).chain(self.commands.iter().flat_map(Self::all)).collect()
    }

    pub fn has_slots(&self) -> bool {
        self.flags.iter().any(|flag| flag.slot.is_some())
    }

    /// Whether a word is its name, or may be an abbreviation of that.
    pub fn is_named(&self, word: &str) -> bool {
        self.alias.iter().chain([&self.name]).any(|own| own.starts_with(word))
    }

    pub fn group_name(&self) -> String {
        format!("{}-group", self.name)
    }

    pub fn members(&self) -> impl Iterator<Item = &Flag> {
        self.flags.iter().filter(|flag| flag.is_grouped)
    }
}
