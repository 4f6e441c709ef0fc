//! Default < environment < config < command line.

use super::Evaluation;
use crate::definition::{ConfigEntry, Element, variables};
use crate::line::{FlagRef, Outside, Source, ancestry};

impl Evaluation {
    /// The entries of `files` outrank those of `pairs`.
    pub(super) fn choose_sources_with(&mut self, pairs: &[ConfigEntry], files: &[ConfigEntry]) {
        for invocation in 0..self.line.invocations.len() {
            let invocations = &self.line.invocations;
            let has_prefix = ancestry(invocations, invocation)
                .any(|index| invocations[index].command.variable_prefix().is_some());
            let has_outside = has_prefix || !pairs.is_empty() || !files.is_empty();
            let mut has_elements = false;
            for at in self.line.flags_of(invocation) {
                let (flag, is_typed) = (self.line.flag(at), self.line.entry(at).last.is_some());
                has_elements |= !flag.elements().is_empty();
                let is_prompted = flag.is_prompted();
                let outside =
                    match (!is_typed || is_prompted) && (has_outside || flag.extra.is_some()) {
                        true => self.outside(at, pairs, files),
                        false => None,
                    };
                let source = match outside.as_deref() {
                    Some(Outside::Config(_)) => Some(Source::Config),
                    Some(Outside::Variable { .. }) => Some(Source::Environment),
                    None if is_typed && is_prompted => Some(Source::Prompt),
                    None if is_typed => Some(Source::CommandLine),
                    None => flag.default.is_some().then_some(Source::Default),
                };
                let entry = self.line.entry_mut(at);
                (entry.source, entry.outside) = (source, outside);
            }
            if has_elements {
                self.mark_dormant(invocation);
            }
        }
    }

    fn outside(
        &self,
        at: FlagRef,
        pairs: &[ConfigEntry],
        files: &[ConfigEntry],
    ) -> Option<Box<Outside>> {
        let (flag, path) = (self.line.flag(at), self.line.path(at.invocation));
        let is_its_key = |key: &str| {
            let below = |key, command: &std::sync::Arc<crate::Command>| {
                str::strip_prefix(key, command.name())?.strip_prefix('.')
            };
            path[1..].iter().try_fold(key, below) == Some(flag.name())
        };
        for config in [files, pairs] {
            let own: Vec<_> =
                config.iter().filter(|entry| is_its_key(&entry.key)).cloned().collect();
            if !own.is_empty() {
                return Some(Box::new(Outside::Config(own)));
            }
        }
        variables(&self.line.settings, &path, flag).into_iter().find_map(|name| {
            let value = self.line.settings.environment.get(&name)?;
            Some(Box::new(Outside::Variable { name, value }))
        })
    }

    /// Takes the defaults from the elements of a group past the highest index given.
    fn mark_dormant(&mut self, invocation: usize) {
        let invocation = &mut self.line.invocations[invocation];
        let flags = invocation.command.flags();
        let mut highest: Vec<&Element> = Vec::new();
        for (flag, entry) in flags.iter().zip(&invocation.entries) {
            if entry.is_excused || !matches!(entry.source, None | Some(Source::Default)) {
                for element in flag.elements() {
                    // Elements are defined in the order of their indexes.
                    highest.retain(|other| other.group != element.group);
                    highest.push(element);
                }
            }
        }
        for (flag, entry) in flags.iter().zip(&mut invocation.entries) {
            entry.is_dormant = !flag.elements().iter().all(|element| {
                highest.iter().any(|top| top.group == element.group && top.index >= element.index)
            });
            if entry.is_dormant {
                entry.source = None;
            }
        }
    }
}
