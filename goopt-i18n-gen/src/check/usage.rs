//! The keys that the Rust sources use, held against the source locale.

use std::collections::{HashMap, HashSet};

use glob::Pattern;
use goopt_catalog::json::{Entry, Fault};
use goopt_catalog::plural;

use super::arguments::Texts;
use crate::files::folder_of;
use crate::model::{Source, form_keys, is_goopt_key};
use crate::project::Project;
use crate::report::{Problem, Report, Site, SourceProblem};
use crate::scan::{self, Arguments, Cause, Gap, KeyUse, Origin, Role, Scan, Sources};

/// Reads the Rust files of a project, and reports those that do not parse.
pub fn load_sources(project: &Project, report: &mut Report) -> Sources {
    let mut sources = Sources::load(&project.scanned, |done, total, path| {
        report.progress(done, total, path);
    });
    sources.locale_folder = Some(folder_of(&project.source_file().path).to_owned());
    for unreadable in std::mem::take(&mut sources.unreadable) {
        sources.is_partial = true;
        report.add(Site::from(&unreadable.place).error(match unreadable.cause {
            Cause::Io(error) => Problem::Unreadable(Fault::from(error).cause),
            Cause::NotUtf8 => SourceProblem::RustNotUtf8.into(),
            Cause::Syntax(words) => SourceProblem::RustSyntax(words).into(),
            Cause::TooDeep => SourceProblem::RustTooDeep.into(),
        }));
    }
    sources
}

/// Whether a key is of the kind that `goopt::clap` looks up.
pub fn is_bridge_key(key: &str) -> bool {
    key.split_once('.')
        .is_some_and(|(first, _)| matches!(first, "app" | "flag" | "cmd" | "heading"))
}

#[derive(Debug)]
pub struct Usage {
    pub scan: Scan,
    /// For each key that is used, whether it is only used as a format string. A module from
    /// `generate` looks up descriptions with `t!` too.
    is_format: HashMap<String, bool>,
    /// For each key of a message, the arguments of each of its calls.
    calls: HashMap<String, Vec<Arguments>>,
    /// Whether every file could be read, so that a key which was not found is not used.
    pub is_whole: bool,
}

impl Usage {
    /// Scans the project's sources, if it has any.
    pub fn of(project: &Project, report: &mut Report) -> Option<Self> {
        (!project.scanned.is_empty()).then(|| Self::new(&load_sources(project, report)))
    }

    pub fn new(sources: &Sources) -> Self {
        let (scan, mut is_format) = (scan::scan(sources), HashMap::new());
        let mut calls: HashMap<_, Vec<_>> = HashMap::new();
        for found in &scan.uses {
            *is_format.entry(found.key.clone()).or_insert(true) &= found.role.is_message();
            if let Some(call) = found.role.call() {
                calls.entry(found.key.clone()).or_default().push(call.arguments.clone());
            }
        }
        let is_whole = !sources.is_partial && sources.unreadable.is_empty();
        Self { scan, is_format, calls, is_whole }
    }

    /// The arguments of each call of a message.
    pub fn calls(&self, key: &str) -> &[Arguments] {
        self.calls.get(key).map_or(&[], Vec::as_slice)
    }

    /// Whether the text of a key is a format string, if the sources tell.
    pub fn is_format(&self, key: &str) -> Option<bool> {
        let bridged = (self.scan.uses_clap && is_bridge_key(key)).then_some(false);
        self.is_format.get(key).copied().or(bridged)
    }

    pub fn name_keys(&self) -> impl Iterator<Item = &str> {
        let names = self.scan.uses.iter().filter(|found| found.role == Role::Name);
        names.map(|found| found.key.as_str())
    }

    /// Whether the sources name this key, or the plural that it is a form of.
    pub fn names(&self, key: &str) -> bool {
        let is_named =
            |key| self.is_format.contains_key(key) || self.scan.optional_keys.contains(key);
        is_named(key) || plural::split(key).is_some_and(|(stem, ..)| is_named(stem))
    }

    /// For each key that the source locale lacks, its first use, or the first that has a text.
    pub fn absent(&self, source: &Source<'_>) -> Vec<&KeyUse> {
        let mut absent: Vec<&KeyUse> = Vec::new();
        let mut places = HashMap::new();
        for found in self.scan.uses.iter().filter(|found| entries(source, &found.key).is_empty()) {
            let at = *places.entry(&found.key).or_insert(absent.len());
            match absent.get_mut(at) {
                None => absent.push(found),
                Some(first) if first.text.is_none() && found.text.is_some() => *first = found,
                Some(_) => {}
            }
        }
        absent
    }

