//! Translated names, and naming conventions.

use goopt_rules::{Builtin, HELP_COMMAND};

use super::Checker;
use crate::definition::{Case, Label, is_typeable};
use crate::error::ErrorKind;

/// One name of a member.
struct Name<'a> {
    owner: &'a Label,
    /// `None` for a canonical name or an alias.
    language: Option<String>,
    text: String,
    is_inherited: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn names(&mut self) {
        let (command, body) = (self.command(), self.command().body());
        let above = self.path[..self.path.len() - 1].iter().flat_map(|command| command.flags());
        let mut flags = self.spellings(
            command.flags().iter().filter(|flag| flag.has_long_name()).map(|flag| &flag.label),
            false,
        );
        flags.extend(
            self.spellings(
                above
                    .filter(|flag| flag.is_inherited() && flag.has_long_name())
                    .map(|flag| &flag.label),
                true,
            ),
        );
        for flag in
            self.path.iter().flat_map(|command| command.flags()).filter(|flag| flag.negatable)
        {
            let text = flag.negation_of(flag.name()).unwrap_or_default();
            flags.push(Name { owner: &flag.label, language: None, text, is_inherited: true });
        }
        self.judge(&flags, "--", |name| Builtin::long(name).is_some(), body.flag_case);

        let commands = self.spellings(command.commands().map(|child| &child.label), false);
        self.judge(&commands, "", |name| name == HELP_COMMAND, body.command_case);
        if command.takes_optional_positionals() {
            for child in command.commands().filter(|child| child.label.name_key().is_some()) {
                let (kind, name) = (ErrorKind::UnusedTranslation, child.name());
                self.report(kind, name, "goopt.check.unused_translation", &[name]);
            }
        }

        for flag in command.flags() {
            let choices = flag.choices();
            let choices = self.spellings(choices.iter(), false);
            self.clashes(&choices, "", |_| false);
        }
    }

    fn spellings<'l>(
        &self,
        labels: impl Iterator<Item = &'l Label>,
        is_inherited: bool,
    ) -> Vec<Name<'l>> {
        let mut names = Vec::new();
        for owner in labels {
            let mut add = |language, text| names.push(Name { owner, language, text, is_inherited });
            owner.names().for_each(|name| add(None, name.to_owned()));
            owner.for_each_translation(&self.settings.languages, &mut |language, text| {
                if !owner.answers_to(&text) {
                    add(Some(language.to_owned()), text);
                }
            });
        }
        names
    }

    fn judge(
        &mut self,
        names: &[Name<'_>],
        prefix: &str,
        is_built_in: fn(&str) -> bool,
        case: Option<Case>,
    ) {
        self.clashes(names, prefix, is_built_in);
        for Name { owner, language, text, .. } in names.iter().filter(|name| !name.is_inherited) {
            let conventional = case.map(|case| case.apply(text));
            if language.is_some() && !is_typeable(text) {
                self.report(ErrorKind::InvalidName, &owner.name, "goopt.check.bad_name", &[text]);
            } else if let Some(conventional) = conventional.filter(|wanted| wanted != text) {
                let facts = [text.as_str(), &conventional];
                self.report(
                    ErrorKind::NamingConvention,
                    &owner.name,
                    "goopt.check.convention",
                    &facts,
                );
            }
        }
    }

    /// A built-in name wins over any translation.
    fn clashes(&mut self, names: &[Name<'_>], prefix: &str, is_built_in: fn(&str) -> bool) {
        for (index, name) in names.iter().enumerate() {
            let Some(language) = &name.language else { continue };
            let clashes_with = |(other_index, other): (usize, &Name<'_>)| {
                let is_rival = match &other.language {
                    None => true,
                    // Of two translations that clash, only the later is reported.
                    Some(other_language) => other_language == language && other_index < index,
                };
                is_rival
                    && other.text == name.text
                    && other.owner.name != name.owner.name
                    && !(other.is_inherited && name.is_inherited)
            };
            let is_reserved = !name.is_inherited && is_built_in(&name.text);
            if is_reserved || names.iter().enumerate().any(clashes_with) {
                let typed = [prefix, &name.text].concat();
                self.report(
                    ErrorKind::NameClash,
                    &name.owner.name,
                    "goopt.check.clash",
                    &[&typed, language],
                );
            }
        }
    }
}
