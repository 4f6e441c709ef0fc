//! Which names meet on a command line, from the types that hold each other.

use std::collections::{BTreeSet, HashMap};

use goopt_attrs::CommandSettings;

use super::result::{Name, NameKind, NameSet};

/// Names that are defined together.
pub(super) struct Scope {
    pub(super) set: NameSet,
    /// The type that defines them, unless a variant or a builder does.
    pub(super) owner: Option<String>,
    /// The enum of the variant that defines them.
    pub(super) variant_of: Option<String>,
    /// The structs that it flattens, whose names join these.
    pub(super) flattens: Vec<String>,
    /// The structs that it holds under a prefix.
    pub(super) groups: Vec<String>,
    /// The types that define its subcommands, or for an enum its variants' members.
    pub(super) below: Vec<String>,
    /// The flags that subcommands inherit, which positionals and `local` ones are not.
    pub(super) passed_on: Vec<Name>,
    pub(super) switches: Vec<Switches>,
    /// The kinds of names that can be abbreviated here and in its subcommands.
    pub(super) abbreviated: Vec<NameKind>,
}

/// A field with `switches`, which makes a flag of each value of a choice.
pub(super) struct Switches {
    /// The name of the choice's type.
    pub(super) choice: String,
    pub(super) is_inherited: bool,
}

impl Scope {
    pub(super) fn new(kind: NameKind, names: Vec<Name>) -> Self {
        Self {
            set: NameSet::new(kind, names),
            owner: None,
            variant_of: None,
            flattens: Vec::new(),
            groups: Vec::new(),
            below: Vec::new(),
            passed_on: Vec::new(),
            switches: Vec::new(),
            abbreviated: Vec::new(),
        }
    }

    pub(super) fn with(mut self, settings: &CommandSettings) -> Self {
        self.abbreviated.extend(settings.abbreviations.flags.then_some(NameKind::Flag));
        self.abbreviated.extend(settings.abbreviations.commands.then_some(NameKind::Command));
        self
    }
}

/// The sets in which a name is translated.
pub(super) fn name_sets(scopes: &[Scope]) -> Vec<NameSet> {
    let types = Types::of(scopes);
    let nested: BTreeSet<&String> =
        scopes.iter().flat_map(|scope| scope.flattens.iter().chain(&scope.groups)).collect();
    let mut sets: Vec<NameSet> = scopes.iter().map(|scope| scope.set.clone()).collect();
    for (index, scope) in scopes.iter().enumerate() {
        sets[index].meets_built_ins &= scope.owner.as_ref().is_none_or(|own| !nested.contains(own));
        let flattened = types.flattened(index);
        let parts = || flattened.iter().map(|&part| &scopes[part]);
        sets[index].names.extend(parts().flat_map(|part| part.set.names.clone()));
        let mut passed_on: Vec<_> =
            parts().chain([scope]).flat_map(|part| part.passed_on.clone()).collect();
        for switches in parts().chain([scope]).flat_map(|part| &part.switches) {
            let values = types.values_of(&switches.choice);
            sets[index].names.extend_from_slice(values);
            passed_on.extend_from_slice(if switches.is_inherited { values } else { &[] });
        }
        let heirs = types.heirs(index);
        for &heir in heirs.iter().filter(|&&heir| scopes[heir].set.kind == NameKind::Flag) {
            sets[heir].inherited.extend_from_slice(&passed_on);
        }
        for reached in heirs.into_iter().chain([index]) {
            sets[reached].is_abbreviated |= scope.abbreviated.contains(&scopes[reached].set.kind);
        }
    }
    sets.retain(|set| set.names.iter().chain(&set.inherited).any(|name| name.key.is_some()));
    sets
}

/// The scopes, by the names of their types.
struct Types<'a> {
    scopes: &'a [Scope],
    owned: HashMap<&'a String, Vec<usize>>,
    variants: HashMap<&'a String, Vec<usize>>,
}

impl<'a> Types<'a> {
    fn of(scopes: &'a [Scope]) -> Self {
        let by = |name: fn(&Scope) -> Option<&String>| {
            let mut indices: HashMap<_, Vec<_>> = HashMap::new();
            for (index, scope) in scopes.iter().enumerate() {
                name(scope)
                    .into_iter()
                    .for_each(|name| indices.entry(name).or_default().push(index));
            }
            indices
        };
        let (owned, variants) = (by(|s| s.owner.as_ref()), by(|s| s.variant_of.as_ref()));
        Self { scopes, owned, variants }
    }

    /// The type of this name among the choices, or among the others. Of two, nothing tells which
    /// is meant.
    fn find_among(&self, name: &String, is_choice: bool) -> Option<usize> {
        let is_of_kind =
            |index: &&usize| (self.scopes[**index].set.kind == NameKind::Choice) == is_choice;
        let mut found = self.owned.get(name)?.iter().filter(is_of_kind);
        found.next().copied().filter(|_| found.next().is_none())
    }

    fn find(&self, name: &String) -> Option<usize> {
        self.find_among(name, false)
    }

    fn values_of(&self, choice: &String) -> &'a [Name] {
        self.find_among(choice, true).map_or(&[], |index| &self.scopes[index].set.names)
    }

    fn flattened(&self, index: usize) -> Vec<usize> {
        reachable(index, |from| {
            self.scopes[from].flattens.iter().filter_map(|name| self.find(name)).collect()
        })
    }

    /// The scopes of its subcommands, at any depth.
    fn heirs(&self, index: usize) -> Vec<usize> {
        reachable(index, |from| {
            let parts = self.flattened(from).into_iter().chain([from]);
            let names = parts.flat_map(|part| &self.scopes[part].below);
            let found = names.filter_map(|name| Some((self.find(name)?, self.variants.get(name))));
            found
                .flat_map(|(own, variants)| variants.into_iter().flatten().copied().chain([own]))
                .collect()
        })
    }
}

/// All that steps lead to from `start`, less `start` itself. Types can hold each other in a circle.
fn reachable(start: usize, step: impl Fn(usize) -> Vec<usize>) -> Vec<usize> {
    let (mut seen, mut waiting, mut found) = (BTreeSet::from([start]), step(start), Vec::new());
    while let Some(index) = waiting.pop() {
        if seen.insert(index) {
            found.push(index);
            waiting.extend(step(index));
        }
    }
    found
}
