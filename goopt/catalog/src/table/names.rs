//! An index from a translated name to the keys that have it.
//!
//! It is a string of its own beside a table, and only `include_locales!` writes one:
//!
//! ```text
//! count     how many groups there are; the keys of a group end in `.name` and have the same texts
//! starts    where each group starts among the rows, and where the last one ends
//! hashes    for each language, one character for each group: a hash of its composed text
//! rows      the row of each key, group after group
//! ```
//!
//! Its numbers are as wide as the table's.
//!
//! A search scans one language's hashes for that of the word, and compares the few texts that have
//! it. That takes one byte for each name, where a hash table would take ten.

use std::collections::BTreeMap;

use super::Table;
use super::layout::{self, SHORT_WIDTH, WIDTH};

/// What the derived key of a name ends with.
pub const NAME_SUFFIX: &str = ".name";

impl<'a> Table<'a> {
    /// The index of this table's names.
    pub fn name_index(&self) -> String {
        let is_name =
            |&number: &usize| self.key(number).is_some_and(|key| key.ends_with(NAME_SUFFIX));
        let mut groups: BTreeMap<Vec<Option<&str>>, Vec<usize>> = BTreeMap::new();
        for number in self.row_numbers().filter(is_name) {
            let text = |(language, _)| Some(self.row_at(number)?.text(language)?.composed);
            groups
                .entry(self.languages().enumerate().map(text).collect())
                .or_default()
                .push(number);
        }
        let encode = if self.has_short_numbers { layout::encode_short } else { layout::encode };
        let (mut index, mut end) = (String::new(), 0);
        encode(groups.len(), &mut index);
        encode(0, &mut index);
        for rows in groups.values() {
            end += rows.len();
            encode(end, &mut index);
        }
        for (language, _) in self.languages().enumerate() {
            index.extend(groups.keys().map(|texts| texts[language].map_or('\0', hash)));
        }
        groups.values().flatten().for_each(|&number| encode(number, &mut index));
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
        let width = if self.has_short_numbers { SHORT_WIDTH } else { WIDTH };
        let count = self.number_in(index.as_bytes(), 0)?;
        let rest = index.get(count.checked_add(2)?.checked_mul(width)?..)?;
        let (hashes, rows) = rest.split_at_checked(count.checked_mul(self.language_count())?)?;
        let hashes = hashes.get(count.checked_mul(language)?..)?.get(..count)?;
        let start = |group: usize| self.number_in(index.as_bytes(), 1 + group);
        let row = |position| self.number_in(rows.as_bytes(), position);
        for (group, _) in hashes.match_indices(hash(word)) {
            let members = start(group)?..start(group + 1)?;
            if self.row_at(row(members.start)?)?.text(language)?.composed == word {
                for member in members {
                    stems.push(self.key(row(member)?)?.strip_suffix(NAME_SUFFIX)?);
                }
            }
        }
        Some(())
    }
}

/// An ASCII character other than NUL, which stands for no text.
fn hash(name: &str) -> char {
    char::from(1 + layout::first_slot(name, "", 127) as u8)
}
