//! An index from a translated name to the keys that have it.
//!
//! It is a string of its own beside a table, and only `include_locales!` writes one:
//!
//! ```text
//! count     how many keys end in `.name`
//! rows      the row of each
//! prints    for each language, one character for each of those keys: a hash of its composed text
//! ```
//!
//! A search scans one language's prints for that of the word, and compares the few texts that have
//! it. That takes one byte for each name, where a hash table would take ten.

use super::Table;
use super::layout::{self, WIDTH};

/// What the derived key of a name ends with.
pub const NAME_SUFFIX: &str = ".name";

impl<'a> Table<'a> {
    /// The index of this table's names.
    pub fn name_index(&self) -> String {
        let is_name =
            |&number: &usize| self.key(number).is_some_and(|key| key.ends_with(NAME_SUFFIX));
        let rows: Vec<usize> = self.row_numbers().filter(is_name).collect();
        let mut index = String::new();
        layout::encode(rows.len(), &mut index);
        rows.iter().for_each(|&number| layout::encode(number, &mut index));
        for (language, _) in self.languages().enumerate() {
            let texts = rows.iter().map(|&number| self.row_at(number)?.text(language));
            index.extend(texts.map(|text| text.map_or('\0', |text| print(text.composed))));
        }
        index
    }

    /// Appends the keys, without [`NAME_SUFFIX`], whose composed text in one language is `word`.
    /// `None` if `index` is not this table's [`name_index`](Self::name_index).
    ///
    /// ```
    /// # use goopt_catalog::table::{Builder, Table};
    /// let compiled = Builder::new().language("de", [("add.name", "neu")]).finish();
    /// let (table, mut stems) = (Table::open(&compiled).unwrap(), Vec::new());
    /// table.push_stems_named(&table.name_index(), 0, "neu", &mut stems);
    /// assert_eq!(stems, ["add"]);
    /// ```
    pub fn push_stems_named(
        &self,
        index: &str,
        language: usize,
        word: &str,
        stems: &mut Vec<&'a str>,
    ) -> Option<()> {
        let (count, rows) = index.as_bytes().as_chunks::<WIDTH>().0.split_first()?;
        let count = layout::decode(count);
        let start = count.checked_mul(WIDTH + language)?.checked_add(WIDTH)?;
        let prints = index.get(start..)?.get(..count)?;
        for (position, _) in prints.match_indices(print(word)) {
            let number = layout::decode(rows.get(position)?);
            if self.row_at(number)?.text(language)?.composed == word {
                stems.push(self.key(number)?.strip_suffix(NAME_SUFFIX)?);
            }
        }
        Some(())
    }
}

/// An ASCII character other than NUL, which stands for no text.
fn print(name: &str) -> char {
    char::from(1 + layout::first_slot(name, "", 127) as u8)
}
