//! Holds the placeholders of a translation against those of its source.

use super::{Limit, MAX_INDEX, Piece, Placeholder, Verb, pieces_for_call, placeholders_for_call};

/// One way in which a translation's placeholders are wrong. Each text is a placeholder as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Mismatch<'a> {
    /// The translation uses an argument that the source does not.
    Added { found: &'a str },
    /// The translation leaves out an argument.
    Lost { expected: &'a str },
    /// A plural form may spell out its count, but then a placeholder without a number takes it.
    Unnumbered { found: &'a str },
    /// The translation leaves out an argument, and has something that looks like a try at it.
    Misspelt { found: &'a str, expected: &'a str },
    /// The translation takes the argument for a kind of number that the source does not.
    Unfit { found: &'a str, expected: &'a str },
    /// The placeholder exceeds a limit.
    OverLimit { found: &'a str, limit: Limit },
}

/// Compares a translation with its source: one text, or every form of a plural. The order of
/// placeholders is free. If the translation `is_plural_form`, it may spell out the count. Each
/// argument and each limit gives one mismatch at most, so a report grows no faster than its file.
///
/// ```
/// # use goopt_catalog::format::{Mismatch, compare};
/// assert_eq!(compare(&["%s to %s"], "%[2]s von %[1]s", false), []);
/// assert_eq!(compare(&["%s"], "%s %d", false), [Mismatch::Added { found: "%d" }]);
/// ```
pub fn compare<'a>(
    source: &[&'a str],
    translation: &'a str,
    is_plural_form: bool,
) -> Vec<Mismatch<'a>> {
    compare_for_call(source, translation, is_plural_form, 0)
}

/// Like [`compare`], for a call with so many `arguments`, which decides whether `%w` is text.
pub fn compare_for_call<'a>(
    source: &[&'a str],
    translation: &'a str,
    is_plural_form: bool,
    arguments: usize,
) -> Vec<Mismatch<'a>> {
    // One of each argument and verb, so that the work below is bounded however long the texts are.
    let mut expected: Vec<Placeholder<'a>> = Vec::new();
    for placeholder in source.iter().flat_map(|text| placeholders_for_call(text, arguments)) {
        if !expected.iter().any(|e| e.index == placeholder.index && e.verb == placeholder.verb) {
            expected.push(placeholder);
        }
    }
    let mut mismatches = Vec::new();
    let mut used = [false; MAX_INDEX];
    let (mut faulted, mut exceeded) = ([false; MAX_INDEX], Vec::new());
    let mut attempts = Vec::new();
    for piece in pieces_for_call(translation, arguments) {
        match piece {
            Piece::Text(_) => {}
            Piece::LonePercent(rest) => attempts.extend(attempted_placeholder(rest)),
            Piece::OverLimit(_, limit) if exceeded.contains(&limit) => {}
            Piece::OverLimit(found, limit) => {
                exceeded.push(limit);
                mismatches.push(Mismatch::OverLimit { found, limit });
            }
            Piece::Placeholder(found) if faulted[found.index] => {}
            Piece::Placeholder(found) => {
                let mismatch = judge(&found, &expected);
                (used[found.index], faulted[found.index]) = (true, mismatch.is_some());
                mismatches.extend(mismatch);
            }
        }
    }

    let mut lost: Vec<_> =
        expected.iter().filter(|e| !std::mem::replace(&mut used[e.index], true)).collect();
    if is_plural_form && attempts.is_empty() {
        let count = count_index(source, &expected, arguments);
        let spelt_out = lost.iter().position(|e| count.is_none_or(|count| count == e.index));
        if lost.len() == 1
            && let Some(found) = shifted(translation, &expected, count, arguments)
        {
            lost.clear();
            mismatches.push(Mismatch::Unnumbered { found });
        } else if let Some(at) = spelt_out {
            lost.remove(at);
        }
    }
    let mut attempts = attempts.into_iter();
    mismatches.extend(lost.into_iter().map(|placeholder| match attempts.next() {
        Some(found) => Mismatch::Misspelt { found, expected: placeholder.written },
        None => Mismatch::Lost { expected: placeholder.written },
    }));
    mismatches
}

fn judge<'a>(found: &Placeholder<'a>, expected: &[Placeholder<'a>]) -> Option<Mismatch<'a>> {
    let mut same_argument = expected.iter().filter(|e| e.index == found.index);
    let Some(first) = same_argument.clone().next() else {
        return Some(Mismatch::Added { found: found.written });
    };
    // `%s`, `%v` and `%q` show anything; the others only what the source shows in the same way.
    let fits = !found.verb.is_numeric() || same_argument.any(|e| e.verb == found.verb);
    (!fits).then_some(Mismatch::Unfit { found: found.written, expected: first.written })
}

/// In a form that is one placeholder short and numbers none, the one that may be meant for a later
/// argument but gets the count: `%q` in `one copy of %q`, for `%s copies of %q`.
fn shifted<'a>(
    translation: &'a str,
    expected: &[Placeholder<'a>],
    count: Option<usize>,
    arguments: usize,
) -> Option<&'a str> {
    if placeholders_for_call(translation, arguments).any(|found| found.written.contains(['[', '$']))
    {
        return None;
    }
    let is_unlike = |found: &Placeholder<'_>| {
        !expected.iter().any(|e| e.index == found.index && e.verb == found.verb)
    };
    let takes_count = |found: &Placeholder<'_>| {
        count.is_none_or(|count| count == found.index && is_unlike(found))
    };
    placeholders_for_call(translation, arguments).find(takes_count).map(|found| found.written)
}

/// The argument that picks the form, if the source gives it away: by spelling it out in one of its
/// own forms, by a numeric verb, or by quoting all the others.
fn count_index(source: &[&str], expected: &[Placeholder<'_>], arguments: usize) -> Option<usize> {
    let is_spelt_out = |index| {
        source.iter().any(|form| placeholders_for_call(form, arguments).all(|p| p.index != index))
    };
    let indices = expected.iter().map(|e| e.index);
    let numeric = expected.iter().filter(|e| matches!(e.verb, Verb::Decimal | Verb::Fixed));
    let mut unquoted = expected.iter().filter(|e| e.verb != Verb::Quoted).map(|e| e.index);
    let alone = unquoted.next().filter(|&first| unquoted.all(|index| index == first));
    indices.filter(|&index| is_spelt_out(index)).min().or(numeric.map(|e| e.index).min()).or(alone)
}

/// What follows a lone percent sign, if it resembles a placeholder: `%2]s`, `%[2]`, `%S`, `% s`.
fn attempted_placeholder(rest: &str) -> Option<&str> {
    let after = &rest.as_bytes()[1..];
    if let [b' ', b's' | b'd' | b'f' | b'x' | b'v' | b'q', following @ ..] = after {
        let ends_word = following.first().is_none_or(|b| b.is_ascii() && !b.is_ascii_alphabetic());
        return ends_word.then(|| &rest[..3]);
    }
    let marks = after.iter().take_while(|b| b.is_ascii_digit() || b"[]${}".contains(b)).count();
    let length = marks + usize::from(after.get(marks).is_some_and(u8::is_ascii_alphabetic));
    // Turkish writes the sign before the number: `%50`.
    let is_percentage = after[..length].iter().all(u8::is_ascii_digit);
    (!is_percentage).then(|| &rest[..=length])
}
