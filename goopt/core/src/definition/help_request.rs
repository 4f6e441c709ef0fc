//! What a command line can ask of help.

/// A layout of help. The user picks one with `--help --style NAME`, the application with
/// [`Parser::help_style`](crate::Parser::help_style).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// [`Compact`](Self::Compact) for a command with more than 40 subcommands, and otherwise
    /// [`Flat`](Self::Flat).
    #[default]
    Auto,
    /// The command's subcommands, positionals and flags, each in a list.
    Flat,
    /// Every command below this one, with its flags under it.
    Grouped,
    /// No empty lines, and only short descriptions. Of the notes in brackets, only `required` and
    /// the default are shown.
    Compact,
    /// Every command below this one, drawn as a tree.
    Tree,
}

impl Style {
    /// The words that `--style` takes.
    pub(crate) const NAMES: [&str; 5] = ["flat", "grouped", "compact", "tree", "auto"];

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let index = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))?;
        Some([Self::Flat, Self::Grouped, Self::Compact, Self::Tree, Self::Auto][index])
    }
}

/// What the user asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct HelpRequest {
    /// `--help` or `help`, not `-h`.
    pub(crate) long: bool,
    pub(crate) style: Option<Style>,
    pub(crate) search: Option<String>,
}
