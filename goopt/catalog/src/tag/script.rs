//! Which script a tag stands for, and which way it runs.

use super::{Tag, data};
use crate::look_up;

impl Tag {
    /// The named script, or else the likely one of a language that has several or runs right to
    /// left. Zeros for any other language.
    #[inline(never)]
    pub(super) fn effective_script(&self) -> &[u8; 4] {
        if self.script[0] != 0 {
            return &self.script;
        }
        let (of_alias, _) = self.implied_by_alias();
        match self.usual_script() {
            Some(usual) if of_alias[0] == 0 => {
                let locale = (self.language, *self.effective_region());
                look_up(&data::REGION_SCRIPTS, &locale).map_or(usual, numbered)
            }
            _ => of_alias,
        }
    }

    fn usual_script(&self) -> Option<&'static [u8; 4]> {
        look_up(&data::LANGUAGE_SCRIPTS, &self.language).map(numbered)
    }

    /// Whether a user of this tag reads a script other than its likely one. glibc's `sr_ME` and
    /// `sd_IN` are in their language's usual script, though CLDR gives those regions another.
    pub(super) fn also_reads(&self, script: &[u8; 4]) -> bool {
        matches!(&self.named, b"sr\0" | b"sd\0")
            && self.script[0] == 0
            && self.usual_script() == Some(script)
    }

    /// Whether text in this language runs from right to left. So does any pseudo-locale of the
    /// region `XB`.
    pub fn is_right_to_left(&self) -> bool {
        self.region == *b"XB\0" || data::RIGHT_TO_LEFT.contains(self.effective_script())
    }
}

fn numbered(number: &u8) -> &'static [u8; 4] {
    &data::SCRIPTS[usize::from(*number)]
}
