//! Flags under a dotted prefix.

use super::{Body, Command, Flag, Rule, Text};

/// A flag's place in a group with a capacity, as in `--items.1.name`.
#[derive(Clone)]
pub(crate) struct Element {
    /// The dotted name of the group, without the index.
    pub(crate) group: String,
    pub(crate) index: usize,
    capacity: usize,
    /// Gives the group's last index if a flag's name addresses one past that. It is a pointer so
    /// that a program with no such group does not link it.
    pub(crate) exceeded_by: fn(&Self, &str) -> Option<String>,
}

fn exceeded_by(element: &Element, name: &str) -> Option<String> {
    let rest = name.strip_prefix(element.group.as_str())?.strip_prefix('.')?;
    let index = rest.split('.').next().filter(|index| !index.is_empty())?;
    let is_past = index.bytes().all(|byte| byte.is_ascii_digit())
        && !index.parse().is_ok_and(|index: usize| index < element.capacity);
    is_past.then(|| (element.capacity - 1).to_string())
}

impl Flag {
    pub(crate) fn elements(&self) -> &[Element] {
        self.extra().map_or(&[], |extra| &extra.elements)
    }
}

impl Body {
    /// Puts the flags that `add` adds under `prefix`.
    pub(crate) fn group(&mut self, prefix: &str, add: &mut dyn FnMut(&mut Self)) {
        let start = self.flags.len();
        add(self);
        let (earlier, members) = self.flags.split_at_mut(start);
        let siblings: Vec<Text> = members.iter().map(|flag| flag.label.name.clone()).collect();
        let prefixed = |name: &str| [prefix, ".", name].concat();
        for flag in members {
            flag.label.name = prefixed(&flag.label.name).into();
            let rare = flag.label.rare();
            rare.prefix_len += prefix.len() + 1;
            for alias in &mut rare.aliases {
                *alias = prefixed(alias).into();
            }
            // A short name cannot carry a prefix, so only a struct's first use has it.
            if earlier.iter().any(|other| other.short == flag.short) {
                flag.short = "".into();
            }
            for rule in flag.rules_mut() {
                if let Rule::Group { name, .. } = rule {
                    *name = prefixed(name).into();
                } else if let Some(target) = rule.target_mut().filter(|t| siblings.contains(t)) {
                    *target = prefixed(target).into();
                }
            }
            for element in flag.extra.iter_mut().flat_map(|extra| &mut extra.elements) {
                element.group = prefixed(&element.group);
            }
        }
    }

    /// Adds the flags of `add` once for each index, under `prefix.<index>`.
    pub(crate) fn groups(&mut self, prefix: &str, capacity: usize, add: &mut dyn FnMut(&mut Self)) {
        for index in 0..capacity {
            let start = self.flags.len();
            self.group(&format!("{prefix}.{index}"), add);
            for flag in &mut self.flags[start..] {
                let element = Element { group: prefix.to_owned(), index, capacity, exceeded_by };
                flag.extra_mut().elements.push(element);
                flag.extra_mut().passes.use_elements();
            }
        }
    }
}

impl Command {
    /// Adds flags under a dotted prefix: `host` becomes `--database.host`. Their variables, and
    /// the rules among them, follow the prefix.
    pub fn group(mut self, prefix: &str, flags: impl IntoIterator<Item = Flag>) -> Self {
        let mut flags = flags.into_iter();
        self.body_mut().group(prefix, &mut |body| body.flags.extend(&mut flags));
        self
    }

    /// Adds the flags `capacity` times: `name` becomes `--items.0.name`, `--items.1.name` and so
    /// on. Defaults and requirements hold up to the highest index given.
    pub fn indexed_group(
        mut self,
        prefix: &str,
        capacity: usize,
        flags: impl IntoIterator<Item = Flag>,
    ) -> Self {
        let flags: Vec<Flag> = flags.into_iter().collect();
        self.body_mut().groups(prefix, capacity, &mut |body| body.flags.extend_from_slice(&flags));
        self
    }
}
