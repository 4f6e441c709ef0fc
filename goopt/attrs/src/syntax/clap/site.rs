//! What can be seen around one of clap's attributes, which decides what its counterpart is.

use crate::syntax::entry::Entry;
use proc_macro2::{TokenStream, TokenTree};

/// What advice needs to know of the field that an attribute is written on.
#[derive(Clone, Debug, Default)]
pub(crate) struct FieldFacts {
    /// Its name on the command line, unless an attribute gives another.
    pub(crate) name: String,
    pub(crate) is_list: bool,
    /// Whether goopt would split its words at commas.
    pub(crate) is_split: bool,
    pub(crate) is_bool: bool,
    pub(crate) is_unit: bool,
    pub(crate) is_optional: bool,
    /// Whether it is an `Option<Option<T>>`.
    pub(crate) is_twice_optional: bool,
    /// Whether a field beside it holds commands.
    pub(crate) is_beside_commands: bool,
    /// Whether a field beside it has clap's `long`.
    pub(crate) is_beside_long: bool,
}

/// A condition on an attribute, on the others in its list, and on its field.
#[derive(Clone, Copy)]
pub(super) enum When {
    All(&'static [When]),
    Not(&'static When),
    Bare,
    /// Its value is `false`.
    False,
    /// Its value is written exactly so, apart from spaces.
    Is(&'static str),
    /// Its value has one of these identifiers.
    Mentions(&'static [&'static str]),
    Array,
    /// One of these attributes is in the same list.
    Beside(&'static [&'static str]),
    /// The same, earlier in the list.
    After(&'static [&'static str]),
    /// This attribute is in the same list, with no value.
    BesideBare(&'static str),
    /// Its value is not the name of the field.
    Renames,
    Positional,
    Field(fn(&FieldFacts) -> bool),
}

pub(super) struct Site<'a> {
    pub(super) entries: &'a [Entry],
    pub(super) index: usize,
    pub(super) field: Option<&'a FieldFacts>,
}

impl Site<'_> {
    pub(super) fn entry(&self) -> &Entry {
        &self.entries[self.index]
    }

    pub(super) fn meets(&self, when: When) -> bool {
        let entry = self.entry();
        match when {
            When::All(conditions) => conditions.iter().all(|&condition| self.meets(condition)),
            When::Not(condition) => !self.meets(*condition),
            When::Bare => entry.is_bare(),
            When::False => entry.truth() == Some(false),
            When::Is(text) => self.value().to_string().replace(' ', "") == text,
            When::Mentions(names) => mentions(self.value(), names),
            When::Array => entry.is_array(),
            When::Beside(names) => has(self.entries, names),
            When::After(names) => has(&self.entries[..self.index], names),
            When::BesideBare(name) => {
                self.entries.iter().any(|other| other.name == name && other.is_bare())
            }
            When::Renames => {
                let is_own = |field: &FieldFacts| entry.word().is_ok_and(|w| w.text == field.name);
                !entry.is_bare() && !self.field.is_some_and(is_own)
            }
            When::Positional => {
                has(self.entries, &["pos", "rest", "index", "last", "raw", "trailing_var_arg"])
                    || (!has(self.entries, &["long", "short"])
                        && self.field.is_some_and(|field| field.is_beside_long))
            }
            When::Field(holds) => self.field.is_some_and(holds),
        }
    }

    /// The value as advice repeats it, or `..` if it is too long for that.
    pub(super) fn value_to_show(&self) -> String {
        const LONGEST: usize = 40;
        let entry = self.entry();
        if entry.name == "index" {
            // clap counts from 1.
            let slot = entry.number::<u32>("").ok().and_then(|index| index.checked_sub(1));
            return slot.map_or_else(|| "..".to_owned(), |slot| slot.to_string());
        }
        let mut text = self.value().to_string().replace("& [", "&[");
        if !text.contains(['"', '\'']) {
            // The compiler prints a space between any two tokens.
            text = text
                .replace(" as ", "\0")
                .replace(' ', "")
                .replace('\0', " as ")
                .replace(',', ", ");
        }
        let fits = !text.is_empty() && text.len() <= LONGEST && !text.contains('\n');
        if fits { text } else { "..".to_owned() }
    }

    fn value(&self) -> TokenStream {
        self.entry().value("").unwrap_or_default()
    }
}

fn has(entries: &[Entry], names: &[&str]) -> bool {
    entries.iter().any(|entry| names.contains(&entry.name.as_str()) && entry.truth() != Some(false))
}

fn mentions(tokens: TokenStream, names: &[&str]) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => names.iter().any(|name| ident == name),
        TokenTree::Group(group) => mentions(group.stream(), names),
        _ => false,
    })
}
