//! Which positional each word of a command fills.

use crate::definition::{Arity, Flag};
use crate::line::{Form, Invocation};

/// Consecutive slots whose words all go to one flag, or in a gap to none.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) first_slot: usize,
    pub(super) flag: Option<usize>,
    pub(super) min: usize,
    pub(super) max: usize,
}

/// How many words the positionals of a command take.
#[derive(Clone, Copy, Default)]
pub(super) struct Capacity {
    /// The fewest that leave no required positional empty.
    pub(super) min: usize,
    /// How many words fill every slot up to the last required one, optional slots included.
    pub(super) through_required: usize,
    pub(super) max: usize,
    /// How many come before the first word of a `trailing` list, if there is one.
    pub(super) before_trailing: Option<usize>,
}

/// The runs of an invocation in order, without the positionals that were given by name. If it
/// `is_lenient`, none is required.
pub(super) fn runs(invocation: &Invocation, is_lenient: bool) -> Vec<Run> {
    let flags = invocation.command.flags();
    let (mut runs, mut next_slot, mut previous) = (Vec::new(), 0, None);
    let places =
        || flags.iter().enumerate().filter_map(|(index, flag)| Some((flag.slot()?, index)));
    while let Some((slot, index)) = places().filter(|&place| Some(place) > previous).min() {
        previous = Some((slot, index));
        // The `rest` has no number of its own.
        let first_slot = u32::try_from(slot).map_or(next_slot, |slot| slot as usize);
        if first_slot > next_slot {
            runs.push(Run {
                first_slot: next_slot,
                flag: None,
                min: 0,
                max: first_slot - next_slot,
            });
        }
        next_slot = first_slot.saturating_add(1);

        let (flag, last) = (&flags[index], invocation.last_occurrence(index));
        let is_named = last.is_some_and(|last| last.form != Form::Placed);
        let is_required = flag.is_required() && !is_named && !is_lenient;
        if is_required {
            // A word reaches a slot only after the gaps before it are filled.
            runs.iter_mut().filter(|run| run.flag.is_none()).for_each(|gap| gap.min = gap.max);
        }
        let max = if flag.arity == Arity::List { usize::MAX } else { usize::from(!is_named) };
        runs.push(Run { first_slot, flag: Some(index), min: is_required.into(), max });
    }
    if invocation.command.unbound || invocation.command.greedy {
        runs.push(Run { first_slot: next_slot, flag: None, min: 0, max: usize::MAX });
    }
    runs
}

impl Capacity {
    pub(super) fn of(invocation: &Invocation, is_lenient: bool) -> Self {
        let mut capacity = Self::default();
        let mut slots: usize = 0;
        for run in runs(invocation, is_lenient) {
            if run.flag.is_some_and(|flag| invocation.command.flags()[flag].is_trailing()) {
                capacity.before_trailing = Some(capacity.max);
            }
            slots = slots.saturating_add(if run.max == usize::MAX { run.min } else { run.max });
            capacity.min = capacity.min.saturating_add(run.min);
            capacity.max = capacity.max.saturating_add(run.max);
            if run.min > 0 {
                capacity.through_required = slots;
            }
        }
        capacity
    }
}

/// The positional that one more word would fill if the slots were filled from the left.
pub(crate) fn next_positional(invocation: &Invocation) -> Option<&Flag> {
    let mut words = invocation.bare.len();
    let run = runs(invocation, false).into_iter().find(|run| {
        let has_room = words < run.max;
        words = words.saturating_sub(run.max);
        has_room
    })?;
    invocation.command.flags().get(run.flag?)
}
