//! Searches a table. Every access is checked, so a corrupt table gives wrong answers at worst.

use std::num::NonZeroUsize;
use std::ops::Range;

use super::layout::{
    self, MAGIC_AND_VERSION, SHARED_MAGIC, SHORT_MAGIC, SHORT_WIDTH, SPELLING_SEPARATOR, WIDTH,
};

/// A view of a compiled table. Its languages are numbered from 0.
///
/// ```
/// # use goopt_catalog::table::{Builder, Table};
/// let compiled = Builder::new().language("de", [("app.desc", "Packt Dateien")]).finish();
/// let table = Table::open(&compiled).unwrap();
/// assert_eq!(table.get(0, "app", ".desc"), Some("Packt Dateien"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Table<'a> {
    cells: &'a str,
    index: &'a [u8],
    pub(super) has_short_numbers: bool,
    /// Where the slots start in `index`, counted in numbers.
    first_slot: usize,
    rows: usize,
    /// The cells of a row: one for the key and one for each language.
    columns: usize,
    /// Where the links start in `index`, if keys share rows of texts.
    links: Option<NonZeroUsize>,
}

/// A key and its texts.
#[derive(Clone, Copy, Debug)]
pub struct Row<'t, 'a> {
    table: &'t Table<'a>,
    first_text: usize,
    has_forms: bool,
}

/// A text as written, and its other spellings if it is a name with accents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text<'a> {
    /// The text of the locale file.
    pub written: &'a str,
    /// The name in NFC; otherwise as written.
    pub composed: &'a str,
    /// The name in NFD; otherwise as written.
    pub decomposed: &'a str,
}

impl Text<'_> {
    /// Whether `word` is any of its spellings.
    #[inline]
    pub fn is_spelt(&self, word: &str) -> bool {
        let has_others = !std::ptr::eq(self.written, self.composed);
        self.written == word || (has_others && (self.composed == word || self.decomposed == word))
    }
}

impl<'a> Table<'a> {
    /// Reads the header, at a cost that does not depend on the size of the table. `None` for a
    /// table that is cut short or in another version of the format.
    pub fn open(text: &'a str) -> Option<Self> {
        let short = text.strip_prefix(SHORT_MAGIC);
        let shared = short.or_else(|| text.strip_prefix(SHARED_MAGIC));
        let header = shared.or_else(|| text.strip_prefix(MAGIC_AND_VERSION))?.as_bytes();
        let [rows, languages, rest @ ..] = header.as_chunks().0 else { return None };
        let (rows, columns) = (layout::decode(rows), layout::decode(languages).checked_add(1)?);
        if rows == 0 || rows > text.len() {
            return None;
        }
        let (cell_count, links) = match shared {
            None => (rows.checked_mul(columns)?, None),
            Some(_) => {
                let cell_count = layout::decode(rest.first()?);
                // The tags and the keys alone take this many cells.
                cell_count.checked_sub(columns)?.checked_sub(rows - 1)?;
                (cell_count, NonZeroUsize::new(cell_count))
            }
        };
        let first_slot = cell_count.checked_add(links.map_or(0, |_| rows))?;
        let (has_short_numbers, width) = (short.is_some(), short.map_or(WIDTH, |_| SHORT_WIDTH));
        let index_length = first_slot.checked_add(layout::slot_count(rows))?.checked_mul(width)?;
        let (cells, index) = text.split_at_checked(text.len().checked_sub(index_length)?)?;
        let table = Self {
            cells,
            index: index.as_bytes(),
            has_short_numbers,
            first_slot,
            rows,
            columns,
            links,
        };
        (table.number(cell_count - 1)? >> 1 == cells.len()).then_some(table)
    }

