//! The parameters of a message's function, from the placeholders of its source text.

use goopt_catalog::format::named::{self, Style};
use goopt_catalog::format::{Verb, is_plain_text_key, placeholders};
use goopt_catalog::plural::Category;

use super::is_identifier;
use crate::model::Message;

pub(super) struct Parameter {
    /// Its name in the function.
    pub(super) variable: String,
    /// The name that the call of `t!` gives it, if its placeholder has one.
    pub(super) label: Option<String>,
    kind: Kind,
}

/// What a parameter accepts, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Shown,
    Value,
    Number,
    Whole,
}

impl Parameter {
    pub(super) fn bound(&self) -> &'static str {
        match self.kind {
            Kind::Shown => "std::fmt::Display",
            Kind::Value => "Into<goopt::i18n::Argument>",
            Kind::Number => "Number",
            Kind::Whole => "Whole",
        }
    }

    pub(super) fn is_converted(&self) -> bool {
        self.kind != Kind::Shown
    }
}

/// One parameter for each argument of `%s` and the like.
pub(super) fn positional(message: &Message<'_>) -> Vec<Parameter> {
    let mut kinds = Vec::new();
    for placeholder in message.texts.translations().flat_map(placeholders) {
        kinds.resize(kinds.len().max(placeholder.index + 1), Kind::Shown);
        kinds[placeholder.index] = kinds[placeholder.index].max(match placeholder.verb {
            // `%v` may stand for the count, which must stay a number on its way.
            Verb::Raw | Verb::Quoted if !message.is_plural() => Kind::Shown,
            Verb::Raw | Verb::Quoted | Verb::Localized => Kind::Value,
            Verb::Fixed => Kind::Number,
            Verb::Decimal | Verb::Hexadecimal => Kind::Whole,
        });
    }
    // The only argument of a plural is its count, whether or not a form shows it.
    if message.is_plural() && kinds.len() <= 1 {
        kinds = vec![kinds.into_iter().fold(Kind::Number, Ord::max)];
    }
    let parameter = |(index, kind)| Parameter { variable: numbered(index), label: None, kind };
    kinds.into_iter().enumerate().map(parameter).collect()
}

/// One parameter for each name in braces, if there is any. They keep the order of the `earlier`
/// function, so that rewording a text cannot swap the arguments of its callers.
pub(super) fn named(message: &Message<'_>, earlier: &[String]) -> Option<Vec<Parameter>> {
    if is_plain_text_key(message.key) {
        return None;
    }
    let mut kinds = kinds_by_name(message);
    let is_bare_plural = message.texts.translations().flat_map(placeholders).next().is_none()
        && message.texts.get(Some(Category::Zero)).is_some();
    match &mut kinds[..] {
        // Only a call with named arguments shows the form `zero` in every language.
        [] if is_bare_plural => kinds.push(("count", Kind::Number)),
        [] => return None,
        [(_, kind)] if message.is_plural() => *kind = Kind::Number.max(*kind),
        _ => {}
    }
    let parameter = |(name, kind): (&str, Kind)| {
        let spelt = [name.to_owned(), format!("r#{name}")].into_iter().find(|it| is_identifier(it));
        let is_reserved = matches!(name, "self" | "Self" | "super" | "crate");
        let label = spelt.clone().or(is_reserved.then(|| name.to_owned()))?;
        Some(Parameter { variable: spelt.unwrap_or(format!("{name}_")), label: Some(label), kind })
    };
    let mut parameters: Vec<_> = kinds.into_iter().map(parameter).collect::<Option<_>>()?;
    let place = |new: &Parameter| earlier.iter().position(|old| *old == new.variable);
    parameters.sort_by_key(|new| place(new).unwrap_or(usize::MAX));
    Some(parameters)
}

/// In the order in which the names first appear. `other` leads, as it spells nothing out.
fn kinds_by_name<'a>(message: &Message<'a>) -> Vec<(&'a str, Kind)> {
    let mut kinds: Vec<(&str, Kind)> = Vec::new();
    let mut note = |name, kind: Kind| match kinds.iter_mut().find(|(known, _)| *known == name) {
        Some((_, known)) => *known = kind.max(*known),
        None => kinds.push((name, kind)),
    };
    let other = message.texts.get(Some(Category::Other)).and_then(|entry| entry.translation());
    for found in other.into_iter().chain(message.texts.translations()).flat_map(named::placeholders)
    {
        let is_bare = found.written.len() == found.name.len() + "{}".len();
        let kind = match found.style {
            Style::Plain | Style::Localized if found.name == "count" && message.is_plural() => {
                Kind::Number
            }
            Style::Plain if is_bare && !message.is_plural() && found.name != "count" => Kind::Shown,
            Style::Quoted if !message.is_plural() => Kind::Shown,
            Style::Plain | Style::Quoted | Style::Localized => Kind::Value,
            _ => Kind::Whole,
        };
        note(found.name, kind);
        found.arguments().skip(1).for_each(|size| note(size, Kind::Whole));
    }
    kinds
}

fn numbered(index: usize) -> String {
    format!("argument_{}", index + 1)
}
