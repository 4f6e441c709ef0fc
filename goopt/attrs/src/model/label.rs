//! What flags, commands and choices have in common: a name, a description and their keys.

use super::naming::Case;
use crate::check::spelling;
use crate::keys::Stem;
use crate::syntax::attributes::Attributes;
use crate::syntax::docs;
use crate::syntax::entry::Entry;
use crate::syntax::text::{Text, Word};
use proc_macro2::Ident;
use syn::{Attribute, Result};

/// How an item is named and described.
#[derive(Clone, Debug)]
pub struct Label {
    /// The canonical name.
    pub name: Word,
    /// Whether `name = "..."` gave it, so that no convention applies.
    pub is_renamed: bool,
    /// Further names.
    pub aliases: Vec<Word>,
    /// `desc`, or else the doc comment.
    pub desc: Option<Text>,
    /// The key that replaces the derived one for the description.
    pub desckey: Option<Text>,
    /// The key of the name, if that is translated.
    pub namekey: Option<NameKey>,
    /// The section of help.
    pub heading: Option<Text>,
    /// Whether help leaves it out.
    pub hidden: bool,
    /// The start of its derived keys.
    pub stem: Stem,
}

/// The key of a translated name.
#[derive(Clone, Debug)]
pub enum NameKey {
    /// `<stem>.name`
    Derived,
    /// The one given.
    Explicit(Text),
}

/// What a member takes from the type around it.
#[derive(Clone, Debug)]
pub(crate) struct Surroundings {
    pub(crate) stem: Stem,
    pub(crate) case: Case,
    pub(crate) translates_names: bool,
}

impl Label {
    pub(crate) fn read(
        ident: &Ident,
        docs: &[Attribute],
        around: &Surroundings,
        attrs: &mut Attributes,
        typeable: fn(Word) -> Result<Word>,
    ) -> Self {
        let name = attrs.get("name", |entry| typeable(entry.word()?));
        let namekey = attrs.get("namekey", NameKey::read);
        Self {
            is_renamed: name.is_some(),
            name: name.unwrap_or_else(|| {
                let name = around.case.name(ident);
                attrs.errors.keep(spelling::name(name.clone()));
                name
            }),
            aliases: attrs.all("alias", |entry| entry.words()?.into_iter().map(typeable).collect()),
            desc: description(docs, attrs),
            desckey: attrs.get("desckey", Entry::key),
            namekey: namekey.unwrap_or(around.translates_names.then_some(NameKey::Derived)),
            heading: attrs.get("heading", Entry::text),
            hidden: attrs.switch("hidden"),
            stem: around.stem.member(ident),
        }
    }

    /// The canonical name and the aliases.
    pub fn spellings(&self) -> impl Iterator<Item = &Word> {
        std::iter::once(&self.name).chain(&self.aliases)
    }
}

impl NameKey {
    pub(crate) fn read(entry: &Entry) -> Result<Option<Self>> {
        match entry.switch() {
            Ok(is_on) => Ok(is_on.then_some(Self::Derived)),
            Err(_) => entry.key().map(|key| Some(Self::Explicit(key))),
        }
    }
}

pub(crate) fn description(docs: &[Attribute], attrs: &mut Attributes) -> Option<Text> {
    let text = attrs.get("desc", Entry::text).or_else(|| docs::description(docs));
    text.filter(|text| text.literal() != Some(""))
}