    /// The tag of each language, in the order of their numbers.
    pub fn languages(&self) -> impl Iterator<Item = &'a str> {
        let mut ends = (0..self.columns).map(|cell| self.number(cell).unwrap_or_default() >> 1);
        let mut start = ends.next().unwrap_or_default();
        ends.map(move |end| self.cells.get(std::mem::replace(&mut start, end)..end).unwrap_or(""))
    }

    /// The row of the key `stem` + `suffix`.
    pub fn row(&self, stem: &str, suffix: &str) -> Option<Row<'_, 'a>> {
        let slots = layout::slot_count(self.rows);
        let mut slot = layout::first_slot(stem, suffix, slots);
        for _ in 0..slots {
            let row = self.number(self.first_slot + slot)?;
            if row == 0 || row >= self.rows {
                return None;
            }
            let key_cell = self.key_cell(row);
            let (start, end) = (self.number(key_cell - 1)? >> 1, self.number(key_cell)?);
            // As bytes, which spares the checks for the boundaries of characters.
            if end >> 1 == start + stem.len() + suffix.len() + self.key_end().len()
                && let Some(key) = self.cells.as_bytes().get(start..)
                && key
                    .strip_prefix(stem.as_bytes())
                    .is_some_and(|rest| rest.starts_with(suffix.as_bytes()))
            {
                return Some(Row {
                    table: self,
                    first_text: self.first_text(row)?,
                    has_forms: end & 1 == 1,
                });
            }
            slot = if slot + 1 == slots { 0 } else { slot + 1 };
        }
        None
    }

    /// The text of the key `stem` + `suffix` in one language.
    pub fn get(&self, language: usize, stem: &str, suffix: &str) -> Option<&'a str> {
        Some(self.row(stem, suffix)?.text(language)?.written)
    }

    /// Every key that has a text in one language, with that text, in the order they were added.
    pub fn entries(&self, language: usize) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.row_numbers().filter_map(move |number| {
            Some((self.key(number)?, self.row_at(number)?.text(language)?.written))
        })
    }

    pub(super) fn language_count(&self) -> usize {
        self.columns - 1
    }

    pub(super) fn row_numbers(&self) -> Range<usize> {
        1..self.rows
    }

    pub(super) fn row_at(&self, number: usize) -> Option<Row<'_, 'a>> {
        let key_cell = self.row_numbers().contains(&number).then(|| self.key_cell(number))?;
        let has_forms = self.number(key_cell)? & 1 == 1;
        Some(Row { table: self, first_text: self.first_text(number)?, has_forms })
    }

    pub(super) fn key(&self, number: usize) -> Option<&'a str> {
        let key_cell = self.row_numbers().contains(&number).then(|| self.key_cell(number))?;
        self.cell(key_cell)?.0.strip_suffix(self.key_end())
    }

    /// What follows each key. It is there for people, who never read a shared table.
    fn key_end(&self) -> &'static str {
        if self.links.is_some() { "" } else { layout::KEY_END }
    }

    fn key_cell(&self, row: usize) -> usize {
        if self.links.is_some() { self.columns + row - 1 } else { row * self.columns }
    }

    /// The cell that has a row's text in the first language.
    fn first_text(&self, row: usize) -> Option<usize> {
        match self.links {
            Some(links) => self.number(links.get() + row).filter(|&cell| cell < links.get()),
            None => Some(self.key_cell(row) + 1),
        }
    }

    #[inline]
    fn number(&self, position: usize) -> Option<usize> {
        self.number_in(self.index, position)
    }

    /// The number at `position` in a run of numbers that are as wide as this table's.
    #[inline]
    pub(super) fn number_in(&self, digits: &[u8], position: usize) -> Option<usize> {
        match self.has_short_numbers {
            true => digits.as_chunks().0.get(position).map(layout::decode_short),
            false => digits.as_chunks().0.get(position).map(layout::decode),
        }
    }

    /// A cell other than the header, and its mark.
    #[inline]
    fn cell(&self, position: usize) -> Option<(&'a str, bool)> {
        let (start, end) = (self.number(position.checked_sub(1)?)?, self.number(position)?);
        Some((self.cells.get(start >> 1..end >> 1)?, end & 1 == 1))
    }
}

impl<'a> Row<'_, 'a> {
    /// Whether any language has a key that is this one with a plural suffix.
    pub fn has_forms(&self) -> bool {
        self.has_forms
    }

    /// The text in one language.
    #[inline]
    pub fn text(&self, language: usize) -> Option<Text<'a>> {
        if language >= self.table.columns - 1 {
            return None;
        }
        match self.table.cell(self.first_text + language)? {
            ("", _) => None,
            (written, false) => Some(Text { written, composed: written, decomposed: written }),
            (spellings, true) => {
                let (written, rest) = split_spelling(spellings)?;
                let (composed, decomposed) = split_spelling(rest)?;
                Some(Text { written, composed, decomposed })
            }
        }
    }
}

fn split_spelling(spellings: &str) -> Option<(&str, &str)> {
    let at = spellings.bytes().position(|byte| byte == SPELLING_SEPARATOR)?;
    Some((spellings.get(..at)?, spellings.get(at + 1..)?))
}
