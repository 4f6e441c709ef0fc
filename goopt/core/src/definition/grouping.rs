//! Flags under a dotted prefix.

use super::{Body, Command, Flag, Rule};

/// A flag's place in an indexed group, as in `--items.1.name`, or in an optional one, which has
/// only the index 0.
#[derive(Clone)]
pub(crate) struct Element {
    /// The number of the group in its command.
    pub(crate) group: usize,
    /// The dotted name of the group, without the index.
    pub(crate) prefix: String,
    pub(crate) index: usize,
    /// Gives the group's last index if a flag's name has one past that. It is a pointer so that a
    /// program with no such group does not link it.
    pub(crate) exceeded_by: fn(&Self, &str) -> Option<String>,
    pub(crate) capacity: usize,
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
        let mut siblings: Vec<String> = Vec::new();
        for flag in members.iter() {
            siblings.push(flag.name().to_owned());
            siblings.extend(flag.groups().map(|(name, _)| name.to_owned()));
        }
        let prefixed = |name: &str| [prefix, ".", name].concat();
        for flag in members {
            flag.label.name = prefixed(&flag.label.name).into();
            let rare = flag.label.rare();
            rare.prefix_len += prefix.len() + 1;
            for alias in rare.aliases.iter_mut().chain(&mut rare.hidden_aliases) {
                *alias = prefixed(alias).into();
            }
            // A short name cannot carry a prefix, so only a struct's first use has it.
            let is_taken = |short: &str| earlier.iter().any(|other| other.has_short(short));
            if is_taken(&flag.short) {
                flag.short = "".into();
            }
            if let Some(extra) = flag.extra.as_deref_mut() {
                extra.short_aliases.retain(|alias| !is_taken(alias));
                // Without its short name the flag needs the long one.
                extra.has_no_long_name &= !flag.short.is_empty() || extra.switches.is_some();
                extra.negation = extra.negation.as_ref().map(|name| prefixed(name).into());
            }
            for rule in flag.rules_mut() {
                if let Rule::Group { name, .. } = rule {
                    *name = prefixed(name).into();
                } else if let Some(target) =
                    rule.target_mut().filter(|t| siblings.iter().any(|name| name == &***t))
                {
                    *target = prefixed(target).into();
                }
            }
            for element in flag.extra.iter_mut().flat_map(|extra| &mut extra.elements) {
                element.prefix = prefixed(&element.prefix);
            }
        }
    }
}

impl Command {
    /// Adds flags under a dotted prefix: `host` becomes `--database.host`. The names of their
    /// variables get the prefix too, and rules between them keep working. For a group of flags that
    /// exclude each other, see [`Flag::mutex`].
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").group("database", [Flag::value::<u16>("port")]);
    /// let parser = Parser::new(root);
    /// let parsed = parser.try_parse_str("--database.port 5432")?;
    /// assert_eq!(parsed.get::<u16>("database.port"), Some(5432));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn group(mut self, prefix: &str, flags: impl IntoIterator<Item = Flag>) -> Self {
        let mut flags = flags.into_iter();
        self.body_mut().group(prefix, &mut |body| flags.by_ref().for_each(|flag| body.push(flag)));
        self.hand_down();
        self
    }
}
