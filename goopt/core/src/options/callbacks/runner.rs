//! Running commands in order, each inside its hooks.

use std::any::Any;

use super::call::State;
use super::hooks::{Callbacks, Hooks, RunSettings};
use super::{Call, Failure, HookOrder, Outcome, RunError};
use crate::Scope;
use crate::line::Line;

/// The progress of one run over a line.
#[derive(Default)]
pub(crate) struct Runner {
    /// The invocation to run next.
    next: usize,
    state: State,
    failures: Vec<Failure>,
}

impl Runner {
    /// The next invocation that is not skipped for an earlier failure.
    pub(crate) fn upcoming(&self, line: &Line) -> Option<usize> {
        (self.next < line.invocations.len()).then_some(self.next)
    }

    /// Passes over the commands that have nothing to run.
    pub(super) fn skip_idle(&mut self, line: &Line) {
        while self.upcoming(line).is_some_and(|index| !is_wrapped(line, index)) {
            self.next += 1;
        }
    }

    /// Runs the upcoming command, and tells whether it succeeded.
    pub(crate) fn step(&mut self, line: &Line, root: Option<&dyn Any>) -> bool {
        let index = self.next;
        self.next += 1;
        let call = Call { scope: Scope::new(line, index), root, state: &self.state };
        let Some(Err(error)) = is_wrapped(line, index).then(|| run(&call)) else { return true };
        self.next =
            match line.settings.attachments.get().is_some_and(|run: &RunSettings| run.keep_going) {
                true => line.descendants(index).end,
                false => line.invocations.len(),
            };
        let path = call.path();
        let shown = if index == 0 { call.command().name().to_owned() } else { path.clone() };
        self.failures.push(Failure { path, shown, error });
        false
    }

    pub(super) fn last_failure(&self) -> Option<&Failure> {
        self.failures.last()
    }

    /// Runs all that is left.
    pub(crate) fn finish(mut self, line: &Line, root: Option<&dyn Any>) -> Result<(), RunError> {
        while self.upcoming(line).is_some() {
            self.step(line, root);
        }
        match self.failures.is_empty() {
            true => Ok(()),
            false => Err(RunError { failures: self.failures, translator: line.translator.clone() }),
        }
    }

    pub(super) fn spent() -> Self {
        Self { next: usize::MAX, ..Self::default() }
    }
}

/// Hooks wrap each callback, and the last command of a path even if it has none.
fn is_wrapped(line: &Line, index: usize) -> bool {
    let command = &line.invocations[index].command;
    command.attached().is_some_and(|own: &Callbacks| own.callback.is_some()) || line.is_leaf(index)
}

fn run(call: &Call<'_>) -> Outcome {
    // From the outermost in: the commands above that cover this one, then its own.
    let mut layers: Vec<&Hooks> = Vec::new();
    for (index, invocation) in call.line.ancestry(call.index) {
        let applies = |own: &&Callbacks| index == call.index || own.covers_subcommands;
        layers.splice(..0, invocation.command.attached().filter(applies).map(|own| &own.hooks));
    }
    match call.line.settings.attachments.get() {
        Some(RunSettings { hooks, order: HookOrder::GlobalFirst, .. }) => layers.insert(0, hooks),
        Some(RunSettings { hooks, order: HookOrder::CommandFirst, .. }) => layers.push(hooks),
        None => {}
    }
    let callback = call.command().attached().and_then(|own: &Callbacks| own.callback.as_ref());
    let outcome =
        layers.iter().flat_map(|hooks| &hooks.pre).chain(callback).try_for_each(|step| step(call));
    let mut afterwards = Ok(());
    for hook in layers.iter().flat_map(|hooks| &hooks.post).rev() {
        afterwards = hook(call, outcome.as_ref().err().map(|error| &**error)).and(afterwards);
    }
    outcome.and(afterwards)
}
