//! A command: the program itself, or a subcommand at any depth.

use std::borrow::Cow;
use std::fmt;
use std::sync::OnceLock;

use goopt_rules::HELP_COMMAND;

use super::label_methods::label_methods;
use super::presentation::Presentation;
use super::subcommands::{Subcommands, Variant};
use super::{Arity, Attachments, Case, Flag, Grammar, Label, Need, Text};
use crate::i18n::Translator;
use crate::outlined::Outlined;

/// The program, or one of its subcommands.
///
/// Build one by hand when the command line is known only at run time, and give it to
/// [`Parser::new`](crate::Parser::new). Otherwise derive [`Args`](crate::Args), which makes the
/// same thing from a struct.
///
/// ```
/// use goopt::{Command, Flag, Parser};
///
/// let root = Command::new("shop")
///     .flag(Flag::switch("verbose").short('v'))
///     .command(Command::new("list").desc("List the stock"));
/// let parsed = Parser::new(root).try_parse_str("list -v")?;
/// assert_eq!(parsed.path(), "list");
/// # Ok::<(), goopt::Stop>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Command {
    pub(crate) label: Label,
    pub(crate) greedy: bool,
    pub(crate) unbound: bool,
    /// Its place among its parent's derived commands.
    pub(crate) variant: Option<Variant>,
    pub(crate) extra: Outlined<Option<Box<Extra>>>,
    /// Fills `body` on first use, so that a command that is not typed costs nothing.
    pub(crate) define: Option<fn(&mut Body)>,
    body: Outlined<OnceLock<Body>>,
}

/// What most commands lack, kept apart so that they stay cheap to build.
#[derive(Clone, Default)]
pub(crate) struct Extra {
    pub(crate) version: Option<Text>,
    pub(crate) presentation: Presentation,
    pub(crate) grammar: Grammar,
    pub(crate) attachments: Attachments,
    /// Hands a setting of the command down to its members, whenever it has gained some.
    pub(crate) hand_down: Option<fn(&Attachments, &mut Body)>,
}

/// The members of a command.
#[derive(Clone, Default)]
pub struct Body {
    /// Derived flags come first, in the order in which the struct is filled.
    pub(crate) flags: Vec<Flag>,
    pub(crate) commands: Subcommands,
    pub(crate) need: Need,
    /// How many indexed or optional groups it has, so that each gets a number of its own.
    pub(crate) groups: usize,
    pub(crate) flag_case: Option<Case>,
    pub(crate) command_case: Option<Case>,
    /// Edits that could not be made, for `check` to report.
    pub(crate) faults: Vec<(EditFault, String)>,
}

/// Why an edit could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EditFault {
    NoSuchMember,
    DerivedMember,
    /// A derived struct needs one of its own variants, and this command is none.
    AddedCommand,
}

label_methods!(Command);

impl Command {
    /// A command with no flags and no subcommands. The name of the root command, the one that the
    /// parser gets, is the program's name in help.
    #[doc(alias("bin_name", "display_name"))]
    pub fn new(name: impl Into<Cow<'static, str>>) -> Self {
        Self::labelled(Label::new(name.into()))
    }

    pub(crate) fn labelled(label: Label) -> Self {
        let body = Outlined::default();
        Self {
            label,
            greedy: false,
            unbound: false,
            variant: None,
            extra: Outlined::default(),
            define: None,
            body,
        }
    }

