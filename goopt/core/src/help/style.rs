//! The choice of a layout by the size of a command.

use crate::definition::{Command, Flag, Style};

/// More rows than this no longer fit on one screen.
const SCREENFUL: usize = 40;

impl Style {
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
