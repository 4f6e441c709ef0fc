//! Everything that help can say about a command, whatever defined it.

use super::Entry;
use crate::text::Styled;

/// A command in the user's language, before any style is chosen.
#[derive(Clone, Debug)]
pub(crate) struct Topic {
    /// How its parent lists it. The label is the name to type.
    pub(crate) entry: Entry,
    /// The canonical names from the root down to it, without the root's.
    pub(crate) path: String,
    /// What to type to get to it, from the program's name on.
    pub(crate) call: String,
    /// One line for each way to call it.
    pub(crate) usage: Styled,
    /// Positionals and flags, in the order in which they are listed.
    pub(crate) flags: Vec<Entry>,
    pub(crate) commands: Vec<Topic>,
    pub(crate) header: String,
    pub(crate) footer: String,
}

impl Topic {
    /// A command of which nothing is known but how its parent lists it.
    #[inline(never)]
    pub(crate) fn new(entry: Entry) -> Self {
        Self {
            entry,
            path: String::new(),
            call: String::new(),
            usage: Styled::default(),
            flags: Vec::new(),
            commands: Vec::new(),
            header: String::new(),
            footer: String::new(),
        }
    }
}
