//! `generate`: a Rust function for each message, so that the compiler checks keys and arguments.

mod earlier;
mod parameters;

use std::collections::HashMap;

use askama::Template;
use goopt_catalog::plural::Category;
use goopt_rules::Case;
use unicode_normalization::UnicodeNormalization;

use super::{render, rust};
use crate::check::is_within_limits;
use crate::cli::Generate;
use crate::model::Source;
use crate::project::Project;
use crate::report::{Outcome, Report};
use crate::write::Generated;
use parameters::Parameter;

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

impl Function {
    /// A placeholder's name is the translators' to read, and need not be in Rust's style.
    fn has_capitals(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.variable.contains(char::is_uppercase))
    }
}

pub fn run(project: &Project, options: &Generate, report: &mut Report) -> Outcome {
    let files = project.source()?;
    let source = Source::new(&files);
    if !is_within_limits(source.locale, report) {
        return Ok(());
    }
    let file = Generated::at(&options.output)?;
    let old_functions = earlier::functions(file.earlier_output().unwrap_or_default());
    let old_by_key = earlier::by_key(&old_functions);
    // Even the name of a message that is gone stays taken, since a call of it may remain.
    let mut taken = old_functions.iter().map(|function| (function.name.clone(), 1)).collect();
    let messages = source.alphabetical.iter().map(|&number| &source.messages[number]);
    let functions = messages.filter(|message| !message.is_optional).map(|message| {
        let text = |(form, entry): (Option<Category>, goopt_catalog::json::Entry<'_>)| {
            (form.map_or("", Category::name), rust::code_span(entry.text()))
        };
        let old = old_by_key.get(message.key);
        let old_parameters = old.map_or(&[][..], |old| &old.parameters);
        let named = options.named.then(|| parameters::named(message, old_parameters)).flatten();
        Function {
            name: old.map_or_else(
                || unique(identifier(message.key), &mut taken),
                |old| old.name.clone(),
            ),
            key_literal: rust::literal(message.key),
            key_span: rust::code_span(message.key),
            texts: message.texts.slots().map(text).collect(),
            parameters: named.unwrap_or_else(|| parameters::positional(message)),
        }
    });
    let module = render(&Module { functions: functions.collect() });
    if options.check {
        return file.check(&module);
    }
    file.write(&module, project.writer, report)
}

fn is_identifier(name: &str) -> bool {
    name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok()
}

/// The key in snake case, as far as Rust can spell it.
fn identifier(key: &str) -> String {
    let snake = Case::Snake.apply(&key.nfc().collect::<String>());
    let ascii = Case::Snake.apply(&key.replace(|c: char| !c.is_ascii(), " "));
    let spellings = [snake, ascii].into_iter().filter(|name| !name.is_empty());
    let mut candidates = spellings.flat_map(|name| [name.clone(), format!("message_{name}")]);
    candidates.find(|name| is_identifier(name)).unwrap_or_else(|| "message".into())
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
