//! Names, positions, patterns and defaults.

use goopt_rules::{Namespace, Spelling};

use super::Checker;
use crate::definition::{Arity, Flag, Place, is_typeable};
use crate::error::{ErrorKind, Report};
use crate::evaluate::Conversion;
use crate::line::{Origin, Raw, for_each_default};
use crate::value::Stored;

impl Checker<'_> {
    pub(super) fn structure(&mut self) {
        self.found.extend(super::edit_errors(self.path, self.translator));
        self.canonical_names();
        for flag in self.command().flags() {
            let is_long =
                |short: &&str| self.settings.strict_posix && short.chars().nth(1).is_some();
            if let Some(short) = flag.short_names().find(is_long) {
                let short = ["-", short].concat();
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
        self.positions();
    }

    fn canonical_names(&mut self) {
        let mut names = Vec::new();
        let mut add = |owner: &str, prefix: &'static str, name: &str| {
            names.push(Spelling::fixed([prefix, name].concat(), owner, prefix));
        };
        for flag in self.command().flags() {
            // Rules and `get` know a flag by its name even if that is not typed.
            if !flag.has_long_name() {
                add(flag.name(), "--", flag.name());
            }
            flag.long_names().iter().for_each(|name| add(flag.name(), "--", name));
            flag.short_names().for_each(|name| add(flag.name(), "-", name));
        }
        for child in self.command().commands().filter(|child| !child.is_external()) {
            child.label.names().for_each(|name| add(child.name(), "", name));
        }
        for (Spelling { text, owner, source: prefix, .. }, clash) in
            Namespace::default().judge(&names)
        {
            let name = &text[prefix.len()..];
            if !is_typeable(name) {
                self.report(ErrorKind::InvalidName, owner, "goopt.check.bad_name", &[name]);
            } else if clash.is_some() {
                self.report(ErrorKind::Duplicate, owner, "goopt.check.duplicate", &[text]);
            }
        }
    }

    fn positions(&mut self) {
        let flags = self.command().flags();
        for (index, flag) in flags.iter().enumerate().filter(|(_, flag)| flag.is_positional()) {
            let shares = flags[..index].iter().any(|other| other.place == flag.place);
            // A list leaves words only for positionals that always take exactly one.
            let is_fixed = flag.is_required() && flag.arity != Arity::List;
            let follows_list = flag.place != Place::AfterDashes
                && flags.iter().any(|other| {
                    let is_before = other.slot().is_some() && other.slot() < flag.slot();
                    other.arity == Arity::List && is_before && (!is_fixed || other.is_trailing())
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
            let (settings, translator, report) =
                (self.settings, self.translator, &Report::new(self.translator));
            let conversion = Conversion { flag, words: &[], settings, translator, report };
            let mut convert = |raw: Raw<'_>| conversion.convert(raw, &mut Stored::Nothing);
            // Where the program lies is known only when it runs.
            let is_known = |text: &&str| !has_bad_pattern && !text.contains("${EXEC_DIR}");
            if flag.default_text().filter(is_known).is_some()
                && !flag.store_typed_default(&mut Stored::Nothing)
            {
                for_each_default(flag, &mut convert);
            }
            if let Some(text) = flag.bare_value().filter(is_known) {
                convert(Raw::new(text.as_ref(), Origin::Default));
            }
            self.found.append(&mut report.take(&|_| true));
        }
    }
}
