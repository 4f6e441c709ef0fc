//! Flags and commands that need none of the required flags.

use std::sync::Arc;

use crate::definition::{Adjustment, Command, Flag, Rule};
use crate::evaluate::{Evaluation, Passes};
use crate::help::UsageOfRules;

impl Flag {
    /// When this flag is given, no other flag is required, as with `--help`. In a derived struct, a
    /// field that can then be missing must be an `Option` or a `Vec` that is marked `required`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let file = Flag::value::<String>("file").pos(0).required();
    /// let themes = Flag::switch("list-themes").excuses_required();
    /// let parser = Parser::new(Command::new("show").flatten([file, themes]));
    /// assert!(parser.try_parse_str("--list-themes").is_ok());
    /// assert!(parser.try_parse_str("").is_err());
    /// ```
    pub fn excuses_required(mut self) -> Self {
        self.passes_mut().excuses = Some(waive_requirements);
        self.extra_mut().attachments.set(UsageOfRules::LINKED);
        self.rule(Rule::ExcusesRequired)
    }
}

impl Command {
    /// Lets this command run without the required flags and positionals of the commands above it.
    /// Use it for a command such as `completions`. In a derived struct, a field that can then be
    /// missing must be an `Option` or a `Vec` that is marked `required`.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("client").flag(Flag::value::<String>("token").required());
    /// let parser = Parser::new(root.command(Command::new("completions").excuses_required()));
    /// assert!(parser.try_parse_str("completions").is_ok());
    /// ```
    #[doc(alias = "subcommand_negates_reqs")]
    pub fn excuses_required(mut self) -> Self {
        mark(&mut self);
        self
    }
}

fn mark(command: &mut Command) {
    let extra = command.extra_mut();
    extra.grammar.excuses_required = true;
    extra.attachments.set(UsageOfRules::LINKED);
    extra.attachments.edit::<Passes>().excuses = Some(waive_requirements);
}

pub(in crate::options) fn excusing_commands() -> Adjustment {
    Arc::new(mark)
}

pub(super) fn is_excusing(flag: &Flag) -> bool {
    flag.rules().iter().any(|rule| matches!(rule, Rule::ExcusesRequired))
}

fn waive_requirements(Evaluation { line, .. }: &mut Evaluation) {
    for index in 0..line.len() {
        let mut waived = Vec::new();
        if line.flags_of(index).any(|at| is_excusing(line.flag(at)) && line.is_given(at)) {
            waived = line.related(index);
        } else if line.at(index).command.grammar().excuses_required {
            waived.extend(line.ancestry(index).skip(1).map(|(above, _)| above));
        }
        for above in waived {
            let invocation = line.at_mut(above);
            for (flag, entry) in invocation.command.flags().iter().zip(&mut invocation.entries) {
                entry.is_waived |= !flag.is_indispensable();
            }
        }
    }
}
