//! What a locale file says about itself and its messages: metadata, and notes for translators.

use super::Document;
use super::document::{Entry, Member, Role, Tree, Value};
use super::string::{self, Failure};
use super::{Cause, MAX_DEPTH};
use crate::plural::{Category, Style};

/// The names in the outermost object that editors and translation platforms use for themselves.
pub(super) const METADATA: [&str; 4] = ["$schema", "_comment", "_version", "@@locale"];

/// A note for translators: `"@key"` beside `"key"`, as a text or an object with `description`.
///
/// ```
/// use goopt_catalog::json::Document;
///
/// let file = Document::parse(r#"{"open": "Open", "@open": {"description": "A verb"}}"#)?;
/// let note = file.notes().next().unwrap();
/// assert_eq!((note.subject().as_str(), note.text()), ("open", "A verb"));
/// assert_eq!(file.entries().count(), 1);
/// # Ok::<(), goopt_catalog::json::Fault>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Note<'a> {
    document: &'a Document,
    pub(super) member: u32,
}

impl<'a> Note<'a> {
    /// The key of the message that it is about.
    pub fn subject(self) -> String {
        subject(&self.document.tree, self.member)
    }

    /// What it tells the translator.
    pub fn text(self) -> &'a str {
        let entry = self.entry();
        match entry.member.value {
            Value::Object => {
                self.document.get(&format!("{}.description", entry.key())).map_or("", Entry::text)
            }
            _ => entry.text(),
        }
    }

    /// The note as a whole, under its own key.
    pub fn entry(self) -> Entry<'a> {
        Entry { document: self.document, member: &self.document.tree.members[self.member as usize] }
    }
}

impl Document {
    /// The notes for translators, in the order of the file.
    pub fn notes(&self) -> impl Iterator<Item = Note<'_>> {
        self.tree.notes.iter().map(|&member| Note { document: self, member })
    }
}

/// The key of a member whose name starts with `@`, without that sign.
pub(super) fn subject(tree: &Tree, member: u32) -> String {
    let (key, name) = (tree.key(member), tree.name(member));
    [&key[..key.len() - name.len()], &name[1..]].concat()
}

/// Whether a file `has` the message `key`, as a plain text or as plural forms.
pub(super) fn has_message(key: &str, has: impl Fn(&str) -> bool) -> bool {
    let has_form =
        |style| Category::ALL.iter().any(|form| has(&[key, form.suffix(style)].concat()));
    has(key) || Style::ALL.into_iter().any(has_form)
}

/// Finds the notes among `candidates`, the members whose names start with `@`. Any other is a
/// message, such as `@mention`. `has_object` looks for an object by its parent and key.
pub(super) fn mark_notes(
    tree: &mut Tree,
    candidates: &[u32],
    has_object: impl Fn(&Tree, u32, &str) -> bool,
) {
    for &id in candidates {
        let Member { parent, value, written, role, .. } = tree.members[id as usize];
        let has_field = |name: &&str| {
            let key = [tree.key(id), ".", name].concat();
            tree.find(&key).is_some() || has_object(tree, id, &key)
        };
        // Flutter's notes may list the placeholders and say nothing else.
        let has_shape =
            value != Value::Object || ["description", "placeholders"].iter().any(has_field);
        let subject = subject(tree, id);
        let is_beside = has_object(tree, parent, &subject)
            || has_message(&subject, |key| tree.find(key).is_some());
        if role == Role::Message && has_shape && is_beside {
            let whole = tree.members[id as usize..].iter_mut();
            for member in whole.take_while(|member| member.name.start() < written.end()) {
                member.role = Role::Note;
            }
            tree.notes.push(id);
        }
    }
}

/// Passes over the JSON value of any type that starts at `start`, and gives the offset after it.
/// `depth` objects and arrays stand around it.
pub(super) fn skip_value(text: &str, start: usize, depth: usize) -> Result<usize, Failure> {
    let close = match text.as_bytes().get(start) {
        Some(b'"') => return string::read(text, start, &mut String::new()),
        Some(b'[') => ']',
        Some(b'{') => '}',
        _ => return skip_scalar(text, start),
    };
    if depth >= MAX_DEPTH {
        return Err((Cause::TooDeep, start));
    }
    let after_space = |at: usize| text.len() - text[at..].trim_ascii_start().len();
    let expect = |at: usize, wanted: char| match text[at..].starts_with(wanted) {
        true => Ok(after_space(at + 1)),
        false => Err(unexpected(text, at)),
    };
    let mut at = after_space(start + 1);
    let mut is_first = true;
    while !text[at..].starts_with(close) {
        if !std::mem::take(&mut is_first) {
            at = expect(at, ',')?;
        }
        if close == '}' {
            expect(at, '"')?;
            at = expect(after_space(string::read(text, at, &mut String::new())?), ':')?;
        }
        at = after_space(skip_value(text, at, depth + 1)?);
    }
    Ok(at + 1)
}

fn skip_scalar(text: &str, start: usize) -> Result<usize, Failure> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || "+-.".contains(c);
    let word = text[start..].split(|c| !is_part(c)).next().unwrap_or_default();
    match word {
        "" => Err(unexpected(text, start)),
        "true" | "false" | "null" => Ok(start + word.len()),
        _ if is_number(word) => Ok(start + word.len()),
        _ => Err((Cause::Unquoted, start)),
    }
}

fn is_number(word: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let (decimal, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, "0"));
    is_digits(whole.strip_prefix('-').unwrap_or(whole))
        && is_digits(fraction)
        && is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
}

fn unexpected(text: &str, at: usize) -> Failure {
    (text[at..].chars().next().map_or(Cause::UnclosedObject, Cause::Unexpected), at)
}
