//! `generate`: a Rust function for each message, so that the compiler checks keys and arguments.

use std::collections::HashMap;

use askama::Template;
use goopt_catalog::format::{Verb, placeholders};
use goopt_catalog::plural::Category;
use heck::ToSnakeCase;
use unicode_normalization::UnicodeNormalization;

use super::{render, rust};
use crate::check::is_within_limits;
use crate::cli::Generate;
use crate::model::{Message, Source};
use crate::project::Project;
use crate::report::{Outcome, Report};
use crate::write::Generated;

#[derive(Template)]
#[template(path = "messages.rs.txt")]
struct Module {
    functions: Vec<Function>,
}

struct Function {
    name: String,
    key_literal: String,
    key_span: String,
    /// Each source text as a span of code, after the name of its form if it has one.
    texts: Vec<(&'static str, String)>,
    parameters: Vec<Parameter>,
}

/// What a parameter accepts, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Parameter {
    Shown,
    Value,
    Number,
    Whole,
}

pub fn run(project: &Project, options: &Generate, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let source = Source::new(&files);
    if !is_within_limits(source.locale, report) {
        return Ok(());
    }
    let mut taken = HashMap::new();
    let messages = source.alphabetical.iter().map(|&number| &source.messages[number]);
    let functions = messages.filter(|message| !message.is_optional).map(|message| {
        let text = |(form, entry): (Option<Category>, goopt_catalog::json::Entry<'_>)| {
            (form.map_or("", Category::name), rust::code_span(entry.text()))
        };
        Function {
            name: unique(identifier(message.key), &mut taken),
            key_literal: rust::literal(message.key),
            key_span: rust::code_span(message.key),
            texts: message.texts.slots().map(text).collect(),
            parameters: parameters(message),
        }
    });
    let module = render(&Module { functions: functions.collect() });
    let file = Generated::at(&options.output)?;
    if options.check {
        return file.check(&module);
    }
    file.write(&module, project.writer, report)
}

fn parameters(message: &Message<'_>) -> Vec<Parameter> {
    let mut parameters = Vec::new();
    for placeholder in message.texts.translations().flat_map(placeholders) {
        parameters.resize(parameters.len().max(placeholder.index + 1), Parameter::Shown);
        parameters[placeholder.index] = parameters[placeholder.index].max(match placeholder.verb {
            // `%v` may stand for the count, which must stay a number on its way.
            Verb::Raw | Verb::Quoted if !message.is_plural() => Parameter::Shown,
            Verb::Raw | Verb::Quoted | Verb::Localized => Parameter::Value,
            Verb::Fixed => Parameter::Number,
            Verb::Decimal | Verb::Hexadecimal => Parameter::Whole,
        });
    }
    // The only argument of a plural is its count, whether or not a form shows it.
    if message.is_plural() && parameters.len() <= 1 {
        return vec![parameters.into_iter().fold(Parameter::Number, Ord::max)];
    }
    parameters
}

/// The key in snake case, as far as Rust can spell it.
fn identifier(key: &str) -> String {
    let is_valid = |name: &str| name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok();
    let snake = key.nfc().collect::<String>().to_snake_case();
    let ascii = key.replace(|c: char| !c.is_ascii(), " ").to_snake_case();
    let spellings = [snake, ascii].into_iter().filter(|name| !name.is_empty());
    let mut candidates = spellings.flat_map(|name| [name.clone(), format!("message_{name}")]);
    candidates.find(|name| is_valid(name)).unwrap_or_else(|| "message".into())
}

/// `taken` holds each name with the last number put after it, so many alike take linear time.
fn unique(name: String, taken: &mut HashMap<String, usize>) -> String {
    let (mut free, mut number) = (name.clone(), taken.get(&name).copied().unwrap_or(1));
    while taken.contains_key(&free) {
        number += 1;
        free = format!("{name}_{number}");
    }
    taken.insert(free.clone(), 1);
    taken.insert(name, number);
    free
}

impl Parameter {
    fn bound(self) -> &'static str {
        match self {
            Self::Shown => "std::fmt::Display",
            Self::Value => "Into<goopt::i18n::Argument>",
            Self::Number => "Number",
            Self::Whole => "Whole",
        }
    }

    fn is_converted(self) -> bool {
        self != Self::Shown
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn many_keys_with_one_identifier_are_numbered_in_linear_time() {
        let mut taken = HashMap::new();
        let mut name = |name: &str| unique(name.to_owned(), &mut taken);
        assert_eq!(
            ["a_3", "a", "a", "a", "a_2"].map(&mut name),
            ["a_3", "a", "a_2", "a_4", "a_2_2"]
        );
        (5..50_000).for_each(|number| assert_eq!(name("a"), format!("a_{number}")));
    }
}
