//! Groups that a line may leave out: the elements of an indexed group, and optional groups.

use crate::definition::{Body, Command, Element, Flag};
use crate::evaluate::Evaluation;
use crate::line::Source;

impl Command {
    /// Adds `capacity` numbered copies of the flags: `name` becomes `--items.0.name`,
    /// `--items.1.name` and so on. Use it for a list of records. Defaults and requirements apply to
    /// each copy up to the highest number that the user gives.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").indexed_group("servers", 2, [Flag::value::<u16>("port")]);
    /// let parser = Parser::new(root);
    /// let parsed = parser.try_parse_str("--servers.0.port 80 --servers.1.port 443")?;
    /// assert_eq!(parsed.get::<u16>("servers.1.port"), Some(443));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn indexed_group(
        mut self,
        prefix: &str,
        capacity: usize,
        flags: impl IntoIterator<Item = Flag>,
    ) -> Self {
        let flags: Vec<Flag> = flags.into_iter().collect();
        self.body_mut().groups(prefix, capacity, &mut |body| {
            flags.iter().for_each(|flag| body.push(flag.clone()))
        });
        self.hand_down();
        self
    }

    /// Adds flags that the user may leave out as a whole. Their defaults and requirements apply
    /// only once one of them is given. In the derive, write `flatten` on an `Option`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let account = [Flag::value::<String>("user").required(), Flag::value::<String>("realm")];
    /// let parser = Parser::new(Command::new("app").flatten_optional(account));
    /// assert!(parser.try_parse_str("").is_ok());
    /// assert!(parser.try_parse_str("--realm x").is_err());
    /// ```
    pub fn flatten_optional(self, flags: impl IntoIterator<Item = Flag>) -> Self {
        let start = self.flags().len();
        let mut command = self.flatten(flags);
        command.body_mut().make_optional(start);
        command
    }
}

impl Body {
    /// Adds the flags of `add` once for each index, under `prefix.<index>`.
    pub(super) fn groups(&mut self, prefix: &str, capacity: usize, add: &mut dyn FnMut(&mut Self)) {
        let group = self.next_group();
        for index in 0..capacity {
            let start = self.flags.len();
            self.group(&format!("{prefix}.{index}"), add);
            self.join(
                start,
                &Element { group, prefix: prefix.to_owned(), index, capacity, exceeded_by },
            );
        }
    }

    /// Makes an optional group of the flags from `start` on.
    pub(super) fn make_optional(&mut self, start: usize) {
        let (group, prefix) = (self.next_group(), String::new());
        self.join(
            start,
            &Element { group, prefix, index: 0, capacity: 1, exceeded_by: |_, _| None },
        );
    }

    fn next_group(&mut self) -> usize {
        self.groups += 1;
        self.groups
    }

    fn join(&mut self, start: usize, element: &Element) {
        for flag in &mut self.flags[start..] {
            flag.extra_mut().elements.push(element.clone());
            flag.passes_mut().elements = Some(mark_dormant);
        }
    }
}

fn exceeded_by(element: &Element, name: &str) -> Option<String> {
    let rest = name.strip_prefix(element.prefix.as_str())?.strip_prefix('.')?;
    let index = rest.split('.').next().filter(|index| !index.is_empty())?;
    let is_past = index.bytes().all(|byte| byte.is_ascii_digit())
        && !index.parse().is_ok_and(|index: usize| index < element.capacity);
    is_past.then(|| (element.capacity - 1).to_string())
}

/// Takes the defaults and requirements from the elements past the highest index given.
fn mark_dormant(Evaluation { line, .. }: &mut Evaluation) {
    for index in 0..line.len() {
        let invocation = line.at_mut(index);
        let flags = invocation.command.flags();
        let mut highest: Vec<&Element> = Vec::new();
        for (flag, entry) in flags.iter().zip(&invocation.entries) {
            if !matches!(entry.source, None | Some(Source::Default)) {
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
