//! What the layout of a page needs to know of a language.

use super::Translator;
use super::render::quotes;
use crate::text::Direction;

impl Translator {
    pub(crate) fn direction(&self) -> Direction {
        Direction { rtl: self.is_rtl(), reordering: self.chain().reordering }
    }

    /// The language's opening and closing quotation marks.
    #[allow(dead_code)]
    pub(crate) fn quotes(&self) -> (&'static str, &'static str) {
        quotes::marks(self.chain().language())
    }
}
