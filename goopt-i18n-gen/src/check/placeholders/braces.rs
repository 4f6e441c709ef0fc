//! Placeholders in braces where no call shows how they are filled: `{name}`, and the `{0}`, `{}`,
//! `{{name}}` and `%{name}` of other libraries.

use std::collections::HashSet;

use goopt_catalog::plural::Category;

use super::{Count, Text, paired};
use crate::model::Message;
use crate::report::SourceProblem;

/// No placeholder is longer, so that a text full of open braces takes linear time.
const MAX_BYTES: usize = 120;

/// A text with more is data, such as a table, and comparing them all would be slow.
const MAX_MARKS: usize = 1000;

/// One placeholder.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mark<'a> {
    pub(super) name: &'a str,
    written: &'a str,
    /// What stands before the name: `{`, `{{` or `%{`.
    opening: &'static str,
    /// Where it starts in its text.
    start: usize,
}

impl<'a> Mark<'a> {
    pub(super) fn single(name: &'a str, written: &'a str) -> Self {
        Self { name, written, opening: "{", start: 0 }
    }

    /// Whether a translation that has this keeps `expected`. Turkish puts the percent sign before a
    /// number, which makes `%{share}` of `{share}%`.
    fn keeps(&self, expected: &Self) -> bool {
        self.name == expected.name
            && (self.opening == expected.opening || (self.opening, expected.opening) == ("%{", "{"))
    }
}

/// Where each placeholder in braces starts, and how it is written.
pub fn placeholders(text: &str) -> impl Iterator<Item = (usize, &str)> {
    marks(text).into_iter().map(|mark| (mark.start, mark.written))
}

fn marks(text: &str) -> Vec<Mark<'_>> {
    let (mut marks, mut at) = (Vec::new(), 0);
    while let Some(start) = text[at..].find('{').map(|offset| at + offset) {
        let rest = &text[start..];
        let found = enclosed(rest, "{{", "}}").or_else(|| enclosed(rest, "{", "}"));
        at = start + found.map_or(skipped(rest), |mark| mark.written.len());
        marks.extend(found.map(|mark| match text[..start].ends_with('%') && mark.opening == "{" {
            true => Mark { opening: "%{", written: &text[start - 1..at], start: start - 1, ..mark },
            false => Mark { start, ..mark },
        }));
    }
    marks
}

/// The start of `text` that a placeholder can take up.
fn bounded(text: &str) -> &str {
    (0..=MAX_BYTES).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// How much to pass over at a brace that starts no placeholder: all of one of ICU's choices, as in
/// `{n, plural, one {file} other {files}}`, whose inner braces hold words to translate.
fn skipped(rest: &str) -> usize {
    let head = &bounded(rest)[1..];
    let kind = head.split(['{', '}']).next().and_then(|head| head.split(',').nth(1));
    if !matches!(kind.map(str::trim), Some("plural" | "select" | "selectordinal")) {
        return if rest.starts_with("{{") { 2 } else { 1 };
    }
    let mut depth = 0;
    let closes = |byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    };
    rest.bytes().position(closes).map_or(rest.len(), |end| end + 1)
}

/// The placeholder at the start of `text`: a name or a number, and perhaps options after it.
fn enclosed<'a>(text: &'a str, opening: &'static str, closing: &str) -> Option<Mark<'a>> {
    let rest = text.strip_prefix(opening)?;
    let length =
        rest.bytes().take(MAX_BYTES).position(|byte| matches!(byte, b'{' | b'}' | b'\n'))?;
    let (inside, is_double) = (&rest[..length], opening.len() == 2);
    let name = inside.split([':', ',']).next()?;
    // Only the libraries with two braces allow spaces, and i18next has a dash for raw text.
    let name = if is_double { name.trim_matches([' ', '-']) } else { name.trim_end() };
    let is_name = name.chars().all(|c| c.is_alphanumeric() || !c.is_ascii() || "_.-".contains(c));
    let is_empty = name.is_empty() && (is_double || inside.starts_with([',', ' ']));
    let written = text.get(..opening.len() + length + closing.len())?;
    (is_name && !is_empty && written.ends_with(closing)).then_some(Mark {
        name,
        written,
        opening,
        start: 0,
    })
}

/// What follows a brace that starts no placeholder, if it resembles one: `{name`, `{a:?}`, `{ b }`.
pub(super) fn broken_attempt(rest: &str) -> Option<&str> {
    let inside = bounded(rest).strip_prefix('{')?;
    let closed = inside.find(['{', '}']).filter(|&end| inside[end..].starts_with('}'));
    let word = || inside.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(inside.len());
    let attempt = &rest[..closed.map_or_else(|| 1 + word(), |end| end + 2)];
    attempt.contains(char::is_alphanumeric).then_some(attempt)
}

