//! Placeholders such as `{name}`, in a text that a scanned call gives named arguments.

use std::collections::HashSet;

use goopt_catalog::format::named::{self, Piece, Placeholder, Style};
use goopt_catalog::format::{Limit, Mismatch};

use super::braces::{Mark, broken_attempt, missing};
use super::{Text, paired, problem};
use crate::model::Message;
use crate::report::SourceProblem;

/// Holds `text` against the source texts of `message`, whose calls all have the arguments `given`.
pub(super) fn compare(
    message: &Message<'_>,
    given: &[String],
    text: &Text<'_>,
) -> Vec<SourceProblem> {
    let in_source: Vec<_> = message.texts.translations().flat_map(named::placeholders).collect();
    let source_names: HashSet<_> = in_source.iter().flat_map(Placeholder::arguments).collect();
    let is_given = |name: &str| given.iter().any(|own| own == name);
    // A source text's own mistakes are reported once, at the call, and not for each copy of them.
    let is_in_source = |written| message.texts.translations().any(|own| own.contains(written));

    let (mut problems, mut added, mut broken) = (Vec::new(), Vec::new(), Vec::new());
    let (mut present, mut seen) = (HashSet::new(), HashSet::new());
    for piece in named::pieces(text.text) {
        match piece {
            Piece::Text(_) => {}
            Piece::LoneBrace(rest) => broken.extend(broken_attempt(rest)),
            Piece::Unnamed(found) | Piece::Placeholder(found) | Piece::OverLimit(found)
                if !seen.insert(found.written) => {}
            Piece::Unnamed(found) if is_in_source(found.written) => {}
            Piece::Unnamed(found) => added.push(found.written),
            Piece::OverLimit(found) => {
                present.insert(found.name);
                problems.push(problem(Mismatch::OverLimit {
                    found: found.written,
                    limit: Limit::Width,
                }));
            }
            Piece::Placeholder(found) => {
                present.insert(found.name);
                if found.arguments().all(|name| is_given(name) || source_names.contains(name)) {
                    problems.extend(unfit(&found, &in_source));
                } else {
                    added.push(found.written);
                }
            }
        }
    }
    let count = if is_given("count") { Some("count") } else { None };
    let (lost, dropped) = missing(message, text, count, marks, |mark| present.contains(mark.name));
    if text.is_source {
        let names_argument = |attempt: &&&str| {
            is_given(attempt[1..].split([':', '}', ' ']).next().unwrap_or_default())
        };
        let invalid = broken.iter().find(names_argument);
        problems.extend(
            invalid.map(|&found| SourceProblem::PlaceholderInvalid { found: found.into() }),
        );
    }
    problems.extend(paired(&lost, &added, &broken));
    problems.extend(dropped);
    problems
}

fn marks(text: &str) -> Vec<Mark<'_>> {
    named::placeholders(text).map(|found| Mark::single(found.name, found.written)).collect()
}

/// A base is for whole numbers, and a precision cuts a text short, so either needs the source's word
/// that the argument suits it.
fn unfit(found: &Placeholder<'_>, in_source: &[Placeholder<'_>]) -> Option<SourceProblem> {
    let has_base =
        |it: &Placeholder<'_>| !matches!(it.style, Style::Plain | Style::Localized | Style::Quoted);
    let same_argument = || in_source.iter().filter(|other| other.name == found.name);
    let expected = same_argument().next()?.written;
    let is_number =
        same_argument().any(|other| other.precision.is_some() || other.style == Style::Localized);
    let fits = (!has_base(found) || same_argument().any(has_base))
        && (found.precision.is_none() || is_number);
    (!fits).then(|| problem(Mismatch::Unfit { found: found.written, expected }))
}
