//! Writes a table. The same input gives the same bytes.

use std::collections::HashMap;

use super::layout::{self, KEY_END, MAGIC_AND_VERSION};
use crate::plural;

/// How many characters of the index go into one piece.
const INDEX_PIECE_LENGTH: usize = 64;

/// Whether a text only holds the place of a translation: it is empty, or starts with `[TODO]`.
pub fn is_untranslated(text: &str) -> bool {
    text.is_empty() || text.starts_with("[TODO]")
}

/// Collects languages for one table, which stores each key once for all of them.
///
/// With the feature `compile`, names with accents get their composed and decomposed spellings.
#[derive(Debug, Default)]
pub struct Builder<'a> {
    languages: Vec<Language<'a>>,
    rows: Vec<PendingRow<'a>>,
    row_of_key: HashMap<&'a str, usize>,
    has_no_names: bool,
}

#[derive(Debug)]
struct PendingRow<'a> {
    key: &'a str,
    has_forms: bool,
}

#[derive(Debug)]
struct Language<'a> {
    tag: String,
    /// By row, up to the last that has a text.
    texts: Vec<&'a str>,
}

impl<'a> Builder<'a> {
    /// A table of no languages.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stores every text only as it is written, for a table that holds no names.
    #[must_use]
    pub fn without_spellings(self) -> Self {
        Self { has_no_names: true, ..self }
    }

    /// Adds a language. Untranslated entries are dropped; of a repeated key the last text stays.
    #[must_use]
    pub fn language(
        mut self,
        tag: &str,
        entries: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Self {
        let texts = self.texts_by_row(&mut entries.into_iter());
        self.languages.push(Language { tag: tag.to_owned(), texts });
        self
    }

    fn texts_by_row(
        &mut self,
        entries: &mut dyn Iterator<Item = (&'a str, &'a str)>,
    ) -> Vec<&'a str> {
        let mut texts = Vec::new();
        for (key, text) in entries.filter(|(_, text)| !is_untranslated(text)) {
            if let Some((stem, ..)) = plural::split(key) {
                let row = self.row(stem);
                self.rows[row].has_forms = true;
            }
            let row = self.row(key);
            texts.resize(self.rows.len(), "");
            texts[row] = text;
        }
        texts
    }

    fn row(&mut self, key: &'a str) -> usize {
        let row = *self.row_of_key.entry(key).or_insert(self.rows.len());
        if row == self.rows.len() {
            self.rows.push(PendingRow { key, has_forms: false });
        }
        row
    }

    /// The table.
    pub fn finish(&self) -> String {
        self.write().0
    }

    /// The table in pieces, for the lines of a `concat!`: the header, one `key=text` for each
    /// key, then the index in short runs.
    pub fn pieces(&self) -> Vec<String> {
        let (table, mut ends) = self.write();
        let index_start = ends.last().copied().unwrap_or(0);
        ends.extend((index_start..table.len()).step_by(INDEX_PIECE_LENGTH).skip(1));
        ends.push(table.len());
        let mut start = 0;
        ends.into_iter().map(|end| table[std::mem::replace(&mut start, end)..end].into()).collect()
    }

    /// The table, and where each of its rows ends.
    fn write(&self) -> (String, Vec<usize>) {
        let mut table = String::from(MAGIC_AND_VERSION);
        layout::encode(self.rows.len() + 1, &mut table);
        layout::encode(self.languages.len(), &mut table);
        table.push(KEY_END);
        let mut cell_ends = vec![table.len() << 1];
        for language in &self.languages {
            table.push_str(&language.tag);
            cell_ends.push(table.len() << 1);
        }
        let mut row_ends = vec![table.len()];
        for (position, row) in self.rows.iter().enumerate() {
            table.push_str(row.key);
            table.push(KEY_END);
            cell_ends.push(table.len() << 1 | usize::from(row.has_forms));
            for language in &self.languages {
                let text = language.texts.get(position).copied().unwrap_or_default();
                table.push_str(text);
                let has_spellings = !self.has_no_names && push_spellings(row.key, text, &mut table);
                cell_ends.push(table.len() << 1 | usize::from(has_spellings));
            }
            row_ends.push(table.len());
        }

        for number in cell_ends.into_iter().chain(self.slots()) {
            layout::encode(number, &mut table);
        }
        (table, row_ends)
    }

    fn slots(&self) -> Vec<usize> {
        let mut slots = vec![0; layout::slot_count(self.rows.len() + 1)];
        for (position, row) in self.rows.iter().enumerate() {
            let mut slot = layout::first_slot(row.key, "", slots.len());
            while slots[slot] != 0 {
                slot = (slot + 1) % slots.len();
            }
            slots[slot] = position + 1;
        }
        slots
    }
}

/// Appends the NFC and NFD spellings of a text that could be a name and has more than one. Any key
/// can be a name key, so it is mostly the text that tells.
#[cfg(feature = "compile")]
fn push_spellings(key: &str, text: &str, table: &mut String) -> bool {
    use crate::normalize;
    const LONGEST_NAME: usize = 200;

    let could_be_name = !text.is_ascii()
        && text.len() <= LONGEST_NAME
        && !key.ends_with(".desc")
        && !text.contains(|c: char| c.is_whitespace() || matches!(c, '%' | '。' | '、'));
    if !could_be_name {
        return false;
    }
    let decomposed = normalize::decomposed(text);
    let composed = normalize::composed(&decomposed);
    if composed == text && decomposed == text {
        return false;
    }
    for spelling in [composed, decomposed] {
        table.push(char::from(layout::SPELLING_SEPARATOR));
        table.push_str(&spelling);
    }
    true
}

#[cfg(not(feature = "compile"))]
fn push_spellings(_key: &str, _text: &str, _table: &mut String) -> bool {
    false
}
