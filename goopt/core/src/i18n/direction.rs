//! What the layout of a page needs to know of a language.

use super::Translator;
use super::render::quotes;
use crate::text::{Direction, Markdown};

impl Translator {
    pub(crate) fn direction(&self) -> Direction {
        Direction { rtl: self.is_rtl(), reordering: self.chain().reordering }
    }

    /// The Markdown reader, if one of the application's or a library's texts may need it.
    pub(crate) fn markdown(&self) -> Markdown {
        self.chain().markdown
    }

    /// The language's opening and closing quotation marks.
    pub(crate) fn quotes(&self) -> (&'static str, &'static str) {
        quotes::marks(self.chain().language())
    }
}
