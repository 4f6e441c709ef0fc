//! Enums whose variants are the allowed values.

use super::{Class, ValueType, utf8};
use crate::error::Detail;
use crate::i18n::Message;
use crate::label::{Label, Lookup};
use crate::lex::without_marks;
use crate::suggest::Closest;
use crate::text::fold_case;

/// What `#[derive(Choice)]` implements.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[derive(goopt::Choice)]`")]
pub trait Choices: Sized + Send + Sync + 'static {
    /// How many variants there are.
    const COUNT: usize;

    /// The variants' names and descriptions.
    fn labels() -> Vec<Label>;

    /// The canonical name of this variant.
    fn name(&self) -> &'static str;

    /// The variant with this canonical name.
    fn from_name(name: &str) -> Option<Self>;
}

/// The choices of a type, erased.
pub(crate) struct ChoiceSet {
    pub(crate) labels: fn() -> Vec<Label>,
    /// The canonical name of the choice that a word spells, in any letter case and language. It
    /// is a pointer so that a program with no choices links no tables of letter case.
    pub(crate) canonical: fn(&Self, &str, Lookup<'_>) -> Result<String, Refusal>,
}

/// The list of choices, and a suggestion if one is close.
pub(crate) type Refusal = (Message, Option<Detail>);

impl ValueType {
    /// The variants of a type of choices; empty for any other type.
    pub(crate) fn choice_labels(&self) -> Vec<Label> {
        self.choices.map_or(Vec::new(), |choices| (choices.labels)())
    }

    /// The type of an enum of choices.
    pub const fn choice<T: Choices>() -> &'static Self {
        const {
            &Self {
                choices: Some(&ChoiceSet { labels: T::labels, canonical }),
                ..Self::of::<T>(Class::Other, |text, stored, in_list| {
                    let choice = T::from_name(utf8(text)?);
                    stored.put(
                        choice.ok_or_else(|| Message::new("goopt.value.not_allowed"))?,
                        in_list,
                    );
                    Ok(())
                })
            }
        }
    }
}

fn canonical(set: &ChoiceSet, word: &str, lookup: Lookup<'_>) -> Result<String, Refusal> {
    let labels = (set.labels)();
    match find(&labels, word, lookup) {
        Some(index) => Ok(labels[index].name.to_string()),
        None => Err(explain_choices(&labels, word, lookup)),
    }
}

fn find(labels: &[Label], word: &str, lookup: Lookup<'_>) -> Option<usize> {
    if let Some(exact) = labels.iter().position(|label| label.answers_to(word)) {
        return Some(exact);
    }
    let word = without_marks(word);
    let folded = fold_case(&word);
    let is_word = |name: &str| fold_case(name) == folded;
    if let Some(canonical) = labels.iter().position(|label| label.names().any(is_word)) {
        return Some(canonical);
    }
    let lower = word.to_lowercase();
    let spells = |spelling: crate::i18n::Spelling<'_>| {
        spelling.matches(&word) || spelling.matches(&lower) || is_word(spelling.as_str())
    };
    let keys = || labels.iter().enumerate().filter_map(|(i, label)| Some((i, label.name_key()?)));
    let mut found: Vec<usize> = keys()
        .filter(|(_, key)| {
            lookup.translator.spelling(key.stem, key.suffix, key.derived).is_some_and(spells)
        })
        .map(|(index, _)| index)
        .collect();
    if found.is_empty() {
        for (index, key) in keys() {
            lookup.languages.for_each_spelling(key.stem, key.suffix, &mut |_, spelling| {
                found.extend(spells(spelling).then_some(index));
            });
        }
    }
    found.first().copied().filter(|first| found.iter().all(|other| other == first))
}

/// Lists the choices, and suggests the one closest to `word`.
pub(crate) fn explain_choices(labels: &[Label], word: &str, lookup: Lookup<'_>) -> Refusal {
    let word = crate::suggest::plain_spelling(word).unwrap_or_else(|| word.to_owned());
    let mut closest = Closest::new(&word, lookup.suggestion_distance);
    let mut names = Vec::new();
    for label in labels.iter().filter(|label| !label.hidden) {
        names.push(label.spelled_among(labels, lookup.translator).into_owned());
        label.offer_to(&mut closest, lookup.languages);
    }
    (Message::listing("goopt.value.choice", names), closest.hint(""))
}
