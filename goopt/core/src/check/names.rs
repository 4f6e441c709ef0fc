//! Translated names, and naming conventions.

use goopt_rules::{Namespace, Spelling};

use super::Checker;
use crate::definition::{Case, Flag, Label, is_typeable};
use crate::error::ErrorKind;

/// One name of a member, with the dashes that are typed before it.
type Name = Spelling<&'static str>;

impl Checker<'_> {
    pub(super) fn names(&mut self) {
        let (command, body) = (self.command(), self.command().body());
        let grammars = || self.path.iter().map(|command| command.grammar());
        let of_flags = Namespace::of_flags(grammars().any(|grammar| grammar.abbreviates_flags));
        let of_commands =
            Namespace::of_commands(grammars().any(|grammar| grammar.abbreviates_commands));

        let flags = self.flag_names();
        self.clashes(&flags, of_flags);
        self.conventions(&flags, body.flag_case);

        let commands: Vec<Name> =
            command.commands().flat_map(|child| self.spellings(&child.label, "", false)).collect();
        self.clashes(&commands, of_commands);
        self.conventions(&commands, body.command_case);
        if command.takes_optional_positionals() {
            for child in command.commands().filter(|child| child.label.name_key().is_some()) {
                let (kind, name) = (ErrorKind::UnusedTranslation, child.name());
                self.report(kind, name, "goopt.check.unused_translation", &[name]);
            }
        }

        for flag in command.flags() {
            let choices: Vec<Name> =
                flag.choices().iter().flat_map(|label| self.spellings(label, "", false)).collect();
            self.clashes(&choices, Namespace::default());
        }
    }

    /// The long names that can be typed after the command.
    fn flag_names(&self) -> Vec<Name> {
        let above = self.path[..self.path.len() - 1].iter().flat_map(|command| command.flags());
        let inherited = above.filter(|flag| flag.is_inherited()).map(|flag| (flag, true));
        let in_scope = self.command().flags().iter().map(|flag| (flag, false)).chain(inherited);
        let names = in_scope
            .filter(|(flag, _)| flag.has_long_name())
            .flat_map(|(flag, is_inherited)| self.spellings(&flag.label, "--", is_inherited));
        // A negation follows no convention, and so counts as inherited.
        let negation = |flag: &Flag| {
            let text = flag.negation_of(flag.name())?;
            Some(Name { is_inherited: true, ..Name::fixed(text, flag.name(), "--") })
        };
        let all_flags = self.path.iter().flat_map(|command| command.flags());
        names.chain(all_flags.filter_map(negation)).collect()
    }

    fn spellings(&self, owner: &Label, dashes: &'static str, is_inherited: bool) -> Vec<Name> {
        let mut names = Vec::new();
        let mut add = |language, text| {
            names.push(Name { language, is_inherited, ..Name::fixed(text, &*owner.name, dashes) });
        };
        owner.names().for_each(|name| add(None, name.to_owned()));
        owner.for_each_translation(&self.settings.languages, &mut |language, text| {
            if !owner.answers_to(&text) {
                add(Some(language.to_owned()), text);
            }
        });
        names
    }

    fn conventions(&mut self, names: &[Name], case: Option<Case>) {
        for Name { owner, language, text, .. } in names.iter().filter(|name| !name.is_inherited) {
            let conventional = case.map(|case| case.apply(text));
            if language.is_some() && !is_typeable(text) {
                self.report(ErrorKind::InvalidName, owner, "goopt.check.bad_name", &[text]);
            } else if let Some(conventional) = conventional.filter(|wanted| wanted != text) {
                let facts = [text.as_str(), &conventional];
                self.report(ErrorKind::NamingConvention, owner, "goopt.check.convention", &facts);
            }
        }
    }

    /// Canonical names that clash are found with the structure.
    fn clashes(&mut self, names: &[Name], namespace: Namespace) {
        for (Name { owner, language, text, source: dashes, .. }, clash) in namespace.judge(names) {
            if let (Some(language), Some(_)) = (language, clash) {
                let typed = [dashes, text.as_str()].concat();
                self.report(ErrorKind::NameClash, owner, "goopt.check.clash", &[&typed, language]);
            }
        }
    }
}
