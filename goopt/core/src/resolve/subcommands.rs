//! The parts of resolution that only a program with subcommands needs.

use std::sync::Arc;

use super::Resolver;
use super::misplaced_flags::{self, UnknownName};
use super::unknown_commands;
use crate::definition::{Command, EditFault, Rule};
use crate::error::{ErrorKind, MISSING};
use crate::i18n::Message;
use crate::lex::without_marks;

/// A command, and the index of the invocation that it belongs under.
pub(super) type Placed = (usize, Arc<Command>);

/// Pointers to those parts. Whatever gives a command a subcommand stores them in it, and nothing
/// else names them, so that a program without subcommands does not link them.
pub(crate) struct SubcommandCode {
    pub(super) canonical: fn(&Resolver<'_>, &str) -> Option<Placed>,
    pub(super) translated_or_external: fn(&Resolver<'_>, Option<&str>) -> Option<Placed>,
    pub(super) require: fn(&Resolver<'_>, usize),
    pub(super) report_unknown: fn(&mut Resolver<'_>, usize, usize),
    pub(super) report_misplaced_flag: fn(&Resolver<'_>, &UnknownName<'_>) -> Option<bool>,
}

pub(crate) static SUBCOMMAND_CODE: SubcommandCode = SubcommandCode {
    canonical,
    translated_or_external,
    require,
    report_unknown: unknown_commands::report,
    report_misplaced_flag: misplaced_flags::report,
};

impl Command {
    /// Adds a subcommand.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("list"));
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("list")?.path(), "list");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias("subcommand", "subcommands"))]
    pub fn command(mut self, mut command: Command) -> Self {
        let body = self.body_mut();
        command.variant = None;
        if body.commands.is_closed() && !body.need.chain {
            body.faults.push((EditFault::AddedCommand, command.name().to_owned()));
        } else {
            body.commands.edit().push(Arc::new(command));
        }
        body.commands.code = Some(&SUBCOMMAND_CODE);
        self.hand_down();
        self
    }

    /// Makes it an error to give none of the subcommands.
    ///
    /// ```
    /// use goopt::{Command, ErrorKind, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("list")).command_required();
    /// let parser = Parser::new(root);
    /// let stop = parser.try_parse_str("").unwrap_err();
    /// assert_eq!(stop.errors()[0].kind(), ErrorKind::MissingCommand);
    /// ```
    #[doc(alias = "subcommand_required")]
    pub fn command_required(mut self) -> Self {
        let body = self.body_mut();
        body.need.required = true;
        body.commands.code = Some(&SUBCOMMAND_CODE);
        self
    }
}

/// The command with this canonical name or alias, among those that can come next.
fn canonical(resolver: &Resolver<'_>, name: &str) -> Option<Placed> {
    resolver.out.invocations.command_parents().find_map(|(parent, owner)| {
        let body = owner.body();
        if body.need.chain {
            // A command that comes many times is then built once.
            body.commands.all();
        }
        let command = body.commands.find(name).filter(|one| resolver.may_follow(parent, one))?;
        Some((parent, command))
    })
}

fn translated(resolver: &Resolver<'_>, word: &str) -> Option<Placed> {
    let name = without_marks(word);
    if name.len() < word.len()
        && let Some(found) = canonical(resolver, &name)
    {
        return Some(found);
    }
    canonical(resolver, &resolver.registry.canonical_command(&name, &resolver.out.invocations)?)
}

/// The command for a word that is no canonical name. `word` is `None` if it cannot be a translation.
fn translated_or_external(resolver: &Resolver<'_>, word: Option<&str>) -> Option<Placed> {
    let invocations = &resolver.out.invocations;
    let (parent, owner) = invocations.command_parents().next()?;
    // A negative number comes this way too, and names a command no more than a flag does.
    let has_dash = word.is_some_and(|word| word.len() > 1 && word.starts_with('-'));
    let external =
        owner.body().commands.external().filter(|_| resolver.out.flags_ended || !has_dash);
    let external = external.map(|command| (parent, command.clone()));
    // Beside an external command, only the names that the user's help shows are taken.
    let is_shown = |(parent, command): &Placed| {
        let shown = command.spelled_under(&invocations.at(*parent).command, resolver.translator);
        word == Some(&*shown)
    };
    let translated = word.and_then(|word| translated(resolver, word));
    translated.filter(|found| external.is_none() || is_shown(found)).or(external)
}

/// Reports the invocation with this index if it lacks a subcommand that it needs.
fn require(resolver: &Resolver<'_>, index: usize) {
    let (invocations, requests) = (&resolver.out.invocations, &resolver.out.requests);
    let command = &invocations.at(index).command;
    let body = command.body();
    if !body.need.required || resolver.is_lost || requests.wants_help || requests.wants_version {
        return;
    }
    let mut sets = body.commands.sets.iter().enumerate().filter(|_| body.commands.mixes_sets());
    let lacking = sets
        .find(|(set, commands)| commands.need.required && !resolver.has_command_of(index, *set));
    let is_excused = || !body.commands.is_closed() && resolver.has_excusing_flag(index);
    if lacking.is_some() || (invocations.is_leaf(index) && !is_excused()) {
        let path = Command::spelled_path(&invocations.path(index), resolver.translator);
        let headline = Message::of("goopt.error.missing_command", &[&path]);
        resolver.out.report.add(MISSING, ErrorKind::MissingCommand, command.name(), headline);
        resolver.out.report.hint(resolver.list_commands(command, lacking.map(|(set, _)| set)));
    }
}

impl Resolver<'_> {
    /// The code for subcommands, if any invoked command has some.
    pub(super) fn subcommand_code(&self) -> Option<&'static SubcommandCode> {
        // Any other invocation is a subcommand of the root.
        self.out.invocations.at(0).command.body().commands.code?.downcast_ref()
    }

    /// The command with this canonical name or alias, among those that can come next.
    pub(super) fn canonical_command(&self, name: &str) -> Option<Placed> {
        (self.subcommand_code()?.canonical)(self, name)
    }

    /// The nearest invocation whose subcommands can come next.
    pub(super) fn command_parent(&self) -> Option<usize> {
        self.out.invocations.command_parents().next().map(|(index, _)| index)
    }

    /// Whether `command` can come under `parent` now. Where a line can have commands of several
    /// sets, each set that is no chain gives only one.
    pub(super) fn may_follow(&self, parent: usize, command: &Command) -> bool {
        let commands = &self.out.invocations.at(parent).command.body().commands;
        match command.variant.filter(|_| commands.mixes_sets()) {
            Some(variant) => {
                commands.sets[variant.set].need.chain || !self.has_command_of(parent, variant.set)
            }
            None => true,
        }
    }

    fn has_command_of(&self, parent: usize, set: usize) -> bool {
        let mut children = self.out.invocations.iter().filter(|one| one.parent == Some(parent));
        children.any(|child| child.command.variant.is_some_and(|variant| variant.set == set))
    }

    fn has_excusing_flag(&self, index: usize) -> bool {
        self.out.invocations.ancestry(index).any(|(_, one)| {
            let mut rules =
                one.occurrences.iter().flat_map(|given| one.command.flags()[given.flag].rules());
            rules.any(|rule| matches!(rule, Rule::ExcusesRequired))
        })
    }

    /// The hint that lists the subcommands of `parent`, or those of one set.
    pub(super) fn list_commands(&self, parent: &Command, set: Option<usize>) -> Option<Message> {
        let is_listed = |command: &&Command| {
            let is_in_set = set.is_none() || command.variant.map(|variant| variant.set) == set;
            is_in_set && !command.label.hidden
        };
        let name = |command: &Command| command.spelled_under(parent, self.translator).into_owned();
        let names: Vec<String> = parent.commands().filter(is_listed).map(name).collect();
        (!names.is_empty()).then(|| Message::listing("goopt.hint.commands", names))
    }
}
