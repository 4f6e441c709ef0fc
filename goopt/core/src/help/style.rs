//! The layouts of help.

use crate::definition::{Command, Flag};

/// More rows than this no longer fit on one screen.
const SCREENFUL: usize = 40;

/// A layout of help. The user picks one with `--help --style NAME`, the application with
/// [`Parser::help_style`](crate::Parser::help_style).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// A choice by size. It is [`Compact`](Self::Compact) for a command with more than 40
    /// subcommands, and for `-h` with more than 40 flags and subcommands together. Otherwise it is
    /// [`Flat`](Self::Flat).
    #[default]
    Auto,
    /// The command's subcommands, positionals and flags, each in a list.
    Flat,
    /// Every command below this one, with its flags under it.
    Grouped,
    /// No empty lines, only short descriptions, and no notes but `required` and the default.
    Compact,
    /// Every command below this one, drawn as a tree.
    Tree,
}

impl Style {
    /// The words that `--style` takes, split by spaces.
    pub(crate) const NAMES: &str = "flat grouped compact tree auto";

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        let index = Self::NAMES.split(' ').position(|known| known.eq_ignore_ascii_case(name))?;
        Some([Self::Flat, Self::Grouped, Self::Compact, Self::Tree, Self::Auto][index])
    }

    /// The style that this one stands for, for a command with these members.
    pub(super) fn settle<'a>(
        self,
        long: bool,
        flags: &[Flag],
        commands: impl Iterator<Item = &'a Command>,
    ) -> Self {
        // Someone who asks for the long help wants every flag explained, however many there are.
        let flags = flags.iter().filter(|flag| !long && !flag.label.hidden).count();
        let rows = flags + commands.filter(|command| !command.label.hidden).count();
        match self {
            Self::Auto if rows > SCREENFUL => Self::Compact,
            Self::Auto => Self::Flat,
            chosen => chosen,
        }
    }
}
