//! Flags that undo earlier ones: the later of two wins, and a negation resets a value.

use std::any::TypeId;
use std::borrow::Cow;

use super::targets::is_override;
use crate::definition::{Arity, Flag, GroupKind, Rule};
use crate::evaluate::Evaluation;
use crate::line::{FlagRef, Form, Line, Occurrence, Source};
use crate::value::parse_switch;

impl Flag {
    /// If both this flag and `flag` are typed, only the later one counts. It is enough to say so on
    /// one of the two. `flag` can name a group. It can also be this flag's own name, so that a list
    /// keeps only the values of its last use.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("ignore-case").overrides("exact"), Flag::switch("exact")];
    /// let parser = Parser::new(Command::new("find").flatten(flags));
    /// let parsed = parser.try_parse_str("--ignore-case --exact")?;
    /// assert_eq!((parsed.get("ignore-case"), parsed.get("exact")), (Some(false), Some(true)));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("overrides_with", "overrides_with_all"))]
    pub fn overrides(self, flag: impl Into<Cow<'static, str>>) -> Self {
        self.rule(Rule::Overrides(flag.into())).with_precedence().with_order()
    }

    /// Puts the flag in a group of which only the last one typed counts.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("json").last_of("format"), Flag::switch("csv").last_of("format")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// let parsed = parser.try_parse_str("--json --csv")?;
    /// assert_eq!(parsed.get("csv"), Some(true));
    /// assert_ne!(parsed.get("json"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn last_of(self, group: impl Into<Cow<'static, str>>) -> Self {
        self.in_group_of(group.into(), GroupKind::LastOf).with_order()
    }

    /// Adds the flag `--no-<name>`, which turns a switch off. For a value or a list, it discards
    /// what came earlier on the line or from another source, which leaves the default if there is
    /// one.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::list::<String>("tag").negatable()));
    /// let parsed = parser.try_parse_str("--tag a --no-tag --tag b")?;
    /// assert_eq!(parsed.get_all::<String>("tag"), ["b"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn negatable(mut self) -> Self {
        self.negatable = true;
        self.with_order()
    }

    /// Like [`negatable`](Self::negatable), with `--<name>` in place of the `--no-` form. The name
    /// is the same in every language.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flag = Flag::switch("color").default("true").negatable_as("plain");
    /// let parser = Parser::new(Command::new("app").flag(flag));
    /// assert_eq!(parser.try_parse_str("--plain")?.get("color"), Some(false));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "SetFalse")]
    pub fn negatable_as(mut self, name: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().negation = Some(name.into());
        self.negatable()
    }

    fn with_order(mut self) -> Self {
        self.passes_mut().order = Some(drop_earlier_occurrences);
        self
    }

    /// Whether its negation takes its value away. A truth value becomes false instead.
    fn is_reset_by_negation(&self) -> bool {
        let is_truth = self.value_type.id(false) == TypeId::of::<bool>();
        self.negatable && (self.arity == Arity::List || (self.arity == Arity::One && !is_truth))
    }
}

fn drop_earlier_occurrences(Evaluation { line, .. }: &mut Evaluation) {
    let is_typed = |at| line.entry(at).last.is_some();
    // Each flag with the place before which its occurrences no longer count.
    let mut limits: Vec<(FlagRef, (usize, usize))> = Vec::new();
    for [at, rival] in line.rival_pairs(is_override, &is_typed) {
        limits.extend(last_setting(line, rival).map(|order| (at, order)));
    }
    for at in line.all_flags().into_iter().filter(|&at| is_typed(at)) {
        let flag = line.flag(at);
        if flag
            .rules()
            .iter()
            .any(|rule| matches!(rule, Rule::Overrides(name) if flag.label.answers_to(name)))
        {
            limits.extend(last_setting(line, at).map(|order| (at, order)));
        }
        if flag.is_reset_by_negation() {
            let negation = occurrences(line, at).rfind(|one| one.form == Form::Negated);
            limits.extend(negation.map(|one| (at, (one.position + 1, 0))));
        }
    }
    for (at, limit) in limits {
        drop_before(line, at, limit);
    }
}

fn occurrences(line: &Line, at: FlagRef) -> impl DoubleEndedIterator<Item = &Occurrence> {
    line.at(at.invocation).occurrences.iter().filter(move |one| one.flag == at.flag)
}

/// The place of a flag's last occurrence that does not turn it off.
fn last_setting(line: &Line, at: FlagRef) -> Option<(usize, usize)> {
    let is_off = |one: &Occurrence| match one.value {
        Some(span) if !line.flag(at).takes_value() => {
            parse_switch(span.text(&line.words).as_encoded_bytes()) == Some(false)
        }
        _ => one.form == Form::Negated,
    };
    occurrences(line, at).filter(|one| !is_off(one)).map(Occurrence::order).max()
}

fn drop_before(line: &mut Line, at: FlagRef, limit: (usize, usize)) {
    let flag = line.flag(at);
    let default = flag.default.is_some().then_some(Source::Default);
    let is_negated = flag.negatable && occurrences(line, at).any(|one| one.form == Form::Negated);
    let (invocation, mut last) = (line.at_mut(at.invocation), None);
    for (index, one) in
        invocation.occurrences.iter_mut().enumerate().filter(|(_, one)| one.flag == at.flag)
    {
        one.is_dropped |= one.order() < limit;
        last = if one.is_dropped { last } else { Some(index) };
    }
    let entry = line.entry_mut(at);
    entry.last = last;
    if last.is_none() {
        (entry.source, entry.is_reset) = (default, is_negated);
    }
}
