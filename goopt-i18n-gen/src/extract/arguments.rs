//! Gives each argument of a format string the name that its message knows it by.

use super::Reason;
use super::rewrite::Edit;
use super::site::{Argument, Format, Kind};
use super::template::{self, Piece, Placeholder, Reference, Spec};
use goopt_catalog::format::named::{self, Style};
use std::collections::HashSet;

/// Where the value of a placeholder comes from.
#[derive(Clone, PartialEq)]
enum Source {
    /// The argument with this index.
    Written(usize),
    /// The field of an error with this index.
    Field(usize),
    /// The variable that the format string names.
    Captured(String),
}

/// One argument of the new call.
struct Passed {
    source: Source,
    /// What `format!` does to it first, because no placeholder of a message does the same.
    spec: Option<String>,
    name: String,
}

pub(super) struct Arguments<'a> {
    call: &'a Format,
    code: &'a str,
    /// The argument that the next `{}` takes.
    next: usize,
    passed: Vec<Passed>,
    /// The names that the author has chosen, which no other argument may take.
    chosen: HashSet<&'a str>,
}

impl<'a> Arguments<'a> {
    pub(super) fn new(call: &'a Format, pieces: &'a [Piece], code: &'a str) -> Self {
        let labels = call.arguments.iter().filter_map(|argument| argument.label.as_deref());
        let captured = template::names(pieces);
        Self { call, code, next: 0, passed: Vec::new(), chosen: labels.chain(captured).collect() }
    }

    /// The placeholder for the message.
    pub(super) fn placeholder(&mut self, written: &Placeholder) -> Result<String, Reason> {
        // The precision of `{:.*}` comes before its value, so sizes are resolved first.
        let (mut shape, mut sizes) = (String::new(), Vec::new());
        for part in &written.spec {
            match part {
                Spec::Text(text) => shape += text,
                Spec::Size(reference) => {
                    sizes.push(self.source(reference)?);
                    shape += "size$";
                }
            }
        }
        let source = self.source(written.argument.as_ref().ok_or(Reason::Arguments)?)?;
        let kind = match &source {
            Source::Written(index) => self.call.arguments[*index].kind,
            Source::Field(index) => self.call.fields[*index].kind,
            Source::Captured(name) => self.call.captured.get(name).copied().unwrap_or_default(),
        };
        let stays = match kind {
            Kind::Undecided => false,
            Kind::OwnFormat => shape.is_empty(),
            _ => shape.is_empty() || is_shown_alike(&shape),
        };

        let (mut spec, mut sizes) = (String::new(), sizes.into_iter());
        for part in &written.spec {
            spec += &match (part, stays) {
                (Spec::Text(text), _) => text.clone(),
                (Spec::Size(_), true) => {
                    sizes.next().map(|size| self.pass(size, None)).unwrap_or_default() + "$"
                }
                (Spec::Size(_), false) => match sizes.next() {
                    Some(Source::Captured(name)) => name + "$",
                    _ => return Err(Reason::FormatSpec(written.written.clone())),
                },
            };
        }
        let is_place = |index: usize| self.call.arguments[index].is_place;
        let preformatted = (!stays).then(|| spec.clone());
        let is_evaluated_again = matches!(source, Source::Written(index) if !is_place(index))
            && self.passed.iter().any(|other| other.source == source && other.spec != preformatted);
        if is_evaluated_again {
            return Err(Reason::FormatSpec(written.written.clone()));
        }
        let name = self.pass(source, preformatted);
        Ok(placeholder(&name, if stays { &spec } else { "" }))
    }

    fn source(&mut self, reference: &Reference) -> Result<Source, Reason> {
        let arguments = &self.call.arguments;
        let field = |member: &str| self.call.fields.iter().position(|field| field.member == member);
        let written = |index| (index < arguments.len()).then_some(Source::Written(index));
        let source = match reference {
            Reference::Next => {
                self.next += 1;
                written(self.next - 1)
            }
            Reference::Index(index) => {
                field(&index.to_string()).map(Source::Field).or(written(*index))
            }
            Reference::Name(name) => {
                let has_label = |index: &usize| arguments[*index].label.as_ref() == Some(name);
                let labelled = (0..arguments.len()).find(has_label).map(Source::Written);
                labelled.or(field(name).map(Source::Field)).or(Some(Source::Captured(name.clone())))
            }
        };
        match source.ok_or(Reason::Arguments)? {
            // thiserror learns from the format string which type parameters must have `Display`.
            Source::Field(index) if self.call.fields[index].is_generic => Err(Reason::GenericField),
            source => Ok(source),
        }
    }

