//! goopt's own messages, in the languages that Cargo features bring in.
//!
//! The build script regroups the locale crates into one table for each [`Part`]. So a key is stored
//! once for all languages, and a program links only the parts that its code can ask for.

use goopt_catalog::table::Table;
use goopt_catalog::tag::Tag;

pub(super) use super::groups::KEY_PREFIX;
use super::groups::Part;
use super::{Catalog, Texts};
use crate::text::Reordering;

macro_rules! table {
    ($part:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $part, ".table"))
    };
}

// Statics, since a constant would be copied into each crate that inlines `Group::of`.
static COMMON: &str = table!("Common");
static CHECK: &str = table!("Check");
static LOCALE: &str = table!("Locale");
static FILE: &str = table!("File");
static SYSTEM: &str = table!("System");
static VALIDATORS: &str = table!("Validators");

pub(in crate::i18n) const REORDERING: Option<Reordering> =
    if cfg!(has_right_to_left_messages) { Some(Reordering::LINKED) } else { None };

/// The table in which to look for one of goopt's keys.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::i18n) struct Group(&'static &'static str);

impl Group {
    pub(in crate::i18n) const COMMON: Self = Self(&COMMON);
    pub(in crate::i18n) const SYSTEM: Self = Self(&SYSTEM);

    /// A key that is known only at run time links every table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::i18n) fn of(key: &str) -> Self {
        Self(match Part::of(key) {
            Part::Common => &COMMON,
            Part::Check => &CHECK,
            Part::Locale => &LOCALE,
            Part::File => &FILE,
            Part::System => &SYSTEM,
            Part::Validators => &VALIDATORS,
        })
    }

    pub(super) fn table(self) -> Option<Table<'static>> {
        Table::open(self.0)
    }
}

/// Appends a catalog for each built-in language.
pub(in crate::i18n) fn push_catalogs(catalogs: &mut Vec<Catalog>) {
    let Some(table) = Group::COMMON.table() else { return };
    for (language, tag) in table.languages().enumerate() {
        catalogs
            .extend(Tag::parse(tag).map(|tag| Catalog { tag, texts: Texts::BuiltIn(language) }));
    }
}
