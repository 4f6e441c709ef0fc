//! Whether translated names can be typed, and differ from the others that they meet.

use std::collections::{BTreeMap, HashMap, HashSet};

use goopt_catalog::json::Entry;
use goopt_rules::{Builtin, HELP_COMMAND, is_typeable};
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
        // One struct can serve in several commands.
        let mut reported = HashSet::new();
        for set in &self.0 {
            for (entry, problem) in faults(set, locale, parent) {
                if reported.insert(entry.key()) {
                    report.add(locale.site(entry).error(problem).about(entry.key()));
                }
            }
        }
        for set in &self.0 {
            for (entry, problem) in
                shadows(set, locale, parent).into_iter().chain(prefixes(set, locale))
            {
                if reported.insert(entry.key()) {
                    report.add(locale.site(entry).warning(problem).about(entry.key()));
                }
            }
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

/// Each spelling of `names` that is not written in `locale`, with the name that it stands for.
fn owners<'n>(
    kind: NameKind,
    names: &'n [Name],
    locale: &Locale,
    parent: Option<&Locale>,
) -> HashMap<String, &'n Name> {
    let mut owners = HashMap::new();
    for name in names {
        let inherited = parent.filter(|_| translated(locale, name).is_none());
        let inherited = inherited.and_then(|parent| translated(parent, name)).map(Entry::text);
        for spelling in spellings(name).chain(inherited) {
            owners.entry(comparable(kind, spelling)).or_insert(name);
        }
    }
    owners
}

/// The translations that a command's own flag shares with another flag that it inherits.
fn shadows<'a>(
    set: &NameSet,
    locale: &'a Locale,
    parent: Option<&'a Locale>,
) -> Vec<(Entry<'a>, SourceProblem)> {
    if set.inherited.is_empty() {
        return Vec::new();
    }
    let own = owners(set.kind, &set.names, locale, parent);
    let mut above = owners(set.kind, &set.inherited, locale, parent);
    for name in &set.inherited {
        if let Some(entry) = translated(locale, name) {
            above.entry(comparable(set.kind, entry.text())).or_insert(name);
        }
    }
    let shadow = |name: &Name, rivals: &HashMap<String, &Name>| {
        let entry = translated(locale, name)?;
        let rival = rivals.get(&comparable(set.kind, entry.text()))?;
        let other = rival.key.as_ref().unwrap_or(&rival.canonical).clone();
        (rival.canonical != name.canonical && entry.text() != name.canonical)
            .then(|| (entry, SourceProblem::NameShadowed { name: entry.text().into(), other }))
    };
    let downwards = set.inherited.iter().filter_map(|name| shadow(name, &own));
    set.names.iter().filter_map(|name| shadow(name, &above)).chain(downwards).collect()
}

/// The translations that start another name where names can be abbreviated, and so mean that one.
fn prefixes<'a>(set: &NameSet, locale: &'a Locale) -> Vec<(Entry<'a>, SourceProblem)> {
    let built_in = match set.kind {
        _ if !set.is_abbreviated => return Vec::new(),
        NameKind::Flag => Builtin::LONG.map(Builtin::name).to_vec(),
        _ => vec![HELP_COMMAND],
    };
    let prefix = |name: &Name| {
        let entry = translated(locale, name)
            .filter(|entry| spellings(name).all(|own| own != entry.text()))?;
        let rivals = set
            .names
            .iter()
            .chain(&set.inherited)
            .filter(|other| other.canonical != name.canonical);
        let mut rivals = rivals.flat_map(spellings).chain(built_in.iter().copied());
        let other = rivals.find(|other| other.starts_with(entry.text()))?.to_owned();
        Some((entry, SourceProblem::NameIsPrefix { name: entry.text().into(), other }))
    };
    set.names.iter().filter_map(prefix).collect()
}

/// The spellings that are the same in every language.
fn spellings(name: &Name) -> impl Iterator<Item = &str> {
    [&name.canonical].into_iter().chain(&name.aliases).map(String::as_str)
}

fn faults<'a>(
    set: &NameSet,
    locale: &'a Locale,
    parent: Option<&'a Locale>,
) -> Vec<(Entry<'a>, SourceProblem)> {
    let comparable = |spelling: &str| comparable(set.kind, spelling);
    let mut owners = owners(set.kind, &set.names, locale, parent);
    let mut faults = Vec::new();
    for (name, entry) in set.names.iter().filter_map(|name| Some((name, translated(locale, name)?)))
    {
        let text = entry.text();
        let owner = *owners.entry(comparable(text)).or_insert(name);
        if !is_typeable(text) {
            faults.push((entry, SourceProblem::UntypableName { name: text.into() }));
        } else if owner.canonical != name.canonical
            && comparable(text) != comparable(&name.canonical)
        {
            let sibling = owner.key.as_ref().unwrap_or(&owner.canonical).clone();
            faults.push((entry, SourceProblem::NameClash { name: text.into(), sibling }));
        } else if is_built_in(set, text) && spellings(name).all(|own| own != text) {
            faults.push((entry, SourceProblem::BuiltInName { name: text.into() }));
        }
    }
    faults
}

fn is_built_in(set: &NameSet, name: &str) -> bool {
    set.meets_built_ins
        && match set.kind {
            NameKind::Flag => Builtin::long(name).is_some(),
            NameKind::Command => name == HELP_COMMAND,
            NameKind::Choice => false,
        }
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