    /// The name under which the call passes `source`, formatted by `spec` if there is one.
    fn pass(&mut self, source: Source, spec: Option<String>) -> String {
        if let Some(known) = self.passed.iter().find(|it| it.source == source && it.spec == spec) {
            return known.name.clone();
        }
        let (wanted, is_chosen) = match &source {
            Source::Written(index) => match &self.call.arguments[*index] {
                Argument { label: Some(label), .. } => (label.as_str(), true),
                unlabelled => (unlabelled.name.as_str(), false),
            },
            Source::Field(index) => {
                let field = &self.call.fields[*index];
                (field.name.as_str(), field.name == field.member)
            }
            Source::Captured(name) if name == "self" => ("value", false),
            Source::Captured(name) => (name.as_str(), true),
        };
        let is_free = |name: &String| {
            self.passed.iter().all(|other| other.name != *name)
                && (!self.chosen.contains(name.as_str()) || is_chosen && name == wanted)
        };
        let numbered = (2..).map(|number| format!("{wanted}_{number}"));
        let name =
            std::iter::once(wanted.to_owned()).chain(numbered).find(is_free).unwrap_or_default();
        self.passed.push(Passed { source, spec, name: name.clone() });
        name
    }

    /// The edits that name the written arguments, and the arguments to put after them. Those
    /// come last, which is when `format!` borrows captured variables too.
    pub(super) fn finish(self) -> Result<(Vec<Edit>, String), Reason> {
        let (mut edits, mut appended) = (Vec::new(), String::new());
        let mut is_placed = vec![false; self.call.arguments.len()];
        for Passed { source, spec, name } in &self.passed {
            let (opening, closing) = match spec {
                Some(spec) => (format!("format!({:?}, ", placeholder("", spec)), ")"),
                None => (String::new(), ""),
            };
            let name = as_variable(name);
            let value = match source {
                Source::Written(index) if !std::mem::replace(&mut is_placed[*index], true) => {
                    let argument = &self.call.arguments[*index];
                    let label =
                        if argument.label.is_none() { format!("{name} = ") } else { String::new() };
                    edits.push(Edit::insertion(argument.bytes.start, label + &opening));
                    edits.push(Edit::insertion(argument.bytes.end, closing));
                    continue;
                }
                Source::Written(index) => {
                    self.code[self.call.arguments[*index].bytes.clone()].to_owned()
                }
                Source::Field(index) => {
                    format!(".{}", as_variable(&self.call.fields[*index].member))
                }
                Source::Captured(variable) => as_variable(variable),
            };
            appended += &match spec {
                // clippy wants a variable inside the format string.
                Some(spec)
                    if value.chars().all(|letter| letter.is_alphanumeric() || letter == '_') =>
                {
                    format!(", {name} = format!({:?})", placeholder(&value, spec))
                }
                _ => format!(", {name} = {opening}{value}{closing}"),
            };
        }
        let is_whole = is_placed.iter().all(|is_placed| *is_placed);
        if is_whole { Ok((edits, appended)) } else { Err(Reason::Arguments) }
    }
}

fn placeholder(name: &str, spec: &str) -> String {
    if spec.is_empty() { format!("{{{name}}}") } else { format!("{{{name}:{spec}}}") }
}

/// Whether a message shows `{name:spec}` as `format!` does. `{:?}`, `{:#}` and `{:x}` ask the
/// value's type for another text than the one that a message is given.
fn is_shown_alike(spec: &str) -> bool {
    let text = placeholder("name", spec);
    let found = named::placeholders(&text).next();
    found.is_some_and(|found| {
        found.written == text && found.style == Style::Plain && !found.prefixed
    })
}

/// A format string names `r#type` as `type`.
fn as_variable(name: &str) -> String {
    let is_plain = name == "self"
        || name.starts_with(|first: char| first.is_ascii_digit())
        || name != "gen" && syn::parse_str::<syn::Ident>(name).is_ok();
    if is_plain { name.to_owned() } else { format!("r#{name}") }
}
