//! A choice that is typed as one switch for each of its values.

use crate::definition::{Arity, Body, Flag, GroupKind, Rule, SwitchRole};
use crate::value::Value;

impl Flag {
    /// Replaces the flag by one switch for each value of its `Choice` type: `--json` and `--yaml`
    /// in place of `--format json`. Giving two of them is an error, unless the flag is a list or
    /// [`overrides`](Self::overrides) itself. Variables, the configuration and rules still use the
    /// flag's own name.
    ///
    /// ```
    /// use goopt::{Choice, Command, Flag, Parser};
    ///
    /// #[derive(Choice, Clone, Debug, PartialEq)]
    /// enum Format { Json, Yaml }
    ///
    /// let parser = Parser::new(Command::new("app").flag(Flag::value::<Format>("format").switches()));
    /// assert_eq!(parser.try_parse_str("--yaml")?.get("format"), Some(Format::Yaml));
    /// assert!(parser.try_parse_str("--json --yaml").is_err());
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn switches(mut self) -> Self {
        let extra = self.extra_mut();
        extra.switches = Some(SwitchRole::Holder);
        extra.expand = Some(add_switches);
        self
    }
}

/// Adds the switches of the flag that was added last, and leaves that flag to hold their value.
fn add_switches(body: &mut Body) {
    let Some(holder) = body.flags.last_mut() else { return };
    let is_required = holder.is_required();
    let overrides_itself =
        |rule: &Rule| matches!(rule, Rule::Overrides(name) if name == holder.name());
    let kind = match (
        holder.arity == Arity::List || holder.rules().iter().any(overrides_itself),
        is_required,
    ) {
        (false, false) => GroupKind::AtMostOne,
        (false, true) => GroupKind::ExactlyOne,
        (true, false) => GroupKind::Plain,
        (true, true) => GroupKind::AtLeastOne,
    };
    let mut switches = Vec::new();
    for (index, mut label) in holder.value_type.choice_labels().into_iter().enumerate() {
        if !label.is_described() && holder.label.is_described() {
            label.describe_as(&holder.label);
        }
        label.hidden |= holder.label.hidden;
        label.rare().heading = holder.label.rare().heading.clone();
        label.rare().hidden_in_short_help = holder.label.rare().hidden_in_short_help;
        let mut switch = Flag::new(label, bool::TYPE, Arity::Switch)
            .in_group_of(holder.label.name.clone(), kind);
        switch.derived = holder.derived;
        switch.extra_mut().switches = Some(SwitchRole::Switch(index));
        switch.extra_mut().is_local = !holder.is_inherited();
        switches.push(switch);
    }
    // The group reports a missing value, since it can name the switches.
    holder.required &= switches.is_empty();
    holder.label.hidden = true;
    holder.extra_mut().has_no_long_name = true;
    holder.extra_mut().expand = None;
    body.flags.append(&mut switches);
}
