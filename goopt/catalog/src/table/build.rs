//! Writes a table. The same input gives the same bytes.

use std::borrow::Cow;
use std::collections::HashMap;

use super::layout::{self, KEY_END, MAGIC_AND_VERSION, SHARED_MAGIC, SHORT_LIMIT, SHORT_MAGIC};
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

    /// The table at its smallest, with short numbers and each distinct row of texts once. Only this
    /// version of the crate can read the result, so it must not be stored.
    pub fn finish_shared(&self) -> String {
        // The header row has no texts, but a link of its own keeps the numbering simple.
        let (mut distinct, mut links) = (Vec::new(), vec![0]);
        let mut first_cells = HashMap::new();
        let mut cell_count = 1 + self.languages.len() + self.rows.len();
        for position in 0..self.rows.len() {
            let cells: Vec<_> = self.text_cells(position).collect();
            links.push(*first_cells.entry(cells).or_insert_with_key(|cells| {
                distinct.extend_from_slice(cells);
                cell_count += cells.len();
                cell_count - cells.len()
            }));
        }
        let fill = |magic| {
            let mut grid = self.start(magic, Some(cell_count));
            self.rows.iter().for_each(|row| grid.push(row.key, row.has_forms));
            distinct.iter().for_each(|(text, is_marked)| grid.push(text, *is_marked));
            grid
        };
        let short = fill(SHORT_MAGIC);
        if cell_count.max(short.cells.len() << 1 | 1) < SHORT_LIMIT {
            return short.finish(links.into_iter().chain(self.slots()), layout::encode_short);
        }
        // Each link takes as much room as the end of a cell.
        if self.rows.len() * self.languages.len() - distinct.len() < links.len() {
            return self.finish();
        }
        fill(SHARED_MAGIC).finish(links.into_iter().chain(self.slots()), layout::encode)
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
        let mut grid = self.start(MAGIC_AND_VERSION, None);
        let mut row_ends = vec![grid.cells.len()];
        for (position, row) in self.rows.iter().enumerate() {
            grid.push(&format!("{}{KEY_END}", row.key), row.has_forms);
            self.text_cells(position).for_each(|(text, is_marked)| grid.push(&text, is_marked));
            row_ends.push(grid.cells.len());
        }
        (grid.finish(self.slots(), layout::encode), row_ends)
    }

    /// The header and the tags.
    fn start(&self, magic: &str, cell_count: Option<usize>) -> Grid {
        let mut header = String::from(magic);
        for number in [self.rows.len() + 1, self.languages.len()].into_iter().chain(cell_count) {
            layout::encode(number, &mut header);
        }
        header.push_str(KEY_END);
        let mut grid = Grid::default();
        grid.push(&header, false);
        self.languages.iter().for_each(|language| grid.push(&language.tag, false));
        grid
    }

    /// A row's cell for each language, and whether that holds further spellings.
    fn text_cells(&self, position: usize) -> impl Iterator<Item = (Cow<'a, str>, bool)> {
        self.languages.iter().map(move |language| {
            let text = language.texts.get(position).copied().unwrap_or_default();
            let key = self.rows[position].key;
            let spellings = if self.has_no_names { None } else { with_spellings(key, text) };
            spellings.map_or((text.into(), false), |spellings| (spellings.into(), true))
        })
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

/// The cells of a table that is being written.
#[derive(Default)]
struct Grid {
    cells: String,
    ends: Vec<usize>,
}

impl Grid {
    fn push(&mut self, cell: &str, is_marked: bool) {
        self.cells.push_str(cell);
        self.ends.push(self.cells.len() << 1 | usize::from(is_marked));
    }

    /// The cells, their ends, and then the `rest` of the index.
    fn finish(
        mut self,
        rest: impl IntoIterator<Item = usize>,
        encode: fn(usize, &mut String),
    ) -> String {
        self.ends.into_iter().chain(rest).for_each(|number| encode(number, &mut self.cells));
        self.cells
    }
}

/// A text followed by its NFC and NFD spellings, if it could be a name and has more than one. Any
/// key can be a name key, so it is mostly the text that tells.
#[cfg(feature = "compile")]
fn with_spellings(key: &str, text: &str) -> Option<String> {
    use crate::normalize;
    const LONGEST_NAME: usize = 200;

    let could_be_name = !text.is_ascii()
        && text.len() <= LONGEST_NAME
        && !key.ends_with(".desc")
        && !text.contains(|c: char| c.is_whitespace() || matches!(c, '%' | '。' | '、'));
    let decomposed = could_be_name.then(|| normalize::decomposed(text))?;
    let composed = normalize::composed(&decomposed);
    let separator = char::from(layout::SPELLING_SEPARATOR);
    (composed != text || decomposed != text)
        .then(|| format!("{text}{separator}{composed}{separator}{decomposed}"))
}

#[cfg(not(feature = "compile"))]
fn with_spellings(_key: &str, _text: &str) -> Option<String> {
    None
}
