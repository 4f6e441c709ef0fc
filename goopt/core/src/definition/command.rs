//! A command: the program itself, or a subcommand at any depth.

use std::borrow::Cow;
use std::error::Error;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::label_methods::label_methods;
use super::settings::Callback;
use super::subcommands::Subcommands;
use super::variables::Naming;
use super::{Case, Flag, Hooks, Label, Need, Passes, Place, Text};
use crate::i18n::Translator;
use crate::lean::Outlined;
use crate::{Call, Outcome};

/// The program, or one of its subcommands.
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
    /// Its place in the derived enum that it comes from.
    pub(crate) variant: Option<usize>,
    pub(crate) extra: Outlined<Option<Box<Extra>>>,
    /// Fills `body` on first use, so that a command that is not typed costs nothing.
    pub(crate) define: Option<fn(&mut Body)>,
    body: Outlined<OnceLock<Body>>,
}

/// What most commands lack, kept apart so that they stay cheap to build.
#[derive(Clone, Default)]
pub(crate) struct Extra {
    pub(crate) version: Option<Text>,
    pub(crate) env_prefix: Option<(Text, Naming)>,
    pub(crate) passes: Passes,
    pub(crate) callback: Option<Callback>,
    pub(crate) hooks: Hooks,
}

/// The members of a command.
#[derive(Clone, Default)]
pub struct Body {
    /// Derived flags come first, in the order in which the struct is filled.
    pub(crate) flags: Vec<Flag>,
    pub(crate) commands: Subcommands,
    pub(crate) need: Need,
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
    /// A command with no flags and no subcommands.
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
    pub fn version(mut self, version: impl Into<Cow<'static, str>>) -> Self {
        self.extra_mut().version = Some(version.into());
        self
    }

    /// Adds a flag, which is valid after this command and in all its subcommands, or a positional.
    pub fn flag(mut self, flag: Flag) -> Self {
        self.body_mut().flags.push(flag);
        self
    }

    /// Adds several flags with no prefix.
    pub fn flatten(mut self, flags: impl IntoIterator<Item = Flag>) -> Self {
        self.body_mut().flags.extend(flags);
        self
    }

    /// Adds a subcommand.
    pub fn command(mut self, mut command: Command) -> Self {
        let body = self.body_mut();
        command.variant = None;
        if body.commands.variants.is_some() && body.need.required && !body.need.chain {
            body.faults.push((EditFault::AddedCommand, command.name().to_owned()));
        } else {
            body.commands.edit().push(Arc::new(command));
        }
        self
    }

    /// Makes it an error to give none of the subcommands.
    pub fn command_required(mut self) -> Self {
        self.body_mut().need.required = true;
        self
    }

    /// Lets several subcommands follow each other, each with its own values.
    pub fn chain(mut self) -> Self {
        self.body_mut().need.chain = true;
        self
    }

    /// Passes every word after this command through untouched, as positionals.
    pub fn greedy(mut self) -> Self {
        self.greedy = true;
        self
    }

    /// Keeps the words past the last positional, where they would be an error.
    pub fn unbound(mut self) -> Self {
        self.unbound = true;
        self
    }

    /// Sets the function that runs when the command is executed.
    pub fn run(mut self, callback: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.extra_mut().callback = Some(Arc::new(callback));
        self
    }

    /// Adds a hook that runs before this command. If it fails, the callback does not run.
    pub fn pre_hook(mut self, hook: impl Fn(&Call<'_>) -> Outcome + Send + Sync + 'static) -> Self {
        self.extra_mut().hooks.pre.push(Arc::new(hook));
        self
    }

    /// Adds a hook that always runs after this command, and gets its error if it failed.
    pub fn post_hook(
        mut self,
        hook: impl Fn(&Call<'_>, Option<&(dyn Error + Send + Sync + 'static)>) -> Outcome
        + Send
        + Sync
        + 'static,
    ) -> Self {
        self.extra_mut().hooks.post.push(Arc::new(hook));
        self
    }

    /// The command's own flags and positionals.
    pub fn flags(&self) -> &[Flag] {
        &self.body().flags
    }

    /// The subcommands.
    pub fn commands(&self) -> impl ExactSizeIterator<Item = &Command> {
        self.body().commands.all().iter().map(|command| &**command)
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
            body
        })
    }

    pub(crate) fn body_mut(&mut self) -> &mut Body {
        self.body();
        self.body.get_mut().expect("built just above")
    }

    pub(super) fn extra_mut(&mut self) -> &mut Extra {
        self.extra.get_or_insert_default()
    }

    pub(crate) fn version_text(&self) -> Option<&str> {
        self.extra.as_ref()?.version.as_deref()
    }

    #[inline(never)]
    pub(crate) fn takes_positionals(&self) -> bool {
        self.unbound || self.greedy || self.flags().iter().any(Flag::is_positional)
    }

    /// The name to show for this subcommand of `parent`: one that works when it is typed.
    #[inline(never)]
    pub(crate) fn spelled_under(&self, parent: &Self, translator: &Translator) -> Cow<'_, str> {
        if self.label.name_key().is_none() || parent.takes_optional_positionals() {
            return Cow::Borrowed(self.name());
        }
        let name = self.label.spelled(translator);
        let is_sound =
            self.label.answers_to(&name) || (name != "help" && !parent.body().commands.has(&name));
        if is_sound { name } else { Cow::Borrowed(self.name()) }
    }

    /// Whether a word in the place of a subcommand could also be a positional. Only canonical
    /// names are commands there, so that no translation turns a file name into one.
    #[inline(never)]
    pub(crate) fn takes_optional_positionals(&self) -> bool {
        let is_optional = |flag: &Flag| match flag.place {
            Place::Named => false,
            _ => !flag.required || flag.default.is_some() || flag.arity == super::Arity::List,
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

impl fmt::Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Body").field("flags", &self.flags).finish_non_exhaustive()
    }
}
