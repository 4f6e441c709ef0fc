//! Puts one message into words: picks its plural form and fills its placeholders.

#[cfg(feature = "dates")]
pub(super) mod date;
pub(super) mod number;
mod placeholder;
pub(super) mod quotes;

use goopt_catalog::format::{self, Piece};
use goopt_catalog::plural::{Category, Style};

use super::argument::Value;
use super::catalogs::{Shelf, Texts};
use super::{Argument, Translator};

/// The finished text of `key`, if this shelf has it.
pub(super) fn message(
    translator: &Translator,
    shelf: &Shelf,
    key: &str,
    arguments: &[Argument],
) -> Option<String> {
    if let Texts::Backend(answer) = &shelf.texts {
        return answer(key, &worded(translator, arguments));
    }
    let template = template(shelf, key, arguments)?;
    let mut out = String::with_capacity(template.len() + 16 * arguments.len());
    for piece in format::pieces(template) {
        match piece {
            Piece::Text(text) | Piece::OverLimit(text, _) => out.push_str(text),
            Piece::LonePercent(_) => out.push('%'),
            Piece::Placeholder(placeholder) => match arguments.get(placeholder.index) {
                Some(argument) => {
                    placeholder::fill(&mut out, &placeholder, argument, translator, &shelf.tag);
                }
                None => out.push_str(placeholder.written),
            },
        }
    }
    Some(out)
}

/// The text under `key` itself, or else the plural form for the first number among the arguments.
fn template<'a>(shelf: &'a Shelf, key: &str, arguments: &[Argument]) -> Option<&'a str> {
    let (table, language) = shelf.table()?;
    let row = table.row(key, "")?;
    if let Some(text) = row.text(language) {
        return Some(text.written);
    }
    if !row.has_forms() {
        return None;
    }
    let count = arguments.iter().find_map(Argument::digits);
    let wanted = count.map(|(digits, numerals)| (numerals.category)(digits, &shelf.tag));
    for category in wanted.into_iter().chain(Category::FALLBACKS) {
        for style in Style::ALL {
            if let Some(form) = table.get(language, key, category.suffix(style)) {
                return Some(form);
            }
        }
    }
    None
}

/// The arguments with lists and messages in words, for a backend, which has no translator.
fn worded(translator: &Translator, arguments: &[Argument]) -> Vec<Argument> {
    let word = |argument: &Argument| match argument.0 {
        Value::List(_) | Value::Message(_) => argument.raw(translator).into(),
        _ => argument.clone(),
    };
    arguments.iter().map(word).collect()
}