    /// Sets the version, and with it turns on `-V` and `--version`.
    ///
    /// ```
    /// use goopt::{Command, Parser, StopKind};
    ///
    /// let root = Command::new("app").version("1.2.0");
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("--version").unwrap_err().kind(), StopKind::Version);
    /// ```
    pub fn version(mut self, version: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().version = Some(version.into());
        self
    }

    /// Adds a flag or a positional. A flag is valid in this command and in all its subcommands,
    /// unless it is [`local`](Flag::local).
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let root = Command::new("app").flag(Flag::switch("quiet")).command(Command::new("list"));
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("list --quiet")?.get("quiet"), Some(true));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "arg")]
    pub fn flag(self, flag: Flag) -> Self {
        self.extend(&mut Some(flag).into_iter())
    }

    /// Adds several flags, as [`flag`](Self::flag) adds one. [`group`](Self::group) does the same
    /// and puts a prefix before their names.
    ///
    /// ```
    /// use goopt::{Command, Flag, Parser};
    ///
    /// let flags = [Flag::switch("quiet"), Flag::value::<u16>("port")];
    /// let parser = Parser::new(Command::new("app").flatten(flags));
    /// assert_eq!(parser.try_parse_str("--quiet --port 80")?.get::<u16>("port"), Some(80));
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "args")]
    pub fn flatten(self, flags: impl IntoIterator<Item = Flag>) -> Self {
        self.extend(&mut flags.into_iter())
    }

    fn extend(mut self, flags: &mut dyn Iterator<Item = Flag>) -> Self {
        flags.for_each(|flag| self.body_mut().push(flag));
        self.hand_down();
        self
    }

    /// Lets several subcommands follow each other, each with its own values.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let steps = [Command::new("crop"), Command::new("blur")];
    /// let root = steps.into_iter().fold(Command::new("image").chain(), Command::command);
    /// let parser = Parser::new(root);
    /// let parsed = parser.try_parse_str("crop blur crop")?;
    /// assert_eq!(parsed.commands().len(), 3);
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn chain(mut self) -> Self {
        self.body_mut().need.chain = true;
        self
    }

    /// Takes every word after this command as a positional, even `--help` and `--`. Use it for a
    /// command that hands its words to another program.
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").command(Command::new("exec").greedy());
    /// let parser = Parser::new(root);
    /// let parsed = parser.try_parse_str("exec ls --all")?;
    /// assert_eq!(parsed.positionals()[1].value(), "--all");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    pub fn greedy(mut self) -> Self {
        self.greedy = true;
        self
    }

    /// Accepts the words that no positional takes, which are otherwise an error. Such *unbound*
    /// words are listed by [`Parsed::positionals`](crate::Parsed::positionals).
    ///
    /// ```
    /// use goopt::{Command, Parser};
    ///
    /// let root = Command::new("app").unbound();
    /// let parser = Parser::new(root);
    /// assert_eq!(parser.try_parse_str("extra")?.positionals()[0].value(), "extra");
    /// # Ok::<(), goopt::Stop>(())
    /// ```
    #[doc(alias = "ignore_errors")]
    pub fn unbound(mut self) -> Self {
        self.unbound = true;
        self
    }

    /// The command's own flags and positionals, without those that it inherits.
    ///
    /// ```
    /// use goopt::{Command, Flag};
    ///
    /// let root = Command::new("copy")
    ///     .flag(Flag::switch("force").short('f').short_alias('F').short_only().local())
    ///     .flag(Flag::list::<String>("files").rest());
    /// let [force, files] = root.flags() else { panic!("there are two") };
    /// assert_eq!(force.short_names().collect::<Vec<_>>(), ["f", "F"]);
    /// assert!(!force.has_long_name() && !force.is_inherited() && !force.takes_value());
    /// assert!(files.is_positional() && files.is_list() && !files.is_secret());
    /// ```
    #[doc(alias = "get_arguments")]
    pub fn flags(&self) -> &[Flag] {
        &self.body().flags
    }

    /// The subcommands directly below this command.
    ///
    /// ```
    /// use goopt::Command;
    ///
    /// let root = Command::new("app").version("1.0").command_required();
    /// let root = root.command(Command::new("list")).command(Command::new("exec").greedy());
    /// let listed: Vec<_> = root.commands().map(|one| (one.name(), one.is_greedy())).collect();
    /// assert_eq!(listed, [("list", false), ("exec", true)]);
    /// assert!(root.requires_command() && !root.is_chain());
    /// assert_eq!(root.version_text(), Some("1.0"));
    /// ```
    #[doc(alias = "get_subcommands")]
    pub fn commands(&self) -> impl ExactSizeIterator<Item = &Command> {
        self.body().commands.all().iter().map(|command| &**command)
    }

    /// The command's own flag or positional with this [canonical name](Flag::name) or alias.
    ///
    /// ```
    /// use goopt::{Command, Flag};
    ///
    /// let list = Command::new("list").alias("ls").flag(Flag::switch("all").short('a'));
    /// let root = Command::new("shop").command(list);
    /// let all = root.find_command("ls").and_then(|list| list.find_flag("all"));
    /// assert_eq!(all.and_then(Flag::short_name), Some("a"));
    /// ```
    #[must_use]
    pub fn find_flag(&self, name: &str) -> Option<&Flag> {
        self.flags().iter().find(|flag| flag.label.answers_to(name))
    }

    /// The subcommand with this [canonical name](Self::name) or alias.
    ///
    /// ```
    /// use goopt::Command;
    ///
    /// let root = Command::new("app").command(Command::new("list").alias("ls"));
    /// assert_eq!(root.find_command("ls").map(Command::name), Some("list"));
    /// ```
    #[doc(alias = "find_subcommand")]
    #[must_use]
    pub fn find_command(&self, name: &str) -> Option<&Command> {
        self.commands().find(|command| command.label.answers_to(name))
    }

    /// Whether it is an error to give none of the subcommands.
    #[doc(alias = "is_subcommand_required_set")]
    #[must_use]
    pub fn requires_command(&self) -> bool {
        self.body().need.required
    }

    /// Whether several subcommands can follow each other, as [`chain`](Self::chain) allows.
    #[must_use]
    pub fn is_chain(&self) -> bool {
        self.body().need.chain
    }

    /// Whether it is [`greedy`](Self::greedy): every word after it is a positional.
    #[must_use]
    pub fn is_greedy(&self) -> bool {
        self.greedy
    }

    #[inline(never)]
    pub(crate) fn body(&self) -> &Body {
        self.body.get().unwrap_or_else(|| self.build_body())
    }

    #[inline(never)]
    fn build_body(&self) -> &Body {
        self.body.get_or_init(|| {
            let mut body = Body::default();
            if let Some(define) = self.define {
                define(&mut body);
            }
            if let Some(Extra { hand_down: Some(hand_down), attachments, .. }) = self.extra() {
                hand_down(attachments, &mut body);
            }
            body
        })
    }

    pub(crate) fn body_mut(&mut self) -> &mut Body {
        self.body();
        self.body.get_mut().expect("built just above")
    }

    /// Hands the command's settings down to the members that are built. Any others get them when
    /// they are built.
    pub(crate) fn hand_down(&mut self) {
        if let (Some(Extra { hand_down: Some(hand_down), attachments, .. }), Some(body)) =
            (self.extra.as_deref(), self.body.get_mut())
        {
            hand_down(attachments, body);
        }
    }

    pub(crate) fn extra(&self) -> Option<&Extra> {
        self.extra.as_deref()
    }

    pub(crate) fn attached<T: 'static>(&self) -> Option<&T> {
        self.extra()?.attachments.get()
    }

    pub(crate) fn extra_mut(&mut self) -> &mut Extra {
        self.extra.get_or_insert_default()
    }

    /// The version, if it has one.
    #[doc(alias = "get_version")]
    #[must_use]
    pub fn version_text(&self) -> Option<&str> {
        self.extra.as_ref()?.version.as_deref()
    }

    pub(crate) fn takes_positionals(&self) -> bool {
        self.unbound || self.greedy || self.flags().iter().any(Flag::is_positional)
    }

    /// The name to show for this subcommand of `parent`: one that works when it is typed.
    pub(crate) fn spelled_under(&self, parent: &Self, translator: &Translator) -> Cow<'_, str> {
        if self.label.name_key().is_none() || parent.takes_optional_positionals() {
            return Cow::Borrowed(self.name());
        }
        let name = self.label.spelled(translator);
        let is_abbreviation = || {
            let starts_with_it = |own: &str| own.starts_with(&*name);
            let mut others = parent.commands().filter(|other| other.name() != self.name());
            starts_with_it(HELP_COMMAND)
                || others.any(|other| other.label.names().any(starts_with_it))
        };
        let means_another = name == HELP_COMMAND
            || parent.body().commands.has(&name)
            || (parent.grammar().abbreviates_commands && is_abbreviation());
        let is_sound = self.label.answers_to(&name) || !means_another;
        if is_sound { name } else { Cow::Borrowed(self.name()) }
    }

    /// Whether a word in the place of a subcommand could also be a positional. Only canonical
    /// names are commands there, so that no translation turns a file name into one.
    pub(crate) fn takes_optional_positionals(&self) -> bool {
        let is_optional = |flag: &Flag| {
            flag.slot().is_some() && (!flag.is_required() || flag.arity == Arity::List)
        };
        self.unbound || self.greedy || self.flags().iter().any(is_optional)
    }
}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Command")
            .field("name", &self.label.name)
            .field("flags", &self.flags())
            .field("commands", &self.body().commands.all())
            .finish_non_exhaustive()
    }
}

impl Body {
    /// Adds a flag, with any others that it brings along.
    pub(crate) fn push(&mut self, flag: Flag) {
        let expand = flag.extra().and_then(|extra| extra.expand);
        self.flags.push(flag);
        if let Some(expand) = expand {
            expand(self);
        }
    }
}

impl fmt::Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Body").field("flags", &self.flags).finish_non_exhaustive()
    }
}