/// The placeholders of the source that `text` has to have and lacks, and apart from them the count.
/// `read` finds the placeholders of a source text. Unless a call names the `count`, it is guessed.
pub(super) fn missing<'a>(
    message: &Message<'a>,
    text: &Text<'_>,
    count: Option<&str>,
    read: fn(&'a str) -> Vec<Mark<'a>>,
    is_present: impl Fn(&Mark<'a>) -> bool,
) -> (Vec<&'a str>, Option<SourceProblem>) {
    // "Nothing to copy" needs none of the values that the other forms show.
    if text.form == Some(Category::Zero) && text.count == Count::Optional {
        return (Vec::new(), None);
    }
    let forms = message.texts.slots().filter(|(form, _)| *form != Some(Category::Zero));
    let forms: Vec<_> = forms.filter_map(|(_, entry)| entry.translation()).map(read).collect();
    let count = count.filter(|_| text.form.is_some());
    let count = forms.iter().flatten().find(|mark| Some(mark.name) == count);
    let count = count.or_else(|| guess_count(&forms).filter(|_| text.form.is_some()));

    let own_form = text.form.filter(|_| text.count == Count::Optional);
    let mut expected =
        if text.is_source { Vec::new() } else { read(message.texts.nearest(own_form)) };
    let mut seen: HashSet<_> = count.iter().map(|count| count.name).collect();
    expected.retain(|mark| !is_present(mark) && seen.insert(mark.name));
    let dropped = count.filter(|count| text.count == Count::Needed && !is_present(count));
    (
        expected.iter().map(|mark| mark.written).collect(),
        dropped.map(|count| SourceProblem::CountDropped { expected: count.written.into() }),
    )
}

/// The placeholder that has a usual name for a count, or that a form spells out, or is the only one.
fn guess_count<'m, 'a>(forms: &'m [Vec<Mark<'a>>]) -> Option<&'m Mark<'a>> {
    let all = || forms.iter().flatten();
    let has_usual_name = |mark: &&Mark<'_>| {
        let name = mark.name.to_ascii_lowercase();
        name.ends_with("count") || matches!(name.as_str(), "n" | "num" | "number")
    };
    let names: Vec<HashSet<_>> =
        forms.iter().map(|form| form.iter().map(|m| m.name).collect()).collect();
    let is_spelt_out = |mark: &&Mark<'_>| names.iter().any(|form| !form.contains(mark.name));
    let only = all().next().filter(|first| all().all(|mark| mark.name == first.name));
    all().find(is_spelt_out).or_else(|| all().find(has_usual_name)).or(only)
}

/// Holds `text` against the source texts of `message`.
pub(super) fn compare(message: &Message<'_>, text: &Text<'_>) -> Vec<SourceProblem> {
    let found = marks(text.text);
    let in_source: Vec<_> = message.texts.translations().flat_map(marks).collect();
    if found.is_empty() && in_source.is_empty() || found.len().max(in_source.len()) > MAX_MARKS {
        return Vec::new();
    }
    let is_present = |expected: &Mark<'_>| found.iter().any(|mark| mark.keeps(expected));
    let (mut lost, dropped) = missing(message, text, None, marks, is_present);
    let mut seen = HashSet::new();
    // A form may show the count even if the source language has no need to.
    let may_add_count = text.form.is_some() && in_source.iter().all(|mark| mark.name != "count");
    let is_allowed = |mark: &Mark<'_>| {
        may_add_count && mark.name == "count"
            || in_source.iter().any(|expected| mark.keeps(expected))
    };
    let added = found.iter().filter(|mark| !is_allowed(mark)).map(|mark| mark.written);
    let mut added: Vec<_> = added.filter(|written| seen.insert(*written)).collect();

    // Each `{}` takes the next argument, so their number matters too.
    let unnamed = |marks: &[Mark<'_>]| marks.iter().filter(|mark| mark.name.is_empty()).count();
    let (own, wanted) = (unnamed(&found), unnamed(&in_source));
    if text.form.is_none() && !message.is_plural() && own.min(wanted) > 0 && own != wanted {
        if own < wanted { &mut lost } else { &mut added }.push("{}");
    }
    let mut problems = paired(&lost, &added, &[]);
    problems.extend(dropped);
    problems
}
