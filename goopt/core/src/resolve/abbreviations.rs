//! Flags and commands that are typed by the start of their names.

use goopt_rules::HELP_COMMAND;

use super::bare_words::Meaning;
use super::{Builtin, Resolver, Target};
use crate::definition::Command;
use crate::error::{Detail, ErrorKind};
use crate::i18n::Message;

/// One thing that an abbreviation can stand for.
pub(super) struct Candidate<M> {
    pub(super) meaning: M,
    /// Its whole name, with any dashes.
    name: String,
    is_hidden: bool,
}

/// Finds the candidates for a word. It is attached to the commands that take abbreviations, so
/// that other programs do not link the search.
struct Expand<M>(fn(&Resolver<'_>, &str) -> Vec<Candidate<M>>);

impl Command {
    /// Lets the user type only the start of a flag's or a command's name, if no other name starts
    /// that way. This holds in all subcommands too. Only [canonical names](crate::Flag::name) and
    /// aliases can be abbreviated, so an abbreviation means the same in every language.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flatten([Flag::switch("exec"), Flag::switch("exclude")]);
    /// let parser = Parser::new(root.abbreviations());
    /// assert_eq!(parser.try_parse_str("--exc")?.get("exclude"), Some(true));
    /// let stop = parser.try_parse_str("--ex").unwrap_err();
    /// assert_eq!(stop.errors()[0].suggestions(), ["--exec", "--exclude"]);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn abbreviations(self) -> Self {
        self.flag_abbreviations().command_abbreviations()
    }

    /// Like [`abbreviations`](Self::abbreviations), for flags alone.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::switch("verbose")).flag_abbreviations();
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("--verb")?.get("verbose"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "infer_long_args")]
    pub fn flag_abbreviations(mut self) -> Self {
        self.extra_mut().grammar.abbreviates_flags = true;
        self.extra_mut().attachments.set(Expand(flags_starting_with));
        self
    }

    /// Like [`abbreviations`](Self::abbreviations), for commands alone.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("install")).command_abbreviations();
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("inst")?.path(), "install");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "infer_subcommands")]
    pub fn command_abbreviations(mut self) -> Self {
        self.extra_mut().grammar.abbreviates_commands = true;
        self.extra_mut().attachments.set(Expand(commands_starting_with));
        self
    }
}

impl Resolver<'_> {
    /// The flags that `start` is an abbreviation of; none if the command takes no abbreviations.
    pub(super) fn abbreviated_flags(&self, start: &str) -> Vec<Candidate<Target>> {
        self.abbreviated(start)
    }

    /// Like [`abbreviated_flags`](Self::abbreviated_flags), for commands.
    pub(super) fn abbreviated_commands(&self, start: &str) -> Vec<Candidate<Meaning>> {
        self.abbreviated(start)
    }

    fn abbreviated<M: 'static>(&self, start: &str) -> Vec<Candidate<M>> {
        let mut scope = self.out.invocations.ancestry(self.out.invocations.last_index());
        match scope.find_map(|(_, one)| one.command.attached()) {
            Some(Expand(expand)) if !start.is_empty() => expand(self, start),
            _ => Vec::new(),
        }
    }

    /// Reports the word if it has several candidates, and tells whether it has.
    pub(super) fn report_if_ambiguous<M>(
        &self,
        position: usize,
        key: &'static str,
        candidates: &[Candidate<M>],
    ) -> bool {
        if candidates.len() < 2 {
            return false;
        }
        let typed = self.typed(position);
        let visible = candidates.iter().filter(|candidate| !candidate.is_hidden);
        let names: Vec<String> = visible.map(|candidate| candidate.name.clone()).collect();
        let (report, headline) = (&self.out.report, Message::common(key, &[&typed]));
        report.add(
            position,
            ErrorKind::AmbiguousAbbreviation,
            typed.trim_start_matches('-'),
            headline,
        );
        report
            .hint((!names.is_empty()).then(|| Detail::suggestion("goopt.hint.candidates", names)));
        report.ignore_missing();
        true
    }
}

fn flags_starting_with(resolver: &Resolver<'_>, start: &str) -> Vec<Candidate<Target>> {
    let mut found: Vec<Candidate<Target>> = Vec::new();
    let offer = |found: &mut Vec<Candidate<Target>>, name: &str, is_hidden| {
        // The whole name is looked up again, since a nearer flag may have it too.
        if name.starts_with(start)
            && let Some(meaning) = resolver.find_exact_long(name)
            && found.iter().all(|other| other.meaning != meaning)
        {
            found.push(Candidate { meaning, name: ["--", name].concat(), is_hidden });
        }
    };
    resolver.in_scope(|flag| {
        for name in flag.long_names().iter().filter(|_| !flag.is_positional()) {
            offer(&mut found, name, flag.label.hidden);
        }
        false
    });
    for builtin in [Builtin::Help, Builtin::Version] {
        offer(&mut found, builtin.name(), false);
    }
    // The application did not choose to have `--language` and the like, so those must not make an
    // abbreviation of its own flags ambiguous.
    if found.is_empty() && resolver.find_exact_long(start).is_none() {
        Builtin::LONG.iter().for_each(|builtin| offer(&mut found, builtin.name(), false));
        found.truncate(if found.len() == 1 { 1 } else { 0 });
    }
    found
}

fn commands_starting_with(resolver: &Resolver<'_>, start: &str) -> Vec<Candidate<Meaning>> {
    let mut found: Vec<Candidate<Meaning>> = Vec::new();
    for (parent, owner) in resolver.out.invocations.command_parents() {
        for command in owner.body().commands.all() {
            if let Some(name) = command.label.names().find(|name| name.starts_with(start))
                && !command.is_external()
                && resolver.may_follow(parent, command)
                && found.iter().all(|other| other.name != name)
            {
                let meaning = Meaning::Command(parent, command.clone());
                found.push(Candidate {
                    meaning,
                    name: name.to_owned(),
                    is_hidden: command.label.hidden,
                });
            }
        }
    }
    let has_help =
        resolver.command_parent().is_some() && Command::has_help_command(&resolver.path());
    if has_help
        && HELP_COMMAND.starts_with(start)
        && resolver.canonical_command(HELP_COMMAND).is_none()
    {
        found.push(Candidate {
            meaning: Meaning::Help,
            name: HELP_COMMAND.to_owned(),
            is_hidden: false,
        });
    }
    found
}
