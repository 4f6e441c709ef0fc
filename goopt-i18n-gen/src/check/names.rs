//! Whether translated names can be typed, and differ from the others that they meet.

use std::collections::{BTreeMap, HashSet};

use goopt_catalog::json::Entry;
use goopt_rules::{Clash, Namespace, Spelling, is_typeable};
use unicode_normalization::UnicodeNormalization;

use super::{Usage, usage};
use crate::files::Locale;
use crate::model::{Source, is_goopt_key};
use crate::report::{Report, SourceProblem};
use crate::scan::{Name, NameKind, NameSet};

/// The names that have keys, among their siblings.
#[derive(Debug)]
pub struct Names(Vec<NameSet>);

impl Names {
    /// What the sources say, or what the keys suggest if none are scanned.
    pub fn of(source: &Source<'_>, usage: Option<&Usage>) -> Self {
        let Some(usage) = usage else { return Self(guessed(source)) };
        let mut sets = usage.scan.name_sets.clone();
        if usage.scan.uses_clap {
            sets.extend(bridged(source));
        }
        let placed = sets.iter().flat_map(|set| &set.names).filter_map(|name| name.key.clone());
        let mut placed: HashSet<_> = placed.collect();
        for key in usage.name_keys().filter(|&key| placed.insert(key.to_owned())) {
            sets.push(NameSet::new(NameKind::Flag, vec![name("", key.to_owned())]));
        }
        Self(sets)
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.0.iter().flat_map(|set| &set.names).filter_map(|name| name.key.as_deref())
    }

    /// Checks the names of `locale`, among those that it inherits from `parent`.
    pub fn check<'a>(&self, locale: &'a Locale, parent: Option<&'a Locale>, report: &mut Report) {
        let found = self.0.iter().flat_map(|set| problems(set, locale, parent));
        let (warnings, errors): (Vec<_>, Vec<_>) = found.partition(|(_, problem)| {
            matches!(
                problem,
                SourceProblem::NameShadowed { .. } | SourceProblem::NameIsPrefix { .. }
            )
        });
        // One struct can serve in several commands.
        let mut reported = HashSet::new();
        for (entry, problem) in errors.into_iter().filter(|(entry, _)| reported.insert(entry.key()))
        {
            report.add(locale.site(entry).error(problem).about(entry.key()));
        }
        for (entry, problem) in
            warnings.into_iter().filter(|(entry, _)| reported.insert(entry.key()))
        {
            report.add(locale.site(entry).warning(problem).about(entry.key()));
        }
    }
}

fn comparable(kind: NameKind, spelling: &str) -> String {
    match kind {
        NameKind::Choice => spelling.to_lowercase().nfc().collect(),
        _ if spelling.is_ascii() => spelling.to_owned(),
        _ => spelling.nfc().collect(),
    }
}

fn translated<'a>(locale: &'a Locale, name: &Name) -> Option<Entry<'a>> {
    locale.document.get(name.key.as_ref()?).filter(|entry| entry.translation().is_some())
}

/// A name, and the entry of the checked locale that spells it, if that is where a spelling is from.
type Origin<'n, 'a> = (&'n Name, Option<Entry<'a>>);

/// The spellings of `set` in `locale`. Those that its translator cannot change come first, and so win.
fn spellings<'n, 'a>(
    set: &'n NameSet,
    locale: &'a Locale,
    parent: Option<&Locale>,
) -> Vec<Spelling<Origin<'n, 'a>>> {
    let (mut given, mut own) = (Vec::new(), Vec::new());
    let inherited = set.inherited.iter().map(|name| (name, true));
    for (name, is_inherited) in inherited.chain(set.names.iter().map(|name| (name, false))) {
        let fixed = |text: &str, entry| Spelling {
            is_inherited,
            ..Spelling::fixed(comparable(set.kind, text), &name.canonical, (name, entry))
        };
        // Only one language is compared at a time, so it needs no tag.
        let translation =
            |text, entry| Spelling { language: Some(String::new()), ..fixed(text, entry) };
        given.extend(
            [&name.canonical].into_iter().chain(&name.aliases).map(|text| fixed(text, None)),
        );
        match (translated(locale, name), parent.and_then(|parent| translated(parent, name))) {
            (Some(entry), _) => own.push(translation(entry.text(), Some(entry))),
            (None, Some(entry)) => given.push(translation(entry.text(), None)),
            (None, None) => {}
        }
    }
    given.append(&mut own);
    given
}

fn problems<'a>(
    set: &NameSet,
    locale: &'a Locale,
    parent: Option<&Locale>,
) -> Vec<(Entry<'a>, SourceProblem)> {
    let mut namespace = match set.kind {
        NameKind::Flag => Namespace::of_flags(set.is_abbreviated),
        NameKind::Command => Namespace::of_commands(set.is_abbreviated),
        NameKind::Choice => Namespace::default(),
    };
    if !set.meets_built_ins {
        namespace.reserved = &[];
    }
    let mention = |rival: &Spelling<Origin<'_, '_>>| {
        rival.source.0.key.clone().unwrap_or_else(|| rival.owner.clone())
    };
    let spellings = spellings(set, locale, parent);
    let problems = namespace.judge(&spellings).filter_map(|(spelling, clash)| {
        let entry = spelling.source.1?;
        let name = entry.text().into();
        if !is_typeable(entry.text()) {
            return Some((entry, SourceProblem::UntypableName { name }));
        }
        let problem = match clash? {
            Clash::Taken(rival) => SourceProblem::NameClash { name, sibling: mention(rival) },
            Clash::BuiltIn => SourceProblem::BuiltInName { name },
            Clash::Shadowed(rival) => SourceProblem::NameShadowed { name, other: mention(rival) },
            Clash::Abbreviates(other) => SourceProblem::NameIsPrefix { name, other: other.into() },
        };
        Some((entry, problem))
    });
    problems.collect()
}

/// A key that ends in `.name` and has a typeable text, beside those with the same path before it.
fn guessed(source: &Source<'_>) -> Vec<NameSet> {
    by_path(source.required().filter_map(|(_, message)| {
        let path = message.key.strip_suffix(".name").filter(|_| !is_goopt_key(message.key))?;
        let text = message.texts.plain?.translation().filter(|text| is_typeable(text))?;
        Some((path, name(text, message.key.to_owned())))
    }))
}

/// The bridge's keys spell out the path of each flag and command, and any of them may have a name.
fn bridged(source: &Source<'_>) -> Vec<NameSet> {
    let mut seen = HashSet::new();
    by_path(source.required().filter_map(|(_, message)| {
        let (path, _) = message.key.rsplit_once('.')?;
        let (_, canonical) = path.rsplit_once('.')?;
        let is_member = usage::is_bridge_key(path) && !path.starts_with("heading.");
        (is_member && seen.insert(path)).then(|| (path, name(canonical, format!("{path}.name"))))
    }))
}

fn by_path<'a>(names: impl Iterator<Item = (&'a str, Name)>) -> Vec<NameSet> {
    let mut siblings: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (path, name) in names {
        siblings.entry(path.rsplit_once('.').map(|(scope, _)| scope)).or_default().push(name);
    }
    siblings.into_values().map(|names| NameSet::new(NameKind::Flag, names)).collect()
}

fn name(canonical: &str, key: String) -> Name {
    Name { canonical: canonical.to_owned(), aliases: Vec::new(), key: Some(key) }
}