    /// The entries whose text the sources now give otherwise, with that text.
    pub fn outdated<'a>(&self, source: &Source<'a>) -> Vec<(Entry<'a>, &str)> {
        let mut settled = self.disputed_keys();
        let outdated = self.scan.uses.iter().filter_map(|found| {
            let (entry, text) = (source.locale.document.get(&found.key)?, found.text.as_deref()?);
            let sources_win = found.origin != Origin::Explicit || entry.translation().is_none();
            (sources_win && entry.text() != text && settled.insert(&found.key))
                .then_some((entry, text))
        });
        outdated.collect()
    }

    /// The derived keys that have two texts.
    pub fn disputed_keys(&self) -> HashSet<&String> {
        self.scan.conflicts().into_iter().map(|(first, _)| &first.key).collect()
    }

    pub fn check_conflicts(&self, report: &mut Report) {
        let owner = |found: &KeyUse| match &found.origin {
            Origin::Derived { owner } => owner.clone(),
            Origin::Explicit => String::new(),
        };
        for (first, later) in self.scan.conflicts() {
            let (other_owner, other) = (owner(first), Site::from(&first.place));
            let problem =
                if first.origin == later.origin && first.is_conditional && later.is_conditional {
                    SourceProblem::PlatformConflict { other }
                } else {
                    SourceProblem::Conflict { owner: owner(later), other_owner, other }
                };
            report.add(Site::from(&later.place).error(problem).about(&later.key));
        }
    }

    /// Reports the texts that the scan could not read, unless the author has added them by hand.
    pub fn check_gaps(&self, source: &Source<'_>, report: &mut Report) {
        for (place, gap) in &self.scan.gaps {
            let site = Site::from(place);
            match gap {
                Gap::Computed(key) if source.number(key).is_some() => {}
                Gap::Computed(key) => {
                    report.add(site.advice(SourceProblem::ComputedText).about(key))
                }
                Gap::Conditional(key) => {
                    report.add(site.advice(SourceProblem::ConditionalText).about(key))
                }
                Gap::InMacro => report.add(site.advice(SourceProblem::DeriveInMacro)),
            }
        }
    }

    /// Reports the keys that the source locale lacks, or has an older text for.
    pub fn check_source(&self, source: &Source<'_>, report: &mut Report) {
        for found in self.absent(source) {
            report.add(Site::from(&found.place).error(SourceProblem::Absent).about(&found.key));
        }
        // A text that has only lost its table rows and fences still says the same.
        let differs =
            |(entry, text): &(Entry<'_>, &str)| goopt_attrs::flattened(text) != entry.text();
        for (entry, _) in self.outdated(source).into_iter().filter(differs) {
            report
                .add(source.locale.site(entry).warning(SourceProblem::Outdated).about(entry.key()));
        }
    }

    pub fn check_arguments(&self, source: &Source<'_>, report: &mut Report) {
        for found in &self.scan.uses {
            let Some(call) = found.role.call() else { continue };
            let entries = entries(source, &found.key);
            // A text that awaits its author is only a key, and takes no arguments yet.
            if entries.iter().all(|entry| entry.translation().is_none()) {
                continue;
            }
            let is_named = |arguments: &Arguments| matches!(arguments, Arguments::Named(_));
            let texts = Texts {
                all: entries.iter().map(|entry| entry.text()).collect(),
                is_plural: entries.iter().any(|entry| entry.key() != found.key),
                has_named_call: self.calls(&found.key).iter().any(is_named),
            };
            if let Some((level, problem)) = texts.fault(call) {
                report.add(Site::from(&found.place).finding(level, problem).about(&found.key));
            }
        }
    }

    /// The numbers of the messages that the sources do not name, and `keep` does not match.
    pub fn unused(&self, source: &Source<'_>, keep: &[Pattern]) -> Vec<usize> {
        let is_used = |key: &str| {
            self.names(key)
                || is_goopt_key(key)
                || (self.scan.uses_clap && is_bridge_key(key))
                || keep.iter().any(|pattern| pattern.matches(key))
        };
        let unused = source.required().filter(|(_, message)| {
            !is_used(message.key) && !message.texts.entries().any(|entry| is_used(entry.key()))
        });
        unused.map(|(number, _)| number).collect()
    }

    pub fn check_unused(&self, source: &Source<'_>, keep: &[Pattern], report: &mut Report) {
        for message in self.unused(source, keep).into_iter().map(|number| &source.messages[number])
        {
            if let Some(entry) = message.texts.entries().next() {
                let finding = source.locale.site(entry).warning(SourceProblem::Unused);
                report.add(finding.about(message.key));
            }
        }
    }
}

/// The entries that a look-up of `key` chooses among: its own, or else any with a form's suffix.
fn entries<'a>(source: &Source<'a>, key: &str) -> Vec<Entry<'a>> {
    let document = &source.locale.document;
    let message = source.number(key).map(|number| &source.messages[number].texts);
    if let Some(entry) = document.get(key).or(message.and_then(|texts| texts.plain)) {
        return vec![entry];
    }

    match message {
        Some(texts) => texts.entries().collect(),
        None => form_keys(key).filter_map(|key| document.get(&key)).collect(),
    }
}
