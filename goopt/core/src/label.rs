//! The name and description of a flag, command or choice, and the keys that translate them.

use std::borrow::Cow;

pub(crate) use goopt_rules::is_typeable;

use crate::i18n::{Languages, Translator};
use crate::outlined::Outlined;
use crate::suggest::Closest;
use crate::text::Markdown;

/// A literal from the derive, or a string that was given to the builder.
pub(crate) type Text = Cow<'static, str>;

/// What flags, commands and choices have in common.
#[derive(Clone, Debug, Default)]
pub struct Label {
    /// The canonical name, with any group prefix.
    pub(crate) name: Text,
    pub(crate) desc: Text,
    /// What the derived keys start with; empty if there are none.
    pub(crate) stem: Text,
    /// Whether `<stem>.name` translates the name.
    pub(crate) translates_name: bool,
    /// Whether the name comes from a Rust identifier, so that a naming convention may change it.
    pub(crate) from_identifier: bool,
    pub(crate) hidden: bool,
    /// Linked if the description or a text of its command may have markup.
    pub(crate) markdown: Markdown,
    rare: Outlined<Option<Box<Rare>>>,
}

/// What most labels lack, kept apart so that they stay cheap to build.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rare {
    pub(crate) aliases: Vec<Text>,
    pub(crate) hidden_aliases: Vec<Text>,
    pub(crate) long_desc: Option<KeyedText>,
    /// Whether the description's lines are shown as they are, and not read as Markdown.
    pub(crate) verbatim: bool,
    pub(crate) hidden_in_short_help: bool,
    pub(crate) desckey: Option<Text>,
    pub(crate) namekey: Option<Text>,
    /// The stem of another item whose description this one uses, such as a variant's struct.
    pub(crate) desc_stem: Option<Text>,
    pub(crate) heading: Option<Text>,
    /// The length of the group prefix in the name, which no translation replaces.
    pub(crate) prefix_len: usize,
}

/// A text of the definition that a derived key translates.
#[derive(Clone, Debug)]
pub(crate) struct KeyedText {
    pub(crate) text: Text,
    /// The stem of the type that it is written on, where that may differ from its owner's.
    pub(crate) stem: Option<&'static str>,
}

impl KeyedText {
    pub(crate) fn new(text: impl Into<Text>) -> Self {
        Self { text: text.into(), stem: None }
    }

    /// The text in the translator's language. Its key ends in `suffix`.
    pub(crate) fn translated<'a>(
        &'a self,
        owner: &'a Label,
        suffix: &'a str,
        translator: &'a Translator,
    ) -> Cow<'a, str> {
        let key = Key::derived(self.stem.unwrap_or(&owner.stem), suffix);
        key.and_then(|key| key.text(translator)).unwrap_or(Cow::Borrowed(&self.text))
    }
}

/// What it takes to match a typed word against labels, and to suggest one.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    pub(crate) languages: &'a Languages,
    pub(crate) translator: &'a Translator,
    /// The most edits between a typo and a suggestion, if the application has set that.
    pub(crate) suggestion_distance: Option<usize>,
}

/// A message key in two parts, so that looking it up allocates nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Key<'a> {
    pub(crate) stem: &'a str,
    pub(crate) suffix: &'a str,
    /// For a derived key the text in the code is the source text, not the source locale's.
    pub(crate) derived: bool,
}

impl<'a> Key<'a> {
    pub(crate) fn explicit(key: &'a str) -> Self {
        Self { stem: key, suffix: "", derived: false }
    }

    pub(crate) fn derived(stem: &'a str, suffix: &'a str) -> Option<Self> {
        (!stem.is_empty()).then_some(Self { stem, suffix, derived: true })
    }

    #[inline(never)]
    pub(crate) fn text(self, translator: &Translator) -> Option<Cow<'_, str>> {
        if self.derived {
            translator.translation(self.stem, self.suffix)
        } else {
            translator.text(self.stem, self.suffix)
        }
    }
}

impl Label {
    pub(crate) fn new(name: Text) -> Self {
        Self { name, ..Self::default() }
    }

    #[inline(never)]
    pub(crate) fn rare(&mut self) -> &mut Rare {
        self.rare.get_or_insert_default()
    }

    /// The aliases that help shows.
    pub(crate) fn aliases(&self) -> &[Text] {
        self.rare.as_ref().map_or(&[], |rare| &rare.aliases)
    }

    fn hidden_aliases(&self) -> &[Text] {
        self.rare.as_ref().map_or(&[], |rare| &rare.hidden_aliases)
    }

