//! The choice of a layout by the size of a command.

use crate::definition::{Command, Style};

/// More rows than this no longer fit on one screen.
const SCREENFUL: usize = 40;

impl Style {
    /// The style that this one stands for in the help of `command`.
    pub(super) fn for_command(self, command: &Command) -> Self {
        let commands = command.commands().filter(|command| !command.label.hidden);
        match self {
            Self::Auto if commands.count() > SCREENFUL => Self::Compact,
            Self::Auto => Self::Flat,
            chosen => chosen,
        }
    }
}
