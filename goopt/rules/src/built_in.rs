//! The flags and the command that every program has, unless it uses their names itself.

/// The command that prints help.
pub const HELP_COMMAND: &str = "help";

/// One of goopt's own flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// `--help`
    Help,
    /// `-h`
    ShortHelp,
    /// `--version` and `-V`
    Version,
    /// `--language` and `--lang`
    Language,
    /// `--style`
    Style,
    /// `--search`
    Search,
}

impl Builtin {
    /// Those that have a long name.
    pub const LONG: [Self; 5] =
        [Self::Help, Self::Version, Self::Language, Self::Style, Self::Search];

    /// Every name that [`long`](Self::long) knows.
    pub const LONG_NAMES: [&str; 6] = ["help", "version", "language", "lang", "style", "search"];

    /// The flag with this long name.
    pub fn long(name: &str) -> Option<Self> {
        Some(match name {
            "help" => Self::Help,
            "version" => Self::Version,
            "language" | "lang" => Self::Language,
            "style" => Self::Style,
            "search" => Self::Search,
            _ => return None,
        })
    }

    /// The flag with this short name.
    pub fn short(name: &str) -> Option<Self> {
        match name {
            "h" => Some(Self::ShortHelp),
            "V" => Some(Self::Version),
            _ => None,
        }
    }

    /// Its long name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Help | Self::ShortHelp => "help",
            Self::Version => "version",
            Self::Language => "language",
            Self::Style => "style",
            Self::Search => "search",
        }
    }

    /// Whether a value follows it.
    pub fn takes_value(self) -> bool {
        matches!(self, Self::Language | Self::Style | Self::Search)
    }
}