    /// The canonical name, then all aliases.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.visible_names().chain(self.hidden_aliases().iter().map(|name| &**name))
    }

    /// The canonical name, then the aliases that help shows.
    pub(crate) fn visible_names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.name).chain(self.aliases()).map(|name| &**name)
    }

    /// Whether `word` is the canonical name or an alias.
    #[inline]
    pub(crate) fn answers_to(&self, word: &str) -> bool {
        self.name == word || (self.rare.is_some() && self.has_alias(word))
    }

    #[cold]
    fn has_alias(&self, word: &str) -> bool {
        self.aliases().iter().chain(self.hidden_aliases()).any(|alias| alias == word)
    }

    /// The group prefix, with its last dot.
    pub(crate) fn prefix(&self) -> &str {
        self.rare.as_ref().and_then(|rare| self.name.get(..rare.prefix_len)).unwrap_or("")
    }

    #[inline(never)]
    pub(crate) fn name_key(&self) -> Option<Key<'_>> {
        match self.rare.as_ref().and_then(|rare| rare.namekey.as_deref()) {
            Some(key) => Some(Key::explicit(key)),
            None if self.translates_name => Key::derived(&self.stem, ".name"),
            None => None,
        }
    }

    pub(crate) fn desc_key(&self) -> Option<Key<'_>> {
        match self.rare.as_deref() {
            Some(Rare { desckey: Some(key), .. }) => Some(Key::explicit(key)),
            Some(Rare { desc_stem: Some(stem), .. }) => Key::derived(stem, ".desc"),
            _ => Key::derived(&self.stem, ".desc"),
        }
    }

    /// Takes over the description of `other`, with its key.
    pub(crate) fn describe_as(&mut self, other: &Self) {
        (self.desc, self.markdown) = (other.desc.clone(), other.markdown);
        self.rare().desckey = other.rare.as_ref().and_then(|rare| rare.desckey.clone());
        self.rare().desc_stem = Some(other.stem.clone());
    }

    pub(crate) fn is_described(&self) -> bool {
        !self.desc.is_empty() || self.rare.as_ref().is_some_and(|rare| rare.desckey.is_some())
    }

    /// The name in the translator's language.
    pub(crate) fn spelled(&self, translator: &Translator) -> Cow<'_, str> {
        self.name_key()
            .and_then(|key| translator.spelling(key.stem, key.suffix, key.derived))
            .filter(|spelling| is_typeable(spelling.as_str()))
            .map_or(Cow::Borrowed(&self.name), |spelling| {
                Cow::Owned([self.prefix(), spelling.as_str()].concat())
            })
    }

    /// The name to show for one of `choices`: the translated one, unless that names another.
    pub(crate) fn spelled_among(&self, choices: &[Self], translator: &Translator) -> Cow<'_, str> {
        let name = self.spelled(translator);
        let is_it = |choice: &Self| choice.names().any(|own| own.eq_ignore_ascii_case(&name));
        if is_it(self) || !choices.iter().any(is_it) { name } else { Cow::Borrowed(&self.name) }
    }

    /// Visits the name in each language that translates it, with that language's tag.
    #[inline(never)]
    pub(crate) fn for_each_translation(
        &self,
        languages: &Languages,
        visit: &mut dyn FnMut(&str, String),
    ) {
        let Some(key) = self.name_key() else { return };
        languages.for_each_spelling(key.stem, key.suffix, &mut |tag, spelling| {
            visit(tag, [self.prefix(), spelling.as_str()].concat());
        });
    }

    /// Offers the name in every language as a suggestion, unless the label is hidden.
    pub(crate) fn offer_to(&self, closest: &mut Closest, languages: &Languages) {
        if self.hidden {
            return;
        }
        closest.offer(&self.name, &self.name);
        self.aliases().iter().for_each(|alias| closest.offer(&self.name, alias));
        self.for_each_translation(languages, &mut |_, name| closest.offer(&self.name, &name));
    }

    /// The whole description in the translator's language; empty if there is none.
    pub(crate) fn description<'a>(&'a self, translator: &'a Translator) -> Cow<'a, str> {
        self.desc_key().and_then(|key| key.text(translator)).unwrap_or(Cow::Borrowed(&self.desc))
    }

    pub(crate) fn long_desc(&self) -> Option<&KeyedText> {
        self.rare.as_ref()?.long_desc.as_ref()
    }

    /// What `--help` shows in place of the description, if the application has set that.
    pub(crate) fn long_description<'a>(
        &'a self,
        translator: &'a Translator,
    ) -> Option<Cow<'a, str>> {
        Some(self.long_desc()?.translated(self, ".long_desc", translator))
    }

    pub(crate) fn is_verbatim(&self) -> bool {
        self.rare.as_ref().is_some_and(|rare| rare.verbatim)
    }

    /// Whether the `long` or the short help leaves this out.
    pub(crate) fn is_hidden_in(&self, long: bool) -> bool {
        self.hidden || (!long && self.rare.as_ref().is_some_and(|rare| rare.hidden_in_short_help))
    }

    /// The help heading as written. It is translated by the key `heading.<text>`.
    pub(crate) fn heading(&self) -> Option<&str> {
        self.rare.as_ref()?.heading.as_deref()
    }
}
