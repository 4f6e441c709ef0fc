//! What flags, commands and choices have in common: a name, a description and their keys.

use super::naming::name_in;
use crate::keys::Stem;
use crate::syntax::attributes::Attributes;
use crate::syntax::docs;
use crate::syntax::entry::{Entry, Form};
use crate::syntax::spelling;
use crate::syntax::text::{Text, Word};
use goopt_rules::Case;
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Error, Result};

/// How an item is named and described.
#[derive(Clone, Debug)]
pub struct Label {
    /// The canonical name.
    pub name: Word,
    /// Whether `name = "..."` gave it, so that no convention applies.
    pub is_renamed: bool,
    /// Further names.
    pub aliases: Vec<Word>,
    /// Further names that help leaves out.
    pub hidden_aliases: Vec<Word>,
    /// `desc`, or else the doc comment.
    pub desc: Option<Text>,
    /// What `--help` shows in place of the description. Its key ends in `long_desc`.
    pub long_desc: Option<Text>,
    /// Whether the description's lines are shown as they are.
    pub verbatim: bool,
    /// The key that replaces the derived one for the description.
    pub desckey: Option<Text>,
    /// The key of the name, if that is translated.
    pub namekey: Option<NameKey>,
    /// The section of help.
    pub heading: Option<Text>,
    /// What help leaves out.
    pub hidden: Vec<Hidden>,
    /// The start of its derived keys.
    pub stem: Stem,
}

/// One thing that `hidden` names.
#[derive(Clone, Debug)]
pub enum Hidden {
    /// The item itself.
    Always,
    /// The item, if this expression is true.
    If(TokenStream),
    /// The item, in the short help.
    Short,
    /// A flag's default.
    Default,
    /// A flag's allowed values.
    Choices,
}

impl Hidden {
    fn read(entry: &Entry) -> Result<Vec<Self>> {
        if let Ok(is_on) = entry.switch() {
            return Ok(if is_on { vec![Self::Always] } else { Vec::new() });
        }
        let Form::List(_) = entry.form else {
            return Ok(vec![Self::If(entry.value("cfg!(windows)")?)]);
        };
        let part = |word: Word| match word.text.as_str() {
            "short" => Ok(Self::Short),
            "default" => Ok(Self::Default),
            "choices" => Ok(Self::Choices),
            _ => Err(Error::new(
                word.span,
                "write `hidden(short)`, `hidden(default)` or `hidden(choices)`",
            )),
        };
        entry.words()?.into_iter().map(part).collect()
    }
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
    pub(crate) sets_delimiters: bool,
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
                let name = name_in(around.case, ident);
                attrs.errors.keep(spelling::name(name.clone()));
                name
            }),
            aliases: attrs.all("alias", |entry| entry.words()?.into_iter().map(typeable).collect()),
            hidden_aliases: attrs
                .all("hidden_alias", |entry| entry.words()?.into_iter().map(typeable).collect()),
            desc: description(docs, attrs),
            long_desc: attrs.get("long_desc", Entry::text),
            verbatim: attrs.switch("verbatim"),
            desckey: attrs.get("desckey", Entry::key),
            namekey: namekey.unwrap_or(around.translates_names.then_some(NameKey::Derived)),
            heading: attrs.get("heading", Entry::text),
            hidden: attrs.all("hidden", Hidden::read),
            stem: around.stem.member(ident),
        }
    }

    /// Reports the parts of `hidden(..)` that `applies` rules out for this kind of item.
    pub(crate) fn refuse_hidden(
        &self,
        attrs: &mut Attributes,
        applies: fn(&Hidden) -> bool,
        message: &str,
    ) {
        if !self.hidden.iter().all(applies) {
            attrs.refuse("hidden", message);
        }
    }

    /// The canonical name and all aliases.
    pub fn spellings(&self) -> impl Iterator<Item = &Word> {
        std::iter::once(&self.name).chain(&self.aliases).chain(&self.hidden_aliases)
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
    let read = if attrs.has("verbatim") { docs::verbatim } else { docs::description };
    let text = attrs.get("desc", Entry::text).or_else(|| read(docs));
    text.filter(|text| text.literal() != Some(""))
}
