//! Of two flags in conflict, the one from the higher source wins, and the other is not required.

use crate::evaluate::Evaluation;
use crate::line::{FlagRef, Line, Source};

/// How a flag was given, from the lowest source up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Variable,
    Config,
    Typed,
}

fn rank(line: &Line, at: FlagRef) -> Option<Rank> {
    let entry = line.entry(at);
    // A secret's flag can be typed while its value comes from elsewhere.
    let rank = match entry.source? {
        _ if entry.last.is_some() => Rank::Typed,
        Source::Config => Rank::Config,
        _ => Rank::Variable,
    };
    line.is_given(at).then_some(rank)
}

pub(super) fn drop_lower_sources(Evaluation { line, .. }: &mut Evaluation) {
    drop_outranked(line);
    waive_excluded(line);
}

/// A required flag cannot be asked for beside one that it conflicts with.
fn waive_excluded(line: &mut Line) {
    let is_missing = |at| {
        let flag = line.flag(at);
        flag.required && !flag.needs_value && line.entry(at).source.is_none()
    };
    if !line.all_flags().into_iter().any(is_missing) {
        return;
    }
    let mut pairs = line.rival_pairs(|_| true, &|at| line.is_given(at) || is_missing(at));
    pairs.retain(|&[given, other]| line.is_given(given) && is_missing(other));
    for [_, excluded] in pairs {
        line.entry_mut(excluded).is_waived = true;
    }
}

fn drop_outranked(line: &mut Line) {
    let is_outside =
        |at| matches!(line.entry(at).source, Some(Source::Environment | Source::Config));
    if !line.all_flags().into_iter().any(is_outside) {
        return;
    }
    let pairs = line.rival_pairs(|_| true, &|at| line.is_given(at));
    // The highest source goes first, since a flag that it drops no longer drops others.
    for winning in [Rank::Typed, Rank::Config] {
        for &[winner, loser] in &pairs {
            let flag = line.flag(loser);
            let is_lower = rank(line, loser).is_some_and(|rank| rank < winning);
            // A field that needs its value cannot lose it, so there the conflict stays an error.
            if rank(line, winner) == Some(winning) && is_lower && !flag.is_indispensable() {
                let source = flag.default.is_some().then_some(Source::Default);
                let entry = line.entry_mut(loser);
                (entry.source, entry.outside, entry.is_waived) = (source, None, true);
            }
        }
    }
}
