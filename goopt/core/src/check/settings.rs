//! Settings that cannot both hold. For a derived field these are compile errors.

use goopt_rules::{Setting, contradictions};

use super::Checker;
use crate::definition::{Arity, Flag, Place, Splitting, SwitchRole};
use crate::error::ErrorKind;

impl Checker<'_> {
    pub(super) fn contradictions(&mut self) {
        let command = self.command();
        for flag in command.flags() {
            let mut found = contradictions(&|setting| has(flag, setting)).into_iter();
            if let Some(pair) = found.find(|pair| pair.is_harmful) {
                let facts = [flag.name(), pair.first.name(), pair.second.name()];
                self.report(
                    ErrorKind::Contradiction,
                    flag.name(),
                    "goopt.check.contradiction",
                    &facts,
                );
            } else if let Some(setting) = idle_setting(flag) {
                self.no_effect(flag.name(), setting);
            }
        }
        for child in command.commands().filter(|_| command.greedy) {
            self.report(
                ErrorKind::NoEffect,
                child.name(),
                "goopt.check.unreachable_command",
                &[child.name()],
            );
        }
        // No word is left over for an external command beside a list of positionals.
        let has_list = command.flags().iter().any(|flag| flag.slot().is_some() && flag.is_list());
        let externals = command.commands().filter(|child| child.is_external());
        for child in externals.skip(if has_list || command.unbound { 0 } else { 1 }) {
            self.no_effect(child.name(), "external");
        }
    }
}

/// Whether a flag has a setting, for those that can harm.
fn has(flag: &Flag, setting: Setting) -> bool {
    let is_holder = flag.switch_role() == Some(SwitchRole::Holder);
    match setting {
        Setting::Switch => flag.arity == Arity::Switch,
        Setting::Count => flag.arity == Arity::Count,
        Setting::Value => flag.arity == Arity::One,
        Setting::Pos => flag.is_positional(),
        Setting::AfterDashes => flag.place == Place::AfterDashes,
        Setting::Trailing => flag.is_trailing(),
        Setting::ShortAlias => flag.short_name().is_some(),
        Setting::OptionalValue => flag.bare_value().is_some(),
        Setting::Words => flag.word_count().is_some(),
        Setting::Terminator => flag.terminator_word().is_some(),
        Setting::Switches => is_holder,
        Setting::AllowDash => flag.allow_dash,
        Setting::Delimiters => {
            matches!(flag.splitting(), Some(Splitting::At(_) | Splitting::Where(_)))
        }
        Setting::File => flag.reads_file(),
        Setting::Secure => flag.is_secret(),
        _ => false,
    }
}

/// A setting that lacks what it works on.
fn idle_setting(flag: &Flag) -> Option<&'static str> {
    let extra = flag.extra()?;
    let is_holder = extra.switches == Some(SwitchRole::Holder);
    let cases = [
        (extra.is_trailing && !flag.is_positional(), "trailing"),
        (extra.words.is_some_and(|count| count.min > count.max), "words"),
        (is_holder && (extra.expand.is_some() || flag.value_type.choices.is_none()), "switches"),
        (
            extra.has_no_long_name
                && !is_holder
                && !flag.is_positional()
                && flag.short_name().is_none(),
            "short_only",
        ),
    ];
    cases.into_iter().find_map(|(is_idle, setting)| is_idle.then_some(setting))
}
