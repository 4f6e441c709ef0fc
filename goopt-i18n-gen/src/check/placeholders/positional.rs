//! Placeholders such as `%s`, which a call fills in order.

use goopt_catalog::format::{self, Mismatch, Piece};

use super::{Count, Findings, Text, problem};
use crate::report::{Level, SourceProblem};

/// Holds `text` against the source texts, for a call with so many `arguments` if one is known.
pub(super) fn compare(source: &[&str], arguments: Option<usize>, text: &Text<'_>) -> Findings {
    if text.is_source && text.count != Count::Needed {
        let excess = format::first_over_limit(text.text).into_iter();
        let excess = excess.map(|(found, limit)| problem(Mismatch::OverLimit { found, limit }));
        return excess.map(|problem| (Level::Error, problem)).collect();
    }
    let go_errors = source.iter().map(|text| arguments_with_go_errors(text)).max().flatten();
    let found = problems(source, arguments.or(go_errors).unwrap_or(0), text);
    // Where no call shows that `%w` is a placeholder, a fault that rests on it is only likely.
    let is_guess = arguments.is_none()
        && go_errors.is_some()
        && !found.is_empty()
        && problems(source, 0, text).is_empty();
    let level = if is_guess { Level::Advice } else { Level::Error };
    found.into_iter().map(|problem| (level, problem)).collect()
}

/// How many arguments `text` takes if its `%w` is Go's placeholder for an error. It may have none.
fn arguments_with_go_errors(text: &str) -> Option<usize> {
    let is_go_error = |piece: &Piece<'_>| matches!(piece, Piece::Placeholder(found) if found.written.ends_with('w'));
    let has_one =
        text.contains('w') && format::pieces_for_call(text, usize::MAX).any(|p| is_go_error(&p));
    has_one.then(|| format::argument_count_for_call(text, usize::MAX))
}

fn problems(source: &[&str], arguments: usize, text: &Text<'_>) -> Vec<SourceProblem> {
    let compare = |is_form| format::compare_for_call(source, text.text, is_form, arguments);
    let mismatches = compare(text.count != Count::None);
    if !mismatches.is_empty() || text.count != Count::Needed {
        return mismatches.into_iter().map(problem).collect();
    }
    // What a form may spell out and a single text may not is the count.
    let dropped = compare(false).into_iter().filter_map(|mismatch| match mismatch {
        Mismatch::Lost { expected } => {
            Some(SourceProblem::CountDropped { expected: expected.into() })
        }
        _ => None,
    });
    dropped.collect()
}
