//! Names, positions, patterns, defaults and edits.

use super::Checker;
use crate::definition::{Arity, EditFault, Flag, Place, is_typeable};
use crate::error::{ErrorKind, Report};
use crate::evaluate::Conversion;
use crate::line::{Origin, Raw};
use crate::value::Stored;

impl Checker<'_> {
    pub(super) fn structure(&mut self) {
        let command = self.command();
        for (fault, name) in &command.body().faults {
            let (kind, key) = match fault {
                EditFault::NoSuchMember => (ErrorKind::UnknownTarget, "goopt.check.unknown_edit"),
                EditFault::DerivedMember => {
                    (ErrorKind::DerivedMember, "goopt.check.derived_member")
                }
                EditFault::AddedCommand => (ErrorKind::DerivedMember, "goopt.check.added_command"),
            };
            self.report(kind, name, key, &[name]);
        }
        let mut taken = Vec::new();
        for flag in command.flags() {
            for name in flag.label.names() {
                self.claim(&mut taken, flag.name(), "--", name);
                if flag.negatable {
                    self.claim(&mut taken, flag.name(), "--no-", name);
                }
            }
            if !flag.short.is_empty() {
                self.claim(&mut taken, flag.name(), "-", &flag.short);
            }
            if self.settings.strict_posix && flag.short.chars().nth(1).is_some() {
                let short = ["-", &flag.short].concat();
                self.report(
                    ErrorKind::InvalidName,
                    flag.name(),
                    "goopt.check.long_short",
                    &[&short],
                );
            }
            for pattern in flag.validators().iter().filter_map(|one| one.bad_pattern()) {
                self.report(
                    ErrorKind::InvalidPattern,
                    flag.name(),
                    "goopt.check.bad_pattern",
                    &[pattern],
                );
            }
        }
        for child in command.commands() {
            child.label.names().for_each(|name| self.claim(&mut taken, child.name(), "", name));
        }
        self.positions();
    }

    fn claim(&mut self, taken: &mut Vec<String>, owner: &str, prefix: &str, name: &str) {
        let typed = [prefix, name].concat();
        if !is_typeable(name) {
            self.report(ErrorKind::InvalidName, owner, "goopt.check.bad_name", &[name]);
        } else if taken.contains(&typed) {
            self.report(ErrorKind::Duplicate, owner, "goopt.check.duplicate", &[&typed]);
        }
        taken.push(typed);
    }

    fn positions(&mut self) {
        let order = |flag: &Flag| match flag.place {
            Place::Named => None,
            Place::Slot(slot) => Some(u64::from(slot)),
            Place::Rest => Some(u64::MAX),
        };
        let flags = self.command().flags();
        for (index, flag) in flags.iter().enumerate().filter(|(_, flag)| flag.is_positional()) {
            let shares = flags[..index].iter().any(|other| order(other) == order(flag));
            let follows_list = flags.iter().any(|other| {
                other.arity == Arity::List && other.is_positional() && order(other) < order(flag)
            });
            if shares || follows_list {
                self.report(
                    ErrorKind::Duplicate,
                    flag.name(),
                    "goopt.check.bad_position",
                    &[flag.name()],
                );
            }
        }
    }

    pub(super) fn defaults(&mut self, is_checked: fn(&Flag) -> bool) {
        for flag in self.command().flags().iter().filter(|flag| is_checked(flag)) {
            let has_bad_pattern = flag.validators().iter().any(|one| one.bad_pattern().is_some());
            for text in flag.default.as_deref().into_iter().chain(flag.bare_value()) {
                if has_bad_pattern || text.contains("${EXEC_DIR}") {
                    continue;
                }
                let (settings, translator, report) =
                    (self.settings, self.translator, &Report::new(self.translator));
                let raw = Raw { text: text.as_ref(), origin: Origin::Default };
                Conversion { flag, words: &[], settings, translator, report }
                    .convert(raw, &mut Stored::Nothing);
                self.found.append(&mut report.take(&|_| true));
            }
        }
    }
}
