//! Which messages the sources no longer use, and which of those they now derive under another key.

use std::collections::{BTreeMap, HashMap, HashSet};

use glob::Pattern;
use goopt::t;
use goopt_attrs::flattened;

use super::Usage;
use crate::cli::Keep;
use crate::model::{Moves, Source};
use crate::project::Project;
use crate::report::{Failure, Outcome, Problem, Report, Site};
use crate::scan::{KeyUse, Origin, Sources};

pub fn keep_patterns(keep: &Keep) -> Outcome<Vec<Pattern>> {
    let compile = |typed: &String| {
        Pattern::new(typed)
            .map_err(|error| Failure::WrongCall(t!("call.bad_pattern", typed, error.msg)))
    };
    keep.patterns.iter().map(compile).collect()
}

/// The numbers of the messages that neither the scanned sources use nor the rest of the package,
/// which `--scan` may have left out. There is no answer while a file does not parse.
pub fn unused_anywhere(
    project: &Project,
    usage: &Usage,
    source: &Source<'_>,
    keep: &Keep,
) -> Outcome<Option<Vec<usize>>> {
    let keep = keep_patterns(keep)?;
    let (mut unused, mut is_whole) = (usage.unused(source, &keep), usage.is_whole);
    let others = project.unscanned();
    if !unused.is_empty() && !others.is_empty() {
        let rest = Usage::new(&Sources::load(&others, |_, _, _| {}));
        let unused_there: HashSet<_> = rest.unused(source, &keep).into_iter().collect();
        unused.retain(|number| unused_there.contains(number));
        is_whole &= rest.is_whole;
    }
    Ok(is_whole.then_some(unused))
}

/// The derived keys that the source locale lacks, each at its first use.
fn new_derived_keys<'a>(usage: &'a Usage, source: &Source<'_>) -> Vec<&'a KeyUse> {
    let disputed = usage.disputed_keys();
    let is_derived =
        |found: &&KeyUse| found.origin != Origin::Explicit && !disputed.contains(&found.key);
    usage.absent(source).into_iter().filter(is_derived).collect()
}

/// Pairs each `unused` message with the new key that has its member and its source text. Where
/// there are several of either, it says so and pairs none.
pub fn find_renames(
    usage: &Usage,
    source: &Source<'_>,
    unused: &[usize],
    report: &mut Report,
) -> Moves {
    // Release 0.1.0 stored descriptions without their table rows and fences, so those do not count.
    let mut candidates: BTreeMap<_, (Vec<&str>, Vec<&KeyUse>)> = BTreeMap::new();
    for message in unused.iter().map(|&number| &source.messages[number]) {
        if let (Some(entry), Some((_, member))) = (message.texts.plain, split(message.key)) {
            candidates.entry((member, flattened(entry.text()))).or_default().0.push(message.key);
        }
    }
    let new_keys = new_derived_keys(usage, source);
    for &found in &new_keys {
        if let (Some(text), Some((_, member))) = (&found.text, split(&found.key)) {
            candidates.entry((member, flattened(text))).or_default().1.push(found);
        }
    }
    let (mut moves, mut undecided) = (Moves::default(), HashSet::new());
    for (old, new) in candidates.into_values() {
        match (&old[..], &new[..]) {
            ([], _) | (_, []) => {}
            ([old], [new]) => drop(moves.0.insert((*old).to_owned(), new.key.clone())),
            (_, [first, ..]) => {
                let new: Vec<_> = new.iter().map(|found| found.key.as_str()).collect();
                let problem = Problem::Ambiguous { old: old.join(", "), new: new.join(", ") };
                report.add(Site::from(&first.place).warning(problem).about(&first.key));
                undecided.extend(old.into_iter().chain(new));
            }
        }
    }

    // The keys that the sources give no text for, such as a member's without a doc comment, follow
    // the others of their type.
    let prefixes = renamed_prefixes(&moves);
    let texts: HashMap<_, _> = new_keys.iter().map(|found| (&found.key, &found.text)).collect();
    let mut taken: HashSet<_> = moves.0.values().cloned().collect();
    for message in unused.iter().map(|&number| &source.messages[number]) {
        let mut splits = message.key.rmatch_indices('.').map(|(at, _)| message.key.split_at(at));
        let new = splits
            .find_map(|(prefix, rest)| Some([prefixes.get(prefix)?.as_deref()?, rest].concat()));
        let fits = |new: &String| match texts.get(new) {
            Some(Some(text)) => text == message.texts.nearest(None),
            _ => usage.names(new) && source.number(new).is_none(),
        };
        let is_open = !moves.0.contains_key(message.key) && !undecided.contains(message.key);
        if let Some(new) =
            new.filter(|new| is_open && fits(new) && !undecided.contains(new.as_str()))
            && taken.insert(new.clone())
        {
            moves.0.insert(message.key.to_owned(), new);
        }
    }
    moves
}

/// The prefix that a type gives a derived key, and the rest: `shop` and `.output.desc`, or `.desc`
/// for the type's own description.
fn split(key: &str) -> Option<(&str, &str)> {
    let (at, _) = key.rmatch_indices('.').take(2).last()?;
    Some(key.split_at(at))
}

/// What each prefix has become, or `None` if its keys went several ways.
fn renamed_prefixes(moves: &Moves) -> HashMap<String, Option<String>> {
    let mut prefixes = HashMap::new();
    for (old, new) in &moves.0 {
        if let (Some((old, _)), Some((new, _))) = (split(old), split(new)) {
            let known = prefixes.entry(old.to_owned()).or_insert(Some(new.to_owned()));
            known.take_if(|known| known != new);
        }
    }
    prefixes
}
